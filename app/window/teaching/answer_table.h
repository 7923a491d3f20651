#pragma once

#include "app/practice/quiz.h"

#include <QTableWidget>

namespace app {

/// An empty ET or AET for a student to type into.
class AnswerTable : public QTableWidget {
    Q_OBJECT

public:
    AnswerTable();

    void ask(const fill::RecordedTable& table, int rows);
    std::vector<QStringList> typedRows() const;
    /// They stay marked until they are edited, or others are.
    void showWrong(const std::vector<Quiz::Cell>& cells);

private:
    void setWrong(QTableWidgetItem& cell, bool isWrong);
};

} // namespace app
