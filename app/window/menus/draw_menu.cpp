#include "app/window/menus/draw_menu.h"

#include "app/window/widgets/scene_colors.h"

namespace app {

using namespace fill;

DrawMenu::DrawMenu(Session& menuSession, QWidget* mainWindow) : Menu(tr("&Draw"), menuSession, mainWindow)
{
    // In the order of ToolKind.
    const QList<Entry> entries{{"select", tr("Select and ask"), {Qt::Key_V}},
                               {"polygon", tr("Polygon"), {Qt::Key_P}},
                               {"hole", tr("Hole"), {Qt::Key_H}},
                               {"seed", tr("Seed"), {Qt::Key_S}},
                               {"pencil", tr("Pencil"), {Qt::Key_B}},
                               {"eraser", tr("Eraser"), {Qt::Key_E}},
                               {"line", tr("Line"), {Qt::Key_L}},
                               {"circle", tr("Circle"), {Qt::Key_C}}};
    for (const Entry& entry : entries) {
        const auto kind = static_cast<ToolKind>(m_tools.size());
        m_tools << add(entry, [this, kind] { session.tools.choose(kind); });
        keepChecked(m_tools.back(), &session.tools, &Toolbox::changed,
                    [this, kind] { return session.tools.kind() == kind; });
    }

    addSeparator();
    for (ColorButton* button : SceneColors::createButtons(session, this)) {
        button->hide();
        addMenu(button->menu());
    }
}

} // namespace app
