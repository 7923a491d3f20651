#include "narrator.h"
#include "word_flood.h"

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
        if (trace.isOn()) {
            const auto paint = [&](Run found, int x, const Run* parent) {
                canvas.fillSpan(found.y, found.first, found.last, job.fillColor);
                narrator.painted(found, {x, found.y}, parent);
            };
            narrator.finish(
                spread(job, canvas, INT32_MAX, paint, std::bind_front(&SpanNarrator::popped, &narrator)));
        } else {
            narrator.finish(fillUnwatched(job, canvas));
        }
        SeedNarrator::explainUnreached(job, trace, canvas, static_cast<Connectivity>(connectivity));
    }

private:
    /// It takes the same runs in the same order, until they prove to be so many that words are quicker.
    std::size_t fillUnwatched(const Job& job, Canvas& canvas)
    {
        constexpr int manyRuns = 16'384;
        constexpr int longRun = 256;
        const auto paintIfLong = [&](Run found, int, const Run*) {
            if (found.last - found.first >= longRun)
                m_open.paintNow(found, canvas, job.fillColor);
        };
        const std::size_t deepest = spread(job, canvas, manyRuns, paintIfLong, [](auto...) {});
        if (!m_stack.empty())
            m_words.spread(m_stack, m_open, {canvas.width(), canvas.height()},
                           job.numberOption("connectivity") == 8);
        m_open.paintTaken(canvas, job.fillColor);
        return deepest;
    }

    /// Pops runs until the stack is empty, or `mostPops` times. Returns how deep the stack got.
    template <typename OnTaken, typename OnPopped>
    std::size_t spread(const Job& job, const Canvas& canvas, int mostPops, OnTaken onTaken, OnPopped onPopped)
    {
        const int reach = job.numberOption("connectivity") == 8 ? 1 : 0;
        std::size_t deepest = 1;
        m_stack.clear();
        m_open.takeRuns(job.seed.y, job.seed.x, job.seed.x, [&](Run found, int x) {
            m_stack.push_back(found);
            onTaken(found, x, nullptr);
        });
        for (int pops = 0; pops < mostPops && !m_stack.empty(); ++pops) {
            const Run parent = m_stack.back();
            m_stack.pop_back();
            const auto push = [&](Run found, int x) {
                m_stack.push_back(found);
                onTaken(found, x, &parent);
            };
            const int from = std::max(parent.first - reach, 0);
            const int to = std::min(parent.last + reach, canvas.width() - 1);
            onPopped(parent, from, to);
            m_open.takeRuns(parent.y + 1, from, to, push);
            m_open.takeRuns(parent.y - 1, from, to, push);
            deepest = std::max(deepest, m_stack.size());
        }
        return deepest;
    }

    OpenPixels m_open;
    std::vector<Run> m_stack;
    WordFlood m_words;
};

#include "span_fill.moc"
