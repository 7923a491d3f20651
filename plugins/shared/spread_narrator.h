#pragma once

#include <fill/algorithm.h>

enum class Order { Stack, Queue };

/// Why a seed fill does not enter a pixel.
enum class Obstacle { None, Border, Painted, BoundaryColor, FillColor, OtherColor };

/// The words that the seed fills share.
class SpreadNarrator {
    FILL_DECLARE_TR(SpreadNarrator)

public:
    static fill::Description boundaryDescription(int connectivity);
    static fill::Description floodDescription(int connectivity);
    static fill::Option toleranceOption();

    /// Says why the fill cannot even start.
    static void refuseSeed(const fill::Job& job, fill::Trace& trace, const fill::Canvas& canvas,
                           Obstacle obstacle);
    /// Explains the pixels that the fill never came near.
    static void explainUnreached(const fill::Job& job, fill::Trace& trace, const fill::Canvas& canvas,
                                 int connectivity);

    SpreadNarrator(const fill::Job& job, fill::Trace& trace, const fill::Canvas& canvas, Order order,
                   int connectivity);

    void painted(fill::Point pixel, fill::Point from, std::size_t waiting)
    {
        m_mostWaiting = std::max(m_mostWaiting, waiting);
        if (m_trace.isOn())
            tellPainted(pixel, from, waiting);
    }
    void stopped(fill::Point pixel, fill::Point from, Obstacle obstacle)
    {
        if (m_mostWaiting == 0)
            refuseSeed(m_job, m_trace, m_canvas, obstacle);
        else if (m_trace.isOn())
            tellStopped(pixel, from, obstacle);
    }
    void removed();
    void finish();

private:
    enum Line { Start = 1, Remove, Paint };

    static fill::Description description(int connectivity, const fill::Text& condition);
    void tellPainted(fill::Point pixel, fill::Point from, std::size_t waiting);
    void tellStopped(fill::Point pixel, fill::Point from, Obstacle obstacle);

    const fill::Job& m_job;
    fill::Trace& m_trace;
    const fill::Canvas& m_canvas;
    Order m_order;
    int m_connectivity;
    fill::Table m_table;
    /// The obstacles that already have a reason.
    std::vector<bool> m_explained;
    std::size_t m_mostWaiting = 0;
    int m_removedSinceStep = 0;
};
