#include "app/practice/sheet.h"

#include "app/figure/canvas_drawing.h"
#include "app/figure/captions.h"
#include "app/figure/text_table.h"
#include "app/practice/worked_rows.h"

namespace app {

using namespace fill;

namespace {

constexpr double margin = 52;
constexpr double textWidth = Sheet::a4.width() - 2 * margin;

class SheetPainter {
    Q_DECLARE_TR_FUNCTIONS(Worksheet)

public:
    SheetPainter(QPainter& painter, const Sheet& sheet, Sheet::Copy copy, const Look& look)
        : m_painter(painter),
          m_sheet(sheet),
          m_run(*sheet.run),
          m_isKey(copy == Sheet::Copy::Key),
          m_look(look)
    {}

    void draw()
    {
        drawHeading();
        const RecordedTable* const edgeTable = m_run.recording.table("et");
        const bool hasEdgeTable = edgeTable && m_run.scene->polygons.size() == 1;
        write(m_run.kind() == Kind::Seed
                  ? tr("The dark pixels are the outline, and the circle marks the seed. List the first steps "
                       "of the fill, and shade every pixel that it paints.")
                  : (hasEdgeTable ? tr("Build the edge table. Then, for each row, give the active edges with "
                                       "their x and the pixels painted, and shade those pixels.")
                                  : tr("For each row, give the edges that count with their x and the pixels "
                                       "painted, and shade those pixels.")));
        writeGivens();

        const QRectF grid(margin - 4, m_y + 4, 420, 372);
        drawGrid(grid);
        const QRectF side(grid.right() + 16, grid.top(), textWidth - 432, grid.height());
        double used = 0;
        if (hasEdgeTable)
            used = drawTable(edgeTableOf(*edgeTable), side) + 12;
        const double codeBottom = drawPseudocode(side.adjusted(0, used, 0, side.height()));
        m_y = std::max(grid.bottom(), codeBottom) + 12;
        drawWideTable(workedRows(m_run));
        drawPracticeCode();
    }

private:
    void write(const QString& text, int pixels = 0)
    {
        QFont font = m_look.font;
        font.setBold(pixels > 0);
        font.setPixelSize(pixels > 0 ? pixels : font.pixelSize());
        QRectF used;
        m_painter.setFont(font);
        m_painter.setPen(Qt::black);
        m_painter.drawText({margin, m_y, textWidth, 200}, Qt::TextWordWrap, text, &used);
        m_y += used.height() + 7;
    }

    void drawHeading()
    {
        m_painter.setFont(m_look.font);
        m_painter.setPen(Qt::black);
        const QRectF line(margin, m_y, textWidth, 24);
        const QString label =
            m_isKey ? tr("Key: %1").arg(Captions::pixels(m_run.painting.pixelCount())) : tr("Name:");
        QRectF used;
        m_painter.drawText(line, Qt::AlignLeft, label, &used);
        if (!m_isKey)
            m_painter.drawLine(QLineF(used.right() + 6, used.bottom(), margin + 460, used.bottom()));
        if (!m_sheet.code.isEmpty())
            m_painter.drawText(line, Qt::AlignRight, tr("Exercise %1").arg(m_sheet.code));
        m_y += 34;
        write(m_run.setup.description().name.translated(), 18);
        if (const QStringList options = Captions::changedOptions(m_run.setup); !options.isEmpty())
            write(options.join("  ·  "));
    }

    /// The short code alone would bring up the polygon, but not the sheet's options.
    void drawPracticeCode()
    {
        if (m_sheet.code.isEmpty() || Captions::changedOptions(m_run.setup).isEmpty())
            return;
        QFont font = m_look.font;
        font.setPixelSize(10);
        m_painter.setFont(font);
        m_painter.drawText(QRectF(margin, Sheet::a4.height() - margin + 4, textWidth, 16),
                           tr("Code for Practice: %1").arg(m_sheet.code + "/A/" + m_run.setup.spec()));
    }

    void writeGivens()
    {
        QStringList parts = Captions::vertices(*m_run.scene, m_notation, "   ");
        if (m_run.kind() == Kind::Seed)
            parts << tr("Seed: %1").arg(m_notation.write(m_run.seed));
        write(parts.join(";   "));
        if (const QString rule = Captions::nonZeroPolygons(m_run); !rule.isEmpty())
            write(rule);
    }

    /// In greys alone, for any printer.
    void drawGrid(const QRectF& area)
    {
        Scene plain = *m_run.scene;
        plain.boundary = Color::fromRgb(90, 90, 90);
        // A polygon fill does not read the picture, which may well be the answer, marked to find the rule.
        if (m_run.kind() == Kind::Polygon) {
            plain.drawing.clear();
            plain.image = {};
        }
        const ScenePtr scene = share(plain);
        const auto shaded = std::make_shared<Painting>(scene->size);
        for (int y = 0; y < scene->size.height() && m_isKey; ++y) {
            for (const ColorRun run : m_run.painting.row(y))
                shaded->append(y, {run.first, run.last, Color::fromRgb(200, 200, 200)});
        }
        const Viewport viewport = fittedViewport(area, *scene, m_look);
        drawCanvas(m_painter, viewport, {scene, std::make_shared<StartPicture>(*scene, m_run.kind()), shaded},
                   m_look);
        if (m_run.kind() == Kind::Seed) {
            m_painter.setPen(QPen(Qt::black, 1.5));
            m_painter.setBrush(Qt::NoBrush);
            m_painter.drawEllipse(viewport.toDevice(m_run.seed), viewport.cell / 3, viewport.cell / 3);
        }
    }

    TextTable edgeTableOf(const RecordedTable& table) const
    {
        TextTable text = TextTable::of(m_run.recording, table, table.fullestPosition(), m_notation);
        // A line for every edge, so that the empty table does not tell how many stay out.
        if (!m_isKey)
            text.rows.assign(m_run.scene->vertexCount(), {});
        return text;
    }

    double drawTable(const TextTable& table, const QRectF& area)
    {
        const QSizeF size = table.size(m_look);
        const double scale =
            std::min({1.0, area.width() / size.width(), 0.62 * area.height() / size.height()});
        m_painter.save();
        m_painter.translate(area.topLeft());
        m_painter.scale(scale, scale);
        table.draw(m_painter, {}, m_look);
        m_painter.restore();
        return size.height() * scale;
    }

    /// It states the boundary rule that the answers follow. Returns where it ends.
    double drawPseudocode(QRectF area)
    {
        QFont font = m_look.font;
        font.setPixelSize(10);
        m_painter.setFont(font);
        m_painter.setPen(Qt::black);
        for (const CodeLine& line : m_run.setup.pseudocode()) {
            QRectF used;
            m_painter.drawText(area.adjusted(8 * line.indent, 0, 0, 0), Qt::TextWordWrap,
                               line.text.translated(), &used);
            area.setTop(area.top() + used.height() + 1);
        }
        return area.top();
    }

    /// The first row is the header. The student's copy keeps only that and the first column.
    void drawWideTable(const std::vector<QStringList>& rows)
    {
        const std::array<double, 3> widths{60, textWidth - 290, 230};
        const double height =
            std::min((Sheet::a4.height() - margin - m_y) / static_cast<double>(rows.size()), 32.0);
        QFont font = m_look.font;
        font.setPixelSize(std::min(font.pixelSize(), static_cast<int>(height * 0.7)));
        m_painter.setFont(font);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            QRectF cell(margin, m_y + height * static_cast<double>(row), 0, height);
            for (int column = 0; column < 3; ++column) {
                cell = {cell.topRight(), QSizeF(widths.at(column), height)};
                m_painter.setPen(QPen(Qt::gray, 0.7));
                m_painter.setBrush(row == 0 ? QColor(0xee, 0xee, 0xee) : QColor(Qt::white));
                m_painter.drawRect(cell);
                m_painter.setPen(Qt::black);
                if (m_isKey || row == 0 || column == 0)
                    drawFitted(cell, rows[row][column], font);
            }
        }
    }

    /// In smaller type if need be, as many edges may cross one row.
    void drawFitted(const QRectF& cell, const QString& text, QFont font)
    {
        constexpr int flags = Qt::AlignCenter | Qt::TextWordWrap;
        constexpr int smallest = 5;
        m_painter.setFont(font);
        while (font.pixelSize() > smallest
               && m_painter.boundingRect(cell, flags, text).height() > cell.height()) {
            font.setPixelSize(font.pixelSize() - 1);
            m_painter.setFont(font);
        }
        m_painter.drawText(cell, flags, text);
    }

    QPainter& m_painter;
    const Sheet& m_sheet;
    const Run& m_run;
    bool m_isKey;
    const Look& m_look;
    Notation m_notation = Notation::forScreen().with(m_run.scene->names);
    double m_y = margin;
};

} // namespace

void Sheet::draw(QPainter& painter, Copy copy, const Look& look) const
{
    SheetPainter(painter, *this, copy, look).draw();
}

} // namespace app
