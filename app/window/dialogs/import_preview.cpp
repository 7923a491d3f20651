#include "app/window/dialogs/import_preview.h"

#include "app/figure/canvas_drawing.h"
#include "app/window/dialogs/busy_dialog.h"
#include "app/window/dialogs/messages.h"
#include "app/window/widgets/theme.h"
#include "libfill/error.h"
#include "libfill/limits.h"
#include "libfill/work.h"

#include <QCheckBox>
#include <QPlainTextEdit>
#include <QPushButton>

namespace app {

using namespace fill;

namespace {

std::optional<Import> tryImport(const QByteArray& bytes, const ImportOptions& options, QString& error,
                                QWidget* parent)
{
    std::optional<Import> import;
    try {
        BusyDialog::run(parent, ImportPreview::tr("Reading…"), [&] {
            Import read = importBytes(bytes, options);
            Work::checkpoint();
            import = std::move(read);
        });
    } catch (const Cancelled&) {
        error.clear();
    } catch (const Error& refusal) {
        error = refusal.message();
    }
    return import;
}

} // namespace

std::optional<Import> ImportPreview::run(const QByteArray& bytes, const QString& name,
                                         std::optional<QSize> canvas, QWidget* parent)
{
    QString error;
    std::optional<Import> import = tryImport(bytes, {.size = canvas}, error, parent);
    const bool wasCancelled = !import && error.isEmpty();
    if (wasCancelled || (import && import->notes.isEmpty()))
        return import;

    // Coordinates past the limit are the one refusal that fitting cures.
    if (QString again; !import && !tryImport(bytes, {.fit = QSize(256, 256)}, again, parent)) {
        PlainMessage(QMessageBox::Warning, tr("“%1” cannot be opened.").arg(name), error, QMessageBox::Ok,
                     parent)
            .exec();
        return std::nullopt;
    }
    ImportPreview preview(bytes, canvas, parent);
    preview.setWindowTitle(tr("Import “%1”").arg(name));
    preview.display(std::move(import), error);
    return preview.exec() == Accepted ? std::move(preview.m_import) : std::nullopt;
}

ImportPreview::ImportPreview(QByteArray bytes, std::optional<QSize> canvas, QWidget* parent)
    : FormDialog({}, parent),
      m_bytes(std::move(bytes)),
      m_canvas(canvas),
      m_picture(add({}, new QLabel)),
      m_notes(add({}, new QPlainTextEdit)),
      m_fit(add({}, new QCheckBox(tr("&Fit the shapes to the canvas")))),
      m_width(addNumber(tr("&Width"), 1, limits::canvasSide, canvas.value_or(QSize(256, 256)).width())),
      m_height(addNumber(tr("&Height"), 1, limits::canvasSide, canvas.value_or(QSize(256, 256)).height()))
{
    m_picture->setFixedSize(500, 280);
    m_picture->setAccessibleName(tr("Preview"));
    m_notes->setReadOnly(true);
    m_notes->setAccessibleName(tr("What was guessed"));
    m_notes->setFixedHeight(7 * fontMetrics().lineSpacing());
    connect(m_fit, &QCheckBox::toggled, this, &ImportPreview::reread);
    for (QSpinBox* side : {m_width, m_height}) {
        side->setKeyboardTracking(false);
        connect(side, &QSpinBox::valueChanged, this, &ImportPreview::reread);
    }
}

void ImportPreview::reread()
{
    QString error;
    const ImportOptions options = m_fit->isChecked()
                                      ? ImportOptions{.fit = QSize(m_width->value(), m_height->value())}
                                      : ImportOptions{.size = m_canvas};
    std::optional<Import> import = tryImport(m_bytes, options, error, this);
    display(std::move(import), error);
}

void ImportPreview::display(std::optional<Import> import, const QString& error)
{
    m_import = std::move(import);
    okButton()->setEnabled(m_import.has_value());
    for (QSpinBox* side : {m_width, m_height})
        side->setEnabled(m_fit->isChecked() && !m_canvas);

    const Look look = theme::lookOf(*this);
    QPixmap picture(m_picture->size() * devicePixelRatio());
    picture.setDevicePixelRatio(devicePixelRatio());
    picture.fill(look.paper);
    if (m_import) {
        const ScenePtr scene = share(m_import->scene);
        QPainter painter(&picture);
        drawCanvas(painter, fittedViewport(m_picture->rect(), *scene, look),
                   {scene, std::make_shared<StartPicture>(*scene, Kind::Polygon)}, look);
        const QString summary =
            tr("Polygons: %L1. Vertices: %L2.").arg(scene->polygons.size()).arg(scene->vertexCount());
        m_notes->setPlainText((QStringList{summary} + m_import->notes).join('\n'));
    } else {
        m_notes->setPlainText(error);
    }
    m_picture->setPixmap(picture);
}

} // namespace app
