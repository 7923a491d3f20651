#include "libfill/trace/sentence.h"

#include "libfill/canvas/color_name.h"
#include "libfill/trace/log_format.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <charconv>

namespace fill {

namespace {

class ValueWriter {
public:
    explicit ValueWriter(const Notation& notation) : m_notation(notation) {}

    QString operator()(std::monostate) const { return {}; }
    QString operator()(ThisPixel) const { return {}; }
    QString operator()(std::int64_t integer) const { return number(QString::number(integer)); }
    QString operator()(Vertex vertex) const { return m_notation.names.of(vertex); }
    QString operator()(const Edge& edge) const { return m_notation.names.of(edge); }
    QString operator()(Color color) const
    {
        const std::optional<Text> word = m_notation.hasColorWords ? colorWord(color) : std::nullopt;
        return word ? (*this)(*word) : colorName(color);
    }

    QString operator()(Point p) const { return number(QString("(%1,\u00a0%2)").arg(p.x).arg(p.y)); }

    QString operator()(Fraction fraction) const
    {
        if (fraction.isWhole())
            return (*this)(fraction.numerator());
        if (m_notation.fractions == Notation::Fractions::Exact)
            return number(QString("%1/%2").arg(fraction.numerator()).arg(fraction.denominator()));
        // Cut, not rounded: 2.9999 must not read as 3, on the other side of a pixel.
        constexpr int places = 3;
        const auto denominator = static_cast<std::uint64_t>(fraction.denominator());
        const auto magnitude = static_cast<std::uint64_t>(std::abs(fraction.numerator()));
        QString digits = QString(fraction < 0 ? "-%1." : "%1.").arg(magnitude / denominator);
        std::uint64_t rest = magnitude % denominator;
        for (int place = 0; place < places && rest != 0; ++place) {
            digits += QString::number(rest * 10 / denominator);
            rest = rest * 10 % denominator;
        }
        return number(rest == 0 ? digits : digits + "…");
    }

    /// With the fewest digits that tell the number from its neighbours, so that drift shows.
    QString operator()(std::floating_point auto real) const
    {
        std::array<char, 400> digits{};
        const auto end = std::to_chars(digits.data(), digits.data() + digits.size(), real == 0 ? 0 : real,
                                       std::chars_format::fixed);
        return number(QString::fromLatin1(digits.data(), end.ptr - digits.data()));
    }

    QString operator()(const Text& text) const
    {
        if (m_notation.language == Notation::Language::Current)
            return text.translated();
        if (text.count < 0)
            return QString::fromUtf8(text.source);
        return QCoreApplication::translate(text.context.constData(), text.source.constData(),
                                           Notation::inEnglish, text.count);
    }

    QString operator()(const List& list) const
    {
        QStringList items;
        for (const Value& item : list.items)
            items << (items.size() < shownListItems ? m_notation.write(item) : "…");
        const bool hasDecimalComma = decimalPoint() == "," && items.join("").contains(',');
        return items.join(hasDecimalComma ? "; " : ", ");
    }

private:
    QString decimalPoint() const
    {
        return m_notation.language == Notation::Language::Current ? QLocale().decimalPoint() : ".";
    }

    QString number(QString plain) const
    {
        if (m_notation.minus == Notation::Minus::Typographic)
            plain.replace('-', u'−');
        else
            plain.replace(QChar::Nbsp, ' ');
        return plain.replace('.', decimalPoint());
    }

    const Notation& m_notation;
};

struct SentenceWords {
    FILL_DECLARE_TR(Sentence)
};

} // namespace

QString Notation::write(const Value& value) const
{
    return std::visit(ValueWriter(*this), value.content());
}

Sentence Sentence::about(Point pixel) const
{
    Sentence result = *this;
    std::ranges::replace(result.arguments, Value(thisPixel), Value(pixel));
    return result;
}

QString Sentence::toString(const Notation& notation) const
{
    if (polygon) {
        return notation.write(SentenceWords::tr("Polygon %1: %2"))
            .arg(QString::number(*polygon + 1), Sentence{text, arguments}.toString(notation));
    }
    // Not QString::arg, which shifts the arguments when a sentence leaves one out.
    static const QRegularExpression placeholder("%([1-9][0-9]?)");
    const QString pattern = notation.write(text);
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(pattern)) {
        const std::size_t index = match.capturedView(1).toUInt() - 1;
        if (index >= arguments.size())
            continue;
        result += pattern.mid(done, match.capturedStart() - done) + notation.write(arguments[index]);
        done = match.capturedEnd();
    }
    return result + pattern.mid(done);
}

QString paragraphOf(std::span<const Sentence> sentences, const Notation& notation)
{
    QStringList parts;
    for (const Sentence& sentence : sentences)
        parts << sentence.toString(notation);
    return parts.join(' ');
}

} // namespace fill
