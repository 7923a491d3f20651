#include "libfill/canvas/bit_row.h"
#include "libfill/canvas/canvas_memory.h"
#include "libfill/limits.h"
#include "libfill/trace/recording.h"

namespace fill {

/// Reads a log once, and builds a Recording's indexes.
class RecordingParser {
public:
    explicit RecordingParser(Recording& recording) : m_out(recording), m_reader(recording.readerAt(0)) {}

    void parse()
    {
        try {
            while (!m_reader.atEnd())
                parseRecord();
        } catch (const DamagedLog&) {
            m_out.m_cut = true;
        }
        // What a run says after its last work is about the whole scene.
        if (!m_out.m_cut) {
            for (Recording::ReasonEntry& reason : std::span(m_out.m_reasons).subspan(m_reasonsBeforeLastWork))
                reason.polygon = noPolygon;
        }
        // Paints that no step closed are a step each: a plugin with no narration, or one that crashed.
        for (const OpenPaint& paint : m_openPaints) {
            if (m_out.stepCount() < limits::recordedSteps) {
                apply(paint);
                closeStep(paint.offset, paint.visit);
            }
        }
    }

private:
    struct OpenPaint {
        std::uint32_t offset;
        Paint paint;
        Color color;
        RowVisit visit;
    };

    int comingStep() const { return m_out.stepCount() + 1; }
    RecordedTable& table() { return m_out.m_tables[m_reader.integer(0, std::ssize(m_out.m_tables) - 1)]; }
    Box canvas() const { return {0, 0, m_out.m_canvas.width() - 1, m_out.m_canvas.height() - 1}; }

    static void require(bool condition)
    {
        if (!condition)
            throw DamagedLog();
    }

    void parseRecord()
    {
        const std::uint32_t offset = m_reader.offset();
        switch (m_reader.record()) {
        case LogRecord::Text:
            return parseText();
        case LogRecord::Color:
            m_color = {m_reader.raw<std::uint32_t>()};
            return;
        case LogRecord::Paint:
            require(std::ssize(m_openPaints) < limits::recordedSteps);
            noteWork();
            m_openPaints.push_back({offset, m_reader.paint(), m_color, m_visit});
            return m_out.m_events.push_back(offset);
        case LogRecord::Step:
            return parseStep(offset);
        case LogRecord::Polygon:
            return parsePolygon();
        case LogRecord::Row:
            m_visit.row = m_reader.integer();
            return;
        case LogRecord::NoRow:
            return m_visit.row.reset();
        case LogRecord::MarkEdge:
            m_reader.edge();
            return m_out.m_events.push_back(offset);
        case LogRecord::MarkPixel:
            m_reader.point();
            return m_out.m_events.push_back(offset);
        case LogRecord::MarkReached:
            m_out.m_links.push_back(
                {comingStep(), SmallPoint::of(m_reader.point()), SmallPoint::of(m_reader.point())});
            return m_out.m_events.push_back(offset);
        case LogRecord::Table:
            return parseTable();
        case LogRecord::AddRow:
            return parseRow();
        case LogRecord::HighlightLast:
            return table().highlightLast();
        case LogRecord::RemoveLast:
            return table().removeLast(comingStep());
        case LogRecord::RemoveFirst:
            return table().removeFirst(comingStep());
        case LogRecord::ClearTable:
            return table().clear(comingStep());
        case LogRecord::Reason:
            return parseReason();
        case LogRecord::Counter:
            require(std::ssize(m_out.m_counters) < maximumCounters);
            return m_out.m_counters.push_back({identifier(), m_reader.text(), m_reader.raw<std::int64_t>()});
        case LogRecord::Note:
            require(std::ssize(m_out.m_notes) < maximumNotes);
            return m_out.m_notes.push_back(m_reader.sentence());
        }
    }

    QString identifier() { return QString::fromUtf8(m_reader.text().source); }

    void skipSentence()
    {
        m_reader.text();
        m_reader.values(m_values);
    }

    void parseText()
    {
        require(std::ssize(m_out.m_texts) < 2 * limits::recordedSteps);
        Text text;
        text.context = m_reader.bytes();
        text.source = m_reader.bytes();
        m_out.m_texts.push_back(text);
    }

    void noteWork() { m_reasonsBeforeLastWork = m_out.m_reasons.size(); }

    void parsePolygon()
    {
        noteWork();
        m_visit = {.polygon = std::max(m_reader.integer(), noPolygon)};
        if (m_firstPolygon == noPolygon)
            m_firstPolygon = m_visit.polygon;
        else if (m_visit.polygon != noPolygon && m_visit.polygon != m_firstPolygon)
            m_out.m_visitsSeveralPolygons = true;
    }

    void parseStep(std::uint32_t offset)
    {
        noteWork();
        require(m_out.stepCount() < limits::recordedSteps);
        m_reader.integer();
        skipSentence();
        for (const OpenPaint& paint : m_openPaints)
            apply(paint);
        m_openPaints.clear();
        closeStep(offset, m_visit);
    }

    void parseTable()
    {
        require(std::ssize(m_out.m_tables) < maximumTables);
        RecordedTable added;
        added.id = identifier();
        added.title = m_reader.text();
        added.layout = m_reader.enumerator(TableLayout::Queue);
        for (int count = m_reader.integer(0, maximumValues); count > 0; --count)
            added.columns.push_back({identifier(), m_reader.text()});
        m_out.m_tables.push_back(std::move(added));
    }

    void parseRow()
    {
        RecordedTable& target = table();
        const std::uint32_t offset = m_reader.offset();
        m_reader.values(m_values);
        const Point* pixel = m_values.empty() ? nullptr : m_values.front().as<Point>();
        target.add(comingStep(), offset, pixel ? SmallPoint::of(*pixel) : SmallPoint());
    }

    void parseReason()
    {
        const ReasonKind kind = m_reader.enumerator(ReasonKind::Deviation);
        const Box box = m_reader.box().intersected(canvas());
        const std::uint32_t offset = m_reader.offset();
        skipSentence();
        if (!box.isEmpty()) {
            m_out.m_reasons.push_back({SmallPoint::of({box.xMin, box.yMin}),
                                       SmallPoint::of({box.xMax, box.yMax}), kind, comingStep(),
                                       m_visit.polygon, offset});
        }
    }

    void apply(const OpenPaint& open)
    {
        const Box box = Box::ofSpan(open.paint.y, open.paint.first, open.paint.last).intersected(canvas());
        if (box.isEmpty())
            return;
        const std::ptrdiff_t stride = CanvasMemory::wordsPerRow(m_out.m_canvas.width());
        if (m_painted.empty()) {
            m_painted.resize(stride * m_out.m_canvas.height());
            m_out.m_writes.resize(m_out.m_canvas.height());
        }
        m_paintedCount += bit_row::setAndCountNew(&m_painted[box.yMin * stride], box.xMin, box.xMax);
        m_out.m_writes[box.yMin].push_back({ColorRun::of(box.xMin, box.xMax, open.color), comingStep()});
    }

    void closeStep(std::uint32_t offset, RowVisit visit)
    {
        const RowVisit& previous = m_out.m_visits.back();
        if (visit.polygon != previous.polygon || visit.row != previous.row)
            m_out.m_visits.push_back({comingStep(), visit.polygon, visit.row});
        m_out.m_steps.push_back({offset, m_paintedCount});
    }

    Recording& m_out;
    LogReader m_reader;
    Color m_color;
    RowVisit m_visit;
    int m_firstPolygon = noPolygon;
    std::size_t m_reasonsBeforeLastWork = 0;
    std::vector<OpenPaint> m_openPaints;
    std::vector<Value> m_values;
    std::vector<std::uint64_t> m_painted;
    int m_paintedCount = 0;
};

Recording::Recording(QByteArray log, QSize canvas, bool cut)
    : m_log(std::move(log)), m_canvas(canvas), m_cut(cut)
{
    RecordingParser(*this).parse();
}

} // namespace fill
