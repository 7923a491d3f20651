#include "app/window/launch.h"

#include "app/language/language.h"
#include "app/runner/programs/program_file.h"
#include "app/window/dialogs/messages.h"
#include "app/window/main_window.h"
#include "app/window/model/course_rule.h"
#include "app/window/widgets/icons.h"
#include "app/window/widgets/theme.h"
#include "libfill/error.h"
#include "libfill/limits.h"

#include <QApplication>
#include <QSettings>

namespace app {

namespace {

/// Returns the guesses made.
QStringList openFirstScene(Session& session, const WindowOptions& options)
{
    const QString name = options.file.isEmpty() ? examples().front().id : options.file;
    const Example* example =
        options.file.isEmpty() || !QFileInfo(name).isFile() ? findExample(name) : nullptr;
    fill::Import import =
        example ? importExample(*example, options.import) : fill::importFile(name, options.import);

    if (options.algorithms.size() > fill::limits::panes)
        throw fill::Error(MainWindow::tr("The window has at most %1 panes.").arg(fill::limits::panes));
    QStringList algorithms;
    for (const QString& spec : options.algorithms)
        algorithms << session.plugins.catalog().setup(spec).spec();
    QStringList& panes = import.scene.panes;
    const bool fileNamesPanes = !panes.isEmpty();
    if (!options.algorithms.isEmpty())
        panes = algorithms;
    else if (panes.isEmpty())
        panes = suitablePanes(import.scene, examples().front().scene.panes);

    // With only a plugin or its folder named, the user has come to see that plugin.
    const Catalog& catalog = session.plugins.catalog();
    const std::vector<fill::PluginPtr> theirs =
        options.pluginToShow.isEmpty() ? catalog.pluginsInNamedFolders()
                                       : std::vector{catalog.setup(options.pluginToShow).plugin()};
    const bool showsTheirs = options.file.isEmpty() && !theirs.empty()
                             && (algorithms.isEmpty() || !options.pluginToShow.isEmpty());
    if (showsTheirs) {
        panes = algorithms.isEmpty() ? QStringList{referenceFor(theirs.front()->description.kind)}
                                     : algorithms.mid(0, fill::limits::panes - 1);
        panes << theirs.front()->description.id;
    }

    // Panes that nobody chose follow the course's rule.
    const bool hasOwnPanes = !options.algorithms.isEmpty() || (!options.file.isEmpty() && fileNamesPanes);
    for (QString& spec : panes)
        spec = hasOwnPanes ? spec : session.plugins.catalog().following(spec, course_rule::of(import.scene));

    const bool isChanged = options.import.size || options.import.fit || options.import.seed;
    const Document::Origin origin =
        example ? Document::Origin{.example = panes == example->scene.panes ? example : nullptr}
                : Document::Origin{name, import.isSceneFile && !isChanged};
    session.document.open(std::move(import.scene), origin);
    session.workspace.select(showsTheirs ? session.workspace.count() - 1 : 0);
    if (!example)
        SceneFiles::remember(name);
    return import.notes;
}

} // namespace

void runWindow(WindowOptions options)
{
    // A source with no entry function may still be a list of vertices.
    if (ProgramFile::hasEntry(options.file)) {
        options.pluginPlaces.prepend(options.file);
        options.pluginToShow = std::exchange(options.file, {});
    }
    const QString remembered = QSettings().value("language").toString();
    if (options.language.isEmpty() && language::codes().contains(remembered))
        language::use(remembered);
    theme::use(theme::current());
    QApplication::setWindowIcon(applicationIcon());
    QApplication::setDesktopFileName("org.fillscope.Fillscope");

    Session session(options.pluginPlaces, options.runner);
    const QStringList notes = openFirstScene(session, options);
    MainWindow window(session);
    window.show();
    QTimer::singleShot(0, &window, [&] {
        if (!notes.isEmpty())
            PlainMessage(QMessageBox::Information, session.document.title(), notes.join('\n'),
                         QMessageBox::Ok, &window)
                .exec();
        window.files().offerRecovery();
    });
    QApplication::exec();
}

void showFailureToOpen(const QString& message)
{
    PlainMessage(QMessageBox::Warning, message, {}, QMessageBox::Ok, nullptr).exec();
}

} // namespace app
