#pragma once

#include "core/codes/finding.h"
#include "core/model/names.h"

namespace prumo {

/// Whether the doubt could change a decision about the column as it now is, whose section must be valid. One that
/// cannot is kept, since the supports or the section may change.
[[nodiscard]] bool bearsOn(const ImportDoubt& doubt, const Column& column);

/// Whether the column cannot pass while it has this doubt. Any other is a warning.
[[nodiscard]] bool barsPass(const ImportDoubt& doubt);

/// The findings of the doubts that bar a pass.
void reviewBarringDoubts(const Column& column, Remarks& remarks);

[[nodiscard]] bool areMostlyTension(std::span<const Load> loads);

[[nodiscard]] Message describeDoubt(const ImportDoubt& doubt);

/// Each label is the whole warning. Those with none only add to what is not checked.
template <>
struct Names<ImportDoubt::Kind> {
    using enum ImportDoubt::Kind;
    static constexpr auto all = std::to_array<Named<ImportDoubt::Kind>>({
        {UpsideDown, "import-upside-down",
         PRUMO_TEXT("core", "The imported member seems drawn from the top down: its compression grows towards the "
                            "top, or its moment does. A cantilever is fixed at the bottom, so import it again with "
                            "station 0 as the top if that is so.")},
        {SeenFromBelow, "import-seen-from-below",
         PRUMO_TEXT("core", "The imported moments put y along local 2 and x along local 3, which shows the section "
                            "from below, and this section is not symmetric. If it is drawn in plan, import again with "
                            "My reversed (y along local 2) or the axes swapped (x along local 2).")},
        {UnknownSigns, "import-unknown-signs",
         PRUMO_TEXT("core", "The imported moments have the signs of a table that Prumo does not know, and this "
                            "section is not symmetric. Check that a positive Mx compresses the +y face, and a "
                            "positive My the +x face.")},
        {OtherSigns, "import-other-signs",
         PRUMO_TEXT("core", "These loads were imported with other axes or signs than the project's import before.")},
        {MostlyTension, "import-mostly-tension",
         PRUMO_TEXT(
             "core",
             "The imported loads pull this column more than they compress it. Check the table's sign of compression.")},
        {AssumedFactored, "import-assumed-factored",
         PRUMO_TEXT("core", "The table did not say whether loads such as {subject} are factored. They were imported "
                            "as design loads, which get no factor.")},
        {CaseLeftOut, "import-case-left-out",
         PRUMO_TEXT("core",
                    "Unfactored cases were left out of the import, yet with the permanent loads they exceed "
                    "every combination of this column: {subject}. The table's combinations may be incomplete.")},
        {MissingCases, "import-missing-cases",
         PRUMO_TEXT("core", "The table gave this column no rows for cases that other members have: {subject}.")},
        {OneStation, "import-one-station",
         PRUMO_TEXT("core",
                    "The table did not give {subject} at both ends. The forces at the other end may be worse.")},
        {HalfEnvelope, "import-half-envelope",
         PRUMO_TEXT("core", "{subject} was imported without its other row, Max or Min, so the other extreme of N is "
                            "not checked.")},
        {EmptyMoment, "import-empty-moment",
         PRUMO_TEXT("core", "An end moment of {subject} was an empty cell, and was imported as 0. If the cell was "
                            "merged with the one above, give it that moment.")},
        {HiddenCells, "import-hidden-cells",
         PRUMO_TEXT("core", "Loads such as {subject} were imported from rows or columns that the workbook hides. "
                            "Check that they are current.")},
        {OtherSheets, "import-other-sheets",
         PRUMO_TEXT("core", "Other sheets of the workbook hold forces too, and were not imported: {subject}.")},
        {NamesakeLeftOut, "import-namesake-left-out",
         PRUMO_TEXT("core", "The table also has a member named \"{subject}\", whose loads went to no column.")},
        {LongerMember, "import-longer-member",
         PRUMO_TEXT("core", "The imported member is {length} long, which is more than this column's length.")},
        {RowsAboveHeadings, "import-rows-above-headings",
         PRUMO_TEXT("core", "Rows above the table's headings look like loads, and were not imported.")},
        {LoadsRemoved, "import-loads-removed", PRUMO_TEXT("core", "Imported loads were removed by hand: {subject}.")},
        {RemovalAccepted, "import-removal-accepted",
         PRUMO_TEXT("core", "The engineer left out these imported loads: {subject}.")},
        {Torsion, "import-torsion", {}},
        {Earthquake, "import-earthquake",
         PRUMO_TEXT("core", "The table's case {subject} seems to be a vertical earthquake, and was left out. Prumo "
                            "combines only horizontal ones.")},
        {Unfactored, "import-unfactored",
         PRUMO_TEXT("core", "The imported combinations, such as {subject}, seem to be unfactored, and no ultimate one "
                            "came with them. Import the ultimate ones, import these again with a factor, or confirm "
                            "that they are design loads.")},
        {AssumedBraced, "import-assumed-braced",
         PRUMO_TEXT("core",
                    "The table may have wind or earthquake loads, and the import took this column as braced. If the "
                    "frame sways, its moments may lack the second-order effects of the drift. Give its "
                    "supports, or import again and answer.")},
        {StoreyOrder, "import-storey-order",
         PRUMO_TEXT("core", "This column carries more than {subject}, which the import put under it. Check the order "
                            "of the storeys.")},
        {UndefinedSection, "import-undefined-section",
         PRUMO_TEXT("core",
                    "The table names the section {subject}, and does not define it as a rectangle or a circle.")},
        {CompoundPier, "import-compound-pier",
         PRUMO_TEXT("core", "This pier tapers or is made of several objects, and was imported as one rectangle. Draw "
                            "its true section unless it is one straight wall.")},
        {UsualConcrete, "import-usual-concrete",
         PRUMO_TEXT("core", "The table gave no concrete, so this column has Prumo's usual strength. Give the true one, "
                            "or confirm it.")},
        {UnknownConcrete, "import-unknown-concrete",
         PRUMO_TEXT("core",
                    "The table does not give the strength of the material {subject}. Check this column's concrete.")},
        {ConcreteFromName, "import-concrete-from-name",
         PRUMO_TEXT("core", "The concrete's strength was read from its name, {subject}, since the workbook does not "
                            "define it. Check that the name is true.")},
        {Lightweight, "import-lightweight",
         PRUMO_TEXT("core", "The table gives this column lightweight concrete, {subject}, which Prumo does not cover. "
                            "The numbers are those of normalweight concrete, which is stiffer and stronger in shear.")},
    });
};

} // namespace prumo
