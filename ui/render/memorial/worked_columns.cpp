#include "core/codes/seismic/seismic_result.h"
#include "core/codes/torsion/torsion_result.h"
#include "ui/render/memorial/building_chapters.h"

#include <algorithm>
#include <limits>
#include <map>
#include <set>
#include <tuple>

namespace prumo::ui::report {
namespace {

constexpr std::size_t mostFailuresWorked = 2;
constexpr std::size_t usuallyWorked = 2;

double slendernessOfGoverning(const CombinationResult& governing) {
    const PerAxis<PlaneResult>& planes = governing.response.planes;
    return std::max(planes.x.slenderness.value_or(0.0), planes.y.slenderness.value_or(0.0));
}

/// So that a memorial which covers fire shows how it is checked.
void addOneInFire(std::span<const CheckedColumn> columns, Places candidates, std::vector<WorkedColumn>& worked) {
    const auto hasTime = [&](std::size_t index) {
        return columns[index].result->fire && columns[index].result->fire->resistance;
    };
    std::erase_if(candidates, std::not_fn(hasTime));
    if (!candidates.empty() && std::ranges::none_of(worked, hasTime, &WorkedColumn::index)) {
        const auto marginOf = [&](std::size_t index) {
            return *columns[index].result->fire->resistance / columns[index].result->fire->required;
        };
        worked.push_back(
            {std::ranges::min(candidates, {}, marginOf), {PRUMO_TEXT("core", "the least margin in fire")}});
    }
}

/// The worst by a check that only some columns have: one that fails it, and then the one with the largest ratio.
void addWorstByCheck(std::span<const CheckedColumn> columns, Places candidates, std::string_view id, Text reason,
                     std::vector<WorkedColumn>& worked) {
    std::erase_if(candidates, [&](std::size_t index) {
        const CheckResult* check = columns[index].result->findCheck(id);
        return check == nullptr || (!check->utilisation && check->status != CheckStatus::Fail) ||
               (check->torsion && check->torsion->verdict == TorsionVerdict::Negligible);
    });
    if (candidates.empty()) {
        return;
    }
    const auto gravityAt = [&](std::size_t index) {
        const CheckResult& check = *columns[index].result->findCheck(id);
        const bool isWorked = std::ranges::count(worked, index, &WorkedColumn::index) > 0; // breaks a tie
        return std::tuple(check.status == CheckStatus::Fail, check.utilisation, isWorked);
    };
    const std::size_t worst = std::ranges::max(candidates, {}, gravityAt);
    const auto known = std::ranges::find(worked, worst, &WorkedColumn::index);
    (known != worked.end() ? *known : worked.emplace_back(WorkedColumn{worst})).reasons.push_back(reason);
}

/// Each kind of frame has rules of its own, and each code its own for a kind.
void addWorstOfEachFrame(std::span<const CheckedColumn> columns, const Places& candidates,
                         std::vector<WorkedColumn>& worked) {
    std::map<std::pair<std::string_view, std::optional<SeismicFrame>>, Places> frames;
    for (const std::size_t index : candidates) {
        frames[{columns[index].column.code, columns[index].column.seismic.frame}].push_back(index);
    }
    for (const auto& [frame, places] : frames) {
        addWorstByCheck(columns, places, seismicCheckId,
                        PRUMO_TEXT("core", "the least seismic margin in its kind of frame"), worked);
    }
}

} // namespace

std::pair<bool, double> gravityOf(const CheckedColumn& checked) {
    constexpr double unknown = std::numeric_limits<double>::infinity();
    return {!checked.passes(), checked.result ? checked.result->nearestRatio().value_or(unknown) : unknown};
}

std::vector<WorkedColumn> columnsToWork(std::span<const CheckedColumn> columns, const std::vector<ColumnId>& chosen) {
    std::vector<WorkedColumn> worked;
    Places candidates;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        if (std::ranges::count(chosen, columns[index].column.id) > 0) {
            worked.push_back({index, {PRUMO_TEXT("core", "chosen by the engineer")}});
        }
        if (columns[index].result && columns[index].result->governing() != nullptr) {
            candidates.push_back(index);
        }
    }
    if (!worked.empty() || candidates.empty()) {
        return worked;
    }

    std::ranges::stable_sort(candidates, std::greater{}, [&](std::size_t index) { return gravityOf(columns[index]); });
    const bool isOneCode = std::ranges::all_of(candidates, [&](std::size_t index) {
        return columns[index].column.code == columns[candidates[0]].column.code;
    });
    std::set<std::string_view> codes;
    for (const std::size_t index : candidates) {
        if (!columns[index].passes()) {
            const std::string& line = columns[index].column.line;
            const auto isOfItsLine = [&](const WorkedColumn& each) {
                return !line.empty() && columns[each.index].column.line == line;
            };
            if (worked.size() < mostFailuresWorked && std::ranges::none_of(worked, isOfItsLine)) {
                worked.push_back({index, {PRUMO_TEXT("core", "among the worst that do not pass")}});
            }
        } else if (codes.insert(columns[index].column.code).second) {
            worked.push_back({index,
                              {isOneCode ? PRUMO_TEXT("core", "the most utilised that passes")
                                         : PRUMO_TEXT("core", "the most utilised that passes under its code")}});
        }
    }
    const auto addLargest = [&](Text reason, double (*measure)(const CombinationResult&)) {
        const auto measureAt = [&](std::size_t index) { return measure(*columns[index].result->governing()); };
        const double largest = measureAt(*std::ranges::max_element(candidates, {}, measureAt));
        if (largest <= 0.0) {
            return;
        }
        const auto known =
            std::ranges::find(worked, largest, [&](const WorkedColumn& each) { return measureAt(each.index); });
        if (known != worked.end()) {
            known->reasons.push_back(reason);
        } else if (worked.size() < usuallyWorked) {
            worked.push_back({*std::ranges::find(candidates, largest, measureAt), {reason}});
        }
    };
    addLargest(PRUMO_TEXT("core", "the most slender"), slendernessOfGoverning);
    addLargest(PRUMO_TEXT("core", "the largest axial force in a governing combination"),
               [](const CombinationResult& governing) { return governing.response.n; });
    addWorstOfEachFrame(columns, candidates, worked);
    addWorstByCheck(columns, candidates, torsionCheckId, PRUMO_TEXT("core", "the least margin in torsion"), worked);
    addOneInFire(columns, candidates, worked);
    return worked;
}

} // namespace prumo::ui::report
