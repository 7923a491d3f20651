#include "app/practice/quiz.h"

namespace app {

using namespace fill;

Quiz::Quiz(RunPtr traced, Task task) : m_run(std::move(traced)), m_task(task)
{
    const Recording& recording = m_run->recording;
    if (m_run->failure || recording.isCut() || m_run->painting.pixelCount() == 0)
        return;
    if (task == Task::AllPixels)
        m_questions.push_back({tr("Mark every pixel that the algorithm paints.")});
    if (task == Task::Tables)
        askTables();

    const Box box = m_run->scene->polygonBounds();
    for (int y = box.yMin; y <= box.yMax && task == Task::RowByRow && m_run->kind() == Kind::Polygon; ++y)
        m_questions.push_back(
            {tr("Mark the pixels that the algorithm paints on row %1, if there are any.").arg(y), 0, y});

    constexpr int mostPicks = 30;
    for (int step = 2;
         step <= recording.stepCount() && task == Task::NextPixel && m_run->kind() == Kind::Seed; ++step) {
        const bool paintsOne = recording.paintedAt(step) == recording.paintedAt(step - 1) + 1
                               && !recording.step(step).markedPixels.empty();
        if (paintsOne && std::ssize(m_questions) < mostPicks)
            m_questions.push_back({tr("Pick the pixel that the fill paints next."), step - 1});
    }
}

void Quiz::askTables()
{
    const Recording& recording = m_run->recording;
    const RecordedTable* const edgeTable = recording.table("et");
    const RecordedTable* const active = recording.table("aet");
    if (m_run->scene->polygons.size() != 1 || !active || !active->column("edge"))
        return;
    if (edgeTable && edgeTable->column("edge"))
        m_questions.push_back({tr("Fill in the edge table (ET), one entry on each line."),
                               0,
                               {},
                               edgeTable,
                               edgeTable->fullestPosition()});
    for (const RowVisit& visit : recording.visits()) {
        const int step =
            visit.row && m_run->scene->bounds().contains({0, *visit.row}) ? recording.lastStepOf(visit) : 0;
        if (active->rowCount(step) > 0)
            m_questions.push_back({tr("Fill in the AET as it is when row %1 is painted.").arg(*visit.row), 0,
                                   visit.row, active, step});
    }
}

std::vector<Quiz::Task> Quiz::tasksFor(const RunPtr& traced)
{
    std::vector<Task> tasks{Task::RowByRow, Task::AllPixels, Task::Tables, Task::NextPixel};
    std::erase_if(tasks, [&](Task task) { return Quiz(traced, task).questions().empty(); });
    return tasks;
}

QString Quiz::nameOf(Task task)
{
    return QStringList{tr("Pixels, row by row"), tr("All pixels at once"), tr("ET and AET"),
                       tr("The next pixel")}
        .at(static_cast<int>(task));
}

std::vector<TextTable> Quiz::tablesSoFar(std::size_t questionIndex) const
{
    std::vector<TextTable> tables;
    for (const RecordedTable& table : m_run->recording.tables()) {
        constexpr int mostRows = 9;
        if (m_task == Task::NextPixel && table.isStackOrQueue())
            tables.push_back(TextTable::of(m_run->recording, table, m_questions[questionIndex].position,
                                           notation(), mostRows));
    }
    for (std::size_t i = 0; i < questionIndex; ++i) {
        const Question& earlier = m_questions[i];
        if (!earlier.table || (earlier.row && i + 1 < questionIndex))
            continue;
        tables.push_back(TextTable::of(m_run->recording, *earlier.table, earlier.tablePosition, notation()));
        if (earlier.row)
            tables.back().title = tr("The AET on row %1").arg(*earlier.row);
    }
    return tables;
}

} // namespace app
