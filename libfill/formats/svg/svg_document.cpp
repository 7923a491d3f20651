#include "libfill/formats/svg/svg_document.h"

#include "libfill/limits.h"

#include <QXmlStreamReader>

namespace fill {

namespace {

/// By prefix. Qt's own handling refuses a prefix that was never declared, as in a snippet cut from a file.
using Namespaces = QHash<QString, QString>;

Namespaces withDeclared(Namespaces namespaces, const QXmlStreamAttributes& attributes)
{
    for (const QXmlStreamAttribute& attribute : attributes) {
        if (const QStringView name = attribute.qualifiedName(); name.startsWith(u"xmlns"))
            namespaces[name.mid(6).toString()] = attribute.value().toString();
    }
    return namespaces;
}

/// Empty for an element of another language than SVG.
QString svgName(QStringView qualifiedName, const Namespaces& namespaces)
{
    const qsizetype colon = qualifiedName.indexOf(':');
    const QString prefix = qualifiedName.first(std::max<qsizetype>(colon, 0)).toString();
    const bool isSvg = namespaces.contains(prefix) ? namespaces[prefix].contains(u"/svg", Qt::CaseInsensitive)
                                                   : prefix.isEmpty() || prefix == u"svg";
    return isSvg ? qualifiedName.sliced(colon + 1).toString() : QString();
}

bool isForScreen(const SvgElement& style)
{
    const QString media = style.attribute("media");
    return media.isEmpty() || media.contains("all") || media.contains("screen");
}

} // namespace

QString SvgElement::link() const
{
    const auto prefixed = std::ranges::find_if(
        attributes, [](const QXmlStreamAttribute& each) { return each.qualifiedName().endsWith(u":href"); });
    const bool hasOwn = attributes.hasAttribute("href") || prefixed == attributes.end();
    return (hasOwn ? attributes.value("href") : prefixed->value()).trimmed().toString();
}

SvgDocument::SvgDocument(const QString& text)
{
    const auto linesBefore = static_cast<int>(QStringView(text).left(text.indexOf('<')).count('\n'));
    QXmlStreamReader xml(text.trimmed());
    xml.setNamespaceProcessing(false);
    const auto line = [&] { return static_cast<int>(xml.lineNumber()) + linesBefore; };

    std::vector<SvgElement*> open;
    std::vector<Namespaces> scopes(1);
    while (!xml.atEnd() && (m_elements.empty() || !open.empty())) {
        xml.readNext();
        if (xml.isStartElement()) {
            checkDepth(static_cast<int>(open.size()), line());
            checkElementCount(m_elements.size());
            SvgElement* const parent = open.empty() ? nullptr : open.back();
            scopes.push_back(withDeclared(scopes.back(), xml.attributes()));
            SvgElement& element = m_elements.emplace_back(
                SvgElement{svgName(xml.qualifiedName(), scopes.back()), xml.attributes(), line(), parent});
            if (parent)
                parent->children.push_back(&element);
            if (const QString id = element.attribute("id"); !id.isEmpty() && !m_ids.contains(id))
                m_ids[id] = &element;
            open.push_back(&element);
        } else if (xml.isEndElement()) {
            open.pop_back();
            scopes.pop_back();
        } else if (xml.isCharacters() && !open.empty() && open.back()->name == u"style"
                   && isForScreen(*open.back())) {
            m_styleSheet += xml.text();
        } else if (xml.isProcessingInstruction() && xml.processingInstructionTarget() == u"xml-stylesheet") {
            m_linksToStyleSheet = true;
        }
    }
    if (xml.hasError() || m_elements.empty())
        throw Draft::errorAt(line(), tr("The SVG is broken: %1").arg(xml.errorString()));
}

const SvgElement* SvgDocument::originalOf(const SvgElement& element) const
{
    const QString link = element.name == u"use" ? element.link() : QString();
    return link.startsWith('#') ? withId(link.sliced(1)) : nullptr;
}

void SvgDocument::checkDepth(int depth, int line)
{
    if (depth > limits::nesting)
        throw Draft::errorAt(line,
                             tr("Its elements are nested deeper than the limit of %1.").arg(limits::nesting));
}

void SvgDocument::checkElementCount(std::size_t count)
{
    if (count > limits::svgElements)
        throw Error(tr("It has more than the limit of %L1 elements.").arg(limits::svgElements));
}

} // namespace fill
