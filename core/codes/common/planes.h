#pragma once

#include "core/codes/common/demands.h"
#include "core/model/column.h"

namespace prumo {

/// One plane of a member, as a method that treats the planes apart sees it.
struct PlaneGeometry {
    double effectiveLength = 0.0;
    double slenderness = 0.0;
    bool unbraced = false; ///< its ends drift apart, and the effective length stands for that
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
                                                           double effectiveLength, const SlendernessNames& names) {
    const auto depth =
        sheet.step({"member.depth", "h", PRUMO_TEXT("core", "Depth in the plane of bending"), "", Dimension::Length},
                   sheet.constant(gross.depth[axis], Dimension::Length));
    const auto length = sheet.step({"member.effective-length", names.length, PRUMO_TEXT("core", "Effective length"),
                                    names.clause, Dimension::MemberLength},
                                   sheet.constant(effectiveLength, Dimension::MemberLength));
    const auto radius = sheet.step(
        {"member.radius", names.radius, PRUMO_TEXT("core", "Radius of gyration"), names.clause, Dimension::Length},
        squareRoot(sheet.input(names.inertia, gross.inertia[axis], Dimension::Inertia) /
                   sheet.input(names.area, gross.area, Dimension::Area)));
    return {
        depth, length,
        sheet.step({"member.slenderness", "λ", PRUMO_TEXT("core", "Slenderness"), names.clause, Dimension::Slenderness},
                   length / radius)};
}

/// The smaller end moment, positive in single curvature; under transverse load, the largest moment itself.
[[nodiscard]] double smallerMoment(const MomentDiagram& moments);

} // namespace prumo
