#pragma once

#include "app/lesson/key_moments.h"

#include <QCoreApplication>

namespace app {

/// "①" for the first run. Letters and digits are taken: they name vertices.
QString runMark(int index);

/// A traced run as it is taught: its steps with their sentences, code lines and tables, and its key moments.
/// The window, the slides, the figures, the web page, the terminal and the JSON all draw from it.
///
/// A position counts the steps done. 0 is before the run, and end() is its result.
class Lesson {
    Q_DECLARE_TR_FUNCTIONS(Lesson)

public:
    /// A run that is shown beside this one, and follows it.
    struct Comparison {
        fill::RunPtr other;
        QString ownName;
        QString otherName;

        friend bool operator==(const Comparison&, const Comparison&) = default;
    };

    /// Some steps that are told together, and the position that shows them.
    struct Passage {
        int firstStep = 0;
        int position = 0;
    };

    explicit Lesson(fill::RunPtr traced, Comparison comparison = {});

    const fill::RunPtr& run() const { return m_run; }
    const Comparison& comparison() const { return m_comparison; }
    int stepCount() const { return m_run->recording.stepCount(); }
    int end() const { return m_run->endPosition(); }
    bool isStep(int position) const { return position > 0 && position < end(); }

    /// The pseudocode, or a program's source.
    const std::vector<fill::CodeLine>& code() const { return m_code; }
    /// The lines of code() that the step carried out, counting from 1.
    std::vector<int> linesAt(int position) const;
    std::optional<int> rowAt(int position) const;
    /// "Step 14 of 37 · Row 3"
    QString placeAt(int position, const fill::Notation& notation) const;
    QString sentenceAt(int position, const fill::Notation& notation) const;
    /// A program's calls come last, as they come and go, and only while there is more than one.
    std::vector<const fill::RecordedTable*> tablesAt(int position) const;

    /// In order. They are looked for when first asked for, so a lesson belongs to one thread.
    const std::vector<KeyMoment>& keyMoments() const;
    std::span<const KeyMoment> keyMomentsAt(int position) const;
    /// The sentences of those from one position to another.
    QString calloutOf(Passage passage, const fill::Notation& notation) const;

    /// The lesson in brief: a passage for each row, or else evenly spaced steps and the key moments. The last
    /// is the result.
    std::vector<Passage> passages() const;

private:
    std::vector<KeyMoment> findKeyMoments() const;

    fill::RunPtr m_run;
    Comparison m_comparison;
    std::vector<fill::CodeLine> m_code;
    mutable std::optional<std::vector<KeyMoment>> m_keyMoments;
};

} // namespace app
