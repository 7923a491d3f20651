// Times the real plugins beside their strongest peers, from vertices to pixels, on one thread.

#include "app/runner/catalog.h"
#include "libfill/run/execute.h"
#include "tests/bench/peers.h"
#include "tests/bench/scenes.h"

#include <QPluginLoader>

#include <benchmark/benchmark.h>
#include <hwy/targets.h>
#include <opencv2/core.hpp>

#include <chrono>

using namespace fill;

namespace {

/// One scene on the canvas that every contender paints on.
class Stage {
public:
    Stage(const QString& name, Kind sceneKind, const app::Exchange& exchange)
        : scene(bench::scene(name)),
          kind(sceneKind),
          canvas(exchange.canvas(scene.size)),
          m_start(scene, kind),
          m_log(exchange.log())
    {}

    void reset() const { m_start.copyTo(canvas); }

    std::function<void()> plugin(const Setup& setup) const
    {
        auto* const algorithm = qobject_cast<Algorithm*>(QPluginLoader(setup.plugin()->path).instance());
        return [this, algorithm, job = scene.job(kind, setup.options())] {
            execute(*algorithm, {}, job, canvas, m_log, Tracing::Off);
        };
    }

    const Scene scene;
    const Kind kind;
    const CanvasMemory canvas;

private:
    StartPicture m_start;
    LogMemory m_log;
};

/// A peer that skipped part of the work would look quick. Each has its own rule at the boundary.
void checkPixels(const QString& name, const Stage& stage, const std::function<void()>& ours,
                 const std::function<void()>& theirs)
{
    const std::span<const Color> pixels(stage.canvas.pixels,
                                        std::size_t{1} * stage.canvas.width * stage.canvas.height);
    const auto count = [&](const std::function<void()>& paint) {
        stage.reset();
        paint();
        return static_cast<double>(std::ranges::count(pixels, stage.scene.fill));
    };
    const double share = count(theirs) / count(ours);
    if (stage.kind == Kind::Seed ? share != 1 : share < 0.9)
        qFatal("%s paints %g of our pixels.", qPrintable(name), share);
}

/// AVX2 and whatever newer this processor has or, on any other, its best.
std::vector<std::int64_t> instructionSets()
{
    std::vector<std::int64_t> sets = hwy::SupportedAndGeneratedTargets();
    if (const auto avx2 = std::ranges::find(sets, HWY_AVX2); avx2 != sets.end())
        return {std::make_reverse_iterator(avx2 + 1), sets.rend()};
    return {sets.front()};
}

std::function<void()> on(std::int64_t instructionSet, const std::function<void()>& paint)
{
    return [=] {
        hwy::SetSupportedTargetsForTest(instructionSet);
        hwy::GetChosenTarget().DeInit();
        paint();
    };
}

/// Merely storing the result's pixels, a run at a time, with all else known in advance.
std::function<void()> storing(const Stage& stage, const std::function<void()>& reference)
{
    stage.reset();
    reference();
    return [&stage, result = Painting::ofPaintedPixels(stage.canvas)] {
        for (int y = 0; y < stage.canvas.height; ++y) {
            for (const ColorRun run : result.row(y))
                std::wmemset(reinterpret_cast<wchar_t*>(stage.canvas.pixelRow(y) + run.first),
                             static_cast<wchar_t>(run.color.argb), run.length());
        }
    };
}

void add(const QString& name, const Stage& stage, const std::function<void()>& paint)
{
    const auto measure = [&stage, paint](benchmark::State& state) {
        for ([[maybe_unused]] const auto iteration : state) {
            stage.reset();
            const auto start = std::chrono::steady_clock::now();
            paint();
            state.SetIterationTime(
                std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        }
    };
    benchmark::RegisterBenchmark(qPrintable(name), measure)
        ->UseManualTime()
        ->Iterations(2)
        ->Repetitions(41)
        ->Unit(benchmark::kMillisecond);
}

class Medians : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context&) override
    {
        std::printf("%s\n", qPrintable(bench::processor()));
        return true;
    }

    void ReportRuns(const std::vector<Run>& runs) override
    {
        for (const Run& run : runs) {
            // A library counts with the quickest of its calls.
            const QString name = QString::fromStdString(run.run_name.function_name).section('/', 0, 1);
            if (run.aggregate_name == "median")
                m_milliseconds[name] = std::fmin(m_milliseconds.value(name, NAN), run.GetAdjustedRealTime());
        }
    }

    void printTable(const QStringList& scenes, const QStringList& ours, const QStringList& peers) const
    {
        const QStringList columns = ours + peers + QStringList{"Storing"};
        std::printf("\n| Scene | %s | Ours ÷ storing | Best peer ÷ ours |\n|%s\n",
                    qPrintable(columns.join(" | ")),
                    qPrintable(QString("---|").repeated(columns.size() + 3)));
        double product = 1;
        for (const QString& scene : scenes) {
            const auto timeOf = [&](const QString& column) {
                return m_milliseconds.value(scene + '/' + column, NAN);
            };
            std::printf("| %s |", qPrintable(scene));
            for (const QString& column : columns)
                std::printf(" %.2f |", timeOf(column));
            const double ratio = timeOf(std::ranges::min(peers, {}, timeOf)) / timeOf(ours[0]);
            product *= ratio;
            std::printf(" %.1f× | %.2f× |\n", timeOf(ours[0]) / timeOf("Storing"), ratio);
        }
        std::printf("\nMedian times in ms. Geometric mean of the ratios: %.2f×.\n",
                    std::pow(product, 1.0 / static_cast<double>(scenes.size())));
    }

private:
    QHash<QString, double> m_milliseconds;
};

} // namespace

int main(int argc, char** argv)
{
    // Interleaved, so that a busy moment does not fall on one contender alone.
    std::string interleave = "--benchmark_enable_random_interleaving=true";
    std::vector<char*> words(argv, argv + argc);
    words.push_back(interleave.data());
    int wordCount = argc + 1;
    benchmark::Initialize(&wordCount, words.data());
    const QCoreApplication application(argc, argv);
    qputenv("QT_NO_GUI_THREADPOOL", "1");
    cv::setNumThreads(1);

    const app::Catalog catalog;
    const auto capacity = app::Exchange::Capacity::of(bench::scene("convex").size, Tracing::Off);
    const auto memory = app::platform::SharedMemory::create(capacity.size());
    const app::Exchange exchange(memory->bytes(), capacity);
    const QStringList polygons{"convex", "star", "tangle", "coast", "triangles"};
    const QStringList floods{"open", "serpentine", "noise"};
    const std::vector<std::int64_t> sets = instructionSets();
    std::list<Stage> stages;
    for (const QString& name : polygons + floods) {
        const Stage& stage =
            stages.emplace_back(name, floods.contains(name) ? Kind::Seed : Kind::Polygon, exchange);
        const bool isFlood = stage.kind == Kind::Seed;
        const QString id = isFlood ? "span-fill" : "scanline-fast";
        const std::function<void()> tuned = stage.plugin(catalog.setup(id));
        for (const std::int64_t set : sets)
            add(name + '/' + id + ", " + hwy::TargetName(set), stage, on(set, tuned));
        add(name + "/Storing", stage, storing(stage, tuned));
        if (!isFlood)
            add(name + "/scanline-aet", stage, on(sets.front(), stage.plugin(catalog.setup("scanline-aet"))));
        const bool isConvex = name == "convex" || name == "triangles";
        for (const bench::Peer& peer : isFlood ? bench::floodPeers(stage.scene, stage.canvas)
                                               : bench::polygonPeers(stage.scene, stage.canvas, isConvex)) {
            checkPixels(name + ": " + peer.name, stage, tuned, peer.paint);
            add(name + '/' + peer.name + '/' + peer.call, stage, peer.paint);
        }
    }

    Medians medians;
    benchmark::RunSpecifiedBenchmarks(&medians);
    for (const std::int64_t set : sets) {
        const QString with = QString(", ") + hwy::TargetName(set);
        medians.printTable(polygons, {"scanline-fast" + with, "scanline-aet"},
                           {"QPainter", "Cairo", "OpenCV", "AGG"});
        medians.printTable(floods, {"span-fill" + with}, {"OpenCV", "Scalar spans"});
    }
}
