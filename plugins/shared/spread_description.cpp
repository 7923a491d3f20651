#include "shared/spread_description.h"

#include "shared/spread_narrator.h"

using namespace fill;
using enum SpreadNarrator::Line;

namespace {

constexpr int directionsToOrder = 4;

/// The 24 orders of the first four directions, the usual one first.
QList<QStringList> allOrders()
{
    QList<QStringList> orders;
    std::array<int, directionsToOrder> order{0, 1, 2, 3};
    do {
        QStringList& names = orders.emplace_back();
        for (const int direction : order)
            names << directions.at(direction).name;
    } while (std::ranges::next_permutation(order).found);
    return orders;
}

QString forPeople(const QStringList& directionNames)
{
    return directionNames.join(", ").replace('-', u'−');
}

/// "fill(x + 1, y)"
QString callTowards(Point offset)
{
    const std::array terms{" − 1", "", " + 1"};
    return QString("fill(x%1, y%2)").arg(terms.at(offset.x + 1), terms.at(offset.y + 1));
}

} // namespace

Description SpreadDescription::ofBoundaryFill(Connectivity connectivity)
{
    Description result = common(connectivity, tr("if (x, y) has the boundary or the fill colour, return"),
                                tr("to be painted: with neither the boundary nor the fill colour"));
    result.id = QString("boundary-%1").arg(static_cast<int>(connectivity));
    result.name = connectivity == Connectivity::Four ? tr("Boundary fill, 4-connected")
                                                     : tr("Boundary fill, 8-connected");
    result.summary = tr("Spreads from the seed until it meets the boundary colour or the fill colour.");
    return result;
}

Description SpreadDescription::ofFloodFill(Connectivity connectivity)
{
    Description result = common(connectivity, tr("if (x, y) lacks the colour that the seed had, return"),
                                tr("to be painted: with the colour that the seed had"));
    result.id = QString("flood-%1").arg(static_cast<int>(connectivity));
    result.name =
        connectivity == Connectivity::Four ? tr("Flood fill, 4-connected") : tr("Flood fill, 8-connected");
    result.summary = tr("Spreads from the seed over the pixels that have the colour that the seed had.");
    return result;
}

Description SpreadDescription::common(Connectivity connectivity, const Text& returnIf, const Text& toPaint)
{
    std::vector<CodeLine> code{{Remove, 0, "fill(x, y):", "order=stack"},
                               {0, 1, tr("if (x, y) is off the canvas, return"), "order=stack"},
                               {0, 1, returnIf, "order=stack"},
                               {Start, 1, tr("paint (x, y)"), "order=stack"}};
    std::ranges::copy(recursiveCalls(connectivity), std::back_inserter(code));
    code.insert(code.end(),
                {{Start, 0, tr("paint the seed and enqueue it"), "order=queue"},
                 {0, 0, tr("while the queue is not empty, with p its front"), "order=queue"},
                 {0, 1, tr("for each neighbour q of p that is still to be painted"), "order=queue"},
                 {Paint, 2, tr("paint q and enqueue it"), "order=queue"},
                 {Remove, 1, tr("remove p from the queue"), "order=queue"},

                 {Start, 0, tr("push the seed"), "order=push-all"},
                 {0, 0, tr("while the stack is not empty"), "order=push-all"},
                 {Remove, 1, tr("pop p; skip it unless it is still to be painted"), "order=push-all"},
                 {Paint, 1, tr("paint p"), "order=push-all"},
                 {Paint, 1, tr("push each neighbour that is still to be painted"), "order=push-all"},

                 {0, 0, toPaint, "order=queue|push-all"}});
    std::ranges::copy(neighbourLists(connectivity), std::back_inserter(code));
    return {
        .kind = Kind::Seed,
        .options =
            {{"order",
              tr("Order"),
              tr("Recursion goes deep first, and a queue spreads in waves. Pushing all neighbours visits the "
                 "last one first. The result is the same."),
              {{"stack", tr("recursion")}, {"queue", tr("queue")}, {"push-all", tr("push all")}}},
             neighboursOption(),
             SeedNarrator::toleranceOption()},
        .pseudocode = code,
    };
}

Option SpreadDescription::neighboursOption()
{
    Option option{"neighbours", tr("Neighbours"),
                  tr("The order in which the four nearest neighbours are tried. The result is the same.")};
    for (const QStringList& order : allOrders())
        option.choices.push_back({order.join(QString()), forPeople(order)});
    return option;
}

/// A line for each call, in the chosen order of the neighbours.
std::vector<CodeLine> SpreadDescription::recursiveCalls(Connectivity connectivity)
{
    std::vector<CodeLine> lines;
    for (int place = 0; place < directionsToOrder; ++place) {
        for (int i = 0; i < directionsToOrder; ++i) {
            QStringList orders;
            for (const QStringList& order : allOrders()) {
                if (order[place] == directions.at(i).name)
                    orders << order.join(QString());
            }
            lines.push_back({FirstCall + i, 1, callTowards(directions.at(i).offset),
                             "order=stack,neighbours=" + orders.join('|')});
        }
    }
    for (int i = directionsToOrder; i < static_cast<int>(connectivity); ++i)
        lines.push_back({FirstCall + i, 1, callTowards(directions.at(i).offset), "order=stack"});
    return lines;
}

/// The loops name their neighbours in a last line.
std::vector<CodeLine> SpreadDescription::neighbourLists(Connectivity connectivity)
{
    std::vector<CodeLine> lines{{0, 0, tr("neighbours, in order:"), "order=queue|push-all"}};
    for (const QStringList& order : allOrders()) {
        QStringList all = order;
        for (int i = directionsToOrder; i < static_cast<int>(connectivity); ++i)
            all << directions.at(i).name;
        lines.push_back({0, 1, forPeople(all), "order=queue|push-all,neighbours=" + order.join(QString())});
    }
    return lines;
}
