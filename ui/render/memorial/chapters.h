#pragma once

#include "core/codes/registry/registry.h"
#include "core/model/fields.h"
#include "core/model/validation.h"
#include "ui/render/memorial/anchors.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/memorial/writer.h"

/// The parts of a memorial, each of which adds its blocks to a writer.
namespace prumo::ui::report {

/// A column with its result, or with what keeps it from having one.
struct CheckedColumn {
    const Column& column;
    std::optional<ColumnResult> result;
    std::vector<InputProblem> problems;
    std::size_t combinationCount = 0; ///< of those checked; in a building, `result` keeps the governing one alone

    [[nodiscard]] bool passes() const { return result && result->verdict == Verdict::Pass; }
};

/// Whether a column's pages give what it shares with others, or a building's memorial has said that once.
enum class CommonMatter : std::uint8_t { Given, SaidBefore };

/// The code whose terms it is written in; null for one that is not known.
[[nodiscard]] inline const CodeInfo* termsFor(const CheckedColumn& checked) {
    const Code* code = findCode(checked.column.code);
    return code != nullptr ? &code->info() : nullptr;
}

/// The column with the material factors of its governing combination, which its sections and figures must have.
[[nodiscard]] inline Column asGoverned(const Column& column, const ColumnResult& result) {
    const CombinationResult* governing = result.governing();
    const Situation situation = governing != nullptr ? governing->combination.actions.situation : Situation::Persistent;
    return result.code->info().inSituation(column, situation).value_or(column);
}

// front_matter.cpp
void writeTitleBlock(Writer& out, const TitleBlock& block, bool compact);
void writeSummary(Writer& out, std::span<const CheckedColumn> columns);
/// "Columns that pass: 58 of 60."
void writePassCount(Writer& out, std::span<const CheckedColumn> columns);
/// The standards that the columns rely on, with their annexes, and the units.
void writeBasis(Writer& out, std::span<const CheckedColumn> columns);
/// The size of a tonne-force, where the units have one.
void writeUnitOfForce(Writer& out);
/// What the product never checks, whatever the column.
void writeExclusions(Writer& out);
void writeReadingGuide(Writer& out);
void writeContents(Writer& out);
void writeSignature(Writer& out, const TitleBlock& block);

// verdict.cpp
[[nodiscard]] RichText verdictWord(const Writer& out, const CheckedColumn& checked);
[[nodiscard]] Tone toneOf(const CheckedColumn& checked);
[[nodiscard]] Tone toneOf(Severity severity);
[[nodiscard]] RichText uncheckedLabels(const Writer& out, const ColumnResult& result);
/// "; seismic 0.990", to follow the utilisation of a column that passes, for each such check whose ratio is larger.
/// A nearer limit on second-order moments comes first, whatever the verdict.
/// Where one of `among` has a larger one yet, it is that one, with its storey.
[[nodiscard]] RichText largerRatios(const Writer& out, const CheckedColumn& shown,
                                    std::span<const CheckedColumn* const> among = {});
/// The column's heading and its verdict; for bad input, what is wrong too.
void writeVerdict(Writer& out, const CheckedColumn& checked);
void writeFindings(Writer& out, const ColumnResult& result, std::size_t most);
void writeNotChecked(Writer& out, const ColumnResult& result);
void writeCheckedElsewhere(Writer& out, const ColumnResult& result);

// inputs.cpp
/// Whether the code takes a sway column with its braced length too.
[[nodiscard]] bool hasTwoLengths(const Member& member, Axis axis, const CodeInfo& code);
void writeInputFacts(Writer& out, const Column& column, const ColumnResult& result);
void writeInputs(Writer& out, const Column& column, const ColumnResult& result, CommonMatter common);
[[nodiscard]] RichText inputText(const Writer& out, const FieldSpec& field, const InputValue& value);
[[nodiscard]] RichText fieldTitle(const Writer& out, const FieldSpec& field);
/// "C30/37, fck = 30 MPa". A name that only repeats the strength is left out.
[[nodiscard]] RichText materialText(const Writer& out, std::span<const MaterialClass> classes, std::string_view symbol,
                                    double strength);
/// Whether the column's national annex gives the field its default.
[[nodiscard]] bool isOfAnnex(const FieldSpec& field, const Column& column, const CodeInfo& code);
/// "100 mm, over 600 mm"; empty for a column whose ends have no ties of their own.
[[nodiscard]] RichText endZoneText(const Writer& out, const Column& column, const ColumnResult& result);
/// Whether the engineer or the code asks for a cross-tie at every bar.
[[nodiscard]] bool tiesEveryBar(const Column& column, const ColumnResult& result);
/// The outline and each hole.
void writeVertices(Writer& out, const Polygon& polygon);
/// Its kind, and what else it states but its force and moments. The torque goes with the shears.
[[nodiscard]] RichText loadNotes(const Writer& out, const Load& load, const CodeInfo& code, bool withShears);
[[nodiscard]] bool hasMiddleMoment(const Load& load);
/// Its name, `notes` and `actionCells`; then a row, with no name, for what its lateral forces add, and one for sway.
[[nodiscard]] std::vector<TableBlock::Row> loadRows(const Writer& out, const Load& load, RichText notes,
                                                    bool withMiddle);

// origins.cpp
/// The files that loads were imported from.
void writeLoadSources(Writer& out, const std::vector<Load>& loads);
/// Each helper's inputs and steps.
void writeWorkings(Writer& out, const Column& column);

// assumptions.cpp
void writeAssumptions(Writer& out, const Column& column, const ColumnResult& result);
/// Which steps are about the principal axes, where those are not x and y.
void writeTurnedAxes(Writer& out, const ColumnResult& result);

// combinations.cpp
[[nodiscard]] std::vector<TableColumn> actionColumns(const Writer& out, bool withMiddle);
[[nodiscard]] std::vector<RichText> actionCells(const Writer& out, double n, const PerAxis<MomentDiagram>& moments,
                                                bool withMiddle);
/// The forces of its governing check, which it must have, about the axes that the totals are about.
[[nodiscard]] Forces governingPair(const CombinationResult& combination, const ColumnResult& result);
void writeCombinationForces(Writer& out, const ColumnResult& result, bool governingAlone);
void writeCombinationResults(Writer& out, const ColumnResult& result);
/// Where the design moments of the governing combination come from.
void writePlanes(Writer& out, const ColumnResult& result, bool explained);
/// Each characteristic load's γ and ψ, under a code that has them.
void writeLoadFactors(Writer& out, const Column& column, const Code& code);
void writeSwitchedOff(Writer& out, const Column& column);
void writeOwnCombinations(Writer& out, const Column& column);

// stations.cpp: the member under the governing combination, by the general method
void writeStations(Writer& out, const Column& column, const CombinationResult& combination);

// calculation.cpp: materials, combinations, and steps I to VI, and those of torsion, earthquakes and fire
void writeCalculation(Writer& out, const Column& column, const ColumnResult& result, CommonMatter common);
/// The steps to the design values of a valid column's materials, but those that depend on its section.
[[nodiscard]] std::vector<TraceLine> materialSteps(const Column& column, const Code& code);
/// Those that differ in the seismic combinations; none for a column that has no such combination.
[[nodiscard]] std::vector<TraceLine> seismicMaterialSteps(const Column& column, const Code& code);
/// Such steps, if there are any, with a word on where they hold.
void writeSeismicMaterials(Writer& out, const std::vector<TraceLine>& steps);
/// Whether they are one step, with one result.
[[nodiscard]] bool isSameStep(const TraceLine& one, const TraceLine& another);

// rule_table.cpp
/// A requirement that is not met, or a note that stands for a failure.
[[nodiscard]] bool isBreach(const TraceLine& line, const ColumnResult& result);
/// The worst case of each requirement among these lines, with its limit.
void writeRuleTable(Writer& out, std::span<const TraceLine* const> lines, const ColumnResult& result);

// section_checks.cpp: those of the governing combination, at the ends or in the span
void writeSectionChecks(Writer& out, const Column& column, const ColumnResult& result, bool ends);
/// The worst of them alone, if there is one, with no drawing.
void writeGoverningCheck(Writer& out, const Column& column, const ColumnResult& result);
/// "span, with the minimum moment about x"
[[nodiscard]] RichText describeDemand(const Writer& out, const Demand& demand, const MemberResponse& response);

} // namespace prumo::ui::report
