#include <fill/algorithm.h>

#include <QImage>
#include <QPainter>
#include <QPainterPath>

using namespace fill;

namespace {

/// The part of the polygon in the box, as QPainter draws it: 0 where it paints nothing.
QImage rasterise(const Polygon& polygon, Box box)
{
    QPainterPath path;
    path.setFillRule(polygon.rule == FillRule::EvenOdd ? Qt::OddEvenFill : Qt::WindingFill);
    for (const Ring& ring : polygon.rings) {
        QPolygonF points;
        for (const Point vertex : ring)
            points.append(QPointF(vertex.x, vertex.y));
        path.addPolygon(points);
        path.closeSubpath();
    }

    QImage image(box.xMax - box.xMin + 1, box.yMax - box.yMin + 1, QImage::Format_Alpha8);
    image.fill(0);
    QPainter painter(&image);
    // Qt's pixel (x, y) has its centre at (x + 1/2, y + 1/2). Ours has it at (x, y).
    painter.translate(0.5 - box.xMin, 0.5 - box.yMin);
    painter.fillPath(path, Qt::black);
    return image;
}

} // namespace

/// What a real library does.
class QtPainter : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

    enum Line { Draw = 1, Copy };

public:
    Description describe() const override
    {
        return {
            .id = "qt-painter",
            .name = tr("Qt's QPainter"),
            .summary = tr("Lets a real graphics library fill the polygon, with no antialiasing."),
            .pseudocode = {{Draw, 0, tr("shift by half a pixel, to Qt's pixel centres")},
                           {Draw, 0, tr("let QPainter fill the polygon in an image")},
                           {Copy, 0, tr("copy the image's spans to the canvas")}},
        };
    }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        for (const Polygon& polygon : job.polygons) {
            trace.setPolygon(polygon);
            const Box box = polygon.bounds().intersected(canvas.bounds());
            if (box.isEmpty())
                continue;
            const QImage image = rasterise(polygon, box);
            trace.step(Draw, tr("QPainter fills the polygon, by its own boundary rule."));

            for (int y = box.yMin; y <= box.yMax; ++y) {
                const uchar* const row = image.constScanLine(y - box.yMin);
                const uchar* const end = row + image.width();
                const auto isPainted = [](uchar alpha) { return alpha != 0; };
                for (const uchar* start = std::find_if(row, end, isPainted); start != end;) {
                    const uchar* const stop = std::find(start, end, 0);
                    const int first = box.xMin + static_cast<int>(start - row);
                    const int last = box.xMin + static_cast<int>(stop - row) - 1;
                    canvas.fillSpan(y, first, last, polygon.color);
                    trace.setRow(y);
                    trace.step(Copy, tr("QPainter painted row %1 from %2 to %3."), y, first, last);
                    start = std::find_if(stop, end, isPainted);
                }
            }
        }
        trace.whyNotPainted(canvas.bounds(), tr("QPainter did not paint %1, and gives no reason."),
                            thisPixel);
    }
};

#include "qt_painter.moc"
