#pragma once

#include "core/codes/detailing_limits.h"
#include "core/codes/member_analysis.h"
#include "core/model/column.h"

namespace prumo {

/// A combination, with what the member made of it.
struct AnalysedCombination {
    Combination combination;
    MemberResponse response;
};

/// What a code's checks are given. The column and its combinations are in the same axes.
struct AnalysedColumn {
    const Column& column;
    std::span<const AnalysedCombination> combinations;
};

/// A code's limits on bars, ties, cover and laps. `Code` describes each function.
class Detailing {
public:
    virtual ~Detailing() = default;

    [[nodiscard]] virtual double minimumSteel(const Column& column, double largestCompression) const = 0;
    [[nodiscard]] virtual DetailingLimits limits(const Column& column, const BarSizes& sizes) const = 0;
    [[nodiscard]] virtual TieLayout tieLayout(const Column& column, const CageDemands& cage) const = 0;
    [[nodiscard]] virtual double lapLength(const Column& column, double diameter, BarStress stress) const = 0;
    [[nodiscard]] virtual CrossTieRule crossTieRule(const Column& column) const = 0;
};

} // namespace prumo
