#include "app/language/language.h"

#include "libfill/trace/sentence.h"
#include "libfill/work.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QRegularExpression>
#include <QTranslator>

namespace app::language {

namespace {

struct State {
    QString code = "en";
    QStringList pluginPaths;
};

State& state()
{
    static State instance;
    return instance;
}

/// Answers Notation's requests for English, whatever the current language is.
class EnglishPlurals : public QTranslator {
public:
    explicit EnglishPlurals(QObject* parent) : QTranslator(parent) {}

    QString translate(const char* context, const char* source, const char* comment, int n) const override
    {
        if (qstrcmp(comment, fill::Notation::inEnglish) != 0)
            return {};
        const QString plural = QTranslator::translate(context, source, nullptr, n);
        return plural.isEmpty() ? QString::fromUtf8(source) : plural;
    }
};

/// Spain and Portugal leave 1000 ungrouped, from which Qt 6.4 makes 1029.322 of a million. These have the
/// same separators, and group every three digits.
QLocale localeOf(const QString& code)
{
    return QLocale(QHash<QString, QString>{{"es", "es_AR"}, {"pt_PT", "pt_AO"}}.value(code, code));
}

void install(const QString& path)
{
    // QTranslator would otherwise fall back from pt_PT to any pt, and plugin catalogues get rewritten while
    // in use.
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return;
    const QByteArray bytes = file.readAll();
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setProperty("bytes", bytes);
    if (translator->load(reinterpret_cast<const uchar*>(bytes.constData()), static_cast<int>(bytes.size())))
        QCoreApplication::installTranslator(translator);
}

} // namespace

QStringList codes()
{
    return {"en", "pt_BR", "pt_PT", "es"};
}

QString named(const QString& name)
{
    // Such as "pt_BR.UTF-8" or "es_ES", as VPL has them.
    static const QRegularExpression locale("^(en|es|pt)([-_][a-z]{2})?(\\.[\\w-]+)?(@\\w+)?$",
                                           QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch match = locale.match(name); match.lastCapturedIndex() > 1)
        return bestFor({match.captured(1) + match.captured(2).toUpper()});
    for (const QString& code : codes()) {
        if (code.compare(name, Qt::CaseInsensitive) == 0)
            return code;
    }
    return {};
}

QString nativeName(const QString& code)
{
    static const QStringList names{"English", "Português (Brasil)", "Português (Portugal)", "Español"};
    return names.value(codes().indexOf(code));
}

QString bestFor(const QStringList& preferred)
{
    static const QRegularExpression separator("[-_.@]");
    static const QRegularExpression territory("^[A-Z]{2}$");
    for (const QString& name : preferred) {
        const QStringList parts = name.split(separator);
        const QString language = parts.front().toLower();
        if (language == "pt")
            return parts.filter(territory).value(0, "BR") == "BR" ? "pt_BR" : "pt_PT";
        if (language == "en" || language == "es")
            return language;
    }
    return "en";
}

QString ofSystem()
{
    // Qt's own list drops and reorders some of what LANGUAGE says.
    return bestFor(QStringList{qEnvironmentVariable("VPL_LANG")}
                   + qEnvironmentVariable("LANGUAGE").split(':', Qt::SkipEmptyParts)
                   + QLocale::system().uiLanguages());
}

namespace {

void replaceTranslators(const QString& code)
{
    // Removed before it is deleted, as another thread may be asking it.
    for (QTranslator* old :
         QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly)) {
        QCoreApplication::removeTranslator(old);
        delete old;
    }

    // The last one installed is asked first, so no plugin can change our text.
    for (const QString& path : state().pluginPaths) {
        const QFileInfo plugin(path);
        const QString name = plugin.completeBaseName() + '_' + code + ".qm";
        // A plugin in build/Debug has its catalogues in build.
        install(plugin.dir().filePath(plugin.dir().exists(name) ? name : "../" + name));
    }
    install(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code + ".qm");
    install(":/translations/qt_" + code + ".qm");
    install(":/translations/fillscope_" + code + ".qm");
    if (auto* english = new EnglishPlurals(QCoreApplication::instance());
        english->load(":/translations/fillscope_en.qm"))
        QCoreApplication::installTranslator(english);
}

} // namespace

void use(const QString& code)
{
    // Qt's default locale has no lock.
    fill::Work::whileAllIsStill([&code] {
        state().code = code;
        QLocale::setDefault(localeOf(code));
        replaceTranslators(code);
    });
}

QString current()
{
    return state().code;
}

void useCataloguesOf(const QStringList& pluginPaths)
{
    state().pluginPaths = pluginPaths;
    replaceTranslators(current());
}

} // namespace app::language
