#include "app/window/panes/pane_grid.h"

#include "app/window/panes/algorithm_pane.h"
#include "app/window/panes/difference_pane.h"

namespace app {

namespace {

constexpr int gap = 6;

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
        for (QWidget* next : card->tabStops())
            setTabOrder(std::exchange(previous, next), next);
    }
    selectedView().setFocus();
}

/// The difference is of the results, so while a class watches the steps it only gives the ending away.
int PaneGrid::shownCount() const
{
    const bool presentsSteps = m_session.presenting.get() && m_session.workspace.selected().isStepping();
    return std::min(static_cast<int>(m_cards.size()), m_session.workspace.count() + (presentsSteps ? 0 : 1));
}

QSize PaneGrid::cardSize(int columns) const
{
    const int rows = (m_shownCount + columns - 1) / columns;
    return {(width() - gap * (columns - 1)) / columns, (height() - gap * (rows - 1)) / rows};
}

void PaneGrid::arrange()
{
    if (m_cards.empty())
        return;
    m_canvasSize = m_session.document.scene()->size;
    const int count = m_shownCount = shownCount();
    for (int i = 0; i < std::ssize(m_cards); ++i)
        m_cards[i]->setVisible(i < count);
    const int line = fontMetrics().height();
    const auto cellIn = [&](QSize card) {
        int report = 0;
        for (const PaneFrame* each : m_cards)
            report = std::max(report, each->reportHeight(card.width()));
        const QSizeF canvas =
            (card - QSize(2 * line + PaneFrame::padding, 7 * line + report)).expandedTo({1, 1});
        const double cell =
            std::min(canvas.width() / m_canvasSize.width(), canvas.height() / m_canvasSize.height());
        // A card that is too narrow for its words is a last resort.
        return card.width() < 13 * line ? cell / 2 : cell;
    };
    int columns = 1;
    for (int rows = count - 1; rows >= 1; --rows) {
        const int other = (count + rows - 1) / rows;
        columns = cellIn(cardSize(other)) >= cellIn(cardSize(columns)) ? other : columns;
    }

    const QSize size = cardSize(columns);
    // Above a program's source, the pixels have little enough room without the options.
    const int linesForAll = m_session.workspace.programPane() < 0 ? 22 : 28;
    PaneFrame::Detail detail =
        size.height() > linesForAll * line ? PaneFrame::Detail::Full : PaneFrame::Detail::Compact;
    if (m_session.presenting.get())
        detail = PaneFrame::Detail::Presentation;
    for (int first = 0; first < count; first += columns) {
        const std::span<PaneFrame*> row = std::span(m_cards).subspan(first, std::min(columns, count - first));
        std::pair<int, int> heights;
        for (PaneFrame* card : row) {
            card->setDetail(detail);
            const auto [top, bottom] = card->neededHeights(size.width());
            heights = {std::max(heights.first, top),
                       std::min(std::max(heights.second, bottom), size.height() * 3 / 5)};
        }
        for (int column = 0; column < std::ssize(row); ++column) {
            row[column]->setGeometry(
                {QPoint(column * (size.width() + gap), first / columns * (size.height() + gap)), size});
            row[column]->setHeights(heights);
        }
    }
}

} // namespace app
