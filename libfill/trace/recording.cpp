#include "libfill/trace/recording.h"

#include <cmath>

namespace fill {

void Recording::inferRows()
{
    if (hasRows())
        return;
    std::vector<RowVisit> visits{RowVisit()};
    for (int number = 1; number <= stepCount(); ++number) {
        LogReader reader = readerAt(m_steps[number - 1].offset);
        if (reader.record() != Record::Paint)
            return;
        const int y = reader.paint().y;
        if (y == visits.back().row)
            continue;
        const bool turnsBack =
            visits.size() > 2 && (y > visits.back().row) != (visits[2].row > visits[1].row);
        if (turnsBack)
            return;
        visits.push_back({number, -1, y});
    }
    if (visits.size() > 2)
        m_visits = std::move(visits);
}

Step Recording::step(int number) const
{
    const std::uint32_t last = m_steps.at(number - 1).offset;
    Step result;
    auto event =
        number == 1 ? m_events.begin() : std::ranges::upper_bound(m_events, m_steps[number - 2].offset);
    for (; event != m_events.end() && *event <= last; ++event) {
        LogReader reader = readerAt(*event);
        const Record record = reader.record();
        if (record == Record::Paint)
            result.paints.push_back(reader.paint());
        else if (record == Record::MarkEdge)
            result.markedEdges.push_back(reader.edge());
        else
            result.markedPixels.push_back(reader.point());
    }

    LogReader reader = readerAt(last);
    if (reader.record() == Record::Step) {
        result.isNarrated = true;
        result.line = reader.integer();
        result.sentence = reader.sentence();
        return result;
    }
    const auto [y, first, end] = reader.paint();
    const bool onCanvas = y >= 0 && y < m_canvas.height() && end >= 0 && first < m_canvas.width();
    if (first == end) {
        result.markedPixels.push_back({first, y});
        result.sentence = {onCanvas ? tr("%1 is painted.") : tr("%1 is written, but it is off the canvas."),
                           {Point{first, y}}};
    } else {
        result.sentence = {onCanvas ? tr("Row %1 is painted from %2 to %3.")
                                    : tr("Row %1 is written from %2 to %3, but that is off the canvas."),
                           {y, first, end}};
    }
    return result;
}

RowVisit Recording::visitAt(int position) const
{
    return *std::prev(std::ranges::upper_bound(m_visits, std::max(position, 0), {}, &RowVisit::firstStep));
}

int Recording::lastStepOf(const RowVisit& visit) const
{
    const auto next = std::ranges::upper_bound(m_visits, visit.firstStep, {}, &RowVisit::firstStep);
    return next == m_visits.end() ? stepCount() : next->firstStep - 1;
}

bool Recording::hasRows() const
{
    return std::ranges::any_of(m_visits, [](const RowVisit& visit) { return visit.row.has_value(); });
}

std::vector<ActiveEdge> Recording::activeEdges(int position) const
{
    std::vector<ActiveEdge> result;
    for (const RecordedTable::Row& row : m_tables[activeEdgesTable].rows(position)) {
        const std::vector<Value> values = cells(row);
        const Edge* edge = values.empty() ? nullptr : values.front().as<Edge>();
        if (!edge)
            continue;
        const double* x = values.back().as<double>();
        result.push_back({*edge, x && std::isfinite(*x) ? std::optional(*x) : std::nullopt});
    }
    return result;
}

const RecordedTable* Recording::table(const QString& id) const
{
    const auto all = tables();
    const auto found = std::ranges::find(all, id, &RecordedTable::id);
    return found == all.end() ? nullptr : &*found;
}

std::vector<Value> Recording::cells(const RecordedTable::Row& row) const
{
    std::vector<Value> values;
    readerAt(row.offset).values(values);
    return values;
}

std::span<const Write> Recording::writes(int y, int position) const
{
    if (y < 0 || y >= std::ssize(m_writes))
        return {};
    const std::vector<Write>& row = m_writes[y];
    return {row.begin(), std::ranges::upper_bound(row, position, {}, &Write::step)};
}

Painting Recording::paintingAt(int position) const
{
    return Painting::ofRows(m_canvas, [&](int y, Color* pixels, std::uint64_t* painted) {
        const std::span<const Write> rowWrites = writes(y, position);
        for (const Write& write : rowWrites)
            write.run.paintOn(pixels, painted);
        return !rowWrites.empty();
    });
}

int Recording::positionWithPainted(std::int64_t count) const
{
    if (count <= 0)
        return 0;
    const auto step =
        std::ranges::partition_point(m_steps, [count](StepEntry s) { return s.painted < count; });
    return std::min(static_cast<int>(step - m_steps.begin()) + 1, stepCount());
}

template <typename StepFilter>
std::optional<Reason> Recording::bestReason(ReasonKind kind, Point pixel, StepFilter counts) const
{
    const ReasonEntry* best = nullptr;
    std::int64_t bestArea = INT64_MAX;
    for (const ReasonEntry& entry : m_reasons) {
        const Box box{entry.low.x, entry.low.y, entry.high.x, entry.high.y};
        if (entry.kind != kind || !box.contains(pixel) || !counts(entry.step))
            continue;
        const std::int64_t area = std::int64_t{box.xMax - box.xMin + 1} * (box.yMax - box.yMin + 1);
        if (area <= bestArea) {
            best = &entry;
            bestArea = area;
        }
    }
    if (!best)
        return std::nullopt;
    return Reason{readerAt(best->offset).sentence().about(pixel), best->step <= stepCount() ? best->step : 0};
}

std::optional<Reason> Recording::reason(ReasonKind kind, Point pixel, int onlyStep) const
{
    return bestReason(kind, pixel, [onlyStep](int number) { return onlyStep == 0 || number == onlyStep; });
}

std::optional<Reason> Recording::reasonFromPolygon(ReasonKind kind, Point pixel, int polygon) const
{
    return bestReason(
        kind, pixel, [&](int number) { return number <= stepCount() && visitAt(number).polygon == polygon; });
}

} // namespace fill
