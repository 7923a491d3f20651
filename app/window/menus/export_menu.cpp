#include "app/window/menus/export_menu.h"

#include "app/figure/captions.h"
#include "app/figure/export.h"
#include "app/web/lesson_page.h"
#include "app/window/dialogs/busy_dialog.h"
#include "app/window/dialogs/file_dialogs.h"
#include "app/window/dialogs/messages.h"
#include "libfill/comparison/verdict.h"
#include "libfill/error.h"
#include "libfill/formats/whole_file.h"

#include <QApplication>
#include <QClipboard>

namespace app {

using namespace fill;

ExportMenu::ExportMenu(Session& menuSession, QWidget* mainWindow)
    : Menu(tr("E&xport"), menuSession, mainWindow)
{
    const QStringList all{"PNG (*.png)", "SVG (*.svg)", "PDF (*.pdf)", "TikZ (*.tex)"};
    add({"export-comparison", tr("&Comparison…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_E}},
        [=, this] { save(&ExportMenu::comparisonFigure, all); });
    add({"export-pane", tr("Selected &pane…")}, [=, this] { save(&ExportMenu::paneFigure, all); });
    add({"export-slides", tr("Selected run as &slides…")}, [this] {
        session.workspace.requireTraces();
        save(&ExportMenu::slidesFigure, {"PDF (*.pdf)"});
    });
    add({"export-step", tr("This s&tep as a slide…")}, [=, this] {
        session.workspace.requireTraces();
        save(&ExportMenu::momentFigure, all);
    });
    add({"export-page", tr("Lesson as a &web page…")}, [this] { savePage(); });
    addSeparator();
    add({"copy-comparison", tr("C&opy the comparison"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C}},
        [this] { copy(&ExportMenu::comparisonFigure); });
    add({"copy-pane", tr("Copy the selected p&ane"), {QKeySequence::Copy}},
        [this] { copy(&ExportMenu::paneFigure); });
}

Panel ExportMenu::panelOf(int index) const
{
    const Pane& pane = session.workspace.pane(index);
    if (!pane.isUpToDate())
        throw Error(tr("Pane %1 has no result yet.").arg(runMark(index)));
    Panel panel = Panel::ofRun(pane.result(), session.workspace.count() > 1 ? runMark(index) : QString());
    panel.content = pane.content();
    if (const std::optional<Point> pixel = session.inspected.get();
        pixel && pane.traced() && !pane.isStepping())
        panel.content.path = std::make_shared<SeedPath>(seedPath(*pane.traced(), *pixel));
    if (pane.isStepping())
        panel.caption = pane.lesson()->sentenceAt(pane.position(), session.notation());
    panel.legend = legendOf(pane.shading());
    return panel;
}

Figure ExportMenu::paneFigure() const
{
    Panel panel = panelOf(session.workspace.selectedIndex());
    panel.title = Captions::title(session.workspace.selected().setup());
    return figureOfPanels({panel});
}

Figure ExportMenu::comparisonFigure() const
{
    const Workspace& workspace = session.workspace;
    std::vector<Panel> panels;
    panels.reserve(workspace.count() + 1);
    for (int i = 0; i < workspace.count(); ++i)
        panels.push_back(panelOf(i));
    if (workspace.difference()) {
        panels.push_back(Panel::ofDifference(session.document.scene(), workspace.difference(),
                                             runMark(workspace.pair().first),
                                             runMark(workspace.pair().second)));
    }
    return figureOfPanels(std::move(panels));
}

RunPtr ExportMenu::traceOf(int index) const
{
    if (!session.workspace.pane(index).traced())
        throw Error(tr("The steps are still being recorded. Try again in a moment."));
    return session.workspace.pane(index).traced();
}

Figure ExportMenu::slidesFigure() const
{
    return figureOfSlides(Lesson(traceOf(session.workspace.selectedIndex())), session.fractions.get());
}

Figure ExportMenu::momentFigure() const
{
    const Lesson lesson(traceOf(session.workspace.selectedIndex()));
    return figureOfMoment(lesson, session.workspace.selected().position(), session.fractions.get());
}

/// Of the two panes whose difference is shown, or of the only one.
void ExportMenu::savePage()
{
    session.workspace.requireTraces();
    const QString path = askForFileToWrite(owner, tr("Export"), tr("lesson"), {tr("Web page") + " (*.html)"});
    QStringList notes;
    const auto write = [&] {
        std::vector runs{traceOf(session.workspace.pair().first)};
        if (session.workspace.count() > 1)
            runs.push_back(traceOf(session.workspace.pair().second));
        const QString title = session.document.origin().path.isEmpty()
                                  ? session.document.title()
                                  : QFileInfo(session.document.title()).completeBaseName();
        BusyDialog::run(owner, tr("Exporting…"), [&, fractions = session.fractions.get()] {
            const LessonPage page(runs, title, fractions);
            writeWholeFile(path, page.html());
            notes = page.notes();
        });
    };
    if (!path.isEmpty() && attempt(owner, tr("Nothing was exported."), write) && !notes.isEmpty())
        PlainMessage(QMessageBox::Information, notes.join("\n\n"), {}, QMessageBox::Ok, owner).exec();
}

void ExportMenu::save(Source source, const QStringList& filters)
{
    const QString path = askForFileToWrite(owner, tr("Export"), tr("figure"), filters);
    if (!path.isEmpty())
        attempt(owner, tr("Nothing was exported."), [&] {
            BusyDialog::run(owner, tr("Exporting…"),
                            [&path, figure = (this->*source)()] { Export::save(figure, path); });
        });
}

void ExportMenu::copy(Source source)
{
    attempt(owner, tr("Nothing was copied."),
            [&] { QApplication::clipboard()->setImage(Export::toImage((this->*source)())); });
}

} // namespace app
