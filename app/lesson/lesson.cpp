#include "app/lesson/lesson.h"

#include "libfill/run/stepping.h"

#include <set>

namespace app {

using namespace fill;

namespace {

/// A row is shown when its last pixel is painted, while the tables still hold that row's numbers.
int positionShowing(const Recording& recording, const RowVisit& visit)
{
    for (int step = recording.lastStepOf(visit); step >= std::max(visit.firstStep, 1); --step) {
        if (!recording.step(step).paints.empty())
            return step;
    }
    return recording.lastStepOf(visit);
}

} // namespace

QString runMark(int index)
{
    constexpr int circled = 20;
    return index < circled ? QString(QChar(u'①' + index)) : QString("(%1)").arg(index + 1);
}

Lesson::Lesson(RunPtr traced, Comparison comparison)
    : m_run(std::move(traced)), m_comparison(std::move(comparison)), m_code(m_run->setup.pseudocode())
{}

std::vector<int> Lesson::linesAt(int position) const
{
    const int id = isStep(position) ? m_run->recording.step(position).line : 0;
    std::vector<int> lines;
    for (int i = 0; id != 0 && i < std::ssize(m_code); ++i) {
        if (m_code[i].id == id)
            lines.push_back(i + 1);
    }
    return lines;
}

std::optional<int> Lesson::rowAt(int position) const
{
    return isStep(position) ? m_run->recording.visitAt(position).row : std::nullopt;
}

QString Lesson::placeAt(int position, const Notation& notation) const
{
    if (!isStep(position))
        return position <= 0 ? tr("Start") : tr("Result");
    const QString step = tr("Step %L1 of %L2").arg(position).arg(stepCount());
    const std::optional<int> row = rowAt(position);
    return row ? step + " · " + tr("Row %1").arg(notation.write(*row)) : step;
}

QString Lesson::sentenceAt(int position, const Notation& notation) const
{
    return m_run->sentenceAt(position, notation);
}

std::vector<const RecordedTable*> Lesson::tablesAt(int position) const
{
    std::vector<const RecordedTable*> tables = m_run->tablesAt(position);
    if (m_run->program()) {
        const auto isCalls = [](const RecordedTable* table) { return table->id == callsTable; };
        std::erase_if(tables, [&](const RecordedTable* table) {
            return isCalls(table) && table->rowCount(position) == 1;
        });
        std::ranges::stable_partition(tables, std::not_fn(isCalls));
    }
    return tables;
}

const std::vector<KeyMoment>& Lesson::keyMoments() const
{
    if (!m_keyMoments)
        m_keyMoments = findKeyMoments();
    return *m_keyMoments;
}

std::vector<KeyMoment> Lesson::findKeyMoments() const
{
    const auto& [other, ownName, otherName] = m_comparison;
    std::vector<KeyMoment> moments = KeyMoments::ofEdges(*m_run);
    const std::optional<KeyMoment> leak = KeyMoments::leakOf(*m_run, ownName);
    if (leak)
        moments.push_back(*leak);
    if (other && other->scene == m_run->scene) {
        if (std::optional<KeyMoment> theirs = KeyMoments::leakOf(*other, otherName)) {
            theirs->position = leadingPosition(*m_run, *other, theirs->position);
            moments.push_back(*theirs);
        }
        if (const std::optional<KeyMoment> difference =
                KeyMoments::firstDifference(*m_run, ownName, *other, otherName))
            moments.push_back(*difference);
    }
    // What happens to the other run after this one has finished belongs to its own lesson.
    std::erase_if(moments, [this](const KeyMoment& moment) { return !isStep(moment.position); });
    std::ranges::stable_sort(moments, {}, &KeyMoment::position);
    return moments;
}

std::span<const KeyMoment> Lesson::keyMomentsAt(int position) const
{
    return isStep(position) ? std::span<const KeyMoment>(
               std::ranges::equal_range(keyMoments(), position, {}, &KeyMoment::position))
                            : std::span<const KeyMoment>();
}

QString Lesson::calloutOf(Passage passage, const Notation& notation) const
{
    QStringList sentences;
    for (const KeyMoment& moment : keyMoments()) {
        if (moment.position >= passage.firstStep && moment.position <= passage.position)
            sentences << moment.sentence.toString(notation.with(m_run->scene->names));
    }
    return sentences.join(' ');
}

std::vector<Lesson::Passage> Lesson::passages() const
{
    const Recording& recording = m_run->recording;
    std::vector<Passage> all;
    if (recording.hasRows()) {
        // What follows a row's last paint is told with the next row.
        int untold = 1;
        for (const RowVisit& visit : recording.visits()) {
            const bool isOnCanvas =
                !visit.row || (*visit.row >= 0 && *visit.row <= m_run->scene->size.height());
            const int position = isOnCanvas ? positionShowing(recording, visit) : recording.lastStepOf(visit);
            if (isOnCanvas && position >= untold)
                all.push_back({untold, position});
            untold = position + 1;
        }
        all.push_back({untold, end()});
        return all;
    }

    constexpr int mostSamples = 100;
    const int count = std::min(stepCount(), mostSamples);
    std::set<int> positions{end()};
    for (int i = 0; i < count; ++i)
        positions.insert(1 + static_cast<int>(std::int64_t{stepCount() - 1} * i / std::max(count - 1, 1)));
    for (const KeyMoment& moment : keyMoments())
        positions.insert(moment.position);
    for (const int position : positions)
        all.push_back({position, position});
    return all;
}

} // namespace app
