#include "fill/canvas.h"

#include "libfill/canvas/bit_row.h"
#include "libfill/canvas/pixel_kernels.h"
#include "libfill/trace/trace_writer.h"

#include <hwy/cache_control.h>

namespace fill {

namespace {

/// Each row is far from the last in memory. Asked for together, they arrive together.
bool prefetchIfOnCanvas(const CanvasMemory& memory, int y, std::span<const std::pair<int, int>> spans)
{
    for (const auto& [first, last] : spans) {
        if (first < 0 || first > memory.width || last >= memory.width)
            return false;
        hwy::Prefetch(memory.pixelRow(y) + first);
        hwy::Prefetch(memory.paintedRow(y) + (first >> 6));
        ++y;
    }
    return true;
}

} // namespace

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

    const int left = std::max(first, 0);
    const int right = std::min(last, m_width - 1);
    const int length = left <= right && contains(left, y) ? right - left + 1 : 0;
    m_memory->counts->writes += length;
    m_memory->counts->writesOutside += std::int64_t{last} - first + 1 - length;
    if (length == 0)
        return;
    kernels::fillSpan(*m_memory, y, left, right, color);
    bit_row::set(m_memory->paintedRow(y), left, right);
}

void Canvas::fillSpans(int y, std::span<const std::pair<int, int>> spans, Color color)
{
    // A copy, which no store below can be suspected of changing.
    const CanvasMemory memory = *m_memory;
    const auto rows = std::ssize(spans);
    if (m_writer->isOn() || y < 0 || rows > m_height - y || !prefetchIfOnCanvas(memory, y, spans)) {
        for (std::int64_t i = 0; i < rows; ++i)
            fillSpan(static_cast<int>(std::min<std::int64_t>(y + i, INT32_MAX)), spans[i].first,
                     spans[i].second, color);
        return;
    }
    std::int64_t writes = 0;
    for (const auto& [first, last] : spans) {
        if (first <= last) {
            kernels::fillSpan(memory, y, first, last, color);
            bit_row::set(memory.paintedRow(y), first, last);
            writes += last - first + 1;
        }
        ++y;
    }
    memory.counts->writes += writes;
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
