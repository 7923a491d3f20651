#include "app/window/menus/edit_menu.h"

#include "app/examples/examples.h"
#include "app/window/dialogs/import_preview.h"
#include "app/window/dialogs/names_dialog.h"
#include "app/window/model/palette.h"
#include "app/window/panels/vertex_table.h"
#include "libfill/geometry/random_polygon.h"
#include "libfill/limits.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QRandomGenerator>
#include <QTableView>

namespace app {

using namespace fill;

namespace {

constexpr int smallestRandomCanvas = 10;

} // namespace

EditMenu::EditMenu(Session& menuSession, QWidget* mainWindow)
    : Menu(tr("&Edit"), menuSession, mainWindow), m_document(session.document)
{
    QUndoStack& history = m_document.history();
    add({"undo", tr("&Undo"), {QKeySequence::Undo}}, [&history] { history.undo(); });
    add({"redo", tr("&Redo"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}},
        [&history] { history.redo(); });
    addSeparator();
    add({"paste", tr("&Paste vertices"), {QKeySequence::Paste}}, [this] { paste(); });
    add({"insert-vertex", tr("&Insert vertex"), {Qt::Key_Insert}}, [this] { addVertex(); });
    add({"delete-vertex", tr("Delete &vertex"), {Qt::Key_Delete}}, [this] { deleteVertex(); });
    add({"rename", tr("Re&name vertices and edges…"), {Qt::CTRL | Qt::Key_M}},
        [this] { NamesDialog::run(m_document, owner); });
    addSeparator();
    add({"up", tr("R&aise polygon"), {Qt::ALT | Qt::Key_Up}}, [this] { changePriority(1); });
    add({"down", tr("&Lower polygon"), {Qt::ALT | Qt::Key_Down}}, [this] { changePriority(-1); });
    add({"delete", tr("&Delete polygon"), {Qt::CTRL | Qt::Key_Delete}}, [this] { deletePolygon(); });
    add({"random", tr("Rando&m polygon…"), {Qt::CTRL | Qt::Key_R}}, [this] { addRandomPolygon(); });
    addSeparator();
    add({"canvas-size", tr("Canvas &size…")}, [this] { chooseCanvasSize(); });
    add({"clear", tr("&Clear the scene")}, [this] {
        session.tools.choose(session.tools.kind());
        m_document.edit([](Scene& scene) {
            scene.polygons.clear();
            scene.drawing.clear();
            scene.image = {};
            scene.seed.reset();
        });
    });

    connect(&history, &QUndoStack::indexChanged, this, &EditMenu::enableActions);
    connect(&m_document, &Document::selectionChanged, this, &EditMenu::enableActions);
    enableActions();
}

void EditMenu::enableActions()
{
    const Scene& scene = *m_document.scene();
    const Polygon* polygon = m_document.selectedPolygon();
    const auto enable = [this](const QStringList& ids, bool enabled) {
        for (QAction* action : pick(ids))
            action->setEnabled(enabled);
    };
    enable({"undo"}, m_document.history().canUndo());
    enable({"redo"}, m_document.history().canRedo());
    enable({"insert-vertex", "delete-vertex"}, m_document.selectedVertex().has_value());
    enable({"delete", "rename"}, polygon != nullptr);
    enable({"up"}, polygon && polygon != &scene.polygons.back());
    enable({"down"}, polygon && polygon != &scene.polygons.front());
    enable({"random"}, std::min(scene.size.width(), scene.size.height()) >= smallestRandomCanvas);
}

/// In the vertex table a paste replaces that polygon's vertices. Anywhere else it adds polygons.
void EditMenu::paste()
{
    const bool replaces =
        qobject_cast<VertexTable*>(QApplication::focusWidget()) && m_document.selectedPolygon();
    const std::optional<Import> import = ImportPreview::run(QApplication::clipboard()->text().toUtf8(),
                                                            tr("Clipboard"), m_document.scene()->size, owner);
    if (import && import->scene.polygons.empty() && !import->scene.image.isNull())
        pastePicture(import->scene);
    if (!import || import->scene.polygons.empty())
        return;
    const int index = replaces ? m_document.selectedPolygon()->index
                               : static_cast<int>(m_document.scene()->polygons.size());
    m_document.edit([&](Scene& scene) {
        Scene pasted = import->scene;
        if (replaces) {
            replaceRings(scene, index, pasted);
            removePolygon(pasted, 0);
        } else if (pasted.polygons.size() == 1 && pasted.polygons.front().color == Polygon().color) {
            pasted.polygons.front().color = paletteHue(index);
        }
        appendPolygons(scene, pasted);
    });
    m_document.selectPolygon(index);
}

/// A grid or a maze takes the place of all that is on the canvas.
void EditMenu::pastePicture(const Scene& picture)
{
    m_document.edit([&picture](Scene& scene) {
        Scene pasted = picture;
        pasted.panes = scene.panes;
        pasted.convention = scene.convention;
        scene = std::move(pasted);
    });
    if (!session.workspace.hasSeedFill())
        session.workspace.setSpecs(suitablePanes(picture, {}));
}

void EditMenu::addVertex()
{
    const VertexIndex after = *m_document.selectedVertex();
    m_document.edit([after](Scene& scene) {
        const Ring& ring = scene.polygons[after.polygon].rings[after.ring];
        const Point sum = ring[after.vertex] + ring[(after.vertex + 1) % ring.size()];
        insertVertex(scene, after, {sum.x / 2, sum.y / 2});
    });
    m_document.selectVertex({after.polygon, after.ring, after.vertex + 1});
}

void EditMenu::deleteVertex()
{
    m_document.edit([index = *m_document.selectedVertex()](Scene& scene) { removeVertex(scene, index); });
}

void EditMenu::deletePolygon()
{
    const int index = m_document.selectedPolygon()->index;
    m_document.edit([index](Scene& scene) { removePolygon(scene, index); });
    m_document.selectPolygon(index - 1);
}

void EditMenu::changePriority(int by)
{
    const int index = m_document.selectedPolygon()->index;
    m_document.edit([=](Scene& scene) { swapWithNext(scene, std::min(index, index + by)); });
    m_document.selectPolygon(index + by);
}

void EditMenu::addRandomPolygon()
{
    FormDialog dialog(tr("Random polygon"), owner);
    QComboBox* const shape = dialog.add(tr("&Shape"), new QComboBox);
    shape->addItems({tr("Convex"), tr("Concave"), tr("Self-intersecting"), tr("With holes")});
    shape->setCurrentIndex(static_cast<int>(PolygonShape::Concave));
    const QSpinBox* const vertices = dialog.addNumber(tr("&Vertices, at most"), 4, 1000, 7);
    if (dialog.exec() != QDialog::Accepted)
        return;

    const int index = static_cast<int>(m_document.scene()->polygons.size());
    m_document.edit([&](Scene& scene) {
        Dice dice(QRandomGenerator::global()->generate());
        const Box box{1, 1, scene.size.width() - 2, scene.size.height() - 2};
        scene.polygons.push_back(
            {randomRings(static_cast<PolygonShape>(shape->currentIndex()), vertices->value(), box, dice),
             paletteHue(index)});
    });
    m_document.selectPolygon(index);
}

void EditMenu::chooseCanvasSize()
{
    FormDialog dialog(tr("Canvas size"), owner);
    const QSpinBox* const columns =
        dialog.addNumber(tr("&Width"), 1, limits::canvasSide, m_document.scene()->size.width());
    const QSpinBox* const rows =
        dialog.addNumber(tr("&Height"), 1, limits::canvasSide, m_document.scene()->size.height());
    if (dialog.exec() == QDialog::Accepted) {
        m_document.edit([&](Scene& scene) { scene.size = {columns->value(), rows->value()}; });
        session.camera.fit();
    }
}

} // namespace app
