#pragma once

#include "app/lesson/key_moments.h"

#include <QSlider>

namespace app {

/// The steps of a lesson, with a mark over each key moment.
class MomentSlider : public QSlider {
public:
    MomentSlider();

    void setMarks(std::vector<KeyMoment> marks, const fill::Notation& notation);

    QSize sizeHint() const override { return {200, qRound(fontMetrics().height() * 1.75)}; }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QRectF track() const;
    double xOf(int position) const;
    /// The marks that a pointer there is on.
    std::vector<KeyMoment> marksAt(QPointF point) const;

    std::vector<KeyMoment> m_marks;
    fill::Notation m_notation;
};

} // namespace app
