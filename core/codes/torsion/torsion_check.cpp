#include "core/codes/torsion/torsion_check.h"

#include "core/codes/combining/sums.h"
#include "core/codes/detailing/cross_ties.h"
#include "core/codes/detailing/hoops.h"
#include "core/codes/detailing/shear_web.h"
#include "core/codes/finding_ids.h"
#include "core/codes/torsion/reduced_section.h"
#include "core/codes/torsion/torsion_result.h"
#include "core/codes/torsion/torsion_steps.h"

#include <algorithm>
#include <set>
#include <tuple>

namespace prumo {
namespace torsion_requirement {
namespace {

constexpr Requirement shortMember{
    "torsion.short-member", PRUMO_TEXT("core", "Shear of a short member that sheds its torque"), Dimension::Utilisation,
    PRUMO_TEXT("core", "{load}: the column is short, so its torque may be neglected only under less shear. The shear "
                       "is {value} times what that allows."),
    Culprit::Size};
constexpr Requirement struts{
    finding_id::torsionStruts, PRUMO_TEXT("core", "Torque and shear against crushing of the struts"),
    Dimension::Utilisation,
    PRUMO_TEXT("core", "{load}: the torque and the shear crush the concrete, with {value} times what it takes whatever "
                       "the ties. Enlarge the section."),
    Culprit::Size};
constexpr Requirement ties{
    "torsion.ties",
    PRUMO_TEXT("core", "Torque and shear against the ties"),
    Dimension::Utilisation,
    PRUMO_TEXT("core", "{load}: the torque and the shear need {value} times these ties. Use closer or thicker ties."),
    Culprit::Ties,
    Cure::CloserTies};
constexpr Requirement leastTies{
    "torsion.ties-least",
    PRUMO_TEXT("core", "Least ties for torsion"),
    Dimension::AreaPerLength,
    PRUMO_TEXT("core", "{load}: the ties give {value}, below the minimum of {limit} for torsion."),
    Culprit::Ties,
    Cure::CloserTies};
constexpr Requirement tieSpacing{
    "torsion.ties-spacing",
    PRUMO_TEXT("core", "Spacing of the ties for torsion"),
    Dimension::Length,
    PRUMO_TEXT("core", "{load}: the ties are {value} apart, more than the {limit} that torsion allows."),
    Culprit::Ties,
    Cure::CloserTies};
constexpr Requirement barSpacing{
    "torsion.bar-spacing", PRUMO_TEXT("core", "Spacing of the bars for torsion"), Dimension::Length,
    PRUMO_TEXT("core", "{load}: two neighbouring bars are {value} apart, more than the {limit} that torsion allows."),
    Culprit::FarthestBars};
constexpr Requirement leastBar{
    "torsion.least-bar",
    PRUMO_TEXT("core", "Thinnest bar for torsion"),
    Dimension::Aggregate,
    PRUMO_TEXT("core", "{load}: a bar of {value} is thinner than the {limit} that torsion needs between ties this far "
                       "apart. Use closer ties or thicker bars."),
    Culprit::Ties,
    Cure::CloserTies};
constexpr Requirement steel{
    "torsion.steel", PRUMO_TEXT("core", "Longitudinal steel for the torque, against that of the bars"), Dimension::Area,
    PRUMO_TEXT("core", "{load}: the torque needs {value} of longitudinal steel, and the bars have only {limit}."),
    Culprit::Bars};
constexpr Requirement section{
    "torsion.section", PRUMO_TEXT("core", "The section carries its forces with the steel that is left"),
    Dimension::Utilisation,
    PRUMO_TEXT("core", "{load}: with the steel that the torque leaves for bending, the section's ratio is {value}. Add "
                       "longitudinal steel."),
    Culprit::Bars};

} // namespace
} // namespace torsion_requirement

namespace {

/// What is left of torques that cancel, in N·mm.
constexpr double roundingOfTorque = 1.0;

void leaveTorsionUnchecked(Remarks& remarks, Text reason) {
    remarks.notChecked.push_back({torsionCheckId, PRUMO_TEXT("core", "torsion"), reason});
}

/// Of the bars that lie deepest among those that make the cage.
double depthOfCage(const DetailedColumn& detailed) {
    const Section& section = detailed.column.section;
    const BarFaces& faces = detailed.faces;
    double depth = 0.0;
    if (const auto* circle = std::get_if<Circle>(&section.shape)) {
        for (std::size_t bar = 0; bar < section.bars.size(); ++bar) {
            if (std::ranges::count(faces.innerBars, bar) == 0) {
                depth = std::max(depth, circle->diameter / 2.0 - lengthOf(centreOf(section.bars[bar])));
            }
        }
    }
    for (const BarFace& face : faces.faces) {
        depth = std::max(depth, face.layerDepth);
        for (const std::size_t bar : face.bars) {
            if (std::ranges::count(faces.cornerBars, bar) > 0) {
                depth = std::max(depth, face.depthOf(centreOf(section.bars[bar])));
            }
        }
    }
    return depth;
}

/// Of a solid rectangle or circle. Empty where its bars enclose nothing.
std::optional<TwistedSection> twistedSectionOf(const DetailedColumn& detailed) {
    Section section = detailed.column.section;
    section.ties = section.ties.value_or(Ties{.diameter = 0.0}); // ties that are not given would still wrap the bars
    const Hoops hoops = hoopsOf(section, detailed.faces, {}).value();
    const auto* circle = std::get_if<Circle>(&section.shape);
    const TwistedSection twisted{.round = hoops.round,
                                 .width = circle != nullptr ? circle->diameter : detailed.properties.leastSide(),
                                 .height = circle != nullptr ? circle->diameter : detailed.properties.longestSide(),
                                 .barDepth = depthOfCage(detailed),
                                 .tieLoop = {hoops.core.x - hoops.diameter, hoops.core.y - hoops.diameter}};
    const bool encloses = section.bars.size() >= 3 && 2.0 * twisted.barDepth < twisted.width - placingTolerance;
    return encloses ? std::optional(twisted) : std::nullopt;
}

/// With every cross-tie that the check of shear leaves. Empty where the bars make no web.
std::vector<ShearWeb> websUnderTorque(const TwistedColumn& twisted, const TorsionRule& rule) {
    const DetailedColumn& detailed = twisted.detailed;
    const std::vector<std::size_t>& held = twisted.ofShear.heldForShear;
    const std::vector<CrossTie> built =
        held.empty() ? detailed.ties.built
                     : crossTiesFor(detailed.column.section, detailed.faces, detailed.ties.rule, held);
    std::vector<ShearWeb> webs;
    for (const Axis axis : std::span(bothAxes).first(detailed.faces.round ? 1 : 2)) {
        const std::optional<ShearWeb> web = shearWebOf(detailed, built, axis, rule.circleDepth);
        if (!web) {
            return {};
        }
        webs.push_back(*web);
    }
    return webs;
}

/// One combination, before anything is written.
struct TorsionTrial {
    TorsionResult figures;
    bool isNegligible = false;
    bool lacksShear = false;
    bool isUnsolved = false;           ///< its reduced section
    std::set<std::string_view> broken; ///< the requirements' ids

    [[nodiscard]] double utilisation() const {
        return std::max({figures.strutRatio, figures.tieRatio, figures.sectionUtilisation}).value_or(0.0);
    }

    /// Negligible torques rank by their share of the threshold.
    [[nodiscard]] auto rank() const {
        const double share = figures.torque / std::max(figures.threshold.value_or(0.0), roundingOfTorque);
        return std::tuple(isUnsolved || !broken.empty(), !isNegligible, isNegligible ? share : utilisation());
    }
};

class TorsionCheck {
public:
    TorsionCheck(const TorsionRule& rule, const TwistedColumn& twisted, const TwistedSection& section,
                 std::vector<ShearWeb> webs)
        : m_rule(rule), m_twisted(twisted), m_detailed(twisted.detailed), m_ties(m_detailed.column.section.ties),
          m_section(section), m_webs(std::move(webs)) {
        for (std::size_t i = 0; i < m_detailed.combinations.size(); ++i) {
            if (m_detailed.combinations[i].combination.actions.torque > roundingOfTorque) {
                m_trials.push_back(tryCombination(i));
            }
        }
        sortWorstFirst();
        reduceSections();
        sortWorstFirst();
    }

    /// Gives the figures of the worst combination, with no verdict.
    template <typename Sheet>
    TorsionResult judge(Inspection<Sheet>& inspection) const {
        if (m_trials.empty()) {
            inspection.sheet.note({"torsion.none", "", PRUMO_TEXT("core", "No combination has a torque")});
            return {};
        }
        std::vector<const TorsionTrial*> shown{&m_trials.front()};
        for (const TorsionTrial& trial : m_trials) {
            const auto isNew = [&](std::string_view id) {
                return std::ranges::none_of(shown, [&](const auto* each) { return each->broken.contains(id); });
            };
            if (std::ranges::any_of(trial.broken, isNew)) {
                shown.push_back(&trial);
            }
        }
        for (const TorsionTrial* trial : shown) {
            show(inspection, *trial);
        }
        remarkOnGaps(inspection.remarks);
        if (!isNegligible()) {
            inspection.utilisation = std::ranges::max(m_trials, {}, &TorsionTrial::utilisation).utilisation();
            CageDemands cage = m_twisted.ofShear;
            keepInEverySet(cage, m_detailed);
            const auto own = std::span(cage.heldForShear).subspan(m_twisted.ofShear.heldForShear.size());
            inspection.remarks.cage.heldForShear.assign(own.begin(), own.end());
        }
        return m_trials.front().figures;
    }

    [[nodiscard]] bool isNegligible() const { return std::ranges::all_of(m_trials, &TorsionTrial::isNegligible); }

private:
    [[nodiscard]] const AnalysedCombination& analysedOf(const TorsionTrial& trial) const {
        return m_detailed.combinations[*trial.figures.combination];
    }

    [[nodiscard]] double shareOfSteel(const TorsionTrial& trial) const {
        return *trial.figures.longitudinal / m_detailed.properties.steelArea;
    }

    void sortWorstFirst() { std::ranges::stable_sort(m_trials, std::greater{}, &TorsionTrial::rank); }

    /// A shear that is not known is 0 here.
    [[nodiscard]] std::vector<ShearCase<double>> shearsOf(const AnalysedCombination& analysed, bool& allKnown) const {
        PerAxis<double> shears;
        for (const Axis axis : bothAxes) {
            const std::optional<double> shear = designShear(m_detailed.column, analysed, axis);
            allKnown = allKnown && shear.has_value();
            shears[axis] = shear.value_or(0.0);
        }
        if (m_section.round) {
            shears.x = std::hypot(shears.x, shears.y);
        }
        Untraced silent;
        std::vector<ShearCase<double>> cases;
        for (std::size_t i = 0; i < m_webs.size(); ++i) {
            const Axis axis = bothAxes.at(i);
            cases.push_back(
                shearCaseOf(silent, analysed, axis, shears[axis], m_webs[i], m_ties, m_ties ? m_ties->spacing : 1.0));
        }
        return cases;
    }

    /// All the rules but that on the reduced section. `require` is called as that of an Inspection is.
    template <typename Sheet, typename Require>
    void apply(Sheet& sheet, std::size_t combination, TorsionTrial& trial, Require require) const {
        const AnalysedCombination& analysed = m_detailed.combinations[combination];
        bool knowsShears = true;
        const std::vector<ShearCase<double>> shears = shearsOf(analysed, knowsShears);
        const TorsionCase is{analysed, m_section, shears};
        TorsionSteps(sheet, is).given("torsion.combination", "i",
                                      PRUMO_TEXT("core", "Torsion: number of the combination"),
                                      static_cast<double>(combination + 1), Dimension::Count);
        const auto demands = m_rule(sheet, is);
        TorsionResult& figures = trial.figures;
        figures = {.combination = combination, .torque = demands.torque, .threshold = demands.threshold};
        trial.isNegligible = demands.isNegligible;
        trial.lacksShear = !knowsShears && (!demands.isNegligible || demands.restsOnShear);
        if (const auto& shear = demands.shearOfShortMember) {
            require(torsion_requirement::shortMember, shear->value, Relation::AtMost, {1.0, shear->clause});
        }
        if (demands.isNegligible) {
            return;
        }
        figures.designTorque = demands.designTorque;
        figures.strutRatio = valueOf(demands.strutRatio.value);
        figures.legPerRun = valueOf(demands.leg.value);
        figures.longitudinal = valueOf(demands.longitudinal.value);
        figures.largestSpacing = valueOf(demands.largestSpacing.value);
        const bool fits = require(torsion_requirement::struts, demands.strutRatio.value, Relation::AtMost,
                                  {1.0, demands.strutRatio.clause});
        if (m_ties) {
            const auto ratio = tieRatio(sheet, is, demands);
            figures.tieRatio = valueOf(ratio);
            if (fits) {
                require(torsion_requirement::ties, ratio, Relation::AtMost, {1.0, demands.leg.clause});
                holdCage(sheet, is, demands, require);
            }
        }
    }

    /// The outer tie carries the torque, and its part of the shear.
    template <typename Sheet, typename Number = NumberOf<Sheet>>
    Number tieRatio(Sheet& sheet, const TorsionCase& is, const TorsionDemands<Number>& demands) const {
        const Number leg = sheet.step(
            {"torsion.tie-area", "a_{s,1}", PRUMO_TEXT("core", "Area of one leg of the outer tie per unit length"), "",
             Dimension::AreaPerLength},
            sheet.input("π", std::numbers::pi) * squared(sheet.input("Ø_t", m_ties->diameter, Dimension::Diameter)) /
                (4.0 * sheet.input("s", m_ties->spacing, Dimension::Length)));
        std::optional<Number> ofShear;
        for (std::size_t i = 0; i < is.shears.size(); ++i) {
            const Number share = demands.directions.at(i).forShear / providedTies(sheet, is.shears[i]);
            ofShear = ofShear ? maxOf(*ofShear, share) : share;
        }
        return sheet.step({"torsion.tie-ratio", "r_s",
                           PRUMO_TEXT("core", "Share of the outer tie that torque and shear take"), demands.leg.clause},
                          demands.leg.value / leg + ofShear.value());
    }

    template <typename Sheet>
    NumberOf<Sheet> providedTies(Sheet& sheet, const ShearCase<double>& direction) const {
        return sheet.input(symbolsOf(direction.axis, m_section.round).provided, direction.tiesPerRun,
                           Dimension::AreaPerLength);
    }

    template <typename Sheet, typename Require>
    void holdCage(Sheet& sheet, const TorsionCase& is, const TorsionDemands<NumberOf<Sheet>>& demands,
                  Require require) const {
        for (std::size_t i = 0; i < is.shears.size(); ++i) {
            require(torsion_requirement::leastTies, providedTies(sheet, is.shears[i]), Relation::AtLeast,
                    demands.directions.at(i).leastTies);
        }
        require(torsion_requirement::tieSpacing, sheet.input("s", m_ties->spacing, Dimension::Length), Relation::AtMost,
                demands.largestSpacing);
        const double widest = valueOf(demands.largestBarSpacing.value);
        const double apart = m_detailed.faces.largestSpacing;
        require(torsion_requirement::barSpacing,
                sheet.input("s_l", std::abs(apart - widest) <= placingTolerance ? widest : apart, Dimension::Length),
                Relation::AtMost, demands.largestBarSpacing);
        if (demands.leastBar) {
            require(torsion_requirement::leastBar,
                    sheet.input("Ø_{min}", m_detailed.sizes.thinnest, Dimension::Diameter), Relation::AtLeast,
                    *demands.leastBar);
        }
        require(torsion_requirement::steel, demands.longitudinal.value, Relation::Less,
                {sheet.input("A_s", m_detailed.properties.steelArea, Dimension::Area), demands.longitudinal.clause});
    }

    [[nodiscard]] TorsionTrial tryCombination(std::size_t combination) const {
        Untraced sheet;
        TorsionTrial trial;
        apply(sheet, combination, trial,
              [&](const Requirement& rule, double value, Relation relation, const Bound<double>& limit) {
                  const bool isOnLimit = std::abs(value - limit.value) <= 1e-9 * limit.value; // as an Inspection has it
                  const bool isMet = holds(isOnLimit ? limit.value : value, relation, limit.value);
                  if (!isMet) {
                      trial.broken.insert(rule.id);
                  }
                  return isMet;
              });
        return trial;
    }

    [[nodiscard]] bool hasSectionToSolve(const TorsionTrial& trial) const {
        return m_ties && !trial.isNegligible && shareOfSteel(trial) < 1.0 &&
               analysedOf(trial).response.equilibrium == Equilibrium::Stable;
    }

    /// A search for ties comes here at every spacing. So a column that fails already has only its worst combination
    /// solved, and the others are solved only as far as it takes to see that they do not govern.
    void reduceSections() {
        const bool hasFailed = !m_trials.empty() && !m_trials.front().broken.empty();
        std::vector<TorsionTrial*> open;
        for (TorsionTrial& trial : std::span(m_trials).first(hasFailed ? 1 : m_trials.size())) {
            if (hasSectionToSolve(trial)) {
                open.push_back(&trial);
            }
        }
        if (open.empty()) {
            return;
        }
        const auto shareOf = [this](const TorsionTrial* trial) { return shareOfSteel(*trial); };
        std::ranges::stable_sort(std::span(open).subspan(1), std::greater{}, shareOf);
        ReducedSections sections(m_twisted.code, m_detailed.column, shareOf(std::ranges::max(open, {}, shareOf)));
        double floor = 0.0;
        for (TorsionTrial* trial : open) {
            std::optional<double> ratio = sections.ratioUnder(analysedOf(*trial), shareOf(trial), floor);
            if (ratio && !hasFailed) {
                const std::optional<double> ofStrips = sections.ratioOfStrips(analysedOf(*trial).combination.actions,
                                                                              shareOf(trial), std::max(floor, *ratio));
                ratio = ofStrips ? std::max(ratio, ofStrips) : std::nullopt;
            }
            trial->isUnsolved = !ratio;
            if (ratio && (*ratio > floor || floor == 0.0)) {
                trial->figures.sectionUtilisation = ratio;
                floor = std::max(floor, trial->utilisation());
            }
            if (trial->figures.sectionUtilisation > 1.0) {
                trial->broken.insert(torsion_requirement::section.id);
            }
        }
    }

    template <typename Sheet, typename Number = NumberOf<Sheet>>
    void show(Inspection<Sheet>& inspection, const TorsionTrial& trial) const {
        Sheet& sheet = inspection.sheet;
        const std::array context{analysedOf(trial).combination.label()};
        std::string_view steelClause;
        const auto require = [&](const Requirement& rule, const Number& value, Relation relation,
                                 const Bound<Number>& limit) {
            steelClause = rule.id == torsion_requirement::steel.id ? limit.clause : steelClause;
            return inspection.require(rule, value, relation, limit, context);
        };
        TorsionTrial again;
        apply(sheet, *trial.figures.combination, again, require);
        if (const std::optional<double> ratio = trial.figures.sectionUtilisation) {
            sheet.step({"torsion.steel-left", "k_s", PRUMO_TEXT("core", "Share of each bar that is left for bending")},
                       1.0 - sheet.input("A_l", *trial.figures.longitudinal, Dimension::Area) /
                                 sheet.input("A_s", m_detailed.properties.steelArea, Dimension::Area));
            require(torsion_requirement::section, sheet.input("r_T", *ratio), Relation::AtMost, {1.0, steelClause});
        }
        if (trial.isUnsolved) {
            inspection.remarks.findings.push_back(
                {Severity::Failure,
                 "",
                 {"torsion.not-converged",
                  PRUMO_TEXT("core", "{load}: no equilibrium was found with the steel that the torque leaves for "
                                     "bending, so the column cannot pass."),
                  {context.front()}},
                 Culprit::Bars});
        }
    }

    void remarkOnGaps(Remarks& remarks) const {
        const auto needsSteel = std::ranges::find(m_trials, false, &TorsionTrial::isNegligible);
        const auto isUnstable = [this](const TorsionTrial& trial) {
            return !trial.isNegligible && analysedOf(trial).response.equilibrium != Equilibrium::Stable;
        };
        if (!m_ties && needsSteel != m_trials.end()) {
            leaveTorsionUnchecked(remarks, PRUMO_TEXT("core", "No ties are given."));
            remarks.findings.push_back(
                {Severity::Warning,
                 "",
                 {"torsion.ties-needed",
                  PRUMO_TEXT("core", "{load}: a torque of {value} needs reinforcement. Give the ties, so that it can "
                                     "be checked."),
                  {analysedOf(*needsSteel).combination.label(),
                   {"value", Quantity{needsSteel->figures.torque, Dimension::Moment}}}}});
        } else if (std::ranges::any_of(m_trials, &TorsionTrial::lacksShear)) {
            leaveTorsionUnchecked(
                remarks, PRUMO_TEXT("core", "The loads give no shear, and the column has no length to find it from."));
        } else if (std::ranges::any_of(m_trials, isUnstable)) {
            leaveTorsionUnchecked(remarks, PRUMO_TEXT("core", "The column has no stable equilibrium, so the steel that "
                                                              "bending needs beside the torque is not known."));
        }
    }

    const TorsionRule& m_rule;
    const TwistedColumn& m_twisted;
    const DetailedColumn& m_detailed;
    const std::optional<Ties>& m_ties;
    TwistedSection m_section;
    std::vector<ShearWeb> m_webs;
    std::vector<TorsionTrial> m_trials; ///< the worst first
};

/// For a column that is not checked.
TorsionResult largestTorqueOf(std::span<const AnalysedCombination> combinations) {
    TorsionResult result;
    for (std::size_t i = 0; i < combinations.size(); ++i) {
        if (const double torque = combinations[i].combination.actions.torque; torque > result.torque) {
            result = {.combination = i, .torque = torque};
        }
    }
    return result;
}

Message describeNegligible(const TorsionResult& result) {
    if (!result.threshold) {
        return {"torsion.summary", PRUMO_TEXT("core", "negligible")};
    }
    return {"torsion.summary",
            PRUMO_TEXT("core", "negligible: {torque}, of {threshold}"),
            {{"torque", Quantity{result.torque, Dimension::Moment}},
             {"threshold", Quantity{*result.threshold, Dimension::Moment}}}};
}

} // namespace

CheckResult checkTorsionBy(const TorsionRule& rule, const TwistedColumn& twisted, Trace* trace) {
    const DetailedColumn& detailed = twisted.detailed;
    TorsionResult result = largestTorqueOf(detailed.combinations);
    bool isNegligible = false;
    CheckResult check = inspect(torsionCheckId, PRUMO_TEXT("core", "Torsion"), detailed, trace, [&](auto& inspection) {
        inspection.sheet.enter(Chapter::Torsion);
        if (std::holds_alternative<Polygon>(detailed.column.section.shape)) {
            leaveTorsionUnchecked(inspection.remarks,
                                  PRUMO_TEXT("core", "Torsion is checked only in solid rectangles and circles."));
            return;
        }
        const std::optional<TwistedSection> section = twistedSectionOf(detailed);
        std::vector<ShearWeb> webs = websUnderTorque(twisted, rule);
        if (!section || webs.empty()) {
            leaveTorsionUnchecked(inspection.remarks,
                                  PRUMO_TEXT("core", "The bars do not stand all round the section, so they make no "
                                                     "cage for the torque."));
            return;
        }
        const TorsionCheck torsion(rule, twisted, *section, std::move(webs));
        result = torsion.judge(inspection);
        isNegligible = torsion.isNegligible();
    });
    if (check.status == CheckStatus::Fail) {
        result.verdict = TorsionVerdict::Fail;
    } else if (check.status == CheckStatus::Pass) {
        result.verdict = isNegligible ? TorsionVerdict::Negligible : TorsionVerdict::Pass;
        check.summary = isNegligible ? std::optional(describeNegligible(result)) : std::nullopt;
    }
    check.torsion = std::make_shared<const TorsionResult>(result);
    return check;
}

} // namespace prumo
