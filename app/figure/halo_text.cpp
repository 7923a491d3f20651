#include "app/figure/halo_text.h"

#include "app/figure/canvas_drawing.h"

#include <QCache>
#include <QMutex>
#include <QPainterPath>

namespace app {

namespace {

constexpr double haloWidth = 3;

} // namespace

HaloText::HaloText(const QString& text, const QFont& font, const Look& look, const QPainter& painter)
    : m_text(text), m_font(font), m_ink(look.ink), m_isVector(look.isVector)
{
    // Shared, because MinGW crashes on a thread's own object that has a destructor.
    static QCache<QString, Drawn> known(1000);
    static QMutex mutex;
    const QMutexLocker lock(&mutex);
    const double scale =
        look.isVector ? 1 : painter.device()->devicePixelRatio() * std::abs(painter.worldTransform().m11());
    const QString key = QStringList{text, font.key(), m_ink.name(), QString::number(scale)}.join('\n');
    if (!known.contains(key))
        known.insert(key, new Drawn(render(scale)));
    m_drawn = *known[key];
}

HaloText::Drawn HaloText::render(double scale) const
{
    QPainterPath letters;
    letters.addText(0, 0, m_font, m_text);
    const QRectF bounds = letters.boundingRect();
    const QSizeF room = bounds.size() + QSizeF(2 * haloWidth, 2 * haloWidth);
    QImage image((room * scale).toSize().expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(image.rect()).center());
    painter.scale(scale, scale);
    painter.translate(-bounds.center());
    painter.strokePath(letters, roundPen(colors::haloOf(m_ink), haloWidth));
    painter.fillPath(letters, m_ink);
    painter.end();
    return {bounds, image, QSizeF(image.size()) / scale};
}

void HaloText::draw(QPainter& painter, QPointF centre) const
{
    if (!m_isVector) {
        QRectF place({}, m_drawn.imageSize);
        place.moveCenter(centre);
        return painter.drawImage(place, m_drawn.image);
    }
    // On a page it stays text, which can be searched for and edited.
    const QPointF baseline = centre - m_drawn.bounds.center();
    painter.fillRect(m_drawn.bounds.translated(baseline).adjusted(-1, -1, 1, 1), colors::halo);
    painter.setFont(m_font);
    painter.setPen(m_ink);
    painter.drawText(baseline, m_text);
}

} // namespace app
