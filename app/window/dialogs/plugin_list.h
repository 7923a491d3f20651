#pragma once

#include "app/runner/catalog.h"

#include <QDialog>

namespace app {

/// The plugins that loaded, those that did not with their reasons, and where they are looked for.
class PluginList : public QDialog {
    Q_OBJECT

public:
    PluginList(const Catalog& catalog, QWidget* parent);
};

} // namespace app
