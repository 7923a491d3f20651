#pragma once

#include "app/window/model/session.h"

// The tools that draw pixels: the walls for a seed fill, or the marks whose rule is to be found.

namespace app {

class SeedTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(SeedTool)

public:
    using Tool::Tool;

    void press(const Pointing& at) override;
    bool drag(const Pointing& at) override;
    QString hint() const override;

private:
    Document::Gesture m_gesture = Document::Gesture::None;
};

class FreehandTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(FreehandTool)

public:
    enum class Mode : std::uint8_t { Draw, Erase };

    FreehandTool(Session& toolSession, Mode mode) : Tool(toolSession), m_mode(mode) {}

    void press(const Pointing& at) override;
    bool drag(const Pointing& at) override;
    void paint(QPainter& painter, const Viewport& viewport) const override;
    QString hint() const override;

private:
    Mode m_mode;
    Document::Gesture m_gesture = Document::Gesture::None;
    fill::Point m_last;
};

/// Takes two points, by a drag or by two clicks.
class ShapeTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(ShapeTool)

public:
    enum class Shape : std::uint8_t { Line, Circle };

    ShapeTool(Session& toolSession, Shape shape) : Tool(toolSession), m_shape(shape) {}

    void press(const Pointing& at) override;
    void release(const Pointing& at) override;
    bool key(int key) override;
    void reset() override { m_anchor.reset(); }
    void paint(QPainter& painter, const Viewport& viewport) const override;
    QString hint() const override;

private:
    std::vector<fill::Point> pixelsTo(fill::Point end) const;

    Shape m_shape;
    std::optional<fill::Point> m_anchor;
};

} // namespace app
