#include "app/window/dialogs/plugin_list.h"

#include "app/runner/installation.h"

#include <QDialogButtonBox>
#include <QDir>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace app {

PluginList::PluginList(const Catalog& catalog, QWidget* parent) : QDialog(parent)
{
    QString html;
    const auto addSection = [&html](const QString& title, const QStringList& items) {
        html += items.isEmpty() ? QString() : "<p><b>" + title + "</b></p><ul>";
        for (const QString& item : items)
            html += "<li>" + item.toHtmlEscaped() + "</li>";
        html += items.isEmpty() ? "" : "</ul>";
    };
    QStringList problems;
    for (const Catalog::Problem& problem : catalog.problems())
        problems << problem.toString();
    QStringList loaded;
    for (const fill::PluginPtr& plugin : catalog.plugins())
        loaded << plugin->description.id + ": " + plugin->description.name.translated();
    QStringList folders = QStringList{installation::pluginFolder()} + catalog.userFolders();
    std::ranges::transform(folders, folders.begin(), &QDir::toNativeSeparators);
    addSection(tr("Did not load"), problems);
    addSection(tr("Loaded"), loaded);
    addSection(tr("Folders searched"), folders);

    setWindowTitle(tr("Plugins"));
    auto* text = new QTextBrowser;
    text->setAccessibleName(windowTitle());
    text->setHtml(html);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addWidget(text);
    column->addWidget(buttons);
    resize(700, 520);
}

} // namespace app
