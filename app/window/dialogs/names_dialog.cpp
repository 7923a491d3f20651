#include "app/window/dialogs/names_dialog.h"

#include "app/window/widgets/plain_text.h"
#include "libfill/trace/sentence.h"

#include <QApplication>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>

namespace app {

using namespace fill;

namespace {

/// A row for each vertex: its name, and that of the edge which starts there.
class NamesModel : public QAbstractTableModel {
public:
    enum Column { VertexColumn, EdgeColumn };

    NamesModel(const Scene& scene, const Polygon& polygon)
        : m_edges(polygon.edges()),
          m_first(polygon.firstVertex),
          m_vertexCount(scene.vertexCount()),
          m_names(scene.names)
    {}

    const Names& names() const { return m_names; }

    /// Why the names cannot be used, or nothing.
    QString fault() const
    {
        const QList<Names::Given> own = m_names.given(m_first, rowCount({}));
        for (const Names::Given& given : own) {
            for (const QString& name : {given.vertex, given.edge}) {
                if (!name.isEmpty() && !Names::isValid(name)) {
                    return NamesDialog::
                        tr("“%2” cannot be a name. Use up to %1 letters and digits, as in Q, P1, v_0 or A′.")
                            .arg(Names::longest)
                            .arg(name);
                }
            }
        }
        const QString repeated = repeatedName(own);
        return repeated.isEmpty() ? QString() : NamesDialog::tr("The name “%1” is used twice.").arg(repeated);
    }

    int rowCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(m_edges.size()); }
    int columnCount(const QModelIndex& /*parent*/) const override { return 2; }
    Qt::ItemFlags flags(const QModelIndex& cell) const override
    {
        return QAbstractTableModel::flags(cell) | Qt::ItemIsEditable;
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role != Qt::DisplayRole)
            return {};
        if (orientation == Qt::Vertical)
            return Notation::forScreen().write(m_edges[section].from);
        return section == VertexColumn ? NamesDialog::tr("Vertex") : NamesDialog::tr("Edge to the next");
    }

    QVariant data(const QModelIndex& cell, int role) const override
    {
        const Edge& edge = m_edges[cell.row()];
        const QString given = m_names.given().value(edge.fromVertex.number).*fieldOf(cell);
        if (role == Qt::DisplayRole)
            return cell.column() == VertexColumn ? m_names.of(edge.fromVertex) : m_names.of(edge);
        if (role == Qt::EditRole)
            return given;
        if (role == Qt::ForegroundRole && given.isEmpty())
            return QApplication::palette().placeholderText();
        return role == Qt::TextAlignmentRole ? QVariant(Qt::AlignCenter) : QVariant();
    }

    bool setData(const QModelIndex& cell, const QVariant& value, int /*role*/) override
    {
        QList<Names::Given> given = m_names.given(0, m_vertexCount);
        given[m_first + cell.row()].*fieldOf(cell) = value.toString().trimmed();
        m_names = Names(given);
        emit dataChanged(index(0, VertexColumn), index(rowCount({}) - 1, EdgeColumn));
        return true;
    }

private:
    static QString Names::Given::*fieldOf(const QModelIndex& cell)
    {
        return cell.column() == VertexColumn ? &Names::Given::vertex : &Names::Given::edge;
    }

    std::vector<Edge> m_edges;
    int m_first;
    int m_vertexCount;
    Names m_names;
};

/// Enter goes on to the next row, so that a list of names is typed in one go.
class NamesTable : public QTableView {
protected:
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override
    {
        QTableView::closeEditor(editor, hint);
        const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1);
        if (hint == QAbstractItemDelegate::SubmitModelCache && below.isValid())
            setCurrentIndex(below);
    }
};

} // namespace

NamesDialog::NamesDialog(QWidget* parent) : FormDialog(tr("Names of vertices and edges"), parent) {}

void NamesDialog::run(Document& document, QWidget* parent)
{
    const Polygon& polygon = *document.selectedPolygon();
    NamesModel model(*document.scene(), polygon);
    NamesDialog dialog(parent);
    auto* const table = dialog.add({}, new NamesTable);
    table->setAccessibleName(dialog.windowTitle());
    table->setModel(&model);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setCornerButtonEnabled(false);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->horizontalHeader()->setHighlightSections(false);
    table->verticalHeader()->setHighlightSections(false);
    table->setMinimumWidth(28 * table->fontMetrics().height());
    table->setCurrentIndex(model.index(0, NamesModel::VertexColumn));
    table->setFocus();

    const QString help = tr("Type a name and press Enter. An empty cell goes back to its letters.");
    QLabel* const remark = dialog.add({}, plainLabel(help));
    remark->setObjectName("remark");
    remark->setMinimumHeight(2 * remark->fontMetrics().lineSpacing());
    connect(&model, &QAbstractItemModel::dataChanged, &dialog, [&] {
        const QString fault = model.fault();
        remark->setText(fault.isEmpty() ? help : fault);
        dialog.okButton()->setEnabled(fault.isEmpty());
    });
    if (dialog.exec() == Accepted && model.fault().isEmpty())
        document.edit([&](Scene& scene) { scene.names = model.names(); });
}

} // namespace app
