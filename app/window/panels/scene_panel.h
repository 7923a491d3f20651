#pragma once

#include "app/window/model/session.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QListView;

namespace app {

class ColorButton;
class PolygonModel;

/// The polygons, and the selected one's colour, rule, vertices and validity.
class ScenePanel : public QWidget {
    Q_OBJECT

public:
    /// The actions act on the selected polygon.
    ScenePanel(Document& document, const QList<QAction*>& polygonActions);

    QSize sizeHint() const override { return {11 * fontMetrics().height(), 400}; }

private:
    void refresh();
    void editSelected(const std::function<void(fill::Polygon&)>& change);

    Document& m_document;
    PolygonModel* m_model;
    QListView* m_list;
    ColorButton* m_color;
    QComboBox* m_rule;
    QLabel* m_validity;
};

} // namespace app
