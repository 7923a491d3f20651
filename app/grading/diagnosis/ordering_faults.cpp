#include "app/grading/diagnosis/ordering_faults.h"

#include <cmath>

namespace app {

namespace {

using Entry = SimulatedScanline::Entry;
using Entries = SimulatedScanline::Entries;
using Spans = SimulatedScanline::Spans;
using Sweep = SimulatedScanline::Sweep;
using Faults = std::vector<ScanlineFault>;
using Less = std::function<bool(const Entry&, const Entry&)>;

template <typename Key>
Less by(Key key)
{
    return [key](const Entry& a, const Entry& b) { return key(a) < key(b); };
}

double roundedX(const Entry& entry)
{
    return std::round(entry.x * 1e6) / 1e6;
}

/// A list that is made anew for each row starts in the order of the edges.
void sortAfresh(Entries& active, const Less& isLess)
{
    std::ranges::sort(active, {}, &Entry::index);
    std::ranges::stable_sort(active, isLess);
}

ScanlineFault orderedBy(const Less& isLess)
{
    return [isLess](SimulatedScanline& fill) {
        fill.order = [isLess](Entries& active, const Sweep&) { sortAfresh(active, isLess); };
    };
}

/// The AET is put in order only as edges arrive, by this function.
ScanlineFault orderedOnArrival(const std::function<void(Entries& active, const Entry& arrival)>& admit)
{
    return [admit](SimulatedScanline& fill) {
        fill.order = [](Entries&, const Sweep&) {};
        fill.activate = [admit](Entries& active, const Entries& arriving, const Sweep&) {
            for (const Entry& entry : arriving)
                admit(active, entry);
            return true;
        };
    };
}

/// Code that is out of order may or may not paint a span from right to left.
Faults eitherWayRound(const Faults& faults)
{
    Faults both;
    for (const ScanlineFault& fault : faults) {
        both.push_back(fault);
        both.emplace_back([fault](SimulatedScanline& fill) {
            fault(fill);
            fill.paint = [](Spans& spans, const Sweep&) {
                for (SimulatedScanline::Span& span : spans)
                    span = {std::min(span.left, span.right), std::max(span.left, span.right), span.kind};
            };
        });
    }
    return both;
}

void bubbleOnce(Entries& active)
{
    for (std::size_t i = 0; i + 1 < active.size(); ++i) {
        if (roundedX(active[i + 1]) < roundedX(active[i]))
            std::swap(active[i], active[i + 1]);
    }
}

void paintAfterEachPass(SimulatedScanline& fill)
{
    orderedBy(by([](const Entry&) { return 0; }))(fill);
    fill.pair = [before = fill.pair](Entries active, const Sweep& sweep) {
        Spans spans;
        for (std::size_t pass = 1; pass < active.size(); ++pass) {
            bubbleOnce(active);
            std::ranges::copy(before(active, sweep), std::back_inserter(spans));
        }
        return spans;
    };
}

} // namespace

std::vector<ScanlineFault> notResortedFaults()
{
    const auto leftmost = [](const Entry& entry) { return std::min(entry.edge.from.x, entry.edge.to.x); };
    Faults faults;
    for (const Less& isLess : {Less(SimulatedScanline::isLeftOf), by(roundedX), by(leftmost)}) {
        faults.push_back(orderedOnArrival([isLess](Entries& active, const Entry& arrival) {
            active.push_back(arrival);
            std::ranges::stable_sort(active, isLess);
        }));
        faults.push_back(orderedOnArrival([isLess](Entries& active, const Entry& arrival) {
            active.insert(
                std::ranges::find_if(active, [&](const Entry& other) { return isLess(arrival, other); }),
                arrival);
        }));
        // Each bucket is in order, and is put at the end.
        faults.push_back(orderedOnArrival([isLess](Entries& active, const Entry& arrival) {
            active.push_back(arrival);
            std::stable_sort(std::ranges::find(active, arrival.firstRow, &Entry::firstRow), active.end(),
                             isLess);
        }));
    }
    faults.push_back(
        orderedOnArrival([](Entries& active, const Entry& arrival) { active.push_back(arrival); }));
    return eitherWayRound(faults);
}

std::vector<ScanlineFault> notSortedFaults()
{
    const auto sortedOnce = [](bool isMadeAfresh) {
        return [isMadeAfresh](SimulatedScanline& fill) {
            fill.order = [isMadeAfresh](Entries& active, const Sweep&) {
                if (isMadeAfresh)
                    std::ranges::sort(active, {}, &Entry::index);
                bubbleOnce(active);
            };
        };
    };
    Faults faults{orderedBy(by([](const Entry&) { return 0; })), sortedOnce(true), sortedOnce(false),
                  paintAfterEachPass};
    for (double (*const asStored)(double) :
         {+[](double x) { return x; }, +[](double x) { return std::floor(x + 0.5); },
          +[](double x) { return std::floor(x); }, +[](double x) { return std::ceil(x); }})
        faults.insert(faults.end() - 3, orderedBy(by([asStored](const Entry& entry) {
                          return QByteArray::number(asStored(roundedX(entry)) + 0.0, 'g', 10);
                      })));

    const std::vector<double (*)(const Entry&)> otherKeys{
        [](const Entry& entry) { return double(entry.lastRow); },
        [](const Entry& entry) { return double(entry.firstRow); },
        [](const Entry& entry) { return entry.step; },
        [](const Entry& entry) { return double(entry.edge.lower().x); }};
    for (const auto key : otherKeys) {
        faults.push_back(orderedBy(by(key)));
        faults.push_back(
            orderedBy(by([key](const Entry& entry) { return std::pair(key(entry), roundedX(entry)); })));
        faults.emplace_back([key](SimulatedScanline& fill) {
            fill.order = [key](Entries& active, const Sweep&) { std::ranges::stable_sort(active, by(key)); };
        });
    }
    return eitherWayRound(faults);
}

} // namespace app
