#pragma once

#include "app/cli/console.h"
#include "app/runner/catalog.h"
#include "libfill/formats/import.h"

#include <QCommandLineParser>

namespace app {

class Arguments;

/// In place of an upper limit.
inline constexpr int anyNumber = std::numeric_limits<int>::max();

struct Flag {
    /// The long name first.
    QStringList names;
    /// Empty if it takes no value.
    QString valueName;
    fill::Text help;
};

struct Command {
    /// Empty for the window.
    QString name;
    /// What follows the name in the help.
    QString usage;
    fill::Text summary;
    /// How many arguments it takes that are not options.
    int leastOperands = 0;
    int mostOperands = 0;
    /// Long names, besides those that every command takes.
    QStringList flags;
    /// The values of --format. The first is the default.
    QStringList formats;
    ExitStatus (*run)(Arguments&) = nullptr;
    /// Whether what it writes with -o is a figure.
    bool drawsFigures = false;
};

/// The arguments of one command, checked and converted. Every function throws Error for bad usage.
class Arguments {
    Q_DECLARE_TR_FUNCTIONS(Arguments)

public:
    /// `words` come after the command's name.
    Arguments(const Command& command, const QStringList& words);

    bool has(const QString& flag) const { return m_command.flags.contains(flag) && m_parser.isSet(flag); }
    bool wantsHelp() const { return m_parser.isSet("help"); }
    QStringList operands() const { return m_parser.positionalArguments(); }
    QString value(const QString& flag) const { return has(flag) ? m_parser.value(flag) : QString(); }
    QStringList values(const QString& flag) const
    {
        return has(flag) ? m_parser.values(flag) : QStringList();
    }
    QString requiredValue(const QString& flag) const;
    /// The first choice is the default.
    QString choice(const QString& flag, const QStringList& choices) const;
    int integer(const QString& flag, int minimum, int maximum, int byDefault) const;
    std::optional<fill::Point> point(const QString& flag) const;

    QString format() const { return choice("format", m_command.formats); }
    bool wantsJson() const { return format() == "json"; }
    RunnerSettings runnerSettings() const;
    fill::ImportOptions importOptions() const;
    /// From --plugins, and the files that -a and --like name.
    QStringList pluginPlaces() const;

    /// Looks for plugins on the first call, and reports those that will not load.
    const Catalog& catalog();
    /// Reads a file or an example, and reports the guesses made.
    fill::ScenePtr scene(const QString& name) const;
    /// From -a or, with none, from the scene's panes.
    std::vector<fill::Setup> setups(const fill::Scene& scene, int least, int most);

private:
    std::optional<QSize> size(const QString& flag) const;
    QStringList namedPluginFiles() const;
    void checkOutput() const;

    const Command& m_command;
    QCommandLineParser m_parser;
    std::optional<Catalog> m_catalog;
};

} // namespace app
