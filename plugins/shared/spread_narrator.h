#pragma once

#include "shared/seed_narrator.h"

enum class Order { Stack, Queue, PushAll };

/// From a value of the option "order".
Order orderNamed(const QString& value);

/// What the boundary and flood fills say while they run.
class SpreadNarrator : public SeedNarrator {
    FILL_DECLARE_TR(SpreadNarrator)

public:
    /// The recursive call towards directions[i] is the line FirstCall + i.
    enum Line { Start = 1, Remove, Paint, FirstCall };

    SpreadNarrator(const fill::Job& seedJob, fill::Trace& seedTrace, const fill::Canvas& seedCanvas,
                   Order order, Connectivity connectivity);

    void paintedAndAdded(fill::Point pixel, fill::Point from, std::size_t waiting)
    {
        countWaiting(waiting);
        if (trace.isOn())
            tellAdded(pixel, from, waiting);
    }
    void pushed(fill::Point pixel, std::size_t waiting);
    void poppedAndPainted(fill::Point pixel, fill::Point from);
    void removed();
    void finish();

private:
    void tellAdded(fill::Point pixel, fill::Point from, std::size_t waiting);

    Order m_order;
    Connectivity m_connectivity;
    fill::Table m_table;
    int m_removedSinceStep = 0;
    fill::List m_pushedSinceStep;
};
