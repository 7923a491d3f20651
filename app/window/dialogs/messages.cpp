#include "app/window/dialogs/messages.h"

#include "libfill/error.h"
#include "libfill/work.h"

#include <QApplication>

namespace app {

PlainMessage::PlainMessage(Icon kind, const QString& text, const QString& details, StandardButtons choices,
                           QWidget* parent)
    : QMessageBox(kind, "Fillscope", details.isEmpty() ? text : text + "\n\n" + details, choices, parent)
{
    setTextFormat(Qt::PlainText);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
}

bool attempt(QWidget* parent, const QString& summary, const std::function<void()>& function)
{
    try {
        QApplication::setOverrideCursor(Qt::WaitCursor);
        const auto restoreCursor = qScopeGuard([] { QApplication::restoreOverrideCursor(); });
        function();
        return true;
    } catch (const fill::Cancelled&) {
        return false;
    } catch (const fill::Error& error) {
        PlainMessage(QMessageBox::Warning, summary, error.message(), QMessageBox::Ok, parent).exec();
        return false;
    }
}

} // namespace app
