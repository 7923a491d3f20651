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
    // Most shapes have no outline.
    if (value.compare(u"none", Qt::CaseInsensitive) == 0)
        return {Color(), 0};
    const QString text = value.toLower();
    QColor color;
    if (QRegularExpressionMatch match; text.contains('(') && text.contains(function, &match)) {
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
        // Qt lacks one of the names. An ICC profile may follow the name.
        color = QColor::fromString(text == u"rebeccapurple"
                                       ? u"#663399"
                                       : QStringView(text).left(text.indexOf(u"icc-color")).trimmed());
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
    if (digits == value.size())
        return number;
    const QString unit = value.sliced(digits).trimmed().toLower();
    const double pixels = unit == u"%"    ? whole / 100
                          : unit == u"em" ? fontSize.value_or(0)
                          : unit == u"ex" ? fontSize.value_or(0) / 2
                                          : pixelsPerUnit.value(unit);
    return number && pixels > 0 ? std::optional(*number * pixels) : std::nullopt;
}

std::optional<QString> svgValue(QStringView property, const QString& value)
{
    struct Grammar {
        QString initial;
        QRegularExpression form;
    };
    static const QRegularExpression paint(R"(^(url\(|currentcolor$))");
    static const QRegularExpression share(R"(^[-+]?[\d.]+(e[-+]?\d+)?%?$)");
    static const QHash<QStringView, Grammar> grammars{
        {u"fill", {"black", paint}},
        {u"stroke", {"none", paint}},
        {u"color", {"black", paint}},
        {u"opacity", {"1", share}},
        {u"fill-opacity", {"1", share}},
        {u"stroke-opacity", {"1", share}},
        {u"fill-rule", {"nonzero", QRegularExpression("^(nonzero|evenodd)$")}},
        {u"visibility", {"visible", QRegularExpression("^(visible|hidden|collapse)$")}},
        {u"display", {"inline", QRegularExpression("^[a-z -]+$")}},
    };
    const auto grammar = grammars.constFind(property);
    if (grammar == grammars.cend())
        return value;
    const QString lower = value.toLower();
    if (lower == u"initial")
        return grammar->initial;
    if (lower == u"inherit" || lower == u"unset")
        return "inherit";
    if (!(grammar->form == paint && SvgPaint::parse(lower).color) && !lower.contains(grammar->form))
        return std::nullopt;
    // An id keeps its case.
    return lower.startsWith(u"url(") ? value : lower;
}

} // namespace fill
