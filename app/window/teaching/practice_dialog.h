#pragma once

#include "app/practice/exercise.h"
#include "app/practice/quiz.h"
#include "app/practice/scorecard.h"
#include "app/window/model/session.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QTextBrowser;

namespace app {

class AlgorithmChooser;
class AnswerCanvas;
class AnswerTable;

/// Asks a student to predict a run, checks each answer, and keeps the score.
class PracticeDialog : public QDialog {
    Q_OBJECT

public:
    PracticeDialog(Session& session, QWidget* parent);

    /// The open scene, and then each Difficulty.
    static QStringList sources();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void createLayout(QPushButton* another);
    void generate();
    void enterCode();
    void start(std::optional<Quiz::Task> task);
    void ask();
    void checkOrGoOn();
    void showScore();
    /// Whether something has been answered, and the exercise is not over.
    bool isHalfway() const;
    /// Above the tables that the student has worked out so far.
    void showFeedback(const QStringList& paragraphs);
    CanvasContent contentFor(const Quiz::Question& question) const;

    Session& m_session;
    Runner m_runner;
    QString m_spec;
    /// Nothing for the open scene.
    std::optional<ExerciseCode> m_code;
    std::optional<Quiz> m_quiz;
    std::size_t m_index = 0;
    Scorecard m_scorecard;
    bool m_isChecked = false;

    QComboBox* m_source;
    AlgorithmChooser* m_algorithm;
    QComboBox* m_task;
    QLineEdit* m_codeField;
    AnswerCanvas* m_canvas;
    QLabel* m_question;
    QLabel* m_rules;
    AnswerTable* m_table;
    QTextBrowser* m_feedback;
    QLabel* m_score;
    QPushButton* m_button;
};

} // namespace app
