#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>

#include <optional>

namespace app {

enum class ExitStatus : int { Fine = 0, Different = 1, BadInput = 2, PluginFailed = 3 };

/// Results go to standard output, notes and errors to standard error.
namespace console {

/// Control characters are replaced, as text from a plugin or a file must not steer the terminal.
void printLine(const QString& text = {});
void printLines(const QStringList& lines, const QString& indent = {});
void printNote(const QString& text);
void printBytes(const QByteArray& bytes);
QByteArray compactJson(const QJsonValue& json);
void printJson(const QJsonValue& json);

/// Whether a person is at the keyboard, and sees the notes.
bool canAsk();
/// Nothing if the input has ended.
std::optional<QString> ask(const QString& question);

/// Throws Error if something could not be written, as on a full disk.
void flush();

} // namespace console

} // namespace app
