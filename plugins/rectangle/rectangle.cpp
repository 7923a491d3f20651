#include <fill/algorithm.h>

using namespace fill;

/// The simplest fill there is. It is right only for a rectangle with its sides along the axes.
class RectangleFill : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

    enum Line { Measure = 1, Paint };

public:
    Description describe() const override
    {
        return {
            .id = "rectangle",
            .name = tr("Rectangle fill"),
            .summary = tr("Paints each polygon's whole bounding box in a double loop."),
            .pseudocode = {{Measure, 0, tr("find the bounding box")},
                           {0, 0, tr("for y from ymin to ymax")},
                           {Paint, 1, tr("for x from xmin to xmax")},
                           {Paint, 2, tr("paint (x, y)")}},
        };
    }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        for (const Polygon& polygon : job.polygons) {
            const Box bounds = polygon.bounds();
            if (bounds.isEmpty())
                continue;
            trace.setPolygon(polygon);
            if (trace.isOn() && !isItsOwnBox(polygon))
                trace.whyDeviates(bounds, tr("It paints the whole bounding box, whatever the shape."));
            trace.step(Measure, tr("The bounding box runs from %1 to %2."), Point{bounds.xMin, bounds.yMin},
                       Point{bounds.xMax, bounds.yMax});

            const Box box = bounds.intersected(canvas.bounds());
            for (int y = box.yMin; y <= box.yMax && !box.isEmpty(); ++y) {
                for (int x = box.xMin; x <= box.xMax; ++x)
                    canvas.setPixel(x, y, polygon.color);
                trace.setRow(y);
                trace.step(Paint,
                           box.xMin == bounds.xMin && box.xMax == bounds.xMax
                               ? tr("Row %1 of the bounding box is painted from %2 to %3, with both ends.")
                               : tr("Row %1 of the bounding box is painted as far as the canvas reaches, "
                                    "from %2 to %3."),
                           y, box.xMin, box.xMax);
            }
        }
        trace.whyNotPainted(canvas.bounds(), tr("%1 is in no polygon's bounding box."), thisPixel);
    }

private:
    static bool isItsOwnBox(const Polygon& polygon)
    {
        const std::vector<Edge> edges = polygon.edges();
        const auto isUpright = [](const Edge& edge) {
            return edge.isHorizontal() != (edge.from.x == edge.to.x);
        };
        return polygon.rings.size() == 1 && edges.size() == 4 && std::ranges::all_of(edges, isUpright)
               && edges[0].isHorizontal() != edges[1].isHorizontal()
               && edges[1].isHorizontal() != edges[2].isHorizontal();
    }
};

#include "rectangle.moc"
