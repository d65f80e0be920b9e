#include "core/codes/en1992/member/biaxial.h"

#include "core/mechanics/section_ratio.h"

#include <algorithm>

namespace prumo::en1992 {
namespace {

constexpr std::string_view biaxialId = "en.biaxial";

struct BiaxialSection {
    Demand demand;
    PerAxis<double> capacities;
    double sum = 0.0;
};

template <typename Sheet, typename Number = NumberOf<Sheet>>
Number biaxialSum(Sheet& sheet, const MemberData& data, const BiaxialSection& section) {
    constexpr StepInfo exponentStep{"en.biaxial-exponent", "a", PRUMO_TEXT("core", "Exponent for biaxial bending"),
                                    "5.8.9(4)"};
    const Forces& forces = section.demand.forces;
    Number exponent = 2.0;
    if (std::holds_alternative<Rectangle>(data.column.section.shape)) {
        const SectionProperties& gross = data.section.properties();
        const Number squash =
            sheet.step({"en.nrd", "N_{Rd}", PRUMO_TEXT("core", "Axial resistance"), "5.8.9(4)", Dimension::Force},
                       sheet.input("A_c", gross.area, Dimension::Area) *
                               sheet.input("f_{cd}", data.materials.fcd(), Dimension::Stress) +
                           sheet.input("A_s", gross.steelArea, Dimension::Area) *
                               sheet.input("f_{yd}", data.materials.fyd(), Dimension::Stress));
        const Number share = sheet.input("N_{Ed}", forces.n, Dimension::Force) / squash;
        exponent =
            valueOf(share) <= 0.7 ? maxOf(1.0 + (share - 0.1) / 1.2, 1.0) : minOf(1.5 + (share - 0.7) / 0.6, 2.0);
    }
    exponent = sheet.step(exponentStep, exponent);
    const auto term = [&](Axis axis, std::string_view acting, std::string_view resisting, Text title) {
        return power(sheet.input(acting, std::abs(forces.moment(axis)), Dimension::Moment) /
                         sheet.step({"en.mrd", resisting, title, "5.8.9(4)", Dimension::Moment},
                                    sheet.constant(section.capacities[axis], Dimension::Moment)),
                     exponent);
    };
    const Number x =
        term(Axis::X, "M_{Ed,x}", "M_{Rd,x}", PRUMO_TEXT("core", "Resistance about x alone, at this axial force"));
    const Number y =
        term(Axis::Y, "M_{Ed,y}", "M_{Rd,y}", PRUMO_TEXT("core", "Resistance about y alone, at this axial force"));
    return sheet.step({biaxialId, "u_{5.39}",
                       PRUMO_TEXT("core", "Simplified biaxial criterion, for information; the true surface decides"),
                       "5.8.9(4)"},
                      x + y);
}

/// The code gives exponents for rectangles and circles alone.
std::optional<BiaxialSection> worstBiaxialSection(const MemberData& data, const MemberResponse& response) {
    std::optional<BiaxialSection> worst;
    if (std::holds_alternative<Polygon>(data.column.section.shape) || response.equilibrium != Equilibrium::Stable) {
        return worst;
    }
    PerAxis<std::array<std::optional<double>, 2>> known; // in each sense
    const auto capacity = [&](const Forces& forces, Axis axis) {
        std::optional<double>& moment =
            known[axis].at(forces.moment(axis) < 0.0 && !data.section.isSymmetricAbout(axis) ? 1 : 0);
        if (!moment) {
            Forces alone{forces.n};
            alone.moment(axis) = forces.moment(axis);
            const std::optional<UltimateState> state = momentCapacity(data.section, alone);
            moment = state ? std::abs(state->forces.moment(axis)) : 0.0;
        }
        return *moment;
    };
    for (const Demand& demand : response.demands) {
        if (demand.forces.mx == 0.0 || demand.forces.my == 0.0) {
            continue;
        }
        BiaxialSection section{demand, {capacity(demand.forces, Axis::X), capacity(demand.forces, Axis::Y)}};
        if (section.capacities.x > 0.0 && section.capacities.y > 0.0) {
            Untraced sheet;
            section.sum = biaxialSum(sheet, data, section);
            worst = !worst || section.sum > worst->sum ? section : worst;
        }
    }
    return worst;
}

} // namespace

void showBiaxialFormula(Trace& sheet, const MemberData& data, const MemberResponse& response) {
    if (const std::optional<BiaxialSection> worst = worstBiaxialSection(data, response)) {
        sheet.enter(worst->demand.station == Station::Span ? Chapter::SpanSection : Chapter::EndSections);
        biaxialSum(sheet, data, *worst);
    }
}

void noteBiaxialFormula(const MemberData& data, const Combination& combination, const MemberResponse& response,
                        Remarks& remarks) {
    if (std::ranges::any_of(remarks.findings, [](const Finding& each) { return each.message.id == biaxialId; })) {
        return;
    }
    if (const std::optional<BiaxialSection> worst = worstBiaxialSection(data, response)) {
        remarks.findings.push_back(
            {Severity::Note,
             "5.8.9(4)",
             {biaxialId,
              PRUMO_TEXT("core", "{load} ({station}): the simplified biaxial criterion gives {sum}, against a limit "
                                 "of 1. The verdict comes from the section's true surface."),
              {{"load", combination.name},
               {"station", namesOf(worst->demand.station).label},
               {"sum", Quantity{worst->sum}}}}});
    }
}

} // namespace prumo::en1992
