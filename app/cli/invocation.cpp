#include "app/cli/invocation.h"

#include "app/cli/command_table.h"
#include "app/language/language.h"

#include <QFileInfo>

namespace app {

namespace {

void addFlags(QCommandLineParser& parser, const std::vector<Flag>& flags)
{
    for (const Flag& flag : flags)
        parser.addOption({flag.names, {}, flag.valueName});
}

/// Removes the command's name from the words. Only --lang, --help and --plugins may come before it.
const Command& takeCommand(QStringList& words)
{
    QCommandLineParser parser;
    addFlags(parser, flagsOf({.flags = {"plugins"}}));
    parser.setOptionsAfterPositionalArgumentsMode(QCommandLineParser::ParseAsPositionalArguments);
    const bool mayBeCommand = parser.parse(QStringList{"fillscope"} + words);
    const qsizetype at = words.size() - parser.positionalArguments().size();
    const Command* const command = findCommand(words.value(at));
    if (!mayBeCommand || words.value(at - 1) == "--" || !command || command->name.isEmpty())
        return commands().front();
    words.removeAt(at);
    return *command;
}

} // namespace

Invocation Invocation::of(QStringList words)
{
    if (words.value(0) == "help" && !QFileInfo::exists("help"))
        words[0] = "--help";
    const Command& command = takeCommand(words);
    QCommandLineParser parser;
    addFlags(parser, allFlags());
    parser.parse(QStringList{"fillscope"} + words);
    return {.command = command,
            .words = words,
            .language = language::named(parser.value("lang")),
            .opensWindow = !command.run && !parser.isSet("help") && !parser.isSet("version"),
            .writesFile = parser.isSet("output")};
}

} // namespace app
