#include "description.h"

#include "narrator.h"

using namespace fill;

Description AetDescription::get()
{
    using enum AetNarrator::Line;
    return {
        .id = "scanline-aet",
        .name = tr("Scanline with ET and AET"),
        .summary = tr("Keeps only the edges that cross the current row, in order, and steps each x exactly."),
        .options = Convention::options(),
        .pseudocode =
            {
                {Shorten, 0, tr("at a passing vertex, take 1 from the lower edge's ymax"), "rows=shortened"},

                {Build, 0, tr("put each edge in the ET bucket of its ymin"),
                 "sweep=ascending,rows=by-sweep|low|shortened"},
                {Build, 0, tr("put each edge in the ET bucket of ymin + 1, with its x on that row"),
                 "sweep=ascending,rows=high"},
                {Build, 0, tr("put each edge in the ET bucket of its ymin, with its x at ymin + ½"),
                 "sweep=ascending,rows=centres"},
                {Build, 0, tr("put each edge in the ET bucket of its ymax"),
                 "sweep=descending,rows=by-sweep|high|shortened"},
                {Build, 0, tr("put each edge in the ET bucket of ymax − 1, with its x on that row"),
                 "sweep=descending,rows=low"},
                {Build, 0, tr("put each edge in the ET bucket of ymax − 1, with its x at ymax − ½"),
                 "sweep=descending,rows=centres"},

                {0, 0, tr("y ← the row of the first bucket")},
                {0, 0, tr("while the ET or the AET has entries")},
                {Move, 1, tr("move bucket y into the AET")},
                {Sort, 1, tr("order the AET by x")},

                {Paint, 1, tr("paint each span: ⌈left⌉ … ⌈right⌉ − 1"), "ends=half-open"},
                {Paint, 1, tr("paint each span: ⌈left⌉ … ⌊right⌋"), "ends=closed"},
                {Paint, 1, tr("paint each span: ⌊left⌋ + 1 … ⌈right⌉ − 1"), "ends=interior"},
                {Paint, 1, tr("paint each span: ⌊left⌋ + 1 … ⌊right⌋"), "ends=left-open"},
                {Paint, 1, tr("paint each span: round(left) … round(right)"), "ends=rounded"},
                {Paint, 1, tr("paint each span: round(left) … round(right) − 1"), "ends=rounded-open"},
                {Paint, 1, tr("paint each span: even(left) … even(right)"), "ends=rounded-even"},
                {Paint, 1, tr("paint each span: even(left) … even(right) − 1"), "ends=rounded-even-open"},
                {Paint, 1, tr("paint each span: ⌊left⌋ … ⌊right⌋"), "ends=truncated"},
                {Paint, 1, tr("paint each span: ⌊left⌋ … ⌊right⌋ − 1"), "ends=truncated-open"},
                {Paint, 1, tr("paint each span: ⌊left⌋ … ⌈right⌉"), "ends=outward"},
                {Paint, 1, tr("paint each span: ⌈left − ½⌉ … ⌈right − ½⌉ − 1"), "ends=centres"},
                {Paint, 2, tr("round() takes a half up"), "ends=rounded|rounded-open"},
                {Paint, 2, tr("even() rounds, and takes a half to the even side"),
                 "ends=rounded-even|rounded-even-open"},

                {Drop, 1, tr("y ← y + 1; drop entries with ymax = y"),
                 "sweep=ascending,rows=by-sweep|low|centres"},
                {Drop, 1, tr("y ← y + 1; drop entries with ymax < y"), "sweep=ascending,rows=high|shortened"},
                {Drop, 1, tr("y ← y − 1; drop entries with ymin = y"), "sweep=descending,rows=by-sweep|high"},
                {Drop, 1, tr("y ← y − 1; drop entries with ymin > y"),
                 "sweep=descending,rows=low|shortened|centres"},

                {Advance, 1, tr("x ← x + 1/m in each entry"), "sweep=ascending"},
                {Advance, 1, tr("x ← x − 1/m in each entry"), "sweep=descending"},
            },
    };
}
