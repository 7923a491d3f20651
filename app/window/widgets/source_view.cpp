#include "app/window/widgets/source_view.h"

#include "app/window/widgets/theme.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSyntaxHighlighter>

namespace app {

/// Line by line, with what Python, JavaScript and Java have in common.
class SourceHighlighter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

    void setCommentStart(const QString& start)
    {
        m_tokens.setPattern(
            R"(("(?:\\.|[^"])*"|'(?:\\.|[^'])*')|()" + start
            + R"(.*)|\b(and|break|class|const|continue|def|do|elif|else|for|from|function|if|import|in|lambda|let|new|not|of|or|return|static|var|while)\b)");
    }

protected:
    void highlightBlock(const QString& text) override
    {
        const bool isDark = colors::isDark(QApplication::palette().color(QPalette::Base));
        const std::array<QRgb, 3> inks = isDark ? std::array<QRgb, 3>{0x8fd6a4, 0xa8b0b8, 0x8ab8ff}
                                                : std::array<QRgb, 3>{0x1a6b34, 0x5f6870, 0x1445a8};
        for (const QRegularExpressionMatch& token : m_tokens.globalMatch(text))
            setFormat(static_cast<int>(token.capturedStart()), static_cast<int>(token.capturedLength()),
                      QColor(inks.at(token.lastCapturedIndex() - 1)));
    }

private:
    QRegularExpression m_tokens{"(.^)"};
};

SourceView::SourceView() : m_margin(new QWidget(this)), m_highlighter(new SourceHighlighter(document()))
{
    setReadOnly(true);
    // Page Up and Page Down step, and the mouse scrolls.
    setFocusPolicy(Qt::TabFocus);
    setLineWrapMode(NoWrap);
    // The family alone, so that its size follows the window's when presenting.
    QFont fixed;
    fixed.setFamilies(QFontDatabase::systemFont(QFontDatabase::FixedFont).families());
    fixed.setStyleHint(QFont::Monospace);
    setFont(fixed);
    m_margin->installEventFilter(this);
    connect(this, &QPlainTextEdit::updateRequest, m_margin, qOverload<>(&QWidget::update));
}

void SourceView::setSource(const QString& source, const QString& commentStart)
{
    if (m_source == source)
        return;
    m_source = source;
    const int top = verticalScrollBar()->value();
    m_highlighter->setCommentStart(commentStart);
    setPlainText(source.endsWith('\n') ? source.chopped(1) : source);
    verticalScrollBar()->setValue(top);
    m_line = 0;
    placeMargin();
}

void SourceView::markLine(int line, Mark mark)
{
    const bool hasMoved = m_line != line;
    m_line = line;
    m_mark = mark;
    m_margin->update();
    const QTextBlock block = document()->findBlockByNumber(std::min(line, blockCount()) - 1);
    if (!block.isValid())
        return setExtraSelections({});

    QTextEdit::ExtraSelection selection{QTextCursor(block), {}};
    selection.format.setBackground(colors::mixed(
        palette().color(QPalette::Base), mark == Mark::Failed ? colors::active : colors::attention, 0.35F));
    selection.format.setProperty(QTextFormat::FullWidthSelection, true);
    setExtraSelections({selection});
    // A loop that fits is followed without any scrolling.
    const QRect place = cursorRect(selection.cursor);
    if (hasMoved && (place.top() < 0 || place.bottom() > viewport()->height() - place.height())) {
        setTextCursor(selection.cursor);
        centerCursor();
    }
}

void SourceView::resizeEvent(QResizeEvent* event)
{
    QPlainTextEdit::resizeEvent(event);
    placeMargin();
    // Marked afresh, so that it is scrolled into view again.
    const int line = m_line;
    m_line = 0;
    markLine(line, m_mark);
}

void SourceView::placeMargin()
{
    const int digitWidth = fontMetrics().horizontalAdvance('0');
    const int marginWidth = digitWidth * static_cast<int>(QString::number(blockCount()).size() + 3);
    setTabStopDistance(4 * digitWidth);
    setViewportMargins(marginWidth, 0, 0, 0);
    m_margin->setGeometry(contentsRect().left(), viewport()->y(), marginWidth, viewport()->height());
}

bool SourceView::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == m_margin && event->type() == QEvent::Paint)
        paintMargin();
    return QPlainTextEdit::eventFilter(watched, event);
}

void SourceView::paintMargin()
{
    QPainter painter(m_margin);
    painter.fillRect(m_margin->rect(), palette().color(QPalette::Window));
    const QColor quiet =
        colors::mixed(palette().color(QPalette::Window), palette().color(QPalette::Text), 0.65F);
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF row(3, blockBoundingGeometry(block).translated(contentOffset()).top(),
                         m_margin->width() - 8, fontMetrics().height());
        if (row.top() > m_margin->height())
            break;
        const bool isMarked = block.blockNumber() + 1 == m_line;
        painter.setPen(isMarked ? palette().color(QPalette::Text) : quiet);
        painter.drawText(row, Qt::AlignRight, QString::number(block.blockNumber() + 1));
        if (isMarked)
            painter.drawText(row, Qt::AlignLeft, m_mark == Mark::Failed ? "✗" : "▶");
    }
}

} // namespace app
