#include "app/window/widgets/marked_text_view.h"

#include "app/window/widgets/theme.h"

#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QVBoxLayout>

namespace app {

namespace {

enum class Mark : std::uint8_t { Taken, LeftOut };

QTextCharFormat formatOf(Mark mark, const QPalette& palette)
{
    const QColor blue(0x2a, 0x7a, 0xb9);
    const QColor orange(0xe6, 0x9f, 0x00);
    QTextCharFormat format;
    format.setBackground(colors::mixed(palette.base().color(), mark == Mark::Taken ? blue : orange, 0.3F));
    format.setFontStrikeOut(mark == Mark::LeftOut);
    return format;
}

} // namespace

MarkedTextView::MarkedTextView() : m_text(new QPlainTextEdit)
{
    m_text->setReadOnly(true);
    m_text->setUndoRedoEnabled(false);
    m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_text->setAccessibleName(tr("The text that was read"));

    const QString sample = "<span style='background: %1; text-decoration: %2'>&nbsp;%3&nbsp;</span>";
    const auto colorOf = [this](Mark mark) { return formatOf(mark, palette()).background().color().name(); };
    auto* legend = new QLabel(sample.arg(colorOf(Mark::Taken), "none", tr("Read")) + "&emsp;"
                              + sample.arg(colorOf(Mark::LeftOut), "line-through", tr("Left out")));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_text);
    column->addWidget(legend);
}

void MarkedTextView::setSource(const fill::MarkedText& source)
{
    setHidden(source.text.isEmpty());
    m_text->setPlainText(source.text);
    QTextCursor cursor(m_text->document());
    cursor.beginEditBlock();
    for (const Mark mark : {Mark::LeftOut, Mark::Taken}) {
        const QTextCharFormat format = formatOf(mark, palette());
        for (const fill::TextRange range : mark == Mark::Taken ? source.taken : source.leftOut) {
            cursor.setPosition(static_cast<int>(range.start));
            cursor.setPosition(static_cast<int>(range.start + range.length), QTextCursor::KeepAnchor);
            cursor.setCharFormat(format);
        }
    }
    cursor.endEditBlock();
    if (!source.taken.empty()) {
        cursor.setPosition(static_cast<int>(source.taken.front().start));
        m_text->setTextCursor(cursor);
    }
}

} // namespace app
