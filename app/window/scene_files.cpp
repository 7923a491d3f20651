#include "app/window/scene_files.h"

#include "app/window/dialogs/busy_dialog.h"
#include "app/window/dialogs/file_dialogs.h"
#include "app/window/dialogs/import_preview.h"
#include "app/window/dialogs/messages.h"
#include "app/window/model/course_rule.h"
#include "libfill/formats/scene_file.h"
#include "libfill/formats/whole_file.h"

#include <QFileInfo>
#include <QPushButton>
#include <QSettings>

namespace app {

using namespace fill;

SceneFiles::SceneFiles(Session& session, QWidget* window)
    : m_session(session), m_window(window), m_recovery(session)
{}

void SceneFiles::createNew()
{
    if (!mayDiscard())
        return;
    // On an empty canvas a seed fill would paint everything.
    Scene scene;
    for (const QString& id :
         m_session.workspace.hasSeedFill() ? examples().front().scene.panes : QStringList())
        scene.panes << m_session.plugins.catalog().following(id, course_rule::of(scene));
    m_session.document.open(scene, {});
    m_session.tools.choose(ToolKind::Polygon);
}

void SceneFiles::chooseAndOpen()
{
    const QStringList filters{
        tr("Scenes, vertex lists, shapes and pictures")
            + " (*.fillscope *.txt *.dat *.csv *.tsv *.json *.geojson *.wkt *.obj *.svg "
              "*.png *.bmp *.jpg *.jpeg *.gif *.pbm *.pgm *.ppm *.pnm *.tex)",
        tr("All files") + " (*)"};
    if (const QString path = askForFileToOpen(m_window, tr("Open"), filters); !path.isEmpty())
        open(path);
}

void SceneFiles::open(const QString& path)
{
    const QString name = QFileInfo(path).fileName();
    QByteArray bytes;
    if (!attempt(m_window, ImportPreview::tr("“%1” cannot be opened.").arg(name),
                 [&] { bytes = readWholeFile(path); }))
        return;
    std::optional<Import> import = ImportPreview::run(bytes, name, {}, m_window);
    if (!import || !mayDiscard())
        return;
    // With no panes named, those that are open stay.
    if (import->scene.panes.isEmpty() && !m_session.workspace.hasSeedFill())
        import->scene.panes = suitablePanes(import->scene, {});
    m_session.document.open(std::move(import->scene), {path, import->isSceneFile});
    remember(path);
}

void SceneFiles::openExample(const Example& example)
{
    if (mayDiscard())
        m_session.document.open(example.scene, {.example = &example});
}

bool SceneFiles::save()
{
    const Document::Origin& origin = m_session.document.origin();
    return origin.isSceneFile ? saveTo(QString(origin.path)) : saveAs();
}

bool SceneFiles::saveAs()
{
    const Document::Origin origin = m_session.document.origin();
    const QString baseName =
        origin.example ? origin.example->id : QFileInfo(m_session.document.title()).completeBaseName();
    const QString path =
        askForFileToWrite(m_window, tr("Save as"), baseName, {tr("Fillscope scene") + " (*.fillscope)"});
    if (path.isEmpty())
        return false;
    if (!origin.isSceneFile && QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(origin.path)) {
        PlainMessage(QMessageBox::Warning, tr("The scene was not saved."),
                     tr("That is the imported file, which would be lost. Choose another name."),
                     QMessageBox::Ok, m_window)
            .exec();
        return false;
    }
    return saveTo(path);
}

bool SceneFiles::saveTo(const QString& path)
{
    return attempt(m_window, tr("The scene was not saved."), [&] {
        BusyDialog::run(m_window, tr("Saving…"),
                        [&path, scene = m_session.sceneToSave()] { saveScene(scene, path); });
        m_session.document.markSavedAs(path);
        remember(path);
    });
}

bool SceneFiles::mayDiscard()
{
    if (!m_session.document.hasWorkToLose())
        return true;
    const int answer =
        PlainMessage(QMessageBox::Warning,
                     tr("“%1” has changes that are not saved. Save them?").arg(m_session.document.title()),
                     {}, QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window)
            .exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void SceneFiles::offerRecovery()
{
    for (const QString& path : Recovery::orphans()) {
        const QString when = QLocale().toString(QFileInfo(path).lastModified(), QLocale::ShortFormat);
        PlainMessage question(
            QMessageBox::Question,
            tr("Fillscope was stopped with unsaved work, last changed on %1. Restore it?").arg(when), {},
            QMessageBox::Discard, m_window);
        QPushButton* const restore = question.addButton(tr("&Restore"), QMessageBox::AcceptRole);
        question.addButton(tr("&Later"), QMessageBox::RejectRole);
        question.setDefaultButton(restore);
        if (question.exec() == QMessageBox::Discard && question.clickedButton() != restore)
            Recovery::discard(path);
        else if (question.clickedButton() != restore
                 || attempt(m_window, tr("The work could not be restored."),
                            [&] { m_recovery.restore(path); }))
            return;
    }
}

QStringList SceneFiles::recentFiles()
{
    return QSettings().value("recentFiles").toStringList();
}

void SceneFiles::remember(const QString& path)
{
    constexpr int most = 10;
    const QFileInfo file(path);
    QStringList recent = QStringList{file.absoluteFilePath()} + recentFiles();
    recent.removeDuplicates();
    QSettings settings;
    settings.setValue("recentFiles", recent.mid(0, most));
    settings.setValue("folder", file.absolutePath());
}

} // namespace app
