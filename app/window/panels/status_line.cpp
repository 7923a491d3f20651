#include "app/window/panels/status_line.h"

#include "app/window/widgets/plain_text.h"

#include <QToolButton>

namespace app {

StatusLine::StatusLine(Session& session)
{
    auto* hint = new ElidedLabel;
    auto* problems = new QToolButton;
    auto* place = new QLabel;
    hint->setObjectName("hint");
    hint->setContentsMargins(4, 0, 0, 0);
    place->setContentsMargins(0, 0, 8, 0);
    place->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    place->setMinimumWidth(fontMetrics().horizontalAdvance("(000, 000)    000 × 000"));
    addWidget(hint, 1);
    addPermanentWidget(problems);
    addPermanentWidget(place);

    const auto refresh = [=, &session] {
        hint->setText(session.tools.current().hint());
        const QSize size = session.document.scene()->size;
        const QString cursor =
            session.cursor.get() ? session.notation().write(*session.cursor.get()) : QString();
        place->setText(cursor + QString("    %1 × %2").arg(size.width()).arg(size.height()));
        const int count = static_cast<int>(session.plugins.catalog().problems().size());
        problems->setText(tr("%n plugin(s) did not load", nullptr, count));
        problems->setVisible(count > 0);
    };
    connect(&session.tools, &Toolbox::changed, this, refresh);
    connect(&session.document, &Document::changed, this, refresh);
    connect(&session.workspace, &Workspace::tracesChanged, this, refresh);
    connect(&session.plugins, &PluginWatcher::changed, this, refresh);
    connect(problems, &QToolButton::clicked, this, &StatusLine::pluginProblemsRequested);
    session.cursor.watch(this, refresh);
    refresh();
}

} // namespace app
