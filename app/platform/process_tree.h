#pragma once

#include <QProcess>

#include <memory>

namespace app::platform {

/// A process and all that it starts. They die with this process, and open no dialog when they crash.
class ProcessTree : public QProcess {
public:
    enum class Limits : std::uint8_t {
        /// A worker sets its own.
        None,
        /// Enough memory for a compiler, and on Linux no huge file either.
        OfABuild,
    };

    explicit ProcessTree(Limits limits = Limits::None);

    ~ProcessTree() override { killAll(); }

    /// The program comes first, and then its arguments. If it does not start, errorString() says why.
    bool launch(const QStringList& command);
    /// Returns once the first process has ended.
    void killAll();

private:
    static constexpr qint64 memoryOfABuild = qint64{3} << 30;

    struct Group;
    std::shared_ptr<Group> m_group;
};

} // namespace app::platform
