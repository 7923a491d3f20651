#pragma once

#include <QIcon>

namespace app {

/// A line drawing in the palette's text colour, sharp at any scale. The names are in icons.cpp.
QIcon icon(const QString& name);

QIcon applicationIcon();

/// A picture whose colours mean something, and so must not take on the selection's.
QIcon untintedIcon(const QPixmap& picture);

} // namespace app
