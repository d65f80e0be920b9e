#include "core/diagrams/member_study.h"
#include "ui/render/memorial/chapters.h"

namespace prumo::ui::report {
namespace {

/// Every third station, and the one with the largest moment.
TableBlock stationTable(const Writer& out, const PlaneStudy& plane) {
    constexpr std::size_t stride = 3;
    TableBlock table = out.table({{Writer::symbol("z"), Dimension::MemberLength},
                                  {out.text(PRUMO_TEXT("core", "Applied")), Dimension::Moment},
                                  {out.text(PRUMO_TEXT("core", "With the bow")), Dimension::Moment},
                                  {Writer::symbol("e_2"), Dimension::Length},
                                  {out.text(PRUMO_TEXT("core", "Total")), Dimension::Moment},
                                  {Writer::symbol("1/r"), Dimension::Curvature},
                                  {Writer::symbol("EI_{sec}"), Dimension::Stiffness}});
    const auto largest = std::ranges::max_element(plane.levels, {},
                                                  [](const PlaneStudy::Level& level) { return std::abs(level.total); });
    for (std::size_t index = plane.levels.size(); index-- > 0;) {
        const PlaneStudy::Level& level = plane.levels[index];
        if (index % stride == 0 || &level == &*largest) {
            table.rows.push_back(
                {{out.number(level.height, Dimension::MemberLength), out.number(level.applied, Dimension::Moment),
                  out.number(level.firstOrder, Dimension::Moment), out.number(level.deflection, Dimension::Length),
                  out.number(level.total, Dimension::Moment), out.number(level.curvature, Dimension::Curvature),
                  out.number(level.stiffness, Dimension::Stiffness)},
                 &level == &*largest ? Tone::Total : Tone::Plain});
        }
    }
    return table;
}

} // namespace

void writeStations(Writer& out, const Column& column, const CombinationResult& combination) {
    const std::variant<MemberStudy, Message> found = memberStudy(column, combination.combination);
    const auto* study = std::get_if<MemberStudy>(&found);
    if (study == nullptr) {
        return;
    }
    for (const Axis axis : bothAxes) {
        const PlaneStudy& plane = study->planes[axis];
        out.heading(3, out.text(PRUMO_TEXT("core", "Stations and stiffness, about {axis}"),
                                {{"axis", std::string(nameOf(axis))}}));
        RichText lead = out.text(
            plane.isMinimum
                ? PRUMO_TEXT(
                      "core",
                      "The analysis under the uniform minimum moment, which gives this plane its largest moment.")
                : PRUMO_TEXT("core", "The analysis that gives this plane its largest moment."));
        if (study->share < 1.0) {
            lead =
                lead + Writer::literal(" ") +
                out.text(PRUMO_TEXT("core",
                                    "It is shown under {share} of the loads, the most that has a stable equilibrium."),
                         {{"share", Quantity{study->share, Dimension::Percent}}});
        }
        out.introduce(std::move(lead));
        out.add(stationTable(out, plane));
    }
    RichText legend = out.text(
        PRUMO_TEXT("core", "The member is solved at {count} stations, of which some are listed; z runs up the member "
                           "that stands for the effective length. The total adds N·e_2 to the moment with the bow. "
                           "EI_{sec} is the total over the curvature, with cracking and any creep."),
        {{"count", std::to_string(study->planes.x.levels.size())}});
    if (study->loadDivisor != 1.0) {
        legend =
            legend + Writer::literal(" ") +
            out.text(
                PRUMO_TEXT("core",
                           "Deflections, curvatures and stiffnesses are those under the loads divided by {divisor}."),
                {{"divisor", Quantity{study->loadDivisor}}});
    }
    out.remark(std::move(legend));
}

} // namespace prumo::ui::report
