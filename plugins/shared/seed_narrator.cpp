#include "shared/seed_narrator.h"

using namespace fill;

Option SeedNarrator::toleranceOption()
{
    return {.id = "tolerance",
            .label = tr("Tolerance"),
            .help = tr("Two colours match when no channel differs by more than this."),
            .maximum = 255};
}

void SeedNarrator::refuseSeed(const Job& job, Trace& trace, const Canvas& canvas, Obstacle obstacle)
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

void SeedNarrator::explainUnreached(const Job& job, Trace& trace, const Canvas& canvas,
                                    Connectivity connectivity)
{
    trace.whyNotPainted(canvas.bounds(),
                        connectivity == Connectivity::Four
                            ? tr("The fill never reached %1: moving along rows and columns "
                                 "only, every way there from the seed %2 is blocked.")
                            : tr("The fill never reached %1: even with diagonal moves, every "
                                 "way there from the seed %2 is blocked."),
                        thisPixel, job.seed);
}

SeedNarrator::SeedNarrator(const Job& seedJob, Trace& seedTrace, const Canvas& seedCanvas)
    : job(seedJob),
      trace(seedTrace),
      canvas(seedCanvas),
      m_explained(trace.isOn() ? static_cast<std::size_t>(canvas.width()) * canvas.height() : 0)
{}

void SeedNarrator::explainObstacle(Point pixel, Point from, Obstacle obstacle)
{
    if (obstacle == Obstacle::Border || canvas.isPainted(pixel.x, pixel.y))
        return;
    auto explained = m_explained[static_cast<std::size_t>(pixel.y) * canvas.width() + pixel.x];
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
    trace.whyNotPainted(Box::ofPixel(pixel), sentence, pixel, from, canvas.row(pixel.y)[pixel.x]);
}
