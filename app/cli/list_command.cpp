#include "app/cli/command_table.h"

namespace app {

using namespace fill;

namespace {

QJsonObject optionJson(const Option& option)
{
    QJsonObject json{{"id", option.id}, {"default", defaultValue(option)}};
    QJsonArray values;
    for (const Choice& choice : option.choices)
        values.append(choice.value);
    if (values.isEmpty()) {
        json["minimum"] = option.minimum;
        json["maximum"] = option.maximum;
    } else {
        json["values"] = values;
    }
    return json;
}

QJsonArray listJson(const Catalog& catalog)
{
    QJsonArray list;
    for (const PluginPtr& plugin : catalog.plugins()) {
        const Description& description = plugin->description;
        QJsonArray options;
        for (const Option& option : description.options)
            options.append(optionJson(option));
        list.append(QJsonObject{{"id", description.id},
                                {"name", Notation::forJson().write(description.name)},
                                {"kind", kindId(description.kind)},
                                {"evenOddOnly", description.rules == Rules::EvenOddOnly},
                                {"options", options},
                                {"path", plugin->path}});
    }
    return list;
}

/// Twelve ends or twenty-four orders do not fit on one line of a terminal.
QStringList wrapped(const QString& text)
{
    constexpr int width = 70;
    QStringList lines{QString()};
    for (const QString& word : text.split(' ')) {
        if (lines.back().size() + word.size() > width)
            lines << "   ";
        lines.back() += (lines.back().isEmpty() ? "" : " ") + word;
    }
    return lines;
}

} // namespace

ExitStatus listCommand(Arguments& arguments)
{
    if (arguments.wantsJson()) {
        console::printJson(listJson(arguments.catalog()));
        return ExitStatus::Fine;
    }
    std::optional<Kind> kind;
    for (const PluginPtr& plugin : arguments.catalog().plugins()) {
        const Description& description = plugin->description;
        if (kind != description.kind) {
            kind = description.kind;
            console::printLine(kind == Kind::Polygon ? Arguments::tr("Polygon fills:")
                                                     : Arguments::tr("Seed fills:"));
        }
        constexpr int idWidth = 24;
        console::printLine("  " + description.id.leftJustified(idWidth) + ' '
                           + description.name.translated());
        for (const Option& option : description.options)
            console::printLines(wrapped(option.id + " = " + validValues(option)), QString(idWidth + 5, ' '));
    }
    return ExitStatus::Fine;
}

} // namespace app
