#pragma once

#include "app/window/model/document.h"

#include <QTableView>

namespace app {

class VertexModel;

/// The vertices of the selected polygon, to type in. Typing in the last row adds one.
class VertexTable : public QTableView {
    Q_OBJECT

public:
    explicit VertexTable(Document& document);

protected:
    void changeEvent(QEvent* event) override;

private:
    /// Keeps room for every coordinate: a number with digits left out is of no use.
    void fitWidth();
    void showSelection();

    Document& m_document;
    VertexModel* m_model;
};

} // namespace app
