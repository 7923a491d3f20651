#pragma once

#include "app/figure/viewport.h"

#include <QCoreApplication>

class QPainter;

namespace app {

struct Session;

/// Where the user points, by mouse or by keyboard.
struct Pointing {
    fill::Point pixel;
    QPointF exact;
    /// How near a vertex or an edge must be to be meant, in pixels of the canvas.
    double reach = 0.5;
};

/// What clicking and dragging on a canvas does.
class Tool {
public:
    explicit Tool(Session& toolSession) : session(toolSession) {}
    virtual ~Tool() = default;

    virtual void press(const Pointing& at) = 0;
    /// Returns false if the tool has no use for this drag, which then pans.
    virtual bool drag(const Pointing& /*at*/) { return true; }
    virtual void release(const Pointing& /*at*/) {}
    virtual void doubleClick(const Pointing& at) { press(at); }
    /// Returns whether the key was used.
    virtual bool key(int /*key*/) { return false; }
    /// Drops whatever is half done.
    virtual void reset() {}
    /// The vertices placed so far, which a kill must not lose.
    virtual fill::Ring unfinished() const { return {}; }
    /// Another tool is about to be chosen.
    virtual void leave() { reset(); }

    virtual void paint(QPainter& /*painter*/, const Viewport& /*viewport*/) const {}
    /// What to do next.
    virtual QString hint() const = 0;

protected:
    Session& session;
};

} // namespace app
