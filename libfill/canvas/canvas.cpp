#include "fill/canvas.h"

#include "libfill/canvas/bit_row.h"
#include "libfill/canvas/pixel_kernels.h"
#include "libfill/trace/trace_writer.h"

namespace fill {

Canvas::Canvas(CanvasMemory& memory, TraceWriter& writer)
    : m_width(memory.width), m_height(memory.height), m_memory(&memory), m_writer(&writer)
{}

void Canvas::setPixel(int x, int y, Color color)
{
    if (m_writer->isOn())
        m_writer->paint(y, x, x, color);
    if (!contains(x, y)) {
        ++m_memory->counts->writesOutside;
        return;
    }
    ++m_memory->counts->writes;
    m_memory->pixelRow(y)[x] = color;
    bit_row::set(m_memory->paintedRow(y), x, x);
}

void Canvas::fillSpan(int y, int first, int last, Color color)
{
    if (first > last)
        return;
    if (m_writer->isOn())
        m_writer->paint(y, first, last, color);

    const Box visible = Box::ofSpan(y, first, last).intersected(bounds());
    const int length = visible.isEmpty() ? 0 : visible.xMax - visible.xMin + 1;
    m_memory->counts->writes += length;
    m_memory->counts->writesOutside += std::int64_t{last} - first + 1 - length;
    if (length == 0)
        return;
    kernels::fillPixels(m_memory->pixelRow(y) + visible.xMin, length, color);
    bit_row::set(m_memory->paintedRow(y), visible.xMin, visible.xMax);
}

void Canvas::fillMask(Box box, std::span<const std::uint64_t> bits, Color color)
{
    if (box.isEmpty())
        return;
    if (box.intersected(bounds()) != box)
        throw std::invalid_argument("fill::Canvas::fillMask: the box leaves the canvas");
    const int width = box.xMax - box.xMin + 1;
    const std::ptrdiff_t stride = CanvasMemory::wordsPerRow(width);
    if (std::ssize(bits) < stride * (box.yMax - box.yMin + 1))
        throw std::invalid_argument("fill::Canvas::fillMask: there are fewer bits than pixels in the box");

    for (int y = box.yMin; y <= box.yMax && m_writer->isOn(); ++y) {
        bit_row::forEachRun(&bits[(y - box.yMin) * stride], width, [&](int first, int last) {
            if (m_writer->isOn())
                m_writer->paint(y, box.xMin + first, box.xMin + last, color);
        });
    }
    m_memory->counts->writes += kernels::fillMask(*m_memory, box, bits.data(), color);
}

Color Canvas::pixel(int x, int y) const
{
    if (!contains(x, y)) {
        ++m_memory->counts->readsOutside;
        return {0};
    }
    ++m_memory->counts->reads;
    return m_memory->pixelRow(y)[x];
}

bool Canvas::isPainted(int x, int y) const
{
    return contains(x, y) && bit_row::test(m_memory->paintedRow(y), x);
}

std::span<const Color> Canvas::row(int y) const
{
    if (!contains(0, y))
        return {};
    return {m_memory->pixelRow(y), static_cast<std::size_t>(m_width)};
}

void Canvas::countReads(std::int64_t count) const
{
    m_memory->counts->reads += count;
}

void Canvas::countReadsOutside(std::int64_t count) const
{
    m_memory->counts->readsOutside += count;
}

} // namespace fill
