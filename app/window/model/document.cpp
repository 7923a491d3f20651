#include "app/window/model/document.h"

#include "app/examples/examples.h"

#include <QFileInfo>

namespace app {

using namespace fill;

/// Scenes are immutable, so every edit is undone in the same way: by going back to the one before.
class ChangeScene : public QUndoCommand {
public:
    ChangeScene(Document& document, ScenePtr after, Document::Gesture gesture)
        : m_document(document), m_before(document.scene()), m_after(std::move(after)), m_gesture(gesture)
    {}

    void undo() override { m_document.setScene(m_before); }
    void redo() override { m_document.setScene(m_after); }
    int id() const override
    {
        return m_gesture == Document::Gesture::None ? -1 : static_cast<int>(m_gesture);
    }

    bool mergeWith(const QUndoCommand* later) override
    {
        m_after = static_cast<const ChangeScene*>(later)->m_after;
        setObsolete(*m_after == *m_before);
        return true;
    }

private:
    Document& m_document;
    ScenePtr m_before;
    ScenePtr m_after;
    Document::Gesture m_gesture;
};

QString Document::title() const
{
    if (m_origin.example)
        return m_origin.example->title.translated();
    return m_origin.path.isEmpty() ? tr("Untitled") : QFileInfo(m_origin.path).fileName();
}

void Document::open(Scene scene, const Origin& origin)
{
    m_origin = origin;
    m_history.clear();
    m_polygon = 0;
    m_vertex.reset();
    m_scene = share(std::move(scene));
    emit opened();
    emit changed();
    emit selectionChanged();
    emit savedStateChanged();
}

void Document::markSavedAs(const QString& path)
{
    m_origin = {path, true};
    m_history.setClean();
    emit saved();
    emit savedStateChanged();
}

void Document::setPanesModified(bool modified)
{
    if (modified != m_arePanesModified) {
        m_arePanesModified = modified;
        emit savedStateChanged();
    }
}

void Document::edit(const std::function<void(Scene&)>& change, Gesture gesture)
{
    Scene scene = *m_scene;
    change(scene);
    if (scene != *m_scene)
        m_history.push(new ChangeScene(*this, share(std::move(scene)), gesture));
}

const Polygon* Document::selectedPolygon() const
{
    const std::vector<Polygon>& polygons = m_scene->polygons;
    return polygons.empty() ? nullptr : &polygons[std::min<std::size_t>(m_polygon, polygons.size() - 1)];
}

void Document::selectPolygon(int index)
{
    m_polygon = std::max(index, 0);
    m_vertex.reset();
    emit selectionChanged();
}

void Document::selectVertex(VertexIndex index)
{
    if (m_vertex == index || !index.existsIn(*m_scene))
        return;
    m_polygon = index.polygon;
    m_vertex = index;
    emit selectionChanged();
}

void Document::setScene(ScenePtr scene)
{
    m_scene = std::move(scene);
    if (m_vertex && !m_vertex->existsIn(*m_scene))
        m_vertex.reset();
    emit changed();
}

} // namespace app
