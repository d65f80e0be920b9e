#pragma once

#include "core/codes/code.h"
#include "core/codes/fire/fire_result.h"
#include "core/mechanics/ultimate_state.h"

#include <algorithm>

namespace prumo {

enum class Verdict : std::uint8_t { Pass, Fail, OutOfScope };

/// What ends the column's strength as its loads grow.
enum class FailureMode : std::uint8_t { Crushing, Instability };

/// One demand held against the design surface. For an ellipse, `ratio.load` is its worst point.
struct SectionCheck {
    Demand demand;
    SectionRatio ratio;
};

/// A strip of a wall-column under one of its shares of a combination.
struct StripResult {
    std::size_t strip = 0;
    double n = 0.0;
    std::optional<double> moment; ///< the total, across the wall
    std::optional<double> utilisation;
    std::optional<double> sectionUtilisation;
};

struct CombinationResult : AnalysedCombination {
    /// 1/k: k times the loads, with second-order effects computed again, is the most that the column carries.
    std::optional<double> utilisation;
    FailureMode failureMode = FailureMode::Crushing; ///< under k times the loads
    /// The largest ratio among `checks`. Empty where there is no stable equilibrium or a solver did not converge.
    std::optional<double> sectionUtilisation;
    std::vector<SectionCheck> checks;
    std::optional<std::size_t> governingCheck;
    /// The axis about which the governing check has the larger eccentricity for its depth.
    Axis governingAxis = Axis::X;
    /// MSd/MRd of the governing check at constant N, where there is one.
    std::optional<double> momentRatio;
    /// Both utilisations cover the strips; `response` and `checks` are those of the whole section.
    std::vector<StripResult> strips;
    std::optional<std::size_t> governingStrip; ///< where one is worse than the whole section
    bool exceedsMethodsLimit = false;          ///< on second-order effects, which fails a column that may still stand

    [[nodiscard]] bool stands() const { return sectionUtilisation && *sectionUtilisation <= 1.0; }
    /// Otherwise every table and diagram marks it as failing.
    [[nodiscard]] bool holds() const { return stands() && !exceedsMethodsLimit; }
    [[nodiscard]] const SectionCheck* governing() const { return governingCheck ? &checks[*governingCheck] : nullptr; }
    /// That of the governing section. Where a wall's strip governs or there is no equilibrium, the plane that lacks
    /// one, or else the more slender. Where only the method's limit fails it, the plane that is magnified most.
    [[nodiscard]] Axis criticalPlane() const;
};

/// A value that nobody stated, and on which a pass rests.
struct Assumption {
    std::string_view key; ///< in the file, of a load, the concrete or the options
    OptionValue assumed;
    OptionValue tried;                 ///< its worse ordinary value
    std::optional<double> utilisation; ///< with that one; empty where the analysis then does not converge
    std::vector<std::size_t> loads;    ///< the indices of those that leave it unstated
    Message asAssumed;                 ///< in a few words: "residential live load"
    Message asTried;
    Message finding;
};

struct CheckedElsewhere {
    Unchecked item;
    std::string note; ///< the engineer's
};

struct Ductility;

/// All that is known of a checked column. Numbers are finite, or absent with a finding that says why.
struct ColumnResult {
    ColumnId id = 0;
    std::string name;
    const Code* code = nullptr;
    Method method = Method::Auto; ///< the one that was used
    Verdict verdict = Verdict::OutOfScope;
    std::optional<double> utilisation;        ///< the worst; empty if any combination lacks one
    std::optional<double> sectionUtilisation; ///< likewise
    std::vector<Finding> findings;            ///< the most severe first
    std::vector<Unchecked> notChecked;
    std::vector<CombinationResult> combinations;
    std::optional<std::size_t> governingCombination;
    /// Where x and y are not principal axes, the anticlockwise angle from x to the first of them. Each `response` and
    /// `demand` is then about the principal axes; each `combination` and `ratio` stays about x and y.
    double principalAngle = 0.0;
    std::vector<Ring> strips; ///< of a wall-column, in the section's coordinates
    CageDemands cage;
    /// Strength, and then the code's other checks. The verdict is the worst of them, and `findings` has all of theirs.
    std::vector<CheckResult> checks;
    std::vector<Assumption> assumptions;            ///< of a column that passes; each is among the warnings too
    std::vector<CheckedElsewhere> checkedElsewhere; ///< taken out of `notChecked`
    std::optional<FireResult> fire;             ///< of a column that has a fire, which is then the last of the `checks`
    std::shared_ptr<const Ductility> ductility; ///< where the column asks for it, and it can be found

    /// Null for a check that does not concern the column.
    [[nodiscard]] const CheckResult* findCheck(std::string_view checkId) const {
        const auto found = std::ranges::find(checks, checkId, &CheckResult::id);
        return found != checks.end() ? &*found : nullptr;
    }

    /// Whether only missing input keeps it out of scope.
    [[nodiscard]] bool needsInput() const {
        return !checks.empty() &&
               std::ranges::max_element(checks, {}, &CheckResult::status)->status == CheckStatus::NeedsInput;
    }
    /// The check other than strength that sets a verdict other than a pass; otherwise null.
    [[nodiscard]] const CheckResult* overridingCheck() const;
    /// Whether the utilisation says the same as the verdict, so that they can be read as one.
    [[nodiscard]] bool ratioDecides() const {
        return utilisation && (verdict == Verdict::Pass || (verdict == Verdict::Fail && *utilisation > 1.0));
    }
    /// That of its check of strength.
    [[nodiscard]] std::optional<double> ratioToLimit() const {
        return checks.empty() ? std::nullopt : checks.front().ratioToLimit;
    }
    /// The utilisation, or the ratio to a limit that comes before it: what columns are ranked by.
    [[nodiscard]] std::optional<double> nearestRatio() const { return ratioToLimit() ? ratioToLimit() : utilisation; }
    [[nodiscard]] bool hasWarnings() const {
        return std::ranges::count(findings, Severity::Warning, &Finding::severity) > 0;
    }
    [[nodiscard]] const CombinationResult* governing() const {
        return governingCombination ? &combinations[*governingCombination] : nullptr;
    }
    /// That of the governing combination; x where there is none.
    [[nodiscard]] Axis criticalPlane() const { return governing() != nullptr ? governing()->criticalPlane() : Axis::X; }
};

/// Indices of the combinations from the worst down; one with no utilisation is worse than any.
[[nodiscard]] std::vector<std::size_t> worstFirst(const std::vector<CombinationResult>& combinations);

struct Wording;

/// "PASS 0.87", "FAIL 1.12" or "FAIL: Detailing": a ratio stands only beside a verdict that it explains. A pass has its
/// `ratioToLimit` in brackets.
[[nodiscard]] Message headlineOf(const ColumnResult& result, const Wording& wording);

/// The verdict with its id. Its label is "NEEDS INPUT" where only that keeps it out of scope.
[[nodiscard]] Named<Verdict> namedVerdict(const ColumnResult& result);

/// "ULS 2, span, about y", or an empty message where nothing governs.
[[nodiscard]] Message describeGoverning(const CombinationResult& combination);

/// What governs where strength decides the verdict, and otherwise the finding that does.
[[nodiscard]] Message describeReason(const ColumnResult& result);

/// That the member is analysed in axes turned by this angle, and with which lengths.
[[nodiscard]] Message describeTurnedAxes(double angle);

/// A cantilever's drift and the forces on its footing, where the method gives them.
[[nodiscard]] std::optional<Message> describeFooting(const CombinationResult& combination, Axis axis);

template <>
struct Names<Verdict> {
    static constexpr auto all = std::to_array<Named<Verdict>>({
        {Verdict::Pass, "pass", PRUMO_TEXT("core", "PASS")},
        {Verdict::Fail, "fail", PRUMO_TEXT("core", "FAIL")},
        {Verdict::OutOfScope, "out-of-scope", PRUMO_TEXT("core", "OUT OF SCOPE")},
    });
};

} // namespace prumo
