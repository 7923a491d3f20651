#include "libfill/formats/svg/svg_values.h"

#include "libfill/formats/text_decoding.h"

#include <QColor>
#include <QHash>
#include <QRegularExpression>
#include <QtMath>

namespace fill {

namespace {

/// A number, or a percentage of `whole`.
double amount(QStringView text, double whole)
{
    const double number = parseNumber(text.first(numberLength(text))).value_or(whole);
    return text.endsWith('%') ? number * whole / 100 : number;
}

/// From 0 up to 1.
float hueOf(QStringView angle)
{
    const double wholeTurn = angle.endsWith(u"turn")   ? 1
                             : angle.endsWith(u"grad") ? 400
                             : angle.endsWith(u"rad")  ? 2 * M_PI
                                                       : 360;
    const double turns = amount(angle, wholeTurn) / wholeTurn;
    return static_cast<float>(turns - std::floor(turns));
}

} // namespace

SvgPaint SvgPaint::parse(const QString& value)
{
    static const QRegularExpression function(R"(^(rgb|hsl)a?\(([^()]*)\))");
    static const QRegularExpression separator(R"([\s,/]+)");
    const QString text = value.toLower();
    QColor color;
    if (const QRegularExpressionMatch match = function.match(text); match.hasMatch()) {
        const QStringList parts = match.captured(2).split(separator, Qt::SkipEmptyParts);
        const auto share = [&parts](int index, double whole) {
            return static_cast<float>(std::clamp(amount(parts.value(index), whole) / whole, 0.0, 1.0));
        };
        color = match.captured(1) == "rgb"
                    ? QColor::fromRgbF(share(0, 255), share(1, 255), share(2, 255), share(3, 1))
                    : QColor::fromHslF(hueOf(parts.value(0)), share(1, 100), share(2, 100), share(3, 1));
    } else if (text.startsWith('#') && (text.size() == 5 || text.size() == 9)) {
        // Qt would take the alpha from the front.
        const qsizetype digits = text.size() / 4;
        color = QColor::fromString(text.chopped(digits));
        color.setAlpha(text.last(digits).repeated(3 - digits).toUInt(nullptr, 16) & 0xff);
    } else {
        // Qt lacks two of the names. An ICC profile may follow the name.
        color = QColor::fromString(text == "none"            ? "transparent"
                                   : text == "rebeccapurple" ? "#663399"
                                                             : text.section("icc-color", 0, 0).trimmed());
    }
    return color.isValid() ? SvgPaint{Color{color.rgb()}, color.alphaF()} : SvgPaint();
}

double svgOpacity(QStringView value)
{
    return std::clamp(amount(value, 1), 0.0, 1.0);
}

std::optional<double> svgLength(const QString& value, double whole, std::optional<double> fontSize)
{
    static const QHash<QString, double> pixelsPerUnit{{"", 1},           {"px", 1},        {"pt", 96 / 72.0},
                                                      {"pc", 16},        {"in", 96},       {"mm", 96 / 25.4},
                                                      {"cm", 96 / 2.54}, {"q", 96 / 101.6}};
    const qsizetype digits = numberLength(value);
    const std::optional<double> number = parseNumber(QStringView(value).first(digits));
    const QString unit = value.sliced(digits).trimmed().toLower();
    const double pixels = unit == "%"    ? whole / 100
                          : unit == "em" ? fontSize.value_or(0)
                          : unit == "ex" ? fontSize.value_or(0) / 2
                                         : pixelsPerUnit.value(unit);
    return number && pixels > 0 ? std::optional(*number * pixels) : std::nullopt;
}

std::optional<QString> svgValue(const QString& property, const QString& value)
{
    struct Grammar {
        QString initial;
        QRegularExpression form;
    };
    static const QRegularExpression paint(R"(^(url\(|currentcolor$))");
    static const QRegularExpression share(R"(^[-+]?[\d.]+(e[-+]?\d+)?%?$)");
    static const QHash<QString, Grammar> grammars{
        {"fill", {"black", paint}},
        {"stroke", {"none", paint}},
        {"color", {"black", paint}},
        {"opacity", {"1", share}},
        {"fill-opacity", {"1", share}},
        {"stroke-opacity", {"1", share}},
        {"fill-rule", {"nonzero", QRegularExpression("^(nonzero|evenodd)$")}},
        {"visibility", {"visible", QRegularExpression("^(visible|hidden|collapse)$")}},
        {"display", {"inline", QRegularExpression("^[a-z -]+$")}},
    };
    const auto grammar = grammars.constFind(property);
    if (grammar == grammars.cend())
        return value;
    const QString lower = value.toLower();
    if (lower == "initial")
        return grammar->initial;
    if (lower == "inherit" || lower == "unset")
        return "inherit";
    if (!(grammar->form == paint && SvgPaint::parse(lower).color) && !lower.contains(grammar->form))
        return std::nullopt;
    // An id keeps its case.
    return lower.startsWith("url(") ? value : lower;
}

} // namespace fill
