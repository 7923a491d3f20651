#include "app/window/menus/steps_menu.h"

#include "app/window/widgets/icons.h"

namespace app {

StepsMenu::StepsMenu(Session& menuSession, QWidget* mainWindow) : Menu(tr("&Steps"), menuSession, mainWindow)
{
    Timeline& timeline = session.timeline;
    const auto addMove = [&](const Entry& entry, Timeline::Move move) {
        add(entry, [&timeline, move] { timeline.move(move); });
    };
    addMove({"start", tr("To the start"), {Qt::CTRL | Qt::Key_Home}}, Timeline::Move::Start);
    addMove(
        {"moment-back", tr("To the previous key moment"), {Qt::SHIFT | Qt::Key_N, Qt::CTRL | Qt::Key_PageUp}},
        Timeline::Move::MomentBack);
    addMove({"row-back", tr("Back one row"), {Qt::SHIFT | Qt::Key_PageUp}}, Timeline::Move::RowBack);
    addMove({"step-back", tr("Back one step"), {Qt::Key_PageUp, Qt::Key_Comma}}, Timeline::Move::StepBack);
    QAction* const play = add({"play", tr("Play or pause"), {Qt::Key_K, Qt::Key_MediaTogglePlayPause}},
                              [&timeline] { timeline.setPlaying(!timeline.isPlaying()); });
    keepChecked(play, &timeline, &Timeline::settingsChanged, [play, &timeline] {
        play->setIcon(app::icon(timeline.isPlaying() ? "pause" : "play"));
        return timeline.isPlaying();
    });
    addMove({"step-forward", tr("Forward one step"), {Qt::Key_PageDown, Qt::Key_Period}},
            Timeline::Move::StepForward);
    addMove({"row-forward", tr("Forward one row"), {Qt::SHIFT | Qt::Key_PageDown}},
            Timeline::Move::RowForward);
    addMove({"moment-forward", tr("To the next key moment"), {Qt::Key_N, Qt::CTRL | Qt::Key_PageDown}},
            Timeline::Move::MomentForward);
    addMove({"end", tr("To the result"), {Qt::CTRL | Qt::Key_End}}, Timeline::Move::End);

    addSeparator();
    add({"faster", tr("Faster"), {Qt::CTRL | Qt::Key_Period}}, [this] { changeSpeed(1); });
    add({"slower", tr("Slower"), {Qt::CTRL | Qt::Key_Comma}}, [this] { changeSpeed(-1); });
    QAction* const together = add({"together", tr("Move all panes together")},
                                  [&timeline] { timeline.setMovesTogether(!timeline.movesTogether()); });
    keepChecked(together, &timeline, &Timeline::settingsChanged,
                [&timeline] { return timeline.movesTogether(); });
}

void StepsMenu::changeSpeed(int by)
{
    const auto& speeds = Timeline::speeds;
    const auto index = std::ranges::find(speeds, session.timeline.stepsPerSecond()) - speeds.begin();
    session.timeline.setStepsPerSecond(
        speeds.at(std::clamp<std::ptrdiff_t>(index + by, 0, speeds.size() - 1)));
}

} // namespace app
