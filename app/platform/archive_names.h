#pragma once

#include <QByteArray>

#include <memory>

struct archive;
struct archive_entry;

/// libarchive converts names through the system's locale or code page, which may lack their letters.
namespace app::platform {

/// While the result lives, wide names lose nothing in the archives of this thread.
[[nodiscard]] std::shared_ptr<void> keepNamesWhole();
/// Call before opening it.
void prepareForNames(archive* reader);

/// In UTF-8 if the archive says which encoding it has, and otherwise the bytes that it stores.
QByteArray nameOf(archive_entry* entry);

} // namespace app::platform
