#pragma once

#include <QString>

#include <memory>

namespace app::platform {

/// What a worker should load in place of a library that its author may build again: a copy, where loading
/// locks the file. It lasts as long as the result.
std::shared_ptr<const QString> unlockedLibrary(const QString& path);

/// Lets the next library to be loaded find the others that it needs in this folder.
void findLibrariesIn(const QString& folder);

/// Why a library cannot work in this program, where the system's own message would not say.
struct Misfit {
    enum class Kind : std::uint8_t {
        None,
        OtherCompiler,
        MissingLibrary,
        /// It needs a function that our version of a library lacks.
        OtherLibrary,
    };

    Kind kind = Kind::None;
    /// Of the compiler, or of the library.
    QString name;

    /// It runs none of the library's code.
    static Misfit of(const QString& path);
};

} // namespace app::platform
