#include "app/cli/command_table.h"
#include "app/kit/kit.h"
#include "libfill/error.h"

namespace app {

namespace {

const Kit::Starter& askForStarter()
{
    const std::vector<Kit::Starter>& starters = Kit::starters();
    console::printNote(Kit::tr("In which language will you write it?"));
    for (std::size_t i = 0; i < starters.size(); ++i)
        console::printNote(QString("  %1  %2").arg(i + 1).arg(starters[i].name));
    while (true) {
        const std::optional<QString> answer = console::ask(Kit::tr("Type its number, and press Enter:"));
        if (!answer)
            throw fill::Error(Kit::tr("No plugin was created."));
        for (std::size_t i = 0; i < starters.size(); ++i) {
            if (QStringList{QString::number(i + 1), starters[i].id, starters[i].name}.contains(
                    *answer, Qt::CaseInsensitive))
                return starters[i];
        }
    }
}

const Kit::Starter& starterFor(const Arguments& arguments)
{
    QStringList ids;
    for (const Kit::Starter& starter : Kit::starters())
        ids << starter.id;
    if (arguments.has("language"))
        return Kit::starters()[ids.indexOf(arguments.choice("language", ids))];
    const QString name = arguments.operands().front();
    if (const Kit::Starter* implied = Kit::starterOfFile(name))
        return *implied;
    if (const QString suffix = QFileInfo(name).suffix(); ids.contains(suffix))
        return Kit::starters()[ids.indexOf(suffix)];
    return console::canAsk() ? askForStarter() : Kit::starters()[ids.indexOf("cpp")];
}

} // namespace

ExitStatus newPluginCommand(Arguments& arguments)
{
    const fill::Kind kind =
        arguments.choice("kind", {"polygon", "seed"}) == "seed" ? fill::Kind::Seed : fill::Kind::Polygon;
    const Kit::Project project =
        Kit::create(arguments.operands().front(), starterFor(arguments), kind, arguments.catalog().ids());
    console::printLine(project.nextSteps);
    const QString shown = QDir::toNativeSeparators(project.plugin);
    const QString quoted = shown.contains(' ') ? '"' + shown + '"' : shown;
    console::printLine('\n' + Kit::tr("Then watch it run, and grade it:") + '\n');
    console::printLines(QFileInfo(project.plugin).isDir()
                            ? QStringList{"fillscope --plugins .", "fillscope grade ."}
                            : QStringList{"fillscope " + quoted, "fillscope grade " + quoted},
                        "    ");
    return ExitStatus::Fine;
}

} // namespace app
