#include "app/cli/console.h"

#include "app/platform/streams.h"
#include "libfill/error.h"

#include <QCoreApplication>
#include <QJsonDocument>

#include <cerrno>

namespace app::console {

namespace {

bool isReaderGone = false;
bool hasFailed = false;

void noteFailure(FILE* stream)
{
    isReaderGone = isReaderGone || errno == EPIPE;
    hasFailed = hasFailed || stream == stdout;
}

void put(const QByteArray& bytes, FILE* stream)
{
    if (!platform::write(bytes, stream))
        noteFailure(stream);
}

void flushOutput()
{
    if (std::fflush(stdout) != 0)
        noteFailure(stdout);
}

void writeLine(QString text, FILE* stream)
{
    for (QChar& c : text) {
        if (c.category() == QChar::Other_Control && c != '\n' && c != '\t')
            c = '?';
    }
    while (text.endsWith(' '))
        text.chop(1);
    put(text.toUtf8() + '\n', stream);
}

} // namespace

void printLine(const QString& text)
{
    writeLine(text, stdout);
}

void printLines(const QStringList& lines, const QString& indent)
{
    for (const QString& line : lines)
        printLine(indent + line);
}

void printNote(const QString& text)
{
    flushOutput();
    writeLine(text, stderr);
}

void printBytes(const QByteArray& bytes)
{
    put(bytes, stdout);
}

QByteArray compactJson(const QJsonValue& json)
{
    return (json.isArray() ? QJsonDocument(json.toArray()) : QJsonDocument(json.toObject()))
        .toJson(QJsonDocument::Compact);
}

void printJson(const QJsonValue& json)
{
    printBytes(compactJson(json) + '\n');
}

bool canAsk()
{
    return platform::isTerminal(stdin) && platform::isTerminal(stderr);
}

std::optional<QString> ask(const QString& question)
{
    printNote(question);
    const QString answer = QTextStream(stdin).readLine();
    return answer.isNull() ? std::nullopt : std::optional(answer.trimmed());
}

void flush()
{
    flushOutput();
    // A reader such as head has all that it wants when it closes the pipe.
    if (hasFailed && !isReaderGone)
        throw fill::Error(QCoreApplication::translate("Arguments", "The output could not be written."));
}

} // namespace app::console
