#include "core/design/as_drawn.h"

#include "core/check/check.h"
#include "core/model/building_index.h"
#include "core/model/section/geometry.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>

namespace prumo {
namespace {

/// Bars with no laps given are drawn lapped at one level. A ductile storey is also held to those that the storey below
/// brings into it, which may be longer than its own.
void takeDrawnLaps(Column& column, const CageDemands& cage, const BarSchedule& steel) {
    const bool isDuctile = cage.endZoneLength > 0.0;
    std::optional<Laps>& laps = column.section.laps;
    if (!laps && (isInLine(column) || (isDuctile && column.member))) {
        laps.emplace();
    }
    if (isDuctile && steel.lapsAtFoot) {
        const double own = laps->share;
        laps = steel.lapsAtFoot;
        laps->share = own > 0.0 ? own : laps->share;
    }
}

std::optional<Message> takeBarsAtFoot(Column& column, const BarSchedule& steel) {
    bool differ = false;
    for (std::size_t index = 0; index < steel.areasAtFoot.size(); ++index) {
        if (Bar& bar = column.section.bars[index]; bar.area() != steel.areasAtFoot[index]) {
            bar.listedArea = steel.areasAtFoot[index];
            differ = true;
        }
    }
    if (!differ) {
        return std::nullopt;
    }
    return Message{"steel.other-bars-at-foot",
                   PRUMO_TEXT("core", "Up to mid-height its bars are those from below, which are of another size. It "
                                      "is checked with those too.")};
}

} // namespace

std::vector<SteelNote> faultsAsDrawn(const Column& given, const CageDemands& cage, const BarSchedule& steel) {
    Column drawn = given;
    takeDrawnLaps(drawn, cage, steel);
    const std::optional<Message> otherBars = takeBarsAtFoot(drawn, steel);
    std::vector<SteelNote> notes;
    if (drawn == given) {
        return notes;
    }
    if (!otherBars) {
        drawn.fire.reset(); // laps play no part in it
    }
    for (Finding& finding : check(drawn, inSearch).findings) {
        if (finding.severity >= Severity::Failure) {
            notes.push_back({std::move(finding.message), true});
        }
    }
    if (otherBars) {
        const bool fails = !notes.empty();
        notes.push_back({*otherBars, fails});
    }
    return notes;
}

bool warnsEngineer(const SteelNote& note) {
    static constexpr auto warnings =
        std::to_array<std::string_view>({"steel.shallow-joint", "steel.far-dowels", "steel.thin-ties",
                                         "steel.lap-lengthened", "steel.shallow-support"});
    return note.forbidsBuilding || std::ranges::count(warnings, note.message.id) > 0;
}

} // namespace prumo
