#include "app/figure/captions.h"

#include "libfill/comparison/verdict.h"

namespace app {

using namespace fill;

namespace {

QString labelled(const QString& label, const QString& value)
{
    return Captions::tr("%1: %2").arg(label, value);
}

QString number(std::int64_t value)
{
    return QLocale().toString(static_cast<qlonglong>(value));
}

} // namespace

QString Captions::title(const Setup& setup)
{
    return (QStringList{setup.description().name.translated()} + changedOptions(setup)).join(" · ");
}

QString Captions::titleWithRule(const Setup& setup)
{
    const std::optional<Convention> convention = setup.convention();
    return convention ? title(setup.following({})) + " · " + rule(*convention) : title(setup);
}

QString Captions::rule(Convention convention)
{
    QStringList parts{convention.endsFormula().translated(), convention.rowsFormula().translated()};
    if (convention.sweep == Convention::Sweep::Descending)
        parts << tr("descending");
    return parts.join(" · ");
}

QStringList Captions::changedOptions(const Setup& setup)
{
    QStringList parts;
    for (const Option& option : setup.description().options) {
        const QString value = setup.options()[option.id];
        if (value == defaultValue(option))
            continue;
        const auto choice = std::ranges::find(option.choices, value, &Choice::value);
        QString shown = choice == option.choices.end() ? value : choice->label.translated();
        if (isToggle(option))
            shown = value == "on" ? tr("on") : tr("off");
        parts << labelled(option.label.translated(), shown);
    }
    return parts;
}

QStringList Captions::vertices(const Scene& scene, const Notation& notation, const QString& gap)
{
    QStringList rings;
    for (const Polygon& polygon : scene.polygons) {
        bool needsName = scene.polygons.size() > 1;
        for (const std::vector<Edge>& ring : polygon.edgesByRing()) {
            QStringList names;
            for (const Edge& edge : ring)
                names << scene.names.of(edge.fromVertex) + notation.write(edge.from);
            for (const Edge& edge : ring) {
                const QString byEnds = scene.names.joined(edge.fromVertex, edge.toVertex);
                if (scene.names.of(edge) != byEnds)
                    names << scene.names.of(edge) + "\u00a0=\u00a0" + byEnds;
            }
            const QString list = names.join(gap);
            rings << (needsName ? tr("Polygon %1: %2").arg(polygon.index + 1).arg(list) : list);
            needsName = false;
        }
    }
    return rings;
}

QString Captions::pixels(std::int64_t count)
{
    return tr("%Ln pixel(s)", nullptr, static_cast<int>(count));
}

QString Captions::differing(std::int64_t count)
{
    return count == 0 ? tr("No pixel differs") : tr("%Ln pixel(s) differ", nullptr, static_cast<int>(count));
}

QString Captions::overlap(Overlap overlap, std::int64_t count, const QString& a, const QString& b)
{
    const std::array labels{tr("Only %1").arg(a), tr("Only %1").arg(b), tr("Other colour"), tr("Both")};
    return labelled(labels.at(static_cast<std::size_t>(overlap)), number(count));
}

QString Captions::pixelList(const Difference& difference, Overlap overlap, const Notation& notation)
{
    constexpr int most = 20;
    QStringList pixels;
    for (int y = 0; y < difference.map().size().height(); ++y) {
        for (const ColorRun run : difference.map().row(y)) {
            for (int x = run.first;
                 x <= run.last && Difference::overlapOf(run.color) == overlap && pixels.size() < most; ++x)
                pixels << notation.write(Point{x, y});
        }
    }
    if (difference.count(overlap) > most)
        pixels << "…";
    return pixels.join(", ");
}

QString Captions::places(const PlaceCounts& counts)
{
    QStringList parts;
    for (const Place place : allPlaces) {
        if (counts[place] > 0)
            parts << number(counts[place]) + ' ' + placeName(place).translated();
    }
    return differing(counts.total()) + (parts.isEmpty() ? QString() : ": " + parts.join(", ")) + '.';
}

QString Captions::nonZeroPolygons(const Run& run)
{
    QStringList numbers;
    for (const Polygon& polygon : run.scene->polygons) {
        if (polygon.rule == FillRule::NonZero)
            numbers << QString::number(polygon.index + 1);
    }
    if (numbers.isEmpty() || run.kind() == Kind::Seed || run.ignoresFillRule())
        return {};
    return numbers.size() == std::ssize(run.scene->polygons)
               ? tr("The fill rule is non-zero.")
               : tr("The fill rule is even-odd, but non-zero for these polygons: %1.")
                     .arg(numbers.join(", "));
}

QStringList Captions::counters(const Run& run)
{
    QStringList parts;
    for (const Counter& counter : run.recording.counters())
        parts << labelled(counter.label.translated(), number(counter.value));
    return parts;
}

QStringList Captions::costs(const Run& run)
{
    QStringList parts{labelled(tr("Writes"), number(run.counts.writes)),
                      labelled(tr("Reads"), number(run.counts.reads))};
    if (run.counts.writesOutside > 0)
        parts << labelled(tr("Writes off the canvas"), number(run.counts.writesOutside));
    if (run.counts.readsOutside > 0)
        parts << labelled(tr("Reads off the canvas"), number(run.counts.readsOutside));
    parts << counters(run);
    if (run.tracing == Tracing::Off && !run.failure)
        parts << labelled(tr("Time"), duration(run.milliseconds));
    return parts;
}

QString Captions::duration(double milliseconds)
{
    if (milliseconds < 1)
        return QLocale().toString(milliseconds * 1000, 'f', milliseconds < 0.01 ? 1 : 0) + "\u00a0µs";
    return QLocale().toString(milliseconds, 'f', milliseconds < 100 ? 1 : 0) + "\u00a0ms";
}

} // namespace app
