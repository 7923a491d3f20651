#pragma once

#include <cstdint>

// A trace is recorded as an append-only log, so that whatever was written before a crash can still be read.
// A record is a tag and its fields. Integers are zigzag varints; a text is written once and then named by
// number.

namespace fill {

enum class LogRecord : std::uint8_t {
    Text,          // context, source
    Color,         // the colour of the paints that follow
    Paint,         // y, first, last - first
    Step,          // line, sentence
    Polygon,       // index
    Row,           // y
    NoRow,         //
    MarkEdge,      // edge
    MarkPixel,     // pixel
    MarkReached,   // pixel, the pixel that led to it
    Table,         // id, title, layout, columns
    AddRow,        // table, values
    HighlightLast, // table
    RemoveLast,    // table
    RemoveFirst,   // table
    ClearTable,    // table
    Reason,        // kind, box, sentence
    Counter,       // id, label, a value of eight bytes that is updated in place
    Note,          // sentence
};

/// In the order of Value::Content.
enum class ValueTag : std::uint8_t {
    Empty,
    Integer,
    Fraction,
    Float,
    Double,
    Point,
    Vertex,
    Edge,
    Color,
    Text,
    ThisPixel,
    List
};

/// In place of a polygon's index, for what is about the whole scene.
inline constexpr int noPolygon = -1;

/// The active edges are kept as a table with no title, whose rows are an edge and perhaps its x.
inline constexpr int activeEdgesTable = 0;
inline constexpr int maximumTables = 32;
inline constexpr int maximumValues = 32;
inline constexpr int maximumNotes = 16;
inline constexpr int maximumCounters = 32;
/// A list keeps one more item than is shown, to tell that it goes on.
inline constexpr int shownListItems = 8;

struct LogStatus {
    /// The bytes that hold whole records.
    std::int64_t size = 0;
    /// Not 0 if a limit ended the recording before the run ended.
    std::int64_t cut = 0;
};

/// The storage behind a Trace. Like CanvasMemory, it belongs to the caller.
struct LogMemory {
    char* bytes = nullptr;
    std::int64_t capacity = 0;
    LogStatus* status = nullptr;
};

/// The end of the log is kept for counters and notes, which are recorded even when steps are not.
inline constexpr std::int64_t logReserve = 1 << 20;

enum class Tracing : std::uint8_t { Off, On };

} // namespace fill
