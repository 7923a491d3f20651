#include "app/window/panes/lesson_banner.h"

#include "app/examples/examples.h"
#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/theme.h"

#include <QHBoxLayout>

namespace app {

LessonBanner::LessonBanner(Session& session)
{
    QLabel* const text = plainLabel();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(9, 5, 9, 5);
    row->addWidget(text);
    theme::tint(this, QColor(0x56, 0xb4, 0xe9));

    const auto refresh = [this, text, &session] {
        const Example* example = session.document.origin().example;
        const bool holds =
            example && *session.document.scene() == example->scene
            && session.workspace.specs().mid(0, example->scene.panes.size()) == example->scene.panes;
        // Blanked but kept, so that the canvas does not move under a drag.
        text->setText(
            holds ? example->text.translated()
                  : tr("You have changed this example. Open it again from the gallery to see its lesson."));
        if (holds)
            text->setMinimumHeight(2 * text->fontMetrics().lineSpacing());
        setVisible(example && !session.presenting.get());
    };
    connect(&session.document, &Document::changed, this, refresh);
    connect(&session.document, &Document::savedStateChanged, this, refresh);
    connect(&session.workspace, &Workspace::tracesChanged, this, refresh);
    session.presenting.watch(this, refresh);
    QMetaObject::invokeMethod(this, refresh, Qt::QueuedConnection);
}

} // namespace app
