#include "core/codes/en1992/general_member.h"

#include "core/codes/members/general_method.h"

namespace prumo::en1992 {
namespace {

class GeneralMember final : public MemberAnalysis {
public:
    explicit GeneralMember(const MemberData& data)
        : m_data(data), m_law(deformationLaw(data.parameters, data.column)), m_section(data.column.section) {}

    [[nodiscard]] MemberResponse respond(const Actions& actions, Trace* trace) const override {
        MemberResponse result = withSheet(trace, [&](auto& sheet) {
            PerAxis<PlaneResponse> plain;
            const std::optional<Actions> drifted = drift(sheet, actions, plain);
            if (actions.n <= 0.0) {
                noteNoCompression(sheet);
            }
            if (actions.n <= 0.0 || !drifted) {
                return joinPlanes(m_data.section, actions.n, plain.x, plain.y);
            }
            PerAxis<PlaneResult> planes{plain.x.result, plain.y.result};
            const GeneralCase problem = caseOf(sheet, *drifted, planes, trace);
            MemberResponse response = generalResponse(problem, m_section, m_data.section, planes, trace, "5.8.6");
            if (drifted->moments != actions.moments) { // a storey's drift does not grow in proportion to its load
                response.stableShare.reset();
            }
            return response;
        });
        m_data.parameters.edition->renumber(trace);
        return result;
    }

    void review(const Combination&, const MemberResponse&, Remarks&) const override {}

    [[nodiscard]] std::shared_ptr<const GeneralCase> generalCase(const Actions& actions) const override {
        Untraced sheet;
        PerAxis<PlaneResponse> plain;
        PerAxis<PlaneResult> planes;
        const std::optional<Actions> drifted = drift(sheet, actions, plain);
        return drifted && actions.n > 0.0 ? std::make_shared<GeneralCase>(caseOf(sheet, *drifted, planes, nullptr))
                                          : nullptr;
    }

private:
    /// Empty where the storey buckles.
    template <typename Sheet>
    std::optional<Actions> drift(Sheet& sheet, Actions actions, PerAxis<PlaneResponse>& plain) const {
        for (const Axis axis : bothAxes) {
            const std::optional<MomentDiagram> moments = withDrift(sheet, m_data, actions, axis);
            plain[axis] =
                plainPlane(m_data.planes[axis], actions.moments[axis], moments.value_or(actions.moments[axis]));
            if (moments) {
                actions.moments[axis] = *moments;
            } else {
                plain[axis].result.total.reset();
            }
        }
        return plain.x.result.total && plain.y.result.total ? std::optional(actions) : std::nullopt;
    }

    template <typename Sheet>
    GeneralCase caseOf(Sheet& sheet, const Actions& actions, PerAxis<PlaneResult>& planes, Trace* trace) const {
        GeneralCase result = generalCaseOf(m_data.member, m_law, actions);
        const auto axial = axialState(sheet, m_data, actions);
        for (const Axis axis : bothAxes) {
            const auto plane = firstOrder(sheet, m_data, axial, actions.moments[axis], axis);
            planes[axis].slendernessLimit = valueOf(plane.limit);
            planes[axis].minimumMoment = valueOf(plane.floor);
            result.effectiveLength[axis] = m_data.planes[axis].effectiveLength;
            result.bow[axis] = valueOf(plane.eccentricity);
            result.leastMoment[axis] = valueOf(plane.floor);
            if (m_data.planes[axis].unbraced && !result.cantilever[axis]) {
                takeUniformMoment(result, axis);
            }
        }
        if (trace != nullptr) {
            std::ignore = deformationLaw(m_data.parameters, m_data.column, trace);
        }
        result.law = m_law.stretched(valueOf(sheet.step(
            {"en.creep-stretch", "k_φ", PRUMO_TEXT("core", "Creep factor on the concrete's strains"), "5.8.6(4)"},
            1.0 + axial.creep)));
        return result;
    }

    MemberData m_data;
    DeformationLaw m_law;
    NonlinearSection m_section;
};

} // namespace

DeformationLaw deformationLaw(const Parameters& parameters, const Column& column, Trace* trace) {
    const Materials materials = materialsOf(parameters, column);
    return withSheet(trace, [&](auto& sheet) {
        sheet.enter(Chapter::SecondOrder);
        const Edition& edition = *parameters.edition;
        const auto fck = sheet.input("f_{ck}", minOf(materials.fck, edition.concreteStrength.high), Dimension::Stress);
        const auto modulus =
            sheet.step({"en.general-modulus", "E_{cd}", PRUMO_TEXT("core", "Design modulus of concrete"), "5.8.6(3)",
                        Dimension::Stress, true},
                       secantModulus(edition, fck) / sheet.input("γ_{cE}", materials.gammaCE));
        const auto peak = sheet.step(
            {"en.general-peak", "ε_{c1}", PRUMO_TEXT("core", "Strain at the peak stress, for deformations"), "3.1.5",
             Dimension::Strain, true},
            minOf(0.7 * (edition.isSecondGeneration ? cubeRoot(fck + 8.0) : power(fck + 8.0, 0.31)), 2.8) / 1000.0);
        const bool ordinary = !edition.isSecondGeneration && materials.fck < 50.0;
        const auto perMille = edition.isSecondGeneration
                                  ? minOf(2.8 + 14.0 * power(1.0 - (fck + 8.0) / 108.0, 4.0), 3.5)
                                  : 2.8 + 27.0 * power((90.0 - fck) / 100.0, 4.0);
        const auto ultimate =
            sheet.step({"en.general-ultimate", "ε_{cu1}", PRUMO_TEXT("core", "Ultimate strain, for deformations"),
                        "3.1.5", Dimension::Strain, !ordinary},
                       ordinary ? sheet.constant(3.5e-3, Dimension::Strain) : perMille / 1000.0);
        const auto shape =
            sheet.step({"en.general-shape", "k", PRUMO_TEXT("core", "Shape factor of the concrete's law"), "3.1.5"},
                       maxOf(1.05 * modulus * peak / sheet.input("f_{cd}", materials.fcd(), Dimension::Stress), 1.05));
        return DeformationLaw{.curve = DeformationLaw::Curve::Sargin,
                              .peakStress = materials.fcd(),
                              .peakStrain = valueOf(peak),
                              .ultimateStrain = valueOf(ultimate),
                              .shape = valueOf(shape),
                              .yieldStress = materials.fyd(),
                              .steelModulus = materials.steelModulus,
                              .barsDisplaceConcrete = parameters.barsDisplaceConcrete};
    });
}

std::unique_ptr<MemberAnalysis> generalMember(const MemberData& data) {
    return std::make_unique<GeneralMember>(data);
}

} // namespace prumo::en1992
