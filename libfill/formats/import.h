#pragma once

#include "libfill/scene/scene.h"

namespace fill {

struct ImportOptions {
    /// Replaces the canvas's size.
    std::optional<QSize> size;
    /// Replaces it too, and scales the shapes to it.
    std::optional<QSize> fit;
    std::optional<Point> seed;
};

struct Import {
    Scene scene;
    /// Every guess that was made, as whole sentences.
    QStringList notes;
    /// Only such a file may be saved over.
    bool isSceneFile = false;
};

/// The one reader: content decides the format. Throws Error with the cause, and the line or field.
Import importBytes(const QByteArray& bytes, const ImportOptions& options = {});

/// The same, with the file's name in errors.
Import importFile(const QString& path, const ImportOptions& options = {});

} // namespace fill
