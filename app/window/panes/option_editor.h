#pragma once

#include "app/window/model/session.h"

#include <QWidget>

namespace app {

class WrappingRow;

/// A control for each option that a pane's plugin declares, and one button for the three of a convention.
class OptionEditor : public QWidget {
    Q_OBJECT

public:
    OptionEditor(Session& session, int paneIndex);

private:
    void refresh();
    QWidget* createConventionButton();
    QWidget* createControl(const fill::Option& option);
    void set(const QString& id, const QString& value);

    Session& m_session;
    Workspace& m_workspace;
    int m_index;
    WrappingRow* m_row;
    fill::PluginPtr m_plugin;
    std::vector<std::function<void(const fill::Setup&)>> m_updaters;
};

} // namespace app
