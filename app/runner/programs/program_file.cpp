#include "app/runner/programs/program_file.h"

#include "app/runner/installation.h"
#include "app/runner/programs/interpreter.h"
#include "libfill/error.h"
#include "libfill/formats/json_text.h"
#include "libfill/formats/text_decoding.h"
#include "libfill/formats/whole_file.h"
#include "libfill/plugin/setup.h"

#include <QJsonArray>
#include <QStandardPaths>

namespace app {

using namespace fill;

namespace {

constexpr int mostSourceMegabytes = 2;

/// Not the prefixes whole, as one may be a home folder.
QStringList installationIn(const QStringList& prefixes)
{
    QStringList paths;
    for (const QString& prefix : prefixes) {
        for (const char* part : {"bin", "lib", "lib64", "conf", "pyvenv.cfg"})
            paths << QDir::cleanPath(prefix + '/' + part);
    }
    paths.removeDuplicates();
    return paths;
}

Kind likelyKind(const Program& program)
{
    static const QRegularExpression seedEntry("fill_?seed", QRegularExpression::CaseInsensitiveOption);
    const ProgramLanguage* const language = ProgramLanguage::withId(program.language);
    const QString entry = language ? language->entry.match(program.source).captured() : program.source;
    return entry.contains(seedEntry) ? Kind::Seed : Kind::Polygon;
}

} // namespace

QStringList ProgramFile::patterns()
{
    QStringList suffixes{manifestSuffix};
    for (const ProgramLanguage& language : ProgramLanguage::all())
        suffixes << language.suffixes;
    return suffixes.replaceInStrings(QRegularExpression("^"), "*.");
}

bool ProgramFile::matches(const QString& path)
{
    return isManifest(path) || ProgramLanguage::ofFile(path);
}

bool ProgramFile::isManifest(const QString& path)
{
    return QFileInfo(path).suffix().toLower() == manifestSuffix;
}

bool ProgramFile::hasEntry(const QString& path)
{
    const ProgramLanguage* const language = ProgramLanguage::ofFile(path);
    try {
        return language ? textOf(path).contains(language->entry) : isManifest(path);
    } catch (const Error&) {
        return false;
    }
}

Description ProgramFile::descriptionOf(const QString& path, const Program& program,
                                       std::optional<Description> declared)
{
    const QFileInfo file(path);
    Description description = std::move(declared).value_or(Description{.kind = likelyKind(program)});
    description.id = idFromName(file.completeBaseName());
    if (description.id.isEmpty())
        description.id = unnamed;
    if (description.name.source.isEmpty() || description.name.source == unnamed)
        description.name =
            program.sourcePath.isEmpty() ? file.completeBaseName() : QFileInfo(program.sourcePath).fileName();
    QStringList lines = program.source.split('\n');
    if (lines.back().isEmpty())
        lines.removeLast();
    for (const QString& line : lines)
        description.pseudocode.push_back({static_cast<int>(description.pseudocode.size()) + 1, 0, line});
    return description;
}

QString ProgramFile::textOf(const QString& path)
{
    if (QFileInfo(path).size() > mostSourceMegabytes << 20)
        throw Error(tr("A plugin's source may have at most %1 MB.").arg(mostSourceMegabytes));
    QString text = decodeCharacters(readWholeFile(path)).replace("\r\n", "\n").replace('\r', '\n');
    // Old editors end a file with Ctrl+Z, and some add a second byte order mark.
    while (text.endsWith(QChar(0x1a)) || text.endsWith(QChar(0)))
        text.chop(1);
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    return text;
}

Program ProgramFile::read(const QString& path)
{
    const ProgramLanguage* const language = ProgramLanguage::ofFile(path);
    if (!language)
        return readManifest(path);

    const Interpreter interpreter = Interpreter::find(*language);
    const QString runner = installation::runnerFolder() + '/' + language->id;
    return {.language = language->id,
            .command = QStringList{interpreter.executable} + language->flags
                       + QStringList{runner + "/run." + language->suffixes.front()},
            .folder = QFileInfo(path).absolutePath(),
            .environment = interpreter.environment,
            .installation = installationIn(interpreter.prefixes) << runner,
            .sourcePath = path,
            .source = textOf(path)};
}

Program ProgramFile::readManifest(const QString& path)
{
    const QJsonValue manifest = parseJson(textOf(path).toUtf8(), OnBadJson::Throw);
    if (manifest["protocol"] != protocol)
        throw Error(
            tr("Its “protocol” must be %1, which is the one that this Fillscope speaks.").arg(protocol));
    Program program{.command = manifest["command"].toVariant().toStringList(),
                    .folder = QFileInfo(path).absolutePath()};
    if (!manifest["command"].isArray() || program.command.value(0).isEmpty())
        throw Error(
            tr("Its “command” must be a list of words, such as %1.").arg(R"(["java", "Fillscope.java"])"));

    const QDir folder(program.folder);
    const QString name = program.command.front();
    const QString executable = QStandardPaths::findExecutable(
        QDir::fromNativeSeparators(name).contains('/') ? folder.absoluteFilePath(name) : name);
    if (executable.isEmpty())
        throw Error(tr("Its command “%1” was not found. Install it, or give its whole path.").arg(name));
    program.command.front() = executable;
    // The manifest may be a student's, who must not choose what the grader's sandbox shows.
    if (name == QFileInfo(name).fileName())
        program.installation = installationIn({QFileInfo(executable).canonicalFilePath() + "/../.."})
                               << executable;

    if (const QString source = manifest["source"].toString(); !source.isEmpty()) {
        program.sourcePath = QFileInfo(folder.filePath(source)).canonicalFilePath();
        if (!program.sourcePath.startsWith(folder.canonicalPath() + '/'))
            throw Error(tr("Its source “%1” is not a file in its folder.").arg(source));
        program.source = textOf(program.sourcePath);
    }
    return program;
}

} // namespace app
