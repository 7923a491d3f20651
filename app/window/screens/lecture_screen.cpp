#include "app/window/screens/lecture_screen.h"

#include "app/window/panels/code_panel.h"
#include "app/window/panels/inspector.h"
#include "app/window/panels/narration_bar.h"
#include "app/window/panels/tables_panel.h"
#include "app/window/panels/timeline_bar.h"
#include "app/window/widgets/theme.h"

#include <QLabel>

namespace app {

namespace {

constexpr int screenGap = 6;

void paintOver(QWidget* widget, const QColor& background, const QColor& text)
{
    QPalette palette;
    palette.setColor(QPalette::Window, background);
    palette.setColor(QPalette::WindowText, text);
    widget->setPalette(palette);
    widget->setAutoFillBackground(true);
}

} // namespace

LectureScreen::LectureScreen(Session& session, PaneGrid& grid, double scale)
    : m_grid(grid),
      m_timeline(new TimelineBar(session, {})),
      m_narration(new NarrationBar(session, NarrationBar::Shape::Block, scale * 1.2)),
      m_code(new CodePanel(session, CodePanel::Programs::Shown)),
      m_tables(new TablesPanel(session, TablesPanel::Variables::Shown)),
      m_reasons(new Inspector(session)),
      m_keys(new QLabel),
      m_blank(new QWidget)
{
    theme::scaleType(this, scale);
    theme::scaleType(&grid, scale * 0.84);
    theme::scaleType(m_timeline, scale * 0.7);
    theme::scaleType(m_code, scale * 0.94);
    theme::scaleType(m_tables, scale * 0.76);
    theme::scaleType(m_reasons, scale * 0.85);
    m_tables->setObjectName("steps");
    m_reasons->setObjectName("why");
    m_keys->setObjectName("keys");
    m_blank->setObjectName("blank");

    const QList<std::pair<QString, QString>> keys{
        {tr("→  Space  Page Down"), tr("Forward one step. Hold it to run to the next key moment")},
        {tr("←  Page Up"), tr("Back one step")},
        {tr("Home  End"), tr("The start, the result")},
        {"N", tr("The next key moment")},
        {"D", tr("Show or hide the difference")},
        {"B", tr("Blank the screen")},
        {"F1", tr("Show these keys")},
        {"Esc", tr("End the presentation")}};
    QString table;
    for (const auto& [key, effect] : keys)
        table += QString("<tr><td align=right style='white-space: pre'><b>%1</b></td><td>%2</td></tr>")
                     .arg(key.toHtmlEscaped(), effect.toHtmlEscaped());
    m_keys->setText("<table cellspacing=0 cellpadding=6>" + table + "</table>");
    m_keys->setMargin(14);
    paintOver(m_keys, QColor(0x16, 0x19, 0x1e, 238), Qt::white);
    paintOver(m_blank, Qt::black, Qt::black);
    m_blank->setCursor(Qt::BlankCursor);
    for (QWidget* widget :
         QList<QWidget*>{&grid, m_timeline, m_narration, m_code, m_tables, m_reasons, m_keys, m_blank})
        widget->setParent(this);
    grid.show();
    m_blank->hide();

    setExplains(session.inspected.get().has_value());
    session.inspected.watch(this, [this, &session] { setExplains(session.inspected.get().has_value()); });
    connect(&session.timeline, &Timeline::stepped, this, [this] {
        m_keys->hide();
        setExplains(false);
    });
    connect(&session.workspace, &Workspace::panesChanged, this, &LectureScreen::arrange);
    connect(&session.document, &Document::opened, this, &LectureScreen::arrange);
    showKeys();
}

void LectureScreen::showKeys()
{
    constexpr int milliseconds = 8000;
    m_keys->show();
    QTimer::singleShot(milliseconds, m_keys, &QWidget::hide);
}

void LectureScreen::setBlank(bool blank)
{
    m_blank->setVisible(blank);
}

bool LectureScreen::isBlank() const
{
    return m_blank->isVisible();
}

void LectureScreen::setExplains(bool explains)
{
    m_reasons->setVisible(explains);
    m_narration->setVisible(!explains);
    m_code->setVisible(!explains);
}

void LectureScreen::resizeEvent(QResizeEvent* /*event*/)
{
    arrange();
}

LectureScreen::Places LectureScreen::around() const
{
    const QRect all = rect().adjusted(2, 2, -2, -2);
    const QRect panes(all.topLeft(), QSize(all.width() * 835 / 1000, all.height() * 695 / 1000));
    const QRect timeline(panes.left(), panes.bottom() + 2, panes.width(), m_timeline->sizeHint().height());
    const QRect words(QPoint(panes.left(), timeline.bottom() + 2), QPoint(panes.right(), all.bottom()));
    const int half = words.width() / 2;
    return {panes,
            timeline,
            words.adjusted(0, 0, -half - screenGap, 0),
            words.adjusted(half + 2, 0, 0, 0),
            all.adjusted(panes.width() + screenGap, 0, 0, 0),
            words};
}

LectureScreen::Places LectureScreen::inAColumn() const
{
    const QRect all = rect().adjusted(2, 0, -4, 0);
    const QRect panes(all.topLeft(), QSize(all.width() * 64 / 100, all.height()));
    const QRect column = all.adjusted(panes.width() + screenGap, 0, 0, 0);
    const QRect timeline(column.topLeft(), QSize(column.width(), m_timeline->sizeHint().height()));
    const QRect narration(column.left(), timeline.bottom() + 2, column.width(), column.height() * 28 / 100);
    const QRect code(column.left(), narration.bottom() + 2, column.width(), column.height() * 26 / 100);
    return {panes,
            timeline,
            narration,
            code,
            QRect(code.bottomLeft() + QPoint(0, 2), column.bottomRight()),
            narration | code};
}

void LectureScreen::arrange()
{
    if (m_grid.parent() != this)
        return;
    const bool isAround =
        m_grid.cellWithin(around().panes.size()) >= m_grid.cellWithin(inAColumn().panes.size());
    const Places places = isAround ? around() : inAColumn();
    m_grid.setGeometry(places.panes);
    m_timeline->setGeometry(places.timeline);
    m_narration->setGeometry(places.narration);
    m_code->setGeometry(places.code);
    m_tables->setGeometry(places.tables);
    m_reasons->setGeometry(places.reasons);
    m_keys->adjustSize();
    m_keys->move(rect().center() - m_keys->rect().center());
    m_blank->setGeometry(rect());
}

} // namespace app
