#include "app/figure/canvas_drawing.h"
#include "app/figure/captions.h"
#include "app/figure/figure.h"

#include <QFontMetricsF>

namespace app {

using namespace fill;

namespace {

constexpr int wrapped = Qt::AlignHCenter | Qt::TextWordWrap;

QFont titleFont(const Look& look)
{
    QFont font = look.font;
    font.setBold(true);
    return font;
}

/// The heights that all panels share, so that their canvases line up.
struct PanelLayout {
    QSizeF canvas;
    double title = 0;
    double caption = 0;
    double legendLine = 0;
    double legend = 0;

    PanelLayout(const std::vector<Panel>& panels, const Look& look)
    {
        const Scene& scene = *panels.front().content.scene;
        const double side = std::max(scene.size.width(), scene.size.height());
        const double cell = side <= 1024 ? std::clamp(std::floor(420 / side), 1.0, 32.0) : 1024 / side;
        canvas = (QSizeF(scene.size) * cell).grownBy(rulerMargins(scene, look)).expandedTo({260, 0});

        const auto heightOf = [this](const QFont& font, const QString& text) {
            return QFontMetricsF(font).boundingRect({0, 0, canvas.width(), 0}, wrapped, text).height() + 6;
        };
        legendLine = std::round(QFontMetricsF(look.font).height() * 1.35);
        for (const Panel& panel : panels) {
            title = std::max(title, std::ceil(heightOf(titleFont(look), panel.title)));
            caption = std::max(caption, std::ceil(heightOf(look.font, panel.caption)));
            legend = std::max(legend, legendLine * std::ceil(static_cast<double>(panel.legend.size()) / 2));
        }
    }

    QSizeF size() const { return {canvas.width(), title + canvas.height() + caption + legend}; }
};

void drawPanel(QPainter& painter, const Panel& panel, QPointF corner, const PanelLayout& layout,
               const Look& look)
{
    const double width = layout.canvas.width();
    const QRectF area(corner + QPointF(0, layout.title), layout.canvas);
    drawCanvas(painter, fittedViewport(area, *panel.content.scene, look), panel.content, look);

    painter.setPen(look.text);
    painter.setFont(titleFont(look));
    painter.drawText(QRectF(corner, QSizeF(width, layout.title - 3)), wrapped | Qt::AlignBottom, panel.title);
    painter.setFont(look.font);
    painter.drawText(QRectF(area.left(), area.bottom() + 3, width, layout.caption), wrapped, panel.caption);

    const double swatch = layout.legendLine - 6;
    const double indent = rulerMargins(*panel.content.scene, look).left();
    for (int i = 0; i < std::ssize(panel.legend); ++i) {
        const int line = i / 2;
        const QPointF at(area.left() + indent + (i % 2) * (width - indent) / 2,
                         area.bottom() + layout.caption + line * layout.legendLine);
        panel.legend[i].drawSwatch(painter, QRectF(at, QSizeF(swatch, swatch)));
        painter.drawText(QRectF(at + QPointF(swatch + 6, 0), QSizeF(width, swatch)),
                         Qt::AlignVCenter | Qt::TextDontClip, panel.legend[i].text);
    }
}

} // namespace

Panel Panel::ofRun(const RunPtr& run, const QString& letter)
{
    QStringList caption{Captions::pixels(run->painting.pixelCount())};
    caption << run->remarks();
    if (run->failure)
        caption << run->failure->message();
    const QString title = Captions::title(run->setup);
    return {letter.isEmpty() ? title : letter + ": " + title, CanvasContent::ofResult(run),
            caption.join('\n')};
}

Panel Panel::ofDifference(const ScenePtr& scene, const std::shared_ptr<const Difference>& difference,
                          const QString& letterA, const QString& letterB)
{
    return {Captions::tr("Difference of %1 and %2").arg(letterA, letterB),
            CanvasContent::ofDifference(scene, difference), Captions::differing(difference->differing()),
            legendOf(*difference, letterA, letterB)};
}

Figure figureOfPanels(std::vector<Panel> panels)
{
    constexpr double gap = 16;
    Figure figure;
    const PanelLayout layout(panels, figure.look);
    const int count = static_cast<int>(panels.size());
    const int columns = count == 4 ? 2 : std::min(count, 3);
    const int rows = (count + columns - 1) / columns;
    const QSizeF pitch = layout.size() + QSizeF(gap, gap);
    figure.size = {columns * pitch.width() + gap, rows * pitch.height() + gap};
    figure.draw = [=, panels = std::move(panels)](QPainter& painter, int, const Look& look) {
        for (int i = 0; i < count; ++i) {
            const int row = i / columns;
            drawPanel(painter, panels[i], {gap + (i % columns) * pitch.width(), gap + row * pitch.height()},
                      layout, look);
        }
    };
    return figure;
}

} // namespace app
