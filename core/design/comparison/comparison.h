#pragma once

#include "core/base/progress.h"
#include "core/check/result.h"

namespace prumo {

/// The column under one code and method.
struct ComparedCase {
    Column column;
    ColumnResult result;
    double minimumSteel = 0.0;           ///< the code's, or its ductile frame's
    std::optional<double> requiredSteel; ///< set by `findRequiredSteel`, unless no amount is enough
    /// FORM's β with the steel that this code asks for; set by `findDesignIndices`, for characteristic loads.
    std::optional<double> designIndex;
    double steelForSecondOrderLimit = 0.0; ///< set with `requiredSteel`; see `RequiredSteel`

    /// Of the governing combination; null with no loads.
    [[nodiscard]] const PlaneResult* plane(Axis axis) const;
    /// The critical plane of the governing combination.
    [[nodiscard]] Axis governingAxis() const;
    [[nodiscard]] bool isInScopeWhenCold() const;
    /// A case that is out of scope, or needs input, has numbers that may be too low.
    [[nodiscard]] bool mayBeRanked() const { return result.verdict != Verdict::OutOfScope; }
    /// Whether its seismic combinations need input, without which its forces may be too low.
    [[nodiscard]] bool lacksSeismicInput() const;
    /// Whether its frame's rules on steel were applied.
    [[nodiscard]] bool isDuctile() const;
};

struct Comparison {
    /// The first is the reference: the column as it stands, where its own code is among those chosen.
    std::vector<ComparedCase> cases;
    /// Some loads are already factored, so the codes' load factors are left out of it.
    bool isPartial = false;
    std::vector<Message> notes;

    /// The axis that governs the reference.
    [[nodiscard]] Axis governingAxis() const;
};

struct ComparisonSettings {
    std::vector<const Code*> codes;
    bool everyMethod = false; ///< otherwise the column's method in its own code, and the automatic one in the others
};

/// The editions that Prumo knew when it learnt the column's own. A comparison takes no later one unasked, so that a
/// stored column is compared as it always was.
[[nodiscard]] std::vector<const Code*> contemporaryCodes(const Column& column);

/// The column's own code, and the newest of its contemporaries in each other family.
[[nodiscard]] std::vector<const Code*> usualCodes(const Column& column);

/// Every edition of the column's code, the newest first.
[[nodiscard]] std::vector<const Code*> editionsOf(const Column& column);

/// A sentence for each option that the column states and that another edition of its code lacks, such as an annex.
[[nodiscard]] std::vector<Message> optionsLeftBehind(const Column& column, const Code& code);

/// The column as another code takes it. Options that were set for its own code do not pass to another family, whose
/// defaults would be overridden.
[[nodiscard]] Column underCode(Column column, const Code& code);

/// Quick enough to follow a drag: it leaves out the required steel. Throws InputError as `check` does.
[[nodiscard]] Comparison compareCodes(const Column& column, const ComparisonSettings& settings);

/// Throws RunCancelled.
void findRequiredSteel(Comparison& comparison, const Progress& progress = {});

/// "ACI 318-19, Moment magnifier"
[[nodiscard]] Message caseName(const ComparedCase& compared);

/// A number that is compared. The window's table, the memorial's and the JSON all come from one list of these.
struct ComparisonField {
    enum class Kind : std::uint8_t { Plain, OfPlane, Ratio, RequiredSteel };

    std::string_view key; ///< in JSON
    double keyUnit = 1.0; ///< the unit that the key names
    Text label;
    Dimension dimension = Dimension::None;
    Kind kind = Kind::Plain;
    /// Of the case's own governing combination. The axis counts in a field of a plane alone.
    std::optional<double> (*value)(const ComparedCase&, Axis) = nullptr;

    /// From the reference, as a fraction of it; empty where either is missing or the reference is zero.
    [[nodiscard]] std::optional<double> difference(const ComparedCase& compared, const ComparedCase& reference,
                                                   Axis axis) const;
};

[[nodiscard]] std::span<const ComparisonField> comparisonFields();

} // namespace prumo
