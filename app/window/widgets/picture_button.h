#pragma once

#include <QAbstractButton>

#include <functional>

namespace app {

/// One of several choices, shown as a small picture with its text.
class PictureButton : public QAbstractButton {
public:
    enum class Caption : std::uint8_t { Beside, Below };
    using Draw = std::function<void(QPainter&, const QRectF&)>;

    PictureButton(const QString& caption, QSize pictureSize, Caption place, Draw draw);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QSize m_pictureSize;
    Caption m_place;
    Draw m_draw;
};

} // namespace app
