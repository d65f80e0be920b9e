#include "core/design/fire_trial.h"

#include "core/check/fire_cures.h"
#include "core/codes/finding_ids.h"
#include "core/codes/fire/tabulated_section.h"
#include "core/design/criteria.h"
#include "core/design/layouts.h"

#include <algorithm>
#include <ranges>

namespace prumo {

FireTrial::FireTrial(const Column& column, DesignCriteria criteria)
    : m_column(column), m_criteria(std::move(criteria)), m_ties(tiesInStock(column, m_criteria)) {}

bool FireTrial::lasts(const Column& candidate) {
    if (standingOf(candidate) == Standing::Lasts) {
        return true;
    }
    const BarPattern& pattern = candidate.section.pattern.value();
    if (!rulesOut(pattern, candidate.section.ties->diameter) && probe(pattern) == Standing::FallsShort) {
        probeAbove(pattern);
    }
    return false;
}

bool FireTrial::rulesOut(const BarPattern& pattern, double tie) const {
    return m_isHopeless || steelAreaOf(pattern) >= m_tooMuchSteel ||
           std::ranges::any_of(m_shortfalls, [&](const Shortfall& each) {
               return tie <= each.thickestTie && hasAllBarsOf(pattern, each.pattern);
           });
}

FireTrial::Standing FireTrial::standingOf(const Column& candidate) {
    const BarPattern& pattern = candidate.section.pattern.value();
    const Key key{pattern.diameter, pattern.alongB, pattern.alongH, pattern.total, candidate.section.ties->diameter};
    const auto [known, isNew] = m_tried.try_emplace(key, Standing::Lasts);
    if (!isNew) {
        return known->second;
    }
    const FireOutcome outcome = checkFire(candidate, inSearch);
    if (outcome.check.status == CheckStatus::Pass) {
        m_anyLasted = true;
    } else {
        const std::vector<Finding>& findings = outcome.check.remarks.findings;
        m_isHopeless = m_isHopeless || isBeyondAnySection(outcome) || std::ranges::any_of(findings, isLimitOnColumn);
        const bool isOverLimit = std::ranges::any_of(
            findings, [](const Finding& each) { return each.message.id == finding_id::steelInFireTables; });
        known->second = isOverLimit ? Standing::TooMuchSteel : Standing::FallsShort;
    }
    return known->second;
}

std::optional<FireTrial::Standing> FireTrial::probe(const BarPattern& pattern) {
    double thickestTie = 0.0;
    const auto withFirstTieOf = [&](auto ties) -> std::optional<Standing> {
        for (const CatalogueBar& tie : ties) {
            if (const std::optional<Column> built = withLayout(m_column, pattern, tie, m_criteria)) {
                thickestTie = std::max(thickestTie, tie.diameter);
                return standingOf(*built);
            }
        }
        return std::nullopt;
    };
    std::optional<Standing> standing = withFirstTieOf(std::views::reverse(m_ties));
    if (standing == Standing::FallsShort) { // a thick tie keeps the bars cool, but shortens their lever
        standing = withFirstTieOf(std::views::all(m_ties));
    }
    if (standing == Standing::FallsShort && !rulesOut(pattern, thickestTie)) {
        m_shortfalls.push_back({pattern, thickestTie});
    } else if (standing == Standing::TooMuchSteel) {
        m_tooMuchSteel = std::min(m_tooMuchSteel, steelAreaOf(pattern));
    }
    return standing;
}

void FireTrial::probeAbove(const BarPattern& failed) {
    if (m_layouts.empty()) {
        m_layouts = candidateLayouts(m_column, 0.0, m_criteria);
    }
    std::vector<BarPattern> above; // the least steel first
    std::ranges::copy_if(m_layouts, std::back_inserter(above), [&](const BarPattern& each) {
        return hasAllBarsOf(failed, each) && !rulesOut(each, m_ties.back().diameter);
    });
    for (std::size_t low = 0, high = above.size(); low < high && !m_isHopeless;) {
        // While none has lasted, the heaviest is likely to fail too, and then rules out the most.
        const std::size_t middle = !m_anyLasted && high == above.size() ? high - 1 : (low + high) / 2;
        if (probe(above[middle]) == Standing::FallsShort) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
}

} // namespace prumo
