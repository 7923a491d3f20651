#include "app/cli/command_table.h"
#include "app/cli/run_output.h"
#include "app/figure/captions.h"
#include "app/figure/export.h"
#include "app/figure/text_picture.h"
#include "libfill/canvas/color_name.h"
#include "libfill/comparison/account.h"
#include "libfill/comparison/verdict.h"
#include "libfill/error.h"

namespace app {

using namespace fill;

namespace {

class Comparison {
    Q_DECLARE_TR_FUNCTIONS(Comparison)

public:
    explicit Comparison(std::vector<RunPtr> runs) : m_runs(std::move(runs)), m_scene(m_runs.front()->scene)
    {
        for (int a = 0; a < std::ssize(m_runs); ++a) {
            for (int b = a + 1; b < std::ssize(m_runs); ++b) {
                m_pairs.emplace_back(a, b);
                m_differences.emplace_back(*m_runs[a], *m_runs[b]);
            }
        }
        m_places = countPlaces(*m_scene, m_differences);
    }

    bool differs() const { return m_places.total() > 0; }

    /// Every run, and how each differs from the first.
    Figure figure() const
    {
        std::vector<Panel> panels;
        panels.reserve(2 * m_runs.size());
        for (int i = 0; i < std::ssize(m_runs); ++i)
            panels.push_back(Panel::ofRun(m_runs[i], runMark(i)));
        for (int i = 1; i < std::ssize(m_runs); ++i)
            panels.push_back(Panel::ofDifference(m_scene, std::make_shared<Difference>(m_differences[i - 1]),
                                                 runMark(0), runMark(i)));
        return figureOfPanels(std::move(panels));
    }

    void printText() const
    {
        for (int i = 0; i < std::ssize(m_runs); ++i)
            console::printLine(QString("%1  %2: %3")
                                   .arg(runLetter(i), m_runs[i]->setup.spec(),
                                        Captions::pixels(m_runs[i]->painting.pixelCount())));

        for (std::size_t i = 0; i < m_pairs.size(); ++i) {
            const QString a = runLetter(m_pairs[i].first);
            const QString b = runLetter(m_pairs[i].second);
            const Difference& difference = m_differences[i];
            console::printLine();
            if (m_pairs.size() > 1)
                console::printLine(Captions::tr("Difference of %1 and %2").arg(a, b));
            if (fitsAsText(m_scene->size) && (difference.differing() > 0 || m_pairs.size() == 1))
                console::printLines(textPicture(*m_scene, difference, a.front(), b.front()));
            const QStringList symbols{a, b, "!", "#"};
            QStringList legend;
            for (const Overlap overlap : allOverlaps) {
                if (overlap != Overlap::OtherColor || difference.count(overlap) > 0)
                    legend << '[' + symbols[static_cast<int>(overlap)] + "] "
                                  + Captions::overlap(overlap, difference.count(overlap), a, b);
            }
            console::printLine(legend.join("   "));
        }
        console::printLine();
        console::printLine(Captions::places(m_places));
    }

    void printExplanation(Point pixel) const
    {
        const Verdict verdict = Verdict::of(m_runs, pixel);
        console::printLine();
        console::printLine(verdict.placeText());
        for (const Sentence& sentence : verdict.sentences)
            console::printLine(sentence.toString(Notation().with(m_scene->names)));
        for (int i = 0; i < std::ssize(m_runs); ++i) {
            const Account account = Account::of(*m_runs[i], pixel);
            const QString state = account.color ? tr("painted") : tr("not painted");
            console::printLine(
                QString("%1  %2: %3")
                    .arg(runLetter(i), m_runs[i]->setup.spec(),
                         account.step > 0 ? tr("%1 (step %2)").arg(state).arg(account.step) : state));
            console::printLine("   " + account.toString());
        }
    }

    QJsonObject json() const
    {
        QJsonObject places;
        for (const Place place : allPlaces)
            places[placeId(place)] = qint64{m_places[place]};
        QJsonArray results;
        for (const RunPtr& run : m_runs)
            results.append(summaryJson(*run));
        QJsonArray pairs;
        for (std::size_t i = 0; i < m_pairs.size(); ++i) {
            const auto count = [&](Overlap overlap) { return qint64{m_differences[i].count(overlap)}; };
            pairs.append(QJsonObject{{"a", m_pairs[i].first},
                                     {"b", m_pairs[i].second},
                                     {"onlyA", count(Overlap::OnlyA)},
                                     {"onlyB", count(Overlap::OnlyB)},
                                     {"otherColor", count(Overlap::OtherColor)},
                                     {"both", count(Overlap::Both)}});
        }
        return {{"differing", qint64{m_places.total()}},
                {"places", places},
                {"results", results},
                {"pairs", pairs}};
    }

    QJsonObject explanationJson(Point pixel) const
    {
        const Verdict verdict = Verdict::of(m_runs, pixel);
        QJsonArray reasons;
        for (const RunPtr& run : m_runs) {
            const Account account = Account::of(*run, pixel);
            QJsonArray slips;
            for (const Slip& slip : account.path.slips)
                slips.append(QJsonObject{{"from", pointJson(slip.from)}, {"to", pointJson(slip.to)}});
            reasons.append(
                QJsonObject{{"algorithm", run->setup.spec()},
                            {"color", account.color ? QJsonValue(colorName(*account.color)) : QJsonValue()},
                            {"timesWritten", account.timesWritten},
                            {"step", account.step > 0 ? QJsonValue(account.step) : QJsonValue()},
                            {"slips", slips},
                            {"text", account.toString(Notation::forJson())}});
        }
        return {
            {"pixel", pointJson(pixel)},
            {"place", placeId(verdict.location.place)},
            {"finding", verdict.findingId()},
            {"text", verdict.placeText(Notation::forJson()) + ' ' + verdict.findingText(Notation::forJson())},
            {"reasons", reasons}};
    }

private:
    std::vector<RunPtr> m_runs;
    ScenePtr m_scene;
    std::vector<std::pair<int, int>> m_pairs;
    std::vector<Difference> m_differences;
    PlaceCounts m_places;
};

} // namespace

ExitStatus compareCommand(Arguments& arguments)
{
    const QString output = arguments.value("output");
    if (!output.isEmpty())
        Export::formatOf(output);
    const ScenePtr scene = arguments.scene(arguments.operands().front());
    const std::optional<Point> pixel = arguments.point("explain");
    if (pixel && !scene->bounds().contains(*pixel)) {
        throw Error(Comparison::tr("%1 is off the canvas of %2 × %3.")
                        .arg(Notation().write(*pixel))
                        .arg(scene->size.width())
                        .arg(scene->size.height()));
    }

    constexpr int letters = 26;
    Runner runner(arguments.runnerSettings());
    std::vector<RunPtr> runs;
    for (const Setup& setup : arguments.setups(*scene, 2, letters))
        runs.push_back(runner.run(scene, setup, pixel ? Tracing::On : Tracing::Off));
    const Comparison comparison(runs);
    if (!output.isEmpty())
        Export::save(comparison.figure(), output);

    if (arguments.wantsJson()) {
        QJsonObject json = comparison.json();
        if (pixel)
            json["explanation"] = comparison.explanationJson(*pixel);
        console::printJson(json);
    } else {
        comparison.printText();
        if (pixel)
            comparison.printExplanation(*pixel);
    }
    if (std::ranges::count_if(runs, [](const RunPtr& run) { return reportRun(*run); }) > 0)
        return ExitStatus::PluginFailed;
    return comparison.differs() ? ExitStatus::Different : ExitStatus::Fine;
}

} // namespace app
