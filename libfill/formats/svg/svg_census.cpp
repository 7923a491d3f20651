#include "libfill/formats/svg/svg_census.h"

#include "libfill/formats/svg/svg_outline.h"
#include "libfill/limits.h"

namespace fill {

namespace {

struct ShapeCount {
    std::int64_t elements = 0;
    std::int64_t vertices = 0;

    void add(const ShapeCount& more)
    {
        elements += more.elements;
        vertices += more.vertices;
        SvgDocument::checkElementCount(elements);
        if (vertices > limits::vertices)
            throw Draft::tooManyVertices();
    }
};

/// Of one element without its children, at any scale. `attribute` gives the value for a name.
template <typename Attribute>
ShapeCount countShape(QStringView name, Attribute attribute)
{
    const bool hasPoints = name == u"polygon" || name == u"polyline";
    if (!hasPoints && name != u"path")
        return {1, name == u"rect" || name == u"circle" || name == u"ellipse" ? 4 : 0};

    // The smaller a curve is, the fewer pieces it gets.
    Draft draft;
    SvgOutline outline(QTransform::fromScale(1e-9, 1e-9), 0, draft);
    try {
        if (hasPoints)
            outline.addPoints(attribute("points"));
        else
            outline.addPath(attribute("d"));
    } catch (const Error&) {
        // What came before the fault counts. The fault is reported if the shape is ever drawn.
    }
    ShapeCount count{1, 0};
    for (const DraftRing& ring : std::move(outline).rings())
        count.vertices += std::ssize(ring);
    return count;
}

/// Empty unless the tag has it in the usual form, name="value".
QStringView attributeInTag(QStringView tag, QLatin1String name)
{
    for (qsizetype equals = tag.indexOf('='); equals >= 0 && equals + 1 < tag.size();) {
        const qsizetype end = tag.indexOf(tag[equals + 1], equals + 2);
        const QStringView before = tag.first(equals);
        if (end < 0)
            break;
        if (before.size() > name.size() && before.endsWith(name)
            && before.chopped(name.size()).back().isSpace())
            return tag.first(end).sliced(equals + 2);
        equals = tag.indexOf('=', end);
    }
    return {};
}

class CloneCounter {
public:
    explicit CloneCounter(const SvgDocument& document) : m_document(document) {}

    ShapeCount count(const SvgElement& element, int depth)
    {
        // The reader refuses what is deeper.
        if (depth > limits::nesting)
            return {};
        ShapeCount total =
            countShape(element.name, [&element](const char* key) { return element.attribute(key); });
        for (const SvgElement* child : element.children)
            total.add(count(*child, depth + 1));
        if (const SvgElement* original = m_document.originalOf(element)) {
            if (!m_originals.contains(original)) {
                // Meanwhile it counts as nothing, so that a clone inside its own original ends.
                m_originals.insert(original, {});
                const ShapeCount ofOriginal = count(*original, depth + 1);
                m_originals.insert(original, ofOriginal);
            }
            total.add(m_originals.value(original));
        }
        return total;
    }

private:
    const SvgDocument& m_document;
    QHash<const SvgElement*, ShapeCount> m_originals;
};

} // namespace

void checkWrittenShapes(QStringView text)
{
    ShapeCount total;
    for (const QStringView tag : text.tokenize(u'<')) {
        const QStringView name(tag.begin(),
                               std::ranges::find_if_not(tag, [](QChar c) { return c.isLetter(); }));
        if (!name.isEmpty())
            total.add(
                countShape(name, [tag](const char* key) { return attributeInTag(tag, QLatin1String(key)); }));
    }
}

void checkClonedShapes(const SvgDocument& document)
{
    if (document.hasClones())
        CloneCounter(document).count(document.root(), 0);
}

} // namespace fill
