#pragma once

#include "core/codes/detailing_limits.h"
#include "core/model/names.h"

#include <memory>

namespace prumo {

/// In rising order. `Failure` and `OutOfScope` set the verdict; the others leave it.
enum class Severity : std::uint8_t { Note, Warning, Failure, OutOfScope };

/// What would end a finding, with the bars as they are.
enum class Cure : std::uint8_t { None, CloserTies, MissingInput, CloserEndTies };

/// The input at fault in a finding that keeps a column from passing.
enum class Culprit : std::uint8_t {
    None,
    Bars, ///< their amount or their layout
    ThinnestBars,
    ThickestBars,
    ClosestBars,
    FarthestBars, ///< neighbours along a face
    UnheldBars,
    Cover,
    Ties,
    LappedShare,
    LapLength,
    Size,
    Concrete,
    Steel,
    Method,
    Storey,
    Fire, ///< cover, size or steel, whichever would cure it
    EndTies,
    EndZone,    ///< its length
    Earthquake, ///< what the column says of its frame
    Joints,
    Torsion, ///< whether the torque is needed for equilibrium
};

struct Finding {
    Severity severity = Severity::Note;
    std::string_view clause; ///< a literal; empty where no clause is behind it
    Message message;
    Culprit culprit = Culprit::None;
    Cure cure = Cure::None;
    /// For a warning: the most by which its matter could multiply the utilisation. Where that would not fail the
    /// column, the result has it as a note.
    std::optional<double> reach;

    /// "Warning", "Needs input"
    [[nodiscard]] Text kind() const;
    bool operator==(const Finding&) const = default;
};

/// Something that the verdict does not cover. Every text is a literal.
struct Unchecked {
    std::string_view id;
    Text label; ///< two or three words, such as "fire"
    Text reason;

    bool operator==(const Unchecked&) const = default;
};

/// What the loads ask of the cage, beyond what the section alone does.
struct CageDemands {
    BarStress atLaps = BarStress::Tension;
    std::vector<std::size_t> heldForShear; ///< the bars at which shear needs a cross-tie in every set
    bool isPulled = false;                 ///< some combination has the whole column in tension
    bool holdsEveryBar = false;            ///< a ductile frame asks for it under these loads
    double endZoneLength = 0.0;            ///< that a ductile frame asks for, from each joint's face

    bool operator==(const CageDemands&) const = default;
};

/// What a group of rules has to say.
struct Remarks {
    std::vector<Finding> findings;
    std::vector<Unchecked> notChecked;
    CageDemands cage;

    /// Puts another group's after these.
    void append(const Remarks& more);
    /// `Severity::Note` where there is no finding.
    [[nodiscard]] Severity worst() const;
};

/// In rising order of weight on the verdict. A check that was not made fails nothing, and is listed beside the verdict.
enum class CheckStatus : std::uint8_t { Pass, NotChecked, Fail, NeedsInput, OutOfScope };

struct SeismicResult;
struct TorsionResult;

/// What one check made of a column.
struct CheckResult {
    std::string_view id; ///< a literal; stable, since scripts read it
    Text label;
    CheckStatus status = CheckStatus::NotChecked;
    std::optional<double> utilisation; ///< empty for a check that is only a list of limits, or was not made
    Remarks remarks;
    std::optional<Message> summary;               ///< what it found, in a few words, where a ratio does not say it
    std::shared_ptr<const SeismicResult> seismic; ///< the figures of that check
    std::shared_ptr<const TorsionResult> torsion; ///< likewise
    /// Of strength: the loads over those that reach the method's limit on second-order effects, where that comes first.
    std::optional<double> ratioToLimit;

    /// The utilisation, unless the check fails for another reason: beside FAIL, a ratio below 1 would mislead.
    [[nodiscard]] std::optional<double> ratioToShow() const {
        return status == CheckStatus::Fail && utilisation <= 1.0 ? std::nullopt : utilisation;
    }
    /// Sets the status from the remarks. An unchecked item with the check's own id keeps it from passing. It needs
    /// input where that is all that puts it out of scope.
    void judge();
};

template <>
struct Names<CheckStatus> {
    static constexpr auto all = std::to_array<Named<CheckStatus>>({
        {CheckStatus::Pass, "pass", PRUMO_TEXT("core", "PASS")},
        {CheckStatus::NotChecked, "not-checked", PRUMO_TEXT("core", "NOT CHECKED")},
        {CheckStatus::Fail, "fail", PRUMO_TEXT("core", "FAIL")},
        {CheckStatus::NeedsInput, "needs-input", PRUMO_TEXT("core", "NEEDS INPUT")},
        {CheckStatus::OutOfScope, "out-of-scope", PRUMO_TEXT("core", "OUT OF SCOPE")},
    });
};

template <>
struct Names<Severity> {
    static constexpr auto all = std::to_array<Named<Severity>>({
        {Severity::Note, "note", PRUMO_TEXT("core", "Note")},
        {Severity::Warning, "warning", PRUMO_TEXT("core", "Warning")},
        {Severity::Failure, "error", PRUMO_TEXT("core", "Failure")},
        {Severity::OutOfScope, "out-of-scope", PRUMO_TEXT("core", "Out of scope")},
    });
};

} // namespace prumo
