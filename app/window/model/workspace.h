#pragma once

#include "app/window/model/document.h"
#include "app/window/model/pane.h"
#include "app/window/model/plugin_watcher.h"

namespace app {

/// The panes, kept in step with the document and the plugins, and the difference of two of them.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace(Document& document, PluginWatcher& plugins, RunnerSettings settings);

    int count() const { return static_cast<int>(m_panes.size()); }
    Pane& pane(int index) const { return *m_panes.at(index); }
    QStringList specs() const;
    /// From one to four; none leaves the panes as they are.
    void setSpecs(const QStringList& specs);
    void setAlgorithm(int index, const QString& spec) { pane(index).setAlgorithm(spec, m_plugins.catalog()); }
    /// An algorithm as a new pane gets it: in the course's rule, if it takes one.
    QString freshSpec(const QString& id) const;
    /// An algorithm as the selected pane has it, or else another pane, or else as freshSpec() gives it.
    QString specInUse(const QString& id) const;
    /// Selects a pane with this algorithm, adding one or else using the last.
    void show(const QString& spec);
    /// Shows a student's plugin beside an algorithm of its kind. Other programs keep their panes.
    void showBesideReference(const fill::Plugin& plugin);
    /// The selected pane if it runs a program, or else the first that does.
    std::optional<int> programPane() const;
    void addPane();
    void removePane(int index);

    int selectedIndex() const { return m_selected; }
    Pane& selected() const { return pane(m_selected); }
    void select(int index);

    std::pair<int, int> pair() const { return m_pair; }
    void setPair(std::pair<int, int> pair);
    /// Of the pair's latest results that are of one scene. Null if there are none.
    const std::shared_ptr<const fill::Difference>& difference() const { return m_difference; }

    /// Large scenes are traced only once the user asks for steps or reasons.
    void requireTraces();
    bool isBusy() const;
    bool hasSeedFill() const;

signals:
    /// Before panes are removed, so that their widgets can go first.
    void panesAboutToChange();
    void panesChanged();
    /// Any pane's algorithm or options.
    void setupChanged();
    void selectionChanged();
    void differenceChanged();
    /// Any pane's algorithm, trace or position.
    void stepsChanged();
    void tracesChanged();

private:
    void createPane();
    void followCourseRule();
    void markPanesSaved();
    void updateComparisons();
    void runAll();
    void updateDifference();
    fill::Tracing tracing() const;

    Document& m_document;
    PluginWatcher& m_plugins;
    RunnerSettings m_settings;
    std::vector<std::unique_ptr<Pane>> m_panes;
    /// As they were when the scene was opened or saved. Nothing while the panes change by themselves.
    std::optional<QStringList> m_savedSpecs;
    int m_selected = 0;
    std::pair<int, int> m_pair{0, 1};
    std::shared_ptr<const fill::Difference> m_difference;
    bool m_tracesRequired = false;
    /// The scene's, as of its last change.
    std::optional<fill::Convention> m_sceneRule;
};

} // namespace app
