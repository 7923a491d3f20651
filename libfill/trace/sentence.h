#pragma once

#include "fill/value.h"
#include "libfill/scene/names.h"

#include <QLocale>

#include <optional>
#include <span>

namespace fill {

/// How values are written for people.
struct Notation {
    enum class Fractions : std::uint8_t { Exact, Decimal };
    enum class Minus : std::uint8_t { Hyphen, Typographic };
    enum class Language : std::uint8_t { Current, English };

    /// Passed to the translators as a comment, to ask for an English plural.
    static constexpr const char* inEnglish = "in English";

    Fractions fractions = Fractions::Exact;
    Minus minus = Minus::Hyphen;
    Language language = Language::Current;
    Names names;
    /// Where it has a word, a colour is called by it, and not "#2a7ab9".
    bool hasColorWords = false;

    static Notation forScreen(Fractions fractions = Fractions::Exact)
    {
        return {.fractions = fractions, .minus = Minus::Typographic, .hasColorWords = true};
    }
    static Notation forJson() { return {.language = Language::English}; }

    /// A copy that calls vertices and edges by a scene's names.
    Notation with(const Names& sceneNames) const
    {
        return {fractions, minus, language, sceneNames, hasColorWords};
    }

    QString write(const Value& value) const;
};

/// Text with its arguments, kept apart so that it can be written in any language and notation.
struct Sentence {
    Text text;
    std::vector<Value> arguments;
    /// The index of the polygon that it is about, if it must say so: one of several.
    std::optional<int> polygon;

    bool isEmpty() const { return text.source.isEmpty(); }
    /// With the pixel in place of thisPixel.
    Sentence about(Point pixel) const;
    QString toString(const Notation& notation = {}) const;
};

/// One after the other.
QString paragraphOf(std::span<const Sentence> sentences, const Notation& notation);

} // namespace fill
