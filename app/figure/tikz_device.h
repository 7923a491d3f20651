#pragma once

#include <QPaintDevice>
#include <QSizeF>

#include <memory>

namespace app {

class TikzEngine;

/// Turns what a QPainter draws into a tikzpicture. Text stays text, in the document's sans-serif font.
class TikzDevice : public QPaintDevice {
public:
    explicit TikzDevice(QSizeF size);
    ~TikzDevice() override;

    QString code() const;
    /// Whether an image was drawn, which TikZ cannot hold.
    bool lacksImage() const;

    QPaintEngine* paintEngine() const override;

    /// As LaTeX source that prints just this text.
    static QString escape(const QString& text);

protected:
    int metric(PaintDeviceMetric which) const override;

private:
    QSizeF m_size;
    std::unique_ptr<TikzEngine> m_engine;
};

} // namespace app
