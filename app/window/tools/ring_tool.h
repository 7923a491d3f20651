#pragma once

#include "app/window/model/session.h"
#include "libfill/geometry/validity.h"

namespace app {

/// Places vertices one by one, and adds them to the scene when the ring is closed.
class RingTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(RingTool)

public:
    enum class Makes : std::uint8_t { Polygon, Hole };

    RingTool(Session& toolSession, Makes makes) : Tool(toolSession), m_makes(makes) {}

    void press(const Pointing& at) override;
    bool key(int key) override;
    void reset() override { m_ring.clear(); }
    fill::Ring unfinished() const override { return m_ring; }
    /// Closes the ring if it can, as that can be undone and losing it cannot.
    void leave() override;
    void paint(QPainter& painter, const Viewport& viewport) const override;
    QString hint() const override;

    static QString describe(fill::Validity validity);

private:
    void close();

    Makes m_makes;
    fill::Ring m_ring;
};

} // namespace app
