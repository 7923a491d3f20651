#pragma once

#include "libfill/formats/draft.h"

#include <QHash>
#include <QXmlStreamAttributes>

#include <deque>

namespace fill {

struct SvgElement {
    /// Without a prefix such as "svg:". Empty if the element is not SVG's.
    QString name;
    QXmlStreamAttributes attributes;
    int line = 0;
    const SvgElement* parent = nullptr;
    std::vector<const SvgElement*> children;

    QString attribute(const char* key) const { return attributes.value(QLatin1String(key)).toString(); }
    /// Its "href", with or without a prefix such as "xlink:".
    QString link() const;
};

/// The elements of an SVG file, and the text of its style sheets.
class SvgDocument {
    Q_DECLARE_TR_FUNCTIONS(SvgDocument)

public:
    /// Throws Error if it is broken or past a limit.
    explicit SvgDocument(const QString& text);

    const SvgElement& root() const { return m_elements.front(); }
    /// Null if there is none.
    const SvgElement* withId(const QString& id) const { return m_ids.value(id); }
    /// What a "use" element clones. Null for any other, or if that is missing.
    const SvgElement* originalOf(const SvgElement& element) const;
    bool hasClones() const { return std::ranges::count(m_elements, "use", &SvgElement::name) > 0; }
    const QString& styleSheet() const { return m_styleSheet; }
    bool linksToStyleSheet() const { return m_linksToStyleSheet; }

    /// Throws Error past the limit.
    static void checkDepth(int depth, int line);
    static void checkElementCount(std::size_t count);

private:
    std::deque<SvgElement> m_elements;
    QHash<QString, const SvgElement*> m_ids;
    QString m_styleSheet;
    bool m_linksToStyleSheet = false;
};

} // namespace fill
