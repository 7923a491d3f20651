#pragma once

#include <QStringList>

namespace app {

/// One student's work.
struct Submission {
    QString name;
    /// A built plugin, a source file, a zip file, or a folder with any of those.
    QString path;
    /// Whether a program may import the files beside it. In a class's folder they are other students'.
    bool ownsItsFolder = true;
};

/// A class folder gives one for each student, and anything else gives itself. Throws Error if there is none.
std::vector<Submission> findSubmissions(const QString& path);

/// For a platform that hands over one student's upload, however its folders are laid out.
Submission wholeSubmission(const QString& path);

/// A C++ helper source is part of some plugin. Any other source, library or archive is a plugin by itself.
bool isWholePlugin(const QString& path);

/// The files below a folder that match the patterns, leaving out links and what tools generated.
QStringList filesBelow(const QString& folder, const QStringList& patterns);

} // namespace app
