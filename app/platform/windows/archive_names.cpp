// Here libarchive keeps names whole only as wide text, which does not show whether the archive named an
// encoding. So a name that has none is read as ISO 8859-5, which has no Latin letter with an accent and gives
// each byte back.

#include "app/platform/archive_names.h"

#include <QRegularExpression>

#include <archive.h>
#include <archive_entry.h>
#include <qt_windows.h>

namespace app::platform {

std::shared_ptr<void> keepNamesWhole()
{
    return {};
}

void prepareForNames(archive* reader)
{
    archive_read_set_options(reader, "zip:hdrcharset=CP28595,tar:hdrcharset=CP28595");
}

QByteArray nameOf(archive_entry* entry)
{
    constexpr UINT cyrillic = 28595;
    const wchar_t* const wide = archive_entry_pathname_w(entry);
    const QString name = wide ? QString::fromWCharArray(wide) : QString();
    QByteArray bytes(name.size(), Qt::Uninitialized);
    BOOL hasOtherLetters = FALSE;
    const int length = static_cast<int>(name.size());
    WideCharToMultiByte(cyrillic, WC_NO_BEST_FIT_CHARS, wide, length, bytes.data(), length, nullptr,
                        &hasOtherLetters);
    static const QRegularExpression cyrillicWord(R"(\p{Cyrillic}{3})");
    const bool hadAnEncoding = hasOtherLetters || (!bytes.isValidUtf8() && name.contains(cyrillicWord));
    return hadAnEncoding ? name.toUtf8() : bytes;
}

} // namespace app::platform
