#include "tests/bench/peers.h"

#include <QPainter>

#include <agg_gamma_functions.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_scanline_bin.h>
#include <cairo.h>
#include <opencv2/imgproc.hpp>

namespace bench {

using namespace fill;

namespace {

void withQPainter(const Scene& scene, const CanvasMemory& canvas, bool asConvex)
{
    QImage image(reinterpret_cast<uchar*>(canvas.pixels), canvas.width, canvas.height,
                 QImage::Format_ARGB32_Premultiplied);
    QPainter painter(&image);
    painter.setPen(Qt::NoPen);
    for (const Polygon& polygon : scene.polygons) {
        const auto* points = reinterpret_cast<const QPoint*>(polygon.rings[0].data());
        const auto count = static_cast<int>(polygon.rings[0].size());
        if (painter.brush().color().rgba() != polygon.color.argb)
            painter.setBrush(QColor(polygon.color.argb));
        if (asConvex)
            painter.drawConvexPolygon(points, count);
        else
            painter.drawPolygon(points, count, Qt::OddEvenFill);
    }
}

void withCairo(const Scene& scene, const CanvasMemory& canvas)
{
    cairo_surface_t* const surface =
        cairo_image_surface_create_for_data(reinterpret_cast<uchar*>(canvas.pixels), CAIRO_FORMAT_ARGB32,
                                            canvas.width, canvas.height, 4 * canvas.width);
    cairo_t* const cairo = cairo_create(surface);
    cairo_set_antialias(cairo, CAIRO_ANTIALIAS_NONE);
    cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
    for (const Polygon& polygon : scene.polygons) {
        for (const Point vertex : polygon.rings[0])
            cairo_line_to(cairo, vertex.x + 0.5, vertex.y + 0.5);
        cairo_set_source_rgb(cairo, polygon.color.red() / 255.0, polygon.color.green() / 255.0,
                             polygon.color.blue() / 255.0);
        cairo_fill(cairo);
    }
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}

cv::Mat matrixOf(const CanvasMemory& canvas)
{
    return {canvas.height, canvas.width, CV_32SC1, canvas.pixels};
}

void withOpenCv(const Scene& scene, const CanvasMemory& canvas, bool asConvex)
{
    cv::Mat image = matrixOf(canvas);
    for (const Polygon& polygon : scene.polygons) {
        const auto* points = reinterpret_cast<const cv::Point*>(polygon.rings[0].data());
        const auto count = static_cast<int>(polygon.rings[0].size());
        const cv::Scalar color(static_cast<int>(polygon.color.argb));
        if (asConvex)
            cv::fillConvexPoly(image, points, count, color);
        else
            cv::fillPoly(image, &points, &count, 1, color);
    }
}

using AggRasterizer = agg::rasterizer_scanline_aa<agg::rasterizer_sl_no_clip>;

/// Its spans are stored directly, which is quicker than any of its own renderers.
void withAgg(const Scene& scene, const CanvasMemory& canvas, AggRasterizer& rasterizer,
             agg::scanline_bin& row)
{
    const auto subpixels = [](int value) {
        return value * agg::poly_subpixel_scale + agg::poly_subpixel_scale / 2;
    };
    for (const Polygon& polygon : scene.polygons) {
        rasterizer.reset();
        rasterizer.move_to(subpixels(polygon.rings[0].back().x), subpixels(polygon.rings[0].back().y));
        for (const Point vertex : polygon.rings[0])
            rasterizer.line_to(subpixels(vertex.x), subpixels(vertex.y));
        if (!rasterizer.rewind_scanlines())
            continue;
        row.reset(rasterizer.min_x(), rasterizer.max_x());
        while (rasterizer.sweep_scanline(row)) {
            for (const agg::scanline_bin::span span : std::span(row.begin(), row.num_spans()))
                std::wmemset(reinterpret_cast<wchar_t*>(canvas.pixelRow(row.y()) + span.x),
                             static_cast<wchar_t>(polygon.color.argb), span.len);
        }
    }
}

/// A run that has been painted, and the direction in which the next row is still to be scanned.
struct Scan {
    int y = 0;
    int first = 0;
    int last = 0;
    int direction = 0;
};

/// Heckbert's method: it scans back towards a run's parent only where the run overhangs it.
void withScalarSpans(const Scene& scene, const CanvasMemory& canvas, std::vector<Scan>& stack)
{
    const Point seed = *scene.seed;
    const Color old = canvas.pixelRow(seed.y)[seed.x];
    const Color color = scene.fill;
    const int width = canvas.width;
    const auto push = [&stack, height = canvas.height](Scan scan) {
        if (scan.first <= scan.last && scan.y >= 0 && scan.y < height)
            stack.push_back(scan);
    };
    push({seed.y + 1, seed.x, seed.x, 1});
    push({seed.y, seed.x, seed.x, -1});
    while (!stack.empty()) {
        const Scan scan = stack.back();
        stack.pop_back();
        Color* const row = canvas.pixelRow(scan.y);
        for (int x = scan.first; x <= scan.last; ++x) {
            if (row[x] != old)
                continue;
            int first = x;
            for (; first > 0 && row[first - 1] == old; --first)
                row[first - 1] = color;
            for (; x < width && row[x] == old; ++x)
                row[x] = color;
            push({scan.y - scan.direction, first, scan.first - 1, -scan.direction});
            push({scan.y - scan.direction, scan.last + 1, x - 1, -scan.direction});
            push({scan.y + scan.direction, first, x - 1, scan.direction});
        }
    }
}

} // namespace

std::vector<Peer> polygonPeers(const Scene& scene, const CanvasMemory& canvas, bool isConvex)
{
    // With fewer blocks of cells it would drop edges, without a word.
    constexpr unsigned cellBlocks = 8192;
    const auto rasterizer = std::make_shared<AggRasterizer>(cellBlocks);
    rasterizer->gamma(agg::gamma_threshold(0.5));
    rasterizer->filling_rule(agg::fill_even_odd);
    std::vector<Peer> peers{
        {"QPainter", "drawPolygon", [&] { withQPainter(scene, canvas, false); }},
        {"Cairo", "cairo_fill", [&] { withCairo(scene, canvas); }},
        {"OpenCV", "fillPoly", [&] { withOpenCv(scene, canvas, false); }},
        {"AGG", "scanline_bin",
         [&, rasterizer, row = std::make_shared<agg::scanline_bin>()] {
             withAgg(scene, canvas, *rasterizer, *row);
         }},
    };
    if (isConvex) {
        peers.push_back({"QPainter", "drawConvexPolygon", [&] { withQPainter(scene, canvas, true); }});
        peers.push_back({"OpenCV", "fillConvexPoly", [&] { withOpenCv(scene, canvas, true); }});
    }
    return peers;
}

std::vector<Peer> floodPeers(const Scene& scene, const CanvasMemory& canvas)
{
    const auto withFloodFill = [&] {
        cv::Mat image = matrixOf(canvas);
        cv::floodFill(image, {scene.seed->x, scene.seed->y}, static_cast<int>(scene.fill.argb));
    };
    return {{"OpenCV", "floodFill", withFloodFill},
            {"Scalar spans", "",
             [&, stack = std::vector<Scan>()]() mutable { withScalarSpans(scene, canvas, stack); }}};
}

} // namespace bench
