#include "libfill/formats/pictures/netpbm.h"

#include "libfill/formats/pictures/picture.h"

namespace fill {

namespace {

QByteArrayView withoutByteOrderMark(QByteArrayView bytes)
{
    return bytes.sliced(bytes.startsWith("\xef\xbb\xbf") ? 3 : 0);
}

class NetpbmReader {
    Q_DECLARE_TR_FUNCTIONS(NetpbmReader)

public:
    explicit NetpbmReader(QByteArrayView bytes)
        : m_rest(bytes.sliced(2)),
          m_isPlain(bytes[1] <= '3'),
          m_isBitmap(bytes[1] == '1' || bytes[1] == '4'),
          m_hasColor(bytes[1] == '3' || bytes[1] == '6')
    {}

    /// The header, or all of a plain file, has only numbers and comments.
    bool hasOnlyNumbers()
    {
        int numbers = 0;
        for (; (m_isPlain || numbers < 2) && numbers < 100 && skipToDigit(); ++numbers) {
            while (startsWithDigit())
                m_rest = m_rest.sliced(1);
        }
        const QByteArrayView next = m_rest.first(std::min<qsizetype>(m_rest.size(), 8)).trimmed();
        const bool hasNextVertex = next.size() > 1 && next[0] == 'P' && next[1] >= '0' && next[1] <= '9';
        return numbers >= 2 && (m_isPlain ? m_rest.isEmpty() || numbers > 8 : !hasNextVertex);
    }

    QImage read()
    {
        const QSize size{number(), number()};
        m_largest = m_isBitmap ? 1 : number();
        if (size.isEmpty() || m_largest < 1 || m_largest > 0xffff)
            throw damagedPicture();
        QImage picture = blankPicture(size, m_largest > 0xff ? QImage::Format_RGBX64 : QImage::Format_ARGB32);
        if (!m_isPlain)
            skipEndOfHeader(size);
        for (int y = 0; y < size.height(); ++y) {
            uchar* const row = picture.scanLine(y);
            for (int x = 0; x < size.width(); ++x) {
                const QRgba64 color = m_isBitmap ? bit(x, size.width()) : pixel();
                if (m_largest > 0xff)
                    reinterpret_cast<QRgba64*>(row)[x] = color;
                else
                    reinterpret_cast<QRgb*>(row)[x] = color.toArgb32();
            }
        }
        if (m_isPlain && skipToDigit())
            throw Error(tr("The picture has more pixels than its size of %1 × %2 allows.")
                            .arg(size.width())
                            .arg(size.height()));
        return picture;
    }

private:
    bool startsWithDigit() const { return !m_rest.isEmpty() && m_rest[0] >= '0' && m_rest[0] <= '9'; }

    /// False if something other than spaces and comments comes first.
    bool skipToDigit()
    {
        for (bool isInComment = false; !m_rest.isEmpty(); m_rest = m_rest.sliced(1)) {
            const char c = m_rest[0];
            isInComment = c == '#' || (isInComment && c != '\n' && c != '\r');
            if (!isInComment && c != ' ' && (c < '\t' || c > '\r'))
                break;
        }
        return startsWithDigit();
    }

    int byte()
    {
        if (m_rest.isEmpty())
            throw damagedPicture();
        const auto value = static_cast<uchar>(m_rest[0]);
        m_rest = m_rest.sliced(1);
        return value;
    }

    int number()
    {
        if (!skipToDigit())
            throw damagedPicture();
        constexpr int tooLarge = 100'000'000;
        int value = 0;
        while (startsWithDigit())
            value = std::min(10 * value + byte() - '0', tooLarge);
        return value;
    }

    /// It is one byte. A program that writes in Windows's text mode makes it two, and every other 10 as well.
    void skipEndOfHeader(QSize size)
    {
        const qint64 row = m_isBitmap
                               ? (size.width() + 7) / 8
                               : qint64{size.width()} * (m_hasColor ? 3 : 1) * (m_largest > 0xff ? 2 : 1);
        if (m_rest.startsWith("\r\n") && m_rest.size() > row * size.height() + 2)
            throw Error(
                tr("The picture's bytes were written as text, which changed them. Open the file with “wb”."));
        if (m_rest.startsWith("\r\n") && m_rest.size() == row * size.height() + 2)
            byte();
        byte();
    }

    QRgba64 bit(int x, int width)
    {
        if (m_isPlain ? !skipToDigit() : m_rest.isEmpty())
            throw damagedPicture();
        const int value =
            m_isPlain ? checked(byte() - '0') : static_cast<uchar>(m_rest[0]) >> (7 - x % 8) & 1;
        if (!m_isPlain && (x % 8 == 7 || x == width - 1))
            byte();
        return QRgba64::fromArgb32(value == 1 ? 0xff000000 : 0xffffffff);
    }

    QRgba64 pixel()
    {
        const quint16 red = sample();
        const quint16 green = m_hasColor ? sample() : red;
        return qRgba64(red, green, m_hasColor ? sample() : red, 0xffff);
    }

    quint16 sample()
    {
        const int high = !m_isPlain && m_largest > 0xff ? byte() << 8 : 0;
        const auto value = static_cast<quint32>(checked(m_isPlain ? number() : high + byte()));
        return static_cast<quint16>((value * 0xffff + m_largest / 2) / m_largest);
    }

    int checked(int value) const
    {
        if (value > m_largest)
            throw Error(tr("The picture has the value %1, but its header allows at most %2.")
                            .arg(value)
                            .arg(m_largest));
        return value;
    }

    QByteArrayView m_rest;
    bool m_isPlain;
    bool m_isBitmap;
    bool m_hasColor;
    int m_largest = 1;
};

} // namespace

bool isNetpbm(QByteArrayView bytes)
{
    bytes = withoutByteOrderMark(bytes);
    return bytes.size() > 2 && bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '6'
           && (bytes[2] <= ' ' || bytes[2] == '#') && NetpbmReader(bytes).hasOnlyNumbers();
}

QImage decodeNetpbm(QByteArrayView bytes)
{
    return NetpbmReader(withoutByteOrderMark(bytes)).read();
}

} // namespace fill
