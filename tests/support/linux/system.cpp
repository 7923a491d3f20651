#include "tests/support/support.h"

#include <csignal>

namespace test {

QList<qint64> childrenOf(qint64 process)
{
    const QDir threads(QString("/proc/%1/task").arg(process));
    QList<qint64> children;
    for (const QString& thread : threads.entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        const QString ids = contentsOf(threads.filePath(thread + "/children"));
        for (const QString& id : ids.split(' ', Qt::SkipEmptyParts))
            children << id.toLongLong();
    }
    return children;
}

bool isRunning(qint64 process)
{
    const QByteArray stat = contentsOf(QString("/proc/%1/stat").arg(process));
    return !stat.isEmpty() && !stat.contains(") Z ");
}

void kill(qint64 process)
{
    ::kill(static_cast<pid_t>(process), SIGKILL);
}

void writeCommand(const QString& scratchName, const QByteArray& line, int status)
{
    const QByteArray script = "#!/bin/sh\necho '" + line + "'\nexit " + QByteArray::number(status) + '\n';
    QFile::setPermissions(scratchFile(scratchName, script), QFile::ReadOwner | QFile::ExeOwner);
}

QString libfillPath()
{
    return QCoreApplication::applicationDirPath() + "/../lib/libfill.so.1";
}

QStringList exportsOf(const QString& library)
{
    return execute("nm", {"-D", "--defined-only", "--just-symbols", library})
        .out.split('\n', Qt::SkipEmptyParts);
}

} // namespace test
