#include "app/window/panels/inspector.h"

#include "app/figure/captions.h"
#include "app/window/widgets/theme.h"
#include "libfill/comparison/account.h"
#include "libfill/comparison/verdict.h"

namespace app {

using namespace fill;

namespace {

QString paragraph(const QString& text)
{
    return "<p>" + text.toHtmlEscaped() + "</p>";
}

QString heading(const QString& text)
{
    return "<p><b>" + text.toHtmlEscaped() + "</b></p>";
}

} // namespace

Inspector::Inspector(Session& session) : m_session(session)
{
    setAccessibleName(tr("Why this pixel?"));
    setOpenLinks(false);
    document()->setDocumentMargin(8);
    document()->setDefaultStyleSheet("p { margin-top: 0; margin-bottom: 7px }");

    // Not at each move of a drag: finding places takes a sweep over the whole scene.
    m_soon.setSingleShot(true);
    m_soon.setInterval(120);
    connect(&m_soon, &QTimer::timeout, this, &Inspector::refresh);
    connect(&session.workspace, &Workspace::differenceChanged, &m_soon, qOverload<>(&QTimer::start));
    connect(&session.workspace, &Workspace::tracesChanged, &m_soon, qOverload<>(&QTimer::start));
    connect(this, &QTextBrowser::anchorClicked, this, &Inspector::jumpTo);
    session.inspected.watch(this, &Inspector::refresh);
    session.fractions.watch(this, &Inspector::refresh);
    refresh();
}

void Inspector::refresh()
{
    m_counting.stop();
    if (const std::optional<Point> pixel = m_session.inspected.get())
        setHtml(explanation(*pixel));
    else
        showOverview();
}

void Inspector::showOverview()
{
    const Workspace& workspace = m_session.workspace;
    QString html = paragraph(
        tr("Click any pixel to see where it lies, and why each algorithm paints it or leaves it out."));
    setHtml(html);
    const auto [a, b] = workspace.pair();
    if (!workspace.difference() || !workspace.pane(a).isUpToDate() || !workspace.pane(b).isUpToDate())
        return;

    html += heading(Captions::tr("Difference of %1 and %2").arg(runMark(a), runMark(b)));
    const auto isJudged = [](const Pane& pane) {
        return pane.result()->kind() == Kind::Polygon && !pane.result()->failure;
    };
    const bool areJudged = isJudged(workspace.pane(a)) && isJudged(workspace.pane(b));
    m_counting.start([this, html, areJudged, scene = m_session.document.scene(),
                      difference = workspace.difference()] {
        const PlaceCounts places = countPlaces(*scene, {difference.get(), 1});
        m_counting.post([this, html, areJudged, places] {
            setHtml(html + paragraph(Captions::places(places)) + (areJudged ? judgement(places) : QString()));
        });
    });
}

QString Inspector::judgement(const PlaceCounts& places)
{
    if (places.total() == 0)
        return {};
    return paragraph(places[Place::Inside] + places[Place::Outside] == 0
                         ? tr("All of them are on the boundary, so the difference is one of convention.")
                         : tr("A difference inside or outside is more than a convention. Click such a pixel "
                              "for its cause."));
}

QString Inspector::explanation(Point pixel) const
{
    const Workspace& workspace = m_session.workspace;
    const Notation notation = m_session.notation();
    std::vector<RunPtr> runs;
    QStringList letters;
    QString accounts;
    for (int i = 0; i < workspace.count(); ++i) {
        const Pane& pane = workspace.pane(i);
        if (pane.setup().isNull())
            continue;
        if (!pane.traced())
            return heading(notation.write(pixel)) + paragraph(tr("Recording the steps…"));
        runs.push_back(pane.traced());
        letters << runMark(i);

        const Account account = Account::of(*pane.traced(), pixel);
        accounts +=
            "<hr>"
            + heading((account.color ? tr("%1 paints it") : tr("%1 does not paint it")).arg(letters.back()));
        accounts += "<p>" + account.toString(notation).toHtmlEscaped();
        if (account.step > 0)
            accounts += QString(" <a href='step:%1/%2'>%3</a>")
                            .arg(i)
                            .arg(account.step)
                            .arg(tr("Go to step %L1").arg(account.step).replace(' ', "&nbsp;"));
        accounts += "</p>";
    }
    if (runs.empty())
        return heading(notation.write(pixel));

    const Verdict verdict = Verdict::of(runs, pixel, letters);
    QString html = heading(verdict.placeText(notation));
    if (!verdict.sentences.empty()) {
        const QColor color =
            verdict.finding == Verdict::Finding::Error ? colors::active : colors::of(Overlap::OnlyA);
        html += QString("<table width=100% cellpadding=5 bgcolor=%1><tr><td>%2</td></tr></table>")
                    .arg(colors::mixed(palette().color(QPalette::Base), color).name(),
                         verdict.findingText(notation).toHtmlEscaped());
    }
    return html + accounts;
}

void Inspector::jumpTo(const QUrl& link)
{
    m_session.timeline.setPlaying(false);
    m_session.workspace.select(link.path().section('/', 0, 0).toInt());
    m_session.timeline.seek(link.path().section('/', 1, 1).toInt());
}

} // namespace app
