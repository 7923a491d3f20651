#include "shared/spread.h"
#include "shared/spread_description.h"

/// Paints the pixels connected to the seed that have neither the boundary colour nor the fill colour.
///
/// On the slides it is this recursion:
///
///     void boundaryFill8(int x, int y)
///     {
///         if (!canvas.contains(x, y))
///             return;
///         const Color color = canvas.pixel(x, y);
///         if (color == boundaryColor || color == fillColor)
///             return;
///         canvas.setPixel(x, y, fillColor);
///         boundaryFill8(x + 1, y);
///         boundaryFill8(x - 1, y);
///         boundaryFill8(x, y + 1);
///         boundaryFill8(x, y - 1);
///         boundaryFill8(x + 1, y + 1);
///         boundaryFill8(x - 1, y + 1);
///         boundaryFill8(x + 1, y - 1);
///         boundaryFill8(x - 1, y - 1);
///     }
///
/// Spread::recurse(), at the top of shared/spread.h, makes these very calls on a stack that cannot overflow.
class Boundary8 : public QObject, public fill::Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    fill::Description describe() const override
    {
        return SpreadDescription::ofBoundaryFill(Connectivity::Eight);
    }

    void run(const fill::Job& job, fill::Canvas& canvas, fill::Trace& trace) override
    {
        Spread<BoundaryRegion>(job, Connectivity::Eight, canvas, trace).run();
    }
};

#include "boundary_8.moc"
