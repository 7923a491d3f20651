#pragma once

#include "fill/text.h"

#include <vector>

namespace fill {

enum class Kind { Polygon, Seed };

/// The fill rules that a polygon fill knows.
enum class Rules { Both, EvenOddOnly };

struct Choice {
    QString value;
    Text label;
};

/// Something that the user can set: one of `choices`, or else a whole number in a range.
/// The first choice is the default. A choice between "off" and "on" is shown as a check box.
struct Option {
    QString id;
    Text label;
    Text help;
    std::vector<Choice> choices;
    int minimum = 0;
    int maximum = 0;
    int defaultNumber = 0;

    static Option toggle(const QString& id, const Text& label, const Text& help, bool onByDefault = false)
    {
        const Choice off{QStringLiteral("off"), {}};
        const Choice on{QStringLiteral("on"), {}};
        return {id, label, help, {onByDefault ? on : off, onByDefault ? off : on}};
    }
};

struct CodeLine {
    /// What Trace::step() calls this line. Lines that share an id are marked together; 0 is never marked.
    int id = 0;
    int indent = 0;
    Text text;
    /// "option=value" if the line applies only then. "a=x|y,b=z" asks that a be x or y, and b be z.
    QString onlyWith;
};

/// All that Fillscope knows about an algorithm.
struct Description {
    /// Lower-case letters, digits and hyphens, such as "scanline-aet".
    QString id;
    Text name;
    Kind kind = Kind::Polygon;
    /// One sentence on how it works.
    Text summary;
    Rules rules = Rules::Both;
    std::vector<Option> options;
    std::vector<CodeLine> pseudocode;
};

} // namespace fill
