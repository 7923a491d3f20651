#include "narrator.h"

using namespace fill;

/// A flood fill that takes a whole run of pixels at a time.
class SpanFill : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    Description describe() const override { return SpanNarrator::description(); }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        if (const Obstacle obstacle = floodSeedObstacle(job, canvas); obstacle != Obstacle::None)
            return SeedNarrator::refuseSeed(job, trace, canvas, obstacle);

        const int connectivity = job.numberOption("connectivity");
        m_open.reset(canvas, canvas.pixel(job.seed.x, job.seed.y), job.numberOption("tolerance"));
        SpanNarrator narrator(trace);
        std::size_t deepest = 0;
        if (trace.isOn()) {
            const auto paint = [&](Run found, int x, const Run* parent) {
                canvas.fillSpan(found.y, found.first, found.last, job.fillColor);
                narrator.painted(found, {x, found.y}, parent);
            };
            deepest = spread(job.seed, connectivity, canvas.width(), paint,
                             std::bind_front(&SpanNarrator::popped, &narrator));
        } else {
            // With nobody watching, the same runs are taken in the same order, and painted together at the
            // end.
            deepest = spread(
                job.seed, connectivity, canvas.width(), [](auto...) {}, [](auto...) {});
            m_open.paintTaken(canvas, job.fillColor);
        }
        narrator.finish(deepest);
        SeedNarrator::explainUnreached(job, trace, canvas, static_cast<Connectivity>(connectivity));
    }

private:
    /// A run is popped just after it is pushed, which stalls the processor unless it is one word.
    static std::int64_t pack(Run run) { return std::int64_t{run.y} << 32 | run.first << 16 | run.last; }
    static Run unpack(std::int64_t word)
    {
        return {static_cast<int>(word >> 32), static_cast<int>(word >> 16 & 0xffff),
                static_cast<int>(word & 0xffff)};
    }

    /// Returns how deep the stack got.
    template <typename OnTaken, typename OnPopped>
    [[gnu::flatten]] std::size_t spread(Point seed, int connectivity, int width, OnTaken onTaken,
                                        OnPopped onPopped)
    {
        const int reach = connectivity == 8 ? 1 : 0;
        // The stack is m_stack up to `size`. A row has at most width / 2 + 1 runs, so room is made once per
        // pop.
        std::size_t size = 0;
        std::size_t deepest = 1;
        m_stack.resize(std::max<std::size_t>(m_stack.size(), 1));
        m_open.takeRuns(seed.y, seed.x, seed.x, [&](Run found, int x) {
            m_stack[size++] = pack(found);
            onTaken(found, x, nullptr);
        });
        while (size > 0) {
            const Run parent = unpack(m_stack[--size]);
            const auto push = [&](Run found, int x) {
                m_stack[size++] = pack(found);
                onTaken(found, x, &parent);
            };
            if (size + width + 2 > m_stack.size())
                m_stack.resize(2 * (size + width + 2));
            const int from = std::max(parent.first - reach, 0);
            const int to = std::min(parent.last + reach, width - 1);
            onPopped(parent, from, to);
            if (!m_open.takeLike(parent, parent.y + 1, push))
                m_open.takeRuns(parent.y + 1, from, to, push);
            if (!m_open.takeLike(parent, parent.y - 1, push))
                m_open.takeRuns(parent.y - 1, from, to, push);
            deepest = std::max(deepest, size);
        }
        return deepest;
    }

    OpenPixels m_open;
    std::vector<std::int64_t> m_stack;
};

#include "span_fill.moc"
