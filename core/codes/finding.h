#pragma once

#include "core/codes/detailing_limits.h"
#include "core/model/names.h"

namespace prumo {

/// In rising order. `Failure` and `OutOfScope` set the verdict; the others leave it.
enum class Severity : std::uint8_t { Note, Warning, Failure, OutOfScope };

struct Finding {
    Severity severity = Severity::Note;
    std::string_view clause; ///< a literal; empty where no clause is behind it
    Message message;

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
    std::vector<std::size_t> heldForShear; ///< the bars at which shear adds a cross-tie

    bool operator==(const CageDemands&) const = default;
};

/// What a group of rules has to say.
struct Remarks {
    std::vector<Finding> findings;
    std::vector<Unchecked> notChecked;
    CageDemands cage;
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
