#include "app/cli/console.h"

#include "libfill/error.h"

#include <QCoreApplication>
#include <QJsonDocument>

namespace app::console {

namespace {

void writeLine(QString text, FILE* stream)
{
    for (QChar& c : text) {
        if (c.category() == QChar::Other_Control && c != '\n' && c != '\t')
            c = '?';
    }
    while (text.endsWith(' '))
        text.chop(1);
    std::fputs((text.toLocal8Bit() + '\n').constData(), stream);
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
    std::fflush(stdout);
    writeLine(text, stderr);
}

void printBytes(const QByteArray& bytes)
{
    std::fwrite(bytes.constData(), 1, bytes.size(), stdout);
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

void flush()
{
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
        throw fill::Error(QCoreApplication::translate("Arguments", "The output could not be written."));
}

} // namespace app::console
