#pragma once

#include "libfill/formats/import.h"

#include <QWidget>

class QPlainTextEdit;

namespace app {

/// Pasted text, with what was read from it highlighted and what was left out struck through.
class MarkedTextView : public QWidget {
    Q_OBJECT

public:
    MarkedTextView();

    /// With no text, it hides.
    void setSource(const fill::MarkedText& source);

private:
    QPlainTextEdit* m_text;
};

} // namespace app
