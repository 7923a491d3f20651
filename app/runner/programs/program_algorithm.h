#pragma once

#include "app/runner/programs/program_channel.h"
#include "fill/algorithm.h"

#include <functional>

namespace app {

/// The adapter: a program in any language, behind the plugin interface. What it throws is a ProgramFault.
class ProgramAlgorithm : public fill::Algorithm {
public:
    /// Gets each message that says where the program is or what it is made of, as the run may be killed next.
    using NewsListener = std::function<void(const QJsonObject&)>;

    /// Starts the process, but runs none of the student's code yet.
    ProgramAlgorithm(fill::Program program, platform::NewProcesses newProcesses, NewsListener listener);

    qint64 processId() const { return m_channel.processId(); }

    /// Call each once, in this order, before the others.
    void waitUntilReady();
    void load();
    /// Following lines is slow, so it may take only a part of the time that the whole run has.
    void setTimeLimit(double seconds) { m_secondsForLines = seconds / 3; }

    fill::Description describe() const override { return m_description; }
    void run(const fill::Job& job, fill::Canvas& canvas, fill::Trace& trace) override;

private:
    QJsonObject runMessage(const fill::Job& job, const fill::Canvas& canvas, const fill::Trace& trace) const;
    /// The next message that is no news.
    ProgramChannel::Message receive();
    void sendPicture(const fill::Canvas& canvas);

    fill::Program m_program;
    NewsListener m_listener;
    ProgramChannel m_channel;
    fill::Description m_description;
    double m_secondsForLines = 0;
};

} // namespace app
