// Here libarchive keeps names whole only as wide text, which does not show whether the archive named an
// encoding. Code page 42 tells them apart: it turns each byte of a name that has none into a private
// character.

#include "app/platform/archive_names.h"

#include <QString>

#include <archive.h>
#include <archive_entry.h>

namespace app::platform {

std::shared_ptr<void> keepNamesWhole()
{
    return {};
}

void prepareForNames(archive* reader)
{
    archive_read_set_options(reader, "zip:hdrcharset=CP42,tar:hdrcharset=CP42");
}

QByteArray nameOf(archive_entry* entry)
{
    constexpr uchar privateRow = 0xf0;
    const wchar_t* const wide = archive_entry_pathname_w(entry);
    const QString name = wide ? QString::fromWCharArray(wide) : QString();
    if (!std::ranges::all_of(name, [](QChar character) { return character.row() == privateRow; }))
        return name.toUtf8();
    QByteArray bytes;
    for (const QChar character : name)
        bytes += static_cast<char>(character.cell());
    return bytes;
}

} // namespace app::platform
