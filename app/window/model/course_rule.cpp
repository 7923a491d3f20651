#include "app/window/model/course_rule.h"

#include <QSettings>

namespace app::course_rule {

using fill::Convention;

namespace {

constexpr char settingsGroup[] = "courseRule";

} // namespace

std::optional<Convention> remembered()
{
    QSettings settings;
    settings.beginGroup(settingsGroup);
    QMap<QString, QString> values;
    for (const QString& id : settings.childKeys())
        values[id] = settings.value(id).toString();
    return values.isEmpty() ? std::nullopt : std::optional(Convention::of(values));
}

void remember(std::optional<Convention> rule)
{
    QSettings settings;
    settings.remove(settingsGroup);
    settings.beginGroup(settingsGroup);
    const QMap<QString, QString> values = rule ? rule->values() : QMap<QString, QString>();
    for (auto value = values.begin(); value != values.end(); ++value)
        settings.setValue(value.key(), value.value());
}

Convention of(const fill::Scene& scene)
{
    return scene.convention ? *scene.convention : remembered().value_or(Convention());
}

} // namespace app::course_rule
