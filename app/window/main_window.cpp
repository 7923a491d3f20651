#include "app/window/main_window.h"

#include "app/window/docks/inspector.h"
#include "app/window/docks/scene_panel.h"
#include "app/window/docks/status_line.h"
#include "app/window/docks/steps_panel.h"
#include "app/window/docks/timeline_bar.h"
#include "app/window/menus/draw_menu.h"
#include "app/window/menus/edit_menu.h"
#include "app/window/menus/file_menu.h"
#include "app/window/menus/help_menu.h"
#include "app/window/menus/steps_menu.h"
#include "app/window/menus/teach_menu.h"
#include "app/window/menus/view_menu.h"
#include "app/window/panes/lesson_banner.h"
#include "app/window/panes/pane_grid.h"
#include "app/window/panes/source_panel.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QToolBar>
#include <QToolButton>

namespace app {

namespace {

void addGroup(QToolBar& bar, const QList<QAction*>& actions,
              Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly)
{
    if (!bar.actions().isEmpty())
        bar.addSeparator();
    bar.addActions(actions);
    for (QAction* action : actions)
        static_cast<QToolButton*>(bar.widgetForAction(action))->setToolButtonStyle(style);
}

} // namespace

MainWindow::MainWindow(Session& session)
    : m_session(session), m_files(session, this), m_plugins(session, this), m_presentation(session, *this)
{
    setAcceptDrops(true);
    setAnimated(false);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    constexpr QSize comfortable(1440, 810);
    resize(comfortable.boundedTo(screen()->availableSize()));
    // The frame needs room too, which only the window manager can measure.
    if (size() != comfortable)
        setWindowState(Qt::WindowMaximized);
    build();
    const QSettings settings;
    restoreGeometry(settings.value("geometry").toByteArray());
    restoreState(settings.value("layout").toByteArray());

    connect(&session.document, &Document::savedStateChanged, this, &MainWindow::updateTitle);
    connect(&session.document.history(), &QUndoStack::cleanChanged, this, &MainWindow::updateTitle);
    connect(&m_files.recovery(), &Recovery::failed, this,
            [this](const QString& message) { statusBar()->showMessage(message, 10'000); });
    connect(&m_presentation, &Presentation::ended, this, &MainWindow::restoreLayout);
}

MainWindow::~MainWindow()
{
    removeParts();
}

void MainWindow::build()
{
    auto* grid = new PaneGrid(m_session);
    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins(2, 4, 2, 2);
    column->addWidget(new LessonBanner(m_session));
    auto* panesAndSource = new QSplitter(Qt::Vertical);
    panesAndSource->setChildrenCollapsible(false);
    panesAndSource->addWidget(grid);
    panesAndSource->addWidget(new SourcePanel(m_session));
    panesAndSource->setSizes({5600, 4400});
    column->addWidget(panesAndSource, 1);
    setCentralWidget(centre);

    auto* file = new FileMenu(m_session, m_files, m_plugins, this);
    auto* edit = new EditMenu(m_session, this);
    auto* draw = new DrawMenu(m_session, this);
    auto* view = new ViewMenu(m_session, *grid, this);
    auto* steps = new StepsMenu(m_session, this);
    auto* teach = new TeachMenu(m_session, m_files, this);
    auto* help = new HelpMenu(m_session, this);
    for (QMenu* menu : QList<QMenu*>{file, edit, draw, view, steps, teach, help}) {
        menuBar()->addMenu(menu);
        m_parts << menu;
    }
    connect(view, &ViewMenu::rebuildNeeded, this, &MainWindow::rebuild, Qt::QueuedConnection);

    QToolBar* const tools = addToolBar(tr("Toolbar"));
    tools->setObjectName("tools");
    tools->setMovable(false);
    tools->setIconSize({20, 20});
    addGroup(*tools, file->pick({"examples"}), Qt::ToolButtonTextBesideIcon);
    addGroup(*tools, file->pick({"new", "open", "save"}) + edit->pick({"undo", "redo"}));
    addGroup(*tools, draw->tools());
    tools->addSeparator();
    for (QWidget* button : draw->colorButtons())
        tools->addWidget(button);
    addGroup(*tools, view->pick({"zoom-out", "zoom-in", "fit", "add-pane"}));
    addGroup(*tools, teach->pick({"practice"}) + view->pick({"present"}), Qt::ToolButtonTextBesideIcon);

    QDockWidget* const scene = addDock(
        "scene", tr("Scene"), new ScenePanel(m_session.document, edit->pick({"up", "down", "delete"})),
        Qt::LeftDockWidgetArea);
    QDockWidget* const why =
        addDock("why", tr("Why this pixel?"), new Inspector(m_session), Qt::RightDockWidgetArea);
    QDockWidget* const code =
        addDock("steps", tr("Steps"), new StepsPanel(m_session), Qt::RightDockWidgetArea);
    QDockWidget* const timeline = addDock(
        "timeline", tr("Timeline"), new TimelineBar(m_session, steps->transport()), Qt::BottomDockWidgetArea);
    timeline->widget()->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    tabifyDockWidget(why, code);
    why->raise();
    resizeDocks({scene, why}, {10 * fontMetrics().height(), 20 * fontMetrics().height()}, Qt::Horizontal);
    for (const QDockWidget* dock : {scene, why, code, timeline})
        view->addAction(dock->toggleViewAction());
    connect(&m_session.timeline, &Timeline::stepped, code, &QWidget::raise);
    m_session.inspected.watch(why, [this, why] {
        if (m_session.inspected.get() && !m_session.presenting.get()) {
            why->show();
            why->raise();
        }
    });

    auto* status = new StatusLine(m_session);
    setStatusBar(status);
    connect(status, &StatusLine::pluginProblemsRequested, help->pick({"plugins"}).front(), &QAction::trigger);
    m_parts << tools << status << centre;
    grid->selectedView().setFocus();
    updateTitle();
}

QDockWidget* MainWindow::addDock(const QString& id, const QString& title, QWidget* content,
                                 Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(id);
    dock->setWidget(content);
    dock->setFeatures(QDockWidget::DockWidgetClosable);
    // A tab or the contents already say what it is, and the pixels need the room.
    if (area != Qt::LeftDockWidgetArea)
        dock->setTitleBarWidget(new QWidget);
    addDockWidget(area, dock);
    m_parts << dock;
    return dock;
}

void MainWindow::removeParts()
{
    qDeleteAll(std::exchange(m_parts, {}));
}

void MainWindow::rebuild()
{
    m_session.presenting.set(false);
    const QByteArray layout = saveState();
    removeParts();
    build();
    // Until they are shown, new widgets take no room, and the docks would be given all of it.
    for (QWidget* part : m_parts) {
        if (!part->isWindow())
            part->show();
    }
    restoreLayout(layout);
}

void MainWindow::restoreLayout(const QByteArray& layout)
{
    restoreState(layout);
    // Once more when the widgets know their sizes.
    QTimer::singleShot(0, this, [this, layout] {
        if (!m_session.presenting.get())
            restoreState(layout);
    });
}

void MainWindow::updateTitle()
{
    setWindowTitle(m_session.document.title().replace("[*]", "[*][*]") + "[*] – Fillscope");
    setWindowModified(m_session.document.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files.mayDiscard());
    if (event->isAccepted()) {
        m_session.presenting.set(false);
        QSettings settings;
        settings.setValue("geometry", saveGeometry());
        settings.setValue("layout", saveState());
    }
}

void MainWindow::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        m_session.presenting.set(false);
    QMainWindow::keyPressEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // Later, so that the program that the file came from is not kept waiting by a dialog.
    const QString path = event->mimeData()->urls().value(0).toLocalFile();
    QTimer::singleShot(0, this, [this, path] {
        if (!m_plugins.openIfPlugin(path))
            m_files.open(path);
    });
}

} // namespace app
