#include "app/window/dialogs/import_preview.h"

#include "app/figure/canvas_drawing.h"
#include "app/window/dialogs/busy_dialog.h"
#include "app/window/dialogs/messages.h"
#include "app/window/widgets/marked_text_view.h"
#include "app/window/widgets/theme.h"
#include "libfill/limits.h"
#include "libfill/work.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

namespace app {

using namespace fill;

namespace {

constexpr QSize usualCanvas(256, 256);

QPixmap pictureOf(const std::optional<Import>& import, QSize size, const QWidget& widget)
{
    const Look look = theme::lookOf(widget);
    QPixmap picture(size * widget.devicePixelRatio());
    picture.setDevicePixelRatio(widget.devicePixelRatio());
    picture.fill(look.paper);
    if (import) {
        const ScenePtr scene = share(import->scene);
        QPainter painter(&picture);
        drawCanvas(painter, fittedViewport(QRect({}, size), *scene, look),
                   {scene, std::make_shared<StartPicture>(*scene, Kind::Polygon)}, look);
    }
    return picture;
}

QStringList reportOn(const Import& import)
{
    const Scene& scene = import.scene;
    QStringList lines{scene.polygons.empty() && !scene.image.isNull()
                          ? ImportPreview::tr("A picture of %1 × %2 pixels.")
                                .arg(scene.image.width())
                                .arg(scene.image.height())
                          : ImportPreview::tr("Polygons: %L1. Vertices: %L2.")
                                .arg(scene.polygons.size())
                                .arg(scene.vertexCount())};
    if (import.needsFitting)
        lines << ImportPreview::tr(
            "The shapes are tiny, or lie off the canvas. Fit them to it with the box below.");
    return lines + import.notes;
}

} // namespace

std::optional<Import> ImportPreview::run(const QByteArray& bytes, const QString& name,
                                         std::optional<QSize> canvas, QWidget* parent)
{
    Outcome first = read(bytes, {.size = canvas}, parent);
    if (first.import ? first.import->notes.isEmpty() && !first.import->needsFitting : first.error.isEmpty())
        return std::move(first.import);

    // Coordinates past the limit are the one refusal that fitting cures.
    if (!first.import && first.choices.empty() && !read(bytes, {.fit = usualCanvas}, parent).import) {
        PlainMessage(QMessageBox::Warning, tr("“%1” cannot be opened.").arg(name), first.error,
                     QMessageBox::Ok, parent)
            .exec();
        return std::nullopt;
    }
    ImportPreview preview(bytes, canvas, std::move(first), parent);
    preview.setWindowTitle(tr("Import “%1”").arg(name));
    return preview.exec() == Accepted ? std::move(preview.m_import) : std::nullopt;
}

ImportPreview::Outcome ImportPreview::read(const QByteArray& bytes, const ImportOptions& options,
                                           QWidget* parent)
{
    Outcome outcome;
    try {
        BusyDialog::run(parent, tr("Reading…"), [&] {
            Import import = importBytes(bytes, options);
            Work::checkpoint();
            // A picture brings its own canvas.
            if (!import.isSceneFile && !import.scene.image.isNull())
                import.scene.size = import.scene.image.size();
            outcome.import = std::move(import);
        });
    } catch (const Cancelled&) {
        return {};
    } catch (const Ambiguity& tie) {
        return {std::nullopt, tie.message(), tie.choices};
    } catch (const Error& refusal) {
        return {std::nullopt, refusal.message()};
    }
    return outcome;
}

ImportPreview::ImportPreview(QByteArray bytes, std::optional<QSize> canvas, Outcome first, QWidget* parent)
    : FormDialog({}, parent),
      m_bytes(std::move(bytes)),
      m_canvas(canvas),
      m_choices(first.choices),
      m_chosen(new QButtonGroup(this)),
      m_picture(new QLabel),
      m_source(new MarkedTextView)
{
    addChoices();
    auto* row = new QHBoxLayout(add({}, new QWidget));
    row->setContentsMargins({});
    row->addWidget(m_source, 1);
    row->addWidget(m_picture, 0, Qt::AlignTop);
    m_picture->setFixedSize(440, m_choices.empty() ? 300 : 200);
    m_picture->setAccessibleName(tr("Preview"));
    m_source->setMinimumWidth(400);

    m_notes = add({}, new QPlainTextEdit);
    m_notes->setReadOnly(true);
    m_notes->setAccessibleName(tr("What was guessed"));
    m_notes->setFixedHeight((m_choices.empty() ? 7 : 4) * fontMetrics().lineSpacing());

    m_fit = add({}, new QCheckBox(tr("&Fit the shapes to the canvas")));
    m_width = addNumber(tr("&Width"), 1, limits::canvasSide, canvas.value_or(usualCanvas).width());
    m_height = addNumber(tr("&Height"), 1, limits::canvasSide, canvas.value_or(usualCanvas).height());
    connect(m_fit, &QCheckBox::toggled, this, &ImportPreview::reread);
    for (QSpinBox* side : {m_width, m_height}) {
        side->setKeyboardTracking(false);
        connect(side, &QSpinBox::valueChanged, this, &ImportPreview::reread);
    }
    if (m_choices.empty())
        display(std::move(first));
    else
        reread();
}

void ImportPreview::addChoices()
{
    if (m_choices.empty())
        return;
    add({}, new QLabel(tr("It can be read in more than one way. Which did you mean?")));
    auto* row = new QHBoxLayout(add({}, new QWidget));
    row->setContentsMargins({});
    const QSize size(std::min(260, 1100 / static_cast<int>(m_choices.size())), 130);
    for (const Ambiguity::Choice& choice : m_choices) {
        auto* button = new QToolButton;
        button->setCheckable(true);
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setIconSize(size);
        button->setIcon(pictureOf(read(m_bytes, {.reading = choice.id}, parentWidget()).import, size, *this));
        button->setText(fontMetrics().elidedText(choice.description, Qt::ElideRight, size.width()));
        button->setToolTip(choice.description);
        m_chosen->addButton(button, row->count());
        row->addWidget(button);
    }
    row->addStretch();
    m_chosen->button(0)->setChecked(true);
    connect(m_chosen, &QButtonGroup::idToggled, this, [this](int, bool isChosen) {
        if (isChosen)
            reread();
    });
}

void ImportPreview::reread()
{
    ImportOptions options = m_fit->isChecked()
                                ? ImportOptions{.fit = QSize(m_width->value(), m_height->value())}
                                : ImportOptions{.size = m_canvas};
    if (!m_choices.empty())
        options.reading = m_choices[m_chosen->checkedId()].id;
    display(read(m_bytes, options, isVisible() ? this : parentWidget()));
}

void ImportPreview::display(Outcome outcome)
{
    m_import = std::move(outcome.import);
    okButton()->setEnabled(m_import.has_value());
    m_fit->setEnabled(!m_import || !m_import->scene.polygons.empty());
    for (QSpinBox* side : {m_width, m_height})
        side->setEnabled(m_fit->isChecked() && !m_canvas);
    m_picture->setPixmap(pictureOf(m_import, m_picture->size(), *this));
    m_source->setSource(m_import ? m_import->source : MarkedText());
    m_notes->setPlainText(m_import ? reportOn(*m_import).join('\n') : outcome.error);
}

} // namespace app
