#include "libfill/formats/whole_file.h"

#include "libfill/error.h"
#include "libfill/limits.h"
#include "libfill/work.h"

#include <QCoreApplication>
#include <QDir>
#include <QSaveFile>

namespace fill {

namespace {

struct WholeFile {
    Q_DECLARE_TR_FUNCTIONS(WholeFile)
};

} // namespace

QByteArray readWholeFile(const QString& path)
{
    const auto refusal = [&path](const QString& sentence) { return Error(sentence).inFile(path); };
    if (QFileInfo(path).isDir())
        throw refusal(WholeFile::tr("It is a folder, not a file."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw refusal(file.exists() ? WholeFile::tr("It cannot be read: %1.").arg(file.errorString())
                                    : WholeFile::tr("There is no such file."));

    // In pieces, because a pipe or a device does not tell its size.
    QByteArray bytes;
    bytes.reserve(file.size() <= limits::fileBytes ? file.size() : 0);
    constexpr qint64 piece = 1 << 20;
    while (file.size() <= limits::fileBytes && bytes.size() <= limits::fileBytes) {
        const QByteArray more = file.read(piece);
        if (file.error() != QFile::NoError)
            throw refusal(WholeFile::tr("It cannot be read: %1.").arg(file.errorString()));
        if (more.isEmpty())
            return bytes;
        bytes += more;
    }
    throw refusal(WholeFile::tr("It is larger than the limit of %1 MB.").arg(limits::fileMegabytes));
}

void writeWholeFile(const QString& path, const QByteArray& bytes)
{
    Work::checkpoint();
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
