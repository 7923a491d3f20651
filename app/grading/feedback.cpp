#include "app/figure/captions.h"
#include "app/figure/text_lines.h"
#include "app/figure/text_picture.h"
#include "app/grading/reports.h"
#include "app/platform/confinement.h"
#include "libfill/comparison/account.h"

namespace app {

using namespace fill;

namespace {

QStringList indented(QStringList lines)
{
    for (QString& line : lines)
        line.prepend("  ");
    return lines;
}

} // namespace

QString Reports::describe(const Grade::Group& group)
{
    QString count = tr("%1 of %2 scenes").arg(group.passed).arg(group.total);
    if (group.passedOffTheBoundary > group.passed)
        count = tr("%1; %2 if the boundary is left aside").arg(count).arg(group.passedOffTheBoundary);
    return group.givenUp == 0 ? count
                              : tr("%1 (%2 not tried, after repeated hangs)").arg(count).arg(group.givenUp);
}

QStringList Reports::describe(const Trial& trial)
{
    const Scene& scene = trial.scene();
    QStringList lines{
        tr("It fails on this scene of %1 × %2:").arg(scene.size.width()).arg(scene.size.height())};
    constexpr int mostVertices = 30;
    if (scene.vertexCount() <= mostVertices) {
        lines << indented(Captions::vertices(scene, {}, " "));
    }
    if (trial.expected->kind() == Kind::Seed)
        lines << "  " + tr("Seed: %1").arg(Notation().write(trial.expected->seed));

    if (fitsAsText(scene.size) && (trial.finished() || trial.actual->painting.pixelCount() > 0)) {
        QList<QStringList> pictures{QStringList{tr("Expected")} + textPicture(*trial.expected),
                                    QStringList{tr("Actual")} + textPicture(*trial.actual)};
        if (trial.finished())
            pictures << QStringList{tr("Wrong (X)")}
                            + textPicture(scene,
                                          Difference(trial.wrong, Painting(scene.size), Colors::Ignored), 'X',
                                          'X');
        lines << QString() << indented(sideBySide(pictures, 100));
        lines << "  "
                     + tr("A dot is blank, and + was drawn before the fill. Each other sign but X is a "
                          "painted colour.")
              << QString();
    }
    lines << (trial.finished()          ? describeWrongPixels(trial)
              : trial.actual->program() ? trial.actual->failureReport()
                                        : QStringList{trial.actual->failure->message()});
    if (!trial.actual->output.trimmed().isEmpty()) {
        constexpr int mostLines = 12;
        lines << tr("It printed:")
              << indented(trial.actual->output.trimmed().left(1000).split('\n').mid(0, mostLines));
    }
    return lines;
}

QStringList Reports::describeWrongPixels(const Trial& trial)
{
    const Point pixel = *trial.firstWrongPixel();
    const std::optional<Color> due = trial.expected->painting.colorAt(pixel);
    const std::optional<Color> painted = trial.actual->painting.colorAt(pixel);
    const Notation notation;
    QStringList lines;
    if (due && painted)
        lines << tr("%1 has the colour %2, but should have %3.")
                     .arg(notation.write(pixel), notation.write(*painted), notation.write(*due));
    else
        lines << (due ? tr("%1 should be painted.") : tr("%1 should not be painted."))
                     .arg(notation.write(pixel));
    if (trial.expected->tracing == Tracing::On && !(due && painted))
        lines << tr("The reference's reason: %1").arg(Account::of(*trial.expected, pixel).toString());
    if (trial.expected->kind() == Kind::Seed)
        return lines;

    if (Difference(trial.expected->painting, trial.actual->painting, Colors::Compared).differing()
        > trial.wrong.pixelCount())
        lines << tr("Differences with no X are on the boundary or next to it, and do not count.");
    return lines;
}

QStringList Reports::cautions(const Grade& grade)
{
    QStringList lines;
    if (!grade.files.chosen.isEmpty())
        lines << tr("File graded: %1").arg(grade.files.chosen);
    if (!grade.files.passedOver.isEmpty())
        lines << tr("Passed over: %1").arg(grade.files.passedOver.join(", "));
    if (!grade.copyOf.isEmpty())
        lines << tr("It has the very sentences of the built-in %1, and may be a copy of it. The score does "
                    "not take that into account.")
                     .arg(grade.copyOf);
    if (!platform::knowsConfinement())
        lines << tr("This run was unconfined, as every run is on Windows: the submission could reach your "
                    "files and the network.");
    else if (grade.confinement == Sandbox::Confinement::None)
        lines << tr("This run was unconfined: bubblewrap is missing or cannot start, so the submission could "
                    "reach your files and the network.");
    if (grade.confinement == Sandbox::Confinement::OtherUser)
        lines << tr("This run was unconfined, but as another user: bubblewrap is missing or cannot start, so "
                    "the submission could reach the network, and the files that anybody may read.");
    if (grade.couldStartProcesses)
        lines << tr("This system refuses seccomp, so the submission could start processes, and with them "
                    "pass its limit on memory.");
    return lines;
}

QStringList Reports::classSummary(const std::vector<Grade>& grades)
{
    std::vector<std::pair<Mistake, int>> counts;
    double sum = 0;
    for (const Grade& grade : grades) {
        sum += grade.score;
        for (const Mistake& mistake : grade.mistakes) {
            const auto known =
                std::ranges::find(counts, mistake.id, [](const auto& entry) { return entry.first.id; });
            ++(known == counts.end() ? counts.emplace_back(mistake, 0) : *known).second;
        }
    }
    std::ranges::stable_sort(counts, std::greater(), &std::pair<Mistake, int>::second);
    const auto count = [&grades](auto holds) { return std::ranges::count_if(grades, holds); };
    QStringList lines{tr("Submissions: %1 · Mean: %2 · Full marks: %3 · Could not be run: %4")
                          .arg(grades.size())
                          .arg(QLocale().toString(sum / static_cast<double>(grades.size()), 'f', 1))
                          .arg(count([](const Grade& grade) { return grade.score == 100; }))
                          .arg(count([](const Grade& grade) { return !grade.problem.isEmpty(); }))};
    if (!counts.empty())
        lines << tr("The commonest mistakes:");
    for (const auto& [mistake, number] : counts)
        lines << QString("%1  ").arg(number, 3) + mistake.name.translated();
    return lines;
}

QStringList Reports::describeRules(const Grade& grade)
{
    if (!grade.ruleAskedFor || (!grade.rule && !grade.isWrongOnBoundaryAlone))
        return {};
    const BoundaryRule& asked = *grade.ruleAskedFor;
    const QString askedLine = tr("The rule asked for: %1").arg(asked.toString());
    if (!grade.rule)
        return {
            {}, tr("Your spans do not end where any usual rounding of the crossings puts them."), askedLine};
    // Where a mistake spoils the rows of vertices, only the ends can be compared.
    BoundaryRule own = *grade.rule;
    if (!own.rows && !grade.isWrongOnBoundaryAlone && own.endsFormula() == asked.endsFormula())
        own.rows = asked.rows;
    if (own.isSameAs(asked) && own.arithmetic == asked.arithmetic)
        return {};
    return {{}, tr("Your rule: %1").arg(own.toString()), askedLine};
}

QStringList Reports::feedback(const Grade& grade)
{
    QStringList lines{tr("%1: %2 of 100").arg(grade.submission, QString::number(grade.score))};
    lines << cautions(grade);
    if (!grade.problem.isEmpty()) {
        lines << grade.problem.split('\n');
    } else {
        lines << (grade.reference.isEmpty() ? tr("Any boundary convention passes.")
                                            : tr("Compared with %1.").arg(grade.reference));
    }

    if (grade.boundaryWeight < 100)
        lines << tr("The boundary is worth %1 points, and the inside and the outside %2.")
                     .arg(grade.boundaryWeight)
                     .arg(100 - grade.boundaryWeight);

    qsizetype width = 0;
    for (const Grade::Group& group : grade.groups)
        width = std::max(width, group.title.translated().size());
    for (const Grade::Group& group : grade.groups)
        lines << (group.passed == group.total ? "  ✓ " : "  ✗ ")
                     + group.title.translated().leftJustified(width + 2) + describe(group);
    for (const Mistake& mistake : grade.mistakes)
        lines << QString() << tr("Likely mistake: %1.").arg(mistake.name.translated())
              << tr("Hint: %1").arg(mistake.hint.translated());
    if (grade.isWrongOnBoundaryAlone && grade.mistakes.empty())
        lines << QString()
              << tr("Every wrong pixel is on the boundary or next to it. Compare your boundary rule with the "
                    "assignment's.");
    lines << describeRules(grade);
    if (grade.counterexample)
        lines << QString() << describe(*grade.counterexample);
    if (!grade.savedAs.isEmpty())
        lines << tr("The scene is saved as %1.").arg(grade.savedAs);

    std::ranges::transform(lines, lines.begin(), printableLine);
    return lines;
}

Scene Reports::counterexampleScene(const Grade& grade)
{
    Scene scene = grade.counterexample->scene();
    scene.panes = QStringList{grade.counterexample->expected->setup.spec(), grade.algorithm};
    return scene;
}

} // namespace app
