#pragma once

#include "libfill/scene/editing.h"

#include <QUndoStack>

#include <functional>

namespace app {

struct Example;

/// The open scene, its history and its selection.
class Document : public QObject {
    Q_OBJECT

public:
    /// Where the scene came from.
    struct Origin {
        QString path;
        /// Only then may Save write to `path`.
        bool isSceneFile = false;
        const Example* example = nullptr;
    };

    /// Edits with the same gesture, such as the moves of one drag, are undone together.
    enum class Gesture : int { None };

    const fill::ScenePtr& scene() const { return m_scene; }
    const Origin& origin() const { return m_origin; }
    QString title() const;
    QUndoStack& history() { return m_history; }
    bool isModified() const { return !m_history.isClean() || m_arePanesModified; }
    /// A lecturer who has only tried other algorithms on an example goes on to the next without being asked.
    bool hasWorkToLose() const { return m_origin.example ? !m_history.isClean() : isModified(); }
    /// The panes are saved with the scene, but are no part of its history.
    void setPanesModified(bool modified);

    /// Starts afresh, with no history.
    void open(fill::Scene scene, const Origin& origin);
    void markSavedAs(const QString& path);

    Gesture newGesture() { return static_cast<Gesture>(++m_gestures); }
    void edit(const std::function<void(fill::Scene&)>& change, Gesture gesture = Gesture::None);

    /// Some polygon is selected whenever there is one.
    const fill::Polygon* selectedPolygon() const;
    std::optional<fill::VertexIndex> selectedVertex() const { return m_vertex; }
    void selectPolygon(int index);
    void selectVertex(fill::VertexIndex index);

signals:
    void opened();
    void saved();
    void changed();
    void selectionChanged();
    void savedStateChanged();

private:
    friend class ChangeScene;
    void setScene(fill::ScenePtr scene);

    fill::ScenePtr m_scene = fill::share({});
    Origin m_origin;
    QUndoStack m_history;
    bool m_arePanesModified = false;
    int m_gestures = 0;
    int m_polygon = 0;
    std::optional<fill::VertexIndex> m_vertex;
};

} // namespace app
