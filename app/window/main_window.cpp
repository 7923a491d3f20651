#include "app/window/main_window.h"

#include "app/window/menus/draw_menu.h"
#include "app/window/menus/edit_menu.h"
#include "app/window/menus/file_menu.h"
#include "app/window/menus/help_menu.h"
#include "app/window/menus/steps_menu.h"
#include "app/window/menus/teach_menu.h"
#include "app/window/menus/tool_bar.h"
#include "app/window/menus/view_menu.h"
#include "app/window/panels/status_line.h"
#include "app/window/screens/presenter_keys.h"
#include "app/window/screens/workbench.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace app {

MainWindow::MainWindow(Session& session)
    : m_session(session), m_files(session, this), m_plugins(session, this)
{
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    constexpr QSize comfortable(1440, 810);
    resize(comfortable.boundedTo(screen()->availableSize()));
    // The frame needs room too, which only the window manager can measure.
    if (size() != comfortable)
        setWindowState(Qt::WindowMaximized);
    build();

    const QSettings settings;
    restoreGeometry(settings.value("geometry").toByteArray());
    m_workbench->restoreState(settings.value("workbench").toByteArray());

    connect(&session.document, &Document::savedStateChanged, this, &MainWindow::updateTitle);
    connect(&session.document.history(), &QUndoStack::cleanChanged, this, &MainWindow::updateTitle);
    connect(&m_files.recovery(), &Recovery::failed, this,
            [this](const QString& message) { statusBar()->showMessage(message, 10'000); });
    session.presenting.watch(this, &MainWindow::beginOrEndPresenting);
}

MainWindow::~MainWindow()
{
    removeParts();
}

void MainWindow::build()
{
    m_grid = new PaneGrid(m_session);
    auto* file = new FileMenu(m_session, m_files, m_plugins, this);
    auto* edit = new EditMenu(m_session, this);
    auto* view = new ViewMenu(m_session, *m_grid, this);
    auto* steps = new StepsMenu(m_session, this);
    auto* help = new HelpMenu(m_session, this);
    for (QMenu* menu : QList<QMenu*>{file, edit, new DrawMenu(m_session, this), view, steps,
                                     new TeachMenu(m_session, m_files, this), help}) {
        menuBar()->addMenu(menu);
        m_parts << menu;
    }
    connect(view, &ViewMenu::rebuildNeeded, this, &MainWindow::rebuild, Qt::QueuedConnection);
    auto* tools = new ToolBar(*this);
    addToolBar(tools);

    m_workbench = new Workbench(m_session, steps->transport(), edit->pick({"up", "down", "delete"}));
    m_workbench->hold(*m_grid);
    setCentralWidget(m_workbench);
    view->offerToHide(m_workbench->sidePanel());

    auto* status = new StatusLine(m_session);
    setStatusBar(status);
    connect(status, &StatusLine::pluginProblemsRequested, help->pick({"plugins"}).front(), &QAction::trigger);
    m_parts << tools << status << m_workbench;
    m_grid->selectedView().setFocus();
    updateTitle();
}

void MainWindow::removeParts()
{
    delete m_lecture;
    qDeleteAll(m_parts);
    m_parts.clear();
}

void MainWindow::rebuild()
{
    m_session.presenting.set(false);
    const QByteArray sizes = m_workbench->saveState();
    removeParts();
    build();
    m_workbench->restoreState(sizes);
}

void MainWindow::beginOrEndPresenting()
{
    const bool presents = m_session.presenting.get();
    for (QWidget* bar : QList<QWidget*>{menuBar(), statusBar(), findChild<ToolBar*>()})
        bar->setVisible(!presents);
    takeCentralWidget();
    if (presents) {
        m_session.tools.choose(ToolKind::Select);
        auto* lecture =
            new LectureScreen(m_session, *m_grid, std::max(screen()->size().height() / 480.0, 1.5));
        new PresenterKeys(m_session, *lecture);
        setCentralWidget(lecture);
        delete m_lecture;
        m_lecture = lecture;
    } else {
        m_workbench->hold(*m_grid);
        setCentralWidget(m_workbench);
        // Its own key may have ended it.
        m_lecture->deleteLater();
    }
    centralWidget()->show();
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presents));
    m_grid->selectedView().setFocus();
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
        settings.setValue("workbench", m_workbench->saveState());
    }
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
