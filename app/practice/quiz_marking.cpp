#include "app/figure/captions.h"
#include "app/practice/misunderstandings.h"
#include "app/practice/quiz.h"
#include "libfill/comparison/account.h"

#include <QRegularExpression>

namespace app {

using namespace fill;

namespace {

constexpr int mostFaults = 12;

/// By its own name, or by its ends in either order.
bool isCalled(const Edge& edge, const QString& typed, const Names& names, Qt::CaseSensitivity sensitivity)
{
    const auto bare = [](QString name) { return name.remove(' ').remove('-').remove(u'–').remove('_'); };
    const std::array ways{names.of(edge), names.joined(edge.fromVertex, edge.toVertex),
                          names.joined(edge.toVertex, edge.fromVertex)};
    return std::ranges::any_of(
        ways, [&](const QString& way) { return bare(way).compare(bare(typed), sensitivity) == 0; });
}

bool haveOneReason(const Account& a, const Account& b)
{
    return a.color == b.color && a.step == b.step
           && std::ranges::equal(a.sentences, b.sentences, {}, &Sentence::text, &Sentence::text);
}

std::optional<Fraction> exactNumber(const Value& value)
{
    if (const auto* integer = value.as<std::int64_t>())
        return *integer;
    return value.as<Fraction>() ? std::optional(*value.as<Fraction>()) : std::nullopt;
}

} // namespace

Quiz::Marking Quiz::markNextPixel(const Question& question, const std::vector<Point>& chosen) const
{
    const Notation notation = this->notation();
    const Step next = m_run->recording.step(question.position + 1);
    const Point right = next.markedPixels.front();
    if (std::ranges::count(chosen, right) > 0)
        return {};
    Marking marking{.faults = {tr("The next pixel is %1.").arg(notation.write(right)) + ' '
                               + next.sentence.toString(notation)},
                    .hints = {tr("Start from the stack or queue that is listed here, and try the neighbours "
                                 "in the order of the code.")},
                    .wrongPixels = chosen,
                    .right = 0};
    marking.wrongPixels.push_back(right);
    for (const Point pixel : chosen) {
        const Account account = Account::of(*m_run, pixel);
        marking.faults
            << (account.color
                    ? tr("%1 is painted in step %2, and this is step %3.")
                          .arg(notation.write(pixel))
                          .arg(account.step)
                          .arg(question.position + 1)
                    : tr("%1 is not painted in this step or in any later one.").arg(notation.write(pixel))
                          + ' ' + account.toString(notation));
        marking.misunderstandings << Misunderstandings::ofNextPixel(*m_run, question.position, pixel);
    }
    return marking;
}

Quiz::Marking Quiz::markPixels(const Question& question, const std::vector<Point>& chosen) const
{
    if (m_task == Task::NextPixel)
        return markNextPixel(question, chosen);
    const Notation notation = this->notation();
    const auto isChosen = [&chosen](Point pixel) { return std::ranges::count(chosen, pixel) > 0; };
    Marking marking{.right = 0};

    // Neighbours that are wrong for one reason share a sentence.
    struct Fault {
        Point first;
        Point last;
        Account account;
    };
    std::vector<Fault> faults;
    int untold = 0;
    const Box box = m_run->scene->bounds();
    for (int y = question.row.value_or(0); y <= question.row.value_or(box.yMax); ++y) {
        std::vector<int> marked;
        for (int x = 0; x <= box.xMax; ++x) {
            const bool isPainted = m_run->painting.colorAt({x, y}).has_value();
            if (isChosen({x, y}))
                marked.push_back(x);
            marking.right += isPainted && isChosen({x, y}) ? 1 : 0;
            if (isChosen({x, y}) == isPainted)
                continue;
            marking.wrongPixels.push_back({x, y});
            Account account = untold == 0 ? Account::of(*m_run, {x, y}) : Account();
            account.aboutColor.clear();
            if (untold == 0 && !faults.empty() && faults.back().last == Point{x - 1, y}
                && haveOneReason(faults.back().account, account))
                faults.back().last.x = x;
            else if (faults.size() < mostFaults)
                faults.push_back({{x, y}, {x, y}, account});
            else
                ++untold;
        }
        marking.misunderstandings << Misunderstandings::ofRow(*m_run, y, marked);
    }
    for (const auto& [first, last, account] : faults) {
        const QString one = account.color ? tr("You missed %1.") : tr("%1 is not painted.");
        const QString several = account.color ? tr("You missed %1 to %2.") : tr("%1 to %2 are not painted.");
        marking.faults << (first == last ? one.arg(notation.write(first))
                                         : several.arg(notation.write(first), notation.write(last)))
                              + ' ' + account.toString(notation);
    }
    if (untold > 0)
        marking.faults << tr("%n more pixel(s) are wrong.", nullptr, untold);

    marking.misunderstandings.removeDuplicates();
    marking.total = marking.right + static_cast<int>(marking.wrongPixels.size());
    const auto extra = std::ranges::count_if(marking.wrongPixels, isChosen);
    if (!marking.wrongPixels.empty())
        marking.hints << tr("Pixels missing: %1. Pixels too many: %2.")
                             .arg(std::ssize(marking.wrongPixels) - extra)
                             .arg(extra);
    if (const std::optional<Convention> rule = m_run->setup.convention();
        rule && !marking.wrongPixels.empty())
        marking.hints << tr("Work out where each edge crosses the row, and then apply the rule: %1")
                             .arg(Captions::rule(*rule));
    return marking;
}

Quiz::Marking Quiz::markTable(const Question& question, const std::vector<QStringList>& rows) const
{
    const RecordedTable& table = *question.table;
    const int edgeColumn = *table.column("edge");
    std::vector<std::vector<Value>> remaining;
    for (const RecordedTable::Row& row : table.rows(question.tablePosition)) {
        std::vector<Value> cells = m_run->recording.cells(row);
        cells.resize(table.columns.size());
        if (cells[edgeColumn].as<Edge>())
            remaining.push_back(cells);
    }

    const int width = static_cast<int>(table.columns.size());
    Marking marking{.right = 0, .total = width * static_cast<int>(remaining.size())};
    std::optional<Fraction> previousX;
    QList<Edge> listed;
    for (int row = 0; row < std::ssize(rows); ++row) {
        const QStringList& typed = rows[row];
        if (typed.join("").trimmed().isEmpty())
            continue;
        const QString name = typed.value(edgeColumn).trimmed();
        const auto findEntry = [&](Qt::CaseSensitivity sensitivity) {
            return std::ranges::find_if(remaining, [&](const std::vector<Value>& cells) {
                return isCalled(*cells[edgeColumn].as<Edge>(), name, m_run->scene->names, sensitivity);
            });
        };
        // A scene may have both an a and an A.
        auto entry = findEntry(Qt::CaseSensitive);
        if (entry == remaining.end())
            entry = findEntry(Qt::CaseInsensitive);
        if (entry == remaining.end()) {
            const QString sentence =
                question.row ? tr("“%1” is not an edge that is active on this row, or it is there twice.")
                             : tr("“%1” is not an edge of this table, or it is there twice. Horizontal edges "
                                  "stay out.");
            marking.faults << (name.isEmpty() ? tr("Each entry needs the name of its edge, such as %1.")
                                                    .arg(notation().write(
                                                        m_run->scene->polygons.front().edges().front()))
                                              : sentence.arg(name));
            marking.hints << marking.faults.back();
            marking.wrongCells.push_back({row, edgeColumn});
            ++marking.total;
            for (const Edge& edge : m_run->scene->polygons.front().edges()) {
                if (isCalled(edge, name, m_run->scene->names, Qt::CaseInsensitive) && !listed.contains(edge))
                    marking.misunderstandings << Misunderstandings::ofExtraEdge(edge, question.row);
            }
            continue;
        }
        markEntry(question, typed, row, *entry, marking);
        listed << *(*entry)[edgeColumn].as<Edge>();
        const std::optional<Fraction> x =
            question.row && table.column("x") ? exactNumber((*entry)[*table.column("x")]) : std::nullopt;
        if (x && previousX && *x < *previousX) {
            marking.faults << tr("The AET is ordered by x, so %1 comes earlier.").arg(name);
            marking.misunderstandings
                << tr("Your entries are out of order. The AET is sorted by x before the row is painted.");
            marking.wrongCells.push_back({row, edgeColumn});
            --marking.right;
        }
        previousX = x;
        remaining.erase(entry);
    }
    for (const std::vector<Value>& cells : remaining) {
        const Edge edge = *cells[edgeColumn].as<Edge>();
        marking.faults << Sentence{
            tr("%1 is missing. It runs from %2 to %3."),
            {edge, edge.lower(),
             edge.upper()}}.toString(notation());
        marking.misunderstandings << Misunderstandings::ofMissingEdge(edge, question.row);
    }
    if (!remaining.empty())
        marking.hints << tr("%n edge(s) are missing.", nullptr, static_cast<int>(remaining.size()));
    marking.misunderstandings.removeAll(QString());
    marking.misunderstandings.removeDuplicates();
    return marking;
}

void Quiz::markEntry(const Question& question, const QStringList& typed, int row,
                     const std::vector<Value>& right, Marking& marking) const
{
    const Edge edge = *right[*question.table->column("edge")].as<Edge>();
    QStringList& faults = marking.faults;
    marking.right += static_cast<int>(right.size());
    for (int column = 0; column < std::ssize(right); ++column) {
        const std::optional<Fraction> exact = exactNumber(right[column]);
        const std::optional<Fraction> answer = parseAnswer(typed.value(column));
        // A third has no exact decimal, so two correct places are enough for one.
        const bool mayRound = exact && 1000 % exact->denominator() != 0 && !typed.value(column).contains('/');
        if (!exact
            || (answer
                && (*answer == *exact
                    || (mayRound && std::abs(answer->toDouble() - exact->toDouble()) < 0.01))))
            continue;
        const Sentence fault{
            tr("For %1, “%2” is %3. The edge runs from %4 to %5."),
            {edge, question.table->columns[column].title, *exact, edge.lower(), edge.upper()}};
        faults << fault.toString(notation());
        marking.hints << Sentence{tr("Look again at “%2” for %1. The edge runs from %4 to %5."),
                                  fault.arguments}
                             .toString(notation());
        marking.wrongCells.push_back({row, column});
        --marking.right;
        if (mayRound && answer && std::abs(answer->toDouble() - exact->toDouble()) < 0.1) {
            for (QString* sentence : {&faults.back(), &marking.hints.back()})
                *sentence += ' ' + tr("Give a fraction, or at least two decimal places.");
        } else if (answer) {
            marking.misunderstandings << Misunderstandings::ofNumber(
                question.table->columns[column].id, edge, *exact, *answer, question.row.has_value());
        }
    }
}

std::optional<Fraction> Quiz::parseAnswer(QString text)
{
    static const QRegularExpression pattern(
        R"(^([+-]?)(?=[.,]?\d)(\d{0,7})(?:[.,](\d{0,9})|/(-?\d{1,7}))?$)");
    const QRegularExpressionMatch match = pattern.match(text.remove(' ').replace(u'−', '-').remove(u'…'));
    const qint64 denominator = match.hasCaptured(4)
                                   ? match.captured(4).toLongLong()
                                   : ('1' + QString(match.capturedLength(3), '0')).toLongLong();
    if (!match.hasMatch() || denominator == 0)
        return std::nullopt;
    return Fraction((match.captured(1) + match.captured(2) + match.captured(3)).toLongLong(), denominator);
}

} // namespace app
