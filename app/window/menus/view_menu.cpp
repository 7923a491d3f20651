#include "app/window/menus/view_menu.h"

#include "app/figure/captions.h"
#include "app/language/language.h"
#include "app/window/panes/pane_grid.h"
#include "app/window/widgets/icons.h"
#include "app/window/widgets/theme.h"
#include "libfill/limits.h"

#include <QActionGroup>
#include <QSettings>

namespace app {

using namespace fill;

ViewMenu::ViewMenu(Session& menuSession, PaneGrid& grid, QWidget* mainWindow)
    : Menu(tr("&View"), menuSession, mainWindow)
{
    constexpr double zoomStep = 1.5;
    add({"zoom-in", tr("Zoom &in"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}},
        [&grid] { grid.selectedView().zoomAtCentre(zoomStep); });
    add({"zoom-out", tr("Zoom &out"), {Qt::CTRL | Qt::Key_Minus}},
        [&grid] { grid.selectedView().zoomAtCentre(1 / zoomStep); });
    add({"fit", tr("&Fit the canvas"), {Qt::CTRL | Qt::Key_0}}, [this] { session.camera.fit(); });
    Document& document = session.document;
    QAction* const yDown = add({"y-down", tr("&y points down")}, [&document] {
        document.edit([](Scene& scene) { scene.yAxis = scene.yAxis == YAxis::Up ? YAxis::Down : YAxis::Up; });
    });
    keepChecked(yDown, &document, &Document::changed,
                [&document] { return document.scene()->yAxis == YAxis::Down; });
    const auto showsDecimals = [this] { return session.fractions.get() == Notation::Fractions::Decimal; };
    QAction* const decimals =
        add({"decimals", tr("&Decimals instead of fractions"), {Qt::CTRL | Qt::Key_D}}, [=, this] {
            session.fractions.set(showsDecimals() ? Notation::Fractions::Exact
                                                  : Notation::Fractions::Decimal);
        });
    keepChecked(decimals, &session.fractions, &WatchedBase::changed, showsDecimals);

    addSeparator();
    addPaneActions(grid);
    addDifferenceMenu();
    addSeparator();
    add({"present", tr("&Present"), {Qt::Key_F5, Qt::SHIFT | Qt::Key_F5, Qt::Key_F11}},
        [this] { session.presenting.set(!session.presenting.get()); });

    QStringList languages;
    for (const QString& code : language::codes())
        languages << language::nativeName(code);
    addPreference(tr("&Language"), language::codes(), languages, language::current(),
                  [](const QString& code) {
                      QSettings().setValue("language", code);
                      language::use(code);
                  });
    addPreference(tr("&Theme"), theme::ids(), {tr("As the system"), tr("Light"), tr("Dark")},
                  theme::current(), theme::use);
    addSeparator();
}

void ViewMenu::offerToHide(QWidget& sidePanel)
{
    QAction* const shown = add({"side-panel", tr("&Side panel"), {Qt::Key_F9}},
                               [&sidePanel] { sidePanel.setVisible(sidePanel.isHidden()); });
    shown->setCheckable(true);
    shown->setChecked(true);
}

void ViewMenu::addPaneActions(PaneGrid& grid)
{
    Workspace& workspace = session.workspace;
    QAction* const more =
        add({"add-pane", tr("&Add a pane"), {Qt::CTRL | Qt::Key_T}}, [&workspace] { workspace.addPane(); });
    QAction* const fewer = add({"close-pane", tr("&Close the selected pane"), {Qt::CTRL | Qt::Key_W}},
                               [&workspace] { workspace.removePane(workspace.selectedIndex()); });
    add({"next-pane", tr("Select the &next pane"), {Qt::Key_F6}}, [&] {
        workspace.select((workspace.selectedIndex() + 1) % workspace.count());
        grid.selectedView().setFocus();
    });
    const auto enable = [=, &workspace] {
        more->setEnabled(workspace.count() < limits::panes);
        fewer->setEnabled(workspace.count() > 1);
    };
    connect(&workspace, &Workspace::panesChanged, this, enable);
    enable();
    // Drawing keys go to the canvas, so a tool that was just chosen needs it to have the focus.
    connect(&session.tools, &Toolbox::chosen, &grid, [&grid] { grid.selectedView().setFocus(); });
}

void ViewMenu::addDifferenceMenu()
{
    QMenu* const submenu = addMenu(app::icon("difference"), tr("Di&fference"));
    submenu->menuAction()->setObjectName("difference");
    owner->addAction(submenu->menuAction());
    Watched<DifferenceView>& view = session.differenceView;
    const QList<Entry> entries{{"difference-over", tr("&Over the panes")},
                               {"difference-pane", tr("In a &pane of its own")},
                               {"difference-hidden", tr("&Hidden")}};
    auto* group = new QActionGroup(submenu);
    for (const Entry& entry : entries) {
        const auto kind = static_cast<DifferenceView>(group->actions().size());
        keepChecked(group->addAction(add(
                        entry, [&view, kind] { view.set(kind); }, submenu)),
                    &view, &WatchedBase::changed, [&view, kind] { return view.get() == kind; });
    }
    add(
        {"difference-toggle", tr("&Show or hide"), {Qt::Key_D}},
        [&view] {
            view.set(view.get() == DifferenceView::Hidden ? DifferenceView::OverThePanes
                                                          : DifferenceView::Hidden);
        },
        submenu);

    submenu->addSeparator();
    Workspace& workspace = session.workspace;
    auto* pairs = new QActionGroup(submenu);
    for (int a = 0; a < limits::panes; ++a) {
        for (int b = a + 1; b < limits::panes; ++b) {
            QAction* const action = add(
                {QString("pair-%1-%2").arg(a + 1).arg(b + 1),
                 Captions::tr("Difference of %1 and %2").arg(runMark(a), runMark(b))},
                [&workspace, a, b] {
                    workspace.setPair({a, b});
                },
                submenu);
            keepChecked(pairs->addAction(action), &workspace, &Workspace::differenceChanged,
                        [&workspace, action, a, b] {
                            action->setVisible(workspace.count() > std::max(b, 2));
                            return workspace.pair() == std::pair(a, b);
                        });
        }
    }
}

void ViewMenu::addPreference(const QString& title, const QStringList& ids, const QStringList& names,
                             const QString& current, void (*use)(const QString&))
{
    QMenu* const submenu = addMenu(title);
    auto* group = new QActionGroup(submenu);
    for (qsizetype i = 0; i < ids.size(); ++i) {
        const auto choose = [this, use, id = ids[i]] {
            use(id);
            emit rebuildNeeded();
        };
        QAction* const action = group->addAction(add({ids[i], names[i]}, choose, submenu));
        action->setCheckable(true);
        action->setChecked(ids[i] == current);
    }
}

} // namespace app
