#pragma once

#include <QStringList>
#include <QTemporaryDir>

#include <memory>
#include <optional>

namespace app {

/// The name of a file or folder in Moodle's download of an assignment.
struct MoodleName {
    QString student;
    /// The participant's number in that assignment.
    QString id;
    /// "file" or "onlinetext".
    QString kind;
    /// In a download without folders, the name that the student gave the file.
    QString file;

    static std::optional<MoodleName> of(const QString& entryName);
    /// Where Moodle looks for this student's feedback files.
    QString feedbackFolder() const { return student + '_' + id + "_assignsubmission_file"; }
};

/// One student's work.
struct Submission {
    QString name;
    /// A built plugin, a source file, an archive, or a folder with any of those.
    QString path;
    /// Whether a program may import the files beside it. In a class's folder they are other students'.
    bool ownsItsFolder = true;
    /// If it came from Moodle, these take the place of `path`: all of the student's files and folders.
    QStringList moodleEntries;
    std::optional<MoodleName> moodle;
    /// Keeps the class's unpacked archive for as long as it is needed.
    std::shared_ptr<QTemporaryDir> unpacked;
};

/// A class's folder or archive gives one for each student. Anything else gives itself.
/// Throws Error if there is none.
std::vector<Submission> findSubmissions(const QString& path);

/// For a platform that hands over one student's upload, however its folders are laid out.
Submission wholeSubmission(const QString& path);

/// A C++ helper source is part of some plugin. Any other source, library or archive is a plugin by itself.
bool isWholePlugin(const QString& path);

/// The files below a folder that match the patterns, leaving out links and what tools generated.
QStringList filesBelow(const QString& folder, const QStringList& patterns);

} // namespace app
