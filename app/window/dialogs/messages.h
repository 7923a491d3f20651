#pragma once

#include <QMessageBox>

#include <functional>

namespace app {

/// Never takes its text for HTML, as it may come from a file or a plugin.
class PlainMessage : public QMessageBox {
public:
    PlainMessage(Icon kind, const QString& text, const QString& details, StandardButtons choices,
                 QWidget* parent);
};

/// Calls the function, and shows an Error that it throws under `summary`. Returns whether it succeeded.
bool attempt(QWidget* parent, const QString& summary, const std::function<void()>& function);

} // namespace app
