#pragma once

#include "app/window/model/camera.h"
#include "app/window/model/timeline.h"
#include "app/window/model/watched.h"
#include "app/window/tools/toolbox.h"

namespace app {

enum class DifferenceView : std::uint8_t { OverThePanes, InItsOwnPane, Hidden };

/// All that a window shows, with no widgets. It outlives them when they are rebuilt in another language.
struct Session {
    Session(const QStringList& pluginPlaces, const RunnerSettings& runnerSettings);

    /// The scene with the panes as they are now.
    fill::Scene sceneToSave() const;
    fill::Notation notation() const
    {
        return fill::Notation::forScreen(fractions.get()).with(document.scene()->names);
    }

    fill::Color pencilColor() const { return chosenPencilColor.get().value_or(document.scene()->boundary); }

    RunnerSettings runner;
    Document document;
    PluginWatcher plugins;
    Workspace workspace;
    Timeline timeline;
    Camera camera;

    /// Under the mouse, or where the arrow keys have moved.
    Watched<std::optional<fill::Point>> cursor;
    Watched<std::optional<fill::Edge>> litEdge;
    /// The pixel that "Why this pixel?" is about.
    Watched<std::optional<fill::Point>> inspected;
    Watched<fill::Notation::Fractions> fractions;
    Watched<DifferenceView> differenceView;
    Watched<bool> presenting;
    /// Nothing means the boundary colour.
    Watched<std::optional<fill::Color>> chosenPencilColor;

    Toolbox tools;
};

} // namespace app
