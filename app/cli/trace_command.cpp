#include "app/cli/command_table.h"
#include "app/cli/run_output.h"
#include "app/examples/examples.h"
#include "app/figure/captions.h"
#include "app/figure/export.h"
#include "app/figure/text_table.h"
#include "app/web/lesson_page.h"
#include "libfill/canvas/color_name.h"
#include "libfill/error.h"
#include "libfill/formats/whole_file.h"

namespace app {

using namespace fill;

namespace {

struct TraceWords {
    Q_DECLARE_TR_FUNCTIONS(TraceWords)
};

void printTable(const Recording& recording, const RecordedTable& table, int step, const Notation& notation)
{
    const QString indent(8, ' ');
    const QString title = notation.write(table.title);
    const int count = table.rowCount(step);
    if (table.isStackOrQueue()) {
        const std::vector<RecordedTable::Row> rows = rowsToList(table, step);
        QStringList items(count > std::ssize(rows) ? 1 : 0, "…");
        for (const RecordedTable::Row& row : rows) {
            QStringList cells;
            for (const Value& value : recording.cells(row))
                cells << notation.write(value);
            items << cells.join("–");
        }
        return console::printLine(
            indent + QString("%1 [%2]: %3").arg(title, QString::number(count), items.join(' ')));
    }
    // Buckets are printed once, when they are all filled.
    if (table.layout == TableLayout::Buckets
        && (count < table.rowCount(step - 1) || table.rowCount(step + 1) > count))
        return;
    if (count == 0)
        return console::printLine(indent + TraceWords::tr("%1 is empty.").arg(title));
    console::printLine(indent + title);
    console::printLines(TextTable::of(recording, table, step, notation).lines(), indent);
}

/// A program's sentences say what changed, and its tables at every line would bury them.
bool isToldBySentences(const Run& run, const RecordedTable& table, int step)
{
    return run.program()
           && (table.id == variablesTable || table.id == callsTable
               || std::ranges::none_of(table.rows(step),
                                       [](const auto& row) { return row.highlighted != 0; }));
}

void printText(const Lesson& lesson, const Notation& notation)
{
    const Run& run = *lesson.run();
    console::printLine(Captions::title(run.setup));
    const std::vector<CodeLine>& pseudocode = lesson.code();
    for (std::size_t i = 0; i < pseudocode.size(); ++i)
        console::printLine(QString("%1  ").arg(i + 1, 4) + QString(4 * pseudocode[i].indent, ' ')
                           + pseudocode[i].text.translated());

    const Recording& recording = run.recording;
    for (int number = 1; number <= recording.stepCount(); ++number) {
        const RowVisit visit = recording.visitAt(number);
        if (number == 1 || visit.firstStep == number)
            console::printLine(visit.row ? '\n' + TraceWords::tr("Row %1").arg(*visit.row) : QString());
        const std::vector<int> lines = lesson.linesAt(number);
        const QString where = (lines.size() == 1 ? TraceWords::tr("line %1") : TraceWords::tr("lines %1"))
                                  .arg(notation.write(listOf(lines)));
        console::printLine(QString("%1. ").arg(number, 5) + lesson.sentenceAt(number, notation)
                           + (lines.empty() || run.program() ? QString() : " [" + where + ']'));
        for (const RecordedTable& table : recording.tables()) {
            if (table.changesAt(number) && !isToldBySentences(run, table, number))
                printTable(recording, table, number, notation);
        }
    }
    console::printLine();
    if (!run.failure)
        console::printLine(lesson.sentenceAt(lesson.end(), notation));
    console::printLine(Captions::costs(run).join(" · "));
}

QString titleOf(const QString& fileOrExample)
{
    const Example* const example = QFileInfo(fileOrExample).isFile() ? nullptr : findExample(fileOrExample);
    return example ? example->title.translated() : QFileInfo(fileOrExample).completeBaseName();
}

void printTraceJson(const Lesson& lesson, TablesAs form)
{
    QJsonObject json = summaryJson(*lesson.run());
    json["pseudocode"] = codeJson(lesson);
    json["cut"] = lesson.run()->recording.isCut();
    json["keyMoments"] = keyMomentsJson(lesson);
    printJsonWithArray(json, "steps", [&](const ItemSink& add) {
        for (int number = 1; number <= lesson.stepCount(); ++number)
            add(console::compactJson(stepJson(lesson, number, form)));
    });
}

} // namespace

ExitStatus traceCommand(Arguments& arguments)
{
    const QString output =
        arguments.has("step") ? arguments.requiredValue("output") : arguments.value("output");
    const bool asPage = LessonPage::isNamedBy(output);
    if (asPage && arguments.has("step"))
        throw Error(TraceWords::tr("A web page has all the steps. Leave out --step."));
    const bool wantsChanges = arguments.choice("tables", {"whole", "changes"}) == "changes";
    if (wantsChanges && !arguments.wantsJson())
        throw Error(TraceWords::tr("--tables changes needs --format json."));
    const bool asSlides = !output.isEmpty() && !asPage && Export::formatOf(output) == Export::Format::Pdf
                          && !arguments.has("step");
    const ScenePtr scene = arguments.scene(arguments.operands().front());
    std::vector<RunPtr> runs;
    for (const Setup& setup : arguments.setups(*scene, 1, asPage ? 2 : 1))
        runs.push_back(Runner(arguments.runnerSettings()).run(scene, setup, Tracing::On));

    const Lesson lesson(runs.front());
    const auto fractions =
        arguments.has("decimals") ? Notation::Fractions::Decimal : Notation::Fractions::Exact;
    if (asPage) {
        const LessonPage page(runs, titleOf(arguments.operands().front()), fractions);
        writeWholeFile(output, page.html());
        std::ranges::for_each(page.notes(), console::printNote);
    } else if (asSlides) {
        Export::save(figureOfSlides(lesson, fractions), output);
    } else if (!output.isEmpty()) {
        Export::save(
            figureOfMoment(lesson, arguments.integer("step", 0, lesson.end(), lesson.end()), fractions),
            output);
    }

    if (arguments.wantsJson())
        printTraceJson(lesson, wantsChanges ? TablesAs::Changes : TablesAs::Whole);
    else if (output.isEmpty())
        printText(lesson, Notation{fractions}.with(scene->names));
    bool anyFailed = false;
    for (const RunPtr& run : runs)
        anyFailed |= reportRun(*run);
    return anyFailed ? ExitStatus::PluginFailed : ExitStatus::Fine;
}

} // namespace app
