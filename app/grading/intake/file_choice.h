#pragma once

#include <QStringList>

namespace app {

/// Which of a student's files is the plugin. It goes by names alone, and never by how well a file does.
struct FileChoice {
    /// Empty if none is a plugin.
    QString chosen;
    QStringList passedOver;

    /// `wantedName` is the name that the assignment asks for, with or without its suffix, or nothing.
    static FileChoice among(const QStringList& files, const QString& wantedName);
};

} // namespace app
