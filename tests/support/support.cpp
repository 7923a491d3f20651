#include "tests/support/support.h"

#include "app/examples/examples.h"
#include "app/language/language.h"
#include "app/platform/desktop.h"

#include <QApplication>

namespace test {

using namespace fill;

namespace {

std::map<QString, app::Runner> runners;

} // namespace

const app::Catalog& catalog()
{
    static const app::Catalog instance({TEST_PLUGIN_DIR "/basic"});
    return instance;
}

RunPtr run(const Scene& scene, const QString& spec, Tracing tracing)
{
    const Setup setup = catalog().setup(spec);
    RunPtr result = runners[setup.description().id].run(share(scene), setup, tracing);
    if (result->failure)
        QTest::qFail(qPrintable(spec + ": " + result->failure->message()), __FILE__, __LINE__);
    return result;
}

QStringList allSpecs(Kind kind)
{
    QStringList all;
    static const app::Catalog builtIn;
    for (const PluginPtr& plugin : builtIn.plugins()) {
        QStringList specs{plugin->description.id + ':'};
        for (const Option& option : plugin->description.options) {
            QStringList longer;
            for (const QString& spec : specs) {
                for (const Choice& choice : option.choices)
                    longer << spec + option.id + '=' + choice.value + ',';
            }
            specs = longer.isEmpty() ? specs : longer;
        }
        if (plugin->description.kind == kind)
            all << specs;
    }
    return all;
}

QStringList someSpecs(Kind kind, int round)
{
    constexpr int most = 8;
    // A prime that divides no count of combinations, so that each round mixes all the options.
    constexpr int stride = 37;
    QMap<QString, QStringList> byAlgorithm;
    for (const QString& spec : allSpecs(kind))
        byAlgorithm[Setup::idOf(spec)] << spec;
    QStringList some;
    for (const QStringList& specs : byAlgorithm) {
        for (int i = 0; i < std::min<qsizetype>(most, specs.size()); ++i)
            some << specs[(round * most + i) * stride % specs.size()];
    }
    return some;
}

Scene example(const QString& id)
{
    return app::findExample(id)->scene;
}

Scene wildScene(Dice& dice)
{
    Scene scene;
    scene.size = {dice.between(1, dice.between(0, 4) == 0 ? 140 : 24), dice.between(1, 24)};
    const Box reach{-5, -5, scene.size.width() + 5, scene.size.height() + 5};
    for (int polygons = dice.between(1, 4); polygons > 0; --polygons) {
        Polygon& polygon = scene.polygons.emplace_back();
        polygon.color = Color::fromRgb(60 * polygons, 10, 20);
        polygon.rule = dice.between(0, 2) == 0 ? FillRule::NonZero : FillRule::EvenOdd;
        polygon.rings.resize(dice.between(1, 2));
        for (Ring& ring : polygon.rings) {
            for (int vertices = dice.between(0, 9); vertices > 0; --vertices) {
                ring.push_back(dice.pointIn(reach));
                if (ring.size() > 1 && dice.between(0, 4) == 0)
                    ring.back().y = ring[ring.size() - 2].y;
            }
        }
    }
    scene.seed = dice.pointIn(scene.bounds());
    scene.renumber();
    return scene;
}

PixelSet pixelsOf(const Painting& painting)
{
    PixelSet pixels;
    for (int y = 0; y < painting.size().height(); ++y) {
        for (const ColorRun span : painting.row(y)) {
            for (int x = span.first; x <= span.last; ++x)
                pixels.emplace(x, y);
        }
    }
    return pixels;
}

Output execute(const QString& program, const QStringList& arguments, const Variables& variables)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const auto& [name, value] : variables.asKeyValueRange())
        value.isNull() ? environment.remove(name) : environment.insert(name, value);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    if (!process.waitForFinished(600'000) || process.exitStatus() != QProcess::NormalExit)
        return {-1, {}, process.errorString()};
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

Output fillscope(const QStringList& arguments, const Variables& variables)
{
    return execute(fillscopePath(), arguments, variables);
}

QString fillscopePath()
{
    return QCoreApplication::applicationDirPath() + (isWindows ? "/fillscope.com" : "/fillscope");
}

QString textOfPdf(const QString& path)
{
    return execute("pdftotext", {"-raw", "-enc", "UTF-8", "-eol", "unix", path, "-"}).out;
}

QString programFixture(const QString& name)
{
    return SOURCE_DIR "/tests/fixtures/programs/" + name;
}

RunPtr runFile(const Scene& scene, const QString& spec, Tracing tracing, const app::RunnerSettings& settings)
{
    app::Runner runner(settings);
    const QString path = app::Catalog::fileOf(spec);
    return runner.run(share(scene), Setup(runner.describe(path), spec.mid(path.size() + 1)), tracing);
}

QString scratchPath(const QString& name)
{
    static const QTemporaryDir folder;
    QString path = QDir(folder.path()).filePath(name);
    QFileInfo(path).dir().mkpath(".");
    return path;
}

QString scratchFile(const QString& name, const QByteArray& contents)
{
    QFile file(scratchPath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size())
        qFatal("Cannot write %s", qPrintable(file.fileName()));
    return file.fileName();
}

QByteArray contentsOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

int runSuite(const std::function<QObject*()>& create, int argc, char** argv)
{
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "APPDATA", "LOCALAPPDATA"})
        qputenv(variable, scratchPath(QString("home/") + variable).toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LANGUAGE", "en");
    qputenv("LC_ALL", "C.UTF-8");

    app::platform::placeSettings();
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("fillscope");
    app::language::use("en");
    const std::unique_ptr<QObject> suite(create());
    const int status = QTest::qExec(suite.get(), argc, argv);
    runners.clear();
    return status;
}

} // namespace test
