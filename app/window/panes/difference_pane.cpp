#include "app/window/panes/difference_pane.h"

#include "app/figure/captions.h"
#include "app/window/widgets/legend.h"
#include "app/window/widgets/plain_text.h"
#include "libfill/comparison/verdict.h"

#include <QComboBox>

namespace app {

using namespace fill;

DifferencePane::DifferencePane(Session& paneSession)
    : PaneFrame(paneSession, [this] { return content(); }),
      m_chooser(new QComboBox),
      m_title(plainLabel()),
      m_count(plainLabel()),
      m_legend(new Legend)
{
    for (int a = 0; a < session.workspace.count(); ++a) {
        for (int b = a + 1; b < session.workspace.count(); ++b) {
            m_pairs.emplace_back(a, b);
            m_chooser->addItem(Captions::tr("Difference of %1 and %2").arg(runMark(a), runMark(b)));
        }
    }
    m_chooser->setObjectName("pair");
    m_chooser->setAccessibleName(tr("Panes to compare"));
    m_count->setObjectName("count");
    m_title->setMinimumHeight(m_chooser->sizeHint().height());
    view().setAccessibleName(tr("Canvas of the difference"));
    makeBold(m_title);
    makeBold(m_count);
    header().addWidget(m_chooser);
    header().addWidget(m_title);
    footer().addWidget(m_count);
    footer().addWidget(m_legend);
    footer().addStretch();

    connect(m_chooser, &QComboBox::activated, this,
            [this](int index) { session.workspace.setPair(m_pairs.at(index)); });
    connect(&session.workspace, &Workspace::differenceChanged, this, &DifferencePane::refresh);
    refresh();
}

void DifferencePane::setDetail(Detail detail)
{
    const bool chooses = m_pairs.size() > 1 && detail != Detail::Presentation;
    m_chooser->setVisible(chooses);
    m_title->setVisible(!chooses);
}

CanvasContent DifferencePane::content() const
{
    const ScenePtr& scene = session.document.scene();
    const auto& difference = session.workspace.difference();
    return difference && difference->map().size() == scene->size
               ? CanvasContent::ofDifference(scene, difference)
               : CanvasContent{scene};
}

void DifferencePane::refresh()
{
    const std::pair<int, int> pair = session.workspace.pair();
    m_chooser->setCurrentIndex(static_cast<int>(std::ranges::find(m_pairs, pair) - m_pairs.begin()));
    m_title->setText(m_chooser->currentText());
    view().invalidate();

    const auto& difference = session.workspace.difference();
    m_count->setText(difference ? Captions::differing(difference->differing()) : " ");
    m_legend->setEntries(difference ? legendOf(*difference, runMark(pair.first), runMark(pair.second))
                                    : std::vector<LegendEntry>());
}

} // namespace app
