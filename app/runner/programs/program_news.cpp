#include "app/runner/programs/program_news.h"

#include "app/platform/crashes.h"
#include "app/runner/programs/program_language.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace app {

using namespace fill;
using Cause = Failure::Cause;

ProgramNews::ProgramNews(const Program& program, const QByteArray& json)
    : m_program(program), m_news(QJsonDocument::fromJson(json).object())
{}

Failure ProgramNews::fault(int memoryMiB) const
{
    const QString kind = m_news["kind"].toString();
    const QString name = m_news["name"].toString().left(100);
    // With no folder, so that the same submission gives the same report wherever it is graded.
    const QString text = m_news["text"]
                             .toString()
                             .remove(QDir::toNativeSeparators(m_program.folder + '/'))
                             .simplified()
                             .left(400);
    if (kind == "memory")
        return {Cause::OutOfMemory, {}, static_cast<double>(memoryMiB)};
    if (kind == "ended")
        return {Cause::Exited, {}, text.toDouble()};
    if (kind == "crashed")
        return platform::describeCrash({text.toInt()});
    if (const Sentence entry = aboutEntry(kind, text); !entry.isEmpty())
        return {.cause = Cause::NotLoaded, .account = entry};

    const ProgramLanguage* const language = ProgramLanguage::withId(m_program.language);
    const QHash<QString, std::pair<Cause, Text>> accounts{
        {"module", {Cause::Threw, tr("%2: %1. Put that module beside your file, or install it for %3.")}},
        {"recursion",
         {Cause::StackOverflow, tr("%2: the calls went too deep. Look for recursion that never ends, or that "
                                   "makes a call for each pixel of a large region.")}},
        {"exit", {Cause::Exited, tr("The plugin tried to end its process, instead of returning.")}},
        {"not-whole",
         {Cause::Threw,
          tr("A coordinate is %1, which lies between two pixels. Round it to a whole number first.")}},
        {"not-a-number", {Cause::Threw, tr("A coordinate is %1, but it must be a whole number.")}},
        {"color",
         {Cause::Threw, tr("%1 is not a colour. Use one that your function is given, or one such as %4.")}},
        {"option", {Cause::Threw, tr("FILLSCOPE declares no option “%1”.")}},
        {"input",
         {Cause::Threw, tr("%1 waits for the keyboard, but a plugin has none. Fillscope gives the shape to "
                           "your function, so take that call out.")}},
        {"window",
         {Cause::Threw, tr("%1 needs a window, but a plugin has none. Take that out, or keep it for when the "
                           "file is run by itself, and paint on the canvas that your function is given.")}},
        {"declaration",
         {Cause::NotLoaded, tr("FILLSCOPE cannot hold %1. It takes name, summary, nonzero and options, and "
                               "an option is a list of words, a range, or true or false.")}},
        {"not-started", {Cause::NotLoaded, tr("%3 could not be started: %1")}},
        {"protocol", {Cause::NotLoaded, tr("It sent a message that does not fit the protocol: %1")}},
    };
    const QString likely = m_news["likely"].toString().left(100);
    const Text plain = text.isEmpty() || name.isEmpty() ? "%2%1" : "%2: %1";
    const auto [cause, account] =
        accounts.value(kind, {Cause::Threw, likely.isEmpty() ? plain : tr("%2: %1. Did you mean “%5”?")});
    return {.cause = cause,
            .account = {account,
                        {text, name, QDir::toNativeSeparators(m_program.command.front()),
                         language ? language->exampleColor : "0xffff0000", likely}}};
}

Sentence ProgramNews::aboutEntry(const QString& kind, const QString& text) const
{
    const ProgramLanguage* const language = ProgramLanguage::withId(m_program.language);
    if (!language)
        return kind == "no-entry"
                   ? Sentence{tr("It has no function for Fillscope to call. Write one such as “%1”."), {text}}
                   : Sentence();
    if (kind == "signature")
        return {tr("The function has other parameters than Fillscope gives it. Write: %1"),
                {language->signature(text == "seed" ? Kind::Seed : Kind::Polygon)}};
    const std::vector<Value> arguments{QFileInfo(m_program.sourcePath).fileName(), language->polygonSignature,
                                       language->seedSignature, text};
    if (kind == "two-entries")
        return {tr("%1 has both “%2” and “%3”. One file is one algorithm, so keep one of them."), arguments};
    if (kind != "no-entry")
        return {};
    return {text.isEmpty() ? tr("%1 has no function for Fillscope to call. Write “%2” or “%3”.")
                           : tr("%1 has no function for Fillscope to call. Write “%2” or “%3”, spelt just "
                                "so. It has only: %4."),
            arguments};
}

bool ProgramNews::isStillSound() const
{
    return m_news["type"] == "fault" && m_news["kind"] != "memory";
}

std::vector<SourcePlace> ProgramNews::calls() const
{
    const QDir folder(m_program.folder);
    std::vector<SourcePlace> places;
    for (const auto& entry : m_news["calls"].toArray()) {
        const QJsonObject call = entry.toObject();
        const QString file = folder.relativeFilePath(QDir::fromNativeSeparators(call["file"].toString()));
        if (call["line"].toInt() > 0)
            places.push_back(
                {file, call["line"].toInt(), file == folder.relativeFilePath(m_program.sourcePath)});
    }
    return places;
}

QStringList ProgramNews::files() const
{
    const QDir folder(m_program.folder);
    QStringList paths = m_news["files"].toVariant().toStringList() << m_program.sourcePath;
    for (const SourcePlace& place : calls())
        paths << place.file;
    for (QString& path : paths)
        path = QDir::cleanPath(folder.absoluteFilePath(path));
    paths.removeIf([this](const QString& path) { return !path.startsWith(m_program.folder + '/'); });
    paths.removeDuplicates();
    return paths;
}

} // namespace app
