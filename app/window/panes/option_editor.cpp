#include "app/window/panes/option_editor.h"

#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/wrapping_row.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QSpinBox>

namespace app {

using namespace fill;

OptionEditor::OptionEditor(Workspace& workspace, int paneIndex)
    : m_workspace(workspace), m_index(paneIndex), m_row(new WrappingRow(this))
{
    connect(&workspace.pane(paneIndex), &Pane::setupChanged, this, &OptionEditor::refresh);
    refresh();
}

void OptionEditor::refresh()
{
    const Setup& setup = m_workspace.pane(m_index).setup();
    if (std::exchange(m_plugin, setup.plugin()) != setup.plugin()) {
        m_row->clear();
        m_updaters.clear();
        QWidget* previous = this;
        for (const Option& option : m_plugin ? m_plugin->description.options : std::vector<Option>()) {
            QWidget* const control = createControl(option);
            control->setToolTip(plainToolTip(option.help.translated()));
            m_row->addWidget(control);
            if (isVisible())
                setTabOrder(std::exchange(previous, control), control);
        }
    }
    for (const auto& update : m_updaters)
        update(setup);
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
