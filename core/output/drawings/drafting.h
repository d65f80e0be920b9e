#pragma once

#include "core/base/wording.h"
#include "core/formats/dxf/sketch.h"

namespace prumo::cad {

/// How a set of drawings writes its figures. Its sheets are laid out at the scale of the sections, which are therefore
/// full size; a view at a smaller scale is reduced.
class Drafting {
public:
    explicit Drafting(Wording wording) : m_wording(std::move(wording)) {}

    [[nodiscard]] const Wording& wording() const { return m_wording; }
    [[nodiscard]] bool isInInches() const { return m_wording.units == UnitSystem::Us; }

    /// The sheets' own scale, 1 to this.
    [[nodiscard]] double sheetScale() const { return scales().front(); }
    /// The usual ones, from the sheets' own down.
    [[nodiscard]] std::span<const double> scales() const;
    /// The first of them, from `least` on, at which a length takes no more than `room` of a sheet.
    [[nodiscard]] double scaleToFit(double length, double room, double least = 0.0) const;
    /// "1:50", or 1/4" = 1'-0".
    [[nodiscard]] std::string scaleName(double scale) const;

    /// Within a section: "12.5", or 14 1/2".
    [[nodiscard]] std::string size(double value) const;
    /// Along a bar: "354", or 11'-8".
    [[nodiscard]] std::string length(double value) const;
    /// "+3.00", or +12'-0".
    [[nodiscard]] std::string level(double value) const;
    /// "Ø16", or "#5".
    [[nodiscard]] std::string bar(double diameter) const;

    [[nodiscard]] std::string say(Text text, std::vector<Argument> arguments = {}) const {
        return m_wording.text({"drawing", text, std::move(arguments)});
    }

private:
    Wording m_wording;
};

} // namespace prumo::cad
