#pragma once

#include "app/figure/text_table.h"
#include "libfill/run/run.h"

namespace app {

/// Questions about one traced run, and the marking of their answers. It knows no algorithm: all comes from
/// the run's result and trace.
class Quiz {
    Q_DECLARE_TR_FUNCTIONS(Quiz)

public:
    enum class Task : std::uint8_t { RowByRow, AllPixels, Tables, NextPixel };

    struct Question {
        QString text;
        /// How many steps the canvas shows as done.
        int position = 0;
        std::optional<int> row;
        /// If the answer is a table: the table, and the position at which it has the answer.
        const fill::RecordedTable* table = nullptr;
        int tablePosition = 0;
    };

    struct Marking {
        /// A sentence for each fault. None means that the answer is right.
        QStringList faults;
        std::vector<fill::Point> wrongPixels;
    };

    Quiz(fill::RunPtr traced, Task task);

    /// The tasks that this run has questions for.
    static std::vector<Task> tasksFor(const fill::RunPtr& traced);
    static QString nameOf(Task task);

    const fill::RunPtr& run() const { return m_run; }
    Task task() const { return m_task; }
    const std::vector<Question>& questions() const { return m_questions; }

    /// What the student has on paper when the AET of a row is asked for: the ET, and the AET of the row
    /// before.
    std::vector<TextTable> tablesSoFar(std::size_t questionIndex) const;

    Marking markPixels(const Question& question, const std::vector<fill::Point>& chosen) const;
    /// Empty rows are ignored. Entries may come in any order in which their x, or their bucket, does not
    /// fall.
    Marking markTable(const Question& question, const std::vector<QStringList>& rows) const;

    /// Reads -5/2, -2.5 and -2,5 alike.
    static std::optional<fill::Fraction> parseAnswer(QString text);

private:
    fill::Notation notation() const { return fill::Notation::forScreen().with(m_run->scene->names); }
    void askTables();
    QStringList faultsOfEntry(const Question& question, const QStringList& typed,
                              const std::vector<fill::Value>& right) const;

    fill::RunPtr m_run;
    Task m_task;
    std::vector<Question> m_questions;
};

} // namespace app
