#include "tests/plugins/claims/claim.h"

namespace test {

using namespace fill;

namespace {

std::optional<Color> colorIn(const Witness& witness, Point pixel)
{
    return witness.run->painting.colorAt(pixel);
}

/// Whether some choice on each boundary gives the pixel the colour that it has.
bool keepsToTheShape(const Witness& witness, Point pixel)
{
    std::vector<std::optional<Color>> allowed{std::nullopt};
    for (const Polygon& polygon : witness.scene.polygons) {
        const Whereabouts where = whereabouts(polygon, pixel);
        if (where == Whereabouts::Inside)
            allowed.clear();
        if (where != Whereabouts::Outside)
            allowed.emplace_back(polygon.color);
    }
    return std::ranges::count(allowed, colorIn(witness, pixel)) > 0;
}

bool isConvention(const Claim& c, const Witness& other)
{
    return colorIn(c.witness, c.pixel) != colorIn(other, c.pixel) && keepsToTheShape(c.witness, c.pixel)
           && keepsToTheShape(other, c.pixel);
}

/// The two runs disagree on whether this polygon has the pixel, which is on its boundary.
bool isInDispute(const Claim& c, const Witness& other)
{
    return whereabouts(*c.polygon, c.pixel) <= Whereabouts::NearEdge
           && c.isPainted() != other.paintsAlone(*c.polygon, c.pixel);
}

bool onlyRoundingDiffers(const Claim& c, const Witness& other)
{
    const auto paintsBySpans = [&](const Witness& witness) {
        return !witness.run->setup.options().contains("outline")
               || witness.paintsAlone(*c.polygon, c.pixel)
                      == witness.paintsAlone(*c.polygon, c.pixel, "outline=off");
    };
    // No crossing a whole pixel to the right can change this one.
    const auto crossingsOf = [&](const Witness& witness) {
        std::vector<Fraction> xs;
        for (const RuleModel::Crossing& crossing : witness.model.crossings(*c.polygon, c.pixel.y)) {
            if (crossing.x < c.pixel.x + 1)
                xs.push_back(crossing.x);
        }
        return xs;
    };
    return crossingsOf(c.witness) == crossingsOf(other)
           && c.witness.model.isIn(*c.polygon, 2) == other.model.isIn(*c.polygon, 2)
           && c.witness.model.ends() != other.model.ends() && paintsBySpans(c.witness)
           && paintsBySpans(other);
}

/// It is the first place that holds for any polygon, and holds for the one named as %n, if there are several.
bool hasPlace(const Claim& c, Whereabouts place, int n)
{
    const std::vector<Polygon>& polygons = c.witness.scene.polygons;
    const bool saysWhich = c.sentence.text.source.contains("polygon %");
    const Polygon& named = saysWhich ? c.numbered(n) : polygons.front();
    return saysWhich == (polygons.size() > 1) && whereabouts(named, c.pixel) == place && c.isAboutPixel(1)
           && std::ranges::all_of(polygons,
                                  [&](const Polygon& p) { return whereabouts(p, c.pixel) >= place; });
}

VerdictChecks aboutPlaces()
{
    const auto isVertex = [](const Claim& c, const Witness&) {
        const std::vector<Edge> edges = c.numbered(3).edges();
        return hasPlace(c, Whereabouts::Vertex, 3)
               && edges.at(c.fact<Vertex>(2).number - c.numbered(3).firstVertex).from == c.pixel;
    };
    const auto isItsEdge = [](const Claim& c) {
        return std::ranges::count(c.numbered(3).edges(), c.fact<Edge>(2)) == 1;
    };
    const auto isOnEdge = [=](const Claim& c, const Witness&) {
        return hasPlace(c, Whereabouts::OnEdge, 3) && isItsEdge(c) && liesOn(c.fact<Edge>(2), c.pixel);
    };
    const auto isNearEdge = [=](const Claim& c, const Witness&) {
        return hasPlace(c, Whereabouts::NearEdge, 3) && isItsEdge(c) && meetsSquare(c.fact<Edge>(2), c.pixel);
    };
    const auto isInside = [](const Claim& c, const Witness&) { return hasPlace(c, Whereabouts::Inside, 2); };
    const auto isOutside = [](const Claim& c, const Witness&) {
        return std::ranges::all_of(c.witness.scene.polygons, [&](const Polygon& p) {
            return whereabouts(p, c.pixel) == Whereabouts::Outside;
        });
    };
    return {{"%1 is the vertex %2.", isVertex},
            {"%1 is the vertex %2 of polygon %3.", isVertex},
            {"%1 lies exactly on the edge %2.", isOnEdge},
            {"%1 lies exactly on the edge %2 of polygon %3.", isOnEdge},
            {"%1 is near an edge: %2 meets its square, but misses its centre.", isNearEdge},
            {"%1 is near an edge of polygon %3: %2 meets its square, but misses its centre.", isNearEdge},
            {"%1 is inside the polygon.", isInside},
            {"%1 is inside polygon %2.", isInside},
            {"%1 is outside the polygon.", isOutside},
            {"%1 is outside every polygon.", isOutside}};
}

} // namespace

VerdictChecks verdictChecks()
{
    const auto eitherDeparts = [](const Claim& c, const Witness& other) {
        return !keepsToTheShape(c.witness, c.pixel) || !keepsToTheShape(other, c.pixel);
    };
    VerdictChecks all{
        {"The results agree here.",
         [](const Claim& c, const Witness& other) {
             return colorIn(c.witness, c.pixel) == colorIn(other, c.pixel);
         }},
        {"On the boundary either result is allowed, so the difference is not an error.",
         [](const Claim& c, const Witness& other) {
             return isConvention(c, other) && c.polygon && isInDispute(c, other);
         }},
        {"The difference is a convention, not an error: each algorithm chooses which parts of the boundary "
         "belong to the polygon.",
         [](const Claim& c, const Witness& other) {
             return isConvention(c, other) && (!c.polygon || isInDispute(c, other));
         }},
        {"The difference is a convention, not an error: algorithms round crossings in different ways.",
         [](const Claim& c, const Witness& other) {
             return isConvention(c, other) && c.polygon && isInDispute(c, other)
                    && onlyRoundingDiffers(c, other);
         }},
        {"No span of %1 paints it, but another step does:",
         [](const Claim& c, const Witness&) {
             return c.polygon && c.isPainted() && !c.witness.paintsAlone(*c.polygon, c.pixel, "outline=off");
         }},
        {"It may be a convention, or it may have this cause in %1:", isConvention},
        {"%1 uses the even-odd rule, while the scene asks for non-zero.",
         [](const Claim& c, const Witness&) {
             const int sum = c.polygon ? winding(*c.polygon, c.pixel) : 0;
             return sum != 0 && sum % 2 == 0 && c.polygon->rule == FillRule::NonZero
                    && !c.witness.model.isIn(*c.polygon, sum) && !c.isPainted();
         }},
        {"The difference has a known cause.", eitherDeparts},
        {"The difference is an error.", eitherDeparts},
        {"%1 departs from the shape here.",
         [](const Claim& c, const Witness&) { return !keepsToTheShape(c.witness, c.pixel); }},
        {"%1 leaves out a pixel that is inside.",
         [](const Claim& c, const Witness&) {
             return c.polygon && whereabouts(*c.polygon, c.pixel) == Whereabouts::Inside
                    && !colorIn(c.witness, c.pixel);
         }},
        {"%1 paints a pixel that is outside.",
         [](const Claim& c, const Witness&) {
             return colorIn(c.witness, c.pixel)
                    && std::ranges::all_of(c.witness.scene.polygons, [&](const Polygon& p) {
                           return whereabouts(p, c.pixel) == Whereabouts::Outside;
                       });
         }},
        {"%1 paints it in the colour %2, but the top polygon there has %3.",
         [](const Claim& c, const Witness&) {
             const auto touches = [&](const Polygon& p) {
                 return whereabouts(p, c.pixel) != Whereabouts::Outside;
             };
             return c.polygon && touches(*c.polygon)
                    && std::ranges::none_of(std::span(c.witness.scene.polygons).subspan(c.polygon->index + 1),
                                            touches)
                    && colorIn(c.witness, c.pixel) == c.fact<Color>(2) && c.polygon->color == c.fact<Color>(3)
                    && c.fact<Color>(2) != c.fact<Color>(3);
         }},
    };
    all.insert(aboutPlaces());
    return all;
}

} // namespace test
