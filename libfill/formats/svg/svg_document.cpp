#include "libfill/formats/svg/svg_document.h"

#include "libfill/limits.h"

#include <QXmlStreamReader>

namespace fill {

SvgDocument::SvgDocument(const QString& text)
{
    const auto linesBefore = static_cast<int>(QStringView(text).left(text.indexOf('<')).count('\n'));
    checkElementCount(text.count('<') - text.count(u"</"));
    QXmlStreamReader xml(text.trimmed());
    xml.setNamespaceProcessing(false);
    const auto line = [&] { return static_cast<int>(xml.lineNumber()) + linesBefore; };

    std::vector<SvgElement*> open;
    while (!xml.atEnd() && (m_elements.empty() || !open.empty())) {
        xml.readNext();
        if (xml.isStartElement()) {
            checkDepth(static_cast<int>(open.size()), line());
            checkElementCount(m_elements.size());
            SvgElement* const parent = open.empty() ? nullptr : open.back();
            SvgElement& element = m_elements.emplace_back(
                SvgElement{xml.qualifiedName().toString().remove("svg:"), xml.attributes(), line(), parent});
            if (parent)
                parent->children.push_back(&element);
            if (const QString id = element.attribute("id"); !id.isEmpty() && !m_ids.contains(id))
                m_ids[id] = &element;
            open.push_back(&element);
        } else if (xml.isEndElement()) {
            open.pop_back();
        } else if (xml.isCharacters() && !open.empty() && open.back()->name == "style") {
            m_styleSheet += xml.text();
        } else if (xml.isProcessingInstruction() && xml.processingInstructionTarget() == u"xml-stylesheet") {
            m_linksToStyleSheet = true;
        }
    }
    if (xml.hasError() || m_elements.empty())
        throw Draft::errorAt(line(), tr("The SVG is broken: %1").arg(xml.errorString()));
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
