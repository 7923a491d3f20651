#include "narrator.h"

using namespace fill;

/// The simplest fill there is. It is right only for a rectangle with its sides along the axes.
class RectangleFill : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    Description describe() const override { return RectangleNarrator::description(); }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        RectangleNarrator narrator(trace);
        for (const Polygon& polygon : job.polygons) {
            const Box box = polygon.bounds().intersected(canvas.bounds());
            narrator.measured(polygon);

            for (int y = box.yMin; y <= box.yMax; ++y) {
                for (int x = box.xMin; x <= box.xMax; ++x)
                    canvas.setPixel(x, y, polygon.color);
                narrator.paintedRow(y, box.xMin, box.xMax);
            }
        }
        narrator.finish(canvas);
    }
};

#include "rectangle.moc"
