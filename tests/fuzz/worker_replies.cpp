// A plugin can write anything into its description and its log. The program must be able to show all of it.

#include "libfill/comparison/account.h"
#include "libfill/error.h"
#include "libfill/plugin/description_json.h"
#include "libfill/run/stepping.h"

using namespace fill;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    Description description{.id = "fuzz", .kind = Kind::Seed};
    try {
        description = bytes.startsWith('{') ? decodeDescription(bytes) : description;
    } catch (const Error&) {
        return 0;
    }

    Run run{share({.size = {70, 5}}), Setup(std::make_shared<Plugin>(Plugin{{}, description}))};
    run.setup.pseudocode();
    run.recording = Recording(bytes, run.scene->size, false);
    const Recording& recording = run.recording;
    run.painting = recording.paintingAt(run.endPosition());
    run.remarks();
    for (int position = 0; position <= run.endPosition(); ++position) {
        run.sentenceAt(position, {Notation::Fractions::Decimal});
        recording.activeEdges(position);
        for (const int other : {matchingPosition(run, position, run), nextRowPosition(run, position),
                                previousRowPosition(run, position)}) {
            if (other < 0 || other > run.endPosition())
                std::abort();
        }
        for (const RecordedTable& table : recording.tables()) {
            for (const RecordedTable::Row& row : table.lastRows(position, 4))
                Notation().write(List{recording.cells(row)});
        }
    }
    for (int x = 0; x < 4; ++x)
        Account::of(run, {x, x / 2}).toString();
    return 0;
}
