#include "libfill/formats/lists/typed_list.h"

namespace fill {

namespace {

void joinUpTo(Parting strongest, std::vector<Block>& blocks)
{
    std::vector<Block> joined;
    for (Block& block : blocks) {
        if (joined.empty() || block.parting > strongest) {
            joined.push_back(std::move(block));
        } else {
            joined.back().ring.insert(joined.back().ring.end(), block.ring.begin(), block.ring.end());
            joined.back().rows = {joined.back().rows.begin(), block.rows.end()};
        }
    }
    blocks = std::move(joined);
}

/// E1…En, E1, I1…In, I1, E1, O1…Om is an outer ring with holes. Empty for any other list.
std::vector<DraftRing> splitCorridor(const DraftRing& list)
{
    const auto end = list.cend();
    const auto closingOf = [end](DraftRing::const_iterator start) {
        return end - start < 4
                   ? end
                   : std::find_if(start + 3, end, [&](const DraftPoint& p) { return p.isAt(*start); });
    };
    const auto outerEnd = closingOf(list.cbegin());
    if (outerEnd == end || closingOf(outerEnd + 1) == end || outerEnd[1].isAt(list.front()))
        return {};
    std::vector<DraftRing> rings{DraftRing(list.cbegin(), outerEnd)};
    for (auto start = outerEnd + 1; start != end;) {
        const auto stop = std::find_if(start + 1, end, [&](const DraftPoint& p) {
            return (p.isAt(*start) && &p - &*start >= 3) || p.isAt(list.front());
        });
        if (stop - start < 3)
            return {};
        rings.emplace_back(start, stop);
        start = std::find_if_not(stop == end ? end : stop + 1, end,
                                 [&](const DraftPoint& p) { return p.isAt(list.front()); });
    }
    return rings;
}

void addRing(DraftRing ring, Parting parting, QRectF& outer, Draft& draft)
{
    if (Draft::dropClosingVertex(ring))
        draft.note(
            Misfit::tr("A last vertex that repeats the first was dropped: rings close by themselves."));
    const QRectF box = boundsOf(ring);
    const bool isApart = parting == Parting::Counted || (parting == Parting::Shape && outer.intersects(box));
    if (draft.polygons.empty() || parting == Parting::Apart
        || (isApart && !outer.contains(box) && !box.contains(outer))) {
        draft.polygons.emplace_back();
        outer = box;
    }
    draft.polygons.back().rings.push_back(std::move(ring));
}

} // namespace

void addPolygons(std::vector<Block> blocks, Draft& draft)
{
    const auto isSmall = [](const Block& block) { return block.ring.size() < 3; };
    const auto isList = [](const Block& b) { return b.rows[0]->list != 0 && b.rows[0]->isWorded; };
    const auto remarks = std::ranges::count(std::span(blocks).subspan(1), Parting::Remark, &Block::parting);
    if (remarks > 0 && std::ranges::none_of(blocks, isSmall))
        draft.note(Misfit::tr("A comment or a remark does not start another ring, but a blank line does."));
    joinUpTo(Parting::Remark, blocks);
    const std::size_t parts = blocks.size();
    if (std::ranges::any_of(blocks, [&](const Block& block) { return isSmall(block) && !isList(block); }))
        joinUpTo(Parting::BlankLine, blocks);
    if (std::ranges::all_of(blocks, [&](const Block& b) { return b.ring.size() < (isList(b) ? 2U : 3U); }))
        joinUpTo(Parting::Counted, blocks);
    if (blocks.size() < parts)
        draft.note(Misfit::tr("Blocks were joined in one ring, because not every block has three vertices."));

    QRectF outer;
    for (Block& block : blocks) {
        const int line = block.rows[0]->line;
        const bool isAlone = blocks.size() == 1;
        std::vector<DraftRing> rings = block.primitive ? block.primitive->ringsOf(block.ring, line)
                                       : isAlone       ? splitCorridor(block.ring)
                                                       : std::vector<DraftRing>();
        if (rings.empty() && !block.primitive)
            rings.push_back(std::move(block.ring));
        if (rings.empty() || (rings.front().size() < 3 && !isAlone)) {
            if (isAlone || !isList(block))
                throw Misfit(line, Misfit::tr("The vertices that start here close no ring."), 1);
            draft.marks.giveBack({block.rows.front()->text.begin(), block.rows.back()->text.end()}, line);
            continue;
        }
        if (rings.size() > 1 && !block.primitive)
            draft.note(Misfit::tr("The list returns to its first vertex and goes on, so it was taken as an "
                                  "outer ring with %n hole(s).",
                                  nullptr, static_cast<int>(rings.size()) - 1));
        const bool areApart = block.primitive && block.primitive->size > 2;
        const Parting between = areApart ? Parting::Apart : block.primitive ? Parting::Shape : Parting::Hole;
        for (std::size_t i = 0; i < rings.size(); ++i)
            addRing(std::move(rings[i]), i == 0 ? block.parting : between, outer, draft);
    }
    if (blocks.size() > 1 && draft.polygons.size() == 1 && draft.polygons.front().rings.size() > 1)
        draft.note(Misfit::tr("Its %1 blocks were taken as the rings of one polygon.")
                       .arg(draft.polygons.front().rings.size()));
}

} // namespace fill
