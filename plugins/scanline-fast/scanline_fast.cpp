#include "coverage.h"
#include "monotone.h"

#include <fill/algorithm.h>

using namespace fill;

/// QObject::tr() cannot keep a number for the plural until the sentence is shown.
struct FastWords {
    FILL_DECLARE_TR(FastWords)
};

/// The pixels of scanline-aet, tuned for speed rather than for reading.
class ScanlineFast : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

    enum Line { Toggle = 1, Paint };

public:
    Description describe() const override
    {
        return {
            .id = "scanline-fast",
            .name = tr("Fast scanline"),
            .summary =
                tr("Marks crossings in a bit mask instead of sorting them, and paints many pixels at once."),
            .pseudocode = {{Toggle, 0, tr("for each edge, on each row with ymin ≤ y < ymax")},
                           {Toggle, 1, tr("toggle the bit of pixel ⌈x⌉")},
                           {Toggle, 2, tr("under non-zero, only if the winding leaves 0 or returns to it")},
                           {0, 0, tr("for each row")},
                           {Paint, 1, tr("paint each pair of set bits: left … right − 1")}},
        };
    }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        for (const Polygon& polygon : job.polygons) {
            Box box = polygon.bounds();
            --box.yMax;
            box = box.intersected(canvas.bounds());
            if (box.isEmpty())
                continue;
            // A mask pays for itself on many edges or short spans. Telling them apart must itself be cheap.
            if (!trace.isOn() && box.xMax - box.xMin > 128 && polygon.vertexCount() <= 256
                && isMonotone(polygon)) {
                fillMonotone(polygon, box, m_ends, canvas);
                continue;
            }
            // Sixteen pixels are a cache line, and a store that straddles two costs double.
            box.xMin &= ~15;
            const std::span<const std::uint64_t> bits = m_coverage.of(polygon, box);
            if (trace.isOn())
                paintRowByRow(polygon, box, bits, canvas, trace);
            else
                canvas.fillMask(box, bits, polygon.color);
        }
        trace.whyNotPainted(canvas.bounds(),
                            tr("No span of the mask covers %1. A span stops before its right end, and an "
                               "edge does not count on its ymax."),
                            thisPixel);
    }

private:
    static void paintRowByRow(const Polygon& polygon, Box box, std::span<const std::uint64_t> bits,
                              Canvas& canvas, Trace& trace)
    {
        trace.setPolygon(polygon);
        trace.step(Toggle, tr("The crossings of polygon %1 are marked in a bit mask, with no sorting."),
                   polygon.index + 1);
        const std::size_t stride = bits.size() / (box.yMax - box.yMin + 1);
        for (int y = box.yMin; y <= box.yMax; ++y, bits = bits.subspan(stride)) {
            int pixels = 0;
            for (const std::uint64_t word : bits.first(stride))
                pixels += std::popcount(word);
            canvas.fillMask(Box::ofSpan(y, box.xMin, box.xMax), bits, polygon.color);
            trace.setRow(y);
            trace.step(
                Paint,
                FastWords::tr("The mask of row %1 paints %n pixel(s), each span from ⌈left⌉ to ⌈right⌉ − 1.",
                              nullptr, pixels),
                y);
        }
    }

    Coverage m_coverage;
    std::vector<int> m_ends;
};

#include "scanline_fast.moc"
