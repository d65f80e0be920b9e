#include "core/codes/fire/tabulated_sheet.h"

#include "core/codes/combining/sums.h"
#include "core/codes/detailing/bar_faces.h"
#include "core/codes/finding_ids.h"
#include "core/model/section/geometry.h"

namespace prumo {
namespace {

constexpr double formulaAspect = 1.5;
constexpr double barsOfAStar = 8.0;

/// The combination and the plane that come nearest to the limit on the first-order eccentricity.
struct Eccentricity {
    const Combination* combination = nullptr;
    double moment = 0.0;
    double depth = 0.0; ///< that the limit goes by
};

Eccentricity worstEccentricity(const TabulatedMethod& method, const FireCase& given, const TabulatedSection& section,
                               double bow) {
    const PerAxis<double> depths = propertiesOf(given.column.section).depth;
    Eccentricity worst;
    double largest = -1.0;
    for (const Combination& combination : given.combinations) {
        const Actions& actions = combination.actions;
        for (const Axis axis : bothAxes) {
            const double moment = section.isCircle ? largestResultantMoment({actions.n, actions.moments})
                                                   : std::abs(actions.moments[axis].largest());
            const double depth = method.eccentricityGoesByDepth && !section.isCircle ? depths[axis] : section.leastSide;
            if (actions.n > 0.0 && (moment / actions.n + bow) / depth > largest) {
                largest = (moment / actions.n + bow) / depth;
                worst = {&combination, moment, depth};
            }
        }
    }
    return worst;
}

std::size_t barsAlongFacesOf(const Section& section) {
    return section.bars.size() - (section.bars.size() > 4 ? barFacesOf(section).innerBars.size() : 0);
}

SizeTable sizesOf(TabulatedRule rule, const TabulatedSection& section) {
    if (rule == TabulatedRule::Wall) {
        return wallSizes(section.burnsOnOneLongFace);
    }
    return rule == TabulatedRule::OneFace ? oneFaceSizes() : columnSizes();
}

} // namespace

template <typename Sheet>
TabulatedSheet<Sheet>::TabulatedSheet(Sheet& sheet, const TabulatedColumn& column)
    : m_sheet(sheet), m_method(column.method), m_given(column.given), m_section(column.section),
      m_clause(column.given.rules.tabulatedClause), m_barsAlongFaces(barsAlongFacesOf(column.given.column.section)) {
    const auto size = [&](std::string_view id, std::string_view symbol, Text title, double value, Dimension dimension) {
        return sheet.step({id, symbol, title, "", dimension}, sheet.constant(value, dimension));
    };
    const Member& member = *m_given.column.member;
    const bool isWall = isWallInFire(m_method, m_section);
    m_side =
        size("fire.side", "b", m_section.isCircle ? PRUMO_TEXT("core", "Diameter") : PRUMO_TEXT("core", "Least side"),
             m_section.leastSide, Dimension::Length);
    m_longSide = sheet.input("h", m_section.longestSide, Dimension::Length);
    m_axisDistance = size("fire.axis-distance", m_method.symbols.axisDistance,
                          PRUMO_TEXT("core", "Least distance from a bar's axis to an exposed face"),
                          m_section.axisDistance, Dimension::Length);
    if (!isWall) {
        m_length =
            size("fire.length", m_method.symbols.length, PRUMO_TEXT("core", "Larger effective length in fire"),
                 maxOf(member.effectiveLength(Axis::X), member.effectiveLength(Axis::Y)), Dimension::MemberLength);
    }
    meets({"fire.limit.concrete", PRUMO_TEXT("core", "The concrete suits the tabulated method"),
           PRUMO_TEXT("core", "The concrete is too strong for the tabulated method"), Dimension::Stress},
          sheet.input("f_{ck}", m_given.column.concrete.fck, Dimension::Stress), Relation::AtMost,
          sheet.constant(50.0, Dimension::Stress));
    limitSupports();
    if (limitTension() && !isWall) {
        limitEccentricity();
        limitBars();
    }
}

template <typename Sheet>
bool TabulatedSheet<Sheet>::meets(const Limit& limit, const Number& value, Relation relation, const Number& bound,
                                  const Combination* under) {
    const bool isOnIt = valueOf(value) != valueOf(bound) && std::abs(valueOf(value) / valueOf(bound) - 1.0) < 1e-9;
    if (m_sheet.condition(conditionStep(limit.id, limit.met, limit.broken, m_clause, limit.dimension),
                          isOnIt ? m_sheet.constant(valueOf(bound), limit.dimension) : value, relation, bound)) {
        return true;
    }
    Message message{
        limit.id,
        PRUMO_TEXT("core", "{cause} in fire: {value}, against a limit of {limit}. Use the advanced method."),
        {{"cause", limit.broken},
         {"value", Quantity{valueOf(value), limit.dimension}},
         {"limit", Quantity{valueOf(bound), limit.dimension}}}};
    if (under != nullptr) {
        message.text = PRUMO_TEXT("core", "{cause} in fire: {value} under {load}, against a limit of {limit}. Use the "
                                          "advanced method.");
        message.arguments.push_back(under->label());
    }
    refuse(std::move(message));
    return false;
}

template <typename Sheet>
void TabulatedSheet<Sheet>::refuse(Message message) {
    m_broken.push_back({Severity::OutOfScope, m_clause, std::move(message), Culprit::Fire});
}

/// It reads the member as given, since planes that are turned merge their storeys.
template <typename Sheet>
void TabulatedSheet<Sheet>::limitSupports() {
    const Member& member = *m_given.given.member;
    std::optional<double> gammaZ;
    for (const Axis axis : bothAxes) {
        if (member.support[axis] == Support::Sway && m_method.largestGammaZ && member.sway[axis].gammaZ) {
            gammaZ = std::max(gammaZ, member.sway[axis].gammaZ);
        } else if (member.support[axis] != Support::Braced) {
            refuse({"fire.limit.support",
                    m_method.largestGammaZ
                        ? PRUMO_TEXT("core", "The tabulated method in fire needs a column that is braced, or in a sway "
                                             "storey whose γz is given. Use the advanced method.")
                        : PRUMO_TEXT("core", "The tabulated method in fire needs a column that is braced in both "
                                             "planes. Use the advanced method.")});
            return;
        }
    }
    if (gammaZ) {
        meets({"fire.limit.sway", PRUMO_TEXT("core", "The frame is stiff enough for the tabulated method"),
               PRUMO_TEXT("core", "The frame's γz is too high for the tabulated method")},
              m_sheet.input("γ_z", *gammaZ), Relation::AtMost, *m_method.largestGammaZ);
    }
}

/// Bending alone is no compression either. A combination with no force at all asks nothing.
template <typename Sheet>
bool TabulatedSheet<Sheet>::limitTension() {
    const auto pulled = std::ranges::find_if(m_given.combinations, [](const Combination& each) {
        return each.actions.n < 0.0 ||
               (each.actions.n == 0.0 && largestResultantMoment({0.0, each.actions.moments}) > 0.0);
    });
    if (pulled != m_given.combinations.end()) {
        refuse({"fire.limit.tension",
                PRUMO_TEXT("core", "{load} does not compress the column, as the tabulated method in fire needs. Use "
                                   "the advanced method."),
                {pulled->label()}});
    }
    return pulled == m_given.combinations.end();
}

template <typename Sheet>
void TabulatedSheet<Sheet>::limitEccentricity() {
    const std::optional<double> lengthOverBow = m_method.lengthOverBow;
    const Eccentricity worst =
        worstEccentricity(m_method, m_given, m_section, lengthOverBow ? valueOf(m_length) / *lengthOverBow : 0.0);
    if (worst.combination == nullptr) {
        return;
    }
    const Number applied = m_sheet.input(m_method.symbols.moment, worst.moment, Dimension::Moment) /
                           m_sheet.input(m_method.symbols.force, worst.combination->actions.n, Dimension::Force);
    const Number eccentricity = m_sheet.step(
        {"fire.eccentricity", "e", PRUMO_TEXT("core", "First-order eccentricity, in the worst plane and combination"),
         m_clause, Dimension::Length},
        lengthOverBow ? applied + m_length / *lengthOverBow : applied);
    const bool isLeastSide = std::abs(worst.depth - m_section.leastSide) < placingTolerance;
    meets({"fire.limit.eccentricity", PRUMO_TEXT("core", "The eccentricity suits the tabulated method"),
           PRUMO_TEXT("core", "The eccentricity is too large for the tabulated method"), Dimension::Length},
          eccentricity, Relation::AtMost, 0.15 * (isLeastSide ? m_side : m_longSide), worst.combination);
}

template <typename Sheet>
void TabulatedSheet<Sheet>::limitBars() {
    const SectionProperties gross = propertiesOf(m_given.column.section);
    meets({finding_id::steelInFireTables, PRUMO_TEXT("core", "The steel ratio suits the tabulated method"),
           PRUMO_TEXT("core", "The steel ratio is too high for the tabulated method"), Dimension::Percent},
          m_sheet.input("ρ", gross.steelRatio(), Dimension::Percent), m_method.steelToItsLimit,
          m_sheet.constant(0.04, Dimension::Percent));
    if (valueOf(barCount()) < 4.0) {
        meets({"fire.bar-limit.count",
               {},
               PRUMO_TEXT("core", "The bars are too few for the tabulated method"),
               Dimension::Count},
              barCount(), Relation::AtLeast, m_sheet.constant(4.0, Dimension::Count));
    }
}

template <typename Sheet>
void TabulatedSheet<Sheet>::limit(TabulatedRule rule) {
    switch (rule) {
    case TabulatedRule::Formula:
        m_clause = m_method.clauses.formula;
        limitFormula();
        break;
    case TabulatedRule::Table:
    case TabulatedRule::OneFace:
        m_clause = m_method.clauses.table;
        meets({"fire.limit.table-length", PRUMO_TEXT("core", "The effective length suits the table"),
               PRUMO_TEXT("core", "The effective length is too long for the table"), Dimension::MemberLength},
              m_length, Relation::AtMost, m_sheet.constant(3.0 * unit::metre, Dimension::MemberLength));
        break;
    case TabulatedRule::Wall:
        m_clause = m_method.clauses.wall;
        m_sheet.condition(
            {"fire.wall", "", PRUMO_TEXT("core", "The section takes the table for walls"), m_clause, Dimension::Length},
            m_longSide, Relation::Greater, m_method.wallAspect * m_side);
        meets({"fire.limit.wall-height", PRUMO_TEXT("core", "The wall's height suits the table"),
               PRUMO_TEXT("core", "The wall is too tall for the table"), Dimension::MemberLength},
              m_sheet.input("l", m_given.column.member->length, Dimension::MemberLength), Relation::AtMost,
              40.0 * m_side);
        break;
    }
}

template <typename Sheet>
void TabulatedSheet<Sheet>::limitFormula() {
    const bool isLong = m_section.longestSide > formulaAspect * m_section.leastSide;
    if (!m_section.isCircle && m_method.takesLongSections) {
        m_sheet.condition(conditionStep("fire.long-section", PRUMO_TEXT("core", "The section is long"),
                                        PRUMO_TEXT("core", "The section is compact"), m_clause, Dimension::Length),
                          m_longSide, Relation::Greater, formulaAspect * m_side);
    } else if (!m_section.isCircle &&
               !meets({"fire.limit.aspect", PRUMO_TEXT("core", "The longer side suits the formula"),
                       PRUMO_TEXT("core", "The longer side is too long for the formula"), Dimension::Length},
                      m_longSide, Relation::AtMost, formulaAspect * m_side)) {
        return;
    }
    const Number ofRectangle = isLong ? 1.2 * m_side : 2.0 * m_side * m_longSide / (m_side + m_longSide);
    m_width = m_sheet.step({"fire.width", "b′", PRUMO_TEXT("core", "Equivalent width"), m_clause, Dimension::Length},
                           m_section.isCircle ? m_side : ofRectangle);
    meets({"fire.limit.width", PRUMO_TEXT("core", "The equivalent width suits the formula"),
           PRUMO_TEXT("core", "The equivalent width b′ is too small for the formula"), Dimension::Length},
          m_width, Relation::AtLeast, m_sheet.constant(m_method.leastWidth, Dimension::Length));
    meets({"fire.limit.length", PRUMO_TEXT("core", "The effective length suits the formula"),
           PRUMO_TEXT("core", "The effective length is too long for the formula"), Dimension::MemberLength},
          m_length, Relation::AtMost, m_sheet.constant(6.0 * unit::metre, Dimension::MemberLength));
    meets({"fire.bar-limit.axis-distance", PRUMO_TEXT("core", "The axis distance suits the formula"),
           PRUMO_TEXT("core", "The axis distance is too small for the formula"), Dimension::Length},
          m_axisDistance, Relation::AtLeast, m_sheet.constant(25.0, Dimension::Length));
}

template <typename Sheet>
auto TabulatedSheet<Sheet>::resistance(TabulatedRule rule, const LoadLevel& level) -> std::optional<Number> {
    const Combination& heaviest = m_given.combinations[level.combination];
    if (!level.value) {
        refuse({"fire.bar-limit.no-load-level",
                PRUMO_TEXT("core", "{load}: the analysis at normal temperature does not converge, so the tabulated "
                                   "method in fire has no load level. Use the advanced method."),
                {heaviest.label()}});
        return std::nullopt;
    }
    const Number loadLevel = loadLevelOf(level);
    const bool isTyped = m_given.fire().loadLevel.has_value();
    const bool isFormula = rule == TabulatedRule::Formula;
    const SizeTable table = sizesOf(rule, m_section);
    meets({isTyped ? "fire.limit.load-level" : "fire.bar-limit.load-level",
           isFormula ? PRUMO_TEXT("core", "The load level suits the formula")
                     : PRUMO_TEXT("core", "The load level suits the table"),
           isFormula ? PRUMO_TEXT("core", "The load level is too high for the formula")
                     : PRUMO_TEXT("core", "The load level is too high for the table")},
          loadLevel, Relation::AtMost, isFormula ? 1.0 : table.back().loadLevel, isTyped ? nullptr : &heaviest);
    if (!m_broken.empty()) {
        return std::nullopt;
    }
    if (isFormula) {
        return byFormula(loadLevel);
    }
    const SizeColumn& sizes = *std::ranges::find_if(
        table, [&](const SizeColumn& each) { return *level.value <= each.loadLevel || &each == &table.back(); });
    const bool isOneFace = rule == TabulatedRule::Wall ? m_section.burnsOnOneLongFace : rule == TabulatedRule::OneFace;
    m_sheet.step({"fire.table-level", "μ_{tab}",
                  isOneFace ? PRUMO_TEXT("core", "Load level that the table is read at, for one exposed face")
                            : PRUMO_TEXT("core", "Load level that the table is read at, for several exposed faces"),
                  m_clause},
                 sizes.loadLevel);
    return byTable(sizes);
}

template <typename Sheet>
auto TabulatedSheet<Sheet>::loadLevelOf(const LoadLevel& level) -> Number {
    StepInfo info{"fire.load-level", "μ_{fi}", PRUMO_TEXT("core", "Load level in fire"), m_clause};
    const double force = m_given.combinations[level.combination].actions.n;
    if (m_given.fire().loadLevel) {
        info.title = PRUMO_TEXT("core", "Load level in fire, as stated");
    }
    if (m_given.fire().loadLevel || *level.value <= 0.0) {
        return m_sheet.step(info, *level.value);
    }
    const Number inFire = m_sheet.step({"fire.force", m_method.symbols.force,
                                        PRUMO_TEXT("core", "Axial force of the governing combination in fire"),
                                        m_method.clauses.loads, Dimension::Force},
                                       m_sheet.constant(force, Dimension::Force));
    const Number whenCold = m_sheet.step(
        {"fire.cold-resistance", "N_{Rd}",
         PRUMO_TEXT("core", "The most that the member carries at normal temperature, with the moments in proportion"),
         "", Dimension::Force},
        m_sheet.constant(force / *level.value, Dimension::Force));
    return m_sheet.step(info, inFire / whenCold);
}

/// EN 1992-1-2 eq. 5.7. A size is only ever capped to the safe side, but for the code's own floor on the length.
template <typename Sheet>
auto TabulatedSheet<Sheet>::byFormula(const Number& loadLevel) -> Number {
    const auto term = [&](std::string_view id, std::string_view symbol, Text title, const Number& formula) {
        return m_sheet.step({id, symbol, title, m_clause}, formula);
    };
    const auto millimetres = [&](double length) { return m_sheet.constant(length, Dimension::Length); };
    const auto alongMember = [&](double length) { return m_sheet.constant(length, Dimension::MemberLength); };

    Number level = loadLevel;
    if (const std::optional<TabulatedMethod::DesignStrengths>& strengths = m_method.strengths) {
        const SectionProperties gross = propertiesOf(m_given.column.section);
        const Number omega = term("fire.omega", "ω", PRUMO_TEXT("core", "Mechanical ratio at normal temperature"),
                                  m_sheet.input("A_s", gross.steelArea, Dimension::Area) *
                                      m_sheet.input("f_{yd}", strengths->steel, Dimension::Stress) /
                                      (m_sheet.input("A_c", gross.area, Dimension::Area) *
                                       m_sheet.input("f_{cd}", strengths->concrete, Dimension::Stress)));
        level = loadLevel *
                ((1.0 + omega) / (0.85 / m_sheet.input(strengths->longTermSymbol, strengths->longTerm) + omega));
    }
    const Number ofLoad = term("fire.r-load", "R_μ", PRUMO_TEXT("core", "Term of the load"), 83.0 * (1.0 - level));
    const Number ofCover = term("fire.r-cover", "R_a", PRUMO_TEXT("core", "Term of the axis distance"),
                                1.6 * (minOf(m_axisDistance, millimetres(80.0)) - 30.0));
    const Number length = m_method.leastLength ? maxOf(m_length, alongMember(*m_method.leastLength)) : m_length;
    const Number ofLength = term("fire.r-length", "R_l", PRUMO_TEXT("core", "Term of the length"),
                                 9.6 * (5.0 - length / alongMember(unit::metre)));
    const Number ofWidth =
        term("fire.r-width", "R_b", PRUMO_TEXT("core", "Term of the width"), 0.09 * minOf(m_width, millimetres(450.0)));
    const Number ofBars =
        valueOf(barCount()) > 4.0
            ? term("fire.r-bars", "R_n", PRUMO_TEXT("core", "Term of the bars along the faces, more than four"), 12.0)
            : term("fire.r-bars", "R_n", PRUMO_TEXT("core", "Term of the bars along the faces, only four"), 0.0);
    const Number sum = ofLoad + ofCover + ofLength + ofWidth + ofBars;
    return m_sheet.step({"fire.resistance", m_method.symbols.resistance,
                         PRUMO_TEXT("core", "Fire resistance by the formula"), m_clause, Dimension::Duration},
                        m_sheet.constant(120.0, Dimension::Duration) *
                            power((valueOf(sum) < 0.0 ? maxOf(sum, 0.0) : sum) / 120.0, 1.8));
}

/// Where the class falls short, it also shows what the required one asks of a section of this size.
template <typename Sheet>
auto TabulatedSheet<Sheet>::byTable(const SizeColumn& sizes) -> Number {
    const SizeCell* met = nullptr;
    const SizeCell* wanted = nullptr;
    for (const SizeCell& cell : sizes.cells) {
        if (cell.minutes > m_method.highestClass) {
            break;
        }
        const bool isWideEnough = m_section.leastSide >= cell.side;
        if (isWideEnough && m_section.axisDistance >= cell.axisDistance &&
            (!cell.needsEightBars || valueOf(barCount()) >= barsOfAStar)) {
            met = &cell;
        }
        if (wanted == nullptr ? cell.minutes >= m_given.fire().required
                              : cell.minutes == wanted->minutes && isWideEnough) {
            wanted = &cell;
        }
    }
    const Number minutes =
        m_sheet.step({"fire.resistance", m_method.symbols.resistance,
                      PRUMO_TEXT("core", "Highest class of the table that is met"), m_clause, Dimension::Duration},
                     m_sheet.constant(met != nullptr ? met->minutes : 0.0, Dimension::Duration));
    if (met != nullptr) {
        compareWith(*met);
    }
    if (wanted != nullptr && valueOf(minutes) < wanted->minutes) {
        m_sheet.step({"fire.wanted-class", "t_{tab}", PRUMO_TEXT("core", "Class that the required time needs"),
                      m_clause, Dimension::Duration},
                     m_sheet.constant(wanted->minutes, Dimension::Duration));
        compareWith(*wanted);
    }
    return minutes;
}

template <typename Sheet>
void TabulatedSheet<Sheet>::compareWith(const SizeCell& cell) {
    m_sheet.condition(conditionStep("fire.class-side", PRUMO_TEXT("core", "The size suits that class"),
                                    PRUMO_TEXT("core", "The size is too small for that class"), m_clause,
                                    Dimension::Length),
                      m_side, Relation::AtLeast, m_sheet.constant(cell.side, Dimension::Length));
    m_sheet.condition(
        conditionStep("fire.class-axis-distance", PRUMO_TEXT("core", "The axis distance suits that class"),
                      PRUMO_TEXT("core", "The axis distance is too small for that class"), m_clause, Dimension::Length),
        m_axisDistance, Relation::AtLeast, m_sheet.constant(cell.axisDistance, Dimension::Length));
    if (cell.needsEightBars) {
        m_sheet.condition(conditionStep("fire.class-bars", PRUMO_TEXT("core", "The bars are enough for that class"),
                                        PRUMO_TEXT("core", "The bars are too few for that class"), m_clause,
                                        Dimension::Count),
                          barCount(), Relation::AtLeast, m_sheet.constant(barsOfAStar, Dimension::Count));
    }
}

template <typename Sheet>
auto TabulatedSheet<Sheet>::barCount() const -> Number {
    return m_sheet.input("n", static_cast<double>(m_barsAlongFaces), Dimension::Count);
}

template class TabulatedSheet<Trace>;
template class TabulatedSheet<Untraced>;

} // namespace prumo
