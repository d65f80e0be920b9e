#pragma once

#include "core/codes/member_analysis.h"
#include "core/mechanics/ultimate_section.h"
#include "core/model/column.h"

namespace prumo {

/// The signed moments that one plane may bring to a section. An imperfection acts in the worse sense, which on a
/// section with unequal faces is not known beforehand, so there may be two.
struct MomentChoices {
    double main = 0.0;
    std::optional<double> reversed;
};

/// One plane's moments at one station, without and with its own imperfection or minimum moment.
struct StationMoments {
    MomentChoices plain;
    MomentChoices imperfect;
};

/// An end moment with `added` in either sense, and at least `floor` in either sense.
[[nodiscard]] StationMoments endMoments(double applied, double added = 0.0, double floor = 0.0);

/// A span's total, a magnitude, in the sense of the largest applied moment; and in the other sense too wherever the
/// applied moments leave that open: an end of the other sense, amplified alike, a transverse load against them, or a
/// first-order `imperfection` (or minimum moment) that outweighs them.
[[nodiscard]] MomentChoices spanMoments(const MomentDiagram& applied, double total, double imperfection = 0.0);

/// Adds one station's demands: the imperfection about one axis at a time, with the other axis's moment plain. Senses
/// that the section's symmetry makes equal are left out.
void addStation(std::vector<Demand>& demands, const UltimateSection& section, Station station, double n,
                const PerAxis<StationMoments>& moments);

/// Each end with its own two moments.
void addEnds(std::vector<Demand>& demands, const UltimateSection& section, const Actions& actions);

/// The applied moments alone: both ends, and the span under transverse load. It serves Method::Section and members in
/// tension; the caller adds lengths and slenderness.
[[nodiscard]] MemberResponse firstOrderResponse(const UltimateSection& section, const Actions& actions);

/// Sets a plane's moments from the applied diagram, the first-order moment with its imperfection, and the total.
void setMoments(PlaneResult& plane, const MomentDiagram& applied, double withImperfection, double total);

[[nodiscard]] inline bool hasTransverseLoad(const Actions& actions) {
    return actions.moments.x.mid || actions.moments.y.mid;
}

/// One plane of a member, as a method that treats the planes apart sees it.
struct PlaneGeometry {
    double effectiveLength = 0.0;
    double slenderness = 0.0;
    bool unbraced = false;   ///< its ends drift apart, and the effective length stands for that
    bool holdsDrift = false; ///< it is in a sway storey, and braced only because its end moments hold the drift
};

/// A sway column counts as braced once its end moments hold the storey's drift.
[[nodiscard]] PlaneGeometry planeGeometry(const Member& member, const SectionProperties& gross, Axis axis,
                                          bool momentsHoldDrift);

/// What one plane brings to each station.
struct PlaneResponse {
    PlaneResult result; ///< with no total where the plane buckles
    StationMoments top;
    StationMoments span;
    StationMoments bottom;
    bool needsSpan = false;
};

/// Both ends, and the span where a plane needs it.
[[nodiscard]] MemberResponse joinPlanes(const UltimateSection& section, double n, const PlaneResponse& x,
                                        const PlaneResponse& y);

/// The moments as they are, for a plane with no compression. `applied` is `moments` before any sway magnifier.
[[nodiscard]] PlaneResponse plainPlane(const PlaneGeometry& geometry, const MomentDiagram& applied,
                                       const MomentDiagram& moments);

template <typename Sheet>
void noteNoCompression(Sheet& sheet) {
    sheet.enter(Chapter::Slenderness);
    sheet.note({"member.tension", "",
                PRUMO_TEXT("core", "With no compression there are no imperfections or second-order effects.")});
}

template <typename Number>
struct Slenderness {
    Number depth;
    Number length;
    Number ratio;
};

/// A code's own symbols and clause.
struct SlendernessNames {
    std::string_view length;
    std::string_view radius;
    std::string_view inertia;
    std::string_view area;
    std::string_view clause;
};

template <typename Sheet>
[[nodiscard]] Slenderness<NumberOf<Sheet>> showSlenderness(Sheet& sheet, const SectionProperties& gross, Axis axis,
                                                           const PlaneGeometry& geometry,
                                                           const SlendernessNames& names) {
    const auto depth =
        sheet.step({"member.depth", "h", PRUMO_TEXT("core", "Depth in the plane of bending"), "", Dimension::Length},
                   sheet.constant(gross.depth[axis], Dimension::Length));
    const auto length = sheet.step(
        {"member.effective-length", names.length,
         geometry.holdsDrift
             ? PRUMO_TEXT("core", "Effective length as a braced column, since the end moments hold the drift")
             : PRUMO_TEXT("core", "Effective length"),
         names.clause, Dimension::MemberLength},
        sheet.constant(geometry.effectiveLength, Dimension::MemberLength));
    const auto inertia = sheet.step(
        {"member.inertia", names.inertia, PRUMO_TEXT("core", "Inertia of the gross section"), "", Dimension::Inertia},
        sheet.constant(gross.inertia[axis], Dimension::Inertia));
    const auto radius = sheet.step(
        {"member.radius", names.radius, PRUMO_TEXT("core", "Radius of gyration"), names.clause, Dimension::Length},
        squareRoot(inertia / sheet.input(names.area, gross.area, Dimension::Area)));
    return {
        depth, length,
        sheet.step({"member.slenderness", "λ", PRUMO_TEXT("core", "Slenderness"), names.clause, Dimension::Slenderness},
                   length / radius)};
}

/// The smaller end moment, positive in single curvature; under transverse load, the largest moment itself.
[[nodiscard]] double smallerMoment(const MomentDiagram& moments);

} // namespace prumo
