#pragma once

#include "libfill/formats/import.h"

#include <QCoreApplication>

namespace fill {

/// Which parts of a text a reading took as vertices, and which it left out. The text must outlive it.
class TextMarks {
    Q_DECLARE_TR_FUNCTIONS(TextMarks)

public:
    explicit TextMarks(QStringView text = {}) : m_text(text) {}

    void take(QStringView part);
    void leaveOut(QStringView part, int line);
    /// For a part that was taken, but turns out to be no shape.
    void giveBack(QStringView part, int line) { m_leftOut.push_back({part, line, true}); }

    bool leavesOut() const { return !m_leftOut.empty(); }
    /// The text up to a part of it.
    QStringView before(QStringView part) const { return {m_text.begin(), part.begin()}; }

    /// They quote the first few lines that were left out, and count the rest.
    QStringList notes() const;
    MarkedText markedText() const;

private:
    struct Part {
        QStringView text;
        int line = 0;
        bool isGivenBack = false;
    };

    /// Without what was taken after all, as the definition of a name is when a list uses the name.
    std::vector<Part> leftOut() const;
    bool isShort() const;

    QStringView m_text;
    std::vector<QStringView> m_taken;
    std::vector<Part> m_leftOut;
};

} // namespace fill
