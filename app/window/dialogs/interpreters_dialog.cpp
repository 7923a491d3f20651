#include "app/window/dialogs/interpreters_dialog.h"

#include "app/runner/programs/interpreter.h"
#include "app/window/dialogs/file_dialogs.h"
#include "app/window/widgets/plain_text.h"
#include "libfill/error.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace app {

InterpretersDialog::InterpretersDialog(QWidget* parent) : FormDialog(tr("Python and Node.js"), parent)
{
    setMinimumWidth(40 * fontMetrics().height());
    for (const ProgramLanguage& language : ProgramLanguage::all())
        addLanguage(language);
}

void InterpretersDialog::addLanguage(const ProgramLanguage& language)
{
    auto* choice = new QLineEdit(Interpreter::chosen(language));
    choice->setObjectName(language.id);
    choice->setAccessibleName(language.interpreterName);
    choice->setPlaceholderText(tr("Find it automatically"));
    auto* browse = new QPushButton(tr("Choose…"));
    browse->setAutoDefault(false);
    QLabel* const found = plainLabel();
    found->setAlignment(Qt::AlignTop);
    found->setMinimumHeight(3 * fontMetrics().lineSpacing());

    auto* field = new QWidget;
    auto* grid = new QGridLayout(field);
    grid->setContentsMargins({});
    grid->addWidget(choice, 0, 0);
    grid->addWidget(browse, 0, 1);
    grid->addWidget(found, 1, 0, 1, 2);
    field->setFocusProxy(choice);
    add('&' + language.interpreterName, field);

    const auto check = [=, &language] {
        try {
            const Interpreter interpreter = Interpreter::find(language, choice->text().trimmed());
            found->setText(
                Interpreter::tr("%1 is version %2.")
                    .arg(QDir::toNativeSeparators(interpreter.executable), interpreter.version.toString()));
        } catch (const fill::Error& error) {
            found->setText(error.message());
        }
    };
    connect(choice, &QLineEdit::editingFinished, found, check);
    connect(browse, &QPushButton::clicked, this, [=, this, &language] {
        if (const QString path = askForFileToOpen(this, language.interpreterName, {}); !path.isEmpty())
            choice->setText(QDir::toNativeSeparators(path));
        check();
    });
    connect(this, &QDialog::accepted, this, [choice, &language] {
        if (choice->text().trimmed() != Interpreter::chosen(language))
            Interpreter::choose(language, choice->text().trimmed());
    });
    check();
}

} // namespace app
