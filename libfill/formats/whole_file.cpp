#include "libfill/formats/whole_file.h"

#include "libfill/error.h"

#include <QCoreApplication>
#include <QDir>
#include <QSaveFile>

namespace fill {

namespace {

struct WholeFile {
    Q_DECLARE_TR_FUNCTIONS(WholeFile)
};

} // namespace

void writeWholeFile(const QString& path, const QByteArray& bytes)
{
    const QFileInfo target(path);
    if (!target.dir().exists())
        throw Error(WholeFile::tr("It cannot be written, because its folder does not exist.")).inFile(path);

    // A device or a pipe, such as /dev/stdout, must not be replaced.
    QSaveFile atomic(path);
    QFile direct(path);
    const bool isSpecial = target.exists() && !target.isFile() && !target.isDir();
    QFileDevice& file = isSpecial ? static_cast<QFileDevice&>(direct) : atomic;

    // Qt 6.4's commit() does not notice a failure of its own last flush.
    if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush()
        && (isSpecial || atomic.commit())) {
        return;
    }
    const QString sentence = target.isFile()
                                 ? WholeFile::tr("It cannot be written: %1. The old file is unchanged.")
                                 : WholeFile::tr("It cannot be written: %1.");
    throw Error(sentence.arg(file.errorString())).inFile(path);
}

} // namespace fill
