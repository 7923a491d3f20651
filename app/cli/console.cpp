#include "app/cli/console.h"

#include "app/runner/platform.h"
#include "libfill/error.h"

#include <QCoreApplication>
#include <QJsonDocument>

#include <cerrno>

namespace app::console {

namespace {

bool isReaderGone = false;

void put(const QByteArray& bytes, FILE* stream)
{
    if (std::fwrite(bytes.constData(), 1, bytes.size(), stream) < static_cast<std::size_t>(bytes.size())
        && errno == EPIPE)
        isReaderGone = true;
}

bool flushOutput()
{
    const bool isFlushed = std::fflush(stdout) == 0;
    isReaderGone = isReaderGone || (!isFlushed && errno == EPIPE);
    return isFlushed && std::ferror(stdout) == 0;
}

void writeLine(QString text, FILE* stream)
{
    for (QChar& c : text) {
        if (c.category() == QChar::Other_Control && c != '\n' && c != '\t')
            c = '?';
    }
    while (text.endsWith(' '))
        text.chop(1);
    put(text.toLocal8Bit() + '\n', stream);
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
    // A reader such as head has all that it wants when it closes the pipe.
    if (!flushOutput() && !isReaderGone)
        throw fill::Error(QCoreApplication::translate("Arguments", "The output could not be written."));
}

} // namespace app::console
