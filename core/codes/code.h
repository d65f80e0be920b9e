#pragma once

#include "core/codes/code_info.h"
#include "core/codes/member_analysis.h"
#include "core/mechanics/ultimate_section.h"

#include <memory>

namespace prumo {

/// Whether strengths carry the code's partial factors, or its φ and axial cap.
enum class Strengths : std::uint8_t { Design, Unfactored };

/// A combination, with what the member made of it.
struct AnalysedCombination {
    Combination combination;
    MemberResponse response;
};

/// A design code. It holds no state, so any thread may use it. Columns given to it are valid. With a trace, each
/// function writes its steps there.
class Code {
public:
    virtual ~Code() = default;

    [[nodiscard]] virtual const CodeInfo& info() const = 0;

    [[nodiscard]] virtual StrengthModel strength(const Column& column, Strengths strengths, Trace* trace) const = 0;

    /// The design loads as they stand, in order, and then the combinations of the characteristic loads.
    [[nodiscard]] virtual std::vector<Combination> combine(const Column& column) const = 0;

    /// The method that Method::Auto stands for.
    [[nodiscard]] virtual Method automaticMethod(const Column& column) const = 0;

    /// `method` is one that the code offers, other than Method::Section, and the column has a member. The result
    /// refers to `column` and `section`, which must outlive it.
    [[nodiscard]] virtual std::unique_ptr<MemberAnalysis> member(const Column& column, Method method,
                                                                 const UltimateSection& section) const = 0;

    /// The least longitudinal steel for the largest design compression.
    [[nodiscard]] virtual double minimumSteel(const Column& column, double largestCompression) const = 0;

    /// Dimensions, steel, bars, ties, cover and shear.
    virtual void checkDetailing(const Column& column, std::span<const AnalysedCombination> combinations,
                                Remarks& remarks, Trace* trace) const = 0;

    /// The code's name for the region of strain that a state lies in, such as "domain 3".
    [[nodiscard]] virtual Text strainDomain(const UltimateSection& section, const UltimateState& state) const = 0;
};

} // namespace prumo
