#include "narrator.h"
#include "shared/flood_fill.h"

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
            return SpreadNarrator::refuseSeed(job, trace, canvas, obstacle);

        const int connectivity = job.numberOption("connectivity");
        const int reach = connectivity == 8 ? 1 : 0;
        m_open.reset(canvas, canvas.pixel(job.seed.x, job.seed.y), job.numberOption("tolerance"));
        SpanNarrator narrator(trace);
        std::vector<Run> stack;

        const auto paintRunAt = [&](Point pixel, const Run* parent) {
            const Run found = m_open.take(pixel.x, pixel.y);
            canvas.fillSpan(found.y, found.first, found.last, job.fillColor);
            stack.push_back(found);
            narrator.painted(found, pixel, parent, stack.size());
        };

        paintRunAt(job.seed, nullptr);
        while (!stack.empty()) {
            const Run parent = stack.back();
            stack.pop_back();
            const int from = std::max(parent.first - reach, 0);
            const int to = std::min(parent.last + reach, canvas.width() - 1);
            narrator.popped(parent, from, to);
            for (const int y : {parent.y + 1, parent.y - 1}) {
                if (y < 0 || y >= canvas.height())
                    continue;
                for (int x = m_open.find(y, from, to); x <= to; x = m_open.find(y, stack.back().last + 2, to))
                    paintRunAt({x, y}, &parent);
            }
        }
        narrator.finish();
        SpreadNarrator::explainUnreached(job, trace, canvas, connectivity);
    }

private:
    OpenPixels m_open;
};

#include "span_fill.moc"
