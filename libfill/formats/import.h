#pragma once

#include "libfill/error.h"
#include "libfill/scene/scene.h"

namespace fill {

struct ImportOptions {
    /// Replaces the canvas's size.
    std::optional<QSize> size;
    /// Replaces it too, and scales the shapes to it.
    std::optional<QSize> fit;
    std::optional<Point> seed;
    /// Which to take where the input can be read in several ways.
    QString reading;
};

struct TextRange {
    qsizetype start = 0;
    qsizetype length = 0;
};

/// Typed text, with what became of its numbers. Empty for other input, and for text too long to look through.
struct MarkedText {
    QString text;
    std::vector<TextRange> taken;
    std::vector<TextRange> leftOut;
};

struct Import {
    Scene scene;
    /// Every guess that was made, as whole sentences.
    QStringList notes;
    /// Only such a file may be saved over.
    bool isSceneFile = false;
    /// Its shapes are tiny, wholly off the canvas, or on a page that is too large for one.
    bool needsFitting = false;
    MarkedText source;
};

/// Several readings fit equally well. ImportOptions::reading chooses one.
class Ambiguity : public Error {
public:
    struct Choice {
        QString id;
        QString description;
    };

    Ambiguity(const QString& message, std::vector<Choice> all) : Error(message), choices(std::move(all)) {}

    std::vector<Choice> choices;
};

/// The one reader: content decides the format. Throws Error with the cause, and the line or field.
Import importBytes(const QByteArray& bytes, const ImportOptions& options = {});

/// The same, with the file's name in errors.
Import importFile(const QString& path, const ImportOptions& options = {});

} // namespace fill
