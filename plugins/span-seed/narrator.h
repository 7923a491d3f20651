#pragma once

#include "shared/seed_narrator.h"

/// An entry of the stack.
struct Seed {
    fill::Point pixel;
    /// The painted pixel beside which it was found, which only the narration needs.
    fill::Point from;
};

/// All the words of span-seed.
class SpanSeedNarrator : public SeedNarrator {
    FILL_DECLARE_TR(SpanSeedNarrator)

public:
    static fill::Description description();

    SpanSeedNarrator(const fill::Job& seedJob, fill::Trace& seedTrace, const fill::Canvas& seedCanvas);

    void pushed(Seed seed, std::size_t waiting);
    void skipped(Seed seed);
    void painted(Seed seed, int left, int right);
    void scanned(int y, int left, int right, int paintedRow);
    void finish();

private:
    enum Line { Start = 1, Skip, Paint, ScanNext, ScanPrevious };

    fill::Table m_table;
    fill::List m_pushedSinceStep;
};
