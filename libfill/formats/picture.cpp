#include "libfill/formats/picture.h"

#include "libfill/limits.h"

#include <QBuffer>
#include <QColorSpace>
#include <QImageReader>
#include <QtEndian>

#include <span>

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

} // namespace

bool isPicture(const QByteArray& bytes)
{
    return !formatOf(bytes).isEmpty();
}

QImage decodePicture(const QByteArray& bytes)
{
    const QByteArray format = formatOf(bytes);
    const auto damaged = [] { return Error(Picture::tr("The picture is damaged or cut short.")); };
    if (format.isEmpty())
        throw damaged();

    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer, format);
    reader.setAutoTransform(true);
    const QSize size = reader.size();
    if (size.width() > limits::canvasSide || size.height() > limits::canvasSide) {
        throw Error(Picture::tr("The picture is %1 × %2, past the limit of %3 × %3.")
                        .arg(size.width())
                        .arg(size.height())
                        .arg(limits::canvasSide));
    }
    // The largest picture, at 16 bits for each channel, takes 512 MiB.
    QImageReader::setAllocationLimit(513);
    QImage image = size.isEmpty() || isCutShort(bytes, format) ? QImage() : reader.read();
    if (image.isNull() || std::max(image.width(), image.height()) > limits::canvasSide)
        throw damaged();
    image.setColorSpace({});
    image.convertTo(QImage::Format_ARGB32);
    return image;
}

Draft readPicture(const QByteArray& bytes)
{
    Draft draft;
    const QImage& image = draft.scene.image = decodePicture(bytes);
    draft.scene.size = image.size();
    draft.scene.yAxis = YAxis::Down;
    draft.hasSize = true;

    const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()),
                           image.sizeInBytes() / sizeof(QRgb));
    if (std::ranges::any_of(pixels, [](QRgb pixel) { return qAlpha(pixel) < 255; })) {
        draft.scene.background = Color::fromRgb(255, 255, 255, 0);
        draft.note(Picture::tr("The picture has transparent parts, so the background is transparent too."));
    }
    return draft;
}

} // namespace fill
