#include "app/figure/halo_text.h"

#include "app/figure/canvas_drawing.h"

#include <QCache>
#include <QFontMetricsF>
#include <QMutex>

namespace app {

namespace {

/// How far it reaches out from the letters.
constexpr double haloWidth = 1.5;

QImage blankImage(QSize size)
{
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    return image;
}

/// The halo is made of shifted copies of the letters, which is much quicker than to outline them.
QImage withHaloRound(const QImage& letters, double reach, const QColor& color)
{
    QImage image = blankImage(letters.size());
    QPainter painter(&image);
    const int farthest = static_cast<int>(reach);
    for (int dy = -farthest; dy <= farthest; ++dy) {
        for (int dx = -farthest; dx <= farthest; ++dx) {
            if (std::hypot(dx, dy) <= reach)
                painter.drawImage(dx, dy, letters);
        }
    }
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(image.rect(), color);
    painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
    painter.drawImage(0, 0, letters);
    return image;
}

} // namespace

HaloText::HaloText(const QString& text, const QFont& font, const Look& look, const QPainter& painter)
    : m_text(text), m_font(font), m_ink(look.ink), m_isVector(look.isVector)
{
    if (m_isVector) {
        m_drawn.bounds = QFontMetricsF(font).tightBoundingRect(text);
        return;
    }
    // Shared, because MinGW crashes on a thread's own object that has a destructor.
    static QCache<QString, Drawn> known(1000);
    static QMutex mutex;
    const QMutexLocker lock(&mutex);
    const double scale = deviceScale(painter);
    const QString key = QStringList{text, font.key(), m_ink.name(), QString::number(scale)}.join('\n');
    if (!known.contains(key))
        known.insert(key, new Drawn(render(scale)));
    m_drawn = *known[key];
}

HaloText::Drawn HaloText::render(double scale) const
{
    const QRectF bounds = QFontMetricsF(m_font).tightBoundingRect(m_text);
    const QSizeF room = bounds.size().grownBy(QMarginsF() + 2 * haloWidth);
    QImage image = blankImage((room * scale).toSize().expandedTo({1, 1}));
    QPainter painter(&image);
    painter.translate(QRectF(image.rect()).center());
    painter.scale(scale, scale);
    painter.setFont(m_font);
    painter.setPen(m_ink);
    painter.drawText(-bounds.center(), m_text);
    painter.end();
    return {bounds, withHaloRound(image, haloWidth * scale, colors::haloOf(m_ink)),
            QSizeF(image.size()) / scale};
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
