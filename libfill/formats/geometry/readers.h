#pragma once

#include "libfill/formats/draft.h"

class QJsonValue;

// The formats in which other programs save shapes. Each reader throws Error.

namespace fill {

/// GeoJSON, or nested lists of points.
Draft readJsonGeometry(const QJsonValue& json);

bool isWkt(const QString& text);
Draft readWkt(const QString& text);

bool isObj(const QString& text);
Draft readObj(const QString& text);

Draft readSvg(const QString& text);

} // namespace fill
