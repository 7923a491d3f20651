#include "libfill/scene/start_picture.h"

#include "libfill/canvas/bit_row.h"
#include "libfill/canvas/canvas_memory.h"

namespace fill {

namespace {

Color composite(Color top, Color below)
{
    if (top.alpha() == 255 || top.alpha() == 0)
        return top.alpha() == 0 ? below : top;
    const int topWeight = top.alpha() * 255;
    const int belowWeight = below.alpha() * (255 - top.alpha());
    const int total = topWeight + belowWeight;
    const auto mix = [&](int a, int b) { return (a * topWeight + b * belowWeight + total / 2) / total; };
    return Color::fromRgb(mix(top.red(), below.red()), mix(top.green(), below.green()),
                          mix(top.blue(), below.blue()), (total + 127) / 255);
}

void addOutlines(const Scene& scene, PaintingBuilder& builder)
{
    // Through a mask, so that memory does not grow with the edges that pass over a pixel.
    const int width = scene.size.width();
    const std::ptrdiff_t stride = CanvasMemory::wordsPerRow(width);
    std::vector<std::uint64_t> mask(stride * scene.size.height());
    for (const Polygon& polygon : scene.polygons) {
        for (const Edge& edge : polygon.edges()) {
            for (const Point pixel : linePixels(edge.from, edge.to, scene.bounds()))
                bit_row::set(&mask[pixel.y * stride], pixel.x, pixel.x);
        }
    }
    for (int y = 0; y < scene.size.height(); ++y) {
        bit_row::forEachRun(&mask[y * stride], width,
                            [&](int first, int last) { builder.add(y, first, last, scene.boundary); });
    }
}

} // namespace

StartPicture::StartPicture(const Scene& scene, Kind kind)
    : m_background(scene.background), m_image(scene.image)
{
    PaintingBuilder builder(scene.size);
    for (const Stroke& stroke : scene.drawing) {
        for (const Span span : stroke.spans)
            builder.add(span.y, span.first, span.last, stroke.color);
    }
    if (kind == Kind::Seed && !scene.polygons.empty())
        addOutlines(scene, builder);
    m_ink = builder.finish();
}

Color StartPicture::backdropAt(Point pixel) const
{
    if (!m_image.valid(pixel.x, pixel.y))
        return m_background;
    return composite({reinterpret_cast<const QRgb*>(m_image.constScanLine(pixel.y))[pixel.x]}, m_background);
}

void StartPicture::copyTo(const CanvasMemory& memory) const
{
    const std::vector<Color> blankRow(memory.width, m_background);
    for (int y = 0; y < memory.height; ++y) {
        Color* row = memory.pixelRow(y);
        std::ranges::copy(blankRow, row);
        if (y < m_image.height()) {
            const auto* imageRow = reinterpret_cast<const QRgb*>(m_image.constScanLine(y));
            std::transform(imageRow, imageRow + std::min(memory.width, m_image.width()), row,
                           [this](QRgb color) { return composite({color}, m_background); });
        }
        for (const ColorRun run : m_ink.row(y))
            std::fill_n(row + run.first, run.length(), run.color);
    }
    std::fill_n(memory.painted, CanvasMemory::wordsPerRow(memory.width) * memory.height, 0);
    *memory.counts = {};
}

} // namespace fill
