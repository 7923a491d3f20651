#include "app/window/panes/option_editor.h"

#include "app/figure/captions.h"
#include "app/window/teaching/convention_dialog.h"
#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/wrapping_row.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QPushButton>
#include <QSpinBox>

namespace app {

using namespace fill;

OptionEditor::OptionEditor(Session& session, int paneIndex)
    : m_session(session), m_workspace(session.workspace), m_index(paneIndex), m_row(new WrappingRow(this))
{
    connect(&m_workspace.pane(paneIndex), &Pane::setupChanged, this, &OptionEditor::refresh);
    refresh();
}

void OptionEditor::refresh()
{
    const Setup& setup = m_workspace.pane(m_index).setup();
    if (m_plugin != setup.plugin()) {
        m_plugin = setup.plugin();
        m_row->clear();
        m_updaters.clear();
        QList<QWidget*> controls;
        const QMap<QString, QString> ofConvention =
            setup.convention() ? Convention().values() : QMap<QString, QString>();
        if (setup.convention())
            controls << createConventionButton();
        for (const Option& option : m_plugin ? m_plugin->description.options : std::vector<Option>()) {
            if (ofConvention.contains(option.id))
                continue;
            controls << createControl(option);
            controls.back()->setToolTip(plainToolTip(option.help.translated()));
        }
        QWidget* previous = this;
        for (QWidget* control : controls) {
            m_row->addWidget(control);
            if (isVisible())
                setTabOrder(previous, control);
            previous = control;
        }
    }
    for (const auto& update : m_updaters)
        update(setup);
}

QWidget* OptionEditor::createConventionButton()
{
    auto* button = new QPushButton;
    button->setObjectName("convention");
    // Queued, as this may be in a popup, which a dialog closes and deletes.
    connect(
        button, &QPushButton::clicked, &m_workspace,
        [&session = m_session, index = m_index] {
            session.workspace.select(index);
            ConventionDialog::run(session, ConventionDialog::Scope::Pane, QApplication::activeWindow());
        },
        Qt::QueuedConnection);
    m_updaters.emplace_back([button](const Setup& setup) {
        button->setText(tr("Rule: %1").arg(ConventionDialog::nameOf(*setup.convention())));
        button->setToolTip(plainToolTip(Captions::rule(*setup.convention())));
    });
    return button;
}

QWidget* OptionEditor::createControl(const Option& option)
{
    const QString id = option.id;
    const QString label = option.label.translated();
    if (isToggle(option)) {
        auto* box = new QCheckBox(withoutMnemonic(label));
        box->setObjectName(id);
        connect(box, &QCheckBox::clicked, this, [this, id](bool on) { set(id, on ? "on" : "off"); });
        m_updaters.emplace_back([=](const Setup& setup) { box->setChecked(setup.options()[id] == "on"); });
        return box;
    }

    QWidget* field = nullptr;
    if (option.choices.empty()) {
        auto* spin = new QSpinBox;
        spin->setRange(option.minimum, option.maximum);
        connect(spin, &QSpinBox::valueChanged, this,
                [this, id](int value) { set(id, QString::number(value)); });
        m_updaters.emplace_back([=](const Setup& setup) {
            const QSignalBlocker blocker(spin);
            if (spin->value() != setup.options()[id].toInt())
                spin->setValue(setup.options()[id].toInt());
        });
        field = spin;
    } else {
        auto* combo = new QComboBox;
        combo->setMaxVisibleItems(24);
        for (const Choice& choice : option.choices)
            combo->addItem(choice.label.translated(), choice.value);
        connect(combo, &QComboBox::activated, this,
                [this, id, combo] { set(id, combo->currentData().toString()); });
        m_updaters.emplace_back(
            [=](const Setup& setup) { combo->setCurrentIndex(combo->findData(setup.options()[id])); });
        field = combo;
    }
    field->setObjectName(id);
    field->setAccessibleName(label);

    auto* control = new QWidget;
    auto* row = new QHBoxLayout(control);
    row->setContentsMargins({});
    row->setSpacing(4);
    QLabel* const caption = plainLabel(label);
    caption->setWordWrap(false);
    row->addWidget(caption);
    row->addWidget(field);
    control->setFocusProxy(field);
    return control;
}

void OptionEditor::set(const QString& id, const QString& value)
{
    Setup setup = m_workspace.pane(m_index).setup();
    setup.setOption(id, value);
    m_workspace.setAlgorithm(m_index, setup.spec());
}

} // namespace app
