#include "fill/job.h"

#include <stdexcept>

namespace fill {

QString Job::option(const QString& id) const
{
    const auto found = options.constFind(id);
    if (found == options.constEnd())
        throw std::invalid_argument("fill::Job: describe() declares no option \"" + id.toStdString() + '"');
    return *found;
}

int Job::numberOption(const QString& id) const
{
    return option(id).toInt();
}

} // namespace fill
