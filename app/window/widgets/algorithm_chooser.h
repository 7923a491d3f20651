#pragma once

#include "app/runner/catalog.h"

#include <QComboBox>

namespace app {

/// Lists the catalog's algorithms by name, with their ids as data.
class AlgorithmChooser : public QComboBox {
    Q_OBJECT

public:
    AlgorithmChooser();

    /// An id that the catalog lacks is listed as it is.
    void setChoices(const Catalog& catalog, const QString& currentId);
    QString currentId() const { return currentData().toString(); }

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace app
