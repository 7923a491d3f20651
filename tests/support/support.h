#pragma once

#include "app/runner/catalog.h"
#include "libfill/geometry/random_polygon.h"
#include "tests/support/system.h"

#include <QJsonDocument>
#include <QTemporaryDir>
#include <QtTest>

#include <set>

namespace test {

/// Ours, and the test plugins in fixtures/plugins/basic.
const app::Catalog& catalog();

/// In a worker that is kept for each algorithm. If the run fails, so does the test.
fill::RunPtr run(const fill::Scene& scene, const QString& spec, fill::Tracing tracing = fill::Tracing::Off);

/// Every built-in algorithm of this kind, with every combination of its choices.
QStringList allSpecs(fill::Kind kind);
/// Every algorithm again, but with at most eight combinations. Fifteen rounds go through all of them.
QStringList someSpecs(fill::Kind kind, int round);

/// The path of a file in fixtures/programs.
QString programFixture(const QString& name);
/// Of a plugin's file, with any ":option=value,…", in a worker of its own.
fill::RunPtr runFile(const fill::Scene& scene, const QString& spec,
                     fill::Tracing tracing = fill::Tracing::Off, const app::RunnerSettings& settings = {});

fill::Scene example(const QString& id);
/// Any rings at all: crossing, flat, repeating points, and partly off a small canvas.
fill::Scene wildScene(fill::Dice& dice);

using PixelSet = std::set<std::pair<int, int>>;
PixelSet pixelsOf(const fill::Painting& painting);

struct Output {
    int status = -1;
    QString out;
    QString err;

    QJsonDocument json() const { return QJsonDocument::fromJson(out.toUtf8()); }
};
/// Variables to set for one command. Those with a null value are removed.
using Variables = QMap<QString, QString>;
Output execute(const QString& program, const QStringList& arguments, const Variables& variables = {});
Output fillscope(const QStringList& arguments, const Variables& variables = {});
/// As a terminal finds it.
QString fillscopePath();
QString textOfPdf(const QString& path);

/// In a folder that lasts as long as the suite.
QString scratchPath(const QString& name);
QString scratchFile(const QString& name, const QByteArray& contents);
QByteArray contentsOf(const QString& path);

/// Runs a suite with no display, in English, and with a home folder of its own.
int runSuite(const std::function<QObject*()>& create, int argc, char** argv);

} // namespace test

#define FILLSCOPE_TEST_MAIN(Suite)                                                                           \
    int main(int argc, char** argv)                                                                          \
    {                                                                                                        \
        app::platform::leave(test::runSuite([]() -> QObject* { return new (Suite); }, argc, argv));          \
    }

#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(text))
