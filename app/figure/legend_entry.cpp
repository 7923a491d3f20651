#include "app/figure/legend_entry.h"

#include "app/figure/canvas_drawing.h"
#include "app/figure/captions.h"

namespace app {

using namespace fill;

std::vector<LegendEntry> legendOf(Shading shading)
{
    const auto entry = [](Color color, const QString& text) {
        return LegendEntry{
            [color](QPainter& painter, const QRectF& cell) { painter.fillRect(cell, QColor(color.argb)); },
            text};
    };
    if (shading == Shading::PaintOrder) {
        return {entry(paintOrderColor(0), Captions::tr("first")),
                entry(paintOrderColor(0.5), Captions::tr("halfway")),
                entry(paintOrderColor(1), Captions::tr("last"))};
    }
    std::vector<LegendEntry> entries;
    for (int times = 1; shading == Shading::TimesWritten && times <= mostTimesShown; ++times)
        entries.push_back(
            entry(timesWrittenColor(times), QString(times == mostTimesShown ? "≥ %1×" : "%1×").arg(times)));
    return entries;
}

std::vector<LegendEntry> legendOfWaiting(const Run& run)
{
    const std::span<const RecordedTable> tables = run.recording.tables();
    const auto table = std::ranges::find_if(
        tables, [](const RecordedTable& each) { return each.isStackOrQueue() && each.holdsPixels(); });
    if (table == tables.end())
        return {};
    return {{drawWaitingSwatch, table->layout == TableLayout::Queue ? Captions::tr("In the queue")
                                                                    : Captions::tr("On the stack")}};
}

namespace {

std::vector<LegendEntry> entriesOf(const Difference& difference, const QString& a, const QString& b,
                                   const std::function<bool(Overlap)>& isListed)
{
    std::vector<LegendEntry> entries;
    for (const Overlap overlap : allOverlaps) {
        if (isListed(overlap)) {
            entries.push_back({[overlap](QPainter& painter, const QRectF& cell) {
                                   drawOverlapSwatch(painter, cell, overlap);
                               },
                               Captions::overlap(overlap, difference.count(overlap), a, b)});
        }
    }
    return entries;
}

} // namespace

std::vector<LegendEntry> legendOf(const Difference& difference, const QString& a, const QString& b)
{
    return entriesOf(difference, a, b, [&](Overlap overlap) {
        return overlap != Overlap::OtherColor || difference.count(overlap) > 0;
    });
}

std::vector<LegendEntry> legendOfOverlay(const Difference& difference, const QString& a, const QString& b)
{
    return entriesOf(difference, a, b, [&](Overlap overlap) {
        return overlap != Overlap::Both && difference.count(overlap) > 0;
    });
}

} // namespace app
