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

    /// Of a typed table.
    struct Cell {
        int row = 0;
        int column = 0;

        friend bool operator==(Cell, Cell) = default;
    };

    struct Marking {
        /// A sentence for each fault, with the right answer in it. None means that the answer is right.
        QStringList faults;
        /// What to look at again, without the answer.
        QStringList hints;
        /// What the answer shows that its author believes. They give no answer away either.
        QStringList misunderstandings;
        std::vector<fill::Point> wrongPixels;
        std::vector<Cell> wrongCells;
        /// Of the cells of a table, or of the pixels that are painted or were marked.
        int right = 1;
        int total = 1;

        double credit() const { return total == 0 ? 1 : static_cast<double>(right) / total; }
    };

    Quiz(fill::RunPtr traced, Task task);

    /// The tasks that this run has questions for.
    static std::vector<Task> tasksFor(const fill::RunPtr& traced);
    static QString nameOf(Task task);

    const fill::RunPtr& run() const { return m_run; }
    Task task() const { return m_task; }
    const std::vector<Question>& questions() const { return m_questions; }

    /// What the student has on paper when the AET of a row is asked for: the ET, and the AET of the row
    /// before. For a seed fill, its stack or queue.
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
    Marking markNextPixel(const Question& question, const std::vector<fill::Point>& chosen) const;
    void markEntry(const Question& question, const QStringList& typed, int row,
                   const std::vector<fill::Value>& right, Marking& marking) const;

    fill::RunPtr m_run;
    Task m_task;
    std::vector<Question> m_questions;
};

} // namespace app
