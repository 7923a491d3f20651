#include "app/window/dialogs/file_to_write.h"

#include <QFileDialog>
#include <QSettings>

namespace app {

QString askForFileToWrite(QWidget* parent, const QString& title, const QString& baseName,
                          const QStringList& filters)
{
    QFileDialog dialog(parent, title, QSettings().value("folder").toString(), filters.join(";;"));
    const auto useSuffixOf = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, useSuffixOf);
    useSuffixOf(filters.front());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.selectFile(baseName + '.' + dialog.defaultSuffix());
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QSettings().setValue("folder", dialog.directory().absolutePath());
    return dialog.selectedFiles().front();
}

} // namespace app
