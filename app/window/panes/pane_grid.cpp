#include "app/window/panes/pane_grid.h"

#include "app/figure/canvas_drawing.h"
#include "app/window/panes/algorithm_pane.h"
#include "app/window/panes/difference_pane.h"
#include "app/window/widgets/theme.h"

namespace app {

namespace {

constexpr int gap = 4;

} // namespace

PaneGrid::PaneGrid(Session& session) : m_session(session)
{
    connect(&session.workspace, &Workspace::panesAboutToChange, this,
            [this] { qDeleteAll(std::exchange(m_cards, {})); });
    connect(&session.workspace, &Workspace::panesChanged, this, &PaneGrid::createCards);
    connect(&session.document, &Document::changed, this, [this] {
        if (m_canvasSize != m_session.document.scene()->size)
            arrange();
    });
    connect(&session.workspace, &Workspace::stepsChanged, this, [this] {
        if (m_shownCount != shownCount())
            arrange();
    });
    session.presenting.watch(this, &PaneGrid::arrange);
    session.differenceView.watch(this, &PaneGrid::arrange);
    createCards();
}

CanvasView& PaneGrid::selectedView() const
{
    return m_cards.at(m_session.workspace.selectedIndex())->view();
}

void PaneGrid::resizeEvent(QResizeEvent* /*event*/)
{
    arrange();
}

void PaneGrid::createCards()
{
    for (int i = 0; i < m_session.workspace.count(); ++i)
        m_cards.push_back(new AlgorithmPane(m_session, i));
    if (m_cards.size() > 1)
        m_cards.push_back(new DifferencePane(m_session));
    for (PaneFrame* card : m_cards) {
        card->setParent(this);
        connect(card, &PaneFrame::needsLayout, this, &PaneGrid::arrange);
    }
    arrange();

    QWidget* previous = this;
    for (const PaneFrame* card : m_cards) {
        for (QWidget* next : card->tabStops()) {
            setTabOrder(previous, next);
            previous = next;
        }
    }
    selectedView().setFocus();
}

/// The difference is of the results, so while a class watches the steps it would only give the ending away.
int PaneGrid::shownCount() const
{
    const bool presentsSteps = m_session.presenting.get() && m_session.workspace.selected().isStepping();
    const bool showsDifference =
        m_session.differenceView.get() == DifferenceView::InItsOwnPane && !presentsSteps;
    return std::min(static_cast<int>(m_cards.size()),
                    m_session.workspace.count() + (showsDifference ? 1 : 0));
}

double PaneGrid::cellIn(QSize card, PaneFrame::Detail detail) const
{
    using Detail = PaneFrame::Detail;
    const int line = fontMetrics().height();
    int report = 0;
    for (const PaneFrame* each : m_cards)
        report = std::max(report, each->reportHeight(card.width()));
    // A failure's message needs the card's width.
    if (detail == Detail::Beside && report > 0)
        return 0;
    const int footer = detail == Detail::Full ? 6 * line : 0;
    const QSize words =
        detail == Detail::Beside ? QSize(wordsColumnWidth(), 0) : QSize(0, line + 4 + footer + report);
    const QSizeF canvas = QSizeF(card - words - 2 * QSize(PaneFrame::rim, PaneFrame::rim))
                              .shrunkBy(rulerMargins(*m_session.document.scene(), theme::lookOf(*this)))
                              .expandedTo({1, 1});
    const QSize pixels = m_session.document.scene()->size;
    const double cell = std::min(canvas.width() / pixels.width(), canvas.height() / pixels.height());
    // A card that is too narrow for its words is a last resort.
    return card.width() < 13 * line ? cell / 2 : cell;
}

PaneGrid::Plan PaneGrid::bestPlan(QSize size) const
{
    using Detail = PaneFrame::Detail;
    // Each with the share of a pixel's size that it may cost.
    const auto details = m_session.presenting.get()
                             ? std::vector<std::pair<Detail, double>>{{Detail::Presentation, 0}}
                             : std::vector<std::pair<Detail, double>>{
                                 {Detail::Full, 0.15}, {Detail::Compact, 0.02}, {Detail::Beside, 0}};
    const int count = std::max(shownCount(), 1);
    Plan best;
    double bestWorth = -1;
    for (int rows = 1; rows <= count; ++rows) {
        const int columns = (count + rows - 1) / rows;
        const QSize card((size.width() - gap * (columns - 1)) / columns,
                         (size.height() - gap * (rows - 1)) / rows);
        for (const auto& [detail, allowance] : details) {
            if (const double cell = cellIn(card, detail); cell / (1 - allowance) > bestWorth) {
                bestWorth = cell / (1 - allowance);
                best = {columns, card, detail, cell};
            }
        }
    }
    return best;
}

void PaneGrid::arrange()
{
    if (m_cards.empty())
        return;
    m_canvasSize = m_session.document.scene()->size;
    const int count = m_shownCount = shownCount();
    for (int i = 0; i < std::ssize(m_cards); ++i)
        m_cards[i]->setVisible(i < count);

    const Plan plan = bestPlan(rect().size());
    const int columns = plan.columns;
    const QSize size = plan.card;
    for (int first = 0; first < count; first += columns) {
        const std::span<PaneFrame*> row = std::span(m_cards).subspan(first, std::min(columns, count - first));
        std::pair<int, int> heights;
        for (PaneFrame* card : row) {
            card->setDetail(plan.detail);
            const auto [top, bottom] = card->neededHeights(size.width());
            heights = {std::max(heights.first, top),
                       std::min(std::max(heights.second, bottom), size.height() * 3 / 5)};
        }
        for (int column = 0; column < std::ssize(row); ++column) {
            row[column]->setGeometry(
                {QPoint(column * (size.width() + gap), first / columns * (size.height() + gap)), size});
            if (plan.detail == PaneFrame::Detail::Beside)
                row[column]->placeWordsBeside(wordsColumnWidth());
            else
                row[column]->setHeights(heights);
        }
    }
}

} // namespace app
