#pragma once

#include "fill/convention.h"
#include "fill/job.h"
#include "libfill/scene/names.h"

#include <QImage>
#include <QStringList>

#include <memory>
#include <optional>

namespace fill {

enum class YAxis { Up, Down };

struct Span {
    int y = 0;
    int first = 0;
    int last = 0;

    friend bool operator==(Span, Span) = default;
};

/// Pixels of one colour that the user drew.
struct Stroke {
    Color color;
    std::vector<Span> spans;

    friend bool operator==(const Stroke&, const Stroke&) = default;
};

/// All that a scene file holds. After adding or removing polygons or vertices, call renumber().
struct Scene {
    QSize size{16, 16};
    YAxis yAxis = YAxis::Up;
    std::vector<Polygon> polygons;
    std::optional<Point> seed;
    Color fill = Color::fromRgb(0x2a, 0x7a, 0xb9);
    Color boundary = Color::fromRgb(0, 0, 0);
    Color background = Color::fromRgb(255, 255, 255);
    /// Null, or Format_ARGB32. Its pixel (x, y) lies on the canvas's pixel (x, y).
    QImage image;
    std::vector<Stroke> drawing;
    /// The algorithm of each pane, as "id" or "id:option=value,…".
    QStringList panes;
    /// The course's rule, which new panes follow. Each of `panes` still says all of its own.
    std::optional<Convention> convention;
    /// They go by the vertices' numbers, so add, remove and reorder through editing.h.
    Names names;

    Box bounds() const { return {0, 0, size.width() - 1, size.height() - 1}; }
    int vertexCount() const;
    /// The part of the canvas that the polygons reach.
    Box polygonBounds() const;
    /// Gives each polygon its index and the number of its first vertex.
    void renumber();

    /// The seed if there is one, else a pixel well inside the first polygon, else the canvas's centre.
    Point effectiveSeed() const;

    Job job(Kind kind, const QMap<QString, QString>& options) const;

    friend bool operator==(const Scene&, const Scene&) = default;
};

/// Scenes are shared between threads, so an edit makes a new one.
using ScenePtr = std::shared_ptr<const Scene>;

ScenePtr share(Scene scene);

} // namespace fill
