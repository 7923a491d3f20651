#pragma once

#include "app/runner/catalog.h"

#include <QComboBox>

namespace app {

/// Lists the catalog's algorithms by name, with their ids as data.
class AlgorithmChooser : public QComboBox {
    Q_OBJECT

public:
    AlgorithmChooser();

    /// An id that the catalog lacks is listed as it is.
    void setChoices(const Catalog& catalog, const QString& currentId);
    QString currentId() const { return currentData().toString(); }

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// The same as a pane's heading: bold, with no frame, and on as many lines as the name needs.
class AlgorithmTitle : public AlgorithmChooser {
public:
    enum class Lines : std::uint8_t { One, AsNeeded };

    AlgorithmTitle();

    /// After the name: options that are not shown elsewhere.
    void setDetails(const QString& details, Lines lines);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {3 * fontMetrics().height(), sizeHint().height()}; }
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString text() const;
    int arrowWidth() const { return fontMetrics().height(); }

    QString m_details;
    Lines m_lines = Lines::AsNeeded;
};

} // namespace app
