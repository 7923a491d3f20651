#include "shared/spread_narrator.h"

using namespace fill;

Description SpreadNarrator::description(int connectivity, const Text& condition)
{
    return {
        .kind = Kind::Seed,
        .options = {{"order",
                     tr("Order"),
                     tr("A stack goes deep first, as recursion does. A queue spreads in waves. The result is "
                        "the same."),
                     {{"stack", tr("stack")}, {"queue", tr("queue")}}},
                    toleranceOption()},
        .pseudocode = {{Start, 0, tr("paint the seed and push it"), "order=stack"},
                       {Start, 0, tr("paint the seed and enqueue it"), "order=queue"},
                       {0, 0, tr("while the stack is not empty, with p its top"), "order=stack"},
                       {0, 0, tr("while the queue is not empty, with p its front"), "order=queue"},
                       {Remove, 1, tr("if p has no neighbour left to try, remove p")},
                       {0, 1,
                        connectivity == 4
                            ? tr("else q ← its next neighbour: +x, −x, +y, −y")
                            : tr("else q ← its next neighbour: +x, −x, +y, −y, +x+y, −x+y, +x−y, −x−y")},
                       {Paint, 2, condition},
                       {Paint, 3, tr("paint q and push it"), "order=stack"},
                       {Paint, 3, tr("paint q and enqueue it"), "order=queue"}},
    };
}

Description SpreadNarrator::boundaryDescription(int connectivity)
{
    Description result = description(connectivity, tr("if q has neither the boundary nor the fill colour"));
    result.id = QString("boundary-%1").arg(connectivity);
    result.name = connectivity == 4 ? tr("Boundary fill, 4-connected") : tr("Boundary fill, 8-connected");
    result.summary = tr("Spreads from the seed until it meets the boundary colour or the fill colour.");
    return result;
}

Description SpreadNarrator::floodDescription(int connectivity)
{
    Description result = description(connectivity, tr("if q has the colour that the seed had"));
    result.id = QString("flood-%1").arg(connectivity);
    result.name = connectivity == 4 ? tr("Flood fill, 4-connected") : tr("Flood fill, 8-connected");
    result.summary = tr("Spreads from the seed over the pixels that have the colour that the seed had.");
    return result;
}

Option SpreadNarrator::toleranceOption()
{
    return {.id = "tolerance",
            .label = tr("Tolerance"),
            .help = tr("Two colours match when no channel differs by more than this."),
            .maximum = 255};
}

void SpreadNarrator::refuseSeed(const Job& job, Trace& trace, const Canvas& canvas, Obstacle obstacle)
{
    Text sentence = tr("The seed %1 already has the fill colour, so nothing is painted.");
    if (obstacle == Obstacle::Border)
        sentence = tr("The seed %1 is off the canvas, so nothing is painted.");
    else if (obstacle == Obstacle::BoundaryColor)
        sentence = tr("The seed %1 is on the boundary colour, so nothing is painted.");
    trace.note(sentence, job.seed);
    trace.whyNotPainted(canvas.bounds(), sentence, job.seed);
    trace.step(0, sentence, job.seed);
}

void SpreadNarrator::explainUnreached(const Job& job, Trace& trace, const Canvas& canvas, int connectivity)
{
    trace.whyNotPainted(canvas.bounds(),
                        connectivity == 4 ? tr("The fill never reached %1: moving along rows and columns "
                                               "only, every way there from the seed %2 is blocked.")
                                          : tr("The fill never reached %1: even with diagonal moves, every "
                                               "way there from the seed %2 is blocked."),
                        thisPixel, job.seed);
}

SpreadNarrator::SpreadNarrator(const Job& job, Trace& trace, const Canvas& canvas, Order order,
                               int connectivity)
    : m_job(job),
      m_trace(trace),
      m_canvas(canvas),
      m_order(order),
      m_connectivity(connectivity),
      m_table(order == Order::Stack
                  ? trace.table("stack", tr("Stack"), {{"pixel", tr("Pixel")}}, TableLayout::Stack)
                  : trace.table("queue", tr("Queue"), {{"pixel", tr("Pixel")}}, TableLayout::Queue)),
      m_explained(trace.isOn() ? static_cast<std::size_t>(canvas.width()) * canvas.height() : 0)
{}

void SpreadNarrator::tellPainted(Point pixel, Point from, std::size_t waiting)
{
    m_table.add(pixel);
    if (pixel == from) {
        m_trace.markPixel(pixel);
        return m_trace.step(Start, tr("The fill starts by painting the seed, %1."), pixel);
    }
    m_trace.markPixel(pixel, from);
    const int removed = std::exchange(m_removedSinceStep, 0);
    Text sentence;
    if (m_order == Order::Stack) {
        sentence = removed == 0
                       ? tr("%1, a neighbour of %2, is painted and pushed, at depth %3.")
                       : tr("After %n pop(s), %1, a neighbour of %2, is painted and pushed, at depth %3.",
                            nullptr, removed);
    } else {
        sentence = removed == 0 ? tr("%1, a neighbour of %2, is painted and joins the queue, in place %3.")
                                : tr("%n pixel(s) leave the queue. Then %1, a neighbour of %2, is painted "
                                     "and joins it, in place %3.",
                                     nullptr, removed);
    }
    m_trace.step(Paint, sentence, pixel, from, waiting);
}

void SpreadNarrator::tellStopped(Point pixel, Point from, Obstacle obstacle)
{
    if (obstacle == Obstacle::Border || m_canvas.isPainted(pixel.x, pixel.y))
        return;
    auto explained = m_explained[static_cast<std::size_t>(pixel.y) * m_canvas.width() + pixel.x];
    if (explained)
        return;
    explained = true;

    Text sentence =
        tr("From %2 the fill tried %1, but its colour, %3, does not match the one that the seed had.");
    if (obstacle == Obstacle::BoundaryColor)
        sentence = tr("From %2 the fill tried %1, but its colour, %3, matches the boundary colour.");
    else if (obstacle == Obstacle::FillColor)
        sentence =
            tr("From %2 the fill tried %1, but it had the fill colour from the start, so it counts as done.");
    m_trace.whyNotPainted(Box::ofPixel(pixel), sentence, pixel, from, m_canvas.row(pixel.y)[pixel.x]);
}

void SpreadNarrator::removed()
{
    ++m_removedSinceStep;
    m_order == Order::Stack ? m_table.removeLast() : m_table.removeFirst();
}

void SpreadNarrator::finish()
{
    if (m_mostWaiting > 0) {
        m_trace.step(Remove,
                     m_order == Order::Stack
                         ? tr("No pixel on the stack has a neighbour left to paint, so all are popped.")
                         : tr("No pixel in the queue has a neighbour left to paint, so all leave it."));
        explainUnreached(m_job, m_trace, m_canvas, m_connectivity);
    }
    const auto most = static_cast<std::int64_t>(m_mostWaiting);
    if (m_order == Order::Stack)
        m_trace.count("deepest-stack", tr("Deepest stack"), most);
    else
        m_trace.count("longest-queue", tr("Longest queue"), most);
}
