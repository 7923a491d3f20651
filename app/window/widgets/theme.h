#pragma once

#include "app/figure/look.h"

#include <QStringList>

class QWidget;

namespace app::theme {

/// "system", "light" and "dark".
QStringList ids();
/// Applies it to the whole program, and remembers it.
void use(const QString& id);
QString current();

/// How a canvas is drawn inside this widget.
Look lookOf(const QWidget& widget);

/// Quiet is for what is there to be looked up, and Callout for a key moment.
enum class Ink : std::uint8_t { Quiet, Callout };
void setInk(QWidget* widget, Ink ink);
/// In multiples of the usual size.
void scaleType(QWidget* widget, double factor);

/// Gives the widget a background with a little of this colour in it, which suits light and dark palettes.
void tint(QWidget* widget, const QColor& color);

} // namespace app::theme
