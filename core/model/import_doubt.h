#pragma once

#include "core/base/extras.h"

#include <cstdint>
#include <optional>

namespace prumo {

/// Something that an import could not settle about a column. It is saved with the column, and lasts until the
/// member is imported again or the engineer dismisses it.
struct ImportDoubt {
    enum class Kind : std::uint8_t {
        UpsideDown,        ///< the member seems to have been drawn from its top
        SeenFromBelow,     ///< the table's axes show the section mirrored
        UnknownSigns,      ///< of the moments of an analysis program that Prumo does not know
        OtherSigns,        ///< than those of the import before
        MostlyTension,     ///< so the sign of compression may be the wrong one
        AssumedFactored,   ///< nothing in the table says that the case `subject` is
        CaseLeftOut,       ///< the unfactored cases `subject` exceed the combinations
        MissingCases,      ///< `subject`, which the other members have
        OneStation,        ///< under the load `subject`
        HalfEnvelope,      ///< the load `subject` lacks its Max or its Min row
        EmptyMoment,       ///< of the load `subject`, which may have been a merged cell
        HiddenCells,       ///< of the load `subject`
        OtherSheets,       ///< `subject`, which hold forces too
        NamesakeLeftOut,   ///< the member `subject`, whose name differs only in letter case
        LongerMember,      ///< than the column; `length` is the member's
        RowsAboveHeadings, ///< which look like loads, and were not read
        LoadsRemoved,      ///< the imported loads `subject`, by hand
        RemovalAccepted,   ///< of the imported loads `subject`; only a note
        Torsion,           ///< the table gave some, and it was left out
        Earthquake,        ///< the table has the seismic case `subject`
        Unfactored,        ///< combinations such as `subject` seem so, and the member has no ultimate one
        AssumedBraced,     ///< though the table has a wind or an earthquake
        StoreyOrder,       ///< it carries more than the column `subject`, which was put under it
        UndefinedSection,  ///< the table names the section `subject`, and does not give its sides
        CompoundPier,      ///< of several walls, or tapered, and taken as one rectangle
        UsualConcrete,     ///< nobody gave a strength
        UnknownConcrete,   ///< the table names the material `subject`, and does not give its strength
        ConcreteFromName,  ///< the strength is that in the name `subject`
        Lightweight,       ///< the concrete `subject`
    };

    Kind kind = Kind::UpsideDown;
    std::string subject; ///< names from the table
    std::optional<double> length;
    Extras extras;

    /// Rather than its loads, so that new loads do not end it.
    [[nodiscard]] bool concernsGeometry() const { return kind >= Kind::AssumedBraced; }
    [[nodiscard]] bool concernsConcrete() const { return kind >= Kind::UsualConcrete; }
    /// Neither new sizes nor a confirmation of them says anything of it.
    [[nodiscard]] bool needsOwnAnswer() const {
        return kind == Kind::AssumedBraced || kind == Kind::StoreyOrder || kind == Kind::Lightweight;
    }
    bool operator==(const ImportDoubt&) const = default;
};

} // namespace prumo
