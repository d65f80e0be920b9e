#include "core/check/assumptions.h"

#include "core/check/check.h"
#include "core/check/combination_review.h"
#include "core/check/fire_check.h"
#include "core/check/input_review.h"
#include "core/check/retrial.h"
#include "core/codes/combining/combiner.h"
#include "core/codes/fire/fire_rules.h"
#include "core/model/case_names.h"
#include "core/model/fields.h"
#include "core/model/fire_edits.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

constexpr std::string_view categoryKey = "category";
constexpr std::string_view creepKey = "creep_coefficient";
constexpr std::string_view sustainedKey = "sustained_ratio";
constexpr std::string_view fireFactorKey = "design_load_factor";
constexpr std::string_view kindKey = "kind";
constexpr std::string_view switchedOffKey = "combinations_off";
constexpr std::string_view ownFactorsKey = "gamma";

constexpr double worseCreep = 3.0;
constexpr double worseSustainedRatio = 0.8;

/// Its `finding` still lacks the two utilisations.
struct UnstatedValue {
    Assumption assumption;
    Retried change = Retried::Member;
};

std::vector<std::size_t> loadsThatLeaveOut(std::string_view key, const Column& column) {
    const Field<Load>& field = *findField(fieldsOf<Load>(), key);
    std::vector<std::size_t> loads;
    for (std::size_t i = 0; i < column.loads.size(); ++i) {
        if (field.applies(column.loads[i]) && field.originIn(column.loads[i]) == Origin::Default) {
            loads.push_back(i);
        }
    }
    return loads;
}

Assumption ofNumber(std::string_view key, Text name, double assumed, double tried) {
    const auto stated = [name](double value) {
        return Message{{}, {"{name} = {value}"}, {{"name", name}, {"value", Quantity{value}}}};
    };
    return {
        .key = key,
        .assumed = assumed,
        .tried = tried,
        .asAssumed = stated(assumed),
        .asTried = stated(tried),
        .finding = {
            "assumption",
            PRUMO_TEXT("core", "Passes at {utilisation} only if {name} is {assumed}; at {tried}, {outcome}{clause}."),
            {{"name", name}, {"assumed", Quantity{assumed}}, {"tried", Quantity{tried}}}}};
}

/// Of design loads that are named as permanent alone, all of which lasts.
Assumption sustainedOfPermanent(const Column& column, std::vector<std::size_t> loads) {
    Assumption lasting =
        ofNumber(sustainedKey, PRUMO_TEXT("core", "sustained ratio"), Load::defaultSustainedRatio, 1.0);
    lasting.finding.text = PRUMO_TEXT("core", "Passes at {utilisation} only if {name} is {assumed}, though {load} is "
                                              "named as all permanent; at {tried}, {outcome}{clause}.");
    lasting.finding.arguments.push_back({"load", column.loads[loads.front()].name});
    lasting.loads = std::move(loads);
    return lasting;
}

/// Each has all the loads that leave its value unstated.
std::vector<UnstatedValue> unstatedValues(const Column& column, const CodeInfo& code) {
    std::vector<UnstatedValue> found;
    if (std::vector<std::size_t> live = loadsThatLeaveOut(categoryKey, column); !live.empty()) {
        found.push_back(
            {{.key = categoryKey,
              .assumed = std::string(namesOf(LiveCategory::Residential).id),
              .tried = std::string(namesOf(LiveCategory::Storage).id),
              .loads = std::move(live),
              .asAssumed = {{}, PRUMO_TEXT("core", "residential live load")},
              .asTried = {{}, PRUMO_TEXT("core", "storage live load")},
              .finding = {"assumption", PRUMO_TEXT("core", "Passes at {utilisation} only if the live load is "
                                                           "residential; as storage, {outcome}{clause}.")}},
             Retried::Combinations});
    }
    for (const DoubtfulDefault& doubtful : code.doubtfulDefaults) {
        if (!column.options.contains(doubtful.option) && code.chosenDefault(column, doubtful.option) == nullptr) {
            found.push_back({ofNumber(doubtful.option, code.findOption(doubtful.option)->label,
                                      code.number(column, doubtful.option), doubtful.worse),
                             Retried::Section});
        }
    }
    if (column.method == Method::Section) {
        return found;
    }
    if (findField(fieldsOf<Concrete>(), creepKey)->originIn(column.concrete) == Origin::Default) {
        found.push_back({ofNumber(creepKey, PRUMO_TEXT("core", "creep coefficient φ"), column.concrete.creepCoefficient,
                                  worseCreep)});
    }
    std::vector<std::size_t> permanent;
    std::vector<std::size_t> design;
    for (const std::size_t load : loadsThatLeaveOut(sustainedKey, column)) {
        (namesPermanentAlone(column.loads[load].name) ? permanent : design).push_back(load);
    }
    if (!permanent.empty()) {
        found.push_back({sustainedOfPermanent(column, std::move(permanent))});
    }
    if (!design.empty()) {
        found.push_back({ofNumber(sustainedKey, PRUMO_TEXT("core", "sustained ratio"), Load::defaultSustainedRatio,
                                  worseSustainedRatio)});
        found.back().assumption.loads = std::move(design);
    }
    return found;
}

Argument triedOutcome(const FailedRetrial& failed) {
    const std::optional<double> utilisation = failed.utilisation;
    if (failed.isInFire) {
        return {"outcome", PRUMO_TEXT("core", "it does not pass in fire")};
    }
    if (utilisation > 1.0) {
        return {"outcome", Quantity{*utilisation, Dimension::Utilisation}};
    }
    return {"outcome", utilisation ? PRUMO_TEXT("core", "it breaks a rule of the code")
                                   : PRUMO_TEXT("core", "the analysis does not converge")};
}

Assumption withOutcome(Assumption assumption, const ColumnResult& passed, const FailedRetrial& failed) {
    assumption.utilisation = failed.utilisation;
    assumption.finding.arguments.push_back(
        {"utilisation", Quantity{passed.utilisation.value_or(0.0), Dimension::Utilisation}});
    assumption.finding.arguments.push_back(triedOutcome(failed));
    assumption.finding.arguments.push_back(
        {"clause", failed.clause.empty() ? std::string() : " (§ " + std::string(failed.clause) + ')'});
    return assumption;
}

/// Empty where the column still passes.
std::optional<Assumption> ifDeciding(UnstatedValue value, const Column& column, const ColumnResult& passed) {
    Assumption& assumption = value.assumption;
    Column worse = column;
    state(worse, assumption, Settled::AsTried);
    const std::optional<FailedRetrial> failed = retry(worse, passed, value.change);
    if (!failed) {
        return std::nullopt;
    }
    return withOutcome(std::move(assumption), passed, *failed);
}

/// Of several live loads, those whose category decides alone. One can, where all together do not: their lasting moments
/// may cancel. More than a few are the parts of one action, and are only tried together.
std::vector<Assumption> decidingAlone(const UnstatedValue& together, const Column& column, const ColumnResult& passed) {
    constexpr std::size_t mostTriedAlone = 6;
    const std::vector<std::size_t>& loads = together.assumption.loads;
    std::vector<Assumption> deciding;
    if (together.assumption.key != categoryKey || loads.size() == 1 || loads.size() > mostTriedAlone) {
        return deciding;
    }
    for (const std::size_t load : loads) {
        const std::vector<Argument> name{{"load", column.loads[load].name}};
        UnstatedValue alone = together;
        alone.assumption.loads = {load};
        alone.assumption.asAssumed = {{}, PRUMO_TEXT("core", "“{load}” as residential"), name};
        alone.assumption.asTried = {{}, PRUMO_TEXT("core", "“{load}” as storage"), name};
        alone.assumption.finding.text = PRUMO_TEXT(
            "core",
            "Passes at {utilisation} only if the live load “{load}” is residential; as storage, {outcome}{clause}.");
        alone.assumption.finding.arguments = name;
        if (std::optional<Assumption> found = ifDeciding(std::move(alone), column, passed)) {
            deciding.push_back(std::move(*found));
        }
    }
    return deciding;
}

double largestFactorOnPermanent(const Column& column, const CombinationRules& rules) {
    const Column weighted{.code = column.code, .loads = {{.kind = LoadKind::Permanent, .n = 1.0}}};
    const Combiner combiner(weighted, rules);
    double largest = 0.0;
    for (const Arrangement& each : combiner.all()) {
        largest = std::max(largest, combiner.actionsOf(each).n);
    }
    return largest;
}

/// The ηfi of a load that is all permanent, or the share of the governing load that is stated to last, if that is more.
/// It is the code's own where that covers a permanent load.
double worseFactorInFire(const Column& column, const ColumnResult& passed, const FireRules& rules) {
    constexpr double places = 1000.0;
    const double ofPermanent = largestFactorOnPermanent(column, rules.combinations) /
                               largestFactorOnPermanent(column, passed.code->combinationRules(column));
    if (ofPermanent <= rules.designLoadFactor) {
        return rules.designLoadFactor;
    }
    const Combination* governing = passed.fire->governing();
    const double lasting = governing != nullptr && governing->isDesignLoad ? governing->actions.sustainedRatio : 0.0;
    return std::min(std::max(std::ceil(ofPermanent * places) / places, lasting), 1.0);
}

/// The factor that turns design loads into loads in fire.
std::optional<Assumption> decidingFactorInFire(const Column& column, const ColumnResult& passed) {
    if (!passed.fire || column.fire->designLoadFactor ||
        std::ranges::none_of(passed.fire->combinations, &Combination::isDesignLoad)) {
        return std::nullopt;
    }
    const FireRules rules = passed.code->fireRules(column);
    const double tried = worseFactorInFire(column, passed, rules);
    constexpr double surelyLasts = 0.97;
    const std::optional<double> inFire = passed.fire->utilisation;
    if (tried <= rules.designLoadFactor || (inFire && *inFire * tried / rules.designLoadFactor < surelyLasts)) {
        return std::nullopt;
    }
    Assumption factor = ofNumber(fireFactorKey, Text{"ηfi"}, rules.designLoadFactor, tried);
    Column worse = column;
    state(worse, factor, Settled::AsTried);
    if (checkFire(worse, inSearch).check.status == CheckStatus::Pass) {
        return std::nullopt;
    }
    factor.utilisation = passed.utilisation;
    factor.finding.text =
        PRUMO_TEXT("core", "Passes in fire only if {name} is {assumed}; at {tried}, as for a load that "
                           "is mostly permanent, it does not. State it, or give characteristic loads.");
    return factor;
}

std::optional<Assumption> kindInDoubt(const Column& column, const ColumnResult& passed) {
    const auto warning =
        std::ranges::find(passed.findings, unfactoredNameId, [](const Finding& each) { return each.message.id; });
    if (warning == passed.findings.end()) {
        return std::nullopt;
    }
    Assumption kind{.key = kindKey,
                    .assumed = std::string(namesOf(LoadKind::Design).id),
                    .asAssumed = {{}, PRUMO_TEXT("core", "loads already factored")},
                    .asTried = {{}, PRUMO_TEXT("core", "the kinds that the names suggest")},
                    .finding = warning->message};
    for (const auto& [load, suggested] : kindsSuggestedByNames(column.loads)) {
        kind.tried = kind.loads.empty() ? std::string(namesOf(suggested).id) : kind.tried;
        kind.loads.push_back(load);
    }
    if (kind.loads.empty()) {
        return std::nullopt;
    }
    Column characteristic = withoutFire(column);
    state(characteristic, kind, Settled::AsTried);
    kind.utilisation = check(characteristic, verdictAlone).utilisation;
    return kind;
}

/// The engineer's ways of asking less of the column than the code's combinations do.
std::vector<Assumption> departuresFromCode(const Column& column, const Code& code) {
    std::vector<Assumption> departures;
    if (!column.switchedOff.empty()) {
        departures.push_back(
            {.key = switchedOffKey,
             .assumed = true,
             .tried = false,
             .asAssumed = {{}, PRUMO_TEXT("core", "combinations switched off")},
             .asTried = {{}, PRUMO_TEXT("core", "every combination on")},
             .finding = {
                 "assumption",
                 PRUMO_TEXT(
                     "core",
                     "Passes at {utilisation} only with combinations switched off; with all on, {outcome}{clause}.")}});
    }
    if (std::vector<std::size_t> loads = loadsWithMilderFactors(column, code); !loads.empty()) {
        departures.push_back(
            {.key = ownFactorsKey,
             .assumed = true,
             .tried = false,
             .loads = std::move(loads),
             .asAssumed = {{}, PRUMO_TEXT("core", "load factors milder than the code's")},
             .asTried = {{}, PRUMO_TEXT("core", "the code's load factors")},
             .finding = {"assumption", PRUMO_TEXT("core", "Passes at {utilisation} only with load factors milder than "
                                                          "the code's; with the code's, {outcome}{clause}.")}});
    }
    return departures;
}

/// The first without which the column does not pass. A whole check is needed, since the combinations are others.
std::optional<Assumption> decidingDeparture(const Column& column, const ColumnResult& passed) {
    for (Assumption& departure : departuresFromCode(column, *passed.code)) {
        Column byCode = column;
        state(byCode, departure, Settled::AsTried);
        if (const ColumnResult result = check(byCode, inSearch); result.verdict != Verdict::Pass) {
            const bool isInFire = result.overridingCheck() != nullptr && result.overridingCheck()->id == fireCheckId;
            return withOutcome(std::move(departure), passed,
                               {result.utilisation, result.findings.front().clause, isInFire});
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<Assumption> decidingAssumptions(const Column& column, const ColumnResult& passed) {
    std::vector<Assumption> deciding;
    if (std::optional<Assumption> departure = decidingDeparture(column, passed)) {
        deciding.push_back(std::move(*departure));
    }
    for (const UnstatedValue& value : unstatedValues(column, passed.code->info())) {
        const std::vector<Assumption> alone = decidingAlone(value, column, passed);
        deciding.insert(deciding.end(), alone.begin(), alone.end());
        if (std::optional<Assumption> together = alone.empty() ? ifDeciding(value, column, passed) : std::nullopt) {
            deciding.push_back(std::move(*together));
        }
    }
    if (std::optional<Assumption> inFire = decidingFactorInFire(column, passed)) {
        deciding.push_back(std::move(*inFire));
    }
    if (std::optional<Assumption> kind = kindInDoubt(column, passed)) {
        deciding.push_back(std::move(*kind));
    }
    return deciding;
}

bool isDeparture(const Assumption& assumption) {
    return assumption.key == switchedOffKey || assumption.key == ownFactorsKey;
}

bool endsWhenStated(const Assumption& assumption) {
    return assumption.key != kindKey && !isDeparture(assumption);
}

void state(Column& column, const Assumption& assumption, Settled settled) {
    const OptionValue& held = settled == Settled::AsAssumed ? assumption.assumed : assumption.tried;
    const InputValue value = std::visit([](const auto& each) { return InputValue(each); }, held);
    if (isDeparture(assumption)) {
        if (settled == Settled::AsTried) {
            column.switchedOff.clear(); // they go by their factors, so other factors end them too
            for (const std::size_t load : assumption.loads) {
                column.loads.at(load).dropOwnFactors();
            }
        }
    } else if (assumption.key == kindKey && settled == Settled::AsTried) {
        for (const auto& [load, suggested] : kindsSuggestedByNames(column.loads)) {
            column.loads[load].kind = suggested;
        }
    } else if (assumption.key == fireFactorKey) {
        if (column.fire) {
            column.fire->designLoadFactor = std::get<double>(held);
        }
    } else if (const Field<Load>* ofLoad = findField(fieldsOf<Load>(), assumption.key)) {
        for (const std::size_t load : assumption.loads) {
            ofLoad->set(column.loads.at(load), value);
        }
    } else if (const Field<Concrete>* ofConcrete = findField(fieldsOf<Concrete>(), assumption.key)) {
        ofConcrete->set(column.concrete, value);
    } else {
        column.options[std::string(assumption.key)] = held;
    }
}

} // namespace prumo
