#include "app/web/lesson_page.h"

#include "app/figure/captions.h"
#include "app/language/language.h"
#include "app/web/page_data.h"
#include "libfill/formats/whole_file.h"
#include "libfill/run/stepping.h"
#include "libfill/work.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QRegularExpression>

namespace app {

using namespace fill;

namespace {

// A page should load at once on a phone.
constexpr int mostStepsOnAPage = 3000;
constexpr qsizetype bytesForSteps = 1'200'000;
constexpr qsizetype bytesForReasons = 600'000;

/// Those that differ, then those at the ends of spans, and then all the others, up to a number.
std::vector<Point> pixelsWorthExplaining(const std::vector<RunPtr>& runs, std::size_t most)
{
    const Scene& scene = *runs.front()->scene;
    std::vector<Point> pixels;
    QSet<std::pair<int, int>> taken;
    const auto take = [&](int y, int first, int last) {
        for (int x = first; x <= last && pixels.size() < most; ++x) {
            if (scene.bounds().contains({x, y}) && !taken.contains({x, y})) {
                taken.insert({x, y});
                pixels.push_back({x, y});
            }
        }
    };
    const Difference difference(*runs.front(), *runs.back());
    for (int y = 0; y < scene.size.height(); ++y) {
        for (const ColorRun run : difference.map().row(y)) {
            if (Difference::overlapOf(run.color) != Overlap::Both)
                take(y, run.first, run.last);
        }
    }
    for (int y = 0; y < scene.size.height(); ++y) {
        for (const ColorRun run : difference.map().row(y)) {
            take(y, run.first - 1, run.first);
            take(y, run.last, run.last + 1);
        }
    }
    for (int y = 0; y < scene.size.height(); ++y)
        take(y, 0, scene.size.width() - 1);
    return pixels;
}

QJsonObject differenceJson(const Run& a, const Run& b, const QStringList& marks)
{
    const Difference difference(a, b);
    QJsonArray spans;
    for (int y = 0; y < a.scene->size.height(); ++y) {
        for (const ColorRun run : difference.map().row(y)) {
            if (const Overlap overlap = Difference::overlapOf(run.color); overlap != Overlap::Both)
                spans.append(QJsonArray{y, run.first, run.last, static_cast<int>(overlap)});
        }
    }
    QJsonArray legend;
    for (const Overlap overlap : {Overlap::OnlyA, Overlap::OnlyB, Overlap::OtherColor})
        legend.append(difference.count(overlap) > 0
                          ? Captions::overlap(overlap, difference.count(overlap), marks[0], marks[1])
                          : QString());
    return {{"summary", Captions::differing(difference.differing())}, {"spans", spans}, {"legend", legend}};
}

/// The modules become one script, in which each comes after those that it imports.
QByteArray playerScript()
{
    static const QRegularExpression moduleSyntax(R"(^import .*\n|^export |^\s*/\*\*(?s:.*?)\*/\n)",
                                                 QRegularExpression::MultilineOption);
    QString script;
    for (const char* name : {"lesson", "elements", "board", "panels", "quiz", "player"})
        script += QString::fromUtf8(readWholeFile(QString(":/page/%1.js").arg(name)));
    // A browser reads a line's end as one byte, whatever a checkout on Windows made of it.
    return script.remove('\r').remove(moduleSyntax).toUtf8();
}

} // namespace

LessonPage::LessonPage(const std::vector<RunPtr>& runs, const QString& title, Notation::Fractions fractions)
    : m_title(title)
{
    const Scene& scene = *runs.front()->scene;
    const Notation notation = Notation::forScreen(fractions).with(scene.names);
    const bool compares = runs.size() > 1;
    const QStringList marks = compares ? QStringList{runMark(0), runMark(1)} : QStringList{QString()};
    // The steps are those of the first, unless the second has more to paint after them.
    const int lead = compares && outlasts(*runs[1], *runs[0]) ? 1 : 0;
    const int other = compares ? 1 - lead : lead;
    const Lesson lesson(runs[lead], compares ? Lesson::Comparison{runs[other], marks[lead], marks[other]}
                                             : Lesson::Comparison());
    const Lesson follower(runs[other]);

    PageData data(notation);
    m_data = {{"words", words()}, {"scene", data.ofScene(scene)}, {"lead", lead}};
    std::array objects{data.ofRun(lesson, marks[lead]),
                       compares ? data.ofRun(follower, marks[other]) : QJsonObject()};

    QJsonArray steps;
    QJsonArray followerSteps;
    QJsonArray following{0};
    const auto hasRoom = [&](const QJsonArray& some) {
        return some.size() < mostStepsOnAPage && data.bytes() < bytesForSteps;
    };
    while (steps.size() < lesson.stepCount() && hasRoom(steps)) {
        Work::checkpoint();
        const int number = static_cast<int>(steps.size()) + 1;
        const int matched =
            compares ? std::min(matchingPosition(*runs[lead], number, *runs[other]), follower.stepCount())
                     : 0;
        while (followerSteps.size() < matched && hasRoom(followerSteps))
            followerSteps.append(data.ofStep(follower, static_cast<int>(followerSteps.size()) + 1));
        if (followerSteps.size() < matched)
            break;
        steps.append(data.ofStep(lesson, number));
        following.append(matched);
    }
    if (steps.size() < lesson.stepCount())
        m_notes << tr("The lesson is too long for a page, which has its first %L1 steps of %L2, and then the "
                      "result.")
                       .arg(steps.size())
                       .arg(lesson.stepCount());
    objects[0]["steps"] = steps;
    objects[1]["steps"] = followerSteps;
    m_data["runs"] = compares ? QJsonArray{objects.at(lead), objects.at(other)} : QJsonArray{objects[0]};
    m_data["following"] = following;

    QJsonArray moments;
    for (const KeyMoment& moment : lesson.keyMoments()) {
        QJsonObject json{{"step", moment.position},
                         {"text", moment.sentence.toString(notation)},
                         {"isMajor", moment.isMajor()}};
        if (moment.kind == KeyMoment::Kind::FirstDifference && moment.pixel)
            json["pixel"] = QJsonArray{moment.pixel->x, moment.pixel->y};
        if (moment.position <= steps.size())
            moments.append(json);
    }
    m_data["moments"] = moments;
    if (compares)
        m_data["difference"] = differenceJson(*runs[0], *runs[1], marks);

    // A reason is looked for in the whole trace, so a long one gets fewer.
    const std::size_t most =
        std::clamp(20'000'000 / std::max({lesson.stepCount(), follower.stepCount(), 1}), 50, 4096);
    const qsizetype budget = data.bytes() + bytesForReasons;
    QJsonObject reasons;
    for (const Point pixel : pixelsWorthExplaining(runs, most)) {
        Work::checkpoint();
        if (data.bytes() < budget)
            reasons[QString("%1,%2").arg(pixel.x).arg(pixel.y)] =
                data.reasonsFor(runs, pixel, compares ? marks : QStringList{runMark(0)});
    }
    if (reasons.size() < qsizetype{scene.size.width()} * scene.size.height())
        m_notes << tr("The page has room for the reasons of %Ln pixel(s): first those that differ, and those "
                      "at the ends of spans.",
                      nullptr, static_cast<int>(reasons.size()));
    m_data["reasons"] = reasons;
    m_data["notes"] = QJsonArray::fromStringList(m_notes);
    m_data["texts"] = data.texts();
}

QJsonObject LessonPage::words()
{
    return {
        {"start", Lesson::tr("Start")},
        {"result", Lesson::tr("Result")},
        {"toStart", tr("To the start")},
        {"back", tr("Back one step")},
        {"forward", tr("Forward one step")},
        {"toResult", tr("To the result")},
        {"nextMoment", tr("Next key moment")},
        {"step", tr("Step")},
        {"code", tr("Code")},
        {"printed", tr("What the plugin printed")},
        {"empty", tr("It is empty.")},
        {"help", tr("Step with the buttons, a swipe or the arrow keys. Tap a pixel to ask why.")},
        {"canvas", tr("%1. Pixels painted: %2.")},
        {"canvasKeys", tr("Arrow keys move the cursor, and Enter chooses its pixel.")},
        {"painted", tr("%1 is painted.")},
        {"unpainted", tr("%1 is not painted.")},
        {"why", tr("Why this pixel?")},
        {"close", tr("Close")},
        {"noReason", tr("The page had no room for this pixel's reasons.")},
        {"predictRow", tr("Predict the next row")},
        {"predictPixel", tr("Predict the next pixels")},
        {"askRow", tr("Mark the pixels that are painted next, on row %1.")},
        {"askPixel", tr("Mark the pixels that are painted next.")},
        {"marked", tr("%1 is marked.")},
        {"unmarked", tr("%1 is not marked.")},
        {"check", tr("Check")},
        {"goOn", tr("Go on")},
        {"right", tr("Right.")},
        {"tryAgain", tr("Not yet. Missing: %1. Too many: %2. Try once more.")},
        {"missed", tr("You missed %1.")},
        {"extra", tr("%1 is not painted now.")},
    };
}

QByteArray LessonPage::html() const
{
    const QByteArray script = playerScript();
    const QByteArray style = readWholeFile(":/page/style.css").replace('\r', "");
    const auto hashOf = [](const QByteArray& bytes) {
        return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toBase64();
    };
    // With no "<" in the data, no name or source can end its element. The policy lets only our script run.
    const QHash<QByteArray, QByteArray> parts{
        {"language", language::current().replace('_', '-').toUtf8()},
        {"title", m_title.toHtmlEscaped().toUtf8()},
        {"style", style},
        {"style-hash", hashOf(style)},
        {"script", script},
        {"script-hash", hashOf(script)},
        {"data", QJsonDocument(m_data).toJson(QJsonDocument::Compact).replace('<', "\\u003c")}};
    QByteArray page;
    bool isName = false;
    for (const QByteArray& piece : readWholeFile(":/page/page.html").split('@')) {
        page += isName ? parts[piece] : piece;
        isName = !isName;
    }
    return page;
}

} // namespace app
