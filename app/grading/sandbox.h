#pragma once

#include <QStringList>

namespace app {

/// Confines a submission with bubblewrap: no network, no home folder, and no other submission.
class Sandbox {
public:
    enum class Access : std::uint8_t { ReadOnly, Writable };

    /// Tries it out, as it may be installed and yet not allowed to start.
    Sandbox();

    bool isAvailable() const { return !m_program.isEmpty(); }

    /// What to put before a command so that it sees the system, Fillscope's kit and `scratch` alone.
    /// An interpreter may need `alsoVisible` too. Empty if there is no sandbox.
    QStringList launcher(const QString& scratch, Access access, const QStringList& alsoVisible = {}) const;

private:
    QString m_program;
};

} // namespace app
