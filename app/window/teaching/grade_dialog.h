#pragma once

#include "app/grading/grader.h"
#include "app/window/model/background_task.h"
#include "app/window/scene_files.h"

#include <QDialog>

class QComboBox;
class QPlainTextEdit;

namespace app {

/// Grades the selected pane's plugin, and opens its failure at the first wrong step.
class GradeDialog : public QDialog {
    Q_OBJECT

public:
    GradeDialog(Session& session, SceneFiles& files, QWidget* parent);

private:
    void start();
    void openFailure();

    Session& m_session;
    SceneFiles& m_files;
    fill::PluginPtr m_plugin;
    Grade m_grade;
    QComboBox* m_like;
    QPlainTextEdit* m_report;
    QPushButton* m_open;
    BackgroundTask m_grading;
};

} // namespace app
