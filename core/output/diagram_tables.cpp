#include "core/output/diagram_tables.h"

#include "core/output/result_tables.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

/// A column under a symbol such as "M_{Rd}", which plain text gives as "MRd".
DataColumn underSymbol(std::string key, std::string_view symbol, Dimension dimension, Text meaning) {
    std::string plain(symbol);
    std::erase_if(plain, [](char c) { return c == '_' || c == '{' || c == '}'; });
    return {.key = std::move(key),
            .heading = plain,
            .kind = DataColumn::Kind::Number,
            .dimension = dimension,
            .symbol = symbol,
            .tip = meaning};
}

/// Adds the neutral axis, the strains and φ of each item's state, which may be null.
template <typename Items, typename StateOf>
void addStrains(DataTable& table, const Items& items, StateOf stateOf, const Notation& notation,
                const UltimateSection& section) {
    const auto add = [&](DataColumn column, auto valueIn) {
        table.add(std::move(column), items, [&](const auto& item) {
            const UltimateState* state = stateOf(item);
            return state != nullptr ? std::optional<double>(valueIn(*state)) : std::nullopt;
        });
    };
    // With no limit on the bars' strain, pure tension has none to show.
    const auto isUnbounded = [&](const UltimateState& state) { return state.barStrain < -1.0; };
    add(underSymbol("neutral_axis", notation.neutralAxis, Dimension::Length,
                    PRUMO_TEXT("core", "Depth of the neutral axis, from the most compressed fibre")),
        [&](const UltimateState& state) { return isUnbounded(state) ? 0.0 : neutralAxisDepth(state); });
    add(underSymbol("edge_strain", "ε_c", Dimension::Strain,
                    PRUMO_TEXT("core", "Strain of the most compressed fibre; compression is positive")),
        [&](const UltimateState& state) {
            return isUnbounded(state) ? std::nullopt : std::optional(state.edgeStrain);
        });
    add(underSymbol("bar_strain", notation.barStrain, Dimension::Strain,
                    PRUMO_TEXT("core", "Strain of the farthest bar; tension is positive")),
        [&](const UltimateState& state) {
            return isUnbounded(state) ? std::nullopt : std::optional(-state.barStrain);
        });
    if (section.model().reduction.inCompression < 1.0) {
        add(underSymbol("phi", "φ", Dimension::None, PRUMO_TEXT("core", "Strength reduction factor")),
            [](const UltimateState& state) { return state.reduction; });
    }
}

/// A design force says nothing against a strength with no partial factors.
bool isComparable(const PlaneDiagram& diagram, const NamedCurve& named) {
    return diagram.strengths == Strengths::Design || std::holds_alternative<Method>(named.of);
}

std::optional<double> capacityOf(const NamedCurve& named) {
    return named.curve->ratio ? std::optional(named.curve->points.back().n) : std::nullopt;
}

} // namespace

std::vector<NamedCurve> namedCurves(const PlaneDiagram& diagram) {
    std::vector<NamedCurve> all;
    for (const MethodCurve& curve : diagram.methods) {
        const Named<Method>& named = namesOf(curve.method);
        const bool isInUse = all.empty();
        all.push_back({"method-" + std::string(named.id),
                       {"method-curve",
                        isInUse ? PRUMO_TEXT("core", "{method}, in use") : Text{"{method}"},
                        {{"method", named.label}}},
                       &curve,
                       curve.method,
                       isInUse});
    }
    for (const CurvePath& path : diagram.curves) {
        const Named<Curve>& named = namesOf(path.curve);
        const bool isCodeFormula = path.curve == Curve::Curvature || path.curve == Curve::Stiffness;
        all.push_back({std::string(named.id),
                       {"curve", Text{isCodeFormula ? "{curve} (NBR)" : "{curve}*"}, {{"curve", named.label}}},
                       &path,
                       path.curve});
    }
    return all;
}

DataTable curveTable(const PlaneDiagram& diagram, const Wording& wording) {
    const std::vector<NamedCurve> curves = namedCurves(diagram);
    DataTable table;
    table.add({"curve", PRUMO_TEXT("core", "The whole check")}, curves, &NamedCurve::name);
    table.add({.key = "capacity",
               .heading = PRUMO_TEXT("core", "Capacity"),
               .kind = DataColumn::Kind::Number,
               .dimension = Dimension::Force,
               .decimals = std::max(wording.unit(Dimension::Force).decimals - 1, 0),
               .tip = PRUMO_TEXT("core", "The axial force at the end of the curve")},
              curves, capacityOf);
    table.add({.key = "ratio",
               .heading = PRUMO_TEXT("core", "N/capacity"),
               .kind = DataColumn::Kind::Ratio,
               .tip = PRUMO_TEXT("core", "The design axial force over that capacity")},
              curves, [](const NamedCurve& each) {
                  Cell cell = each.curve->ratio;
                  cell.tone = each.curve->ratio > 1.0 ? Tone::Bad : Tone::Plain;
                  return cell;
              });
    for (std::size_t row = 0; row < curves.size(); ++row) {
        table.rows[row].bold = curves[row].isInUse;
        if (const std::optional<Message>& reason = curves[row].curve->outOfScope) {
            table.rows[row].tone = Tone::Muted;
            table.rows[row].tip = wording.text(*reason);
            table.rows[row].cells.back() = PRUMO_TEXT("core", "out of scope");
        } else if (!isComparable(diagram, curves[row])) {
            table.rows[row].cells.back() = std::optional<double>();
        }
    }
    if (!diagram.curves.empty()) {
        Cell heading = PRUMO_TEXT("core", "This plane alone; they give no verdict");
        heading.fill = Tone::Total;
        table.rows.insert(table.rows.begin() + std::ssize(diagram.methods), {{heading, {}, {}}});
    }
    return table;
}

std::optional<Message> mostConservative(const PlaneDiagram& diagram) {
    std::vector<NamedCurve> curves = namedCurves(diagram);
    std::erase_if(curves, [&](const NamedCurve& each) {
        return !each.curve->ratio || each.curve->outOfScope || !isComparable(diagram, each);
    });
    if (curves.size() < 2) {
        return std::nullopt;
    }
    return std::ranges::max_element(curves, {},
                                    [](const NamedCurve& each) { return std::round(1e3 * *each.curve->ratio); })
        ->name;
}

std::vector<std::string> curveRemarks(const PlaneDiagram& diagram, const Wording& wording) {
    std::vector<std::pair<std::string, std::string>> namesAndReasons;
    for (const NamedCurve& named : namedCurves(diagram)) {
        const std::optional<Message>& reason =
            named.curve->outOfScope ? named.curve->outOfScope : named.curve->cutShort;
        if (!reason && named.curve->ratio) {
            continue;
        }
        const std::string text =
            reason ? wording.text(*reason) : wording.text(PRUMO_TEXT("core", "no capacity was found."));
        const auto same = std::ranges::find(namesAndReasons, text, &std::pair<std::string, std::string>::second);
        if (same == namesAndReasons.end()) {
            namesAndReasons.emplace_back(wording.text(named.name), text);
        } else {
            same->first += "; " + wording.text(named.name);
        }
    }
    std::vector<std::string> remarks;
    for (auto& [names, reason] : namesAndReasons) {
        remarks.push_back(names.append(": ").append(reason));
    }
    return remarks;
}

DataTable controlPointTable(const PlaneDiagram& diagram) {
    const CodeInfo& info = diagram.code->info();
    std::vector<LocatedPoint> points = locate(info.controlPoints, diagram.section, diagram.loadedBranch());
    std::ranges::stable_sort(points, std::greater{}, [](const LocatedPoint& each) { return each.state.stage; });
    DataTable table;
    table.add({"point",
               Message{"control-points",
                       diagram.hasSeismicFactors ? PRUMO_TEXT("core", "Control points about {axis}, in an earthquake")
                                                 : PRUMO_TEXT("core", "Control points about {axis}"),
                       {{"axis", diagram.axisName()}}}},
              points, &LocatedPoint::label);
    table.add(underSymbol("n", info.notation.forceStrength, Dimension::Force, PRUMO_TEXT("core", "Design strength")),
              points, [](const LocatedPoint& each) { return each.state.forces.n; });
    table.add(underSymbol("m", info.notation.momentStrength, Dimension::Moment, PRUMO_TEXT("core", "Design strength")),
              points, [&](const LocatedPoint& each) {
                  const double moment = diagram.cut.moment(each.state.forces);
                  return diagram.isFolded() ? std::abs(moment) : moment;
              });
    addStrains(table, points, [](const LocatedPoint& each) { return &each.state; }, info.notation, diagram.section);
    return table;
}

DataTable loadCapacityTable(const ColumnResult& result, const UltimateSection& design) {
    const Notation& notation = result.code->info().notation;
    const std::vector<std::size_t> order = worstFirst(result.combinations);
    const auto ratioOf = [&](std::size_t index) -> const SectionRatio* {
        const SectionCheck* check = result.combinations[index].governing();
        return check != nullptr && check->ratio.value > 0.0 ? &check->ratio : nullptr;
    };
    DataTable table;
    const auto add = [&](DataColumn column, auto valueIn) {
        table.add(std::move(column), order, [&](std::size_t index) {
            return ratioOf(index) != nullptr ? std::optional<double>(valueIn(*ratioOf(index))) : std::nullopt;
        });
    };
    const auto resultant = [](const Forces& forces) { return std::hypot(forces.mx, forces.my); };
    constexpr Text onWorst = PRUMO_TEXT("core", "On the worst section, with imperfections and second-order effects");
    constexpr Text onRay =
        PRUMO_TEXT("core", "The design strength along the ray through those forces; a moment is the resultant");
    table.add({"label", PRUMO_TEXT("core", "Combination")}, order, [&](std::size_t index) {
        const CombinationResult& each = result.combinations[index];

        return each.governingStrip ? Message{"capacity.strip",
                                             PRUMO_TEXT("core", "{load}: a strip governs"),
                                             {each.combination.label()}}
                                   : combinationLabel(each.combination);
    });
    table.add(underSymbol("n", notation.force, Dimension::Force, onWorst), order,
              [&](std::size_t index) { return result.combinations[index].response.n; });
    add(underSymbol("mx", "M_x", Dimension::Moment, onWorst), [](const SectionRatio& each) { return each.load.mx; });
    add(underSymbol("my", "M_y", Dimension::Moment, onWorst), [](const SectionRatio& each) { return each.load.my; });
    add(underSymbol("n_strength", notation.forceStrength, Dimension::Force, onRay),
        [](const SectionRatio& each) { return each.state.forces.n; });
    add(underSymbol("m_strength", notation.momentStrength, Dimension::Moment, onRay),
        [&](const SectionRatio& each) { return resultant(each.state.forces); });
    addStrains(
        table, order, [&](std::size_t index) { return ratioOf(index) != nullptr ? &ratioOf(index)->state : nullptr; },
        notation, design);
    DataColumn atConstantForce =
        underSymbol("moment_ratio", notation.momentRatio, Dimension::None,
                    PRUMO_TEXT("core", "The total moment over the section's resisting moment at the same axial force"));
    atConstantForce.kind = DataColumn::Kind::Ratio;
    table.add(std::move(atConstantForce), order,
              [&](std::size_t index) { return result.combinations[index].momentRatio; });
    for (std::size_t row = 0; row < order.size(); ++row) {
        table.rows[row].tone = result.combinations[order[row]].holds() ? Tone::Plain : Tone::Bad;
        table.rows[row].bold = order[row] == result.governingCombination;
    }
    return table;
}

} // namespace prumo
