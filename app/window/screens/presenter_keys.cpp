#include "app/window/screens/presenter_keys.h"

#include <QApplication>
#include <QKeyEvent>

namespace app {

namespace {

std::optional<Timeline::Move> moveOf(const QKeyEvent& event)
{
    using Move = Timeline::Move;
    const bool byRow = event.modifiers().testFlag(Qt::ShiftModifier);
    switch (event.key()) {
    case Qt::Key_Right:
    case Qt::Key_Down:
    case Qt::Key_PageDown:
    case Qt::Key_Space:
    case Qt::Key_Return:
    case Qt::Key_Enter:
        return byRow ? Move::RowForward : Move::StepForward;
    case Qt::Key_Left:
    case Qt::Key_Up:
    case Qt::Key_PageUp:
    case Qt::Key_Backspace:
        return byRow ? Move::RowBack : Move::StepBack;
    case Qt::Key_Home:
        return Move::Start;
    case Qt::Key_End:
        return Move::End;
    default:
        return std::nullopt;
    }
}

/// The others are left to the menus.
bool isTaken(const QKeyEvent& event)
{
    const int key = event.key();
    if (event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier))
        return false;
    const bool isLetter = key >= Qt::Key_A && key <= Qt::Key_Z;
    return moveOf(event) || key == Qt::Key_Period || key == Qt::Key_F1 || key == Qt::Key_Escape
           || key == Qt::Key_Delete || (isLetter && key != Qt::Key_K && key != Qt::Key_N && key != Qt::Key_D);
}

} // namespace

PresenterKeys::PresenterKeys(Session& session, LectureScreen& screen)
    : QObject(&screen), m_session(session), m_screen(screen)
{
    QApplication::instance()->installEventFilter(this);
}

bool PresenterKeys::eventFilter(QObject* watched, QEvent* event)
{
    const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if (!isKey || !watched->isWidgetType() || static_cast<QWidget*>(watched)->window() != m_screen.window())
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (!m_session.presenting.get() || !isTaken(key))
        return false;
    // Accepting the first keeps a menu's shortcut from taking the second.
    event->accept();
    if (event->type() == QEvent::KeyPress)
        press(key);
    return true;
}

void PresenterKeys::press(const QKeyEvent& event)
{
    if (m_screen.isBlank())
        return m_screen.setBlank(event.isAutoRepeat());
    if (event.key() == Qt::Key_B || event.key() == Qt::Key_Period)
        return m_screen.setBlank(true);
    if (event.key() == Qt::Key_F1)
        return m_screen.showKeys();
    if (event.key() == Qt::Key_Escape)
        return m_session.presenting.set(false);

    // A key that is held stops at a key moment, and at the result.
    const Pane& pane = m_session.workspace.selected();
    const bool isAtAStop = !pane.isStepping() || !pane.lesson()->keyMomentsAt(pane.position()).empty();
    if (const std::optional<Timeline::Move> move = moveOf(event);
        move && !(event.isAutoRepeat() && isAtAStop))
        m_session.timeline.move(*move);
}

} // namespace app
