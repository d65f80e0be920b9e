#pragma once

#include "core/design/proposals.h"

#include <algorithm>
#include <span>

/// Searches over the size of the section and the strength of its concrete, for one column or for a group.
namespace prumo {

/// A section's sides, and a strength if the columns are not to keep their own.
struct TrialSize {
    double b = 0.0;
    double h = 0.0;
    std::optional<double> fck;
};

/// A polygon keeps its outline, and a circle takes b.
[[nodiscard]] Column resized(Column column, const TrialSize& size);

/// The lightest layout that passes at a size, if there is one.
using LightestAt = std::function<std::optional<Proposal>(const TrialSize&)>;

/// The lightest layout of each size in the settings' ranges, cheapest first. Throws InputError for a bad range.
[[nodiscard]] std::vector<Proposal> cheapestSizes(const Column& column, const DesignSettings& settings,
                                                  const LightestAt& lightestAt);

/// The upper end of every range.
[[nodiscard]] TrialSize largestSize(const Column& column, const SizeSearch& search);

/// The least larger section and the least stronger concrete that pass, where there are any. Where `obstacles` put the
/// column outside the tables in fire, only a modest growth is tried.
[[nodiscard]] std::vector<Message> remediesFor(const Column& column, const LightestAt& lightestAt,
                                               std::span<const Message> obstacles);

[[nodiscard]] inline double effortOf(const Proposal& proposal) {
    return proposal.quantities.effort();
}

/// Inserts in order of `rank`, and keeps the best `most`.
template <typename Rank>
void keepBest(std::vector<Proposal>& best, Proposal proposal, std::size_t most, Rank rank) {
    const auto place = std::ranges::upper_bound(best, rank(proposal), {}, rank);
    best.insert(place, std::move(proposal));
    best.resize(std::min(best.size(), most));
}

} // namespace prumo
