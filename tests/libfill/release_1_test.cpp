#include "libfill/comparison/account.h"
#include "libfill/formats/import.h"
#include "tests/fixtures/release-1/layouts.h"
#include "tests/support/support.h"

#include <QLibrary>

using namespace fill;

namespace {

/// "_ZNK4fill6Canvas5pixelEii" gives fill, Canvas and pixel.
QStringList namesIn(const QString& mangled)
{
    static const QRegularExpression length("\\G(?:^_ZNK?)?(\\d+)");
    QStringList names;
    for (auto match = length.match(mangled); match.hasMatch();
         match = length.match(mangled, match.capturedEnd() + names.back().size()))
        names << mangled.mid(match.capturedEnd(), match.captured(1).toInt());
    return names;
}

} // namespace

/// A plugin that was compiled for the first release keeps working without being compiled again.
class Release1Test : public QObject {
    Q_OBJECT

private slots:
    void aPluginBuiltWithTheReleasedHeadersRuns()
    {
        const app::Catalog catalog({TEST_PLUGIN_DIR "/release-1"});
        for (const app::Catalog::Problem& problem : catalog.problems())
            QFAIL(qPrintable(problem.toString()));
        const ScenePtr scene = share(importFile(SOURCE_DIR "/tests/fixtures/version-1.fillscope").scene);
        const RunPtr run = app::Runner().run(scene, catalog.setup("everything:way=right"), Tracing::On);
        QVERIFY(!run->failure);
        QCOMPARE(run->setup.description().rules, Rules::EvenOddOnly);
        QCOMPARE(run->setup.options(),
                 (QMap<QString, QString>{{"flag", "on"}, {"way", "right"}, {"amount", "4"}}));
        QCOMPARE(run->setup.pseudocode().size(), 2U);
        QCOMPARE(test::pixelsOf(run->painting),
                 test::PixelSet({{0, 0}, {2, 1}, {3, 1}, {0, 2}, {2, 2}, {0, 3}, {1, 3}, {2, 3}}));
        // The plugin's own checks of the job and the canvas.
        QCOMPARE(run->recording.counters().at(0).value, 1);
        QCOMPARE(run->sentenceAt(1, {}), "17/6 1.5 2.25 (2, 3) B AB #d55e00 1, 2 2 thing(s)");
        QCOMPARE(Account::of(*run, {0, 0}).toString(), "Painted (0, 0).");
        QCOMPARE(Account::of(*run, {9, 9}).toString(), "Not painted.");
        QCOMPARE(run->recording.tables().size(), 4U);
    }

    void everyReleasedSymbolIsExported()
    {
        SKIP_ON_WINDOWS("That release had no Windows build, where 64-bit integers are mangled otherwise.");
        QLibrary library(test::libfillPath());
        QVERIFY2(library.load(), qPrintable(library.errorString()));
        QByteArrayList symbols =
            test::contentsOf(SOURCE_DIR "/tests/fixtures/release-1/symbols.txt").trimmed().split('\n');
        symbols.removeIf([](const QByteArray& line) { return line.startsWith('#'); });
        QCOMPARE(symbols.size(), 38);
        for (const QByteArray& symbol : symbols)
            QVERIFY2(library.resolve(symbol.constData()), symbol.constData());
    }

    void nothingElseIsExported()
    {
        const QStringList symbols = test::exportsOf(test::libfillPath());
        QVERIFY(symbols.size() >= 38);
        QString headers;
        for (const QFileInfo& header : QDir(SOURCE_DIR "/libfill/include/fill").entryInfoList(QDir::Files))
            headers += test::contentsOf(header.filePath());
        for (const QString& symbol : symbols) {
            const QStringList names = namesIn(symbol);
            QVERIFY2(names.value(0) == "fill", qPrintable(symbol));
            // Unoptimised, it also has the constructors that a class gets by itself.
            QVERIFY2(headers.contains(names.back() + '(') || headers.contains(names.back() + " {"),
                     qPrintable(symbol));
        }
    }

    void everyPublicTypeKeepsItsLayout()
    {
        using Layouts = QMap<QString, std::size_t>;
        const QFunctionPointer function =
            QLibrary::resolve(TEST_PLUGIN_DIR "/release-1-layouts/released-layouts", "releasedLayouts");
        QVERIFY(function);
        Layouts released;
        reinterpret_cast<void (*)(Layouts&)>(function)(released);
        reportLayouts([&released](const char* name, std::size_t value) {
            QVERIFY2(released.value(name, 999) == value, name);
        });
    }
};

FILLSCOPE_TEST_MAIN(Release1Test)
#include "release_1_test.moc"
