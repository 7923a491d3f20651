#include "app/web/page_data.h"

#include "app/figure/captions.h"
#include "app/figure/legend_entry.h"
#include "libfill/canvas/color_name.h"
#include "libfill/comparison/account.h"
#include "libfill/comparison/verdict.h"
#include "libfill/error.h"

#include <QJsonDocument>
#include <set>

namespace app {

using namespace fill;

namespace {

constexpr std::size_t mostSpans = 40'000;
constexpr int mostVertices = 5'000;
/// Of a table's rows, and of the edges and pixels that a step marks.
constexpr int mostListed = 300;

QJsonArray endsOf(const Edge& edge)
{
    return {edge.from.x, edge.from.y, edge.to.x, edge.to.y};
}

Painting startOf(const Run& run)
{
    const QSize size = run.scene->size;
    if (!run.start->hasImage())
        return run.start->ink();
    return Painting::ofRows(size, [&](int y, Color* pixels, std::uint64_t* painted) {
        for (int x = 0; x < size.width(); ++x)
            ColorRun::of(x, x, run.start->colorAt({x, y})).paintOn(pixels, painted);
        return true;
    });
}

void addUnlessEmpty(QJsonObject& object, const char* key, const QJsonArray& array)
{
    if (!array.isEmpty())
        object[key] = array;
}

} // namespace

int PageData::numberOf(const QString& text)
{
    if (!m_numbers.contains(text)) {
        m_numbers[text] = static_cast<int>(m_texts.size());
        m_texts.append(text);
        m_bytes += text.toUtf8().size() + 3;
    }
    return m_numbers[text];
}

QJsonObject PageData::ofScene(const Scene& scene) const
{
    if (scene.vertexCount() > mostVertices)
        throw Error(tr("The scene is too detailed for a web page. Use a smaller one, or export slides."));
    QJsonArray rings;
    for (const Polygon& polygon : scene.polygons) {
        for (const std::vector<Edge>& ring : polygon.edgesByRing()) {
            QJsonArray vertices;
            for (const Edge& edge : ring)
                vertices.append(QJsonArray{edge.from.x, edge.from.y, scene.names.of(edge.fromVertex)});
            rings.append(vertices);
        }
    }
    return {{"width", scene.size.width()},        {"height", scene.size.height()},
            {"yUp", scene.yAxis == YAxis::Up},    {"background", colorName(scene.background)},
            {"isPicture", !scene.image.isNull()}, {"rings", rings}};
}

QJsonArray PageData::spansOf(const Painting& painting)
{
    if (painting.runCount() > mostSpans)
        throw Error(tr("The scene is too detailed for a web page. Use a smaller one, or export slides."));
    QJsonArray spans;
    for (int y = 0; y < painting.size().height(); ++y) {
        for (const ColorRun run : painting.row(y))
            spans.append(QJsonArray{y, run.first, run.last, numberOf(colorName(run.color))});
    }
    return spans;
}

QJsonObject PageData::ofRun(const Lesson& lesson, const QString& mark)
{
    const Run& run = *lesson.run();
    QJsonArray code;
    for (const CodeLine& line : lesson.code())
        code.append(QString(2 * qsizetype{line.indent}, ' ') + line.text.translated());
    QJsonArray tables;
    for (const RecordedTable& table : run.recording.tables()) {
        QJsonArray header;
        for (const Column& column : table.columns)
            header.append(m_notation.write(column.title));
        tables.append(QJsonObject{{"title", m_notation.write(table.title)},
                                  {"header", header},
                                  {"isStack", table.layout == TableLayout::Stack},
                                  {"waits", table.isStackOrQueue()},
                                  {"hidesEmpty", run.program() != nullptr}});
    }
    const std::vector<LegendEntry> waiting = legendOfWaiting(run);
    QJsonObject json{
        {"mark", mark},
        {"name", Captions::shortName(run.setup.description().name.translated())},
        {"options", Captions::changedOptions(run.setup).join(" · ")},
        {"code", code},
        {"tables", tables},
        {"start", spansOf(startOf(run))},
        {"result", spansOf(run.painting)},
        {"count", Captions::pixels(run.painting.pixelCount())},
        {"beginning", lesson.sentenceAt(0, m_notation)},
        {"ending", (QStringList{lesson.sentenceAt(lesson.end(), m_notation)} + run.remarks()).join(' ')},
        {"printed", run.output.left(4000)},
        {"waiting", waiting.empty() ? QString() : waiting.front().text}};
    if (run.kind() == Kind::Seed)
        json["seed"] = QJsonArray{run.seed.x, run.seed.y};
    if (const std::optional<KeyMoment> leak = KeyMoments::leakOf(run, {}); leak && leak->slip)
        json["leak"] = QJsonArray{leak->position, (leak->slip->from.x + leak->slip->to.x) / 2.0,
                                  (leak->slip->from.y + leak->slip->to.y) / 2.0};
    return json;
}

/// How many rows go from the front, how many of the rest stay, and the rows that follow those.
QJsonArray PageData::changeOf(const Recording& recording, const RecordedTable& table, int step)
{
    const auto rowsAt = [&table](int position) {
        std::vector<RecordedTable::Row> rows = table.rows(position);
        rows.resize(table.isStackOrQueue() ? rows.size() : std::min<std::size_t>(rows.size(), mostListed));
        return rows;
    };
    const std::vector<RecordedTable::Row> before = rowsAt(step - 1);
    const std::vector<RecordedTable::Row> after = rowsAt(step);
    const auto isSame = [](const RecordedTable::Row& a, const RecordedTable::Row& b) {
        return a.offset == b.offset;
    };
    const auto front = std::ranges::find_if(
        before, [&](const auto& row) { return !after.empty() && isSame(row, after.front()); });
    const auto firstNew = std::mismatch(after.begin(), after.end(), front, before.end(), isSame).first;

    QJsonArray change{qint64{front - before.begin()}, qint64{firstNew - after.begin()}};
    for (const RecordedTable::Row& row : std::span(firstNew, after.end())) {
        QJsonArray cells;
        std::vector<Value> values = recording.cells(row);
        values.resize(table.columns.size());
        for (const Value& value : values)
            cells.append(numberOf(m_notation.write(value).left(200)));
        QJsonObject json{{"cells", cells}};
        if (row.highlighted)
            json["marked"] = true;
        if (table.isStackOrQueue() && row.pixel.x >= 0)
            json["pixel"] = QJsonArray{row.pixel.x, row.pixel.y};
        change.append(json);
    }
    return change;
}

QJsonObject PageData::ofStep(const Lesson& lesson, int number)
{
    const Run& run = *lesson.run();
    const Recording& recording = run.recording;
    const Step step = recording.step(number);
    QJsonObject json{{"text", numberOf(lesson.sentenceAt(number, m_notation).left(600))},
                     {"place", numberOf(lesson.placeAt(number, m_notation))},
                     {"painted", recording.paintedAt(number)}};
    if (const std::optional<int> row = lesson.rowAt(number))
        json["row"] = *row;

    QJsonArray lines;
    for (const int line : lesson.linesAt(number))
        lines.append(line);
    std::set<int> rows;
    for (const Paint& paint : step.paints)
        rows.insert(paint.y);
    QJsonArray writes;
    for (const int y : rows) {
        for (const Write& write : recording.writes(y, number).subspan(recording.writes(y, number - 1).size()))
            writes.append(
                QJsonArray{y, write.run.first, write.run.last, numberOf(colorName(write.run.color))});
    }
    QJsonArray active;
    for (const auto& [edge, x] : recording.activeEdges(number)) {
        if (active.size() < mostListed)
            active.append(x ? endsOf(edge) + *x : endsOf(edge));
    }
    QJsonArray edges;
    for (const Edge& edge :
         std::span(step.markedEdges).first(std::min<std::size_t>(step.markedEdges.size(), mostListed)))
        edges.append(endsOf(edge));
    QJsonArray pixels;
    for (const Point pixel :
         std::span(step.markedPixels).first(std::min<std::size_t>(step.markedPixels.size(), mostListed)))
        pixels.append(QJsonArray{pixel.x, pixel.y});
    QJsonArray changes;
    for (int i = 0; i < std::ssize(recording.tables()); ++i) {
        if (const RecordedTable& table = recording.tables()[i]; table.changesAt(number)) {
            QJsonArray change = changeOf(recording, table, number);
            change.prepend(i);
            changes.append(change);
        }
    }
    for (const auto& [key, array] : {std::pair{"lines", lines},
                                     {"writes", writes},
                                     {"active", active},
                                     {"edges", edges},
                                     {"pixels", pixels},
                                     {"changes", changes}})
        addUnlessEmpty(json, key, array);
    m_bytes += QJsonDocument(json).toJson(QJsonDocument::Compact).size();
    return json;
}

QJsonArray PageData::reasonsFor(std::span<const RunPtr> runs, Point pixel, const QStringList& marks)
{
    const Verdict verdict = Verdict::of(runs, pixel, marks);
    QJsonArray reasons{numberOf(verdict.placeText(m_notation)), numberOf(verdict.findingText(m_notation))};
    for (const RunPtr& run : runs)
        reasons.append(numberOf(Account::of(*run, pixel).toString(m_notation)));
    m_bytes += 30;
    return reasons;
}

} // namespace app
