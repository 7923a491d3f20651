#include "app/grading/copies.h"

#include <QFile>

namespace app {

using namespace fill;

namespace {

/// The longer pieces of text in a library: its summary, its pseudocode and its narrator's sentences.
QSet<QByteArray> sentencesIn(const QString& path)
{
    constexpr qsizetype shortest = 24;
    QFile file(path);
    QSet<QByteArray> sentences;
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.read(32 << 20) : QByteArray();
    for (qsizetype start = 0, end = 0; (end = bytes.indexOf('\0', start)) >= 0; start = end + 1) {
        const QByteArrayView text = QByteArrayView(bytes).sliced(start, end - start);
        if (text.size() >= shortest && text.count(' ') >= 4 && text.isValidUtf8())
            sentences << text.toByteArray();
    }
    return sentences;
}

} // namespace

QString originalOf(const Plugin& plugin, const Catalog& catalog)
{
    if (plugin.program)
        return {};
    // A student may well copy the pseudocode from the window, but not the narration too.
    constexpr double leastShare = 0.75;
    const QSet<QByteArray> own = sentencesIn(plugin.path);
    std::pair<double, qsizetype> best{leastShare, 0};
    QString original;
    for (const PluginPtr& ours : catalog.plugins()) {
        if (!Catalog::isBuiltIn(*ours) || ours->description.kind != plugin.description.kind)
            continue;
        const QSet<QByteArray> its = sentencesIn(ours->path);
        const qsizetype shared = (its & own).size();
        const std::pair likeness(
            static_cast<double>(shared) / static_cast<double>(std::max<qsizetype>(its.size(), 1)), shared);
        if (likeness > best) {
            best = likeness;
            original = ours->description.id;
        }
    }
    return original;
}

} // namespace app
