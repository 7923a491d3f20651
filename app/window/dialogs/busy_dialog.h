#pragma once

#include <QDialog>

#include <functional>

namespace app {

/// Keeps the window painting, but out of reach, during work that the user has to wait for.
class BusyDialog : public QDialog {
    Q_OBJECT

public:
    /// Does the work in another thread, and throws what it throws, which may be Cancelled. If it takes long
    /// enough to notice, the dialog says `activity` meanwhile. Panes go on running, so the work must not look
    /// at the session.
    static void run(QWidget* parent, const QString& activity, const std::function<void()>& work);

    /// Cancels the work. The dialog closes once that has ended.
    void reject() override;

private:
    BusyDialog(const QString& activity, QThread& worker, QWidget* parent);

    QThread& m_worker;
};

} // namespace app
