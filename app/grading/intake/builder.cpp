#include "app/grading/intake/builder.h"

#include "app/grading/intake/program_submission.h"
#include "app/kit/kit.h"
#include "app/platform/process_tree.h"
#include "app/runner/catalog.h"
#include "app/runner/installation.h"
#include "app/runner/programs/interpreter.h"
#include "app/runner/programs/program_file.h"
#include "libfill/error.h"
#include "libfill/formats/whole_file.h"
#include "libfill/limits.h"
#include "libfill/work.h"

#include <QDeadlineTimer>
#include <QLibrary>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QStandardPaths>

namespace app {

using namespace fill;

namespace {

const QStringList sourcePatterns{"*.cpp", "*.cc"};
constexpr qint64 largestCompanion = 8 << 20;
constexpr int mostCompanions = 500;

QStringList placesOf(const Submission& submission)
{
    return submission.moodle ? submission.moodleEntries : QStringList{submission.path};
}

QStringList filesOf(const QString& place)
{
    return QFileInfo(place).isDir() ? filesBelow(place, {"*"}) : QStringList{place};
}

bool isCpp(const QString& path)
{
    return QDir::match(sourcePatterns, QFileInfo(path).fileName());
}

bool isBelow(const QString& file, const QString& folder)
{
    return file.startsWith(folder + '/');
}

} // namespace

void Builder::checkTools(const Submission& submission)
{
    QStringList files;
    for (const QString& place : placesOf(submission))
        files << filesOf(place);
    checkToolsFor(FileChoice::among(files, {}).chosen);
}

void Builder::checkToolsFor(const QString& file)
{
    try {
        if (const ProgramLanguage* language = ProgramLanguage::ofFile(file))
            Interpreter::find(*language);
    } catch (const Error& error) {
        throw error.inFile(QFileInfo(file).fileName());
    }
    // A package that carries its own Qt has no headers. CMake then finds the Qt whose tools are on PATH.
    const bool hasQtHeaders = QFileInfo::exists(QLibraryInfo::path(QLibraryInfo::HeadersPath) + "/QtCore")
                              || !QStandardPaths::findExecutable("qt-cmake").isEmpty();
    if (isCpp(file) && (QStandardPaths::findExecutable("cmake").isEmpty() || !hasQtHeaders))
        throw Error(tr(
            "Sources cannot be built here. Install CMake, make, a C++ compiler and Qt's development files."));
}

QString Builder::build(const Submission& submission, const QString& wantedName)
{
    if (!submission.moodle && !QFileInfo(submission.path).isDir() && !Archive::matches(submission.path))
        return buildFile(submission);

    const QStringList files = gather(submission);
    const FileChoice choice = FileChoice::among(files, wantedName);
    if (choice.chosen.isEmpty()) {
        const bool isText = std::ranges::all_of(submission.moodleEntries, [](const QString& entry) {
            return MoodleName::of(QFileInfo(entry).fileName())->kind == "onlinetext";
        });
        throw Error(submission.moodle && isText
                        ? tr("There is nothing to grade: it has online text, and no file.")
                        : tr("It holds no plugin in C++, Python or JavaScript."));
    }
    const auto shownName = [this](const QString& file) {
        return QDir(m_scratch.filePath("in")).relativeFilePath(file);
    };
    m_choice.chosen = shownName(choice.chosen);
    std::ranges::transform(choice.passedOver, std::back_inserter(m_choice.passedOver), shownName);
    checkToolsFor(choice.chosen);
    return buildChosen(choice, files);
}

QString Builder::buildFile(const Submission& submission)
{
    const QFileInfo given(submission.path);
    if (ProgramFile::matches(submission.path))
        return copyProgram(given.dir(), submission.path,
                           submission.ownsItsFolder ? withSourcesUsed(submission.path)
                                                    : QStringList{submission.path});
    if (QLibrary::isLibrary(submission.path)) {
        copy(submission.path, "submission." + given.suffix());
        return m_scratch.filePath("submission." + given.suffix());
    }
    if (!isCpp(submission.path))
        throw Error(tr("It is not a source in C++, Python or JavaScript, a manifest or a built plugin. For "
                       "Java, give the whole folder."));
    return compile(given.dir(), {submission.path});
}

QStringList Builder::gather(const Submission& submission)
{
    for (const QString& place : placesOf(submission)) {
        const std::optional<MoodleName> moodle = MoodleName::of(QFileInfo(place).fileName());
        const QString flatName =
            moodle && !moodle->file.isEmpty() ? moodle->file : QFileInfo(place).fileName();
        int companions = 0;
        for (const QString& file : filesOf(place)) {
            const bool mayBeWork = Archive::matches(file) || QLibrary::isLibrary(file)
                                   || ProgramFile::matches(file)
                                   || QDir::match({"*.c*", "*.h*"}, QFileInfo(file).fileName());
            if (mayBeWork ? QFileInfo(file).size() <= limits::fileBytes
                          : QFileInfo(file).size() <= largestCompanion && ++companions <= mostCompanions)
                copy(file, "in/"
                               + (file == place
                                      ? flatName
                                      : QDir(place).relativeFilePath(QFileInfo(file).absoluteFilePath())));
        }
    }
    Archive::Budget budget;
    unpackArchives(m_scratch.filePath("in"), budget, 1);
    return filesBelow(m_scratch.filePath("in"), {"*"});
}

/// Each becomes a folder of the same name.
void Builder::unpackArchives(const QString& folder, Archive::Budget& budget, int depth)
{
    constexpr int deepest = 3;
    const QStringList files = filesBelow(folder, {"*"});
    for (const QString& file : files) {
        if (!Archive::matches(file))
            continue;
        try {
            if (depth > deepest)
                throw Error(tr("It has archives inside archives, more than %1 deep.").arg(deepest));
            const QString contents = file + ".contents";
            Archive::unpack(file, contents, budget);
            QFile::remove(file);
            QDir().rename(contents, file);
            unpackArchives(file, budget, depth + 1);
        } catch (const Error&) {
            QDir(file + ".contents").removeRecursively();
            // A bad archive must not cost a student the work that lies beside it.
            if (FileChoice::among(files, {}).chosen.isEmpty())
                throw;
        }
    }
}

QString Builder::buildChosen(const FileChoice& choice, const QStringList& files)
{
    if (!isCpp(choice.chosen))
        return choice.chosen;
    // The helpers of another version of the project would clash with this one's.
    QStringList sources = files;
    sources.removeIf([&choice](const QString& file) {
        const bool isOthers = std::ranges::any_of(choice.passedOver, [&](const QString& other) {
            return file == other
                   || (isBelow(file, QFileInfo(other).path())
                       && !isBelow(choice.chosen, QFileInfo(other).path()));
        });
        const bool hasTwin =
            file != choice.chosen
            && QFileInfo::exists(QFileInfo(choice.chosen).dir().filePath(QFileInfo(file).fileName()))
            && QFileInfo(file).path() != QFileInfo(choice.chosen).path();
        return isOthers || hasTwin
               || !QDir::match(sourcePatterns + QStringList{"*.h", "*.hpp"}, QFileInfo(file).fileName());
    });
    return compile(m_scratch.filePath("in"), sources);
}

QString Builder::copyProgram(const QDir& base, const QString& program, const QStringList& files)
{
    for (const QString& file : files)
        copy(file, "src/" + base.relativeFilePath(QFileInfo(file).absoluteFilePath()));
    return m_scratch.filePath("src/" + QFileInfo(program).fileName());
}

QString Builder::compile(const QDir& base, const QStringList& files)
{
    static const QRegularExpression mocInclude(R"re(^\s*#\s*include\s*"(\w[\w .-]*)\.moc")re",
                                               QRegularExpression::MultilineOption);
    static const QRegularExpression unsafe(R"([;\[\]$#"'\\:|\n])");
    for (const QString& file : files) {
        // Uploading often renames a file, but Qt needs it to be named like the .moc that it includes.
        QString name = base.relativeFilePath(file).replace(unsafe, "_");
        if (const auto match = mocInclude.match(QString::fromUtf8(readWholeFile(file))); match.hasMatch())
            name = QFileInfo(name).path() + '/' + match.captured(1) + ".cpp";
        copy(file, "src/" + name);
    }
    writeWholeFile(m_scratch.filePath("CMakeLists.txt"), Kit::templateText("grading.cmake").toUtf8());
    runCMake({"-B", "build", "-DCMAKE_RULE_MESSAGES=OFF",
              "-DCMAKE_PREFIX_PATH=" + installation::prefix() + ';'
                  + QLibraryInfo::path(QLibraryInfo::PrefixPath)},
             m_scratch.path());
    runCMake({"--build", "build"}, m_scratch.path());
    const QStringList built = Catalog::librariesIn(m_scratch.filePath("build"));
    if (built.isEmpty())
        throw Error(tr("Building it gave no plugin."));
    return built.front();
}

void Builder::copy(const QString& from, const QString& name)
{
    QFileInfo(m_scratch.filePath(name)).dir().mkpath(".");
    writeWholeFile(m_scratch.filePath(name), readWholeFile(from));
    // A manifest may name a script.
    if (QFileInfo(from).isExecutable())
        QFile::setPermissions(m_scratch.filePath(name),
                              QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
}

void Builder::runCMake(const QStringList& arguments, const QString& folder)
{
    constexpr int seconds = 120;
    constexpr qsizetype longestLog = 1 << 18;
    QStringList command = m_sandbox.launcher(m_scratch.path(), Sandbox::Access::Writable);
    command << QStringList{"cmake", "-E", "chdir", folder, "cmake"} << arguments;

    platform::ProcessTree process(platform::ProcessTree::Limits::OfABuild);
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setStandardInputFile(QProcess::nullDevice());
    const bool hasStarted = process.launch(command);
    QByteArray log;
    for (const QDeadlineTimer deadline(seconds * 1000); process.state() != QProcess::NotRunning;) {
        process.waitForFinished(50);
        Work::checkpoint();
        log += process.readAll().left(longestLog - log.size());
        if (deadline.hasExpired()) {
            process.killAll();
            throw Error(tr("Building it took more than %1 s.").arg(seconds));
        }
    }
    if (!hasStarted || process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        throw Error(tr("It does not build:") + '\n' + tidy(QString::fromUtf8(log)));
}

/// The compiler's first messages, with no scratch path, so that the same submission gives the same report.
QString Builder::tidy(const QString& log) const
{
    static const QRegularExpression noise(R"(^(g?make|ninja:|\[ *\d|-- |FAILED:))");
    constexpr int mostLines = 30;
    constexpr int longestLine = 240;
    QStringList lines;
    for (QString line : log.split('\n', Qt::SkipEmptyParts)) {
        line.remove(m_scratch.path() + "/src/").remove(m_scratch.path());
        if (!line.contains(noise) && lines.size() < mostLines)
            lines << line.left(longestLine);
    }
    return lines.join('\n');
}

} // namespace app
