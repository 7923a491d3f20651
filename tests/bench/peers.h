#pragma once

#include "libfill/canvas/canvas_memory.h"
#include "libfill/scene/scene.h"

#include <functional>

namespace bench {

/// What a user could pick in place of our plugins. One library may have several calls that fit a scene.
struct Peer {
    QString name;
    QString call;
    std::function<void()> paint;
};

/// They paint on this canvas, with no antialiasing, and keep their allocations between runs.
std::vector<Peer> polygonPeers(const fill::Scene& scene, const fill::CanvasMemory& canvas, bool isConvex);
std::vector<Peer> floodPeers(const fill::Scene& scene, const fill::CanvasMemory& canvas);

} // namespace bench
