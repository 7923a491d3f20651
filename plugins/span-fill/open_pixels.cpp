#include "open_pixels.h"

using namespace fill;

void OpenPixels::reset(const Canvas& canvas, Color color, int tolerance)
{
    m_canvas = &canvas;
    m_color = color;
    m_tolerance = tolerance;
    m_stride = (canvas.width() + 63) / 64 + 2;
    m_open.assign(m_stride * canvas.height(), 0);
    m_isRead.assign(canvas.height(), 0);
}

Run OpenPixels::take(int x, int y)
{
    std::uint64_t* const open = row(y);
    const auto isOpen = [open](int at) { return (open[at >> 6] >> (at & 63) & 1) != 0; };
    Run run{y, x, x};
    while (isOpen(run.first - 1))
        --run.first;
    while (isOpen(run.last + 1))
        ++run.last;
    for (int at = run.first; at <= run.last; ++at)
        open[at >> 6] &= ~(std::uint64_t{1} << (at & 63));
    return run;
}

void OpenPixels::read(int y)
{
    m_isRead[y] = 1;
    const std::span<const Color> pixels = m_canvas->row(y);
    m_canvas->countReads(std::ssize(pixels));
    std::uint64_t* const open = &m_open[y * m_stride + 1];
    for (std::size_t x = 0; x < pixels.size(); ++x)
        open[x >> 6] |= std::uint64_t{pixels[x].matches(m_color, m_tolerance)} << (x & 63);
}
