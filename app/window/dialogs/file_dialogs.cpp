#include "app/window/dialogs/file_dialogs.h"

#include <QDateTime>
#include <QFileDialog>
#include <QFileSystemModel>
#include <QHeaderView>
#include <QIdentityProxyModel>
#include <QSettings>
#include <QTreeView>

namespace app {

namespace {

/// Qt writes sizes and dates in the system's language, which need not be the one chosen here.
class LocalisedDetails : public QIdentityProxyModel {
public:
    using QIdentityProxyModel::QIdentityProxyModel;

    QVariant data(const QModelIndex& index, int role) const override
    {
        constexpr int sizeColumn = 1;
        constexpr int dateColumn = 3;
        const auto* const files = qobject_cast<const QFileSystemModel*>(sourceModel());
        const QModelIndex file = mapToSource(index);
        if (files && role == Qt::DisplayRole && index.column() == sizeColumn && !files->isDir(file))
            return QLocale().formattedDataSize(files->size(file));
        if (files && role == Qt::DisplayRole && index.column() == dateColumn)
            return QLocale().toString(files->lastModified(file), QLocale::ShortFormat);
        return QIdentityProxyModel::data(index, role);
    }
};

class FileDialog : public QFileDialog {
public:
    FileDialog(QWidget* parent, const QString& title, const QStringList& filters)
        : QFileDialog(parent, title, QSettings().value("folder").toString(), filters.join(";;"))
    {
        // A dialog of the desktop's own ignores this.
        setProxyModel(new LocalisedDetails(this));
        // Qt sizes the columns for English.
        if (const auto* details = findChild<QTreeView*>()) {
            details->header()->setStretchLastSection(false);
            details->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
            details->header()->setSectionResizeMode(0, QHeaderView::Stretch);
            resize(QSize(54, 29) * fontMetrics().height());
        }
    }

    QString ask() { return exec() == Accepted ? selectedFiles().value(0) : QString(); }
};

} // namespace

QString askForFileToOpen(QWidget* parent, const QString& title, const QStringList& filters)
{
    FileDialog dialog(parent, title, filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setOption(QFileDialog::HideNameFilterDetails);
    return dialog.ask();
}

QString askForFileToWrite(QWidget* parent, const QString& title, const QString& baseName,
                          const QStringList& filters)
{
    FileDialog dialog(parent, title, filters);
    const auto useSuffixOf = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, useSuffixOf);
    useSuffixOf(filters.front());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.selectFile(baseName + '.' + dialog.defaultSuffix());
    QString path = dialog.ask();
    if (!path.isEmpty())
        QSettings().setValue("folder", dialog.directory().absolutePath());
    return path;
}

QString askForFolder(QWidget* parent, const QString& title)
{
    FileDialog dialog(parent, title, {});
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return dialog.ask();
}

} // namespace app
