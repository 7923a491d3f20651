#include "libfill/formats/lists/records.h"

namespace fill {

namespace {

/// Two names belong together if one has the first of these where the other has the second.
constexpr std::pair<QStringView, QStringView> axisNames[] = {
    {u"x", u"y"},          {u"X", u"Y"},     {u"xx", u"yy"},   {u"][0]", u"][1]"},  {u"c", u"r"},
    {u"cc", u"rr"},        {u"col", u"row"}, {u"Col", u"Row"}, {u"column", u"row"}, {u"coluna", u"linha"},
    {u"columna", u"fila"}, {u"col", u"lin"}, {u"lon", u"lat"},
};

void join(Record& x, Record& y)
{
    const auto xs = std::exchange(x.numbers, {});
    if (xs.size() != y.count()) {
        const QString why = Misfit::tr("The list of x has %1 numbers, but the list of y has %2.");
        throw Misfit(y.line, why.arg(xs.size()).arg(y.count()));
    }
    for (int i = 0; i < y.count(); ++i)
        x.numbers << xs[i] << y.numbers[i];
    // Lists of -1, 0 and 1 are the steps to a pixel's neighbours. And x1 is part of a vertex, but not xmin.
    const auto isStep = [](double n) { return n == 0 || std::abs(n) == 1; };
    const bool areSteps = xs.size() % 4 == 0 && xs.contains(0.0) && std::ranges::all_of(xs, isStep);
    const bool hasIndex = std::ranges::any_of(x.name, [](QChar c) { return c.isDigit() || c == '.'; });
    x.role = areSteps || (xs.size() == 1 && !hasIndex && x.name.size() > 2) ? Role::NotVertices : x.role;
    const Family ofAssignments = hasIndex ? u"x1" : x.name.size() == 1 ? u"x" : u"xa";
    x.family = areSteps ? family::list : xs.size() > 1 ? family::construct : ofAssignments;
    x.isBroken |= y.isBroken || (x.spacing != Spacing::Even && !x.text.contains('\n'));
    x.source = y.text;
    x.name = {};
    x.width = 2;
    x.lineLength = 0;
    x.isBracketed = x.isWorded = true;
    y.drop();
}

} // namespace

void pairAxes(Records& records)
{
    QHash<QString, QList<Record*>> named;
    std::vector<Record*> candidates;
    for (Record& record : records) {
        const bool isWholeList = !record.isListed() || record.count() > 4;
        const bool hasName = !record.name.isEmpty() && record.name.size() < 50;
        if (record.count() != 2 && isWholeList && hasName && named.size() < 10'000)
            named[record.name.toString()] << candidates.emplace_back(&record);
    }
    // X, Y and Z with three numbers each are vertices.
    if (named.contains("Z") && named["Z"].front()->count() == 3)
        named.remove("Y");
    for (Record* x : candidates) {
        for (const auto& [own, other] : axisNames) {
            for (qsizetype at = x->name.indexOf(own); at >= 0; at = x->name.indexOf(own, at + 1)) {
                const auto ys = named.find(x->name.toString().replace(at, own.size(), other.toString()));
                const int count = ys == named.end() || ys->isEmpty() ? 0 : ys->front()->count();
                if (count * x->count() > 0 && (count > 1) == (x->count() > 1))
                    join(*x, *ys->takeFirst());
            }
        }
    }
    // An x2 with no y2 breaks the list of x1, y1 and the rest.
    for (Record* lone : candidates) {
        if (lone->count() == 1 && QStringView(u"xy").contains(lone->name[0]) && isSymbol(lone->name)) {
            Record missing{.numbers = {0}, .isBroken = true};
            join(*lone, missing);
        }
    }
    std::erase_if(records, [](const Record& record) { return record.numbers.isEmpty(); });
}

} // namespace fill
