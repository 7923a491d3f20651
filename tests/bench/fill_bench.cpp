// Times the real plugins beside QPainter, Cairo and OpenCV, from vertices to pixels, on one thread.

#include "app/runner/catalog.h"
#include "libfill/run/execute.h"
#include "tests/bench/scenes.h"

#include <QPainter>
#include <QPainterPath>
#include <QPluginLoader>

#include <benchmark/benchmark.h>
#include <cairo.h>
#include <opencv2/imgproc.hpp>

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

void withQPainter(const Stage& stage)
{
    QImage image(reinterpret_cast<uchar*>(stage.canvas.pixels), stage.canvas.width, stage.canvas.height,
                 QImage::Format_ARGB32_Premultiplied);
    QPainter painter(&image);
    painter.setPen(Qt::NoPen);
    QPolygon points;
    for (const Polygon& polygon : stage.scene.polygons) {
        points.clear();
        for (const Point vertex : polygon.rings[0])
            points << QPoint(vertex.x, vertex.y);
        painter.setBrush(QColor(polygon.color.argb));
        painter.drawPolygon(points, Qt::OddEvenFill);
    }
}

void withCairo(const Stage& stage)
{
    const CanvasMemory& canvas = stage.canvas;
    cairo_surface_t* const surface =
        cairo_image_surface_create_for_data(reinterpret_cast<uchar*>(canvas.pixels), CAIRO_FORMAT_ARGB32,
                                            canvas.width, canvas.height, 4 * canvas.width);
    cairo_t* const cairo = cairo_create(surface);
    cairo_set_antialias(cairo, CAIRO_ANTIALIAS_NONE);
    cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
    for (const Polygon& polygon : stage.scene.polygons) {
        for (const Point vertex : polygon.rings[0])
            cairo_line_to(cairo, vertex.x + 0.5, vertex.y + 0.5);
        cairo_set_source_rgb(cairo, polygon.color.red() / 255.0, polygon.color.green() / 255.0,
                             polygon.color.blue() / 255.0);
        cairo_fill(cairo);
    }
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}

void withOpenCv(const Stage& stage)
{
    cv::Mat image(stage.canvas.height, stage.canvas.width, CV_32SC1, stage.canvas.pixels);
    if (stage.kind == Kind::Seed)
        cv::floodFill(image, {stage.scene.seed->x, stage.scene.seed->y},
                      static_cast<int>(stage.scene.fill.argb));
    for (const Polygon& polygon : stage.scene.polygons) {
        const auto* points = reinterpret_cast<const cv::Point*>(polygon.rings[0].data());
        const int count = polygon.vertexCount();
        cv::fillPoly(image, &points, &count, 1, static_cast<int>(polygon.color.argb));
    }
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
        ->Iterations(3)
        ->Repetitions(9)
        ->Unit(benchmark::kMillisecond);
}

class Medians : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& context) override
    {
        PrintBasicContext(&GetErrorStream(), context);
        return true;
    }

    void ReportRuns(const std::vector<Run>& runs) override
    {
        for (const Run& run : runs) {
            if (run.aggregate_name == "median")
                m_milliseconds[QString::fromStdString(run.run_name.function_name)] =
                    run.GetAdjustedRealTime();
        }
    }

    void printTable(const QStringList& scenes, const QStringList& ours, const QStringList& peers) const
    {
        const QStringList columns = ours + peers + QStringList{"storing"};
        std::printf("\n| Scene | %s | Best peer ÷ %s |\n|%s\n", qPrintable(columns.join(" | ")),
                    qPrintable(ours[0]), qPrintable(QString("---|").repeated(columns.size() + 2)));
        double product = 1;
        for (const QString& scene : scenes) {
            std::printf("| %s |", qPrintable(scene));
            double best = INFINITY;
            for (const QString& column : columns) {
                const double time = m_milliseconds.value(scene + '/' + column, NAN);
                best = peers.contains(column) ? std::min(best, time) : best;
                std::printf(" %.2f |", time);
            }
            const double ratio = best / m_milliseconds.value(scene + '/' + ours[0], NAN);
            product *= ratio;
            std::printf(" %.2f× |\n", ratio);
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
    std::list<Stage> stages;
    for (const QString& name : polygons + floods) {
        const Stage& stage =
            stages.emplace_back(name, floods.contains(name) ? Kind::Seed : Kind::Polygon, exchange);
        const QString tuned = stage.kind == Kind::Seed ? "span-fill" : "scanline-fast";
        add(name + '/' + tuned, stage, stage.plugin(catalog.setup(tuned)));
        add(name + "/storing", stage, storing(stage, stage.plugin(catalog.setup(tuned))));
        add(name + "/OpenCV", stage, [&stage] { withOpenCv(stage); });
        if (stage.kind == Kind::Polygon) {
            add(name + "/scanline-aet", stage, stage.plugin(catalog.setup("scanline-aet")));
            add(name + "/QPainter", stage, [&stage] { withQPainter(stage); });
            add(name + "/Cairo", stage, [&stage] { withCairo(stage); });
        }
    }

    Medians medians;
    benchmark::RunSpecifiedBenchmarks(&medians);
    medians.printTable(polygons, {"scanline-fast", "scanline-aet"}, {"QPainter", "Cairo", "OpenCV"});
    medians.printTable(floods, {"span-fill"}, {"OpenCV"});
}
