#include "coverage.h"
#include "monotone.h"
#include "narrator.h"

using namespace fill;

/// The pixels of scanline-aet, tuned for speed rather than for reading.
class ScanlineFast : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    Description describe() const override { return FastNarrator::description(); }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        FastNarrator narrator(trace, canvas);
        for (const Polygon& polygon : job.polygons) {
            Box box = polygon.bounds();
            --box.yMax;
            box = box.intersected(canvas.bounds());
            if (trace.isOn())
                fillRowByRow(polygon, box, canvas, narrator);
            else if (!box.isEmpty())
                fillAtOnce(polygon, box, canvas);
        }
        narrator.finish();
    }

private:
    void fillAtOnce(const Polygon& polygon, Box box, Canvas& canvas)
    {
        if (isSmallAndMonotone(polygon))
            return fillMonotone(polygon, box, m_spans, canvas);
        // Sixteen pixels are a cache line, and a store that straddles two costs double.
        box.xMin &= ~15;
        canvas.fillMask(box, m_coverage.of(polygon, box), polygon.color);
    }

    /// The same mask, for someone who is watching.
    void fillRowByRow(const Polygon& polygon, Box box, Canvas& canvas, FastNarrator& narrator)
    {
        narrator.startPolygon(polygon);
        // A polygon beside the canvas paints nothing, but its rows still get their reasons.
        std::span<const std::uint64_t> bits;
        if (!box.isEmpty())
            bits = m_coverage.of(polygon, box);
        const std::size_t stride = bits.size() / std::max(box.yMax - box.yMin + 1, 1);
        for (int y = box.yMin; y <= box.yMax; ++y) {
            const std::span<const std::uint64_t> row = bits.subspan((y - box.yMin) * stride, stride);
            int pixels = 0;
            for (const std::uint64_t word : row)
                pixels += std::popcount(word);
            if (pixels > 0)
                canvas.fillMask(Box::ofSpan(y, box.xMin, box.xMax), row, polygon.color);
            narrator.paintedRow(polygon, y, pixels);
        }
    }

    Coverage m_coverage;
    std::vector<std::pair<int, int>> m_spans;
};

#include "scanline_fast.moc"
