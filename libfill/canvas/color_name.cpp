#include "libfill/canvas/color_name.h"

#include <QColor>

#include <bit>

namespace fill {

QString colorName(Color color)
{
    return QString::asprintf("#%08x", std::rotl(color.argb, 8)).left(color.alpha() == 255 ? 7 : 9);
}

std::optional<Color> parseColor(const QString& name)
{
    if (!name.startsWith('#') || (name.size() != 4 && name.size() != 7 && name.size() != 9))
        return std::nullopt;
    const QColor color = QColor::fromString(name);
    if (!color.isValid())
        return std::nullopt;
    // Qt takes the first of four channels for alpha.
    return Color{name.size() == 9 ? std::rotr(color.rgba(), 8) : color.rgba()};
}

} // namespace fill
