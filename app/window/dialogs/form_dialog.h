#pragma once

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

namespace app {

/// Labelled fields above OK and Cancel.
class FormDialog : public QDialog {
public:
    FormDialog(const QString& title, QWidget* parent);

    template <typename Widget>
    Widget* add(const QString& label, Widget* field)
    {
        label.isEmpty() ? m_form->addRow(field) : m_form->addRow(label, field);
        // The buttons were made first, and would otherwise have the focus.
        if (!focusWidget() && !label.isEmpty())
            field->setFocus();
        return field;
    }
    QSpinBox* addNumber(const QString& label, int minimum, int maximum, int value);
    QPushButton* okButton() const { return m_buttons->button(QDialogButtonBox::Ok); }

private:
    QFormLayout* m_form;
    QDialogButtonBox* m_buttons;
};

} // namespace app
