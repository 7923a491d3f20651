#pragma once

#include "app/window/main_window.h"
#include "app/window/panes/pane_grid.h"
#include "tests/support/support.h"

#include <QDialog>

namespace test {

/// A real window on an example, used through mouse and key events.
class WindowDriver {
public:
    explicit WindowDriver(const QString& exampleId = "exercise-1",
                          const QStringList& pluginFolders = {TEST_PLUGIN_DIR "/basic"});

    /// Waits until every pane has its result and its trace.
    void settle();

    app::PaneFrame& card(int index) const { return *window.findChild<app::PaneGrid*>()->cards().at(index); }
    /// The side of a pixel on the screen.
    double cell() const { return card(0).view().canvasViewport().cell; }
    QString label(const QString& name, int cardIndex = -1) const;
    const fill::Scene& scene() const { return *session.document.scene(); }

    QPoint positionOf(fill::Point pixel, int cardIndex = 0) const;
    void click(fill::Point pixel, int cardIndex = 0);
    void drag(const std::vector<fill::Point>& path);
    void hover(fill::Point pixel);
    /// To whatever has the focus, as a keyboard would.
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void trigger(const QString& actionId);
    void chooseAlgorithm(int cardIndex, const QString& id);

    /// Has `answer` deal with the next modal dialog, once it is open.
    void onNextDialog(const std::function<void(QDialog&)>& answer);

    app::Session session;
    app::MainWindow window;
};

} // namespace test
