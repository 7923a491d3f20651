#include "app/window/panels/vertex_table.h"

#include "app/window/dialogs/names_dialog.h"
#include "app/window/widgets/plain_text.h"
#include "libfill/limits.h"
#include "libfill/trace/sentence.h"

#include <QApplication>
#include <QEvent>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTimer>
#include <QToolTip>

namespace app {

using namespace fill;

class VertexModel : public QAbstractTableModel {
public:
    VertexModel(Document& document, QObject* parent) : QAbstractTableModel(parent), m_document(document)
    {
        refresh();
    }

    /// Rows are added and removed instead of reset, so that typing can go on from cell to cell.
    void refresh()
    {
        const int rows = (polygon() ? polygon()->vertexCount() : 0) + 1;
        if (rows > m_rows) {
            beginInsertRows({}, m_rows, rows - 1);
            m_rows = rows;
            endInsertRows();
        } else if (rows < m_rows) {
            beginRemoveRows({}, rows, m_rows - 1);
            m_rows = rows;
            endRemoveRows();
        }
        emit dataChanged(index(0, 0), index(rows - 1, 1));
        emit headerDataChanged(Qt::Vertical, 0, std::min(rows - 1, 100));
    }

    std::optional<VertexIndex> vertexAt(int row) const
    {
        for (int ring = 0; polygon() && ring < std::ssize(polygon()->rings); ++ring) {
            const int size = static_cast<int>(polygon()->rings[ring].size());
            if (row < size)
                return VertexIndex{polygon()->index, ring, row};
            row -= size;
        }
        return std::nullopt;
    }

    int rowOf(VertexIndex vertex) const
    {
        int row = vertex.vertex;
        for (int ring = 0; ring < vertex.ring; ++ring)
            row += static_cast<int>(polygon()->rings[ring].size());
        return row;
    }

    int rowCount(const QModelIndex& /*parent*/) const override { return m_rows; }
    int columnCount(const QModelIndex& /*parent*/) const override { return 2; }
    Qt::ItemFlags flags(const QModelIndex& cell) const override
    {
        return QAbstractTableModel::flags(cell) | Qt::ItemIsEditable;
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role == Qt::TextAlignmentRole)
            return Qt::AlignCenter;
        if (role != Qt::DisplayRole)
            return {};
        if (orientation == Qt::Horizontal)
            return section == 0 ? "x" : "y";
        return vertexAt(section) ? m_document.scene()->names.of(Vertex{polygon()->firstVertex + section})
                                 : "+";
    }

    QVariant data(const QModelIndex& cell, int role) const override
    {
        const std::optional<VertexIndex> vertex = vertexAt(cell.row());
        if (role == Qt::TextAlignmentRole)
            return Qt::AlignCenter;
        if (role == Qt::BackgroundRole && vertex && vertex->ring % 2 != 0)
            return QApplication::palette().window();
        if (!vertex || (role != Qt::DisplayRole && role != Qt::EditRole))
            return {};
        const Point point = vertex->in(*m_document.scene());
        const int value = cell.column() == 0 ? point.x : point.y;
        return role == Qt::EditRole ? QVariant(value) : Notation::forScreen().write(value);
    }

    bool setData(const QModelIndex& cell, const QVariant& value, int /*role*/) override
    {
        m_document.edit([&](Scene& scene) {
            const std::optional<VertexIndex> vertex = vertexAt(cell.row());
            Point& point = vertex ? vertex->in(scene) : appendVertex(scene);
            (cell.column() == 0 ? point.x : point.y) = value.toInt();
        });
        return true;
    }

private:
    const Polygon* polygon() const { return m_document.selectedPolygon(); }

    Point& appendVertex(Scene& scene) const
    {
        if (!polygon())
            scene.polygons.emplace_back();
        const int index = polygon() ? polygon()->index : 0;
        std::vector<Ring>& rings = scene.polygons[index].rings;
        Ring& ring = rings.empty() ? rings.emplace_back() : rings.back();
        const VertexIndex last{index, static_cast<int>(rings.size()) - 1, static_cast<int>(ring.size()) - 1};
        insertVertex(scene, last, ring.empty() ? Point() : ring.back());
        return ring.back();
    }

    Document& m_document;
    int m_rows = 0;
};

namespace {

class CoordinateDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    /// Not a spin box, which would drop the comma of 3,5 and make it 35.
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*cell*/) const override
    {
        auto* editor = new QLineEdit(parent);
        editor->setAlignment(Qt::AlignCenter);
        editor->setFrame(false);
        return editor;
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& cell) const override
    {
        const QString typed = static_cast<QLineEdit*>(editor)->text().trimmed().replace(u'−', '-');
        bool isWhole = false;
        const int value = typed.toInt(&isWhole);
        if (isWhole && value >= -limits::coordinate && value <= limits::coordinate) {
            model->setData(cell, value);
        } else if (!typed.isEmpty()) {
            // Later, as closing the editor would hide it.
            const QString refusal =
                VertexTable::tr("“%2” is not a whole number within ±%L1, so nothing was changed.")
                    .arg(limits::coordinate)
                    .arg(typed);
            QTimer::singleShot(0, this, [at = editor->mapToGlobal(editor->rect().bottomLeft()), refusal] {
                QToolTip::showText(at, plainToolTip(refusal));
            });
        }
    }
};

} // namespace

VertexTable::VertexTable(Document& document) : m_document(document), m_model(new VertexModel(document, this))
{
    setObjectName("vertices");
    setAccessibleName(tr("Vertices"));
    setModel(m_model);
    setItemDelegate(new CoordinateDelegate(this));
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setSectionsClickable(false);
    verticalHeader()->setMinimumWidth(2 * fontMetrics().height());
    verticalHeader()->setToolTip(tr("Double-click to rename."));
    verticalHeader()->setMinimumSectionSize(10);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);

    connect(&document, &Document::changed, this, [this] {
        const QSignalBlocker blocker(selectionModel());
        m_model->refresh();
        verticalHeader()->viewport()->update();
        fitWidth();
    });
    connect(&document, &Document::selectionChanged, this, &VertexTable::showSelection);
    connect(verticalHeader(), &QHeaderView::sectionDoubleClicked, this, [this] {
        if (m_document.selectedPolygon())
            NamesDialog::run(m_document, window());
    });
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& cell) {
        if (const auto vertex = cell.isValid() ? m_model->vertexAt(cell.row()) : std::nullopt)
            m_document.selectVertex(*vertex);
    });
    fitWidth();
}

void VertexTable::changeEvent(QEvent* event)
{
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        fitWidth();
}

void VertexTable::fitWidth()
{
    const Polygon* const polygon = m_document.selectedPolygon();
    const fill::Box box = m_document.scene()->bounds().united(polygon ? polygon->bounds() : fill::Box());
    int number = 0;
    for (const int extreme : {box.xMin, box.xMax, box.yMin, box.yMax})
        number = std::max(number, fontMetrics().horizontalAdvance(Notation::forScreen().write(extreme)));
    const int column = number + fontMetrics().height() / 2 + 2;
    const int letters = std::max(verticalHeader()->minimumWidth(), verticalHeader()->sizeHint().width());
    setMinimumWidth(letters + 2 * column + verticalScrollBar()->sizeHint().width() + 2 * frameWidth());
}

void VertexTable::showSelection()
{
    m_model->refresh();
    fitWidth();
    const std::optional<VertexIndex> vertex = m_document.selectedVertex();
    if (!vertex)
        selectionModel()->clear();
    else if (m_model->rowOf(*vertex) != currentIndex().row())
        setCurrentIndex(m_model->index(m_model->rowOf(*vertex), 0));
}

} // namespace app
