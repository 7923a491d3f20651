#pragma once

#include <QPlainTextEdit>

namespace app {

class SourceHighlighter;

/// A program's source, to read: numbered, coloured, and with one line marked.
class SourceView : public QPlainTextEdit {
    Q_OBJECT

public:
    enum class Mark : std::uint8_t { Current, Failed };

    SourceView();

    /// Keeps its place if the text is only edited.
    void setSource(const QString& source, const QString& commentStart);
    /// Brings the line into view. 0 marks none.
    void markLine(int line, Mark mark);
    int markedLine() const { return m_line; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void placeMargin();
    void paintMargin();

    QWidget* m_margin;
    SourceHighlighter* m_highlighter;
    QString m_source;
    int m_line = 0;
    Mark m_mark = Mark::Current;
};

} // namespace app
