#include "app/window/menus/draw_menu.h"

#include "app/window/widgets/color_button.h"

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
    Document& document = session.document;
    addColor(
        tr("Pencil"), [this] { return session.pencilColor(); },
        [this](Color color) { session.chosenPencilColor.set(color); });
    const std::array<std::pair<QString, Color Scene::*>, 3> colors{{{tr("Fill"), &Scene::fill},
                                                                    {tr("Boundary"), &Scene::boundary},
                                                                    {tr("Background"), &Scene::background}}};
    for (const auto& [name, field] : colors) {
        addColor(
            name, [&document, member = field] { return (*document.scene()).*member; },
            [&document, member = field](Color color) {
                document.edit([=](Scene& scene) { scene.*member = color; });
            });
        if (field == &Scene::fill)
            m_colorButtons.back()->setToolTip(
                tr("The colour of seed fills. A polygon's colour is set in the Scene panel."));
    }
}

void DrawMenu::addColor(const QString& name, const std::function<Color()>& get,
                        const std::function<void(Color)>& set)
{
    auto* button = new ColorButton(name);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->menu()->setTitle(tr("Colour: %1").arg(name));
    addMenu(button->menu());
    const auto refresh = [=] {
        button->setColor(get());
        button->menu()->setIcon(button->icon());
    };
    connect(button, &ColorButton::chosen, this, set);
    connect(&session.document, &Document::changed, button, refresh);
    session.chosenPencilColor.watch(button, refresh);
    refresh();
    m_colorButtons << button;
}

} // namespace app
