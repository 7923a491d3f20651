#include "app/cli/command_table.h"

#include "app/grading/reports.h"

namespace app {

namespace {

class CommandTable {
    FILL_DECLARE_TR(CommandTable)

public:
    static std::vector<Flag> flags()
    {
        return {
            {{"algorithm", "a"},
             "ALG",
             tr("An algorithm: its id or a plugin's file, such as my_fill.py, and then any :option=value,… "
                "Without it, the scene's panes are used.")},
            {{"output", "o"}, "OUT", tr("The file to write.")},
            {{"raw"},
             {},
             tr("Writes the PNG with one pixel for each pixel of the canvas, and nothing else. A PPM is "
                "always written so.")},
            {{"explain"}, "X,Y", tr("Says why each algorithm treats this pixel as it does.")},
            {{"step"}, "N", tr("Makes the figure of this step alone.")},
            {{"decimals"}, {}, tr("Writes decimals instead of exact fractions.")},
            {{"runs"}, "N", tr("How many times to run each algorithm.")},
            {{"kind"}, "KIND", tr("polygon (the default) or seed.")},
            {{"language"},
             "NAME",
             tr("python, javascript, java or cpp. Without it, a terminal asks, and a script gets cpp.")},
            {{"like"},
             "ALG",
             tr("Asks for this algorithm's exact pixels. Without it, any boundary convention passes.")},
            {{"boundary-weight"},
             "POINTS",
             tr("With --like, how many of the 100 points depend on the boundary. The rest are for the inside "
                "and the outside.")},
            {{"skip"},
             "GROUP,…",
             tr("Leaves out groups of scenes that the course never taught, such as holes.")},
            {{"file"},
             "NAME",
             tr("The file that the assignment asks for, to prefer where a student handed in several.")},
            {{"worksheet"},
             "CSV",
             tr("Fills in a copy of this grading worksheet from Moodle, and writes a zip of feedback files "
                "beside it.")},
            {{"column"},
             "ROLE=HEADER",
             tr("Names a column of the worksheet: identifier, grade, maximum or comments.")},
            {{"scenes"}, "PATH", tr("Also grades on this scene, or on the scenes in this folder.")},
            {{"save"}, "DIR", tr("Where failing scenes are saved. The default is fillscope-failures.")},
            {{"difficulty"}, "LEVEL", tr("easy, medium (the default) or hard.")},
            {{"variants"}, "N", tr("How many different sheets to make.")},
            {{"random-seed"}, "N", tr("Chooses the random scenes. The same number gives the same ones.")},
            {{"format"}, "FORMAT", tr("How to print the result: %1.")},
            {{"tables"},
             "FORM",
             tr("In JSON, gives each table whole (the default) or only its changes: whole or changes.")},
            {{"size"}, "WxH", tr("Sets the size of the canvas.")},
            {{"fit"}, "WxH", tr("Sets the size of the canvas, and scales the shapes to it.")},
            {{"reading"}, "NAME", tr("Chooses one, if the file can be read in more than one way.")},
            {{"seed"}, "X,Y", tr("Where seed fills start.")},
            {{"plugins"},
             "DIR",
             tr("Also loads the plugins in this folder. It may be given more than once.")},
            {{"timeout"}, "SECONDS", tr("Stops a run after this time. The default is 10, or 1 in grading.")},
            {{"memory"},
             "MIB",
             tr("Stops a run that uses more memory than this. The default is 2048, or 512 in grading.")},
            {{"in-process"}, {}, tr("Runs plugins inside this program, with no limits, for a debugger.")},
            {{"lang"}, "LANG", tr("The language: en, pt_BR, pt_PT or es.")},
            {{"help", "h"}, {}, tr("Shows this help.")},
            {{"version"}, {}, tr("Shows the version.")},
        };
    }

    static std::vector<Command> commands()
    {
        const QStringList reading{"size", "fit", "reading", "seed"};
        const QStringList loading{"plugins", "timeout", "memory", "in-process"};
        const QStringList running = reading + loading + QStringList{"algorithm", "format"};
        const QStringList formats{"text", "json"};
        constexpr bool drawsFigures = true;
        return {
            {"", "[FILE]", tr("Opens the window, on a scene or on a plugin in Python or JavaScript."), 0, 1,
             reading + loading + QStringList{"algorithm", "version"}},
            {"list", "", tr("Lists the algorithms and their options."), 0, 0, loading + QStringList{"format"},
             formats, listCommand},
            {"fill", "FILE -a ALG [-o OUT]", tr("Fills a scene, and draws a small result as text."), 1, 1,
             running + QStringList{"output", "raw"}, formats, fillCommand, drawsFigures},
            {"compare", "FILE -a ALG -a ALG… [-o OUT]",
             tr("Counts the pixels on which algorithms differ, and says where they lie."), 1, 1,
             running + QStringList{"output", "explain"}, formats, compareCommand, drawsFigures},
            {"identify", "FILE | [FILE] -a ALG",
             tr("Lists the algorithms and options that paint the pixels drawn in FILE, or those that ALG "
                "paints."),
             0, 1, running + QStringList{"output"}, formats, identifyCommand},
            {"trace", "FILE -a ALG [-o OUT]",
             tr("Prints the steps and tables of a run, or writes them as slides or as a web page."), 1, 1,
             running + QStringList{"output", "step", "decimals", "tables"}, formats, traceCommand,
             drawsFigures},
            {"bench", "FILE -a ALG…", tr("Times the fill alone, with tracing off."), 1, 1,
             running + QStringList{"runs"}, formats, benchCommand},
            {"convert",
             "FILE -o OUT",
             tr("Writes any readable file as a scene."),
             1,
             1,
             reading + QStringList{"output"},
             {},
             convertCommand},
            {"new-plugin",
             "NAME.py | NAME.js | DIR",
             tr("Starts a plugin in Python, JavaScript, Java or C++. Its id comes from its name."),
             1,
             1,
             {"kind", "language", "plugins"},
             {},
             newPluginCommand},
            {"grade",
             "SUBMISSION… [--like ALG]",
             tr("Grades plugins, project folders, a class folder, or the zip of an assignment in Moodle."),
             1,
             anyNumber,
             {"like", "boundary-weight", "skip", "file", "worksheet", "column", "scenes", "save",
              "random-seed", "format", "output", "plugins", "timeout", "memory"},
             Reports::formats(),
             gradeCommand},
            {"worksheet",
             "[FILE] -o OUT.pdf",
             tr("Writes exercises to print, and their key as OUT-key.pdf."),
             0,
             1,
             reading + loading + QStringList{"algorithm", "output", "difficulty", "variants", "random-seed"},
             {},
             worksheetCommand},
        };
    }
};

} // namespace

const std::vector<Command>& commands()
{
    static const std::vector<Command> all = CommandTable::commands();
    return all;
}

const Command* findCommand(const QString& name)
{
    const auto found = std::ranges::find(commands(), name, &Command::name);
    return found == commands().end() ? nullptr : &*found;
}

std::vector<Flag> allFlags()
{
    return CommandTable::flags();
}

std::vector<Flag> flagsOf(const Command& command)
{
    const QStringList taken = command.flags + QStringList{"lang", "help"};
    std::vector<Flag> flags = allFlags();
    std::erase_if(flags, [&taken](const Flag& flag) { return !taken.contains(flag.names.front()); });
    return flags;
}

} // namespace app
