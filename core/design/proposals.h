#pragma once

#include "core/check/result.h"
#include "core/codes/round_steps.h"
#include "core/design/quantities.h"
#include "core/design/required_steel.h"

#include <functional>

namespace prumo {

/// A buildable column that passes its check, once its section is confirmed if an import assumed it.
struct Proposal {
    Column column;
    ColumnResult result;
    Quantities quantities;
    bool breaksLine = false; ///< its bars do not carry on from the storey below, or into the one above
};

/// Sizes and strengths to try. A range that is not given keeps the column's own value.
struct SizeSearch {
    std::optional<Range> b; ///< of a rectangle, or a circle's diameter
    std::optional<Range> h;
    std::optional<Range> fck;

    /// In metric units, for other programs. `Code::steps` gives those of a column.
    static constexpr double sideStep = RoundSteps{}.side;
    static constexpr double strengthStep = RoundSteps{}.strength;

    [[nodiscard]] bool isEmpty() const { return !b && !h && !fck; }
};

struct DesignSettings {
    std::size_t mostProposals = 5;
    Rates rates;
    SizeSearch search;
    bool advises = true;               ///< look for a larger section or stronger concrete where nothing fits
    std::function<bool()> isCancelled; ///< asked from the calling thread; the result is then incomplete
    double leastSteel = 0.0;           ///< beyond what the code asks for
    /// With these, layouts are ranked by their cost with labour. The design of a project takes its own by default.
    std::optional<DesignCriteria> criteria;
    /// Where these are known, a column under another code gets that code's usual criteria in place of their code's.
    std::optional<ProjectDefaults> defaults;

    [[nodiscard]] std::optional<DesignCriteria> criteriaFor(const Column& column) const;
    [[nodiscard]] bool wasCancelled() const { return isCancelled && isCancelled(); }
};

/// The same settings with the project's criteria, unless they have their own.
[[nodiscard]] DesignSettings underCriteriaOf(const Project& project, DesignSettings settings = {});

struct Design {
    RequiredSteel steel; ///< for the column's own bars
    /// The lightest layouts, bars and ties together, or under design criteria the cheapest; the best first. With a
    /// search of sizes, the best layout of each size, cheapest first.
    std::vector<Proposal> proposals;
    /// Where nothing fits: why, and what to change.
    std::vector<Message> advice;
    std::vector<Message> notes; ///< on the best layout
};

/// Throws InputError for a negative one.
void requireUsable(const Rates& rates);
/// Also for criteria out of their range.
void requireUsable(const DesignSettings& settings);

/// Whether the utilisation is within the criteria's largest.
[[nodiscard]] bool keepsReserve(const ColumnResult& result, const DesignSettings& settings);

/// Whether a proposal's result keeps that reserve and passes, or lacks only a word on what an import assumed.
[[nodiscard]] bool passesOnceConfirmed(const Proposal& proposal, const DesignSettings& settings);

/// Gives a proposal that has its result the quantities that a schedule has for it, in no line.
void countSteel(Proposal& proposal, const DesignSettings& settings);

/// Throws InputError for an empty range, and for the first of the column's `inputProblems` outside its bars.
[[nodiscard]] Design design(const Column& given, const DesignSettings& settings = {});

} // namespace prumo
