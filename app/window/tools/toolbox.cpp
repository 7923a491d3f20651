#include "app/window/tools/toolbox.h"

#include "app/window/tools/pixel_tools.h"
#include "app/window/tools/ring_tool.h"
#include "app/window/tools/select_tool.h"

namespace app {

Toolbox::Toolbox(Session& session)
{
    m_tools.push_back(std::make_unique<SelectTool>(session));
    m_tools.push_back(std::make_unique<RingTool>(session, RingTool::Makes::Polygon));
    m_tools.push_back(std::make_unique<RingTool>(session, RingTool::Makes::Hole));
    m_tools.push_back(std::make_unique<SeedTool>(session));
    m_tools.push_back(std::make_unique<FreehandTool>(session, FreehandTool::Mode::Draw));
    m_tools.push_back(std::make_unique<FreehandTool>(session, FreehandTool::Mode::Erase));
    m_tools.push_back(std::make_unique<ShapeTool>(session, ShapeTool::Shape::Line));
    m_tools.push_back(std::make_unique<ShapeTool>(session, ShapeTool::Shape::Circle));
    connect(&session.document, &Document::opened, this, [this] {
        use(std::mem_fn(&Tool::reset));
        choose(ToolKind::Select);
    });
}

void Toolbox::choose(ToolKind kind)
{
    use([&](Tool& old) {
        old.leave();
        m_kind = kind;
    });
    emit chosen();
}

} // namespace app
