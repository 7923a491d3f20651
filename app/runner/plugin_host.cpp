#include "app/runner/plugin_host.h"

#include "app/platform/libraries.h"
#include "app/runner/programs/program_algorithm.h"
#include "libfill/plugin/description_json.h"
#include "libfill/run/execute.h"

#include <QDir>
#include <QJsonDocument>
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

void refuseMisfit(const QString& path)
{
    using Kind = platform::Misfit::Kind;
    static const QMap<Kind, Outcome> outcomes{{Kind::OtherCompiler, Outcome::OtherCompiler},
                                              {Kind::MissingLibrary, Outcome::MissingLibrary},
                                              {Kind::OtherLibrary, Outcome::OtherLibrary}};
    if (const platform::Misfit misfit = platform::Misfit::of(path); misfit.kind != Kind::None)
        throw Refusal{outcomes[misfit.kind], misfit.name};
}

QObject& instanceOf(const QString& path)
{
    QPluginLoader loader(path);
    // So that a missing function fails here, with its name, and not in the middle of a run.
    loader.setLoadHints(QLibrary::ResolveAllSymbolsHint | QLibrary::PreventUnloadHint);
    const QJsonObject metadata = loader.metaData();
    if (metadata.isEmpty()) {
        refuseMisfit(path);
        throw Refusal{Outcome::NotAPlugin,
                      loader.errorString().remove(path).remove(QDir::toNativeSeparators(path))};
    }
    const int qt = metadata["version"].toInt() >> 8;
    if (qt >> 8 != QT_VERSION_MAJOR || (qt & 0xff) > QLibraryInfo::version().minorVersion())
        throw Refusal{Outcome::OtherQt, QString("%1.%2").arg(qt >> 8).arg(qt & 0xff)};
    if (metadata["IID"] != FILL_ALGORITHM_IID)
        throw Refusal{Outcome::OtherInterface, metadata["IID"].toString()};
    refuseMisfit(path);

    QObject* const instance = loader.instance();
    if (!instance)
        throw Refusal{Outcome::Unloadable, loader.errorString()};
    if (!qobject_cast<fill::Algorithm*>(instance))
        throw Refusal{Outcome::OtherInterface, {}};
    return *instance;
}

void forbidIfAsked(const Request& request)
{
    if (request.newProcesses == platform::NewProcesses::Forbidden)
        platform::forbidNewProcesses();
}

void publish(const QJsonObject& news, const Exchange& exchange)
{
    exchange.setNews(QJsonDocument(news).toJson(QJsonDocument::Compact));
}

} // namespace

PluginHost::PluginHost(const Exchange& exchange) : m_exchange(exchange) {}

PluginHost::~PluginHost() = default;

qint64 PluginHost::privateMemory() const
{
    return platform::privateMemory(m_programProcess);
}

PluginHost::Loaded PluginHost::loadLibrary(const Request& request)
{
    if (!m_libraries.contains(request.pluginPath)) {
        forbidIfAsked(request);
        platform::findLibrariesIn(QFileInfo(request.pluginPath).path());
        QObject& plugin = instanceOf(request.copyToLoad.isEmpty() ? request.pluginPath : request.copyToLoad);
        m_libraries[request.pluginPath] = {qobject_cast<fill::Algorithm*>(&plugin),
                                           plugin.metaObject()->className()};
    }
    return m_libraries[request.pluginPath];
}

/// Describing a program starts it, and the runs that follow use that process.
PluginHost::Loaded PluginHost::loadProgram(const Request& request)
{
    if (request.task == Request::Task::Describe) {
        m_program = std::make_unique<ProgramAlgorithm>(
            *request.program, request.newProcesses,
            [this](const QJsonObject& news) { publish(news, m_exchange); });
        m_programProcess = m_program->processId();
        // Until it speaks, it may be a launcher that has still to start the real interpreter.
        m_program->waitUntilReady();
        forbidIfAsked(request);
        m_program->load();
    }
    m_program->setTimeLimit(request.timeoutSeconds);
    return {m_program.get(), "Program"};
}

void PluginHost::perform(const Request& request)
{
    const auto [algorithm, context] = request.program ? loadProgram(request) : loadLibrary(request);
    if (request.task == Request::Task::Describe) {
        const QByteArray json =
            fill::encodeDescription(algorithm->describe(), context).left(fill::logReserve);
        std::ranges::copy(json, m_exchange.log().bytes);
        m_exchange.log().status->size = json.size();
        return;
    }

    const fill::CanvasMemory canvas = m_exchange.canvas(request.canvas);
    const qint64 pixels = qint64{canvas.width} * canvas.height;
    if (pixels != m_mappedPixels)
        platform::SharedMemory::prefault(canvas.pixels, pixels * 4);
    m_mappedPixels = pixels;
    m_exchange.report().milliseconds = fill::execute(*algorithm, context, request.job, canvas,
                                                     m_exchange.log(), request.tracing, request.names);
}

void PluginHost::serve(const Request& request)
{
    Refusal ending{Outcome::Done, {}};
    try {
        perform(request);
    } catch (const Refusal& refusal) {
        ending = refusal;
    } catch (const ProgramFault& fault) {
        publish(fault.message, m_exchange);
        ending = {Outcome::ProgramFault, {}};
    } catch (const std::bad_alloc&) {
        ending = {Outcome::OutOfMemory, {}};
    } catch (const std::exception& exception) {
        ending = {Outcome::Threw, exception.what()};
    } catch (const char* text) {
        ending = {Outcome::Threw, text};
    } catch (...) {
        ending = {Outcome::Threw, "?"};
    }
    Exchange::Report& report = m_exchange.report();
    qstrncpy(report.detail.data(), ending.detail.toUtf8().constData(), report.detail.size());
    report.outcome = ending.outcome;
}

} // namespace app
