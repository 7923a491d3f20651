#include "app/cli/arguments.h"

#include "app/cli/command_table.h"
#include "app/examples/examples.h"
#include "app/language/language.h"
#include "libfill/error.h"
#include "libfill/formats/scene_file.h"
#include "libfill/formats/text_decoding.h"

#include <QRegularExpression>

namespace app {

using namespace fill;

Arguments::Arguments(const Command& command, const QStringList& words) : m_command(command)
{
    QStringList valid;
    for (const Flag& flag : flagsOf(command)) {
        m_parser.addOption({flag.names, {}, flag.valueName});
        valid << "--" + flag.names.front();
    }
    const QString called = QString("fillscope " + command.name).trimmed();
    if (!m_parser.parse(QStringList{called} + words)) {
        if (m_parser.unknownOptionNames().isEmpty())
            throw Error(m_parser.errorText());
        throw Error(tr("“%1” has no option “%2”. Its options are: %3.")
                        .arg(called, m_parser.unknownOptionNames().front(), valid.join(", ")));
    }
    if (m_parser.isSet("lang") && language::named(m_parser.value("lang")).isEmpty())
        throw Error(tr("--%1 cannot be “%2”. Its values are: %3.")
                        .arg("lang", m_parser.value("lang"), language::codes().join(", ")));
    if (wantsHelp())
        return;

    const QString usage = called + ' ' + command.usage;
    if (operands().size() < command.leastOperands)
        throw Error(tr("An argument is missing. Usage: %1").arg(usage));
    if (command.name.isEmpty() && operands().size() > 1 && !QFileInfo::exists(operands().front())
        && !findExample(operands().front())) {
        QStringList names;
        for (const Command& other : std::span(commands()).subspan(1))
            names << other.name;
        throw Error(
            tr("There is no command “%1”. The commands are: %2.").arg(operands().front(), names.join(", ")));
    }
    if (operands().size() > command.mostOperands)
        throw Error(
            tr("“%1” is one argument too many. Usage: %2").arg(operands()[command.mostOperands], usage));
    if (!command.formats.isEmpty())
        format();
    if (values("explain").size() > 1)
        throw Error(tr("--%1 can be given only once.").arg("explain"));
    checkOutput();
}

void Arguments::checkOutput() const
{
    const QString output = value("output");
    if (output == "-")
        throw Error(tr("-o needs the name of a file."));
    for (const QString& input : operands() + namedPluginFiles()) {
        if (!QFileInfo(output).isFile() || QFileInfo(output) != QFileInfo(input))
            continue;
        const bool rewritesScene =
            m_command.name == "convert" && importFile(input, importOptions()).isSceneFile;
        if (!rewritesScene)
            throw Error(tr("It is also the input, and would be lost. Choose another name.")).inFile(output);
    }
}

QString Arguments::requiredValue(const QString& flag) const
{
    if (value(flag).isEmpty())
        throw Error(tr("--%1 is missing. Usage: %2")
                        .arg(flag, "fillscope " + m_command.name + ' ' + m_command.usage));
    return value(flag);
}

QString Arguments::choice(const QString& flag, const QStringList& choices) const
{
    if (has(flag) && !choices.contains(value(flag)))
        throw Error(
            tr("--%1 cannot be “%2”. Its values are: %3.").arg(flag, value(flag), choices.join(", ")));
    return has(flag) ? value(flag) : choices.front();
}

int Arguments::integer(const QString& flag, int minimum, int maximum, int byDefault) const
{
    bool isNumber = true;
    const int number = has(flag) ? value(flag).toInt(&isNumber) : byDefault;
    if (!isNumber || number < minimum || number > maximum)
        throw Error(tr("--%1 must be a whole number from %2 to %3, not “%4”.")
                        .arg(flag)
                        .arg(minimum)
                        .arg(maximum)
                        .arg(value(flag)));
    return number;
}

std::optional<Point> Arguments::point(const QString& flag) const
{
    if (!has(flag))
        return std::nullopt;
    static const QRegularExpression pattern(R"(^\(?\s*(-?\d{1,7})\s*,\s*(-?\d{1,7})\s*\)?$)");
    const QRegularExpressionMatch match = pattern.match(value(flag));
    const Point result{match.captured(1).toInt(), match.captured(2).toInt()};
    if (!match.hasMatch() || std::max(std::abs(result.x), std::abs(result.y)) > limits::coordinate)
        throw Error(tr("--%1 must be two whole numbers within ±%L2, such as 6,5, not “%3”.")
                        .arg(flag)
                        .arg(limits::coordinate)
                        .arg(value(flag)));
    return result;
}

std::optional<QSize> Arguments::size(const QString& flag) const
{
    if (!has(flag))
        return std::nullopt;
    static const QRegularExpression pattern(R"(^(\d+)[xX×](\d+)$)");
    const QRegularExpressionMatch match = pattern.match(value(flag));
    const QSize result(match.captured(1).toInt(), match.captured(2).toInt());
    if (result.isEmpty() || std::max(result.width(), result.height()) > limits::canvasSide)
        throw Error(tr("--%1 must be a size from 1x1 to the limit of %2x%2, not “%3”.")
                        .arg(flag)
                        .arg(limits::canvasSide)
                        .arg(value(flag)));
    return result;
}

RunnerSettings Arguments::runnerSettings() const
{
    RunnerSettings settings{.inProcess = has("in-process")};
    settings.memoryMiB = integer("memory", 16, 1 << 20, settings.memoryMiB);
    if (has("timeout"))
        settings.timeoutSeconds = parseLocalNumber(value("timeout")).value_or(0);
    if (settings.timeoutSeconds <= 0)
        throw Error(tr("--timeout must be a number of seconds above 0, not “%1”.").arg(value("timeout")));
    return settings;
}

ImportOptions Arguments::importOptions() const
{
    if (has("size") && has("fit"))
        throw Error(tr("--size and --fit both set the size of the canvas. Give only one."));
    return {size("size"), size("fit"), point("seed"), value("reading")};
}

QStringList Arguments::namedPluginFiles() const
{
    QStringList files;
    for (const QString& spec : values("algorithm") + values("like")) {
        if (const QString path = Catalog::fileOf(spec); QFileInfo(path).isFile())
            files << path;
        else if (!path.isEmpty())
            throw Error(tr("There is no such file.")).inFile(path);
    }
    return files;
}

QStringList Arguments::pluginPlaces() const
{
    for (const QString& place : values("plugins")) {
        if (!QFileInfo(place).isDir() && !(QFileInfo(place).isFile() && Catalog::fileOf(place) == place))
            throw Error(tr("There is no such folder.")).inFile(place);
    }
    return values("plugins") + namedPluginFiles();
}

const Catalog& Arguments::catalog()
{
    if (!m_catalog) {
        m_catalog.emplace(pluginPlaces(), runnerSettings());
        language::useCataloguesOf(m_catalog->userPluginPaths());
        // A file that was asked for by name gives an error of its own.
        const QStringList named = namedPluginFiles();
        for (const Catalog::Problem& problem : m_catalog->problems()) {
            if (std::ranges::none_of(
                    named, [&](const QString& path) { return QFileInfo(path) == QFileInfo(problem.path); }))
                console::printNote(problem.toString());
        }
    }
    return *m_catalog;
}

ScenePtr Arguments::scene(const QString& name) const
{
    Import import = importFileOrExample(name, importOptions());
    if (import.needsFitting)
        import.notes << tr(
            "The shapes are tiny, or lie off the canvas. To scale them to one, add --fit 64x64.");
    for (const QString& note : import.notes)
        console::printNote(Error(note).inFile(name).message());
    return share(std::move(import.scene));
}

std::vector<Setup> Arguments::setups(const Scene& scene, int least, int most)
{
    QStringList specs = has("algorithm") ? values("algorithm") : scene.panes.mid(0, most);
    if (specs.isEmpty() && m_command.name == "compare") {
        for (const QString& usual : suitablePanes(scene, examples().front().scene.panes))
            specs << catalog().following(usual, scene.convention.value_or(Convention()));
    }
    if (specs.size() < least)
        throw Error(
            tr("Name at least %n algorithm(s), each with -a. “fillscope list” shows them.", nullptr, least));
    if (specs.size() > most)
        throw Error(tr("This command takes at most %n algorithm(s).", nullptr, most));
    std::vector<Setup> result;
    for (const QString& spec : specs)
        result.push_back(catalog().setup(spec));
    return result;
}

} // namespace app
