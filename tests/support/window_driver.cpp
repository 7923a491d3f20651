#include "tests/support/window_driver.h"

#include "app/window/dialogs/busy_dialog.h"
#include "app/window/widgets/algorithm_chooser.h"
#include "app/window/widgets/theme.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QLabel>

namespace test {

using namespace fill;

WindowDriver::WindowDriver(const QString& exampleId, const QStringList& pluginFolders)
    : session(pluginFolders, {}), window(session)
{
    app::theme::use("light");
    window.files().openExample(*app::findExample(exampleId));
    window.showNormal();
    window.resize(1366, 768);
    QVERIFY(QTest::qWaitForWindowActive(&window));
    settle();
}

void WindowDriver::settle()
{
    QTRY_VERIFY_WITH_TIMEOUT(!session.workspace.isBusy(), 60'000);
    QCoreApplication::processEvents();
    QCoreApplication::processEvents();
}

QString WindowDriver::label(const QString& name, int cardIndex) const
{
    return (cardIndex < 0 ? static_cast<const QWidget&>(window) : card(cardIndex))
        .findChild<QLabel*>(name)
        ->text();
}

QPoint WindowDriver::positionOf(Point pixel, int cardIndex) const
{
    return card(cardIndex).view().canvasViewport().toDevice(pixel).toPoint();
}

void WindowDriver::click(Point pixel, int cardIndex)
{
    QTest::mouseClick(card(cardIndex).view().viewport(), Qt::LeftButton, {}, positionOf(pixel, cardIndex));
}

void WindowDriver::drag(const std::vector<Point>& path)
{
    QWidget* const canvas = card(0).view().viewport();
    QTest::mousePress(canvas, Qt::LeftButton, {}, positionOf(path.front()));
    for (const Point pixel : std::span(path).subspan(1))
        QTest::mouseMove(canvas, positionOf(pixel));
    QTest::mouseRelease(canvas, Qt::LeftButton, {}, positionOf(path.back()));
}

void WindowDriver::hover(Point pixel)
{
    QTest::mouseMove(window.windowHandle(), card(0).view().viewport()->mapTo(&window, positionOf(pixel)));
}

void WindowDriver::key(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    if (!window.isActiveWindow()) {
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }
    QTest::keyClick(window.windowHandle(), key, modifiers);
}

void WindowDriver::trigger(const QString& actionId)
{
    window.findChild<QAction*>(actionId)->trigger();
}

void WindowDriver::chooseAlgorithm(int cardIndex, const QString& id)
{
    auto* const chooser = card(cardIndex).findChild<app::AlgorithmChooser*>();
    chooser->showPopup();
    chooser->view()->setCurrentIndex(chooser->model()->index(chooser->findData(id), 0));
    QTest::keyClick(chooser->view(), Qt::Key_Return);
}

void WindowDriver::onNextDialog(const std::function<void(QDialog&)>& answer)
{
    auto* timer = new QTimer(&window);
    QObject::connect(timer, &QTimer::timeout, timer, [timer, answer] {
        // A slow machine may show a busy dialog at any time, and it needs no answer.
        auto* const dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog && !qobject_cast<app::BusyDialog*>(dialog)) {
            timer->stop();
            answer(*dialog);
        }
    });
    timer->start(5);
}

} // namespace test
