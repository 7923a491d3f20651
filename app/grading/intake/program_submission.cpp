#include "app/grading/intake/program_submission.h"

#include "app/grading/intake/submission.h"
#include "app/runner/programs/program_file.h"
#include "app/runner/programs/program_language.h"
#include "libfill/error.h"

#include <QJsonDocument>
#include <QJsonValue>

namespace app {

namespace {

QString textIfAny(const QString& path)
{
    try {
        return ProgramFile::textOf(path);
    } catch (const fill::Error&) {
        return {};
    }
}

bool names(const QString& text, const QFileInfo& file)
{
    return text.contains(
        QRegularExpression("(?<![\\w-])" + QRegularExpression::escape(file.completeBaseName()) + "(?![\\w-])",
                           QRegularExpression::UseUnicodePropertiesOption));
}

/// Only sources in its own language: a submission must not get at a file just by naming it.
QStringList sourcePatternsOf(const QString& path)
{
    const ProgramLanguage* const language = ProgramLanguage::ofFile(path);
    QStringList suffixes =
        language
            ? language->suffixes
            : QStringList{
                QFileInfo(QJsonDocument::fromJson(textIfAny(path).toUtf8())["source"].toString()).suffix()};
    return suffixes.replaceInStrings(QRegularExpression("^"), "*.");
}

} // namespace

bool isUsedByAny(const QString& path, const QStringList& others)
{
    static const QRegularExpression importing(
        R"(^\s*(import|from)\s|\bfrom\s*["']|\b(require|import)\s*\(|"command")");
    return std::ranges::any_of(others, [&path](const QString& other) {
        const bool canImport =
            ProgramLanguage::ofFile(other) == ProgramLanguage::ofFile(path) || ProgramFile::isManifest(other);
        // What follows "from X import" are names, and no files.
        static const QRegularExpression importedNames(R"(^(\s*from\s+\w\S*)\s.*)");
        return other != path && canImport
               && names(textIfAny(other)
                            .split('\n')
                            .filter(importing)
                            .replaceInStrings(importedNames, "\\1")
                            .join('\n'),
                        QFileInfo(path));
    });
}

QStringList mainProgramsAmong(const QStringList& paths)
{
    QStringList withEntry = paths;
    withEntry.removeIf(std::not_fn(&ProgramFile::hasEntry));
    // A student's older code may have a function of the same name, which the plugin then imports.
    const QStringList& candidates = withEntry.isEmpty() ? paths : withEntry;
    QStringList unused;
    for (qsizetype i = 0; i < candidates.size() && unused.size() < 2; ++i) {
        if (!isUsedByAny(candidates[i], candidates))
            unused << candidates[i];
    }
    return unused.size() == 1 ? unused : withEntry;
}

QStringList withSourcesUsed(const QString& path)
{
    constexpr int mostFiles = 200;
    const QStringList patterns = sourcePatternsOf(path);
    QFileInfoList unused = QFileInfo(path).dir().entryInfoList(
        patterns, QDir::Files | QDir::AllDirs | QDir::NoDotAndDotDot | QDir::NoSymLinks);
    unused.removeAll(QFileInfo(path));
    QStringList used{path};
    for (qsizetype i = 0; i < used.size() && used.size() < mostFiles; ++i) {
        const QString text = textIfAny(used[i]);
        unused.removeIf([&](const QFileInfo& entry) {
            const bool isNamed = names(text, entry);
            if (isNamed)
                used << (entry.isDir() ? filesBelow(entry.filePath(), patterns)
                                       : QStringList{entry.filePath()});
            return isNamed;
        });
    }
    return used.mid(0, mostFiles);
}

} // namespace app
