#pragma once

#include <QJsonValue>

namespace fill {

enum class OnBadJson : std::uint8_t { Throw, GiveUndefined };

/// Parses UTF-8 JSON, after making sure that doing so will not take too long or too much memory.
/// Throws Error past a limit and, if asked to, with the line of a syntax error.
QJsonValue parseJson(const QByteArray& utf8, OnBadJson onBadJson);

} // namespace fill
