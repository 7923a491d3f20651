#pragma once

#include "app/grading/grader.h"
#include "app/window/model/background_task.h"
#include "app/window/scene_files.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QSpinBox;
class QTreeWidget;

namespace app {

/// Grades a class's folder or Moodle's zip, and shows each student's report and counterexample.
class ClassDialog : public QDialog {
    Q_OBJECT

public:
    ClassDialog(Session& session, SceneFiles& files, QWidget* parent);

private:
    QLayout* createSettings();
    void start();
    void finish(const QString& summary);
    void add(const Grade& grade, int classSize);
    /// Null if no student is selected.
    const Grade* selected() const;
    void showSelected();
    void openCounterexample();

    Session& m_session;
    SceneFiles& m_files;
    QLineEdit* m_path;
    QComboBox* m_like;
    QSpinBox* m_weight;
    QPushButton* m_start;
    QPushButton* m_stop;
    QTreeWidget* m_students;
    QLabel* m_picture;
    QPlainTextEdit* m_report;
    QLabel* m_summary;
    QPushButton* m_open = nullptr;
    std::vector<Grade> m_grades;
    BackgroundTask m_grading;
};

} // namespace app
