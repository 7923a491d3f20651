#pragma once

#include "app/figure/figure.h"

#include <QCoreApplication>
#include <QImage>

namespace app {

/// Turns figures into files. Each function throws Error, and a failed save leaves the old file whole.
struct Export {
    Q_DECLARE_TR_FUNCTIONS(Export)

public:
    enum class Format : std::uint8_t { Png, Ppm, Svg, Pdf, Tikz };

    static bool namesAFigure(const QString& path);
    static Format formatOf(const QString& path);
    /// Only PDF takes more than the first page.
    static QByteArray encode(const Figure& figure, Format format);
    static void save(const Figure& figure, const QString& path);

    /// At twice the figure's size, so that it stays sharp on a slide.
    static QImage toImage(const Figure& figure);
    static QByteArray toPng(const QImage& image);
    static QByteArray toPpm(const QImage& image);
};

} // namespace app
