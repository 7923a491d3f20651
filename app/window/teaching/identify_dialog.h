#pragma once

#include "app/figure/canvas_content.h"
#include "app/identify/identifier.h"
#include "app/window/model/session.h"

#include <QDialog>

class QCheckBox;

namespace app {

/// Shows the rules that paint the pixels marked with the pencil, and sets the selected pane to one of them.
class IdentifyDialog : public QDialog {
    Q_OBJECT

public:
    static void run(Session& session, QWidget* parent);

private:
    IdentifyDialog(Session& session, const Identification& found, QWidget* parent);

    static QString summaryOf(const Identification& found);
    static QString differencesOf(const fill::Difference& difference);
    QWidget* createCard(const fill::Setup& setup, const QString& details,
                        const std::optional<CanvasContent>& picture);
    void use(const fill::Setup& setup);

    Session& m_session;
    QCheckBox* m_erasesMarks;
    QCheckBox* m_forScene;
};

} // namespace app
