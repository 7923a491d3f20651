#include "libfill/formats/import.h"

#include "libfill/formats/geometry/readers.h"
#include "libfill/formats/json_text.h"
#include "libfill/formats/lists/typed_list.h"
#include "libfill/formats/picture.h"
#include "libfill/formats/scene_file.h"
#include "libfill/formats/text_decoding.h"
#include "libfill/limits.h"

#include <QFile>
#include <QFileInfo>
#include <QJsonObject>

namespace fill {

namespace {

class Importer {
    Q_DECLARE_TR_FUNCTIONS(Importer)

public:
    static Draft read(const QByteArray& bytes)
    {
        if (isPicture(bytes))
            return readPicture(bytes);

        const QString text = decodeText(bytes);
        const QStringView content = QStringView(text).trimmed();
        if (content.isEmpty())
            throw Error(tr("It is empty."));
        if (content.startsWith('<') && content.contains(u"<svg"))
            return readSvg(text);
        if (content.startsWith('[') || content.startsWith('{')) {
            // With no string in it, broken JSON may be a fine list in C or Python.
            const bool hasStrings = content.contains('"');
            const QJsonValue json =
                parseJson(text.toUtf8(), hasStrings ? OnBadJson::Throw : OnBadJson::GiveUndefined);
            if (isSceneJson(json))
                return readSceneJson(json.toObject());
            if (!json.isUndefined() && !json[0].isDouble())
                return readJsonGeometry(json);
        }
        if (isWkt(text))
            return readWkt(text);
        return isObj(text) ? readObj(text) : readTypedList(text);
    }

    static QByteArray contents(const QString& path)
    {
        if (QFileInfo(path).isDir())
            throw Error(tr("It is a folder, not a file."));
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly))
            throw Error(file.exists() ? tr("It cannot be read: %1.").arg(file.errorString())
                                      : tr("There is no such file."));

        // In pieces, because a pipe or a device does not tell its size.
        QByteArray bytes;
        constexpr qint64 piece = 1 << 20;
        while (file.size() <= limits::fileBytes && bytes.size() <= limits::fileBytes) {
            const QByteArray more = file.read(piece);
            if (file.error() != QFile::NoError)
                throw Error(tr("It cannot be read: %1.").arg(file.errorString()));
            if (more.isEmpty())
                return bytes;
            bytes += more;
        }
        throw Error(tr("It is larger than the limit of %1 MB.").arg(limits::fileMegabytes));
    }
};

} // namespace

Import importBytes(const QByteArray& bytes, const ImportOptions& options)
{
    return Importer::read(bytes).finish(options);
}

Import importFile(const QString& path, const ImportOptions& options)
{
    const QByteArray bytes = readWholeFile(path);
    try {
        return importBytes(bytes, options);
    } catch (const Error& error) {
        throw error.inFile(path);
    }
}

QByteArray readWholeFile(const QString& path)
{
    try {
        return Importer::contents(path);
    } catch (const Error& error) {
        throw error.inFile(path);
    }
}

} // namespace fill
