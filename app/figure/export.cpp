#include "app/figure/export.h"

#include "app/figure/svg_device.h"
#include "app/figure/tikz_device.h"
#include "libfill/error.h"
#include "libfill/formats/whole_file.h"
#include "libfill/work.h"

#include <QBuffer>
#include <QFontDatabase>
#include <QPainter>
#include <QPdfWriter>

namespace app {

namespace {

constexpr int unitsPerInch = 96;

void drawPage(QPainter& painter, const Figure& figure, int page, bool isVector)
{
    fill::Work::checkpoint();
    // Without a font Qt draws no text, and reports nothing.
    if (QFontDatabase::families().isEmpty())
        throw fill::Error(Export::tr(
            "No font is installed, so the figure would have no text. Install one, such as DejaVu Sans."));
    Look look = figure.look;
    look.isVector = isVector;
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::LosslessImageRendering);
    painter.fillRect(QRectF({}, figure.size), look.paper);
    figure.draw(painter, page, look);
    painter.restore();
}

QByteArray toPdf(const Figure& figure)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Fillscope");
    // Finer than our unit, because Qt places text at whole device pixels.
    constexpr int fineness = 10;
    writer.setResolution(unitsPerInch * fineness);
    writer.setPageLayout({QPageSize(figure.size / unitsPerInch, QPageSize::Inch), QPageLayout::Portrait, {}});
    QPainter painter(&writer);
    painter.scale(fineness, fineness);
    for (int page = 0; page < figure.pageCount; ++page) {
        if (page > 0)
            writer.newPage();
        drawPage(painter, figure, page, true);
    }
    painter.end();
    return buffer.data();
}

QByteArray toSvg(const Figure& figure)
{
    SvgDevice device(figure.size);
    QPainter painter(&device);
    drawPage(painter, figure, 0, true);
    painter.end();
    return device.finish();
}

QByteArray toTikz(const Figure& figure)
{
    TikzDevice device(figure.size);
    QPainter painter(&device);
    drawPage(painter, figure, 0, true);
    painter.end();
    if (device.lacksImage())
        throw fill::Error(Export::tr("The picture is too detailed for TikZ. Export it as PDF or PNG."));
    return device.code().toUtf8();
}

std::optional<Export::Format> formatBySuffix(const QString& path)
{
    using Format = Export::Format;
    static const QHash<QString, Format> formats{{"png", Format::Png},  {"ppm", Format::Ppm},
                                                {"svg", Format::Svg},  {"pdf", Format::Pdf},
                                                {"tex", Format::Tikz}, {"tikz", Format::Tikz}};
    const auto found = formats.constFind(QFileInfo(path).suffix().toLower());
    return found == formats.constEnd() ? std::nullopt : std::optional(*found);
}

} // namespace

bool Export::namesAFigure(const QString& path)
{
    return formatBySuffix(path).has_value();
}

Export::Format Export::formatOf(const QString& path)
{
    const std::optional<Format> found = formatBySuffix(path);
    if (!found)
        throw fill::Error(tr("The name must end in .png, .ppm, .svg, .pdf, .tex or .tikz.")).inFile(path);
    return *found;
}

QByteArray Export::encode(const Figure& figure, Format format)
{
    switch (format) {
    case Format::Svg:
        return toSvg(figure);
    case Format::Pdf:
        return toPdf(figure);
    case Format::Tikz:
        return toTikz(figure);
    case Format::Ppm:
        return toPpm(toImage(figure));
    case Format::Png:
        break;
    }
    return toPng(toImage(figure));
}

void Export::save(const Figure& figure, const QString& path)
{
    fill::writeWholeFile(path, encode(figure, formatOf(path)));
}

QImage Export::toImage(const Figure& figure)
{
    QImage image((figure.size * 2).toSize(), QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(2, 2);
    drawPage(painter, figure, 0, false);
    return image;
}

QByteArray Export::toPng(const QImage& image)
{
    QBuffer buffer;
    image.save(&buffer, "png");
    return buffer.data();
}

QByteArray Export::toPpm(const QImage& image)
{
    // The format has no transparency.
    QImage opaque(image.size(), QImage::Format_RGB32);
    opaque.fill(Qt::white);
    QPainter(&opaque).drawImage(0, 0, image);
    QBuffer buffer;
    opaque.save(&buffer, "ppm");
    return buffer.data();
}

} // namespace app
