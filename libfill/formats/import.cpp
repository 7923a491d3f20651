#include "libfill/formats/import.h"

#include "libfill/formats/geometry/readers.h"
#include "libfill/formats/json_text.h"
#include "libfill/formats/lists/typed_list.h"
#include "libfill/formats/picture.h"
#include "libfill/formats/scene_file.h"
#include "libfill/formats/text_decoding.h"
#include "libfill/formats/whole_file.h"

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

} // namespace fill
