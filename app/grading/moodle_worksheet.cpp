#include "app/grading/moodle_worksheet.h"

#include "app/grading/intake/archive.h"
#include "app/grading/reports.h"
#include "libfill/error.h"
#include "libfill/formats/scene_file.h"
#include "libfill/formats/text_decoding.h"

#include <QRegularExpression>

namespace app {

using namespace fill;

namespace {

/// In English first, and then in Portuguese and Spanish.
const QHash<QString, QStringList> knownHeaders{
    {"identifier", {"Identifier", "Identificador"}},
    {"grade", {"Grade", "Nota", "Calificación"}},
    {"maximum", {"Maximum Grade", "Nota máxima", "Calificación máxima"}},
    {"comments", {"Feedback comments", "Comentários de feedback", "Comentarios de retroalimentación"}},
    {"name", {"Full name", "Nome completo", "Nombre completo"}},
    {"group", {"Group", "Grupo"}},
};

std::optional<qsizetype> indexOfAny(const QStringList& headers, const QStringList& names)
{
    const auto found = std::ranges::find_if(
        headers, [&names](const QString& header) { return names.contains(header, Qt::CaseInsensitive); });
    return found == headers.end() ? std::nullopt : std::optional<qsizetype>(found - headers.begin());
}

QString feedbackFor(Grade grade)
{
    // That file is on the teacher's computer.
    grade.savedAs.clear();
    return Reports::feedback(grade).join('\n');
}

} // namespace

QStringList MoodleWorksheet::roles()
{
    return {"identifier", "grade", "maximum", "comments"};
}

MoodleWorksheet::MoodleWorksheet(const QByteArray& bytes, const QHash<QString, QString>& chosen,
                                 const ColumnFinder& findColumn)
    : m_text(decodeCharacters(bytes))
{
    parse();
    if (m_rows.size() < 2)
        throw Error(tr("It is not a grading worksheet: it has no students."));
    QStringList headers;
    for (const Cell& header : m_rows.front())
        headers << header.text.trimmed().normalized(QString::NormalizationForm_C);
    m_rows.erase(m_rows.begin());

    for (const QString& role : roles() + QStringList{"name", "group"}) {
        auto column = indexOfAny(headers, chosen.contains(role) ? QStringList() : knownHeaders[role]);
        if (!column && roles().contains(role)) {
            const QString header = chosen.contains(role) ? chosen[role] : findColumn(role, headers);
            column = indexOfAny(headers, header.isEmpty() ? QStringList() : QStringList{header});
            if (!column && !(header.isEmpty() && role == "comments"))
                throw Error(
                    tr("It has no column “%1”. Its columns are: %2.").arg(header, headers.join(", ")));
        }
        if (column)
            m_columns[role] = *column;
    }

    const QString maximum = cell(m_rows.front(), "maximum");
    const bool isEnglish = headers[m_columns["grade"]].compare("Grade", Qt::CaseInsensitive) == 0;
    m_decimalMark = maximum.contains(',') || (!maximum.contains('.') && !isEnglish) ? ',' : '.';
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        if (std::ssize(m_rows[i]) != headers.size())
            throw Error(tr("Row %1 has %2 cells, but there are %3 columns.")
                            .arg(i + 2)
                            .arg(m_rows[i].size())
                            .arg(headers.size()));
        if (maximumOf(m_rows[i]) <= 0)
            throw Error(tr("The maximum grade in row %1 is “%2”. It must be a number, and not a scale.")
                            .arg(i + 2)
                            .arg(cell(m_rows[i], "maximum")));
    }
}

void MoodleWorksheet::parse()
{
    // Moodle writes commas, but a spreadsheet may have saved the file since.
    const QString headers = m_text.section('\n', 0, 0);
    const QChar separator =
        std::ranges::max(QString(",;\t"), {}, [&headers](QChar c) { return headers.count(c); });
    const QRegularExpression cellPattern(
        QString(R"re((?:"((?:[^"]++|"")*+)"|([^%1\r\n]*+))(%1|\r\n?|\n|\z))re").arg(separator));
    Row row;
    for (qsizetype at = 0; at < m_text.size() || !row.empty();) {
        const QRegularExpressionMatch match =
            cellPattern.match(m_text, at, QRegularExpression::NormalMatch,
                              QRegularExpression::AnchorAtOffsetMatchOption
                                  | QRegularExpression::DontCheckSubjectStringMatchOption);
        row.push_back(
            {at, match.capturedStart(3) - at, match.captured(1).replace("\"\"", "\"") + match.captured(2)});
        at = match.capturedEnd();
        if (match.captured(3) == separator)
            continue;
        if (std::ranges::any_of(row, [](const Cell& each) { return !each.text.trimmed().isEmpty(); }))
            m_rows.push_back(row);
        row.clear();
    }
}

QString MoodleWorksheet::cell(const Row& row, const QString& role) const
{
    const auto column = m_columns.find(role);
    return column != m_columns.end() && *column < std::ssize(row) ? row[*column].text.trimmed() : QString();
}

double MoodleWorksheet::maximumOf(const Row& row) const
{
    return parseLocalNumber(cell(row, "maximum")).value_or(0);
}

bool MoodleWorksheet::isOf(const Row& row, const Grade& grade) const
{
    static const QRegularExpression number(R"(\d+$)");
    if (!grade.moodle)
        return false;
    // A group's work bears the group's name, and then its number is not a participant's.
    const auto isInGroup = [&](const Row& some) {
        return !grade.moodle->student.isEmpty() && cell(some, "group") == grade.moodle->student;
    };
    return std::ranges::any_of(m_rows, isInGroup)
               ? isInGroup(row)
               : number.match(cell(row, "identifier")).captured() == grade.moodle->id;
}

QByteArray MoodleWorksheet::filledWith(const std::vector<Grade>& grades) const
{
    QString result = QChar(QChar::ByteOrderMark);
    qsizetype done = 0;
    for (const Row& row : m_rows) {
        const auto grade = std::ranges::find_if(grades, [&](const Grade& each) { return isOf(row, each); });
        if (grade == grades.end())
            continue;
        const QString points = QString::number(maximumOf(row) * grade->score / 100, 'f', 2);
        QMap<qsizetype, QString> changes{{m_columns["grade"], QString(points).replace('.', m_decimalMark)}};
        if (m_columns.contains("comments"))
            changes[m_columns["comments"]] = "<pre>" + feedbackFor(*grade).toHtmlEscaped() + "</pre>";
        for (const auto& [column, text] : changes.asKeyValueRange()) {
            result += m_text.mid(done, row[column].start - done) + '"' + text + '"';
            done = row[column].start + row[column].length;
        }
    }
    return (result + m_text.mid(done)).toUtf8();
}

QStringList MoodleWorksheet::mismatches(const std::vector<Grade>& grades) const
{
    QStringList sentences;
    for (const Row& row : m_rows) {
        if (std::ranges::none_of(grades, [&](const Grade& grade) { return isOf(row, grade); }))
            sentences << tr("In the worksheet, with no submission: %1")
                             .arg((cell(row, "name") + ' ' + cell(row, "identifier")).trimmed());
    }
    for (const Grade& grade : grades) {
        if (std::ranges::none_of(m_rows, [&](const Row& row) { return isOf(row, grade); }))
            sentences << tr("Graded, but not in the worksheet: %1").arg(grade.submission);
    }
    return sentences;
}

QByteArray MoodleWorksheet::feedbackFiles(const std::vector<Grade>& grades)
{
    std::vector<std::pair<QString, QByteArray>> files;
    for (const Grade& grade : grades) {
        if (!grade.moodle)
            continue;
        const QString folder = grade.moodle->feedbackFolder();
        files.emplace_back(folder + "/feedback.txt", (feedbackFor(grade) + '\n').toUtf8());
        if (grade.counterexample)
            files.emplace_back(folder + "/failure.fillscope",
                               encodeScene(Reports::counterexampleScene(grade)));
    }
    return Archive::zipOf(files);
}

} // namespace app
