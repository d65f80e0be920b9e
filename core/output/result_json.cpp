#include "core/output/result_json.h"

#include "core/check/ductility.h"
#include "core/codes/seismic/seismic_result.h"
#include "core/codes/torsion/torsion_result.h"
#include "core/formats/table_printers.h"
#include "core/output/result_tables.h"

#include <charconv>

namespace prumo {
namespace {

Json planeJson(const PlaneResult& plane) {
    const auto withTotal = [&](double part) { return plane.total ? std::optional(part) : std::nullopt; };
    Json json;
    json.set("effective_length_mm", inUnit(plane.effectiveLength, 1.0))
        .set("slenderness", inUnit(plane.slenderness, 1.0))
        .set("slenderness_limit", inUnit(plane.slendernessLimit, 1.0))
        .set("m_first_order_knm", inUnit(plane.firstOrder, unit::kilonewtonMetre))
        .set("m_imperfection_knm", inUnit(withTotal(plane.imperfection), unit::kilonewtonMetre))
        .set("m_second_order_knm", inUnit(withTotal(plane.secondOrder), unit::kilonewtonMetre))
        .set("m_total_knm", inUnit(plane.total, unit::kilonewtonMetre));
    if (const std::optional<Footing>& footing = plane.footing) {
        json.set("drift_mm", inUnit(footing->drift, 1.0))
            .set("footing_m_knm", inUnit(footing->moment, unit::kilonewtonMetre))
            .set("footing_v_kn", inUnit(footing->shear, unit::kilonewton));
    }
    return json;
}

Json ductilityJson(const Ductility& ductility) {
    const auto plane = [](const ConfinedBending& bending) {
        constexpr double perMetre = 1.0 / unit::metre;
        const ConfinedCurve& curve = bending.curve;
        return Json::Object{{"m_yield_knm", inUnit(curve.firstYield.moment, unit::kilonewtonMetre)},
                            {"m_nominal_knm", inUnit(curve.nominal.moment, unit::kilonewtonMetre)},
                            {"yield_curvature_per_m", inUnit(bending.yieldCurvature, perMetre)},
                            {"ultimate_curvature_per_m", inUnit(curve.ultimate().curvature, perMetre)},
                            {"ended_by", namesOf(curve.end).id},
                            {"ductility", inUnit(bending.ductility, 1.0)},
                            {"unconfined_ductility", inUnit(bending.unconfinedDuctility, 1.0)}};
    };
    const ConfinedBending& either = ductility.about.x;
    Json json;
    json.set("n_kn", inUnit(either.n, unit::kilonewton))
        .set("fcc_mpa", inUnit(either.concrete.core.strength, 1.0))
        .set("ultimate_strain", inUnit(either.concrete.ultimateStrain, 1.0))
        .set("about_x", plane(ductility.about.x))
        .set("about_y", plane(ductility.about.y));
    return json;
}

Json combinationJson(const CombinationResult& result) {
    const SectionCheck* governing = result.governing();
    Json json;
    json.set("name", result.combination.name)
        .set("n_kn", inUnit(result.response.n, unit::kilonewton))
        .set("utilisation", result.utilisation)
        .set("section_utilisation", result.sectionUtilisation)
        .set("governing_section", governing != nullptr ? Json(namesOf(governing->demand.station).id) : Json())
        .set("governing_axis", governing != nullptr ? Json(nameOf(result.governingAxis)) : Json())
        .set("about_x", planeJson(result.response.planes.x))
        .set("about_y", planeJson(result.response.planes.y))
        .set("failure_mode", !result.utilisation
                                 ? Json()
                                 : Json(result.failureMode == FailureMode::Instability ? "instability" : "crushing"));
    if (!result.strips.empty()) {
        json.set("strips", Json::arrayOf(result.strips, [](const StripResult& strip) {
                     return Json::Object{{"strip", strip.strip + 1},
                                         {"n_kn", inUnit(strip.n, unit::kilonewton)},
                                         {"m_total_knm", inUnit(strip.moment, unit::kilonewtonMetre)},
                                         {"utilisation", strip.utilisation},
                                         {"section_utilisation", strip.sectionUtilisation}};
                 }));
    }
    return json;
}

} // namespace

Json inUnit(std::optional<double> value, double unitSize) {
    if (!value) {
        return {};
    }
    double shown = *value / unitSize;
    std::array<char, 32> text{};
    const char* end = std::to_chars(text.data(), text.data() + text.size(), shown, std::chars_format::general, 12).ptr;
    std::from_chars(text.data(), end, shown);
    return shown;
}

Json findingsJson(std::span<const Finding> findings, const Wording& wording) {
    return Json::arrayOf(findings, [&](const Finding& finding) {
        return Json::Object{{"id", finding.message.id},
                            {"severity", namesOf(finding.severity).id},
                            {"clause", finding.clause},
                            {"message", wording.text(finding.message)}};
    });
}

Json notCheckedJson(std::span<const Unchecked> notChecked, const Wording& wording) {
    return Json::arrayOf(notChecked, [&](const Unchecked& unchecked) {
        return Json::Object{
            {"id", unchecked.id}, {"label", wording.text(unchecked.label)}, {"reason", wording.text(unchecked.reason)}};
    });
}

Json assumptionsJson(const ColumnResult& result, const Wording& wording) {
    const auto valueJson = [](const OptionValue& value) {
        return std::visit([](const auto& held) { return Json(held); }, value);
    };
    return Json::arrayOf(result.assumptions, [&](const Assumption& each) {
        return Json::Object{{"key", each.key},
                            {"assumed", valueJson(each.assumed)},
                            {"tried", valueJson(each.tried)},
                            {"utilisation", each.utilisation},
                            {"message", wording.text(each.finding)}};
    });
}

Json fireJson(const FireResult& fire) {
    const Combination* governing = fire.governing();
    const Verdict verdict = !fire.resistance ? Verdict::OutOfScope : fire.passes() ? Verdict::Pass : Verdict::Fail;
    Json json;
    json.set("method", namesOf(fire.method).id)
        .set("required_min", inUnit(fire.required, 1.0))
        .set("verdict", namesOf(verdict).id)
        .set("resistance_min", inUnit(fire.resistance, 1.0))
        .set("governing", governing != nullptr ? Json(governing->name) : Json())
        .set("n_kn", governing != nullptr ? inUnit(governing->actions.n, unit::kilonewton) : Json());
    if (fire.method == FireMethod::Tabulated) {
        json.set("rule", fire.rule ? Json(namesOf(*fire.rule).id) : Json())
            .set("axis_distance_mm", inUnit(fire.axisDistance, 1.0))
            .set("load_level", fire.loadLevel)
            .set("second_opinion_min", inUnit(fire.secondOpinion, 1.0));
        return json;
    }
    const auto plane = [&](Axis axis) {
        const std::optional<PerAxis<HotPlane>>& planes = fire.planes;
        return Json::Object{{"deflection_mm", planes ? inUnit((*planes)[axis].deflection, 1.0) : Json()},
                            {"m_total_knm", planes ? inUnit((*planes)[axis].moment, unit::kilonewtonMetre) : Json()}};
    };
    json.set("utilisation", fire.utilisation)
        .set("bar_temperatures_c",
             fire.resistance ? Json(Json::arrayOf(fire.barTemperatures, [](double each) { return inUnit(each, 1.0); }))
                             : Json())
        .set("about_x", plane(Axis::X))
        .set("about_y", plane(Axis::Y));
    return json;
}

/// What needs input, or is out of scope, was not checked either.
Json seismicJson(const CheckResult& check, const Wording& wording) {
    const SeismicResult& seismic = *check.seismic;
    const auto plane = [&](Axis axis) {
        const SeismicResult::Plane& found = seismic.planes[axis];
        return Json::Object{{"m_capacity_knm", inUnit(found.momentCapacity, unit::kilonewtonMetre)},
                            {"v_design_kn", inUnit(found.designShear, unit::kilonewton)},
                            {"v_resistance_kn", inUnit(found.shearResistance, unit::kilonewton)},
                            {"strong_column_ratio", found.strongColumnRatio}};
    };
    const CheckStatus unlessFailed = check.status == CheckStatus::Pass ? CheckStatus::Pass : CheckStatus::NotChecked;
    Json json;
    json.set("verdict", namesOf(seismic.failed.empty() ? unlessFailed : CheckStatus::Fail).id)
        .set("failed", Json::arrayOf(seismic.failed, [](SeismicRule rule) { return Json(namesOf(rule).id); }))
        .set("rules", wording.text(seismic.standard))
        .set("n_min_kn", inUnit(seismic.leastForce, unit::kilonewton))
        .set("n_max_kn", inUnit(seismic.largestForce, unit::kilonewton))
        .set("end_length_mm", inUnit(seismic.endLength, 1.0))
        .set("largest_spacing_mm", inUnit(seismic.largestSpacing, 1.0))
        .set("confinement_required", seismic.confinementRequired)
        .set("confinement_provided", seismic.confinementProvided)
        .set("about_x", plane(Axis::X))
        .set("about_y", plane(Axis::Y));
    return json;
}

Json torsionJson(const CheckResult& check, const ColumnResult& result) {
    const TorsionResult& torsion = *check.torsion;
    Json json;
    json.set("verdict", namesOf(torsionVerdictOf(check)).id)
        .set("governing",
             torsion.combination ? Json(result.combinations[*torsion.combination].combination.name) : Json())
        .set("t_knm", inUnit(torsion.torque, unit::kilonewtonMetre))
        .set("threshold_knm", inUnit(torsion.threshold, unit::kilonewtonMetre))
        .set("t_design_knm", inUnit(torsion.designTorque, unit::kilonewtonMetre))
        .set("strut_ratio", torsion.strutRatio)
        .set("tie_ratio", torsion.tieRatio)
        .set("section_utilisation", torsion.sectionUtilisation)
        .set("leg_mm2_per_m", inUnit(torsion.legPerRun, 1.0 / unit::metre))
        .set("longitudinal_mm2", inUnit(torsion.longitudinal, 1.0))
        .set("largest_spacing_mm", inUnit(torsion.largestSpacing, 1.0));
    return json;
}

Json resultJson(const ColumnResult& result, const Wording& wording) {
    const DataTable verdict = verdictTable({&result, 1});
    Json json = toJson(verdict, verdict.rows.front(), wording);
    json.set(ratioToLimitKey, result.ratioToLimit())
        .set("findings", findingsJson(result.findings, wording))
        .set("not_checked", notCheckedJson(result.notChecked, wording))
        .set("combinations", Json::arrayOf(result.combinations, combinationJson))
        .set("checks", Json::arrayOf(result.checks,
                                     [](const CheckResult& check) {
                                         return Json::Object{{"id", check.id},
                                                             {"status", namesOf(check.status).id},
                                                             {"utilisation", check.utilisation}};
                                     }))
        .set("assumptions", assumptionsJson(result, wording))
        .set("checked_elsewhere", Json::arrayOf(result.checkedElsewhere, [&](const CheckedElsewhere& each) {
                 return Json::Object{
                     {"id", each.item.id}, {"label", wording.text(each.item.label)}, {"note", each.note}};
             }));
    const CheckResult* shear = result.findCheck("shear");
    json.set("shear_utilisation", shear != nullptr ? shear->utilisation : std::nullopt);
    if (const CheckResult* torsion = result.findCheck(torsionCheckId)) {
        json.set("torsion", torsionJson(*torsion, result));
    }
    if (const CheckResult* seismic = result.findCheck(seismicCheckId)) {
        json.set("seismic", seismicJson(*seismic, wording));
    }
    if (result.fire) {
        json.set("fire", fireJson(*result.fire));
    }
    json.set("ductility", result.ductility ? ductilityJson(*result.ductility) : Json());
    return json;
}

} // namespace prumo
