#include "app/grading/builder.h"

#include "app/grading/program_submission.h"
#include "app/kit/kit.h"
#include "app/runner/catalog.h"
#include "app/runner/programs/interpreter.h"
#include "app/runner/programs/program_file.h"
#include "libfill/error.h"
#include "libfill/formats/whole_file.h"

#include <QDeadlineTimer>
#include <QLibrary>
#include <QLibraryInfo>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

namespace app {

using namespace fill;

namespace {

const QStringList sourcePatterns{"*.cpp", "*.cc"};
constexpr qint64 largestCompanion = 8 << 20;
constexpr int mostCompanions = 500;
const QStringList packedPatterns{"*.so", "*.dll", "*.zip"};

/// None if the folder's work is in C++, whatever scripts come with that.
QStringList programsIn(const QString& folder)
{
    const QStringList programs = mainProgramsAmong(filesBelow(folder, ProgramFile::patterns()));
    const bool hasCpp = !filesBelow(folder, sourcePatterns + packedPatterns).isEmpty();
    const bool isPlugin = std::ranges::any_of(filesBelow(folder, sourcePatterns), isWholePlugin);
    return isPlugin || (hasCpp && std::ranges::none_of(programs, &ProgramFile::hasEntry)) ? QStringList()
                                                                                          : programs;
}

} // namespace

void Builder::checkTools(const Submission& submission)
{
    const bool isFolder = QFileInfo(submission.path).isDir();
    const QStringList programs = isFolder ? programsIn(submission.path) : QStringList{submission.path};
    for (const QString& program : programs) {
        try {
            if (const ProgramLanguage* language = ProgramLanguage::ofFile(program))
                Interpreter::find(*language);
        } catch (const Error& error) {
            throw error.inFile(program);
        }
    }
    const bool isBuilt =
        isFolder ? programs.isEmpty() && !filesBelow(submission.path, sourcePatterns).isEmpty()
                 : !QLibrary::isLibrary(submission.path) && !ProgramFile::matches(submission.path);
    const bool hasQtHeaders = QFileInfo::exists(QLibraryInfo::path(QLibraryInfo::HeadersPath) + "/QtCore");
    if (isBuilt && (QStandardPaths::findExecutable("cmake").isEmpty() || !hasQtHeaders))
        throw Error(tr(
            "Sources cannot be built here. Install CMake, make, a C++ compiler and Qt's development files."));
}

QString Builder::build(const Submission& submission)
{
    const QFileInfo given(submission.path);
    if (given.isDir())
        return buildFolder(submission.path);
    if (ProgramFile::matches(submission.path)) {
        return copyProgram(given.dir(), submission.path,
                           submission.ownsItsFolder ? withSourcesUsed(submission.path)
                                                    : QStringList{submission.path});
    }
    if (QLibrary::isLibrary(submission.path)) {
        copy(submission.path, "submission." + given.suffix());
        return m_scratch.filePath("submission." + given.suffix());
    }
    if (given.suffix().toLower() == "zip" && !m_scratch.exists("zip")) {
        copy(submission.path, "zip/.archive");
        runCMake({"-E", "tar", "xf", ".archive"}, m_scratch.filePath("zip"));
        return buildFolder(m_scratch.filePath("zip"));
    }
    if (!QDir::match(sourcePatterns, given.fileName()))
        throw Error(tr("It is not a source in C++, Python or JavaScript, a manifest or a built plugin."));
    return compile(given.dir(), {submission.path});
}

QString Builder::buildFolder(const QString& folder)
{
    const QStringList programs = programsIn(folder);
    if (programs.size() == 1) {
        const QDir base = QFileInfo(programs.front()).dir();
        QStringList files = filesBelow(base.path(), {"*"});
        files.removeIf([](const QString& file) { return QFileInfo(file).size() > largestCompanion; });
        return copyProgram(base, programs.front(), files.mid(0, mostCompanions) << programs.front());
    }
    if (programs.isEmpty() && !filesBelow(folder, sourcePatterns).isEmpty())
        return compile(folder, filesBelow(folder, sourcePatterns + QStringList{"*.h", "*.hpp"}));
    const QStringList others = programs + filesBelow(folder, packedPatterns);
    if (others.size() != 1)
        throw Error(others.isEmpty() ? tr("It holds no plugin in C++, Python or JavaScript.")
                                     : tr("It holds more than one plugin. If it is a whole class, unpack it "
                                          "and grade the folder."));
    return build({{}, others.front()});
}

QString Builder::copyProgram(const QDir& base, const QString& program, const QStringList& files)
{
    for (const QString& file : files) {
        const QString name = "src/" + base.relativeFilePath(QFileInfo(file).absoluteFilePath());
        copy(file, name);
        // A manifest may name a script.
        if (QFileInfo(file).isExecutable())
            QFile::setPermissions(m_scratch.filePath(name),
                                  QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }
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
              "-DCMAKE_PREFIX_PATH=" + Kit::prefix() + ';' + QLibraryInfo::path(QLibraryInfo::PrefixPath)},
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
}

void Builder::runCMake(const QStringList& arguments, const QString& folder)
{
    constexpr int seconds = 120;
    constexpr qsizetype longestLog = 1 << 18;
    QStringList command = m_sandbox.launcher(m_scratch.path(), Sandbox::Access::Writable);
    command << platform::withBuildLimits({"cmake", "-E", "chdir", folder, "cmake"}) << arguments;

    QProcess process;
    platform::tieToThisProcess(process);
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(command.front(), command.mid(1));
    QByteArray log;
    for (const QDeadlineTimer deadline(seconds * 1000); process.state() != QProcess::NotRunning;) {
        process.waitForFinished(50);
        log += process.readAll().left(longestLog - log.size());
        if (deadline.hasExpired()) {
            platform::kill(process);
            process.waitForFinished();
            throw Error(tr("Building it took more than %1 s.").arg(seconds));
        }
    }
    if (process.error() == QProcess::FailedToStart || process.exitStatus() != QProcess::NormalExit
        || process.exitCode() != 0)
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
