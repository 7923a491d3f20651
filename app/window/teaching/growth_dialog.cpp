#include "app/window/teaching/growth_dialog.h"

#include "app/figure/captions.h"
#include "app/window/teaching/log_plot.h"
#include "app/window/widgets/legend.h"
#include "app/window/widgets/plain_text.h"
#include "libfill/comparison/verdict.h"

#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QPushButton>
#include <QtMath>

namespace app {

using namespace fill;

namespace {

/// A ring with small teeth: its edges grow in number, while few of them cross any one row.
ScenePtr toothedRing(int vertices, int side)
{
    Ring ring;
    for (int i = 0; i < vertices; ++i) {
        const double angle = 2 * M_PI * (i + 0.5) / vertices;
        const double radius = side * (i % 2 == 0 ? 0.48 : 0.47);
        ring.push_back(
            {side / 2 + qRound(radius * std::cos(angle)), side / 2 + qRound(radius * std::sin(angle))});
    }
    return share({.size = {side, side}, .polygons = {{{ring}}}, .seed = Point{side / 2, side / 2}});
}

} // namespace

GrowthDialog::GrowthDialog(Session& session, QWidget* parent)
    : QDialog(parent),
      m_axis(new QComboBox),
      m_measure(new QComboBox),
      m_plot(new LogPlot),
      m_status(plainLabel())
{
    std::vector<LegendEntry> entries;
    for (int i = 0; i < session.workspace.count(); ++i) {
        if (const Setup& setup = session.workspace.pane(i).setup(); !setup.isNull()) {
            entries.push_back(LogPlot::legendEntry(static_cast<int>(m_setups.size()),
                                                   runMark(i) + ' ' + Captions::title(setup)));
            m_setups.push_back(setup);
        }
    }
    auto* legend = new Legend;
    legend->setEntries(entries);

    setWindowTitle(tr("Growth"));
    m_axis->addItems({tr("Vertices, on a canvas of 512 × 512"), tr("Side of the canvas, with 32 vertices")});
    m_measure->setObjectName("measure");
    m_measure->addItem(tr("Time (ms)"), ":time");
    m_measure->addItem(Captions::tr("Writes"), ":writes");
    auto* form = new QFormLayout;
    form->addRow(tr("&Measure"), m_measure);
    form->addRow(tr("&Against"), m_axis);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    const QPushButton* const copy = buttons->addButton(tr("&Copy the chart"), QDialogButtonBox::ActionRole);
    connect(copy, &QPushButton::clicked, this, [this, legend] {
        QGuiApplication::clipboard()->setPixmap(grab(m_plot->geometry() | legend->geometry()));
    });
    auto* column = new QVBoxLayout(this);
    column->addLayout(form);
    column->addWidget(m_plot, 1);
    for (QWidget* widget : QList<QWidget*>{legend, m_status, buttons})
        column->addWidget(widget);
    resize(860, 640);

    connect(m_axis, &QComboBox::activated, this, &GrowthDialog::start);
    connect(m_measure, &QComboBox::activated, this, &GrowthDialog::plot);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    start();
}

void GrowthDialog::start()
{
    m_curves.clear();
    plot();
    m_status->setText(tr("Measuring…"));
    m_measuring.start([this, axis = static_cast<Axis>(m_axis->currentIndex())] { measureAll(axis); },
                      [this](const QString& message) { m_status->setText(message); });
}

void GrowthDialog::measureAll(Axis axis)
{
    Runner runner({.timeoutSeconds = 2});
    for (int pane = 0; pane < std::ssize(m_setups); ++pane) {
        for (int size = 16; size <= (axis == Axis::Vertices ? 8192 : 4096) && !BackgroundTask::shouldStop();
             size *= 2) {
            const ScenePtr scene = axis == Axis::Vertices ? toothedRing(size, 512) : toothedRing(32, size);
            const Timing timing =
                measure(runner, scene, m_setups[pane], {1, 9, 0.1}, BackgroundTask::shouldStop);
            if (timing.last->failure)
                break;
            m_measuring.post([=, this] { add(pane, size, timing); });
        }
    }
    m_measuring.post([this] {
        m_status->setText(
            tr("The shape is a toothed ring. Both axes are logarithmic: the steeper a line, the faster the "
               "cost grows. A line ends early where a run fails or takes over 2 s.")
            + ' ' + tr("An algorithm that does not count this measure has no line."));
        emit measured();
    });
}

void GrowthDialog::add(int pane, int size, const Timing& timing)
{
    const auto record = [&](const QString& id, const QString& name, double value) {
        if (value > 0 && m_measure->findData(id) < 0)
            m_measure->addItem(name, id);
        m_curves[id].resize(std::ssize(m_setups));
        m_curves[id][pane] << QPointF(size, value);
    };
    record(":time", {}, timing.medianMilliseconds);
    record(":writes", {}, static_cast<double>(timing.last->counts.writes));
    record(":reads", Captions::tr("Reads"), static_cast<double>(timing.last->counts.reads));
    for (const Counter& counter : timing.last->recording.counters())
        record(counter.id, counter.label.translated(), static_cast<double>(counter.value));
    plot();
}

void GrowthDialog::plot()
{
    m_plot->setCurves(m_curves.value(m_measure->currentData().toString()), m_axis->currentText(),
                      m_measure->currentText());
}

} // namespace app
