#pragma once

#include "app/window/dialogs/form_dialog.h"
#include "app/window/model/document.h"

namespace app {

/// Renames the vertices and edges of the selected polygon.
class NamesDialog : public FormDialog {
    Q_OBJECT

public:
    static void run(Document& document, QWidget* parent);

private:
    explicit NamesDialog(QWidget* parent);
};

} // namespace app
