// A plugin makes any calls with any numbers, and then scribbles on its log. The program must be able to show
// all of it. Random bytes alone would seldom get past the first few records.

#include "app/figure/canvas_drawing.h"
#include "app/figure/captions.h"
#include "app/practice/quiz.h"
#include "app/practice/worked_rows.h"
#include "libfill/comparison/account.h"
#include "libfill/comparison/verdict.h"
#include "libfill/run/execute.h"
#include "libfill/run/stepping.h"

#include <QGuiApplication>
#include <QPainter>

#include <fuzzer/FuzzedDataProvider.h>

using namespace fill;

namespace {

constexpr QSize canvasSize(70, 5);

class WildPlugin : public Algorithm {
public:
    explicit WildPlugin(FuzzedDataProvider& input) : m_input(input) {}

    Description describe() const override { return {}; }

    void run(const Job& /*job*/, Canvas& canvas, Trace& trace) override
    {
        Table table;
        const std::vector<std::function<void()>> calls{
            [&] { canvas.setPixel(number(), number(), {m_input.ConsumeIntegral<std::uint8_t>()}); },
            [&] { canvas.fillSpan(number(), number(), number(), {}); },
            [&] { trace.step(number(), text(), value(), value()); },
            [&] { trace.setPolygon({.index = number()}); },
            [&] { trace.setRow(number()); },
            [&] { trace.clearRow(); },
            [&] { trace.addActiveEdge(edge(), real<double>()); },
            [&] { trace.clearActiveEdges(); },
            [&] { trace.markEdge(edge()); },
            [&] { trace.markPixel(point()); },
            [&] { trace.markPixel(point(), point()); },
            [&] { table = trace.table(id(), text(), columns(), static_cast<TableLayout>(upTo(3))); },
            [&] { table.add(value(), value()); },
            [&] { table.highlightLast(); },
            [&] { table.removeLast(); },
            [&] { table.removeFirst(); },
            [&] { table.clear(); },
            [&] { trace.whyPainted(box(), text(), value()); },
            [&] { trace.whyNotPainted(box(), text(), value()); },
            [&] { trace.whyDeviates(box(), text(), value()); },
            [&] { trace.count(id(), text(), number()); },
            [&] { trace.note(text(), value()); },
        };
        for (int left = upTo(60); left > 0 && m_input.remaining_bytes() > 0; --left)
            calls[upTo(static_cast<int>(calls.size()) - 1)]();
    }

private:
    int upTo(int most) { return m_input.ConsumeIntegralInRange(0, most); }
    template <typename Real>
    Real real()
    {
        return std::bit_cast<Real>(
            m_input.ConsumeIntegral<std::conditional_t<sizeof(Real) == 4, quint32, quint64>>());
    }

    int number()
    {
        const int kind = upTo(15);
        return kind < 13
                   ? kind % 7 - 1
                   : (kind == 13 ? m_input.ConsumeIntegral<int>() : (kind == 14 ? INT32_MIN : INT32_MAX));
    }

    Point point() { return {number(), number()}; }
    Box box() { return {number(), number(), number(), number()}; }
    Edge edge() { return {point(), point(), {number()}, {number()}}; }
    QString id() { return m_input.PickValueInArray({"et", "aet", "edge", "x"}); }
    Text text() { return upTo(3) > 0 ? Text("%2 %1 %n") : Text(m_input.ConsumeRandomLengthString(12)); }

    std::vector<Column> columns()
    {
        std::vector<Column> all(upTo(3));
        for (Column& column : all)
            column = {id(), text()};
        return all;
    }

    Value value()
    {
        const std::vector<std::function<Value()>> kinds{
            [] { return Value(); },
            [] { return thisPixel; },
            [this] { return m_input.ConsumeIntegral<std::int64_t>(); },
            [this] {
                return Fraction{m_input.ConsumeIntegralInRange(-INT64_MAX, INT64_MAX),
                                m_input.ConsumeIntegralInRange<std::int64_t>(1, INT64_MAX)};
            },
            [this] { return real<float>(); },
            [this] { return real<double>(); },
            [this] { return point(); },
            [this] { return edge(); },
            [this] { return text(); },
            [this] {
                return List{{Vertex{number()}, Color(), point()}};
            },
        };
        return kinds[upTo(static_cast<int>(kinds.size()) - 1)]();
    }

    FuzzedDataProvider& m_input;
};

RunPtr wildRun(FuzzedDataProvider& input)
{
    const Kind kind = input.ConsumeBool() ? Kind::Seed : Kind::Polygon;
    const ScenePtr scene = share({.size = canvasSize, .polygons = {{{{{0, 0}, {4, 1}, {1, 4}}}}}});
    const auto run = std::make_shared<Run>(
        Run{scene, Setup(std::make_shared<Plugin>(Plugin{{}, {.id = "wild", .kind = kind}})), Tracing::On,
            std::make_shared<StartPicture>(*scene, kind)});

    static std::vector<char> log(2 * logReserve);
    std::vector<Color> pixels(canvasSize.width() * canvasSize.height());
    std::vector<std::uint64_t> painted(CanvasMemory::wordsPerRow(canvasSize.width()) * canvasSize.height());
    const CanvasMemory canvas{canvasSize.width(), canvasSize.height(), pixels.data(), painted.data(),
                              &run->counts};
    LogStatus status;
    WildPlugin plugin(input);
    execute(plugin, "Wild", {}, canvas, {log.data(), std::ssize(log), &status}, Tracing::On);

    QByteArray bytes(log.data(), status.size);
    while (input.remaining_bytes() > 2 && !bytes.isEmpty()) {
        const auto at = input.ConsumeIntegralInRange<qsizetype>(0, bytes.size() - 1);
        bytes[at] = input.ConsumeIntegral<char>();
    }
    run->painting = Painting::ofPaintedPixels(canvas);
    run->recording = Recording(bytes, canvasSize, false);
    run->recording.inferRows();
    return run;
}

void showMoment(const RunPtr& run, int position)
{
    const Notation notation{position % 2 == 0 ? Notation::Fractions::Decimal : Notation::Fractions::Exact};
    run->sentenceAt(position, notation);
    for (const int other : {matchingPosition(*run, position, *run), nextRowPosition(*run, position),
                            previousRowPosition(*run, position)}) {
        if (other < 0 || other > run->endPosition())
            std::abort();
    }
    for (const RecordedTable& table : run->recording.tables())
        app::TextTable::of(run->recording, table, position, notation, 4).lines();

    QImage image(300, 40, QImage::Format_RGB32);
    QPainter painter(&image);
    const app::Viewport viewport{image.rect(), position % 2 == 0 ? 8 : 0.5, {4, 36}};
    const auto content = app::CanvasContent::ofMoment(run, position, static_cast<app::Shading>(position % 3));
    app::drawPixels(painter, viewport, content, {});
    app::drawMarks(painter, viewport, content, {});
}

void explainAndAsk(const RunPtr& run)
{
    app::Captions::costs(*run);
    run->remarks();
    app::workedRows(*run);
    for (int x = 0; x < 5; ++x)
        Account::of(*run, {x, x / 2}).toString();
    for (const app::Quiz::Task task : app::Quiz::tasksFor(run)) {
        const app::Quiz quiz(run, task);
        quiz.tablesSoFar(quiz.questions().size() - 1);
        const app::Quiz::Question& last = quiz.questions().back();
        last.table ? quiz.markTable(last, {{"AB", "AB", "1/3"}, {"BA", "2", "BA"}})
                   : quiz.markPixels(last, {{1, 1}});
    }
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    // Never deleted, as libFuzzer leaves through exit().
    [[maybe_unused]] static const auto* const application = new QGuiApplication(*argc, *argv);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    FuzzedDataProvider input(data, size);
    const RunPtr run = wildRun(input);
    for (int position = 0; position <= run->endPosition(); ++position)
        showMoment(run, position);
    explainAndAsk(run);
    return 0;
}
