#pragma once

#include "app/runner/runner.h"
#include "libfill/formats/import.h"

namespace app {

/// What the command line asks of the window.
struct WindowOptions {
    /// A file, an example's id, or nothing.
    QString file;
    fill::ImportOptions import;
    QStringList algorithms;
    QStringList pluginPlaces;
    RunnerSettings runner;
    /// Empty to use the one chosen last, or else the system's.
    QString language;
    /// A program that was given in place of a scene.
    QString pluginToShow;
};

/// Returns when the window is closed. Throws Error if the options name something that cannot be opened.
void runWindow(WindowOptions options);
/// For when there is no terminal to print that error in.
void showFailureToOpen(const QString& message);

} // namespace app
