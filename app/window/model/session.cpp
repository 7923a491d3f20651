#include "app/window/model/session.h"

namespace app {

Session::Session(const QStringList& pluginPlaces, const RunnerSettings& runnerSettings)
    : runner(runnerSettings),
      plugins(pluginPlaces, runner),
      workspace(document, plugins, runner),
      timeline(workspace),
      tools(*this)
{
    QObject::connect(&document, &Document::opened, &camera, [this] {
        camera.fit();
        inspected.set({});
        cursor.set({});
    });
    QObject::connect(&document, &Document::changed, &inspected, [this] {
        litEdge.set({});
        if (inspected.get() && !document.scene()->bounds().contains(*inspected.get()))
            inspected.set({});
    });
    inspected.watch(&workspace, [this] {
        if (inspected.get())
            workspace.requireTraces();
    });
}

fill::Scene Session::sceneToSave() const
{
    fill::Scene scene = *document.scene();
    scene.panes = workspace.specs();
    return scene;
}

} // namespace app
