#include "app/figure/canvas_content.h"

namespace app {

using namespace fill;

namespace {

Painting shaded(const Run& run, int position, Shading shading)
{
    std::vector<std::uint8_t> times(run.scene->size.width());
    const double total = std::max(run.recording.paintedAt(run.recording.stepCount()), 1);
    return Painting::ofRows(run.scene->size, [&](int y, Color* pixels, std::uint64_t* painted) {
        const std::span<const Write> writes = run.recording.writes(y, position);
        std::ranges::fill(times, 0);
        for (const Write& write : writes) {
            ColorRun span = write.run;
            if (shading == Shading::PaintOrder)
                span.color = paintOrderColor(run.recording.paintedAt(write.step) / total);
            span.paintOn(pixels, painted);
            for (int x = span.first; shading == Shading::TimesWritten && x <= span.last; ++x) {
                times[x] += times[x] < mostTimesShown;
                pixels[x] = timesWrittenColor(times[x]);
            }
        }
        return !writes.empty();
    });
}

} // namespace

CanvasContent CanvasContent::ofResult(const RunPtr& run)
{
    CanvasContent content{run->scene, run->start, {run, &run->painting}};
    if (run->kind() == Kind::Seed)
        content.seed = run->seed;
    return content;
}

CanvasContent CanvasContent::ofMoment(const RunPtr& run, int position, Shading shading)
{
    CanvasContent content = ofResult(run);
    const Recording& recording = run->recording;
    if (run->tracing == Tracing::On && shading != Shading::Colors)
        content.painting = std::make_shared<Painting>(shaded(*run, position, shading));
    else if (position < run->endPosition())
        content.painting = std::make_shared<Painting>(recording.paintingAt(position));
    if (position <= 0 || position >= run->endPosition())
        return content;

    Step step = recording.step(position);
    content.markedEdges = std::move(step.markedEdges);
    content.markedPixels = std::move(step.markedPixels);
    content.tintsWaiting = shading == Shading::Colors;
    content.row = recording.visitAt(position).row;
    content.activeEdges = recording.activeEdges(position);
    for (const RecordedTable& table : recording.tables()) {
        if (!table.isStackOrQueue())
            continue;
        content.waitingPixels.reserve(table.rowCount(position));
        table.forEachRow(
            position, [&](const RecordedTable::Row& entry) { content.waitingPixels.push_back(entry.pixel); });
    }
    return content;
}

CanvasContent CanvasContent::ofMoment(const Lesson& lesson, int position, Shading shading)
{
    CanvasContent content = ofMoment(lesson.run(), position, shading);
    for (const KeyMoment& moment : lesson.keyMoments()) {
        if (moment.position == position && moment.pixel && moment.kind == KeyMoment::Kind::FirstDifference)
            content.markedPixels.push_back(*moment.pixel);
        // The other run's leak is marked on its own canvas.
        if (moment.position <= position && moment.slip && content.painting->colorAt(moment.slip->to))
            content.leaks.push_back(*moment.slip);
    }
    return content;
}

CanvasContent CanvasContent::ofDifference(ScenePtr scene, const std::shared_ptr<const Difference>& difference)
{
    return {.scene = std::move(scene), .painting = {difference, &difference->map()}, .isDifference = true};
}

Color paintOrderColor(double fraction)
{
    // Lightness rises all the way, so the order also reads in grey.
    static constexpr std::array stops{Color{0xff3b1c73}, Color{0xff2f6c9e}, Color{0xff2aa98b},
                                      Color{0xffa5d84a}, Color{0xfff9e94e}};
    const double at = std::clamp(fraction, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t index = std::min(static_cast<std::size_t>(at), stops.size() - 2);
    const Color low = stops.at(index);
    const Color high = stops.at(index + 1);
    const auto mix = [t = at - static_cast<double>(index)](int a, int b) {
        return a + static_cast<int>(t * (b - a));
    };
    return Color::fromRgb(mix(low.red(), high.red()), mix(low.green(), high.green()),
                          mix(low.blue(), high.blue()));
}

Color timesWrittenColor(int times)
{
    static constexpr std::array<Color, mostTimesShown> all{
        {{0xffb9dcf2}, {0xffe69f00}, {0xffb8420b}, {0xff4a1030}}};
    return all.at(std::clamp(times, 1, mostTimesShown) - 1);
}

} // namespace app
