#include "core/codes/aci318/aci318.h"

#include "core/codes/aci318/combinations.h"
#include "core/codes/aci318/detailing.h"
#include "core/codes/aci318/frame.h"
#include "core/codes/aci318/magnifier.h"
#include "core/codes/options.h"

namespace prumo::aci318 {
namespace {

constexpr CatalogueBar usBar(std::string_view name, double inches, double squareInches) {
    return {name, inches * unit::inch, squareInches * unit::inch * unit::inch};
}

void addOwnOptions(std::vector<OptionSpec>& specs) {
    specs.push_back({.key = stiffnessOption,
                     .label = PRUMO_TEXT("core", "Stiffness EI"),
                     .help = PRUMO_TEXT("core", "The formula of 6.6.4.4.4 for the stiffness in the critical load"),
                     .defaultValue = std::string("b"),
                     .choices = {{"a", PRUMO_TEXT("core", "(a) 0.4 Ec Ig")},
                                 {"b", PRUMO_TEXT("core", "(b) 0.2 Ec Ig + Es Ise")},
                                 {"c", PRUMO_TEXT("core", "(c) Ec I, from the loads")}}});
    specs.push_back(
        {.key = constantsOption,
         .label = PRUMO_TEXT("core", "Constants"),
         .help = PRUMO_TEXT("core", "The edition that gives β1, the moduli and the minimum eccentricity"),
         .defaultValue = std::string("metric"),
         .choices = {{"metric", PRUMO_TEXT("core", "Metric")}, {"inch-pound", PRUMO_TEXT("core", "Inch-pound")}}});
    specs.push_back({reducedLiveOption, PRUMO_TEXT("core", "0.5 L with wind or snow"),
                     PRUMO_TEXT("core", "Halve a companion live load by 5.3.3, except in assembly areas and storage. "
                                        "It is not allowed in garages or above 4.8 kN/m²."),
                     false});
    specs.push_back({realEndRatioOption, PRUMO_TEXT("core", "Real M1/M2 in the limit"),
                     PRUMO_TEXT("core", "Take the slenderness limit of 6.2.5 from the real end moments, even where "
                                        "they are below M2,min"),
                     false});
}

CodeInfo describeEdition(Edition edition) {
    const bool newer = edition == Edition::Of2019;
    CodeInfo info{.id = newer ? "aci318-19" : "aci318-14",
                  .name = newer ? "ACI 318-19" : "ACI 318-14",
                  .family = "ACI 318",
                  .methods = {Method::Section, Method::Magnifier},
                  .concreteStrength = {17.0, 200.0},               // the code sets no upper limit
                  .steelStrength = {275.0, newer ? 690.0 : 552.0}, // Grade 40 to Grade 100 or 80, in either units
                  .concreteClause = "19.2.1.1",
                  .steelClause = "20.2.2.4",
                  .options = {exposureOption()},
                  .bars = {usBar("#4", 0.5, 0.20), usBar("#5", 0.625, 0.31), usBar("#6", 0.75, 0.44),
                           usBar("#7", 0.875, 0.60), usBar("#8", 1.0, 0.79), usBar("#9", 1.128, 1.00),
                           usBar("#10", 1.27, 1.27), usBar("#11", 1.41, 1.56), usBar("#14", 1.693, 2.25),
                           usBar("#18", 2.257, 4.00)},
                  .ties = {usBar("#3", 0.375, 0.11), usBar("#4", 0.5, 0.20), usBar("#5", 0.625, 0.31)}};
    info.swayValues = {&SwayStorey::stabilityIndex, &SwayStorey::criticalLoadRatio, &SwayStorey::bracedEffectiveLength};
    addOwnOptions(info.options);
    options::addSectionModel(info.options, ConcreteLaw::Block, true);
    info.stricterDefaults.push_back(
        {.option = realEndRatioOption,
         .clause = "6.2.5",
         .text = PRUMO_TEXT("core", "M1/M2 = −1 in the slenderness limit where M2 is below M2,min"),
         .failures = {"strength", "instability", "aci.magnification"}});
    info.conventions = conventions();
    return info;
}

class Aci318 final : public Code {
public:
    explicit Aci318(Edition edition) : m_edition(edition), m_info(describeEdition(edition)) {}

    [[nodiscard]] const CodeInfo& info() const override { return m_info; }

    [[nodiscard]] StrengthModel strength(const Column& column, Strengths strengths, Trace* trace) const override {
        return strengthModel(m_edition, column, strengths, trace);
    }

    [[nodiscard]] CombinationRules combinationRules(const Column& column) const override {
        return tableOfCombinations(m_info.flag(column, reducedLiveOption));
    }

    [[nodiscard]] Method automaticMethod(const Column&) const override { return Method::Magnifier; }

    [[nodiscard]] std::unique_ptr<MemberAnalysis> member(const Column& column, Method,
                                                         const UltimateSection& section) const override {
        return magnifiedMember(m_edition, column, section);
    }

    void reviewSway(const Column& column, Axis axis, Remarks& remarks, Trace* trace) const override {
        aci318::reviewSway(column, axis, remarks, trace);
    }

    [[nodiscard]] std::optional<EffectiveLengths> effectiveLengths(const Column& column, Axis axis, const Frame& frame,
                                                                   Trace& trace) const override {
        return aci318::effectiveLengths(column, axis, frame, trace);
    }

    [[nodiscard]] Text strainDomain(const UltimateSection& section, const UltimateState& state) const override {
        const StrengthReduction& limits = section.model().reduction;
        if (-state.barStrain <= limits.compressionUpTo * (1.0 + 1e-9)) {
            return PRUMO_TEXT("core", "compression-controlled");
        }
        return -state.barStrain < limits.tensionFrom * (1.0 - 1e-9) ? PRUMO_TEXT("core", "transition")
                                                                    : PRUMO_TEXT("core", "tension-controlled");
    }

private:
    [[nodiscard]] const Detailing& detailing() const override { return aci318::detailing(m_edition); }

    Edition m_edition;
    CodeInfo m_info;
};

} // namespace

const Code& code(Edition edition) {
    static const Aci318 older(Edition::Of2014);
    static const Aci318 newer(Edition::Of2019);
    return edition == Edition::Of2014 ? older : newer;
}

} // namespace prumo::aci318
