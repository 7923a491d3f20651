#pragma once

#include "fill/canvas.h"
#include "fill/description.h"
#include "fill/job.h"
#include "fill/trace.h"

#include <QObject>
#include <QtPlugin>

namespace fill {

/// The plugin interface, and the only header that a plugin needs.
///
///     class MyFill : public QObject, public fill::Algorithm {
///         Q_OBJECT
///         Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
///         Q_INTERFACES(fill::Algorithm)
///     public:
///         fill::Description describe() const override;
///         void run(const fill::Job& job, fill::Canvas& canvas, fill::Trace& trace) override;
///     };
class Algorithm {
public:
    virtual ~Algorithm() = default;

    virtual Description describe() const = 0;

    /// Paints the job. It is called many times on one object, and must paint the same with tracing on or off.
    virtual void run(const Job& job, Canvas& canvas, Trace& trace) = 0;
};

} // namespace fill

#define FILL_ALGORITHM_IID "org.fillscope.Algorithm/1"
Q_DECLARE_INTERFACE(fill::Algorithm, FILL_ALGORITHM_IID)
