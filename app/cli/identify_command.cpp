#include "app/cli/command_table.h"
#include "app/cli/run_output.h"
#include "app/figure/captions.h"
#include "app/figure/export.h"
#include "app/figure/text_picture.h"
#include "app/identify/identifier.h"
#include "app/identify/probes.h"
#include "libfill/error.h"
#include "libfill/formats/scene_file.h"
#include "libfill/limits.h"

#include <QJsonDocument>

namespace app {

using namespace fill;

namespace {

/// With as many of the rules as the window has panes for.
Scene tellingScene(const Identification& found)
{
    Scene scene = *found.tellingRuns.front()->scene;
    for (const RunPtr& run : found.tellingRuns)
        scene.panes << run->setup.spec();
    scene.panes = scene.panes.mid(0, limits::panes);
    return scene;
}

QJsonArray spansJson(const Painting& painting, std::optional<Overlap> only = {})
{
    QJsonArray spans;
    for (int y = 0; y < painting.size().height(); ++y) {
        for (const ColorRun run : painting.row(y)) {
            if (!only || Difference::overlapOf(run.color) == only)
                spans.append(QJsonArray{y, run.first, run.last});
        }
    }
    return spans;
}

QJsonObject sceneJson(const Scene& scene)
{
    return QJsonDocument::fromJson(encodeScene(scene)).object();
}

QJsonObject nearestJson(const Identification::Nearest& nearest, bool isOnAProbe)
{
    const Painting& map = nearest.difference->map();
    QJsonObject json{{"algorithm", nearest.run->setup.spec()},
                     {"differing", qint64{nearest.difference->differing()}},
                     {"missing", spansJson(map, Overlap::OnlyA)},
                     {"extra", spansJson(map, Overlap::OnlyB)},
                     {"otherColor", spansJson(map, Overlap::OtherColor)}};
    if (isOnAProbe)
        json["scene"] = sceneJson(*nearest.run->scene);
    return json;
}

QJsonObject identificationJson(const Identification& found, bool usedProbes)
{
    QJsonArray matches;
    QJsonArray rules;
    for (const Identification::Rule& rule : found.rules) {
        QJsonArray specs;
        for (const Setup& setup : rule) {
            specs.append(setup.spec());
            matches.append(setup.spec());
        }
        rules.append(specs);
    }
    QJsonObject json{
        {"matches", matches}, {"rules", rules}, {"nearest", QJsonValue()}, {"tellsApart", QJsonValue()}};
    if (found.nearest)
        json["nearest"] = nearestJson(*found.nearest, usedProbes);
    if (!found.tellingRuns.empty()) {
        QJsonArray results;
        for (const RunPtr& run : found.tellingRuns)
            results.append(
                QJsonObject{{"algorithm", run->setup.spec()}, {"spans", spansJson(run->painting)}});
        json["tellsApart"] = QJsonObject{{"scene", sceneJson(tellingScene(found))}, {"results", results}};
    }
    return json;
}

class IdentificationText {
    Q_DECLARE_TR_FUNCTIONS(IdentificationText)

public:
    static void printRules(const Identification& found)
    {
        console::printLine(
            tr("%n rule(s) paint exactly these pixels.", nullptr, static_cast<int>(found.rules.size())));
        for (int i = 0; i < std::ssize(found.rules); ++i) {
            const Identification::Rule& rule = found.rules[i];
            const QString indent(4, ' ');
            console::printLine();
            console::printLine(QString("%1.").arg(i + 1).leftJustified(indent.size()) + rule.front().spec());
            console::printLine(indent + Captions::titleWithRule(rule.front()));
            for (const Setup& setup : std::span(rule).subspan(1))
                console::printLine(indent + tr("Likewise: %1").arg(setup.spec()));
        }
    }

    static void printTellingScene(const Identification& found)
    {
        console::printLine();
        console::printLine(found.tellsAllApart() ? tr("This scene tells them apart:")
                                                 : tr("This scene tells some of them apart:"));
        printGivens(*found.tellingRuns.front()->scene);
        QList<QStringList> pictures;
        for (const RunPtr& run : found.tellingRuns)
            pictures << QStringList{QString("%1.").arg(pictures.size() + 1)} + textPicture(*run);
        console::printLine();
        console::printLines(sideBySide(pictures, 100));
    }

    /// `subject` is the identified algorithm's own run on the telling scene.
    static void printWhichItFollows(const Identification& found, const Run& subject)
    {
        QStringList numbers;
        for (int i = 0; i < std::ssize(found.tellingRuns); ++i) {
            if (!subject.failure && found.tellingRuns[i]->painting == subject.painting)
                numbers << QString::number(i + 1);
        }
        console::printLine();
        console::printLine(
            numbers.isEmpty()
                ? tr("There, %1 paints as none of them.").arg(subject.setup.spec())
                : tr("There, %1 paints as number %2.").arg(subject.setup.spec(), numbers.join(", ")));
    }

    static void printNearest(const Identification::Nearest& nearest, bool isOnAProbe)
    {
        const Run& run = *nearest.run;
        const Difference& difference = *nearest.difference;
        console::printLine(
            tr("No rule paints exactly these pixels. The nearest is %1.").arg(run.setup.spec()));
        console::printLine(Captions::titleWithRule(run.setup));
        console::printLine();
        if (isOnAProbe)
            printGivens(*run.scene);
        if (fitsAsText(run.scene->size))
            console::printLines(textPicture(*run.scene, difference, '-', '+'));
        const std::array sentences{tr("[-] It leaves out: %1"), tr("[+] It adds: %1"),
                                   tr("[!] It gives another colour to: %1")};
        for (const Overlap overlap : {Overlap::OnlyA, Overlap::OnlyB, Overlap::OtherColor}) {
            if (difference.count(overlap) > 0)
                console::printLine(sentences.at(static_cast<std::size_t>(overlap))
                                       .arg(Captions::pixelList(difference, overlap, {})));
        }
    }

    static QString nothingToSave()
    {
        return tr("There are no rules to tell apart, so no scene was written.");
    }
    static QString seedFillsUntried()
    {
        return tr("Seed fills were not tried, as the scene has no seed. --seed gives it one.");
    }

private:
    static void printGivens(const Scene& scene)
    {
        console::printLines(Captions::vertices(scene, {}, " "));
        if (scene.seed)
            console::printLine(tr("Seed: %1").arg(Notation().write(*scene.seed)));
    }
};

} // namespace

ExitStatus identifyCommand(Arguments& arguments)
{
    const QString output = arguments.value("output");
    if (Export::namesAFigure(output))
        throw Error(Arguments::tr("“identify” writes a scene, not a figure.")).inFile(output);
    const QString file = arguments.operands().value(0);
    if (file.isEmpty() && !arguments.has("algorithm"))
        throw Error(
            Arguments::tr("Name a scene with the painted pixels drawn in it, or an algorithm with -a."));
    const ScenePtr scene = file.isEmpty() ? nullptr : arguments.scene(file);
    const Setup subject = arguments.has("algorithm") ? arguments.setups({}, 1, 1).front() : Setup();

    Identifier identifier(arguments.catalog(), arguments.runnerSettings());
    Identification found;
    if (subject.isNull()) {
        found = identifier.ofMarks(*scene);
    } else {
        std::vector<RunPtr> runs;
        for (const ScenePtr& each : scene ? std::vector{scene} : probes(subject.description().kind)) {
            runs.push_back(identifier.run(each, subject));
            if ((scene || runs.back()->failure) && reportRun(*runs.back()))
                return ExitStatus::PluginFailed;
        }
        found = identifier.ofRuns(runs);
    }

    if (!output.isEmpty() && found.tellingRuns.empty())
        found.notes << IdentificationText::nothingToSave();
    else if (!output.isEmpty())
        saveScene(tellingScene(found), output);
    if (found.rules.empty() && subject.isNull() && !scene->seed)
        found.notes << IdentificationText::seedFillsUntried();

    if (arguments.wantsJson()) {
        console::printJson(identificationJson(found, !scene));
    } else if (found.nearest) {
        IdentificationText::printNearest(*found.nearest, !scene);
    } else {
        IdentificationText::printRules(found);
        if (!found.tellingRuns.empty())
            IdentificationText::printTellingScene(found);
        if (!found.tellingRuns.empty() && !subject.isNull())
            IdentificationText::printWhichItFollows(
                found, *identifier.run(found.tellingRuns.front()->scene, subject));
    }
    for (const QString& note : found.notes)
        console::printNote(note);
    return found.rules.empty() ? ExitStatus::Different : ExitStatus::Fine;
}

} // namespace app
