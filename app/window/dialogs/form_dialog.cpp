#include "app/window/dialogs/form_dialog.h"

namespace app {

FormDialog::FormDialog(const QString& title, QWidget* parent)
    : QDialog(parent),
      m_form(new QFormLayout),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
{
    setWindowTitle(title);
    setMinimumWidth(22 * fontMetrics().height());
    auto* column = new QVBoxLayout(this);
    column->addLayout(m_form);
    column->addSpacing(6);
    column->addWidget(m_buttons);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QSpinBox* FormDialog::addNumber(const QString& label, int minimum, int maximum, int value)
{
    QSpinBox* const spin = add(label, new QSpinBox);
    spin->setRange(minimum, maximum);
    spin->setValue(value);
    return spin;
}

} // namespace app
