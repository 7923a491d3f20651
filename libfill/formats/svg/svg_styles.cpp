#include "libfill/formats/svg/svg_styles.h"

#include "libfill/formats/svg/svg_values.h"

#include <QRegularExpression>

namespace fill {

namespace {

/// A semicolon in quotes or in brackets parts nothing.
QList<QStringView> splitDeclarations(QStringView block)
{
    QList<QStringView> declarations;
    QChar closer;
    qsizetype start = 0;
    for (qsizetype at = 0; at < block.size(); ++at) {
        const QChar c = block[at];
        if (!closer.isNull()) {
            closer = c == closer ? QChar() : closer;
        } else if (c == '"' || c == '\'' || c == '(') {
            closer = c == '(' ? ')' : c;
        } else if (c == ';') {
            declarations << block.sliced(start, at - start);
            start = at + 1;
        }
    }
    return declarations << block.sliced(start);
}

QString withoutComments(QString css)
{
    static const QRegularExpression comment(R"(/\*.*?(\*/|\z))",
                                            QRegularExpression::DotMatchesEverythingOption);
    return css.contains(u"/*") ? css.remove(comment) : css;
}

QStringList classesOf(const SvgElement& element)
{
    return element.attribute("class").simplified().split(' ', Qt::SkipEmptyParts);
}

} // namespace

SvgStyles::SvgStyles(QString sheet, Draft& draft) : m_draft(draft)
{
    // The end of a sheet closes its last rule.
    sheet = withoutComments(std::move(sheet)) + '}';
    int depth = 0;
    for (qsizetype at = 0, start = 0, open = 0; at < sheet.size(); ++at) {
        const bool closesRule = sheet[at] == '}' && depth == 1;
        if (sheet[at] == '{' && depth == 0)
            open = at;
        depth = std::max(depth + (sheet[at] == '{') - (sheet[at] == '}'), 0);
        if (sheet[at] == ';' && depth == 0) {
            noteIgnored(sheet.sliced(start, at - start));
            start = at + 1;
        }
        if (!closesRule)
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
    const bool hasNestedRules = declarations.contains('{');
    if (end != selector.size() || selector.isEmpty() || hasNestedRules || m_rules[key].size() == mostOfOneKey)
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
                                                : element.attributes.value(wanted.first) == wanted.second;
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

void SvgStyles::declare(QStringView declarations, bool important, SvgProperties& properties)
{
    for (const QStringView declaration : splitDeclarations(declarations)) {
        const qsizetype colon = declaration.indexOf(':');
        const qsizetype mark = declaration.indexOf('!');
        if (colon > 0 && (mark > colon) == important)
            set(*m_propertyNames.insert(declaration.first(colon).trimmed().toString().toLower()),
                declaration.left(mark).mid(colon + 1).trimmed().toString(), properties);
    }
}

void SvgStyles::set(QStringView property, const QString& value, SvgProperties& properties) const
{
    const std::optional<QString> known = svgValue(property, value);
    // A shape whose only fill is unknown is still a shape.
    if (known || (property == u"fill" && !properties.contains(property) && value.contains('(')))
        properties[property] = known.value_or(value);
    else if (!value.isEmpty())
        noteIgnored(property.toString() + ": " + value);
}

void SvgStyles::noteIgnored(const QString& rule) const
{
    m_draft.note(tr("The style rule “%1” was ignored.").arg(Draft::excerpt(rule)));
}

SvgProperties SvgStyles::of(const SvgElement& element)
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
    if (!style.isEmpty())
        blocks[{std::numeric_limits<int>::max(), 0}] = style;

    SvgProperties properties;
    for (const QXmlStreamAttribute& attribute : element.attributes)
        set(attribute.qualifiedName(), attribute.value().trimmed().toString(), properties);
    for (const bool important : {false, true}) {
        for (const auto& [order, declarations] : blocks)
            declare(declarations, important, properties);
    }
    properties.removeIf(
        [](const SvgProperties::iterator& property) { return property.value() == u"inherit"; });
    return properties;
}

} // namespace fill
