#pragma once

#include <QStringList>

namespace app::language {

/// "en", "pt_BR", "pt_PT" and "es".
QStringList codes();
/// The code that the user means by "pt_BR", "pt-BR" or "pt-br". Empty if there is none.
QString named(const QString& name);
/// As its speakers write it.
QString nativeName(const QString& code);

/// The first of the user's languages that we have, or else English. They are names such as "pt-AO" or
/// "es_MX.UTF-8".
QString bestFor(const QStringList& preferred);
QString ofSystem();

/// Switches all text and displayed numbers. Widgets then get a LanguageChange event.
void use(const QString& code);
QString current();

/// Also looks for NAME_CODE.qm beside each of these plugin files, now and after each switch.
void useCataloguesOf(const QStringList& pluginPaths);

} // namespace app::language
