#include "narrator.h"

using namespace fill;

Description SpanSeedNarrator::description()
{
    return {
        .id = "span-seed",
        .name = tr("Scanline seed fill"),
        .kind = Kind::Seed,
        .summary =
            tr("Paints the whole span around each seed, and pushes one new seed for each stretch beside it."),
        .options = {{"region",
                     tr("Region"),
                     tr("Whether it stops at the boundary colour, or keeps to the colour that the seed had."),
                     {{"boundary", tr("boundary")}, {"flood", tr("flood")}}},
                    toleranceOption()},
        .pseudocode = {{Start, 0, tr("push the seed")},
                       {0, 0, tr("while the stack is not empty")},
                       {Skip, 1, tr("pop (x, y); skip it unless it is still to be painted")},
                       {Paint, 1, tr("paint the whole span around it: left … right")},
                       {ScanNext, 1, "scan(y + 1)"},
                       {ScanPrevious, 1, "scan(y − 1)"},
                       {0, 0,
                        tr("scan(row): from left to right, push the rightmost pixel of each stretch still to "
                           "be painted")},
                       {0, 0, tr("to be painted: with neither the boundary nor the fill colour"),
                        "region=boundary"},
                       {0, 0, tr("to be painted: with the colour that the seed had"), "region=flood"}},
    };
}

SpanSeedNarrator::SpanSeedNarrator(const Job& seedJob, Trace& seedTrace, const Canvas& seedCanvas)
    : SeedNarrator(seedJob, seedTrace, seedCanvas),
      m_table(trace.table("stack", tr("Stack"), {{"pixel", tr("Seed")}}, TableLayout::Stack))
{}

void SpanSeedNarrator::pushed(Seed seed, std::size_t waiting)
{
    countWaiting(waiting);
    if (!trace.isOn())
        return;
    m_table.add(seed.pixel);
    trace.markPixel(seed.pixel);
    if (seed.pixel == seed.from)
        trace.step(Start, tr("The seed %1 is pushed."), seed.pixel);
    else
        m_pushedSinceStep.items.emplace_back(seed.pixel);
}

void SpanSeedNarrator::skipped(Seed seed)
{
    m_table.removeLast();
    trace.markPixel(seed.pixel);
    trace.step(Skip, tr("%1 is popped, but it has been painted since it was pushed."), seed.pixel);
}

void SpanSeedNarrator::painted(Seed seed, int left, int right)
{
    if (!trace.isOn())
        return;
    m_table.removeLast();
    if (seed.pixel == seed.from)
        trace.markPixel(seed.pixel);
    else
        trace.markPixel(seed.pixel, seed.from);
    trace.step(Paint, tr("%1 is popped, and the span around it is painted from %2 to %3."), seed.pixel, left,
               right);
}

void SpanSeedNarrator::scanned(int y, int left, int right, int paintedRow)
{
    if (!trace.isOn())
        return;
    Text sentence = tr(
        "On row %1, from %2 to %3, the rightmost pixel of each stretch still to be painted is pushed: %4.");
    if (!canvas.contains(left, y))
        sentence = tr("Row %1 is off the canvas, so nothing is pushed.");
    else if (m_pushedSinceStep.items.empty())
        sentence = tr("On row %1, from %2 to %3, nothing is left to be painted, so nothing is pushed.");
    trace.step(y > paintedRow ? ScanNext : ScanPrevious, sentence, y, left, right, m_pushedSinceStep);
    m_pushedSinceStep.items.clear();
}

void SpanSeedNarrator::finish()
{
    if (mostWaiting() > 0)
        explainUnreached(job, trace, canvas, Connectivity::Four);
    trace.count("deepest-stack", tr("Deepest stack"), mostWaiting());
}
