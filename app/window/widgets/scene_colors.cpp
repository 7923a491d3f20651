#include "app/window/widgets/scene_colors.h"

#include <QMenu>

namespace app {

using namespace fill;

QList<ColorButton*> SceneColors::createButtons(Session& session, QWidget* parent)
{
    QList<ColorButton*> buttons;
    Document& document = session.document;
    const auto add = [&](const QString& name, const std::function<Color()>& get,
                         const std::function<void(Color)>& set) {
        auto* button = new ColorButton(name, parent);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->menu()->setTitle(tr("Colour: %1").arg(name));
        const auto refresh = [=] {
            button->setColor(get());
            button->menu()->setIcon(button->icon());
        };
        QObject::connect(button, &ColorButton::chosen, button, set);
        QObject::connect(&document, &Document::changed, button, refresh);
        session.chosenPencilColor.watch(button, refresh);
        refresh();
        buttons << button;
    };
    add(
        tr("Pencil"), [&session] { return session.pencilColor(); },
        [&session](Color color) { session.chosenPencilColor.set(color); });
    const std::array<std::pair<QString, Color Scene::*>, 3> colors{{{tr("Fill"), &Scene::fill},
                                                                    {tr("Boundary"), &Scene::boundary},
                                                                    {tr("Background"), &Scene::background}}};
    for (const auto& [name, field] : colors) {
        add(
            name, [&document, member = field] { return (*document.scene()).*member; },
            [&document, member = field](Color color) {
                document.edit([=](Scene& scene) { scene.*member = color; });
            });
    }
    return buttons;
}

} // namespace app
