#include "app/window/dialogs/busy_dialog.h"
#include "libfill/work.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>
#include <QThread>
#include <QVBoxLayout>

#include <future>

namespace app {

void BusyDialog::run(QWidget* parent, const QString& activity, const std::function<void()>& work)
{
    std::packaged_task<void()> task([&work] {
        const fill::Work scope;
        work();
    });
    std::future<void> outcome = task.get_future();
    const std::unique_ptr<QThread> thread(QThread::create(std::move(task)));
    BusyDialog dialog(activity, *thread, parent);
    connect(thread.get(), &QThread::finished, &dialog, &QDialog::accept, Qt::QueuedConnection);
    thread->start();

    constexpr std::chrono::milliseconds unnoticed(250);
    if (!thread->wait(QDeadlineTimer(unnoticed)))
        dialog.exec();
    thread->wait();
    outcome.get();
}

void BusyDialog::reject()
{
    m_worker.requestInterruption();
    findChild<QDialogButtonBox*>()->setEnabled(false);
}

BusyDialog::BusyDialog(const QString& activity, QThread& worker, QWidget* parent)
    : QDialog(parent, Qt::Dialog | Qt::CustomizeWindowHint | Qt::WindowTitleHint), m_worker(worker)
{
    setWindowTitle("Fillscope");
    auto* label = new QLabel(activity);
    label->setTextFormat(Qt::PlainText);
    auto* bar = new QProgressBar;
    bar->setRange(0, 0);
    bar->setAccessibleName(activity);
    bar->setMinimumWidth(20 * fontMetrics().height());
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->addWidget(label);
    column->addWidget(bar);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &BusyDialog::reject);
}

} // namespace app
