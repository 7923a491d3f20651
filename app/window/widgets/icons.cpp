#include "app/window/widgets/icons.h"

#include "libfill/formats/svg/svg_outline.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>

namespace app {

namespace {

/// SVG path data on a grid of 20 × 20.
struct Drawing {
    QString stroked;
    QString filled;
};

const QHash<QString, Drawing>& drawings()
{
    static const QHash<QString, Drawing> all{
        {"new", {"M5 2.5h6.5l4 4v11H5z M11 2.5V7h4.5"}},
        {"open", {"M2.5 16V4h5l2 2.5H16V9 M2.5 16L5 9h13l-2.5 7z"}},
        {"save", {"M3.5 3.5H14l2.5 2.5v10.5h-13z M6.5 3.5v4h6v-4 M6.5 16.5v-5h7v5"}},
        {"undo", {"M7 4L3.5 7.5 7 11 M3.5 7.5H12a4.25 4.25 0 010 8.5H8"}},
        {"redo", {"M13 4l3.5 3.5L13 11 M16.5 7.5H8a4.25 4.25 0 000 8.5h4"}},
        {"select", {"M5 2.5v13l3.5-3 2.3 5 2.2-1-2.3-5H15z"}},
        {"polygon", {"M3 7l7-4.5L17 6v10l-7-3.5L3 15z"}},
        {"hole", {"M3 3h14v14H3z", "M3 3h14v14H3z M10 6l4 8H6z"}},
        {"seed",
         {"M10 4a6 6 0 100 12 6 6 0 000-12 M10 1.5V4 M10 16v2.5 M1.5 10H4 M16 10h2.5",
          "M10 8a2 2 0 100 4 2 2 0 000-4"}},
        {"pencil", {"M3 17l1-4 9.5-9.5 3 3L7 16z M11.5 5.5l3 3"}},
        {"eraser", {"M7 16.5l-4-4L11.5 4l5.5 5.5-7 7z M6.5 9l5.5 5.5 M10 16.5h7"}},
        {"line", {"", "M2 14h5v3H2z M7 11h3v3H7z M10 8h3v3h-3z M13 5h5v3h-5z"}},
        {"circle",
         {"", "M7 2h6v2.5H7z M7 15.5h6V18H7z M2 7h2.5v6H2z M15.5 7H18v6h-2.5z M4.5 4.5H7V7H4.5z M13 "
              "4.5h2.5V7H13z M4.5 13H7v2.5H4.5z M13 13h2.5v2.5H13z"}},
        {"examples", {"M3 3h5.5v5.5H3z M11.5 3H17v5.5h-5.5z M3 11.5h5.5V17H3z M11.5 11.5H17V17h-5.5z"}},
        {"zoom-in", {"M8.5 3a5.5 5.5 0 100 11 5.5 5.5 0 000-11 M12.5 12.5L17 17 M6 8.5h5 M8.5 6v5"}},
        {"zoom-out", {"M8.5 3a5.5 5.5 0 100 11 5.5 5.5 0 000-11 M12.5 12.5L17 17 M6 8.5h5"}},
        {"fit", {"M3 7V3h4 M13 3h4v4 M17 13v4h-4 M7 17H3v-4 M7.5 7.5h5v5h-5z"}},
        {"add-pane", {"M2.5 4h15v12h-15z M8 4v12 M10.5 10h4.5 M12.75 7.75v4.5"}},
        {"present", {"M2.5 3.5h15v10h-15z M10 13.5V17 M6.5 17h7", "M8.5 6l4 2.5-4 2.5z"}},
        {"practice", {"M3 3h14v14H3z M6.5 10.5L9 13l4.5-6"}},
        {"start", {"M4 4.5v11", "M11 5v10l-6-5z M17 5v10l-6-5z"}},
        {"row-back", {"M10 5l-5 5 5 5 M15.5 5l-5 5 5 5"}},
        {"step-back", {"M12.5 5l-5 5 5 5"}},
        {"play", {"", "M6 3.5v13l11-6.5z"}},
        {"pause", {"", "M5 4h3.5v12H5z M11.5 4H15v12h-3.5z"}},
        {"step-forward", {"M7.5 5l5 5-5 5"}},
        {"row-forward", {"M10 5l5 5-5 5 M4.5 5l5 5-5 5"}},
        {"end", {"M16 4.5v11", "M9 5v10l6-5z M3 5v10l6-5z"}},
        {"moment-back", {"M18 5l-5 5 5 5", "M6 5.5l4.5 4.5L6 14.5 1.5 10z"}},
        {"moment-forward", {"M2 5l5 5-5 5", "M14 5.5l4.5 4.5-4.5 4.5L9.5 10z"}},
        {"difference", {"M2.5 2.5h10v10h-10z M7.5 7.5h10v10h-10z", "M7.5 7.5h5v5h-5z"}},
        {"more",
         {"", "M10 3a1.6 1.6 0 100 3.2A1.6 1.6 0 0010 3 M10 8.4a1.6 1.6 0 100 3.2 1.6 1.6 0 000-3.2 M10 "
              "13.8a1.6 1.6 0 100 3.2 1.6 1.6 0 000-3.2"}},
        {"close", {"M5 5l10 10 M15 5L5 15"}},
        {"up", {"M10 16V4 M5 9l5-5 5 5"}},
        {"down", {"M10 4v12 M5 11l5 5 5-5"}},
        {"delete", {"M3.5 5.5h13 M8 5.5V3h4v2.5 M5 5.5l1 11.5h8l1-11.5"}},
    };
    return all;
}

class LineIconEngine : public QIconEngine {
public:
    explicit LineIconEngine(Drawing drawing) : m_drawing(std::move(drawing)) {}

    QIconEngine* clone() const override { return new LineIconEngine(m_drawing); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor color = QApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
            mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText);
        constexpr double grid = 20;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / grid, rect.height() / grid);
        painter->strokePath(fill::SvgOutline::painterPathOf(m_drawing.stroked),
                            QPen(color, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->fillPath(fill::SvgOutline::painterPathOf(m_drawing.filled), color);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    Drawing m_drawing;
};

} // namespace

QIcon icon(const QString& name)
{
    return drawings().contains(name) ? QIcon(new LineIconEngine(drawings().value(name))) : QIcon();
}

QIcon untintedIcon(const QPixmap& picture)
{
    QIcon result(picture);
    result.addPixmap(picture, QIcon::Selected);
    return result;
}

QIcon applicationIcon()
{
    return QPixmap(":/org.fillscope.Fillscope.png");
}

} // namespace app
