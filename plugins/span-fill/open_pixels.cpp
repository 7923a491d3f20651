#include "open_pixels.h"

#include "matching.h"

using namespace fill;

void OpenPixels::reset(const Canvas& canvas, Color color, int tolerance)
{
    m_canvas = &canvas;
    m_color = color;
    m_tolerance = tolerance;
    m_stride = (canvas.width() + 63) / 64 + 2;
    m_open.assign(m_stride * (canvas.height() + 2), 0);
    m_matched.resize(m_open.size());
    m_isRead.assign(canvas.height() + 2, 0);
}

void OpenPixels::read(int y)
{
    m_isRead[y + 1] = 1;
    const std::span<const Color> pixels = m_canvas->row(y);
    m_canvas->countReads(std::ssize(pixels));
    std::uint64_t* const matched = &m_matched[start(y)];
    std::fill_n(matched - 1, m_stride, 0);
    const bool isRising = y > 0 && m_isRead[y];
    const std::span<const Color> next = m_canvas->row(isRising ? y + 1 : y - 1);
    matchPixels(pixels, next.empty() ? pixels.data() : next.data(), m_color, m_tolerance, matched);
    std::copy_n(matched - 1, m_stride, &m_open[start(y) - 1]);
}

void OpenPixels::paintNow(Run run, Canvas& canvas, Color color)
{
    canvas.fillSpan(run.y, run.first, run.last, color);
    std::uint64_t* const matched = &m_matched[start(run.y)];
    const int first = run.first >> 6;
    const int last = run.last >> 6;
    matched[first] &= ~run.pixelsIn(first);
    std::fill(matched + first + 1, matched + std::max(last, first + 1), 0);
    matched[last] &= ~run.pixelsIn(last);
}

void OpenPixels::paintTaken(Canvas& canvas, Color color)
{
    for (int y = 0; y < canvas.height(); ++y) {
        const std::span<std::uint64_t> taken(&m_matched[start(y)], m_stride - 2);
        if (!m_isRead[y + 1] || std::equal(taken.begin(), taken.end(), &m_open[start(y)]))
            continue;
        std::transform(taken.begin(), taken.end(), &m_open[start(y)], taken.begin(), std::bit_xor());
        canvas.fillMask(Box::ofSpan(y, 0, canvas.width() - 1), taken, color);
    }
}
