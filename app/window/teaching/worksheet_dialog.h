#pragma once

#include "app/practice/worksheet.h"
#include "app/window/model/session.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QSpinBox;

namespace app {

class AlgorithmChooser;

/// Shows the first sheet and its key as they will be printed, and saves them.
class WorksheetDialog : public QDialog {
    Q_OBJECT

public:
    WorksheetDialog(Session& session, QWidget* parent);

private:
    /// Throws Error if the algorithm is gone.
    Worksheet worksheet() const;
    void preview();
    void showProblem(const QString& problem);
    void save();

    Session& m_session;
    /// Of the first generated polygon.
    int m_number = 0;
    AlgorithmChooser* m_algorithm;
    QComboBox* m_source;
    QSpinBox* m_variants;
    QPushButton* m_another;
    QPushButton* m_save;
    QLabel* m_problem;
    std::array<QLabel*, 2> m_pages{};
    BackgroundTask m_drawing;
};

} // namespace app
