#include "app/figure/canvas_drawing.h"
#include "app/figure/captions.h"
#include "app/figure/figure.h"
#include "app/figure/text_table.h"

#include <QFontMetricsF>

namespace app {

using namespace fill;

namespace {

struct Slides {
    Q_DECLARE_TR_FUNCTIONS(Slides)
};

/// It shows the run after `position` steps, and tells the steps from `firstStep` to there.
struct Slide {
    int firstStep = 0;
    int position = 0;
};

/// A row is shown when its last pixel is painted, while the tables still hold that row's numbers.
Slide slideOfRow(const Recording& recording, int firstStep, int lastStep)
{
    for (int step = lastStep; step >= firstStep; --step) {
        if (!recording.step(step).paints.empty())
            return {firstStep, step};
    }
    return {firstStep, lastStep};
}

std::vector<Slide> slidesOf(const Run& run)
{
    const Recording& recording = run.recording;

    const int steps = recording.stepCount();
    std::vector<Slide> slides;
    if (recording.hasRows()) {
        for (const RowVisit& visit : recording.visits()) {
            const int first = std::max(visit.firstStep, 1);
            const int last = recording.lastStepOf(visit);
            if (first <= last && (!visit.row || (*visit.row >= 0 && *visit.row <= run.scene->size.height())))
                slides.push_back(slideOfRow(recording, first, last));
        }
    } else {
        const int count = std::min(steps, 100);
        for (int i = 0; i < count; ++i) {
            const int step = 1 + static_cast<int>(std::int64_t{steps - 1} * i / std::max(count - 1, 1));
            slides.push_back({step, step});
        }
    }
    slides.push_back({run.endPosition(), run.endPosition()});
    return slides;
}

QString headingOf(const Run& run, int position)
{
    if (position >= run.endPosition())
        return Slides::tr("Result");
    const std::optional<int> row = run.recording.visitAt(position).row;
    return row ? Slides::tr("Row %1").arg(*row)
               : Slides::tr("Step %L1 of %L2").arg(position).arg(run.recording.stepCount());
}

/// One under the other, made smaller if they do not fit.
void drawTables(QPainter& painter, const QRectF& area, const Run& run, int position, const Notation& notation,
                const Look& look)
{
    constexpr double gap = 14;
    constexpr int mostRows = 12;
    std::vector<TextTable> tables;
    QSizeF total(1, 1);
    for (const RecordedTable* table : run.tablesAt(position)) {
        const QSizeF size =
            tables.emplace_back(TextTable::of(run.recording, *table, position, notation, mostRows))
                .size(look);
        total = {std::max(total.width(), size.width()), total.height() + size.height() + gap};
    }
    const double scale = std::min({1.0, area.width() / total.width(), area.height() / total.height()});
    painter.save();
    painter.translate(area.topLeft());
    painter.scale(scale, scale);
    for (const TextTable& table : tables) {
        table.draw(painter, {}, look);
        painter.translate(0, table.size(look).height() + gap);
    }
    painter.restore();
}

void drawSlide(QPainter& painter, const RunPtr& run, Slide slide, const Notation& notation, const Look& look)
{
    const QRectF heading(40, 22, 1200, 44);
    const QRectF canvas(40, 72, 680, 500);
    const QRectF tables(760, 76, 480, 496);
    const QRectF words(40, 584, 1200, 124);

    QFont large = look.font;
    large.setPixelSize(26);
    large.setBold(true);
    painter.setPen(look.text);
    painter.setFont(large);
    painter.drawText(heading, Qt::AlignVCenter, headingOf(*run, slide.position));
    painter.setFont(look.font);
    painter.drawText(heading.adjusted(340, 0, 0, 0), Qt::AlignRight | Qt::AlignVCenter | Qt::TextWordWrap,
                     Captions::title(run->setup));

    drawCanvas(painter, fittedViewport(canvas, *run->scene, look),
               CanvasContent::ofMoment(run, slide.position), look);
    if (slide.position < run->endPosition()) {
        drawTables(painter, tables, *run, slide.position, notation, look);
    } else {
        painter.setPen(look.text);
        painter.drawText(tables, Qt::TextWordWrap, (Captions::costs(*run) + run->remarks()).join('\n'));
    }

    // As many of the last sentences as fit.
    QString text;
    for (int step = slide.position; step >= slide.firstStep; --step) {
        const QString longer = run->sentenceAt(step, notation) + '\n' + text;
        if (!text.isEmpty()
            && QFontMetricsF(look.font)
                       .boundingRect(words, Qt::TextWordWrap, "… " + longer.trimmed())
                       .height()
                   > words.height()) {
            text.prepend("… ");
            break;
        }
        text = longer;
    }
    painter.setPen(look.text);
    painter.setFont(look.font);
    painter.drawText(words, Qt::TextWordWrap, text.trimmed());
}

Figure figureOf(const RunPtr& run, const std::vector<Slide>& slides, Notation::Fractions fractions)
{
    Figure figure{{1280, 720}, static_cast<int>(slides.size()), {}, Look::forPage(19)};
    figure.look.weight = 1.3;
    figure.draw = [=](QPainter& painter, int page, const Look& look) {
        drawSlide(painter, run, slides[page], Notation::forScreen(fractions).with(run->scene->names), look);
    };
    return figure;
}

} // namespace

Figure figureOfSlides(const RunPtr& run, Notation::Fractions fractions)
{
    return figureOf(run, slidesOf(*run), fractions);
}

Figure figureOfMoment(const RunPtr& run, int position, Notation::Fractions fractions)
{
    return figureOf(run, {{position, position}}, fractions);
}

} // namespace app
