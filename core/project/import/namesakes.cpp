#include "core/project/import/namesakes.h"

#include <algorithm>
#include <tuple>

namespace prumo {
namespace {

using RowList = std::vector<std::size_t>;
using RowsByStation = std::map<double, RowList>;

RowsByStation byStation(const RowList& list, const ForceRows& rows) {
    RowsByStation stations;
    for (const std::size_t row : list) {
        stations[rows.station(row)].push_back(row);
    }
    return stations;
}

/// A station between the ends is repeated where the forces jump, but an end has one set of forces.
std::optional<std::size_t> secondRowAtAnEnd(const RowsByStation& stations, const ForceRows& rows) {
    for (const RowList* end : {&stations.begin()->second, &stations.rbegin()->second}) {
        for (const std::size_t row : std::span(*end).subspan(1)) {
            if (rows.load(row) != rows.load(end->front())) {
                return row;
            }
        }
    }
    return std::nullopt;
}

/// Members listed one after the other, each starting again at the first station. Empty if they are not.
std::vector<RowList> partByRuns(const RowList& list, const ForceRows& rows) {
    std::vector<RowList> runs;
    for (const std::size_t row : list) {
        if (rows.station(row) == rows.station(list.front())) {
            runs.emplace_back();
        }
        runs.back().push_back(row);
    }
    const auto isOneMember = [&](const RowList& run) {
        return run.size() > 1 && !secondRowAtAnEnd(byStation(run, rows), rows);
    };
    return std::ranges::all_of(runs, isOneMember) ? runs : std::vector<RowList>();
}

/// Rows sorted by station: the second member has the second row of each.
std::vector<RowList> partByTurns(const RowsByStation& stations, const ForceRows& rows) {
    std::size_t count = 0;
    for (const auto& [station, list] : stations) {
        count = std::max(count, list.size());
    }
    limits::require(count * stations.size(), limits::tableRows, PRUMO_TEXT("core", "rows"), rows.table().place());
    std::vector<RowList> members(count);
    for (std::size_t member = 0; member < count; ++member) {
        for (const auto& [station, list] : stations) {
            members[member].push_back(list[std::min(member, list.size() - 1)]);
        }
    }
    return members;
}

void separateStations(MemberRows& member, const ForceRows& rows, const std::vector<LoadCase>& cases) {
    std::vector<LoadRows> separated;
    for (LoadRows& load : member.loads) {
        const RowsByStation stations = cases[load.caseIndex].kind ? byStation(load.rows, rows) : RowsByStation();
        const std::optional<std::size_t> second = stations.empty() ? std::nullopt : secondRowAtAnEnd(stations, rows);
        if (!second) {
            separated.push_back(std::move(load));
            continue;
        }
        member.secondMemberRow = member.secondMemberRow.value_or(*second);
        std::vector<RowList> parts = partByRuns(load.rows, rows);
        if (parts.empty()) {
            parts = partByTurns(stations, rows);
        }
        for (std::size_t part = 0; part < parts.size(); ++part) {
            separated.push_back(
                {load.name, load.caseIndex, load.namesake + part * member.namesakes, std::move(parts[part])});
        }
    }
    member.loads = std::move(separated);
}

/// A design load on rows that follow each other is only listed at several places, and each row is checked alone. A
/// characteristic one would add to itself.
void separateWholeLoads(MemberRows& member, const std::vector<LoadCase>& cases) {
    std::map<std::tuple<std::size_t, std::size_t, std::string_view>, std::size_t> repeats;
    const LoadRows* above = nullptr;
    for (LoadRows& load : member.loads) {
        const std::optional<LoadKind> kind = cases[load.caseIndex].kind;
        const bool followsItself =
            above != nullptr && above->name.ofLoad == load.name.ofLoad && above->rows.front() + 1 == load.rows.front();
        above = &load;
        if (!kind || load.name.ofLoad.empty() || (followsItself && kind == LoadKind::Design)) {
            continue;
        }
        std::size_t& earlier = repeats[{load.namesake, load.caseIndex, load.name.ofLoad}];
        if (earlier > 0) {
            member.secondMemberRow = member.secondMemberRow.value_or(load.rows.front());
        }
        load.namesake += earlier * member.namesakes;
        ++earlier;
    }
}

} // namespace

void separateNamesakes(MemberRows& member, const ForceRows& rows, const std::vector<LoadCase>& cases) {
    if (rows.hasStations()) {
        separateStations(member, rows, cases);
    } else {
        separateWholeLoads(member, cases);
    }
    std::ranges::stable_sort(member.loads, {}, &LoadRows::namesake); // each Max row stays beside its own Min row
}

std::optional<ImportQuestion> askAboutNamesakes(std::span<const MemberRows> members, const ForceRows& rows) {
    ImportQuestion question{.topic = ImportQuestion::Topic::SharedName};
    for (const MemberRows& member : members) {
        if (!member.secondMemberRow) {
            continue;
        }
        if (question.names.empty()) {
            question.place = rows.table().placeOf(*member.secondMemberRow);
        }
        question.names.push_back(member.name);
    }
    if (question.names.empty()) {
        return std::nullopt;
    }
    question.message = {
        "import.shared-name",
        question.names.front().empty()
            ? PRUMO_TEXT("core", "a load is listed twice, so the rows seem to be those of two members.")
            : PRUMO_TEXT("core", "two members seem to share a name, or a load is listed twice, in: {names}."),
        {{"names", someOfNames(question.names)}}};
    return question;
}

} // namespace prumo
