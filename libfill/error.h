#pragma once

#include <QDir>
#include <QString>

#include <exception>
#include <utility>

namespace fill {

/// Something that the user can put right: a bad file, a bad argument, a full disk.
/// The message is a whole, translated sentence that names the cause.
class Error : public std::exception {
public:
    explicit Error(QString message) : m_message(std::move(message)), m_utf8(m_message.toUtf8()) {}

    const QString& message() const { return m_message; }
    /// With the file's name in front.
    Error inFile(const QString& path) const
    {
        return Error(QDir::toNativeSeparators(path) + ": " + m_message);
    }

    const char* what() const noexcept override { return m_utf8.constData(); }

private:
    QString m_message;
    QByteArray m_utf8;
};

} // namespace fill
