#include "app/window/menus/tool_bar.h"

#include "app/window/widgets/flat_style.h"

#include <QToolButton>

namespace app {

ToolBar::ToolBar(QWidget& window) : m_window(window)
{
    setWindowTitle(tr("Toolbar"));
    setObjectName("tools");
    setMovable(false);
    setIconSize({20, 20});
    setContextMenuPolicy(Qt::PreventContextMenu);

    add("examples", Qt::ToolButtonTextBesideIcon);
    addSeparator();
    add("undo");
    add("redo");
    addSeparator();
    add("select");
    addTools({"polygon", "hole"});
    add("seed");
    addTools({"pencil", "eraser", "line", "circle"});

    auto* room = new QWidget;
    room->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(room);
    add("add-pane", Qt::ToolButtonTextBesideIcon);
    add("difference", Qt::ToolButtonTextBesideIcon)->setPopupMode(QToolButton::InstantPopup);
    addSeparator();
    add("practice", Qt::ToolButtonTextBesideIcon);
    QToolButton* const present = add("present", Qt::ToolButtonTextBesideIcon);
    present->setAutoRaise(false);
    FlatStyle::makePrimary(present);
}

QAction* ToolBar::actionOf(const QString& id) const
{
    const QList<QAction*> all = m_window.actions();
    return *std::ranges::find(all, id, &QAction::objectName);
}

QToolButton* ToolBar::add(const QString& id, Qt::ToolButtonStyle style)
{
    addAction(actionOf(id));
    auto* const button = static_cast<QToolButton*>(widgetForAction(actionOf(id)));
    button->setToolButtonStyle(style);
    return button;
}

void ToolBar::addTools(const QStringList& ids)
{
    auto* button = new QToolButton;
    button->setAutoRaise(true);
    button->setIconSize(iconSize());
    button->setFocusPolicy(Qt::NoFocus);
    button->setPopupMode(QToolButton::MenuButtonPopup);
    button->setMenu(new QMenu(button));
    for (const QString& id : ids) {
        QAction* const tool = actionOf(id);
        button->menu()->addAction(tool);
        connect(tool, &QAction::toggled, button, [=](bool isChosen) {
            if (isChosen)
                button->setDefaultAction(tool);
        });
        if (!button->defaultAction() || tool->isChecked())
            button->setDefaultAction(tool);
    }
    addWidget(button);
}

} // namespace app
