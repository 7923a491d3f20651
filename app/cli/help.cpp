#include "app/cli/help.h"

#include "app/cli/command_table.h"
#include "app/examples/examples.h"
#include "app/figure/text_lines.h"

namespace app {

namespace {

struct Help {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

constexpr int helpWidth = 80;

void printParagraph(const QString& text)
{
    console::printLines(wrapWords(text, {}, {}, helpWidth));
}

void printEntry(const QString& term, const QString& text)
{
    constexpr int indent = 24;
    console::printLines(
        wrapWords(text, ("  " + term + ' ').leftJustified(indent), QString(indent, ' '), helpWidth));
}

} // namespace

void printHelp(const Command& command)
{
    console::printLine(
        Help::tr("Usage: %1").arg(QString("fillscope %1 %2").arg(command.name, command.usage).simplified()));
    printParagraph(command.summary.translated());
    if (command.name.isEmpty()) {
        console::printLine('\n' + Help::tr("Commands:"));
        for (const Command& other : std::span(commands()).subspan(1))
            printEntry(other.name, other.summary.translated());
    }

    console::printLine('\n' + Help::tr("Options:"));
    for (const Flag& flag : flagsOf(command)) {
        const QString shortName = flag.names.size() > 1 ? '-' + flag.names[1] + ", " : QString();
        printEntry(shortName + "--" + flag.names.front() + ' ' + flag.valueName,
                   flag.help.translated().replace("%1", command.formats.join(", ")));
    }

    if (command.drawsFigures) {
        console::printLine();
        printParagraph(Help::tr("OUT is a figure: .png, .svg, .pdf or .tex (TikZ)."));
    }
    if (command.usage.contains("FILE")) {
        QStringList ids;
        for (const Example& example : examples())
            ids << example.id;
        console::printLine();
        printParagraph(
            Help::tr("FILE is a scene, a list of vertices, a shape, a picture, or one of these examples: %1.")
                .arg(ids.join(", ")));
    }
    console::printLine();
    printParagraph(Help::tr("Exit status: 0 fine, 1 results differ or a grade is below full marks, 2 bad "
                            "usage or input, 3 a plugin failed."));
}

} // namespace app
