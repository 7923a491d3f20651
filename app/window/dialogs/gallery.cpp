#include "app/window/dialogs/gallery.h"

#include "app/figure/canvas_drawing.h"
#include "app/window/widgets/icons.h"
#include "app/window/widgets/plain_text.h"
#include "libfill/error.h"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QTabWidget>
#include <QVBoxLayout>

namespace app {

using namespace fill;

namespace {

constexpr QSize thumbnailSize(128, 104);

QPixmap blankThumbnail(double pixelRatio)
{
    QPixmap pixmap(thumbnailSize * pixelRatio);
    pixmap.setDevicePixelRatio(pixelRatio);
    pixmap.fill(Qt::transparent);
    return pixmap;
}

} // namespace

Gallery::Gallery(const Catalog& catalog, QWidget* parent) : QDialog(parent)
{
    setWindowTitle(tr("Examples"));
    auto* tabs = new QTabWidget;
    tabs->addTab(createList(Example::Group::Shape), tr("&Shapes"));
    tabs->addTab(createList(Example::Group::Lesson), tr("&Lessons"));
    QLabel* const text = plainLabel(m_chosen->text.translated());
    text->setFixedHeight(3 * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    auto* column = new QVBoxLayout(this);
    column->addWidget(tabs);
    column->addWidget(text);
    column->addWidget(buttons);
    resize(780, 650);

    const auto showChoice = [=, this] {
        m_chosen = findExample(m_lists[tabs->currentIndex()]->currentItem()->data(Qt::UserRole).toString());
        text->setText(m_chosen->text.translated());
    };
    connect(tabs, &QTabWidget::currentChanged, this, showChoice);
    for (QListWidget* list : m_lists) {
        connect(list, &QListWidget::currentRowChanged, this, showChoice);
        connect(list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    }
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_lists.front()->setFocus();

    m_thumbnails.start([this, catalog] { runExamples(catalog); });
}

QListWidget* Gallery::createList(Example::Group group)
{
    auto* list = new QListWidget;
    list->setAccessibleName(tr("Examples"));
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setResizeMode(QListView::Adjust);
    list->setIconSize(thumbnailSize);
    list->setWordWrap(true);
    list->setTextElideMode(Qt::ElideNone);
    list->setSpacing(3);
    for (const Example& example : examples()) {
        if (example.group != group)
            continue;
        auto* item =
            new QListWidgetItem(blankThumbnail(devicePixelRatio()), example.title.translated(), list);
        item->setData(Qt::UserRole, example.id);
        item->setSizeHint({176, thumbnailSize.height() + 3 * fontMetrics().lineSpacing()});
    }
    list->setCurrentRow(0);
    m_lists << list;
    return list;
}

void Gallery::runExamples(const Catalog& catalog)
{
    Runner runner;
    for (const Example& example : examples()) {
        if (BackgroundTask::shouldStop())
            return;
        // A lesson's point is in its second pane.
        const QString spec = example.scene.panes[example.group == Example::Group::Lesson ? 1 : 0];
        try {
            const RunPtr run = runner.run(share(example.scene), catalog.setup(spec), Tracing::Off);
            m_thumbnails.post([this, &example, run] { showThumbnail(example, run); });
        } catch (const Error&) {
            continue;
        }
    }
}

void Gallery::showThumbnail(const Example& example, const RunPtr& run)
{
    const Scene& scene = *run->scene;
    const QRectF area({}, thumbnailSize);
    Viewport viewport{area,
                      std::min(area.width() / scene.size.width(), area.height() / scene.size.height()),
                      {},
                      scene.yAxis};
    viewport.origin = area.center() - viewport.toDevice(scene.bounds()).center();

    QPixmap pixmap = blankThumbnail(devicePixelRatio());
    QPainter painter(&pixmap);
    const Look look{.weight = 0.6};
    painter.setClipRect(viewport.toDevice(scene.bounds()));
    drawPixels(painter, viewport, CanvasContent::ofResult(run), look);
    painter.setRenderHint(QPainter::Antialiasing);
    drawEdges(painter, viewport, scene, look);
    painter.end();

    QListWidget* const list = m_lists[static_cast<int>(example.group)];
    for (int row = 0; row < list->count(); ++row) {
        if (list->item(row)->data(Qt::UserRole) == example.id)
            list->item(row)->setIcon(untintedIcon(pixmap));
    }
}

} // namespace app
