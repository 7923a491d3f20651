#include "app/figure/code_listing.h"

#include <QFontInfo>
#include <QPainter>

namespace app {

namespace {

double lineHeightOf(const QFont& font)
{
    return std::round(QFontInfo(font).pixelSize() * 1.4);
}

} // namespace

CodeListing::CodeListing(const std::vector<fill::CodeLine>& code)
{
    constexpr int longest = 300;
    for (const fill::CodeLine& line : code)
        m_lines << QString(QString(4 * qsizetype{line.indent}, ' ') + line.text.translated())
                       .replace('\t', "    ")
                       .left(longest);
    // One long comment of a program must not make all its lines small.
    constexpr int longestToFit = 80;
    const QFontMetricsF metrics((QFont()));
    double widest = 0;
    for (const QString& line : m_lines) {
        if (const double width = metrics.horizontalAdvance(line.left(longestToFit)); width > widest) {
            widest = width;
            m_widest = line.left(longestToFit);
        }
    }
}

double CodeListing::gutterWidth(const QFont& font) const
{
    return QFontMetricsF(font).horizontalAdvance(QString::number(m_lines.size())) + lineHeightOf(font) * 0.85;
}

double CodeListing::widthIn(const QFont& font) const
{
    return gutterWidth(font) + QFontMetricsF(font).horizontalAdvance(m_widest) + 4;
}

QFont CodeListing::fitted(QFont font, QSizeF room) const
{
    const int usual = QFontInfo(font).pixelSize();
    for (int size = usual; size >= qRound(usual * 0.72); --size) {
        font.setPixelSize(size);
        const bool isLowEnough = lineHeightOf(font) * static_cast<double>(m_lines.size()) <= room.height()
                                 || size <= qRound(usual * 0.85);
        if (isLowEnough && widthIn(font) <= room.width())
            break;
    }
    return font;
}

QSizeF CodeListing::sizeWithin(double width, const QFont& font) const
{
    const QFont used = fitted(font, {width, INFINITY});
    return {std::min(widthIn(used), width), lineHeightOf(used) * static_cast<double>(m_lines.size())};
}

void CodeListing::draw(QPainter& painter, const QRectF& area, const std::vector<int>& current,
                       const Look& look) const
{
    const QFont font = fitted(look.font, area.size());
    const double height = lineHeightOf(font);
    const double gutter = gutterWidth(font);
    const int count = static_cast<int>(m_lines.size());
    const int shown = std::min(std::max(static_cast<int>(area.height() / height), 1), count);
    // It moves by half a view at a time, so that a loop is followed with the text standing still.
    const int stride = std::max(shown / 2, 1);
    const int line = current.empty() ? 0 : current.front() - 1;
    const int first = line < shown - 1 ? 0 : std::min((line - stride / 2) / stride * stride, count - shown);

    painter.setFont(font);
    for (int i = first; i < first + shown; ++i) {
        const QRectF row(area.left(), area.top() + (i - first) * height, area.width(), height);
        const bool isCurrent = std::ranges::count(current, i + 1) > 0;
        if (isCurrent) {
            painter.fillRect(row, colors::mixed(look.paper, colors::active, look.isDark() ? 0.34F : 0.2F));
            painter.fillRect(QRectF(row.topLeft(), QSizeF(height / 5, height)), colors::active);
        }
        painter.setPen(isCurrent ? look.text : colors::mixed(look.paper, look.text, 0.62F));
        painter.drawText(QRectF(row.topLeft(), QSizeF(gutter - height * 0.45, height)),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, QString::number(i + 1));

        // The indent is left as room, since TeX would drop its spaces.
        const QString text = m_lines[i].trimmed();
        const QFontMetricsF metrics(font);
        const QRectF words = row.adjusted(
            gutter + metrics.horizontalAdvance(m_lines[i].left(m_lines[i].indexOf(text))), 0, 0, 0);
        painter.setPen(look.text);
        painter.drawText(words, Qt::AlignVCenter | Qt::TextDontClip,
                         metrics.elidedText(text, Qt::ElideRight, words.width()));
    }
}

} // namespace app
