#pragma once

#include "open_pixels.h"
#include "shared/seed_narrator.h"

/// All the words of span-fill.
class SpanNarrator {
    FILL_DECLARE_TR(SpanNarrator)

    enum Line { Start = 1, Pop, Paint };

public:
    using Description = fill::Description;
    static Description description()
    {
        return {
            .id = "span-fill",
            .name = tr("Span fill"),
            .kind = fill::Kind::Seed,
            .summary = tr("A flood fill that paints a whole span at a time, so its stack stays small."),
            .options = {{"connectivity",
                         tr("Connectivity"),
                         tr("With 8, spans that touch only at a corner are connected too."),
                         {{"4", "4"}, {"8", "8"}}},
                        SeedNarrator::toleranceOption()},
            .pseudocode = {{Start, 0, tr("paint the span around the seed and push it")},
                           {0, 0, tr("while the stack is not empty")},
                           {Pop, 1, tr("pop a span, and scan the two rows beside it")},
                           {0, 1, tr("for each pixel there with the seed's colour")},
                           {Paint, 2, tr("paint the whole span around it and push it")}},
        };
    }

    explicit SpanNarrator(fill::Trace& trace)
        : m_trace(trace),
          m_table(trace.table("stack", tr("Stack"), {{"pixel", tr("From")}, {"last", tr("To")}},
                              fill::TableLayout::Stack))
    {}

    void painted(Run run, fill::Point foundAt, const Run* parent)
    {
        if (!m_trace.isOn())
            return;
        m_table.add(fill::Point{run.first, run.y}, fill::Point{run.last, run.y});
        for (const int x : {run.first - 1, run.last + 1}) {
            m_trace.whyNotPainted(
                fill::Box::ofPixel({x, run.y}),
                tr("A span stops at %1, which does not match the colour that the seed had."),
                fill::thisPixel);
        }
        if (!parent) {
            m_trace.markPixel(foundAt);
            return m_trace.step(Start,
                                tr("The span around the seed %1 is painted from %2 to %3, and pushed."),
                                foundAt, run.first, run.last);
        }
        m_trace.markPixel(foundAt, {std::clamp(foundAt.x, parent->first, parent->last), parent->y});
        m_trace.step(Paint, tr("The scan finds %1. The span around it is painted from %2 to %3, and pushed."),
                     foundAt, run.first, run.last);
    }

    void popped(Run run, int from, int to)
    {
        if (!m_trace.isOn())
            return;
        m_table.removeLast();
        m_trace.markPixel({run.first, run.y});
        m_trace.markPixel({run.last, run.y});
        m_trace.whyNotPainted({from, run.y - 1, to, run.y + 1},
                              tr("The fill scanned %1, but it does not match the colour that the seed had."),
                              fill::thisPixel);
        m_trace.step(Pop,
                     tr("The span of row %1 from %2 to %3 is popped, and the rows beside it are scanned from "
                        "%4 to %5."),
                     run.y, run.first, run.last, from, to);
    }

    void finish(std::size_t deepest)
    {
        m_trace.count("deepest-stack", tr("Deepest stack"), static_cast<std::int64_t>(deepest));
    }

private:
    fill::Trace& m_trace;
    fill::Table m_table;
};
