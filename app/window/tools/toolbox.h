#pragma once

#include "app/window/tools/tool.h"

#include <QObject>

namespace app {

enum class ToolKind : std::uint8_t { Select, Polygon, Hole, Seed, Pencil, Eraser, Line, Circle };

class Toolbox : public QObject {
    Q_OBJECT

public:
    explicit Toolbox(Session& session);

    ToolKind kind() const { return m_kind; }
    void choose(ToolKind kind);
    const Tool& current() const { return *m_tools[static_cast<std::size_t>(m_kind)]; }

    /// Lets the current tool act, and then has its hint and its drawing brought up to date.
    template <typename Action>
    void use(Action action)
    {
        action(*m_tools[static_cast<std::size_t>(m_kind)]);
        emit changed();
    }

signals:
    void changed();
    void chosen();

private:
    std::vector<std::unique_ptr<Tool>> m_tools;
    ToolKind m_kind = ToolKind::Select;
};

} // namespace app
