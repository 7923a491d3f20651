#pragma once

#include "app/platform/limits.h"
#include "libfill/plugin/program.h"

#include <QJsonObject>
#include <QProcess>

#include <span>

namespace app {

/// A "fault" message, sent by a program or made up for one that could not send it.
struct ProgramFault {
    QJsonObject message;

    static ProgramFault ofKind(const QString& kind, const QString& text)
    {
        return {{{"kind", kind}, {"text", text}}};
    }
};

/// A program's process, and the messages that go to and from it. Its calls block.
class ProgramChannel {
public:
    struct Message {
        QJsonObject fields;
        std::vector<std::int32_t> data;
    };

    /// Throws ProgramFault.
    ProgramChannel(const fill::Program& program, platform::NewProcesses newProcesses);
    ~ProgramChannel();

    qint64 processId() const { return m_process.processId(); }

    void send(QJsonObject fields, std::span<const std::int32_t> data = {});
    /// Passes on what the program prints meanwhile. Throws ProgramFault if it ends or breaks the protocol.
    Message receive();

private:
    void skipToMark();
    QByteArray takeLine();
    void readMore();
    QByteArrayView unread() const { return QByteArrayView(m_buffer).sliced(m_taken); }
    void passOn(qsizetype count);

    QProcess m_process;
    /// Starts each message. It is random, so that nothing that a program prints is taken for one.
    QByteArray m_mark;
    QByteArray m_buffer;
    qsizetype m_taken = 0;
};

} // namespace app
