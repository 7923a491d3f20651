#include "libfill/formats/svg/svg_styles.h"

#include "libfill/formats/text_decoding.h"

#include <QColor>
#include <QRegularExpression>

namespace fill {

namespace {

void declare(QStringView declarations, bool important, SvgProperties& properties)
{
    for (const QStringView declaration : declarations.tokenize(u';')) {
        const qsizetype colon = declaration.indexOf(':');
        const qsizetype mark = declaration.indexOf('!');
        if (colon > 0 && (mark > colon) == important)
            properties[declaration.first(colon).trimmed().toString().toLower()] =
                declaration.left(mark).mid(colon + 1).trimmed().toString();
    }
}

QString withoutComments(QString css)
{
    static const QRegularExpression comment(R"(/\*.*?(\*/|\z))",
                                            QRegularExpression::DotMatchesEverythingOption);
    return css.contains("/*") ? css.remove(comment) : css;
}

QStringList classesOf(const SvgElement& element)
{
    return element.attribute("class").simplified().split(' ', Qt::SkipEmptyParts);
}

/// A number, or a percentage of `whole`.
double amount(QStringView text, double whole)
{
    const double number = parseNumber(text.first(numberLength(text))).value_or(whole);
    return text.endsWith('%') ? number * whole / 100 : number;
}

} // namespace

SvgStyles::SvgStyles(QString sheet, Draft& draft)
{
    sheet = withoutComments(std::move(sheet));
    const auto noteIgnored = [&draft](QStringView rule) {
        draft.note(tr("The style rule “%1” was ignored.").arg(Draft::excerpt(rule)));
    };
    int depth = 0;
    for (qsizetype at = 0, start = 0, open = 0; at < sheet.size(); ++at) {
        if (sheet[at] == '{' && ++depth == 1)
            open = at;
        if (sheet[at] == ';' && depth == 0) {
            noteIgnored(QStringView(sheet).sliced(start, at - start));
            start = at + 1;
        }
        if (sheet[at] != '}' || depth == 0 || --depth > 0)
            continue;
        const QString selectors = sheet.sliced(start, open - start).trimmed();
        for (const QString& selector :
             selectors.startsWith("@font-face") ? QStringList() : selectors.split(',')) {
            if (!addRule(selector.trimmed(), sheet.sliced(open + 1, at - open - 1)))
                noteIgnored(selector);
        }
        start = at + 1;
    }
}

bool SvgStyles::addRule(const QString& selector, const QString& declarations)
{
    static const QRegularExpression piece(
        R"(\G(?:(\s*>\s*|\s+)|([.#]?)([\w-]+|\*)|\[([\w:-]+)(?:=["']?([^\]"']*)["']?)?\]))",
        QRegularExpression::UseUnicodePropertiesOption);
    // Each element is tried against all the rules under one key.
    constexpr std::size_t mostOfOneKey = 200;
    constexpr int longestSelector = 500;
    Rule rule{{Compound()}, {0, ++m_count}, declarations};
    QString key = "*";
    qsizetype end = 0;
    for (const QRegularExpressionMatch& match : piece.globalMatch(selector.left(longestSelector))) {
        end = match.capturedEnd();
        if (match.hasCaptured(1)) {
            rule.selector.push_back({.isChild = match.captured(1).contains('>')});
            key = "*";
            continue;
        }
        Compound& compound = rule.selector.back();
        const QString sign = match.captured(2);
        const QString word = match.captured(3);
        if (match.hasCaptured(4))
            compound.attributes.append({match.captured(4), match.captured(5)});
        else if (sign == "#")
            compound.attributes.append({"id", word});
        else if (sign == ".")
            compound.classes << word;
        else if (word != "*")
            compound.name = word;
        rule.order.first += sign == "#"                     ? 1'000'000
                            : sign == "." || word.isEmpty() ? 1000
                            : word == "*"                   ? 0
                                                            : 1;
        key = word.isEmpty() ? key : sign + word;
    }
    if (end != selector.size() || selector.isEmpty() || m_rules[key].size() == mostOfOneKey)
        return false;
    m_rules[key].push_back(std::move(rule));
    return true;
}

bool SvgStyles::Compound::matches(const SvgElement& element) const
{
    const QStringList own = classes.isEmpty() ? QStringList() : classesOf(element);
    return (name.isEmpty() || name == element.name)
           && std::ranges::all_of(classes, [&own](const QString& wanted) { return own.contains(wanted); })
           && std::ranges::all_of(attributes, [&element](const auto& wanted) {
                  return wanted.second.isNull() ? element.attributes.hasAttribute(wanted.first)
                                                : element.attribute(wanted.first) == wanted.second;
              });
}

bool SvgStyles::Rule::matches(const SvgElement& element) const
{
    if (!selector.back().matches(element))
        return false;
    // The elements that the rest of the selector may start above, the lowest first.
    std::vector<const SvgElement*> reached{&element};
    for (std::size_t i = selector.size() - 1; i > 0 && !reached.empty(); --i) {
        std::vector<const SvgElement*> above;
        for (const SvgElement* ancestor = reached.front()->parent; ancestor; ancestor = ancestor->parent) {
            const bool isParent = std::ranges::count(reached, ancestor, &SvgElement::parent) > 0;
            if ((isParent || !selector[i].isChild) && selector[i - 1].matches(*ancestor))
                above.push_back(ancestor);
        }
        reached = std::move(above);
    }
    return !reached.empty();
}

SvgProperties SvgStyles::of(const SvgElement& element) const
{
    QStringList keys =
        m_rules.isEmpty() ? QStringList() : QStringList{"*", element.name, '#' + element.attribute("id")};
    for (const QString& name : m_rules.isEmpty() ? QStringList() : classesOf(element))
        keys << '.' + name;
    keys.removeDuplicates();
    std::map<std::pair<int, int>, QStringView> blocks;
    for (const QString& key : keys) {
        const auto rules = m_rules.constFind(key);
        for (const Rule& rule : rules == m_rules.cend() ? std::span<const Rule>() : *rules) {
            if (rule.matches(element))
                blocks[rule.order] = rule.declarations;
        }
    }
    const QString style = withoutComments(element.attribute("style"));
    blocks[{std::numeric_limits<int>::max(), 0}] = style;

    SvgProperties properties;
    for (const QXmlStreamAttribute& attribute : element.attributes)
        properties[attribute.qualifiedName().toString()] = attribute.value().trimmed().toString();
    for (const bool important : {false, true}) {
        for (const auto& [order, declarations] : blocks)
            declare(declarations, important, properties);
    }
    properties.removeIf(
        [](const SvgProperties::iterator& property) { return property.value() == "inherit"; });
    return properties;
}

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
        const auto hue =
            static_cast<float>(std::fmod(std::fmod(amount(parts.value(0), 360), 360) + 360, 360) / 360);
        color = match.captured(1) == "rgb"
                    ? QColor::fromRgbF(share(0, 255), share(1, 255), share(2, 255), share(3, 1))
                    : QColor::fromHslF(hue, share(1, 100), share(2, 100), share(3, 1));
    } else if (text.startsWith('#') && (text.size() == 5 || text.size() == 9)) {
        // Qt would take the alpha from the front.
        const qsizetype digits = text.size() / 4;
        color = QColor::fromString(text.chopped(digits));
        color.setAlpha(text.last(digits).repeated(3 - digits).toUInt(nullptr, 16) & 0xff);
    } else {
        color = QColor::fromString(text == "none" ? "transparent" : text.section(' ', 0, 0));
    }
    return color.isValid() ? SvgPaint{Color{color.rgb()}, color.alphaF()} : SvgPaint();
}

double svgOpacity(QStringView value)
{
    return std::clamp(amount(value, 1), 0.0, 1.0);
}

} // namespace fill
