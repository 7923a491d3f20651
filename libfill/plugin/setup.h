#pragma once

#include "fill/convention.h"
#include "libfill/plugin/program.h"
#include "libfill/run/failure.h"

#include <QCoreApplication>
#include <QMap>

#include <memory>
#include <optional>

namespace fill {

/// A plugin file and what it declares.
struct Plugin {
    QString path;
    Description description;
    /// Nothing for a library. A program's pseudocode is its source, and each line's id is its number.
    std::optional<Program> program;
    /// A program with an error is still a plugin, so that its pane can show the line.
    std::optional<Failure> loadFailure;
    /// The other files that it is made of.
    QStringList parts;
};
using PluginPtr = std::shared_ptr<const Plugin>;

/// A name in lower-case letters, digits and hyphens. Empty if nothing is left of it.
QString idFromName(const QString& name);
QString kindId(Kind kind);
QString defaultValue(const Option& option);
bool isToggle(const Option& option);
/// "half-open, closed" or "0…255".
QString validValues(const Option& option);

/// An algorithm with a valid value for each of its options.
class Setup {
    Q_DECLARE_TR_FUNCTIONS(Setup)

public:
    Setup() = default;
    /// `options` is empty or "option=value,option=value". Throws Error, listing what is valid.
    explicit Setup(PluginPtr plugin, const QString& options = {});

    bool isNull() const { return !m_plugin; }
    const PluginPtr& plugin() const { return m_plugin; }
    const Description& description() const { return m_plugin->description; }
    const QMap<QString, QString>& options() const { return m_options; }

    /// Throws Error, listing what is valid.
    void setOption(const QString& id, const QString& value);

    /// "id", or "id:option=value,…" with the options that are not at their defaults.
    QString spec() const;
    static QString idOf(const QString& spec) { return spec.section(':', 0, 0).trimmed(); }
    /// The lines that apply under these options.
    std::vector<CodeLine> pseudocode() const;

    /// Nothing unless the plugin declares Convention::options().
    std::optional<Convention> convention() const;
    /// A copy with that convention, if the plugin takes one.
    Setup following(Convention rule) const;

    friend bool operator==(const Setup&, const Setup&) = default;

private:
    PluginPtr m_plugin;
    QMap<QString, QString> m_options;
};

} // namespace fill
