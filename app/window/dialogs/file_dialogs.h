#pragma once

#include <QStringList>

class QWidget;

// Each starts in the last folder used, and gives an empty path if it is cancelled. A filter is like
// "PDF (*.pdf)".
namespace app {

QString askForFileToOpen(QWidget* parent, const QString& title, const QStringList& filters);
QString askForFileToWrite(QWidget* parent, const QString& title, const QString& baseName,
                          const QStringList& filters);
QString askForFolder(QWidget* parent, const QString& title);

} // namespace app
