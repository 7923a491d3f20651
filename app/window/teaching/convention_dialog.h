#pragma once

#include "app/window/model/session.h"

#include <QDialog>

class QButtonGroup;
class QCheckBox;
class QGroupBox;
class QLabel;

namespace app {

/// Chooses a convention by its formulas and pictures, for a pane or for the whole course.
class ConventionDialog : public QDialog {
    Q_OBJECT

public:
    /// What the choice is for, unless the user says otherwise.
    enum class Scope : std::uint8_t { Pane, Course };

    /// Asks, and applies the answer to the session. A pane means the selected one.
    static void run(Session& session, Scope scope, QWidget* parent);
    /// The preset's name if it is one, and otherwise the formula of its ends.
    static QString nameOf(fill::Convention convention);

private:
    struct Preset {
        QString name;
        fill::Convention convention;
    };
    static std::vector<Preset> presets();

    ConventionDialog(Session& session, Scope scope, QWidget* parent);

    QLayout* createPresets();
    QGroupBox* createEnds();
    QGroupBox* createRows();
    QLayout* createSweeps();
    void choose(fill::Convention convention);
    void apply();

    Session& m_session;
    fill::Convention m_chosen;
    QButtonGroup* m_presets;
    QButtonGroup* m_ends;
    QButtonGroup* m_rows;
    QButtonGroup* m_sweeps;
    QLabel* m_spec;
    QCheckBox* m_forScene;
    QCheckBox* m_forAllScenes;
    /// That box started checked, so to uncheck it is to ask for no default.
    bool m_forgetsIfUnchecked = false;
};

} // namespace app
