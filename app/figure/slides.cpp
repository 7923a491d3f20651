#include "app/figure/canvas_drawing.h"
#include "app/figure/captions.h"
#include "app/figure/code_listing.h"
#include "app/figure/figure.h"
#include "app/figure/text_table.h"

namespace app {

using namespace fill;

namespace {

using Passage = Lesson::Passage;

// The canvas is on the left. The words, the code and the tables are on the right, in that order.
constexpr QSizeF slideSize(1280, 720);
constexpr QRectF slideHeading(28, 14, 1224, 44);
constexpr QRectF slideCanvas(20, 64, 630, 612);
constexpr QRectF slideLegend(56, 680, 594, 24);
constexpr QRectF slideColumn(674, 70, 578, 634);
constexpr double slideGap = 14;
constexpr int smallestWords = 17;
constexpr int largestWords = 27;

class Slides {
public:
    Slides(const Lesson& lesson, Notation::Fractions fractions)
        : m_lesson(lesson),
          m_notation(Notation::forScreen(fractions).with(lesson.run()->scene->names)),
          m_code(lesson.code())
    {}

    /// Each passage in as many parts as its sentences need.
    std::vector<Passage> paginate(const Look& look);
    void draw(QPainter& painter, Passage slide, const Look& look) const;

private:
    QString wordsOf(Passage slide) const;
    double heightOf(Passage slide, QFont font, int size) const;
    void drawWords(QPainter& painter, Passage slide, const Look& look) const;
    void drawTables(QPainter& painter, const QRectF& area, int position, const Look& look) const;

    Lesson m_lesson;
    Notation m_notation;
    CodeListing m_code;
    /// Enough for one sentence in large type, or for those of a row.
    double m_wordsHeight = 170;
};

QString Slides::wordsOf(Passage slide) const
{
    QStringList sentences;
    for (int step = slide.firstStep; step <= slide.position; ++step)
        sentences << m_lesson.sentenceAt(step, m_notation).left(400);
    return sentences.join('\n');
}

double Slides::heightOf(Passage slide, QFont font, int size) const
{
    font.setPixelSize(size);
    const auto measure = [&font](const QString& text) {
        return text.isEmpty()
                   ? 0
                   : QFontMetricsF(font).boundingRect(slideColumn, Qt::TextWordWrap, text).height() + 6;
    };
    const double words = measure(wordsOf(slide));
    font.setBold(true);
    return words + measure(m_lesson.calloutOf(slide, m_notation));
}

std::vector<Passage> Slides::paginate(const Look& look)
{
    // A row of hundreds of steps is told by its last few.
    constexpr int mostStepsTold = 60;
    if (m_lesson.run()->recording.hasRows())
        m_wordsHeight = 230;
    std::vector<Passage> slides;
    for (const Passage passage : m_lesson.passages()) {
        const bool isTooLong = passage.position - passage.firstStep > mostStepsTold;
        int first = isTooLong ? passage.position - 2 : passage.firstStep;
        for (int step = first + 1; step <= passage.position; ++step) {
            if (heightOf({first, step}, look.font, smallestWords) > m_wordsHeight) {
                slides.push_back({first, step - 1});
                first = step;
            }
        }
        slides.push_back({first, passage.position});
    }
    return slides;
}

void Slides::drawWords(QPainter& painter, Passage slide, const Look& look) const
{
    int size = largestWords;
    while (size > smallestWords - 4 && heightOf(slide, look.font, size) > m_wordsHeight)
        --size;
    QFont font = look.font;
    font.setPixelSize(size);
    QRectF area(slideColumn.topLeft(), QSizeF(slideColumn.width(), m_wordsHeight));
    QRectF taken;
    painter.setFont(font);
    painter.setPen(look.text);
    painter.drawText(area, Qt::TextWordWrap, wordsOf(slide), &taken);
    area.setTop(taken.bottom() + 6);
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(colors::active.darker(125));
    painter.drawText(area, Qt::TextWordWrap, m_lesson.calloutOf(slide, m_notation));
}

/// Side by side, made smaller if they do not fit.
void Slides::drawTables(QPainter& painter, const QRectF& area, int position, const Look& look) const
{
    constexpr std::size_t mostTables = 3;
    const int mostRows = std::max(static_cast<int>(area.height() / 23) - 2, 4);
    std::vector<TextTable> tables;
    QSizeF total(1 - slideGap, 1);
    for (const RecordedTable* table : m_lesson.tablesAt(position)) {
        if (tables.size() == mostTables)
            break;
        const QSizeF size = tables
                                .emplace_back(TextTable::of(m_lesson.run()->recording, *table, position,
                                                            m_notation, mostRows))
                                .size(look);
        total = {total.width() + size.width() + slideGap, std::max(total.height(), size.height())};
    }
    const double scale =
        std::min({1.0, area.width() / std::max(total.width(), 1.0), area.height() / total.height()});
    painter.save();
    painter.translate(area.topLeft());
    painter.scale(scale, scale);
    for (const TextTable& table : tables) {
        table.draw(painter, {}, look);
        painter.translate(table.size(look).width() + slideGap, 0);
    }
    painter.restore();
}

void Slides::draw(QPainter& painter, Passage slide, const Look& look) const
{
    const Run& run = *m_lesson.run();
    QFont large = look.font;
    large.setPixelSize(24);
    large.setBold(true);
    painter.setPen(look.text);
    painter.setFont(large);
    QRectF place;
    painter.drawText(slideHeading, Qt::AlignVCenter, m_lesson.placeAt(slide.position, m_notation), &place);
    painter.setFont(look.font);
    painter.drawText(slideHeading.adjusted(place.width() + 30, 0, 0, 0),
                     Qt::AlignRight | Qt::AlignVCenter | Qt::TextWordWrap, Captions::title(run.setup));

    drawCanvas(painter, fittedViewport(slideCanvas, *run.scene, look),
               CanvasContent::ofMoment(m_lesson, slide.position), look);
    for (const LegendEntry& entry :
         m_lesson.isStep(slide.position) ? legendOfWaiting(run) : std::vector<LegendEntry>()) {
        entry.drawSwatch(painter, QRectF(slideLegend.topLeft(), QSizeF(1, 1) * slideLegend.height()));
        painter.drawText(slideLegend.adjusted(slideLegend.height() + 8, 0, 0, 0), Qt::AlignVCenter,
                         entry.text);
    }
    drawWords(painter, slide, look);

    QRectF rest = slideColumn.adjusted(0, m_wordsHeight + slideGap, 0, 0);
    const double codeHeight = std::min(m_code.sizeWithin(rest.width(), look.font).height(),
                                       rest.height() * (run.recording.tables().empty() ? 0.8 : 0.56));
    m_code.draw(painter, QRectF(rest.topLeft(), QSizeF(rest.width(), codeHeight)),
                m_lesson.linesAt(slide.position), look);
    rest.setTop(rest.top() + codeHeight + slideGap);
    if (slide.position < m_lesson.end())
        return drawTables(painter, rest, slide.position, look);
    painter.setFont(look.font);
    painter.setPen(look.text);
    painter.drawText(rest, Qt::TextWordWrap, (Captions::costs(run) + run.remarks()).join('\n'));
}

Figure figureOf(const Lesson& lesson, Notation::Fractions fractions, std::optional<int> onlyPosition)
{
    Figure figure{slideSize, 1, {}, Look::forPage(18)};
    figure.look.weight = 1.3;
    Slides slides(lesson, fractions);
    const std::vector<Passage> pages =
        onlyPosition ? std::vector{Passage{*onlyPosition, *onlyPosition}} : slides.paginate(figure.look);
    figure.pageCount = static_cast<int>(pages.size());
    figure.draw = [=](QPainter& painter, int page, const Look& look) {
        slides.draw(painter, pages[page], look);
    };
    return figure;
}

} // namespace

Figure figureOfSlides(const Lesson& lesson, Notation::Fractions fractions)
{
    return figureOf(lesson, fractions, std::nullopt);
}

Figure figureOfMoment(const Lesson& lesson, int position, Notation::Fractions fractions)
{
    return figureOf(lesson, fractions, position);
}

} // namespace app
