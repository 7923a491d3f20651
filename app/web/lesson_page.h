#pragma once

#include "app/lesson/lesson.h"

#include <QJsonObject>

namespace app {

/// A lesson as one web page that needs no network, in the current language. The page only plays what is
/// recorded here: it knows no algorithm, and makes no sentence.
class LessonPage {
    Q_DECLARE_TR_FUNCTIONS(LessonPage)

public:
    /// Of one traced run or two, of one scene. Throws Error if the picture is too detailed for a page.
    LessonPage(const std::vector<fill::RunPtr>& runs, const QString& title,
               fill::Notation::Fractions fractions);

    static bool isNamedBy(const QString& path)
    {
        return path.endsWith(".html", Qt::CaseInsensitive) || path.endsWith(".htm", Qt::CaseInsensitive);
    }

    QByteArray html() const;
    /// What had to be left out. The page says so too.
    const QStringList& notes() const { return m_notes; }

private:
    static QJsonObject words();

    QString m_title;
    QJsonObject m_data;
    QStringList m_notes;
};

} // namespace app
