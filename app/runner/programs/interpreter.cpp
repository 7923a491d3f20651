#include "app/runner/programs/interpreter.h"

#include "app/platform/desktop.h"
#include "libfill/error.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QMutex>
#include <QProcess>
#include <QSettings>
#include <QStandardPaths>

namespace app {

using fill::Error;

namespace {

QString variableOf(const ProgramLanguage& language)
{
    return "FILLSCOPE_" + language.id.toUpper();
}

/// A choice may be an executable, the folder of an environment, or a name on PATH.
QStringList candidates(const ProgramLanguage& language, const QString& choice)
{
    if (!choice.isEmpty() && !QFileInfo(choice).isDir())
        return {QFileInfo(choice).isFile() ? QFileInfo(choice).absoluteFilePath() : choice};

    QStringList environments{choice};
    for (const QString& variable : choice.isEmpty() ? language.environmentVariables : QStringList())
        environments << qEnvironmentVariable(qPrintable(variable));
    environments.removeAll(QString());
    QStringList folders;
    for (const QString& environment : environments)
        folders << environment + "/bin" << environment + "/Scripts" << environment;
    if (choice.isEmpty())
        folders << qEnvironmentVariable("PATH").remove('"').split(QDir::listSeparator(), Qt::SkipEmptyParts);
    // A placeholder fails the probe. It comes last all the same, as the real one may lie there too.
    std::ranges::stable_partition(folders, std::not_fn(platform::holdsPlaceholders));

    QStringList found;
    for (const QString& folder : folders) {
        for (const QString& name : language.executables)
            found << QStandardPaths::findExecutable(name, {folder});
    }
    found.removeAll(QString());
    return found;
}

std::optional<Interpreter> probe(const ProgramLanguage& language, const QString& candidate)
{
    static QMutex mutex;
    static QHash<QString, Interpreter> known;
    const QMutexLocker lock(&mutex);
    const QString key = language.id + ':' + candidate;
    if (known.contains(key) && QFileInfo::exists(known[key].executable))
        return known[key];

    QProcess process;
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(candidate, language.probe);
    process.waitForFinished(20'000);
    const QJsonObject answer =
        QJsonDocument::fromJson(process.readAllStandardOutput().trimmed().split('\n').back()).object();
    if (answer["executable"].toString().isEmpty())
        return std::nullopt;
    return known[key] = {answer["executable"].toString(),
                         QVersionNumber::fromString(answer["version"].toString()),
                         answer["prefixes"].toVariant().toStringList(),
                         answer["environment"].toVariant().toStringList()};
}

} // namespace

Interpreter Interpreter::find(const ProgramLanguage& language)
{
    try {
        return find(language, chosen(language));
    } catch (const Error& error) {
        throw Error(error.message() + ' '
                    + tr("Install it from %1, or say where it is under File ▸ Python and Node.js, or in the "
                         "variable %2.")
                          .arg(language.website, variableOf(language)));
    }
}

Interpreter Interpreter::find(const ProgramLanguage& language, const QString& choice)
{
    std::optional<Interpreter> tooOld;
    for (const QString& candidate : candidates(language, choice)) {
        const std::optional<Interpreter> found = probe(language, candidate);
        if (found && found->version >= language.oldestVersion)
            return *found;
        tooOld = tooOld ? tooOld : found;
    }

    QStringList sentences{
        tr("It needs %1 %2 or later.").arg(language.interpreterName, language.oldestVersion.toString())};
    if (tooOld)
        sentences << tr("%1 is version %2.")
                         .arg(QDir::toNativeSeparators(tooOld->executable), tooOld->version.toString());
    else if (!choice.isEmpty() && !QFileInfo::exists(choice)
             && QStandardPaths::findExecutable(choice).isEmpty())
        sentences << tr("“%1” was chosen, but there is no such file.").arg(choice);
    else if (!choice.isEmpty())
        sentences << tr("“%1” was chosen, but it does not run as %2.").arg(choice, language.interpreterName);
    throw Error(sentences.join(' '));
}

QString Interpreter::chosen(const ProgramLanguage& language)
{
    const QString variable = qEnvironmentVariable(qPrintable(variableOf(language)));
    return variable.isEmpty() ? QSettings().value("interpreters/" + language.id).toString() : variable;
}

void Interpreter::choose(const ProgramLanguage& language, const QString& choice)
{
    QSettings().setValue("interpreters/" + language.id, choice);
}

} // namespace app
