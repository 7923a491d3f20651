#pragma once

#include <QIcon>

namespace app {

/// A line drawing in the palette's text colour, sharp at any scale. The names are in icons.cpp.
QIcon icon(const QString& name);

QIcon applicationIcon();

} // namespace app
