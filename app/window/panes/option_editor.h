#pragma once

#include "app/window/model/workspace.h"

#include <QWidget>

namespace app {

class WrappingRow;

/// A control for each option that a pane's plugin declares.
class OptionEditor : public QWidget {
    Q_OBJECT

public:
    OptionEditor(Workspace& workspace, int paneIndex);

private:
    void refresh();
    QWidget* createControl(const fill::Option& option);
    void set(const QString& id, const QString& value);

    Workspace& m_workspace;
    int m_index;
    WrappingRow* m_row;
    fill::PluginPtr m_plugin;
    std::vector<std::function<void(const fill::Setup&)>> m_updaters;
};

} // namespace app
