#pragma once

#include "app/figure/look.h"
#include "app/figure/viewport.h"

#include <QHash>
#include <QObject>

namespace app {

/// The zoom and pan that all canvases share.
class Camera : public QObject {
    Q_OBJECT

public:
    Viewport viewport(const QRectF& area, const fill::Scene& scene, const Look& look) const;

    /// While fitted, all canvases take the zoom of the smallest. An empty area removes the view.
    void setArea(const QObject* view, const QRectF& area);

    void fit();
    /// Keeps the point under `anchor` in place. `from` is the viewport in which the user acted.
    void zoom(const Viewport& from, QPointF anchor, double factor);
    void pan(const Viewport& from, QPointF offset);

signals:
    void changed();

private:
    void follow(const Viewport& viewport);

    QHash<const QObject*, QRectF> m_areas;
    bool m_isFitted = true;
    double m_cell = 1;
    QPointF m_centre;
};

} // namespace app
