#include "libfill/plugin/setup.h"

#include "libfill/error.h"

#include <QRegularExpression>

#include <algorithm>
#include <optional>

namespace fill {

namespace {

/// The value as it is stored, if the option takes it.
std::optional<QString> accepted(const Option& option, const QString& value)
{
    if (!option.choices.empty()) {
        const bool listed = std::ranges::find(option.choices, value, &Choice::value) != option.choices.end();
        return listed ? std::optional(value) : std::nullopt;
    }
    bool isNumber = false;
    const int number = value.toInt(&isNumber);
    if (!isNumber || number < option.minimum || number > option.maximum)
        return std::nullopt;
    return QString::number(number);
}

} // namespace

QString idFromName(const QString& name)
{
    static const QRegularExpression accents("\\p{Mn}");
    static const QRegularExpression others("[^a-z0-9]+");
    QString plain = name.normalized(QString::NormalizationForm_KD).toLower();
    return plain.remove(accents).left(48).split(others, Qt::SkipEmptyParts).join('-');
}

QString kindId(Kind kind)
{
    return kind == Kind::Polygon ? "polygon" : "seed";
}

QString defaultValue(const Option& option)
{
    return option.choices.empty() ? QString::number(option.defaultNumber) : option.choices.front().value;
}

bool isToggle(const Option& option)
{
    return option.choices.size() == 2 && accepted(option, "on") && accepted(option, "off");
}

QString validValues(const Option& option)
{
    if (option.choices.empty())
        return QString("%1…%2").arg(option.minimum).arg(option.maximum);
    QStringList values;
    for (const Choice& choice : option.choices)
        values << choice.value;
    return values.join(", ");
}

Setup::Setup(PluginPtr plugin, const QString& options) : m_plugin(std::move(plugin))
{
    for (const Option& option : description().options)
        m_options[option.id] = defaultValue(option);
    for (const QString& assignment : options.split(',', Qt::SkipEmptyParts))
        setOption(assignment.section('=', 0, 0).trimmed(), assignment.section('=', 1).trimmed());
}

void Setup::setOption(const QString& id, const QString& value)
{
    const std::vector<Option>& declared = description().options;
    const auto option = std::ranges::find(declared, id, &Option::id);
    if (declared.empty())
        throw Error(tr("%1 has no options, but “%2” was given.").arg(description().id, id));
    if (option == declared.end()) {
        throw Error(tr("%1 has no option “%2”. Its options are: %3.")
                        .arg(description().id, id, m_options.keys().join(", ")));
    }
    const std::optional<QString> stored = accepted(*option, value);
    if (!stored) {
        throw Error(tr("The option “%1” of %2 cannot be “%3”. Its values are: %4.")
                        .arg(id, description().id, value, validValues(*option)));
    }
    m_options[id] = *stored;
}

QString Setup::spec() const
{
    QStringList changed;
    for (const Option& option : description().options) {
        if (m_options[option.id] != defaultValue(option))
            changed << option.id + '=' + m_options[option.id];
    }
    return changed.isEmpty() ? description().id : description().id + ':' + changed.join(',');
}

std::vector<CodeLine> Setup::pseudocode() const
{
    const auto holds = [this](const QString& condition) {
        return condition.section('=', 1).split('|').contains(m_options.value(condition.section('=', 0, 0)));
    };
    std::vector<CodeLine> lines = description().pseudocode;
    std::erase_if(
        lines, [&](const CodeLine& line) { return !std::ranges::all_of(line.onlyWith.split(','), holds); });
    return lines;
}

std::optional<Convention> Setup::convention() const
{
    const auto isDeclared = [this](const Option& wanted) {
        const auto own = std::ranges::find(description().options, wanted.id, &Option::id);
        return own != description().options.end() && validValues(*own) == validValues(wanted);
    };
    if (isNull() || !std::ranges::all_of(Convention::options(), isDeclared))
        return std::nullopt;
    return Convention::of(m_options);
}

Setup Setup::following(Convention rule) const
{
    Setup result = *this;
    if (convention())
        result.m_options.insert(rule.values());
    return result;
}

} // namespace fill
