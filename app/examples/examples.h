#pragma once

#include "libfill/formats/import.h"

namespace app {

/// A scene that opens with the right panes, and says what to look at.
struct Example {
    enum class Group : std::uint8_t { Shape, Lesson };

    /// Works in place of a file on the command line.
    QString id;
    Group group = Group::Shape;
    fill::Text title;
    fill::Text text;
    fill::Scene scene;
};

/// The first is Exercise 1.
const std::vector<Example>& examples();
const Example* findExample(const QString& id);

/// The usual algorithm of this kind, which a student's plugin is first shown beside.
QString referenceFor(fill::Kind kind);
/// For a scene that names no panes: seed fills if it is only a picture, and otherwise `usual`.
QStringList suitablePanes(const fill::Scene& scene, const QStringList& usual);

fill::Import importExample(const Example& example, const fill::ImportOptions& options);
/// Reads the file of that name or, if there is none, the example. Throws Error.
fill::Import importFileOrExample(const QString& name, const fill::ImportOptions& options);

} // namespace app
