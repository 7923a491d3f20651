#include "app/grading/builder.h"

#include "app/kit/kit.h"
#include "app/runner/catalog.h"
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

} // namespace

void Builder::checkTools()
{
    const bool hasQtHeaders = QFileInfo::exists(QLibraryInfo::path(QLibraryInfo::HeadersPath) + "/QtCore");
    if (QStandardPaths::findExecutable("cmake").isEmpty() || !hasQtHeaders)
        throw Error(tr(
            "Sources cannot be built here. Install CMake, make, a C++ compiler and Qt's development files."));
}

bool Builder::needsTools(const Submission& submission)
{
    return QFileInfo(submission.path).isDir() ? !filesBelow(submission.path, sourcePatterns).isEmpty()
                                              : !QLibrary::isLibrary(submission.path);
}

QString Builder::build(const Submission& submission)
{
    const QFileInfo given(submission.path);
    if (given.isDir())
        return buildFolder(submission.path);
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
        throw Error(tr("It is neither a C++ source nor a built plugin."));
    return compile(given.dir(), {submission.path});
}

QString Builder::buildFolder(const QString& folder)
{
    if (!filesBelow(folder, sourcePatterns).isEmpty())
        return compile(folder, filesBelow(folder, sourcePatterns + QStringList{"*.h", "*.hpp"}));
    const QStringList others = filesBelow(folder, {"*.so", "*.dll", "*.zip"});
    if (others.size() != 1)
        throw Error(others.isEmpty() ? tr("It holds no C++ source and no built plugin.")
                                     : tr("It holds more than one plugin. If it is a whole class, unpack it "
                                          "and grade the folder."));
    return build({{}, others.front()});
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
