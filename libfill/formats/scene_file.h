#pragma once

#include "libfill/formats/draft.h"

class QJsonObject;
class QJsonValue;

namespace fill {

inline constexpr char sceneFormatName[] = "fillscope-scene";
inline constexpr int sceneFormatVersion = 1;

bool isSceneJson(const QJsonValue& json);

/// Throws Error, naming the field.
Draft readSceneJson(const QJsonObject& json);

QByteArray encodeScene(const Scene& scene);

/// Writes all of the file or none of it, and never over a scene of a newer version. Throws Error.
void saveScene(const Scene& scene, const QString& path);

} // namespace fill
