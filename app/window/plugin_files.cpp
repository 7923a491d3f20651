#include "app/window/plugin_files.h"

#include "app/kit/kit.h"
#include "app/runner/programs/program_file.h"
#include "app/window/dialogs/file_dialogs.h"
#include "app/window/dialogs/form_dialog.h"
#include "app/window/dialogs/interpreters_dialog.h"
#include "app/window/dialogs/messages.h"

#include <QComboBox>
#include <QDesktopServices>
#include <QDir>
#include <QLineEdit>
#include <QPushButton>

namespace app {

PluginFiles::PluginFiles(Session& session, QWidget* window) : m_session(session), m_window(window)
{
    // Queued, as a message must not be shown from within the watcher's work.
    connect(&session.plugins, &PluginWatcher::placeExamined, this, &PluginFiles::showOpened,
            Qt::QueuedConnection);
}

bool PluginFiles::openIfPlugin(const QString& path)
{
    if (!ProgramFile::matches(path) || !QFileInfo(path).isFile())
        return false;
    if (!ProgramFile::hasEntry(path)) {
        PlainMessage question(QMessageBox::Question,
                              tr("“%1” does not seem to have a function for Fillscope to call.")
                                  .arg(QFileInfo(path).fileName()),
                              tr("Is it your fill algorithm, or code that lists the vertices of a polygon?"),
                              QMessageBox::Cancel, m_window);
        const QPushButton* const run = question.addButton(tr("&Run it as a plugin"), QMessageBox::AcceptRole);
        const QPushButton* const read = question.addButton(tr("Read its &vertices"), QMessageBox::AcceptRole);
        question.exec();
        if (question.clickedButton() != run)
            return question.clickedButton() != read;
    }
    m_session.plugins.addPlace(path);
    return true;
}

void PluginFiles::showOpened(const QString& place)
{
    if (QFileInfo(place).isFile()) {
        attempt(m_window, tr("“%1” cannot be run.").arg(QFileInfo(place).fileName()), [&] {
            m_session.workspace.showBesideReference(*m_session.plugins.catalog().setup(place).plugin());
        });
    }
}

void PluginFiles::chooseAndOpen()
{
    const QString path = askForFileToOpen(m_window, tr("Open a plugin"),
                                          {tr("Plugins") + " (" + ProgramFile::patterns().join(' ') + ')'});
    if (!path.isEmpty())
        m_session.plugins.addPlace(path);
}

void PluginFiles::chooseAndWatchFolder()
{
    if (const QString folder = askForFolder(m_window, tr("Plugin folder")); !folder.isEmpty())
        m_session.plugins.addPlace(folder);
}

void PluginFiles::createNew()
{
    FormDialog dialog(tr("New plugin"), m_window);
    dialog.setMinimumWidth(30 * dialog.fontMetrics().height());
    QComboBox* const language = dialog.add(tr("Programming &language"), new QComboBox);
    for (const Kit::Starter& starter : Kit::starters())
        language->addItem(starter.name);
    QComboBox* const kind = dialog.add(tr("&Kind"), new QComboBox);
    kind->addItems({tr("Polygon fill"), tr("Seed fill")});
    QString freeName = tr("my-fill");
    for (int number = 2; QDir::home().exists(freeName) || m_session.plugins.catalog().find(freeName);
         ++number)
        freeName = tr("my-fill") + QString("-%1").arg(number);
    const QLineEdit* const folder =
        dialog.add(tr("&Folder"), new QLineEdit(QDir::toNativeSeparators(QDir::home().filePath(freeName))));

    Kit::Project project;
    const auto create = [&] {
        // A window has no current folder that its user knows of.
        project = Kit::create(
            QDir::home().absoluteFilePath(folder->text()), Kit::starters()[language->currentIndex()],
            static_cast<fill::Kind>(kind->currentIndex()), m_session.plugins.catalog().ids());
    };
    do {
        if (dialog.exec() != QDialog::Accepted)
            return;
    } while (!attempt(m_window, Kit::tr("No plugin was created."), create));

    m_session.plugins.addPlace(project.plugin);
    PlainMessage done(QMessageBox::Information, project.nextSteps,
                      QFileInfo(project.plugin).isDir()
                          ? tr("It will appear here as soon as it is built. Another day, choose its folder "
                               "under File ▸ Watch a plugin folder.")
                          : tr("It runs here again each time that you save it. Another day, choose it under "
                               "File ▸ Open a plugin."),
                      QMessageBox::Ok, m_window);
    const QPushButton* const showFolder = done.addButton(tr("&Show its folder"), QMessageBox::ActionRole);
    done.exec();
    if (done.clickedButton() == showFolder)
        QDesktopServices::openUrl(QUrl::fromLocalFile(QFileInfo(project.source).path()));
}

void PluginFiles::chooseInterpreters()
{
    if (InterpretersDialog(m_window).exec() == QDialog::Accepted)
        m_session.plugins.rescan();
}

} // namespace app
