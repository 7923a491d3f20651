#pragma once

#include "libfill/canvas/painting.h"
#include "libfill/scene/scene.h"

namespace fill {

/// What is on the canvas before a run: the background, the image, the drawing and, for a seed fill, the
/// outlines.
class StartPicture {
public:
    StartPicture(const Scene& scene, Kind kind);

    /// The background with the image over it.
    Color backdropAt(Point pixel) const;
    bool hasImage() const { return !m_image.isNull(); }
    /// The drawing and the outlines, which cover the backdrop.
    const Painting& ink() const { return m_ink; }

    Color colorAt(Point pixel) const { return m_ink.colorAt(pixel).value_or(backdropAt(pixel)); }

    /// Lays the picture on a canvas of the scene's size, with nothing painted or counted yet.
    void copyTo(const CanvasMemory& memory) const;

private:
    Color m_background;
    QImage m_image;
    Painting m_ink;
};

} // namespace fill
