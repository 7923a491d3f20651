#include "app/grading/intake/file_choice.h"

#include "app/grading/intake/program_submission.h"
#include "app/grading/intake/submission.h"
#include "app/runner/programs/program_file.h"
#include "libfill/plugin/setup.h"

#include <QDir>
#include <QRegularExpression>

namespace app {

namespace {

QStringList matching(QStringList files, const QStringList& patterns)
{
    files.removeIf(
        [&patterns](const QString& file) { return !QDir::match(patterns, QFileInfo(file).fileName()); });
    return files;
}

/// Sources come before what was built from them, and a file with no entry is a last resort.
QStringList candidatesAmong(const QStringList& files)
{
    const QStringList cpp = matching(files, {"*.cpp", "*.cc"});
    const QStringList programs = mainProgramsAmong(matching(files, ProgramFile::patterns()));
    QStringList plugins = cpp + programs;
    plugins.removeIf([](const QString& file) {
        return ProgramFile::matches(file) ? !ProgramFile::hasEntry(file) : !isWholePlugin(file);
    });
    for (const QStringList& candidates : {plugins, cpp.mid(0, 1), matching(files, {"*.so", "*.dll"})}) {
        if (!candidates.isEmpty())
            return candidates;
    }
    return programs;
}

/// A copy that was kept as "my_fill_old.cpp" still includes "my_fill.moc", and still has the id "my-fill".
bool isNamedLikeItsPlugin(const QFileInfo& file)
{
    static const QRegularExpression ownName(R"re(#\s*include\s*"([^"]+)\.moc"|\bid\s*=\s*"([^"]+)")re");
    QFile source(file.filePath());
    if (!file.suffix().startsWith('c') || !source.open(QIODevice::ReadOnly))
        return false;
    for (const QRegularExpressionMatch& match :
         ownName.globalMatch(QString::fromUtf8(source.read(1 << 20)))) {
        if (fill::idFromName(match.captured(match.lastCapturedIndex()))
            == fill::idFromName(file.completeBaseName()))
            return true;
    }
    return false;
}

} // namespace

FileChoice FileChoice::among(const QStringList& files, const QString& wantedName)
{
    QStringList candidates = candidatesAmong(files);
    if (candidates.isEmpty())
        return {};
    std::ranges::stable_sort(candidates, {}, [&wantedName](const QString& path) {
        const QFileInfo file(path);
        const bool hasWantedStem = fill::idFromName(file.completeBaseName())
                                   == fill::idFromName(QFileInfo(wantedName).completeBaseName());
        // Copies get longer names, and are put away in folders.
        return std::tuple(file.fileName() != wantedName, wantedName.isEmpty() || !hasWantedStem,
                          !isNamedLikeItsPlugin(file), file.completeBaseName().size(), path.count('/'));
    });
    return {candidates.front(), candidates.mid(1)};
}

} // namespace app
