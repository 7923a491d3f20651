#pragma once

#include "app/window/model/session.h"

#include <QWidget>

class QLabel;

namespace app {

class Legend;

/// Says where the lesson is and what has just happened, calls out a key moment, and explains the canvases'
/// marks. At the result of an example, it says what to look at.
class NarrationBar : public QWidget {
    Q_OBJECT

public:
    /// A strip has a fixed height, so that the canvases below it stay still. A block takes what it is given.
    enum class Shape : std::uint8_t { Strip, Block };

    /// `scale` is the sentence's size, in multiples of the usual type.
    NarrationBar(Session& session, Shape shape, double scale);

private:
    void refresh();
    void showLegend();
    QString sentence() const;

    Session& m_session;
    QLabel* m_place;
    QLabel* m_sentence;
    QLabel* m_callout;
    QLabel* m_differing;
    Legend* m_legend;
};

} // namespace app
