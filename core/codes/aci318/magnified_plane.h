#pragma once

#include "core/codes/aci318/frame.h"
#include "core/codes/aci318/materials.h"

namespace prumo::aci318 {

inline constexpr double largestMagnification = 1.4;

/// One plane of bending of a column that has a member. It refers to the column and the section.
class MagnifiedPlane {
public:
    MagnifiedPlane(const Parameters& parameters, const Column& column, const UltimateSection& section, Axis axis);

    template <typename Sheet>
    [[nodiscard]] PlaneResponse respond(Sheet& sheet, const Actions& actions) const;

    /// M2,min over Pu.
    [[nodiscard]] double leastEccentricity() const;
    [[nodiscard]] SwaySource sway() const { return m_sway; }
    [[nodiscard]] bool isUnbraced() const { return m_geometry.unbraced; }

private:
    [[nodiscard]] bool isMagnifiedForSway() const {
        return m_sway == SwaySource::StabilityIndex || m_sway == SwaySource::CriticalLoads;
    }
    template <typename Number>
    struct FirstOrder;

    /// Empty where the storey buckles.
    template <typename Sheet>
    std::optional<MomentDiagram> withDrift(Sheet& sheet, const Actions& actions) const;
    template <typename Sheet>
    FirstOrder<NumberOf<Sheet>> firstOrder(Sheet& sheet, double n, const MomentDiagram& moments) const;
    template <typename Sheet>
    void setSlendernessLimit(Sheet& sheet, FirstOrder<NumberOf<Sheet>>& plane, const MomentDiagram& moments) const;
    template <typename Sheet>
    NumberOf<Sheet> stiffness(Sheet& sheet, const FirstOrder<NumberOf<Sheet>>& plane, double sustainedRatio) const;
    /// Empty where the column buckles.
    template <typename Sheet>
    std::optional<NumberOf<Sheet>> magnifier(Sheet& sheet, const FirstOrder<NumberOf<Sheet>>& plane,
                                             double sustainedRatio) const;
    template <typename Sheet>
    void setTotal(Sheet& sheet, PlaneResult& result, const MomentDiagram& applied, double firstOrder,
                  double total) const;

    const SwayStorey& m_storey;
    const SectionProperties& m_gross;
    Axis m_axis;
    Materials m_materials;
    char m_stiffnessFormula;
    SwaySource m_sway;
    bool m_realEndRatio;
    PlaneGeometry m_geometry; ///< between the ends
    /// Of a column in a sway storey, which is slender or not by this longer length.
    std::optional<PlaneGeometry> m_swayGeometry;
};

} // namespace prumo::aci318
