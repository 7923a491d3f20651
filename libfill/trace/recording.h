#pragma once

#include "libfill/canvas/painting.h"
#include "libfill/trace/log_reader.h"
#include "libfill/trace/recorded_table.h"

#include <map>

namespace fill {

struct ActiveEdge {
    Edge edge;
    std::optional<double> x;
};

/// What happened in one step.
struct Step {
    /// Otherwise it is one paint call, and the sentence is ours.
    bool isNarrated = false;
    int line = 0;
    Sentence sentence;
    std::vector<Paint> paints;
    std::vector<Edge> markedEdges;
    std::vector<Point> markedPixels;
};

/// Consecutive steps on one row of one polygon.
struct RowVisit {
    int firstStep = 0;
    int polygon = noPolygon;
    std::optional<int> row;
};

/// The part of a paint call that fell on the canvas.
struct Write {
    ColorRun run;
    int step = 0;
};

struct Counter {
    QString id;
    Text label;
    std::int64_t value = 0;
};

struct Reason {
    Sentence sentence;
    /// The step that it led to, or 0.
    int step = 0;
    /// The one that it is about.
    int polygon = noPolygon;
};

/// A step that says which painted pixel led to the one that it paints.
struct Link {
    int step = 0;
    SmallPoint pixel;
    SmallPoint from;
};

/// A run's trace, indexed so that any moment of it can be shown at once.
///
/// Steps are numbered from 1. A position counts the steps done, so position 0 is before the run.
class Recording {
    FILL_DECLARE_TR(Recording)

public:
    Recording() = default;
    /// Trusts nothing in the log, and keeps what comes before any damage.
    Recording(QByteArray log, QSize canvas, bool cut);

    /// For a polygon fill with no narration: if it paints one row after another, those become its rows.
    void inferRows();
    /// From now on, if the trace goes through several of the scene's polygons, sentences say which they mean.
    void tellPolygonsApart(int polygonCount);

    int stepCount() const { return static_cast<int>(m_steps.size()); }
    /// Whether the run went on after the last step that is here.
    bool isCut() const { return m_cut; }
    const std::vector<Counter>& counters() const { return m_counters; }
    const std::vector<Sentence>& notes() const { return m_notes; }

    Step step(int number) const;
    const std::vector<RowVisit>& visits() const { return m_visits; }
    RowVisit visitAt(int position) const;
    int lastStepOf(const RowVisit& visit) const;
    bool hasRows() const;
    std::vector<ActiveEdge> activeEdges(int position) const;
    /// The last step of the visit that shows where an edge crosses the row.
    std::optional<int> lastStepWithCrossings(const RowVisit& visit) const;

    std::span<const RecordedTable> tables() const { return std::span(m_tables).subspan(1); }
    const RecordedTable* table(const QString& id) const;
    std::vector<Value> cells(const RecordedTable::Row& row) const;

    /// In the order in which they were made.
    std::span<const Write> writes(int y, int position) const;
    std::vector<Write> writesOf(Point pixel) const;
    Painting paintingAt(int position) const;
    /// How many different pixels are painted.
    int paintedAt(int position) const { return position > 0 ? m_steps[position - 1].painted : 0; }
    /// The first position at which that many are, or else the last.
    int positionWithPainted(std::int64_t count) const;

    /// The reason with the smallest box around the pixel; of equals, a polygon's, and then the latest.
    /// `onlyStep` 0 means any step.
    std::optional<Reason> reason(ReasonKind kind, Point pixel, int onlyStep = 0) const;
    /// The same for each polygon that has one, and under noPolygon for the whole scene.
    std::map<int, Reason> reasonsByPolygon(ReasonKind kind, Point pixel) const;
    const std::vector<Link>& links() const { return m_links; }

private:
    friend class RecordingParser;

    struct StepEntry {
        /// Where its last record starts in the log: a Step or, with no narration, a Paint.
        std::uint32_t offset;
        int painted;
    };
    struct ReasonEntry {
        SmallPoint low;
        SmallPoint high;
        ReasonKind kind;
        int step;
        int polygon;
        std::uint32_t offset;

        Box box() const { return {low.x, low.y, high.x, high.y}; }
        /// Whether it is to be given instead of an earlier one.
        bool supersedes(const ReasonEntry* earlier) const;
    };
    /// A Paint, MarkEdge, MarkPixel or MarkReached record.
    using Event = std::uint32_t;

    Reason reasonOf(const ReasonEntry& entry, Point pixel) const;
    std::optional<int> polygonToName(int polygon) const;
    LogReader readerAt(std::uint32_t offset) const { return {m_log, offset, m_texts}; }

    QByteArray m_log;
    QSize m_canvas;
    bool m_cut = false;
    bool m_visitsSeveralPolygons = false;
    /// 0 unless sentences say which polygon they mean.
    int m_polygonsToName = 0;
    std::vector<Text> m_texts;
    std::vector<StepEntry> m_steps;
    std::vector<Event> m_events;
    std::vector<RowVisit> m_visits{RowVisit()};
    std::vector<RecordedTable> m_tables{RecordedTable()};
    std::vector<std::vector<Write>> m_writes;
    std::vector<ReasonEntry> m_reasons;
    std::vector<Link> m_links;
    std::vector<Counter> m_counters;
    std::vector<Sentence> m_notes;
};

} // namespace fill
