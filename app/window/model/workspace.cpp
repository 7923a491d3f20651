#include "app/window/model/workspace.h"

#include "app/examples/examples.h"
#include "app/window/model/course_rule.h"
#include "libfill/limits.h"

namespace app {

using namespace fill;

Workspace::Workspace(Document& document, PluginWatcher& plugins, RunnerSettings settings)
    : m_document(document), m_plugins(plugins), m_settings(std::move(settings))
{
    createPane();
    connect(&document, &Document::opened, this, [this] {
        m_savedSpecs.reset();
        m_tracesRequired = false;
        m_difference.reset();
        m_selected = 0;
        m_pair = {0, 1};
        m_sceneRule = m_document.scene()->convention;
        for (const auto& each : m_panes)
            each->forgetPlace();
        QStringList wanted = m_document.scene()->panes;
        for (const QString& kept : wanted.isEmpty() ? specs() : QStringList())
            wanted << freshSpec(kept);
        setSpecs(wanted);
        markPanesSaved();
    });
    connect(&document, &Document::saved, this, &Workspace::markPanesSaved);
    for (const auto signal : {&Workspace::panesChanged, &Workspace::setupChanged})
        connect(this, signal, this,
                [this] { m_document.setPanesModified(m_savedSpecs && specs() != *m_savedSpecs); });
    connect(this, &Workspace::tracesChanged, this, &Workspace::updateComparisons);
    connect(&document, &Document::changed, this, &Workspace::followCourseRule);
    connect(&document, &Document::changed, this, &Workspace::runAll);
    connect(&plugins, &PluginWatcher::changed, this, [this](const std::vector<PluginPtr>& added) {
        // A plugin that appears takes a pane by itself, which is no work of the user's.
        const bool wereSaved = specs() == m_savedSpecs;
        if (wereSaved)
            m_savedSpecs.reset();
        for (int i = 0; i < count(); ++i)
            setAlgorithm(i, pane(i).spec());
        if (!added.empty() && added.front()->program)
            showBesideReference(*added.front());
        else if (!added.empty())
            show(freshSpec(added.front()->description.id));
        if (wereSaved)
            markPanesSaved();
    });
}

QStringList Workspace::specs() const
{
    QStringList result;
    for (const auto& each : m_panes)
        result << each->spec();
    return result;
}

void Workspace::setSpecs(const QStringList& specs)
{
    const int wanted = std::min(static_cast<int>(specs.size()), limits::panes);
    if (wanted == 0)
        return;
    emit panesAboutToChange();
    m_selected = std::min(m_selected, wanted - 1);
    if (std::max(m_pair.first, m_pair.second) >= wanted)
        m_pair = {0, 1};
    m_panes.resize(std::min(count(), wanted));
    while (count() < wanted)
        createPane();
    for (int i = 0; i < wanted; ++i)
        setAlgorithm(i, specs[i]);
    updateDifference();
    emit panesChanged();
    emit tracesChanged();
    emit stepsChanged();
}

QString Workspace::freshSpec(const QString& id) const
{
    return m_plugins.catalog().following(id, course_rule::of(*m_document.scene()));
}

QString Workspace::specInUse(const QString& id) const
{
    const QStringList all = QStringList{selected().spec()} + specs();
    const auto found = std::ranges::find(all, id, &Setup::idOf);
    return found == all.end() ? freshSpec(id) : *found;
}

/// Panes in the old rule take the new one, so undoing the change takes them back.
void Workspace::followCourseRule()
{
    const Scene& scene = *m_document.scene();
    if (scene.convention == m_sceneRule)
        return;
    const Convention before = course_rule::of({.convention = m_sceneRule});
    m_sceneRule = scene.convention;
    for (int i = 0; i < count(); ++i) {
        if (const Setup& setup = pane(i).setup(); setup.convention() == before)
            setAlgorithm(i, setup.following(course_rule::of(scene)).spec());
    }
}

void Workspace::show(const QString& spec)
{
    QStringList all = specs();
    if (!all.contains(spec)) {
        all = all.mid(0, limits::panes - 1) << spec;
        setSpecs(all);
    }
    const int index = static_cast<int>(all.indexOf(spec));
    select(index);
    if (index > 0)
        setPair({0, index});
}

void Workspace::showBesideReference(const Plugin& plugin)
{
    const Kind kind = plugin.description.kind;
    QStringList references;
    QStringList programs;
    for (const auto& each : m_panes) {
        const Setup& setup = each->setup();
        if (!setup.isNull() && setup.description().kind == kind)
            (setup.plugin()->program ? programs : references) << each->spec();
    }
    setSpecs(QStringList{references.value(0, freshSpec(referenceFor(kind)))} + programs);
    show(specInUse(plugin.description.id));
}

std::optional<int> Workspace::programPane() const
{
    const auto runsProgram = [](const Pane& each) {
        return !each.setup().isNull() && each.setup().plugin()->program;
    };
    if (runsProgram(selected()))
        return m_selected;
    const auto found = std::ranges::find_if(m_panes, [&](const auto& each) { return runsProgram(*each); });
    return found == m_panes.end() ? std::nullopt : std::optional<int>(found - m_panes.begin());
}

void Workspace::addPane()
{
    const QStringList used = specs();
    const Setup& last = pane(count() - 1).setup();
    const auto& plugins = m_plugins.catalog().plugins();
    const auto unused = std::ranges::find_if(plugins, [&](const PluginPtr& plugin) {
        return !used.contains(freshSpec(plugin->description.id))
               && (last.isNull() || plugin->description.kind == last.description().kind);
    });
    setSpecs(used
             + QStringList{unused == plugins.end() ? used.back() : freshSpec((*unused)->description.id)});
}

void Workspace::removePane(int index)
{
    QStringList remaining = specs();
    remaining.removeAt(index);
    setSpecs(remaining);
}

void Workspace::select(int index)
{
    if (index < count() && index != m_selected) {
        m_selected = index;
        emit selectionChanged();
        emit stepsChanged();
    }
}

void Workspace::setPair(std::pair<int, int> pair)
{
    m_pair = pair;
    updateComparisons();
    m_difference.reset();
    updateDifference();
    emit differenceChanged();
}

void Workspace::requireTraces()
{
    m_tracesRequired = true;
    for (const auto& each : m_panes)
        each->requireTrace();
}

bool Workspace::isBusy() const
{
    return std::ranges::any_of(m_panes, &Pane::isBusy);
}

bool Workspace::hasSeedFill() const
{
    return std::ranges::any_of(m_panes, [](const auto& each) {
        return !each->setup().isNull() && each->setup().description().kind == Kind::Seed;
    });
}

void Workspace::createPane()
{
    Pane* const added = m_panes.emplace_back(std::make_unique<Pane>(m_settings)).get();
    added->setScene(m_document.scene(), tracing());
    connect(added, &Pane::resultChanged, this, &Workspace::updateDifference);
    connect(added, &Pane::setupChanged, this, &Workspace::setupChanged);
    for (const auto signal : {&Pane::setupChanged, &Pane::traceChanged})
        connect(added, signal, this, &Workspace::tracesChanged);
    for (const auto signal :
         {&Pane::setupChanged, &Pane::traceChanged, &Pane::momentChanged, &Pane::busyChanged})
        connect(added, signal, this, &Workspace::stepsChanged);
}

void Workspace::markPanesSaved()
{
    m_savedSpecs = specs();
    m_document.setPanesModified(false);
}

void Workspace::updateComparisons()
{
    for (int i = 0; i < count(); ++i) {
        const int partner = i == m_pair.first ? m_pair.second : m_pair.first;
        pane(i).setComparison(partner < count()
                                  ? Lesson::Comparison{pane(partner).traced(), runMark(i), runMark(partner)}
                                  : Lesson::Comparison());
    }
}

void Workspace::runAll()
{
    for (const auto& each : m_panes)
        each->setScene(m_document.scene(), tracing());
}

void Workspace::updateDifference()
{
    const bool hasPair = std::max(m_pair.first, m_pair.second) < count();
    const RunPtr a = hasPair ? pane(m_pair.first).result() : nullptr;
    const RunPtr b = hasPair ? pane(m_pair.second).result() : nullptr;
    if (a && b && a->scene != b->scene)
        return;
    m_difference = a && b ? std::make_shared<Difference>(*a, *b) : nullptr;
    emit differenceChanged();
}

Tracing Workspace::tracing() const
{
    const Scene& scene = *m_document.scene();
    const bool isSmall = scene.size.width() * scene.size.height() <= 256 * 256 && scene.vertexCount() <= 1000;
    return m_tracesRequired || isSmall ? Tracing::On : Tracing::Off;
}

} // namespace app
