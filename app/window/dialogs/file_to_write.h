#pragma once

#include <QStringList>

class QWidget;

namespace app {

/// Asks for a file to write, starting in the last folder used. Each filter is like "PDF (*.pdf)".
QString askForFileToWrite(QWidget* parent, const QString& title, const QString& baseName,
                          const QStringList& filters);

} // namespace app
