#include "core/project/import/geometry_import.h"

#include "core/formats/text.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

constexpr double stationRounding = 15.0; // mm

/// Whether beams could take up the rest of that height.
bool isClearLengthOf(double clear, double height) {
    constexpr double deepestBeam = 1500.0;
    constexpr double largestShare = 0.4;
    return clear <= height + stationRounding && height - clear <= std::min(deepestBeam, largestShare * height);
}

/// From the member's floor down to the first that its stations reach. A workbook may lack a floor, and then tells
/// nothing.
std::optional<double> heightAmongLevels(const ImportedStoreys& storeys, const std::string& storey, double clear) {
    const auto own = std::ranges::find(storeys.levels, storey, &Storey::name);
    if (own == storeys.levels.end()) {
        return std::nullopt;
    }
    for (auto below = own;; --below) {
        const bool isLowest = below == storeys.levels.begin();
        const double height =
            own->level.value_or(0.0) - (isLowest ? storeys.baseLevel : (below - 1)->level.value_or(0.0));
        if (isClearLengthOf(clear, height)) {
            return height;
        }
        if (isLowest) {
            return std::nullopt;
        }
    }
}

/// A column is as long as from floor to floor, which no code's effective length of a braced column exceeds.
void settleLengths(ImportedMember& member, const ImportedStoreys& storeys) {
    MemberGeometry& geometry = member.geometry;
    if (geometry.clearLength && geometry.beamDepth && !geometry.storeyHeight) {
        geometry.storeyHeight = *geometry.clearLength + *geometry.beamDepth;
    }
    geometry.clearLength = geometry.clearLength ? geometry.clearLength : member.length;
    member.length = member.length ? member.length : geometry.clearLength;
    geometry.length = geometry.length ? geometry.length : geometry.storeyHeight;
    if (!geometry.clearLength) {
        return;
    }
    const double clear = *geometry.clearLength;
    geometry.length = geometry.length ? geometry.length : heightAmongLevels(storeys, member.storey, clear);
    if (!geometry.length) {
        return;
    }
    if (const double longest = std::max(clear, member.length.value_or(0.0));
        longest > *geometry.length + stationRounding) {
        geometry.length = longest;
    } else if (!geometry.beamDepth && *geometry.length > clear + stationRounding &&
               isClearLengthOf(clear, *geometry.length)) {
        geometry.beamDepth = *geometry.length - clear;
    }
}

/// A check would spread the end moments over the whole length, and so find less shear than the clear length has.
void stateShears(ImportedMember& member) {
    const MemberGeometry& geometry = member.geometry;
    if (!geometry.clearLength || !(geometry.length > *geometry.clearLength + stationRounding)) {
        return;
    }
    for (const Axis axis : bothAxes) {
        const auto shear = axis == Axis::X ? &Load::vy : &Load::vx;
        if (std::ranges::any_of(member.loads, [&](const Load& load) { return (load.*shear).has_value(); })) {
            continue;
        }
        for (Load& load : member.loads) {
            const MomentDiagram moments = load.totalMoments(axis);
            // A spectrum's magnitudes hide that its ends bend opposite ways.
            const double rise = load.isSpectrum() ? moments.top + moments.bottom : moments.top - moments.bottom;
            const double bulge = 4.0 * std::abs(moments.middle() - (moments.top + moments.bottom) / 2.0);
            load.*shear = (rise + std::copysign(bulge, rise)) / *geometry.clearLength;
        }
    }
}

/// Each storey takes the height that most of its members give, and the deepest of their beams.
void gatherStoreys(ImportedForces& imported, ImportedStoreys& storeys, const Place& place) {
    std::map<std::string, std::map<double, std::vector<std::string>>> byHeight;
    for (const ImportedMember& member : imported.members) {
        if (member.storey.empty()) {
            continue;
        }
        if (member.geometry.storeyHeight) {
            byHeight[member.storey][*member.geometry.storeyHeight].push_back(member.name);
        }
        if (member.geometry.beamDepth) {
            double& deepest = storeys.beamDepths[member.storey];
            deepest = std::max(deepest, *member.geometry.beamDepth);
        }
    }
    for (const auto& [storey, heights] : byHeight) {
        const double usual =
            std::ranges::max_element(heights, {}, [](const auto& each) { return each.second.size(); })->first;
        storeys.heights[storey] = usual;
        for (const auto& [height, names] : heights) {
            if (std::abs(height - usual) > stationRounding) {
                imported.notes.push_back({place,
                                          {"import.two-heights",
                                           PRUMO_TEXT("core", "the storey {storey} was taken as {usual} high. These "
                                                              "members give it {height}, and are that long: {names}."),
                                           {{"storey", storey},
                                            {"usual", Quantity{usual, Dimension::MemberLength}},
                                            {"height", Quantity{height, Dimension::MemberLength}},
                                            {"names", someOfNames(names)}}}});
            }
        }
    }
}

} // namespace

GeometryImport::GeometryImport(const ForceRows& rows, std::span<const Table> workbook)
    : m_rows(rows), m_table(rows), m_workbook(workbook, rows.mapping()) {}

void GeometryImport::read(std::vector<MemberRows>& members, std::vector<InputWarning>& notes) {
    std::vector<std::string> steel;
    std::vector<std::string> unnamed;
    std::map<std::string, std::vector<std::string>> undefined;
    for (const MemberRows& member : members) {
        MemberGeometry& geometry = m_members[member.name] = m_table.of(member);
        m_workbook.complete(geometry, member.label, member.storey);
        if (geometry.isSteel) {
            steel.push_back(member.name);
        } else if (!geometry.shape && !geometry.sectionName.empty()) {
            undefined[geometry.sectionName].push_back(member.name);
        } else if (!geometry.shape) {
            unnamed.push_back(member.name);
        }
    }
    std::erase_if(members, [this](const MemberRows& member) { return m_members.at(member.name).isSteel; });
    const Place place = m_rows.table().place();
    if (!steel.empty()) {
        notes.push_back({place,
                         {"import.steel-members",
                          PRUMO_TEXT("core", "these members are of steel, or composite, and were left out: {names}."),
                          {{"names", someOfNames(steel)}}}});
    }
    for (const auto& [section, names] : undefined) {
        notes.push_back({place,
                         {"import.undefined-section",
                          PRUMO_TEXT("core", "the section \"{section}\" is named, but not defined as a rectangle or a "
                                             "circle. It is that of: {names}."),
                          {{"section", section}, {"names", someOfNames(names)}}}});
    }
    if (!unnamed.empty() && !m_rows.table().sheet.empty() && isSeenFromBelow(m_rows.mapping()) &&
        m_rows.mapping().has(TableField::Storey)) {
        notes.push_back(
            {place,
             {"import.no-assignments",
              PRUMO_TEXT("core", "the workbook gives no section for {names}. Export Frame Assignments - Section "
                                 "Properties and the section definitions too, or Pier Section Properties for piers."),
              {{"names", someOfNames(unnamed)}}}});
    }
    const auto isOblong = [](const auto& member) {
        const Rectangle* sides = member.second.shape ? std::get_if<Rectangle>(&*member.second.shape) : nullptr;
        return sides != nullptr && sides->b != sides->h;
    };
    if (const std::optional<Message> note = m_table.sidesNote(); note && std::ranges::any_of(m_members, isOblong)) {
        notes.push_back({place, *note});
    }
}

void GeometryImport::complete(ImportedForces& imported) const {
    ImportedStoreys storeys = m_workbook.storeys();
    for (ImportedMember& member : imported.members) {
        member.geometry = m_members.at(member.name);
        settleLengths(member, storeys);
        stateShears(member);
    }
    gatherStoreys(imported, storeys, m_rows.table().place());
    imported.storeys = std::move(storeys);
}

} // namespace prumo
