#pragma once

#include "app/lesson/lesson.h"

#include <QJsonArray>
#include <QJsonObject>

namespace app {

/// Turns runs into the JSON whose types page/lesson.js describes. Each text is stored once, and given by its
/// number.
class PageData {
    Q_DECLARE_TR_FUNCTIONS(PageData)

public:
    explicit PageData(fill::Notation notation) : m_notation(std::move(notation)) {}

    QJsonObject ofScene(const fill::Scene& scene) const;
    /// All but its steps. Throws Error if its pictures are too detailed.
    QJsonObject ofRun(const Lesson& lesson, const QString& mark);
    QJsonObject ofStep(const Lesson& lesson, int number);
    /// The place, the verdict and each run's account.
    QJsonArray reasonsFor(std::span<const fill::RunPtr> runs, fill::Point pixel, const QStringList& marks);

    int numberOf(const QString& text);
    const QJsonArray& texts() const { return m_texts; }
    /// Roughly, of all that it has made.
    qsizetype bytes() const { return m_bytes; }

private:
    QJsonArray spansOf(const fill::Painting& painting);
    QJsonArray changeOf(const fill::Recording& recording, const fill::RecordedTable& table, int step);

    fill::Notation m_notation;
    QJsonArray m_texts;
    QHash<QString, int> m_numbers;
    qsizetype m_bytes = 0;
};

} // namespace app
