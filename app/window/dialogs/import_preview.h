#pragma once

#include "app/window/dialogs/form_dialog.h"
#include "libfill/formats/import.h"

class QButtonGroup;
class QCheckBox;
class QLabel;
class QPlainTextEdit;

namespace app {

class MarkedTextView;

/// Shows what was read from which text, and every guess made. It offers the readings that tie, and fitting.
class ImportPreview : public FormDialog {
    Q_OBJECT

public:
    /// Reads the bytes, and asks the user only if something was guessed. Nothing if it fails or they decline.
    /// With `canvas`, the shapes are meant for an existing canvas of that size.
    static std::optional<fill::Import> run(const QByteArray& bytes, const QString& name,
                                           std::optional<QSize> canvas, QWidget* parent);

private:
    /// With neither an import nor an error, the user cancelled.
    struct Outcome {
        std::optional<fill::Import> import;
        QString error;
        std::vector<fill::Ambiguity::Choice> choices;
    };

    ImportPreview(QByteArray bytes, std::optional<QSize> canvas, Outcome first, QWidget* parent);
    static Outcome read(const QByteArray& bytes, const fill::ImportOptions& options, QWidget* parent);
    void addChoices();
    void reread();
    void display(Outcome outcome);

    QByteArray m_bytes;
    std::optional<QSize> m_canvas;
    std::vector<fill::Ambiguity::Choice> m_choices;
    std::optional<fill::Import> m_import;
    QButtonGroup* m_chosen;
    QLabel* m_picture;
    MarkedTextView* m_source;
    QPlainTextEdit* m_notes;
    QCheckBox* m_fit;
    QSpinBox* m_width;
    QSpinBox* m_height;
};

} // namespace app
