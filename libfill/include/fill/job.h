#pragma once

#include "fill/geometry.h"

#include <QMap>
#include <QString>

namespace fill {

/// What a run is asked to fill. A polygon fill reads `polygons`; a seed fill reads the seed and the colours.
struct Job {
    /// In painting order: a later polygon covers an earlier one. Empty for a seed fill.
    std::vector<Polygon> polygons;

    /// May lie off the canvas.
    Point seed;
    Color fillColor;
    Color boundaryColor;
    Color backgroundColor;

    /// A valid value for every option that the plugin declares.
    QMap<QString, QString> options;

    /// Both throw std::invalid_argument if the plugin declares no such option.
    QString option(const QString& id) const;
    int numberOption(const QString& id) const;
};

} // namespace fill
