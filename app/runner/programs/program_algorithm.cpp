#include "app/runner/programs/program_algorithm.h"

#include "app/runner/programs/line_narrator.h"
#include "app/runner/programs/program_file.h"
#include "libfill/plugin/setup.h"
#include "libfill/trace/log_reader.h"

#include <QDir>
#include <QJsonArray>

namespace app {

using namespace fill;

namespace {

constexpr int mostLinesFollowed = 50'000;
constexpr int mostPaintsFollowed = 200'000;

int wireColor(Color color)
{
    return static_cast<std::int32_t>(color.argb);
}

Option optionOf(const QJsonObject& json)
{
    const QString id = json["id"].toString();
    if (json["on"].isBool())
        return Option::toggle(id, {}, {}, json["on"].toBool());
    Option option{.id = id, .minimum = json["minimum"].toInt(), .maximum = json["maximum"].toInt()};
    option.defaultNumber = option.minimum;
    for (const auto& value : json["values"].toArray())
        option.choices.push_back({value.toString()});
    return option;
}

QJsonObject polygonJson(const Polygon& polygon)
{
    QJsonArray rings;
    for (const Ring& ring : polygon.rings) {
        QJsonArray points;
        for (const Point point : ring)
            points.append(QJsonArray{point.x, point.y});
        rings.append(points);
    }
    return {{"rings", rings},
            {"color", wireColor(polygon.color)},
            {"rule", polygon.rule == FillRule::EvenOdd ? "even-odd" : "non-zero"}};
}

void paint(const ProgramChannel::Message& message, Canvas& canvas, LineNarrator& narrator)
{
    const int line = message.fields["line"].toInt();
    const std::vector<std::int32_t>& data = message.data;
    if (data.size() % 4 != 0)
        throw ProgramFault::ofKind("protocol", "paint");
    for (std::size_t at = 0; at < data.size(); at += 4) {
        const Paint span{data[at], data[at + 1], data[at + 2]};
        const Color color{static_cast<std::uint32_t>(data[at + 3])};
        if (span.first == span.last)
            canvas.setPixel(span.first, span.y, color);
        else
            canvas.fillSpan(span.y, span.first, span.last, color);
        narrator.painted(span, line);
    }
}

} // namespace

ProgramAlgorithm::ProgramAlgorithm(Program program, platform::NewProcesses newProcesses,
                                   NewsListener listener)
    : m_program(std::move(program)), m_listener(std::move(listener)), m_channel(m_program, newProcesses)
{}

void ProgramAlgorithm::waitUntilReady()
{
    if (const QString type = receive().fields.value("type").toString(); type != "ready")
        throw ProgramFault::ofKind("protocol", type);
}

void ProgramAlgorithm::load()
{
    m_channel.send({{"type", "load"},
                    {"protocol", ProgramFile::protocol},
                    {"file", QDir::toNativeSeparators(m_program.sourcePath)},
                    {"source", m_program.source}});
    const QJsonObject answer = receive().fields;
    if (answer["type"] != "description" || answer["protocol"] != ProgramFile::protocol)
        throw ProgramFault::ofKind("protocol", answer["type"].toString());
    m_listener({{"files", answer["files"]}});

    m_description = {.id = ProgramFile::unnamed,
                     .name = answer["name"].toString(),
                     .kind = answer["kind"] == "seed" ? Kind::Seed : Kind::Polygon,
                     .summary = answer["summary"].toString(),
                     .rules = answer["nonzero"].toBool() ? Rules::Both : Rules::EvenOddOnly};
    for (const auto& option : answer["options"].toArray())
        m_description.options.push_back(optionOf(option.toObject()));
}

void ProgramAlgorithm::run(const Job& job, Canvas& canvas, Trace& trace)
{
    m_channel.send(runMessage(job, canvas, trace));
    LineNarrator narrator(m_program, job, trace);
    bool hasPainted = false;
    qint64 readsInside = 0;
    qint64 readsOutside = 0;
    try {
        for (ProgramChannel::Message message = receive(); message.fields.value("type") != "done";
             message = receive()) {
            const QJsonObject& fields = message.fields;
            const QString type = fields["type"].toString();
            if (type == "paint") {
                hasPainted = true;
                paint(message, canvas, narrator);
            } else if (type == "read") {
                sendPicture(canvas);
            } else if (type == "reads") {
                const auto total = [&fields](const char* key) {
                    return std::clamp<qint64>(fields[key].toInteger(), 0, qint64{1} << 53);
                };
                canvas.countReads(total("inside") - readsInside);
                canvas.countReadsOutside(total("outside") - readsOutside);
                readsInside = total("inside");
                readsOutside = total("outside");
            } else {
                narrator.hear(type, fields);
            }
        }
    } catch (const ProgramFault&) {
        narrator.finish();
        throw;
    }
    narrator.finish();
    if (!hasPainted)
        trace.note(LineNarrator::tr(
            "It never painted on its canvas. A span paints nothing if its first pixel is past its last."));
}

QJsonObject ProgramAlgorithm::runMessage(const Job& job, const Canvas& canvas, const Trace& trace) const
{
    QJsonArray polygons;
    for (const Polygon& polygon : job.polygons)
        polygons.append(polygonJson(polygon));
    QJsonObject options;
    for (const Option& option : m_description.options) {
        const QString value = job.options.value(option.id, defaultValue(option));
        if (isToggle(option))
            options[option.id] = value == "on";
        else
            options[option.id] = option.choices.empty() ? QJsonValue(value.toInt()) : value;
    }
    QJsonObject message{{"type", "run"},
                        {"width", canvas.width()},
                        {"height", canvas.height()},
                        {"polygons", polygons},
                        {"seed", QJsonArray{job.seed.x, job.seed.y}},
                        {"fill", wireColor(job.fillColor)},
                        {"boundary", wireColor(job.boundaryColor)},
                        {"options", options}};
    if (trace.isOn())
        message["trace"] = QJsonObject{
            {"lines", mostLinesFollowed}, {"seconds", m_secondsForLines}, {"paints", mostPaintsFollowed}};
    return message;
}

ProgramChannel::Message ProgramAlgorithm::receive()
{
    while (true) {
        ProgramChannel::Message message = m_channel.receive();
        const QJsonValue type = message.fields.value("type");
        if (type == "fault")
            throw ProgramFault{message.fields};
        if (type != "at")
            return message;
        m_listener({{"calls", message.fields.value("calls")}});
    }
}

void ProgramAlgorithm::sendPicture(const Canvas& canvas)
{
    std::vector<std::int32_t> runs;
    for (int y = 0; y < canvas.height(); ++y) {
        const std::span<const Color> row = canvas.row(y);
        for (auto first = row.begin(); first != row.end();) {
            const auto end =
                std::find_if(first, row.end(), [color = *first](Color other) { return other != color; });
            runs.push_back(static_cast<std::int32_t>(end - first));
            runs.push_back(wireColor(*first));
            first = end;
        }
    }
    m_channel.send({{"type", "picture"}}, runs);
}

} // namespace app
