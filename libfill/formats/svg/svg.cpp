#include "libfill/formats/svg/svg.h"

#include "libfill/formats/svg/svg_census.h"
#include "libfill/formats/svg/svg_outline.h"
#include "libfill/formats/svg/svg_styles.h"
#include "libfill/formats/svg/svg_values.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QtMath>

namespace fill {

namespace {

/// What an element gets from those round it.
struct Context {
    QTransform transform;
    /// What percentages are of.
    QSizeF viewport;
    SvgProperties inherited{
        {u"fill", "black"}, {u"color", "black"}, {u"stroke", "none"}, {u"visibility", "visible"}};
    double opacity = 1;
    /// Nothing if it is left to the viewer, or said in a way that is not read here.
    std::optional<double> fontSize;
};

std::optional<QRectF> viewBoxOf(const SvgElement& element)
{
    const QStringList box = element.attribute("viewBox").replace(',', ' ').simplified().split(' ');
    const QRectF rectangle(box.value(0).toDouble(), box.value(1).toDouble(), box.value(2).toDouble(),
                           box.value(3).toDouble());
    return box.size() == 4 && rectangle.isValid() ? std::optional(rectangle) : std::nullopt;
}

/// From a view box to the place that shows it, as "preserveAspectRatio" asks.
QTransform viewTransform(const QRectF& box, const QRectF& place, const QString& aspect)
{
    QPointF scale(place.width() / box.width(), place.height() / box.height());
    if (aspect != u"none")
        scale.rx() = scale.ry() =
            aspect.contains("slice") ? std::max(scale.x(), scale.y()) : std::min(scale.x(), scale.y());
    const auto share = [&aspect](const QString& axis) {
        return aspect.contains(axis + "Min") ? 0 : aspect.contains(axis + "Max") ? 1 : 0.5;
    };
    return QTransform()
        .translate(place.x() + share("x") * (place.width() - scale.x() * box.width()),
                   place.y() + share("Y") * (place.height() - scale.y() * box.height()))
        .scale(scale.x(), scale.y())
        .translate(-box.x(), -box.y());
}

/// Of the children of a "switch", the first of which this holds is drawn.
bool passesTests(const SvgElement& element)
{
    const auto has = [&element](const char* key) {
        return element.attributes.hasAttribute(QLatin1String(key));
    };
    const auto isOurs = [](const QString& tag) { return tag.trimmed().section('-', 0, 0) == u"en"; };
    return !has("requiredExtensions")
           && (!has("systemLanguage")
               || std::ranges::any_of(element.attribute("systemLanguage").split(','), isOurs));
}

class SvgReader {
    Q_DECLARE_TR_FUNCTIONS(SvgReader)

public:
    explicit SvgReader(const QString& text) : m_document(text), m_styles(m_document.styleSheet(), m_draft) {}

    Draft read() &&
    {
        checkClonedShapes(m_document);
        m_draft.scene.yAxis = YAxis::Down;
        if (m_document.linksToStyleSheet())
            m_draft.note(tr("A style sheet in another file was ignored."));
        draw(m_document.root(), canvasContext());

        if (m_draft.polygons.empty() && !m_unfilled.empty()) {
            m_draft.polygons = std::move(m_unfilled);
            m_draft.note(tr("No shape has a fill, so the unfilled ones were taken."));
        } else if (!m_unfilled.empty()) {
            m_draft.note(tr("Shapes with no fill were left out."));
        }
        if (m_draft.polygons.empty())
            throw Error(
                tr("The SVG shows no polygon, rectangle, ellipse or path. Convert text to paths first."));
        return std::move(m_draft);
    }

private:
    /// The canvas is the view box, at one pixel for each unit.
    Context canvasContext()
    {
        const SvgElement& root = m_document.root();
        const auto side = [&root](const char* name) {
            return svgLength(root.attribute(name), 0).value_or(0);
        };
        const QRectF box = viewBoxOf(root).value_or(QRectF(0, 0, side("width"), side("height")));
        m_draft.suggestSize(box.size());
        if (!box.topLeft().isNull())
            m_draft.note(tr("The shapes were moved, so that the view box starts at (0, 0)."));
        return {QTransform::fromTranslate(-box.x(), -box.y()), box.size()};
    }

    /// An element with its properties, in its place.
    struct Placed {
        const SvgElement& element;
        SvgProperties properties;
        Context context;

        double length(QStringView name, double byDefault = 0) const
        {
            const QSizeF view = context.viewport;
            const double whole = name == u"r" ? std::hypot(view.width(), view.height()) / M_SQRT2
                                 : name.endsWith('y') || name == u"height" ? view.height()
                                                                           : view.width();
            const QString text = properties.value(name);
            const std::optional<double> value =
                text == u"auto" || text.isEmpty() ? byDefault : svgLength(text, whole, context.fontSize);
            if (!value)
                throw Draft::errorAt(
                    element.line, tr("The length %1=“%2” cannot be read.").arg(name, Draft::excerpt(text)));
            return *value;
        }

        /// One that is missing or negative is the same as the other.
        QPointF radii() const
        {
            const double rx = length(u"rx", -1);
            const double ry = length(u"ry", -1);
            return {std::max(rx < 0 ? ry : rx, 0.0), std::max(ry < 0 ? rx : ry, 0.0)};
        }
    };

    /// `use` is the element that asks for this one, if any.
    void draw(const SvgElement& element, const Context& outer, const Placed* use = nullptr)
    {
        SvgDocument::checkDepth(static_cast<int>(m_path.size()), element.line);
        SvgDocument::checkElementCount(++m_drawn);
        const QString& name = element.name;
        if (!paints(element) && !(use && name == u"symbol"))
            return;
        Placed placed{element, m_styles.of(element), outer};
        if ((placed.properties.value(u"display") == u"none" && name != u"symbol") || !passesTests(element))
            return;
        inherit(placed);
        if (placed.context.opacity == 0)
            return;
        noteWhatIsIgnored(placed);
        m_path << &element;
        const QScopeGuard leave([this] { m_path.pop_back(); });

        if (name == u"use")
            return drawClone(placed);
        const bool isViewport = (name == u"svg" || name == u"symbol") && element.parent;
        if (isViewport && (sideOf(placed, use, u"width", 1) == 0 || sideOf(placed, use, u"height", 1) == 0))
            return;
        if (isViewport)
            enterViewport(placed, use);
        if (!containers.contains(name))
            return drawShape(placed);
        for (const SvgElement* child : element.children) {
            draw(*child, placed.context);
            if (name == u"switch" && paints(*child) && passesTests(*child))
                break;
        }
    }

    /// Others, such as "defs" and "clipPath", only define things.
    static bool paints(const SvgElement& element)
    {
        static const QStringList shapes{"path", "polygon", "polyline", "rect", "circle", "ellipse", "use"};
        return element.name != u"symbol"
               && (shapes.contains(element.name) || containers.contains(element.name)
                   || unread.contains(element.name));
    }

    void inherit(Placed& placed)
    {
        static constexpr QStringView inherited[] = {
            u"fill",         u"fill-opacity",   u"fill-rule", u"color",        u"visibility", u"stroke",
            u"stroke-width", u"stroke-opacity", u"marker",    u"marker-start", u"marker-mid", u"marker-end"};
        Context& context = placed.context;
        context.opacity *= svgOpacity(placed.properties.value(u"opacity"));
        if (placed.properties.contains(u"font"))
            context.fontSize.reset();
        else if (placed.properties.contains(u"font-size"))
            context.fontSize =
                svgLength(placed.properties[u"font-size"], context.fontSize.value_or(0), context.fontSize);
        for (const QStringView name : inherited) {
            if (const QString value = placed.properties.value(name);
                !value.isEmpty() && (name != u"color" || value != u"currentcolor"))
                context.inherited[name] = value;
        }
        const QString transform = placed.element.attribute("transform").trimmed();
        context.transform = parseSvgTransform(transform, placed.element.line) * context.transform;
        if (placed.properties.value(u"transform") != transform)
            m_draft.note(tr("Transforms in styles were ignored."));
    }

    void noteWhatIsIgnored(const Placed& placed)
    {
        static constexpr QStringView effects[] = {
            u"clip-path", u"clip",   u"mask",  u"filter", u"transform-origin", u"mix-blend-mode",
            u"translate", u"rotate", u"scale", u"all",    u"background",       u"background-color"};
        static const QStringList harmless{"none", "normal", "auto", "transparent"};
        static const QStringList animations{"animate", "animateTransform", "animateMotion", "set"};
        if (unread.contains(placed.element.name))
            m_draft.note(tr("“%1” elements were left out.").arg(placed.element.name));
        for (const SvgElement* child : placed.element.children) {
            if (animations.contains(child->name))
                m_draft.note(tr("“%1” elements were left out.").arg(child->name));
        }
        for (const QStringView effect : effects) {
            if (placed.properties.contains(effect) && !harmless.contains(placed.properties[effect]))
                m_draft.note(tr("“%1” attributes were ignored.").arg(effect));
        }
        if (const QString path = placed.properties.value(u"d");
            path != placed.element.attribute("d").trimmed())
            m_styles.noteIgnored("d: " + path);
    }

    void drawClone(Placed& use)
    {
        const SvgElement* original = m_document.originalOf(use.element);
        if (!original || m_path.contains(original))
            return m_draft.note(
                tr("The clone of “%1” was left out, as its original is missing or contains it.")
                    .arg(Draft::excerpt(use.element.link())));
        use.context.transform.translate(use.length(u"x"), use.length(u"y"));
        draw(*original, use.context, &use);
    }

    /// The width or the height of a viewport, which a "use" may set.
    static double sideOf(const Placed& viewport, const Placed* use, QStringView name, double byDefault)
    {
        const double own = viewport.length(name, byDefault);
        return use ? use->length(name, own) : own;
    }

    void enterViewport(Placed& placed, const Placed* use)
    {
        Context& context = placed.context;
        const QRectF place(placed.length(u"x"), placed.length(u"y"),
                           sideOf(placed, use, u"width", context.viewport.width()),
                           sideOf(placed, use, u"height", context.viewport.height()));
        const std::optional<QRectF> box = place.isValid() ? viewBoxOf(placed.element) : std::nullopt;
        context.transform = (box ? viewTransform(*box, place, placed.element.attribute("preserveAspectRatio"))
                                 : QTransform::fromTranslate(place.x(), place.y()))
                            * context.transform;
        context.viewport = box.value_or(place).size();
        if (placed.properties.value(u"overflow") != u"visible")
            m_draft.note(tr("Shapes were not cut off at the border of an inner “%1” element.")
                             .arg(placed.element.name));
    }

    void drawShape(const Placed& shape)
    {
        const QString& name = shape.element.name;
        const SvgProperties& style = shape.context.inherited;
        if (style[u"visibility"] != u"visible")
            return;
        SvgOutline outline(shape.context.transform, shape.element.line, m_draft);
        if (name == u"path") {
            outline.addPath(shape.element.attribute("d"));
        } else if (name == u"polygon" || name == u"polyline") {
            outline.addPoints(shape.element.attribute("points"));
        } else if (name == u"rect") {
            outline.addRectangle(
                {shape.length(u"x"), shape.length(u"y"), shape.length(u"width"), shape.length(u"height")},
                shape.radii());
        } else if (name == u"circle" || name == u"ellipse") {
            const QPointF centre(shape.length(u"cx"), shape.length(u"cy"));
            const QPointF radii =
                name == u"circle" ? QPointF(shape.length(u"r"), shape.length(u"r")) : shape.radii();
            outline.addRectangle({centre - radii, centre + radii}, radii);
        }
        DraftPolygon polygon{.rings = std::move(outline).rings(),
                             .rule =
                                 style[u"fill-rule"] == u"evenodd" ? FillRule::EvenOdd : FillRule::NonZero};

        if (paintOf(u"stroke", u"stroke-opacity", shape.context).opacity > 0
            && svgLength(style[u"stroke-width"], 1) != 0)
            m_draft.note(tr("Outlines (“stroke”) were left out."));
        for (const QStringView marker : {u"marker", u"marker-start", u"marker-mid", u"marker-end"}) {
            if (style.contains(marker) && style[marker] != u"none")
                m_draft.note(tr("“%1” attributes were ignored.").arg(marker));
        }
        if (polygon.rings.empty())
            return;
        const SvgPaint paint = paintOf(u"fill", u"fill-opacity", shape.context);
        if (paint.opacity == 0)
            return m_unfilled.push_back(std::move(polygon));
        if (paint.opacity < 1)
            m_draft.note(tr("Fills that are partly transparent were made opaque."));
        if (!paint.color)
            m_draft.note(tr("The fill “%1” is not a plain colour, so the default colour was used.")
                             .arg(Draft::excerpt(style[u"fill"])));
        polygon.color = paint.color.value_or(polygon.color);
        m_draft.polygons.push_back(std::move(polygon));
    }

    SvgPaint paintOf(QStringView property, QStringView opacity, const Context& context) const
    {
        static const QRegularExpression reference(R"(^url\(\s*["']?#([^"')\s]*)["']?\s*\)\s*(.*))");
        QString value = context.inherited[property];
        // What follows a link to a gradient or a pattern is for when that is missing.
        if (QRegularExpressionMatch match; value.startsWith(u"url") && value.contains(reference, &match)
                                           && !m_document.withId(match.captured(1)))
            value = match.captured(2).isEmpty() ? "none" : match.captured(2).toLower();
        SvgPaint paint = SvgPaint::parse(value == u"currentcolor" ? context.inherited[u"color"] : value);
        paint.opacity *= context.opacity * svgOpacity(context.inherited[opacity]);
        return paint;
    }

    static inline const QStringList containers{"svg", "g", "a", "switch", "symbol"};
    static inline const QStringList unread{"text", "image", "line", "flowRoot", "foreignObject"};

    Draft m_draft;
    SvgDocument m_document;
    SvgStyles m_styles;
    std::vector<DraftPolygon> m_unfilled;
    /// The elements that are being drawn, from the root on, through any "use".
    QList<const SvgElement*> m_path;
    std::size_t m_drawn = 0;
};

} // namespace

Draft readSvg(const QString& text)
{
    checkWrittenShapes(text);
    return SvgReader(text).read();
}

} // namespace fill
