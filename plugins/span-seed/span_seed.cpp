#include "narrator.h"

using namespace fill;

namespace {

/// The textbook's span fill. Its stack holds one seed for each run of pixels, instead of every pixel.
template <typename Region>
class RunByRun {
public:
    RunByRun(const Job& job, Canvas& canvas, Trace& trace)
        : m_job(job), m_canvas(canvas), m_region(job, canvas), m_narrator(job, trace, canvas)
    {}

    void run()
    {
        if (isStillToPaint(m_job.seed, m_job.seed))
            push({m_job.seed, m_job.seed});

        while (!m_stack.empty()) {
            const Seed seed = m_stack.back();
            m_stack.pop_back();
            if (!isStillToPaint(seed.pixel, seed.from)) {
                m_narrator.skipped(seed);
                continue;
            }

            const int y = seed.pixel.y;
            int left = seed.pixel.x;
            while (isStillToPaint({left - 1, y}, {left, y}))
                --left;
            int right = seed.pixel.x;
            while (isStillToPaint({right + 1, y}, {right, y}))
                ++right;
            m_canvas.fillSpan(y, left, right, m_job.fillColor);
            m_narrator.painted(seed, left, right);

            pushSeeds(y + 1, left, right, y);
            pushSeeds(y - 1, left, right, y);
        }
        m_narrator.finish();
    }

private:
    /// Pushes the rightmost pixel of each stretch of row y, from left to right, that is still to be painted.
    void pushSeeds(int y, int left, int right, int paintedRow)
    {
        bool inStretch = false;
        for (int x = left; x <= right; ++x) {
            const bool isOpen = isStillToPaint({x, y}, {x, paintedRow});
            if (inStretch && !isOpen)
                push({{x - 1, y}, {x - 1, paintedRow}});
            inStretch = isOpen;
        }
        if (inStretch)
            push({{right, y}, {right, paintedRow}});
        m_narrator.scanned(y, left, right, paintedRow);
    }

    void push(Seed seed)
    {
        m_stack.push_back(seed);
        m_narrator.pushed(seed, m_stack.size());
    }

    bool isStillToPaint(Point pixel, Point from)
    {
        const Obstacle obstacle = m_region.obstacleAt(pixel);
        if (obstacle != Obstacle::None)
            m_narrator.stopped(pixel, from, obstacle);
        return obstacle == Obstacle::None;
    }

    const Job& m_job;
    Canvas& m_canvas;
    Region m_region;
    SpanSeedNarrator m_narrator;
    std::vector<Seed> m_stack;
};

} // namespace

class SpanSeed : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    Description describe() const override { return SpanSeedNarrator::description(); }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        if (job.option("region") == "boundary")
            RunByRun<BoundaryRegion>(job, canvas, trace).run();
        else
            RunByRun<FloodRegion>(job, canvas, trace).run();
    }
};

#include "span_seed.moc"
