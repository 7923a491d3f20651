#pragma once

#include "app/grading/grader.h"

namespace app {

/// The grading worksheet that a teacher downloads from a Moodle assignment, and uploads again.
class MoodleWorksheet {
    Q_DECLARE_TR_FUNCTIONS(MoodleWorksheet)

public:
    /// "identifier", "grade", "maximum" and "comments".
    static QStringList roles();

    /// Asked for the header of a column that has none of the names that we know. It may throw Error.
    /// For the comments, an empty answer means that there is no such column.
    using ColumnFinder = std::function<QString(const QString& role, const QStringList& headers)>;

    /// `chosen` has the headers that the teacher gave, by role. Throws Error if it cannot be filled in.
    MoodleWorksheet(const QByteArray& bytes, const QHash<QString, QString>& chosen,
                    const ColumnFinder& findColumn);

    /// Every cell but those students' grades and comments stays as it was.
    QByteArray filledWith(const std::vector<Grade>& grades) const;
    /// A sentence for each student who is in the worksheet or among the grades, but not in both.
    QStringList mismatches(const std::vector<Grade>& grades) const;

    /// For "Upload multiple feedback files in a zip".
    static QByteArray feedbackFiles(const std::vector<Grade>& grades);

private:
    struct Cell {
        qsizetype start = 0;
        qsizetype length = 0;
        QString text;
    };
    using Row = std::vector<Cell>;

    void parse();
    QString cell(const Row& row, const QString& role) const;
    bool isOf(const Row& row, const Grade& grade) const;
    double maximumOf(const Row& row) const;

    QString m_text;
    /// Without the headers.
    std::vector<Row> m_rows;
    /// By role, for those that it has.
    QHash<QString, qsizetype> m_columns;
    QChar m_decimalMark = '.';
};

} // namespace app
