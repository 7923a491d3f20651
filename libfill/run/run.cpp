#include "libfill/run/run.h"

#include <QDir>

namespace fill {

bool Run::ignoresFillRule() const
{
    return kind() == Kind::Polygon && setup.description().rules == Rules::EvenOddOnly
           && std::ranges::count(scene->polygons, FillRule::NonZero, &Polygon::rule) > 0;
}

QStringList Run::remarks() const
{
    QStringList result;
    if (ignoresFillRule())
        result << tr("The scene asks for non-zero, but this algorithm knows even-odd only.");
    for (const Sentence& note : recording.notes())
        result << note.toString(Notation().with(scene->names));
    if (recording.isCut())
        result << tr("The trace was cut after %Ln step(s). The result is whole.", nullptr,
                     recording.stepCount());
    return result;
}

std::vector<const RecordedTable*> Run::tablesAt(int position) const
{
    std::vector<const RecordedTable*> tables;
    for (const RecordedTable& table : recording.tables()) {
        if (!program() || table.rowCount(position) > 0)
            tables.push_back(&table);
    }
    return tables;
}

QStringList Run::traceback() const
{
    QStringList lines;
    const SourcePlace* inner = nullptr;
    for (const SourcePlace& place : failure->calls) {
        if (inner && *inner == place && inner != &failure->calls.front())
            continue;
        if (inner)
            lines << "  " + tr("called from %1, line %2").arg(place.file, QString::number(place.line));
        if (const QString code = program()->line(place.line); place.isInSource && !code.isEmpty())
            lines << "    " + code.left(200);
        inner = &place;
    }
    return lines;
}

QStringList Run::failureReport() const
{
    if (!failure)
        return {};
    QStringList lines{failure->message()};
    if (program())
        return lines + traceback();
    if (const int last = recording.stepCount(); last > 0 && !recording.isCut())
        lines << tr("Its last step was number %L1: %2").arg(last).arg(sentenceAt(last, {}));
    if (failure->isCrash()) {
        const QString folder = QDir::toNativeSeparators(QFileInfo(setup.plugin()->path).path());
        lines << tr("To find the line, save the scene as FILE, start this command, and type “run” and then "
                    "“bt”: %1")
                     .arg(QString("\n    gdb --args fillscope fill FILE -a %1 --plugins \"%2\" --in-process")
                              .arg(setup.spec(), folder));
    }
    return lines;
}

QString Run::sentenceAt(int position, const Notation& notation) const
{
    if (position <= 0)
        return tr("Nothing is painted yet.");
    if (position < endPosition()) {
        const Step step = recording.step(position);
        const bool isClipped = std::ranges::any_of(step.paints, [this](const Paint& paint) {
            return paint.first <= paint.last
                   && !(scene->bounds().contains({paint.first, paint.y})
                        && scene->bounds().contains({paint.last, paint.y}));
        });
        const QString sentence = step.sentence.toString(notation.with(scene->names));
        return isClipped && step.isNarrated ? sentence + ' ' + tr("What falls off the canvas is clipped.")
                                            : sentence;
    }
    if (failure)
        return failure->message();
    return tr("Finished, with %Ln pixel(s) painted.", nullptr, static_cast<int>(painting.pixelCount()));
}

QString runLetter(int index)
{
    return vertexName({index});
}

} // namespace fill
