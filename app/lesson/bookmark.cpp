#include "app/lesson/bookmark.h"

namespace app {

using namespace fill;

namespace {

/// In a longer visit, the step's number has to do.
constexpr int longestVisitSearched = 1000;

} // namespace

Bookmark::Bookmark(const Run& run, int position)
    : m_algorithm(run.setup.description().id),
      m_visit(run.recording.visitAt(position)),
      m_offset(position - m_visit.firstStep),
      m_isLastOfVisit(position == run.recording.lastStepOf(m_visit))
{
    if (!m_visit.row || position == 0 || m_offset > longestVisitSearched)
        return;
    m_line = run.recording.step(position).line;
    for (int step = std::max(m_visit.firstStep, 1); step < position; ++step)
        m_repeat += run.recording.step(step).line == m_line ? 1 : 0;
}

int Bookmark::positionIn(const Run& run) const
{
    const Recording& recording = run.recording;
    const auto distance = [this](const RowVisit& visit) {
        return std::tuple(visit.row.has_value() != m_visit.row.has_value(), visit.polygon != m_visit.polygon,
                          std::abs(std::int64_t{visit.row.value_or(0)} - m_visit.row.value_or(0)),
                          std::abs(visit.firstStep - m_visit.firstStep));
    };
    const RowVisit visit = std::ranges::min(recording.visits(), {}, distance);
    const int last = recording.lastStepOf(visit);

    std::vector<int> onTheLine;
    const bool hasSameCode = m_line != 0 && run.setup.description().id == m_algorithm;
    for (int step = std::max(visit.firstStep, 1);
         hasSameCode && step <= std::min(last, visit.firstStep + longestVisitSearched); ++step) {
        if (recording.step(step).line == m_line)
            onTheLine.push_back(step);
    }
    if (!onTheLine.empty())
        return onTheLine[std::min<std::size_t>(m_repeat, onTheLine.size() - 1)];
    return m_isLastOfVisit && m_visit.row ? last : std::min(visit.firstStep + m_offset, last);
}

} // namespace app
