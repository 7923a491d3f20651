#pragma once

#include "app/figure/legend_entry.h"

#include <QWidget>

namespace app {

/// Curves on logarithmic axes, told apart by their markers as well as their colours.
class LogPlot : public QWidget {
public:
    /// Points that are not above 0 are left out.
    void setCurves(QList<QPolygonF> curves, const QString& xTitle, const QString& yTitle);

    static LegendEntry legendEntry(int curve, const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QList<QPolygonF> m_curves;
    QString m_xTitle;
    QString m_yTitle;
};

} // namespace app
