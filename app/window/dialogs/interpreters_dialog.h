#pragma once

#include "app/runner/programs/program_language.h"
#include "app/window/dialogs/form_dialog.h"

namespace app {

/// Shows which Python and which Node run plugins, and lets the user choose others.
class InterpretersDialog : public FormDialog {
    Q_OBJECT

public:
    explicit InterpretersDialog(QWidget* parent);

private:
    void addLanguage(const ProgramLanguage& language);
};

} // namespace app
