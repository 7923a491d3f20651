#include "app/runner/serve.h"

#include "libfill/plugin/description_json.h"
#include "libfill/run/execute.h"

#include <QJsonObject>
#include <QLibraryInfo>
#include <QPluginLoader>
#include <QVersionNumber>

namespace app {

namespace {

struct Refusal {
    Outcome outcome;
    QString detail;
};

QObject& load(const QString& path)
{
    // Checking a library's metadata takes longer than a small fill, and it is never unloaded.
    thread_local QHash<QString, QObject*> loaded;
    if (QObject* known = loaded.value(path))
        return *known;

    QPluginLoader loader(path);
    // So that a missing function fails here, with its name, and not in the middle of a run.
    loader.setLoadHints(QLibrary::ResolveAllSymbolsHint | QLibrary::PreventUnloadHint);
    const QJsonObject metadata = loader.metaData();
    if (metadata.isEmpty())
        throw Refusal{Outcome::NotAPlugin, loader.errorString().remove(path)};
    const int qt = metadata["version"].toInt() >> 8;
    if (qt >> 8 != QT_VERSION_MAJOR || (qt & 0xff) > QLibraryInfo::version().minorVersion())
        throw Refusal{Outcome::OtherQt, QString("%1.%2").arg(qt >> 8).arg(qt & 0xff)};
    if (metadata["IID"] != FILL_ALGORITHM_IID)
        throw Refusal{Outcome::OtherInterface, metadata["IID"].toString()};

    QObject* const instance = loader.instance();
    if (!instance)
        throw Refusal{Outcome::Unloadable, loader.errorString()};
    if (!qobject_cast<fill::Algorithm*>(instance))
        throw Refusal{Outcome::OtherInterface, {}};
    return *loaded.insert(path, instance).value();
}

void perform(const Request& request, const Exchange& exchange)
{
    QObject& plugin = load(request.pluginPath);
    fill::Algorithm& algorithm = *qobject_cast<fill::Algorithm*>(&plugin);
    const QByteArray context = plugin.metaObject()->className();

    if (request.task == Request::Task::Describe) {
        const QByteArray json = fill::encodeDescription(algorithm.describe(), context).left(fill::logReserve);
        std::ranges::copy(json, exchange.log().bytes);
        exchange.log().status->size = json.size();
        return;
    }

    const fill::CanvasMemory canvas = exchange.canvas(request.canvas);
    thread_local qint64 mappedPixels = 0;
    if (const qint64 pixels = qint64{canvas.width} * canvas.height;
        pixels != std::exchange(mappedPixels, pixels))
        platform::prefaultPages(canvas.pixels, pixels * 4);
    exchange.report().milliseconds = fill::execute(algorithm, context, request.job, canvas, exchange.log(),
                                                   request.tracing, request.names);
}

} // namespace

void serve(const Request& request, const Exchange& exchange)
{
    Refusal ending{Outcome::Done, {}};
    try {
        perform(request, exchange);
    } catch (const Refusal& refusal) {
        ending = refusal;
    } catch (const std::bad_alloc&) {
        ending = {Outcome::OutOfMemory, {}};
    } catch (const std::exception& exception) {
        ending = {Outcome::Threw, exception.what()};
    } catch (const char* text) {
        ending = {Outcome::Threw, text};
    } catch (...) {
        ending = {Outcome::Threw, "?"};
    }
    Exchange::Report& report = exchange.report();
    qstrncpy(report.detail.data(), ending.detail.toUtf8().constData(), report.detail.size());
    report.outcome = ending.outcome;
}

} // namespace app
