#pragma once

#include "app/window/dialogs/form_dialog.h"
#include "libfill/formats/import.h"

class QCheckBox;
class QLabel;
class QPlainTextEdit;

namespace app {

/// Shows what was read and every guess made, and offers to fit the shapes to a canvas.
class ImportPreview : public FormDialog {
    Q_OBJECT

public:
    /// Reads the bytes, and asks the user only if something was guessed. Nothing if it fails or they decline.
    /// With `canvas`, the shapes are meant for an existing canvas of that size.
    static std::optional<fill::Import> run(const QByteArray& bytes, const QString& name,
                                           std::optional<QSize> canvas, QWidget* parent);

private:
    ImportPreview(QByteArray bytes, std::optional<QSize> canvas, QWidget* parent);
    void reread();
    void display(std::optional<fill::Import> import, const QString& error);

    QByteArray m_bytes;
    std::optional<QSize> m_canvas;
    std::optional<fill::Import> m_import;
    QLabel* m_picture;
    QPlainTextEdit* m_notes;
    QCheckBox* m_fit;
    QSpinBox* m_width;
    QSpinBox* m_height;
};

} // namespace app
