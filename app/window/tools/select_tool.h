#pragma once

#include "app/window/model/session.h"

namespace app {

/// Asks about a pixel, and moves vertices, polygons and the seed.
class SelectTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(SelectTool)

public:
    using Tool::Tool;

    void press(const Pointing& at) override;
    bool drag(const Pointing& at) override;
    void release(const Pointing& at) override;
    void doubleClick(const Pointing& at) override;
    bool key(int key) override;
    void reset() override { m_grip = Grip::Nothing; }
    void paint(QPainter& painter, const Viewport& viewport) const override;
    QString hint() const override;

private:
    enum class Grip : std::uint8_t { Nothing, Seed, Vertex, Polygon };

    Grip m_grip = Grip::Nothing;
    Document::Gesture m_gesture = Document::Gesture::None;
    fill::Point m_last;
    bool m_hasMoved = false;
};

} // namespace app
