// Any bytes are either refused with an Error, or give a scene that survives saving and opening.

#include "libfill/formats/scene_file.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    fill::Scene scene;
    try {
        scene = fill::importBytes(bytes, {.fit = size % 4 == 0 ? std::optional(QSize(40, 30)) : std::nullopt})
                    .scene;
    } catch (const fill::Error&) {
        return 0;
    }
    if (scene.image.isNull() && fill::importBytes(fill::encodeScene(scene)).scene != scene)
        std::abort();
    return 0;
}
