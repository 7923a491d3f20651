#include "app/window/panels/scene_panel.h"

#include "app/window/panels/vertex_table.h"
#include "app/window/tools/ring_tool.h"
#include "app/window/widgets/color_button.h"
#include "app/window/widgets/plain_text.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QListView>

namespace app {

using namespace fill;

/// The top polygon comes first, like the layers of a drawing program.
class PolygonModel : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void setScene(const ScenePtr& scene)
    {
        const bool hasSameRows = m_scene && m_scene->polygons.size() == scene->polygons.size();
        if (!hasSameRows)
            beginResetModel();
        m_scene = scene;
        if (!hasSameRows)
            endResetModel();
        else if (rowCount({}) > 0)
            emit dataChanged(index(0), index(rowCount({}) - 1));
    }

    /// From a row to a polygon's index, or back.
    int mirrored(int position) const { return rowCount({}) - 1 - position; }
    int rowCount(const QModelIndex& /*parent*/) const override
    {
        return m_scene ? static_cast<int>(m_scene->polygons.size()) : 0;
    }

    QVariant data(const QModelIndex& row, int role) const override
    {
        const Polygon& polygon = m_scene->polygons[mirrored(row.row())];
        if (role == Qt::DecorationRole)
            return ColorButton::swatch(polygon.color);
        return role == Qt::DisplayRole ? ScenePanel::tr("Polygon %1").arg(polygon.index + 1) : QVariant();
    }

private:
    ScenePtr m_scene;
};

ScenePanel::ScenePanel(Document& document, const QList<QAction*>& polygonActions)
    : m_document(document),
      m_model(new PolygonModel(this)),
      m_list(new QListView),
      m_color(new ColorButton(tr("Polygon's colour"))),
      m_rule(new QComboBox),
      m_validity(plainLabel())
{
    m_list->setModel(m_model);
    m_list->setAccessibleName(tr("Polygons"));
    m_list->setUniformItemSizes(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_rule->addItems({tr("Even-odd rule"), tr("Non-zero rule")});
    m_rule->setObjectName("rule");
    m_rule->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_rule->setAccessibleName(tr("Fill rule"));
    m_validity->setObjectName("validity");
    m_validity->setAlignment(Qt::AlignTop);

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(0);
    buttons->addWidget(m_color);
    buttons->addStretch();
    for (QAction* action : polygonActions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        buttons->addWidget(button);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 4, 2, 4);
    column->setSpacing(4);
    column->addWidget(m_list);
    column->addLayout(buttons);
    column->addWidget(m_rule);
    column->addWidget(new VertexTable(document), 1);
    column->addWidget(m_validity);

    connect(&document, &Document::changed, this, &ScenePanel::refresh);
    connect(&document, &Document::selectionChanged, this, &ScenePanel::refresh);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex& row) {
                const Polygon* selected = m_document.selectedPolygon();
                if (row.isValid() && selected && selected->index != m_model->mirrored(row.row()))
                    m_document.selectPolygon(m_model->mirrored(row.row()));
            });
    connect(m_color, &ColorButton::chosen, this,
            [this](Color color) { editSelected([=](Polygon& p) { p.color = color; }); });
    connect(m_rule, &QComboBox::activated, this,
            [this](int rule) { editSelected([=](Polygon& p) { p.rule = static_cast<FillRule>(rule); }); });
    refresh();
}

void ScenePanel::refresh()
{
    m_model->setScene(m_document.scene());
    const int rowHeight = std::max(m_list->sizeHintForRow(0), fontMetrics().height());
    m_list->setFixedHeight(std::clamp(m_model->rowCount({}), 2, 5) * rowHeight + 2 * m_list->frameWidth());
    const Polygon* polygon = m_document.selectedPolygon();
    m_color->setEnabled(polygon != nullptr);
    m_color->setColor(polygon ? polygon->color : Polygon().color);
    m_rule->setEnabled(polygon != nullptr);
    m_validity->setText(polygon ? RingTool::describe(validityOf(polygon->rings))
                                : tr("Draw a polygon, or type or paste its vertices here."));
    if (polygon) {
        m_list->setCurrentIndex(m_model->index(m_model->mirrored(polygon->index)));
        m_rule->setCurrentIndex(static_cast<int>(polygon->rule));
    }
}

void ScenePanel::editSelected(const std::function<void(Polygon&)>& change)
{
    if (const Polygon* polygon = m_document.selectedPolygon())
        m_document.edit([&](Scene& scene) { change(scene.polygons[polygon->index]); });
}

} // namespace app
