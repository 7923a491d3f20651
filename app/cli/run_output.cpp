#include "app/cli/run_output.h"

#include "libfill/canvas/color_name.h"

namespace app {

using namespace fill;

bool reportRun(const Run& run)
{
    const auto note = [&run](const QString& text) { console::printNote(run.setup.spec() + ": " + text); };
    if (!run.output.isEmpty())
        console::printNote(run.output.endsWith('\n') ? run.output.chopped(1) : run.output);
    for (const QString& remark : run.remarks())
        note(remark);
    if (run.failure)
        note(run.failureReport().join('\n'));
    return run.failure.has_value();
}

QJsonObject summaryJson(const Run& run)
{
    QJsonObject counters;
    for (const Counter& counter : run.recording.counters())
        counters[counter.id] = qint64{counter.value};
    QJsonArray notes;
    for (const Sentence& note : run.recording.notes())
        notes.append(note.toString(Notation::forJson().with(run.scene->names)));
    QJsonObject json{{"algorithm", run.setup.spec()},
                     {"pixels", qint64{run.painting.pixelCount()}},
                     {"writes", qint64{run.counts.writes}},
                     {"writesOutside", qint64{run.counts.writesOutside}},
                     {"reads", qint64{run.counts.reads}},
                     {"counters", counters},
                     {"notes", notes},
                     {"ignoresFillRule", run.ignoresFillRule()},
                     {"failure", run.failure ? QJsonValue(run.failure->id()) : QJsonValue()}};
    if (run.failure && !run.failure->calls.empty())
        json["failedAt"] =
            QJsonObject{{"file", run.failure->calls.front().file}, {"line", run.failure->calls.front().line}};
    return json;
}

void printJsonWithArray(const QJsonObject& object, const char* key,
                        const std::function<void(const ItemSink&)>& produce)
{
    console::printBytes(console::compactJson(object).chopped(1) + ",\"" + key + "\":[");
    const char* separator = "";
    produce([&separator](const QByteArray& item) {
        console::printBytes(separator + item);
        separator = ",";
    });
    console::printBytes("]}\n");
}

} // namespace app
