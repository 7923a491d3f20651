#include "shared/boundary_fill.h"

class Boundary4 : public QObject, public fill::Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    fill::Description describe() const override { return SpreadNarrator::boundaryDescription(4); }

    void run(const fill::Job& job, fill::Canvas& canvas, fill::Trace& trace) override
    {
        boundaryFill(job, 4, canvas, trace);
    }
};

#include "boundary_4.moc"
