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
        if (reader.record() != LogRecord::Paint)
            return;
        const int y = reader.paint().y;
        if (y == visits.back().row)
            continue;
        const bool turnsBack =
            visits.size() > 2 && (y > visits.back().row) != (visits[2].row > visits[1].row);
        if (turnsBack)
            return;
        visits.push_back({number, noPolygon, y});
    }
    if (visits.size() > 2)
        m_visits = std::move(visits);
}

void Recording::tellPolygonsApart(int polygonCount)
{
    m_polygonsToName = polygonCount > 1 && (m_visitsSeveralPolygons || m_cut) ? polygonCount : 0;
}

std::optional<int> Recording::polygonToName(int polygon) const
{
    return polygon >= 0 && polygon < m_polygonsToName ? std::optional(polygon) : std::nullopt;
}

Step Recording::step(int number) const
{
    const std::uint32_t last = m_steps.at(number - 1).offset;
    Step result;
    auto event =
        number == 1 ? m_events.begin() : std::ranges::upper_bound(m_events, m_steps[number - 2].offset);
    for (; event != m_events.end() && *event <= last; ++event) {
        LogReader reader = readerAt(*event);
        const LogRecord record = reader.record();
        if (record == LogRecord::Paint)
            result.paints.push_back(reader.paint());
        else if (record == LogRecord::MarkEdge)
            result.markedEdges.push_back(reader.edge());
        else
            result.markedPixels.push_back(reader.point());
    }

    LogReader reader = readerAt(last);
    if (reader.record() == LogRecord::Step) {
        result.isNarrated = true;
        result.line = reader.integer();
        result.sentence = reader.sentence();
        result.sentence.polygon = polygonToName(visitAt(number).polygon);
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

std::optional<int> Recording::lastStepWithCrossings(const RowVisit& visit) const
{
    for (int number = lastStepOf(visit); number >= visit.firstStep; --number) {
        if (std::ranges::any_of(activeEdges(number),
                                [](const ActiveEdge& active) { return active.x.has_value(); }))
            return number;
    }
    return std::nullopt;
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

std::vector<Write> Recording::writesOf(Point pixel) const
{
    std::vector<Write> result;
    std::ranges::copy_if(
        writes(pixel.y, stepCount()), std::back_inserter(result),
        [pixel](const Write& write) { return write.run.first <= pixel.x && pixel.x <= write.run.last; });
    return result;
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

bool Recording::ReasonEntry::supersedes(const ReasonEntry* earlier) const
{
    const auto breadth = [](const ReasonEntry& entry) {
        const int area = (entry.high.x - entry.low.x + 1) * (entry.high.y - entry.low.y + 1);
        return std::pair(area, entry.polygon == noPolygon);
    };
    return !earlier || breadth(*this) <= breadth(*earlier);
}

Reason Recording::reasonOf(const ReasonEntry& entry, Point pixel) const
{
    const bool ledToAStep = entry.step <= stepCount() && visitAt(entry.step).polygon == entry.polygon;
    Reason result{readerAt(entry.offset).sentence().about(pixel), ledToAStep ? entry.step : 0, entry.polygon};
    result.sentence.polygon = polygonToName(entry.polygon);
    return result;
}

std::optional<Reason> Recording::reason(ReasonKind kind, Point pixel, int onlyStep) const
{
    const ReasonEntry* best = nullptr;
    for (const ReasonEntry& entry : m_reasons) {
        if (entry.kind == kind && entry.box().contains(pixel) && (onlyStep == 0 || entry.step == onlyStep)
            && entry.supersedes(best))
            best = &entry;
    }
    return best ? std::optional(reasonOf(*best, pixel)) : std::nullopt;
}

std::map<int, Reason> Recording::reasonsByPolygon(ReasonKind kind, Point pixel) const
{
    std::map<int, const ReasonEntry*> best;
    for (const ReasonEntry& entry : m_reasons) {
        if (entry.kind == kind && entry.box().contains(pixel) && entry.supersedes(best[entry.polygon]))
            best[entry.polygon] = &entry;
    }
    std::map<int, Reason> result;
    for (const auto& [polygon, entry] : best)
        result.emplace(polygon, reasonOf(*entry, pixel));
    return result;
}

} // namespace fill
