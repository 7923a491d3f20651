#include "libfill/formats/pictures/picture.h"

#include "libfill/formats/pictures/deep_color.h"
#include "libfill/formats/pictures/netpbm.h"
#include "libfill/limits.h"

#include <QBuffer>
#include <QColorSpace>
#include <QImageReader>
#include <QtEndian>

#include <map>

namespace fill {

namespace {

struct Picture {
    Q_DECLARE_TR_FUNCTIONS(Picture)
};

QByteArray formatOf(const QByteArray& bytes)
{
    if (bytes.startsWith("\x89PNG"))
        return "png";
    if (bytes.startsWith("\xff\xd8\xff"))
        return "jpeg";
    if (bytes.startsWith("GIF87a") || bytes.startsWith("GIF89a"))
        return "gif";
    constexpr int bmpHeaderSize = 18;
    return bytes.startsWith("BM") && bytes.left(bmpHeaderSize).contains('\0') ? "bmp" : "";
}

/// Qt's decoders other than PNG fill in what is missing without a word.
bool isCutShort(const QByteArray& bytes, const QByteArray& format)
{
    if (format == "jpeg")
        return bytes.lastIndexOf("\xff\xd9") < bytes.lastIndexOf("\xff\xda") || !bytes.contains("\xff\xda");
    if (format == "gif")
        return !bytes.right(64).contains(QByteArrayView("\0;", 2));
    return format == "bmp" && bytes.size() >= 6
           && qFromLittleEndian<quint32>(bytes.constData() + 2) > bytes.size();
}

/// Students who write a BMP by hand forget that each row is padded to four bytes, and Qt would shear it.
void checkBmpRows(const QByteArray& bytes, QSize size)
{
    constexpr int headerSize = 34;
    const auto field = [&bytes](int at) { return qFromLittleEndian<quint32>(bytes.constData() + at); };
    const bool isOldHeader = bytes.size() >= headerSize && field(14) == 12;
    if (bytes.size() < headerSize || (!isOldHeader && field(30) != 0 && field(30) != 3))
        return;
    const qint64 bitsOfRow = qint64{size.width()} * (field(isOldHeader ? 24 : 28) & 0xffff);
    const qint64 bare = (bitsOfRow + 7) / 8;
    const qint64 padded = (bitsOfRow + 31) / 32 * 4;
    const qint64 given = bytes.size() - field(10);
    if (given >= padded * (size.height() - 1) + bare)
        return;
    throw given < bare * size.height() || given >= bare * size.height() + 4
        ? damagedPicture()
        : Error(
            Picture::tr(
                "The BMP's rows have no padding. Each must be padded from %1 to %2 bytes, a multiple of 4.")
                .arg(bare)
                .arg(padded));
}

void checkSize(QSize size)
{
    if (size.width() > limits::canvasSide || size.height() > limits::canvasSide) {
        throw Error(Picture::tr("The picture is %1 × %2, past the limit of %3 × %3.")
                        .arg(size.width())
                        .arg(size.height())
                        .arg(limits::canvasSide));
    }
}

/// In whatever format it has.
QImage decodeAsItIs(const QByteArray& bytes)
{
    if (isNetpbm(bytes))
        return decodeNetpbm(bytes);
    const QByteArray format = formatOf(bytes);
    if (format.isEmpty())
        throw damagedPicture();

    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer, format);
    reader.setAutoTransform(true);
    const QSize size = reader.size();
    checkSize(size);
    if (format == "bmp" && !size.isEmpty())
        checkBmpRows(bytes, size);
    // The largest picture, at 16 bits for each channel, takes 512 MiB.
    QImageReader::setAllocationLimit(513);
    QImage image = size.isEmpty() || isCutShort(bytes, format) ? QImage() : reader.read();
    if (image.isNull() || std::max(image.width(), image.height()) > limits::canvasSide)
        throw damagedPicture();
    image.setColorSpace({});
    return image;
}

/// Nothing if the picture is opaque. A tolerance compares every channel, so what is wholly transparent takes
/// the commonest colour of what is partly so. A faint stroke then differs from it only by its opacity.
std::optional<Color> transparentColorOf(const QImage& image)
{
    const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()),
                           image.sizeInBytes() / sizeof(QRgb));
    if (std::ranges::all_of(pixels, [](QRgb pixel) { return qAlpha(pixel) == 255; }))
        return std::nullopt;
    constexpr int enough = 10'000;
    std::map<QRgb, int> uses{{0, 0}};
    for (const QRgb pixel : pixels) {
        if (qAlpha(pixel) > 0 && qAlpha(pixel) < 255 && uses.size() < enough)
            ++uses[pixel & RGB_MASK];
    }
    return Color{std::ranges::max_element(uses, {}, [](const auto& entry) { return entry.second; })->first};
}

} // namespace

bool isPicture(const QByteArray& bytes)
{
    return !formatOf(bytes).isEmpty() || isNetpbm(bytes);
}

QImage decodePicture(const QByteArray& bytes)
{
    return decodeAsItIs(bytes).convertToFormat(QImage::Format_ARGB32);
}

Draft readPicture(const QByteArray& bytes)
{
    Draft draft;
    QImage image = decodeAsItIs(bytes);
    const bool isDeep = image.depth() == 64 || image.format() == QImage::Format_Grayscale16;
    draft.setPicture(isDeep ? withEightBits(std::move(image), draft)
                            : std::move(image).convertToFormat(QImage::Format_ARGB32));
    if (const std::optional<Color> transparent = transparentColorOf(draft.scene.image)) {
        draft.scene.background = *transparent;
        draft.note(Picture::tr("The picture has transparent parts, so the background is transparent too."));
    }
    return draft;
}

QImage blankPicture(QSize size, QImage::Format format)
{
    checkSize(size);
    return {size, format};
}

Error damagedPicture()
{
    return Error(Picture::tr("The picture is damaged or cut short."));
}

} // namespace fill
