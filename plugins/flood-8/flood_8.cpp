#include "shared/flood_fill.h"

class Flood8 : public QObject, public fill::Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    fill::Description describe() const override { return SpreadNarrator::floodDescription(8); }

    void run(const fill::Job& job, fill::Canvas& canvas, fill::Trace& trace) override
    {
        floodFill(job, 8, canvas, trace);
    }
};

#include "flood_8.moc"
