#include "libfill/canvas/color_name.h"

#include <QColor>

#include <bit>

namespace fill {

QString colorName(Color color)
{
    return QString::asprintf("#%08x", std::rotl(color.argb, 8)).left(color.alpha() == 255 ? 7 : 9);
}

namespace {

struct ColorWords {
    FILL_DECLARE_TR(ColorWords)

public:
    static std::vector<std::pair<Color, Text>> all()
    {
        return {{{0xff2a7ab9}, tr("blue")},   {{0xffe69f00}, tr("orange")}, {{0xff009e73}, tr("green")},
                {{0xffcc79a7}, tr("pink")},   {{0xffd55e00}, tr("red")},    {{0xff56b4e9}, tr("sky blue")},
                {{0xfff0e442}, tr("yellow")}, {{0xff000000}, tr("black")},  {{0xffffffff}, tr("white")}};
    }
};

} // namespace

std::optional<Text> colorWord(Color color)
{
    static const std::vector<std::pair<Color, Text>> words = ColorWords::all();
    const auto found = std::ranges::find(words, color, &std::pair<Color, Text>::first);
    return found == words.end() ? std::nullopt : std::optional(found->second);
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
