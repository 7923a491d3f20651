#pragma once

#include "app/examples/examples.h"
#include "app/runner/catalog.h"
#include "app/window/model/background_task.h"

#include <QDialog>

class QListWidget;

namespace app {

/// The examples, with thumbnails of their real results.
class Gallery : public QDialog {
    Q_OBJECT

public:
    Gallery(const Catalog& catalog, QWidget* parent);

    const Example& chosen() const { return *m_chosen; }

private:
    QListWidget* createList(Example::Group group);
    void runExamples(const Catalog& catalog);
    void showThumbnail(const Example& example, const fill::RunPtr& run);

    const Example* m_chosen = &examples().front();
    QList<QListWidget*> m_lists;
    BackgroundTask m_thumbnails;
};

} // namespace app
