#include "fill/text.h"

#include <QCoreApplication>

namespace fill {

QString Text::translated() const
{
    return QCoreApplication::translate(context.constData(), source.constData(), nullptr, count);
}

} // namespace fill
