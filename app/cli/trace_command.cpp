#include "app/cli/command_table.h"
#include "app/cli/run_output.h"
#include "app/figure/captions.h"
#include "app/figure/export.h"
#include "app/figure/text_table.h"
#include "libfill/canvas/color_name.h"

namespace app {

using namespace fill;

namespace {

struct TraceWords {
    Q_DECLARE_TR_FUNCTIONS(TraceWords)
};

constexpr int shownOfStack = 8;

bool isStackOrQueue(const RecordedTable& table)
{
    return table.layout == TableLayout::Stack || table.layout == TableLayout::Queue;
}

/// The newest rows alone, as a stack of a million cannot be printed at each of its steps.
std::vector<RecordedTable::Row> rowsToPrint(const RecordedTable& table, int step)
{
    return isStackOrQueue(table) ? table.lastRows(step, shownOfStack) : table.rows(step);
}

void printTable(const Recording& recording, const RecordedTable& table, int step, const Notation& notation)
{
    const QString indent(8, ' ');
    const QString title = notation.write(table.title);
    const int count = table.rowCount(step);
    if (isStackOrQueue(table)) {
        QStringList items(count > shownOfStack ? 1 : 0, "…");
        for (const RecordedTable::Row& row : rowsToPrint(table, step)) {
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
    console::printLines(TextTable::of(recording, table, step, notation, INT32_MAX).lines(), indent);
}

/// A program's sentences say what changed, and its tables at every line would bury them.
bool isToldBySentences(const Run& run, const RecordedTable& table, int step)
{
    return run.program()
           && (table.id == variablesTable || table.id == callsTable
               || std::ranges::none_of(table.rows(step),
                                       [](const auto& row) { return row.highlighted != 0; }));
}

/// The lines of the pseudocode that a step marks, counting from 1.
std::vector<int> linesOf(const Step& step, const std::vector<CodeLine>& pseudocode)
{
    std::vector<int> lines;
    for (int i = 0; i < std::ssize(pseudocode); ++i) {
        if (step.line != 0 && pseudocode[i].id == step.line)
            lines.push_back(i + 1);
    }
    return lines;
}

void printText(const Run& run, const Notation& notation)
{
    console::printLine(Captions::title(run.setup));
    const std::vector<CodeLine> pseudocode = run.setup.pseudocode();
    for (std::size_t i = 0; i < pseudocode.size(); ++i)
        console::printLine(QString("%1  ").arg(i + 1, 4) + QString(4 * pseudocode[i].indent, ' ')
                           + pseudocode[i].text.translated());

    const Recording& recording = run.recording;
    for (int number = 1; number <= recording.stepCount(); ++number) {
        const RowVisit visit = recording.visitAt(number);
        if (number == 1 || visit.firstStep == number)
            console::printLine(visit.row ? '\n' + TraceWords::tr("Row %1").arg(*visit.row) : QString());
        const std::vector<int> lines = linesOf(recording.step(number), pseudocode);
        const QString where = (lines.size() == 1 ? TraceWords::tr("line %1") : TraceWords::tr("lines %1"))
                                  .arg(notation.write(listOf(lines)));
        console::printLine(QString("%1. ").arg(number, 5) + run.sentenceAt(number, notation)
                           + (lines.empty() || run.program() ? QString() : " [" + where + ']'));
        for (const RecordedTable& table : recording.tables()) {
            if (table.changesAt(number) && !isToldBySentences(run, table, number))
                printTable(recording, table, number, notation);
        }
    }
    console::printLine();
    if (!run.failure)
        console::printLine(run.sentenceAt(run.endPosition(), notation));
    console::printLine(Captions::costs(run).join(" · "));
}

QJsonObject stepJson(const Run& run, int number, const std::vector<CodeLine>& pseudocode)
{
    const Recording& recording = run.recording;
    const Names& names = run.scene->names;
    const Step step = recording.step(number);
    QJsonArray lines;
    for (const int line : linesOf(step, pseudocode))
        lines.append(line);
    QJsonObject json{{"step", number},
                     {"lines", lines},
                     {"text", step.sentence.toString(Notation::forJson().with(names))}};
    if (const std::optional<int> row = recording.visitAt(number).row)
        json["row"] = *row;

    QJsonArray paints;
    for (const Paint& paint : step.paints)
        paints.append(QJsonArray{paint.y, paint.first, paint.last});
    json["paints"] = paints;

    QJsonObject tables;
    for (const RecordedTable& table : recording.tables()) {
        if (!table.changesAt(number))
            continue;
        QJsonArray rows;
        QJsonArray marked;
        for (const RecordedTable::Row& row : rowsToPrint(table, number)) {
            QJsonObject cells;
            const std::vector<Value> values = recording.cells(row);
            for (std::size_t i = 0; i < std::min(values.size(), table.columns.size()); ++i)
                cells[table.columns[i].id] = valueJson(values[i], names);
            if (row.highlighted)
                marked.append(rows.size());
            rows.append(cells);
        }
        tables[table.id] = QJsonObject{{"count", table.rowCount(number)}, {"rows", rows}, {"marked", marked}};
    }
    json["tables"] = tables;
    return json;
}

void printTraceJson(const Run& run)
{
    QJsonObject json = summaryJson(run);
    QJsonArray pseudocode;
    const std::vector<CodeLine> code = run.setup.pseudocode();
    for (const CodeLine& line : code)
        pseudocode.append(QJsonObject{{"line", pseudocode.size() + 1},
                                      {"indent", line.indent},
                                      {"text", Notation::forJson().write(line.text)}});
    json["pseudocode"] = pseudocode;
    json["cut"] = run.recording.isCut();
    printJsonWithArray(json, "steps", [&](const ItemSink& add) {
        for (int number = 1; number <= run.recording.stepCount(); ++number)
            add(console::compactJson(stepJson(run, number, code)));
    });
}

} // namespace

ExitStatus traceCommand(Arguments& arguments)
{
    const QString output =
        arguments.has("step") ? arguments.requiredValue("output") : arguments.value("output");
    const bool asSlides =
        !output.isEmpty() && Export::formatOf(output) == Export::Format::Pdf && !arguments.has("step");
    const ScenePtr scene = arguments.scene(arguments.operands().front());
    const RunPtr run =
        Runner(arguments.runnerSettings()).run(scene, arguments.setups(*scene, 1, 1).front(), Tracing::On);
    const auto fractions =
        arguments.has("decimals") ? Notation::Fractions::Decimal : Notation::Fractions::Exact;

    if (asSlides)
        Export::save(figureOfSlides(run, fractions), output);
    else if (!output.isEmpty())
        Export::save(figureOfMoment(run, arguments.integer("step", 0, run->endPosition(), run->endPosition()),
                                    fractions),
                     output);

    if (arguments.wantsJson())
        printTraceJson(*run);
    else if (output.isEmpty())
        printText(*run, Notation{fractions}.with(scene->names));
    return reportRun(*run) ? ExitStatus::PluginFailed : ExitStatus::Fine;
}

} // namespace app
