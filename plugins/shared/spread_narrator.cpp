#include "shared/spread_narrator.h"

using namespace fill;

Order orderNamed(const QString& value)
{
    if (value == "queue")
        return Order::Queue;
    return value == "push-all" ? Order::PushAll : Order::Stack;
}

SpreadNarrator::SpreadNarrator(const Job& seedJob, Trace& seedTrace, const Canvas& seedCanvas, Order order,
                               Connectivity connectivity)
    : SeedNarrator(seedJob, seedTrace, seedCanvas),
      m_order(order),
      m_connectivity(connectivity),
      m_table(order == Order::Queue
                  ? trace.table("queue", tr("Queue"), {{"pixel", tr("Pixel")}}, TableLayout::Queue)
                  : trace.table("stack", order == Order::Stack ? tr("Call stack") : tr("Stack"),
                                {{"pixel", tr("Pixel")}}, TableLayout::Stack))
{}

void SpreadNarrator::tellAdded(Point pixel, Point from, std::size_t waiting)
{
    m_table.add(pixel);
    if (pixel == from) {
        trace.markPixel(pixel);
        return trace.step(Start, tr("The fill starts by painting the seed, %1."), pixel);
    }
    trace.markPixel(pixel, from);
    const int removed = m_removedSinceStep;
    m_removedSinceStep = 0;
    if (m_order == Order::Queue) {
        return trace.step(Paint,
                          removed == 0
                              ? tr("%1, a neighbour of %2, is painted and joins the queue, in place %3.")
                              : tr("%n pixel(s) leave the queue. Then %1, a neighbour of %2, is painted "
                                   "and joins it, in place %3.",
                                   nullptr, removed),
                          pixel, from, waiting);
    }
    const auto direction =
        std::ranges::find(directions, pixel - from, &Direction::offset) - directions.begin();
    trace.step(FirstCall + static_cast<int>(direction),
               removed == 0
                   ? tr("The call for %2 makes a call for its neighbour %1, which is painted, at depth %3.")
                   : tr("%n call(s) return. Then the call for %2 makes a call for its neighbour %1, which is "
                        "painted, at depth %3.",
                        nullptr, removed),
               pixel, from, waiting);
}

void SpreadNarrator::pushed(Point pixel, std::size_t waiting)
{
    countWaiting(waiting);
    if (!trace.isOn())
        return;
    m_table.add(pixel);
    if (pixel != job.seed)
        return m_pushedSinceStep.items.push_back(pixel);
    trace.markPixel(pixel);
    trace.step(Start, tr("The seed %1 is pushed."), pixel);
}

void SpreadNarrator::poppedAndPainted(Point pixel, Point from)
{
    if (!trace.isOn())
        return;
    if (pixel == from)
        trace.markPixel(pixel);
    else
        trace.markPixel(pixel, from);
    trace.whyPainted(Box::ofPixel(pixel),
                     pixel == from
                         ? tr("The fill starts by painting the seed, %1.")
                         : tr("%1 was pushed as a neighbour of %2, and painted when it was popped."),
                     pixel, from);

    const int skipped = m_removedSinceStep - 1;
    const bool pushesAny = !m_pushedSinceStep.items.empty();
    Text sentence = pushesAny ? tr("%1 is popped and painted, and pushes %2.")
                              : tr("%1 is popped and painted. It has no neighbour left to push.");
    if (skipped > 0) {
        sentence =
            pushesAny
                ? tr("After %n pop(s) of what is already painted, %1 is popped and painted, and pushes %2.",
                     nullptr, skipped)
                : tr("After %n pop(s) of what is already painted, %1 is popped and painted. It has no "
                     "neighbour left to push.",
                     nullptr, skipped);
    }
    trace.step(Paint, sentence, pixel, m_pushedSinceStep);
    m_removedSinceStep = 0;
    m_pushedSinceStep.items.clear();
}

void SpreadNarrator::removed()
{
    ++m_removedSinceStep;
    if (m_order == Order::Queue)
        m_table.removeFirst();
    else
        m_table.removeLast();
}

void SpreadNarrator::finish()
{
    if (m_removedSinceStep > 0) {
        const std::array lastWords{
            tr("No call has a neighbour left to paint, so all return."),
            tr("No pixel in the queue has a neighbour left to paint, so all leave it."),
            tr("What is left on the stack is already painted, and is popped.")};
        trace.step(Remove, lastWords.at(static_cast<std::size_t>(m_order)));
    }
    if (mostWaiting() > 0)
        explainUnreached(job, trace, canvas, m_connectivity);
    if (m_order == Order::Queue)
        trace.count("longest-queue", tr("Longest queue"), mostWaiting());
    else
        trace.count("deepest-stack", tr("Deepest stack"), mostWaiting());
}
