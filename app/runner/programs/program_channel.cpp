#include "app/runner/programs/program_channel.h"
#include "app/platform/crashes.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRandomGenerator>
#include <QtEndian>

namespace app {

namespace {

constexpr qsizetype largestMessage = 1 << 28;

} // namespace

ProgramChannel::ProgramChannel(const fill::Program& program, platform::NewProcesses newProcesses)
    : m_mark("~fillscope-" + QByteArray::number(QRandomGenerator::system()->generate64(), 16) + '~')
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const QString& assignment : program.environment)
        environment.insert(assignment.section('=', 0, 0), assignment.section('=', 1));
    environment.insert("FILLSCOPE_MARK", m_mark);
    m_process.setProcessEnvironment(environment);
    m_process.setWorkingDirectory(program.folder);
    m_process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    platform::adopt(m_process, newProcesses);
    m_process.start(program.command.front(), program.command.mid(1));
    if (!m_process.waitForStarted())
        throw ProgramFault::ofKind("not-started", m_process.errorString());
}

ProgramChannel::~ProgramChannel()
{
    m_process.kill();
    m_process.waitForFinished();
}

void ProgramChannel::send(QJsonObject fields, std::span<const std::int32_t> data)
{
    QByteArray bytes(static_cast<qsizetype>(data.size_bytes()), Qt::Uninitialized);
    if (!data.empty()) {
        qToLittleEndian<std::int32_t>(data.data(), std::ssize(data), bytes.data());
        fields["bytes"] = bytes.size();
    }
    m_process.write(QJsonDocument(fields).toJson(QJsonDocument::Compact) + '\n');
    m_process.write(bytes);
}

ProgramChannel::Message ProgramChannel::receive()
{
    skipToMark();
    const QByteArray line = takeLine();
    Message message{QJsonDocument::fromJson(line).object()};
    const qint64 bytes = message.fields.value("bytes").toInteger();
    if (!message.fields.value("type").isString() || bytes < 0 || bytes > largestMessage || bytes % 4 != 0)
        throw ProgramFault::ofKind("protocol", QString::fromUtf8(line.left(200)));

    if (bytes == 0) {
        for (const auto& number : message.fields.value("data").toArray())
            message.data.push_back(static_cast<std::int32_t>(number.toInteger()));
        return message;
    }
    while (unread().size() < bytes)
        readMore();
    message.data.resize(bytes / 4);
    qFromLittleEndian<std::int32_t>(unread().data(), bytes / 4, message.data.data());
    m_taken += bytes;
    return message;
}

void ProgramChannel::skipToMark()
{
    while (true) {
        if (const qsizetype at = unread().indexOf(m_mark); at >= 0) {
            passOn(at);
            m_taken += m_mark.size();
            return;
        }
        qsizetype mayBeMark = std::min(m_mark.size() - 1, unread().size());
        while (mayBeMark > 0 && !unread().endsWith(m_mark.first(mayBeMark)))
            --mayBeMark;
        passOn(unread().size() - mayBeMark);
        readMore();
    }
}

QByteArray ProgramChannel::takeLine()
{
    qsizetype searched = 0;
    while (unread().indexOf('\n', searched) < 0 && searched < largestMessage) {
        searched = unread().size();
        readMore();
    }
    const qsizetype length = unread().indexOf('\n', searched) + 1;
    const QByteArray line = unread().first(length).toByteArray();
    m_taken += length;
    return line;
}

void ProgramChannel::readMore()
{
    m_buffer.remove(0, m_taken);
    m_taken = 0;
    while (m_process.bytesAvailable() == 0 && !m_process.waitForReadyRead(-1)) {
        // It may have closed its output and gone on.
        m_process.waitForFinished(-1);
        if (m_process.bytesAvailable() == 0) {
            if (m_process.exitStatus() == QProcess::CrashExit)
                throw ProgramFault::ofKind("crashed", QString::number(platform::crashCodeOf(m_process)));
            throw ProgramFault::ofKind("ended", QString::number(m_process.exitCode()));
        }
    }
    m_buffer += m_process.readAll();
}

void ProgramChannel::passOn(qsizetype count)
{
    if (count > 0)
        std::fwrite(unread().data(), 1, count, stderr);
    m_taken += count;
}

} // namespace app
