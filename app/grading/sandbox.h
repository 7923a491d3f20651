#pragma once

#include <QStringList>

namespace app {

/// Confines a submission where the system can: no network, no home folder, and no other submission.
class Sandbox {
public:
    enum class Access : std::uint8_t { ReadOnly, Writable };

    enum class Confinement : std::uint8_t {
        None,
        /// It cannot change the grader's files, but can read much, and reach the network.
        OtherUser,
        Bubblewrap,
    };

    /// Tries it out, as it may be installed and yet not allowed to start.
    Sandbox();

    bool isAvailable() const { return m_isAvailable; }

    /// What to put before a command so that it sees the system, Fillscope's kit and `scratch` alone.
    /// An interpreter may need `alsoVisible` too. Empty if there is no sandbox.
    QStringList launcher(const QString& scratch, Access access, const QStringList& alsoVisible = {}) const;

    /// The best that can be had for running a plugin whose interpreter needs these paths.
    Confinement confinement(const QStringList& interpreter) const;
    QStringList pluginLauncher(const QString& scratch, const QStringList& interpreter) const;

private:
    bool m_isAvailable = true;
};

} // namespace app
