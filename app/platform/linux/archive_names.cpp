#include "app/platform/archive_names.h"

#include <archive_entry.h>
#include <clocale>

namespace app::platform {

std::shared_ptr<void> keepNamesWhole()
{
    static auto* const utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return {uselocale(utf8), uselocale};
}

void prepareForNames(archive* /*reader*/) {}

QByteArray nameOf(archive_entry* entry)
{
    const char* const converted = archive_entry_pathname_utf8(entry);
    return converted ? converted : archive_entry_pathname(entry);
}

} // namespace app::platform
