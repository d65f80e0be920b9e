#include "core/mechanics/ultimate_section.h"
#include "ui/render/memorial/chapters.h"
#include "ui/render/memorial/figures.h"

#include <algorithm>

namespace prumo::ui::report {
namespace {

std::vector<RichText> withForces(const Writer& out, std::vector<RichText> cells, const Forces& forces) {
    cells.insert(cells.end(), {out.number(forces.n, Dimension::Force), out.number(forces.mx, Dimension::Moment),
                               out.number(forces.my, Dimension::Moment)});
    return cells;
}

class CheckWriter {
public:
    CheckWriter(Writer& out, const Column& column, const ColumnResult& result, bool drawsState)
        : m_out(out), m_column(asGoverned(column, result)), m_result(result), m_code(*result.code),
          m_combination(*result.governing()),
          m_section(column.section, m_code.strength(m_column, Strengths::Design, nullptr)), m_drawsState(drawsState) {}

    void writeOverview(const std::vector<std::size_t>& indices) {
        TableBlock table = m_out.table({{Writer::literal("#"), Dimension::Count},
                                        {m_out.text(PRUMO_TEXT("core", "Section and case"))},
                                        {m_out.ownSymbol("N_{Sd}"), Dimension::Force},
                                        {m_out.ownSymbol("M_{Sd,x}"), Dimension::Moment},
                                        {m_out.ownSymbol("M_{Sd,y}"), Dimension::Moment},
                                        {m_out.text(PRUMO_TEXT("core", "Section ratio")), Dimension::None}});
        for (std::size_t place = 0; place < indices.size(); ++place) {
            const SectionCheck& check = m_combination.checks[indices[place]];
            TableBlock::Row row{withForces(
                m_out, {QString::number(place + 1), describeDemand(m_out, check.demand, m_combination.response)},
                check.ratio.load)};
            row.cells.push_back(m_out.ratio(check.ratio.value));
            row.tone = check.ratio.value.value_or(2.0) > 1.0            ? Tone::Bad
                       : indices[place] == m_combination.governingCheck ? Tone::Total
                                                                        : Tone::Plain;
            table.rows.push_back(std::move(row));
        }
        m_out.add(std::move(table));
    }

    void writeCheck(const std::vector<std::size_t>& indices, std::size_t place) {
        const SectionCheck& check = m_combination.checks[indices[place]];
        const bool governs = indices[place] == m_combination.governingCheck;
        m_out.heading(
            3,
            m_out.text(PRUMO_TEXT("core", "Check {number}: {case}"),
                       {{"number", std::to_string(place + 1)},
                        {"case", describeDemand(m_out, check.demand, m_combination.response).plain().toStdString()}}),
            governs ? QStringList{anchor::governingCheck(m_column.id)} : QStringList());
        const auto same = std::ranges::find(indices, check.ratio.load,
                                            [&](std::size_t each) { return m_combination.checks[each].ratio.load; });
        if (const auto first = static_cast<std::size_t>(same - indices.begin()); first < place && !governs) {
            m_out.remark(m_out.text(PRUMO_TEXT("core", "The forces are those of check {number}."),
                                    {{"number", std::to_string(first + 1)}}));
        } else if (!check.ratio.value || !std::isfinite(*check.ratio.value)) {
            m_out.add(Paragraph{m_out.text(check.ratio.value
                                               ? PRUMO_TEXT("core", "The section has no strength against these forces.")
                                               : PRUMO_TEXT("core", "The section's solver did not converge.")),
                                Tone::Bad});
        } else if (*check.ratio.value == 0.0) {
            m_out.remark(m_out.text(PRUMO_TEXT("core", "There are no forces on this section.")));
        } else {
            writeSolved(check, governs);
        }
    }

private:
    void writeSolved(const SectionCheck& check, bool governs) {
        const UltimateState& state = check.ratio.state;
        if (check.demand.isEllipse) {
            m_out.introduce(m_out.text(PRUMO_TEXT("core", "The envelope is the ellipse with semi-axes {mx} about x and "
                                                          "{my} about y; every point of it is checked."),
                                       {{"mx", Quantity{check.demand.forces.mx, Dimension::Moment}},
                                        {"my", Quantity{check.demand.forces.my, Dimension::Moment}}}));
        }
        const StateBreakdown breakdown = m_section.breakdown(state);
        Trace reduction;
        m_code.traceReduction(m_section, state, reduction);
        for (const TraceLine& line : reduction.lines()) {
            m_out.step(line);
        }
        writeStrainPlane(state, breakdown);
        m_out.add(forcesTable(check.ratio, breakdown));
        writeRatios(check.ratio, governs);
        if (governs && m_drawsState) {
            m_out.add(stateOfSection(m_out, m_column, m_result, state));
        }
    }

    void writeStrainPlane(const UltimateState& state, const StateBreakdown& breakdown) {
        const auto fact = [&](const char* name, double value, Dimension dimension) {
            const std::string symbol(m_out.wording().unit(dimension).symbol);
            return Writer::symbol(name) + m_out.number(value, dimension, 1) +
                   Writer::literal(symbol.empty() ? "" : "\u00a0" + symbol);
        };
        RichText text = m_out.text(PRUMO_TEXT("core", "Ultimate strain plane ({domain}), from the centroid:"),
                                   {{"domain", m_code.strainDomain(m_section, state)}}) +
                        Writer::symbol(" ε\u00a0=\u00a0ε_0\u00a0+\u00a0κ_x·y\u00a0+\u00a0κ_y·x") +
                        fact("; ε_0\u00a0=\u00a0", state.plane.centre, Dimension::Strain) +
                        fact("; κ_x\u00a0=\u00a0", state.plane.curvatureX, Dimension::Curvature) +
                        fact("; κ_y\u00a0=\u00a0", state.plane.curvatureY, Dimension::Curvature) +
                        fact("; ε_{c,max}\u00a0=\u00a0", state.edgeStrain, Dimension::Strain);
        if (breakdown.blockStress > 0.0) {
            text = text + Writer::literal("; ") + m_out.equality("σ_c", breakdown.blockStress, Dimension::Stress);
        }
        m_out.introduce(text + Writer::literal("."));
    }

    [[nodiscard]] TableBlock forcesTable(const SectionRatio& ratio, const StateBreakdown& breakdown) const {
        TableBlock table = m_out.table({{},
                                        {Writer::symbol("x"), Dimension::Length},
                                        {Writer::symbol("y"), Dimension::Length},
                                        {Writer::symbol("A"), Dimension::Area},
                                        {Writer::symbol("ε"), Dimension::Strain},
                                        {m_out.ownSymbol("σ"), Dimension::Stress},
                                        {m_out.ownSymbol("N"), Dimension::Force},
                                        {Writer::symbol("M_x"), Dimension::Moment},
                                        {Writer::symbol("M_y"), Dimension::Moment}});
        table.keepWithNext = true;
        const auto addTotal = [&](RichText label, const Forces& forces, Tone tone) {
            table.rows.push_back({withForces(m_out, {std::move(label), {}, {}, {}, {}, {}}, forces), tone});
        };
        addTotal(m_out.text(m_section.model().barsDisplaceConcrete ? PRUMO_TEXT("core", "Concrete, net of bars")
                                                                   : PRUMO_TEXT("core", "Concrete")),
                 breakdown.concrete, Tone::Plain);
        if (const std::optional<Point> centre = breakdown.centreOfConcrete()) {
            table.rows.back().cells[1] = m_out.number(centre->x, Dimension::Length);
            table.rows.back().cells[2] = m_out.number(centre->y, Dimension::Length);
        }
        for (const StateBreakdown::BarState& bar : breakdown.bars) {
            table.rows.push_back({withForces(
                m_out,
                {m_out.text(PRUMO_TEXT("core", "Bar {number}"), {{"number", std::to_string(table.rows.size())}}),
                 m_out.number(bar.position.x, Dimension::Length), m_out.number(bar.position.y, Dimension::Length),
                 m_out.number(bar.area, Dimension::Area, 1), m_out.number(bar.strain, Dimension::Strain, 1),
                 m_out.number(bar.stress, Dimension::Stress)},
                bar.forces)});
        }
        const UltimateState& state = ratio.state;
        if (state.reduction != 1.0 || state.capped) {
            addTotal(m_out.text(PRUMO_TEXT("core", "Sum")), breakdown.total, Tone::Total);
        }
        if (state.reduction != 1.0) {
            addTotal(Writer::symbol("× φ = ") + m_out.number(state.reduction, Dimension::None, 1),
                     state.reduction * breakdown.total, Tone::Plain);
        }
        addTotal(m_out.text(state.capped             ? PRUMO_TEXT("core", "Resistance, at the axial cap")
                            : state.reduction != 1.0 ? PRUMO_TEXT("core", "Resistance")
                                                     : PRUMO_TEXT("core", "Sum: resistance")),
                 state.forces, Tone::Total);
        addTotal(m_out.text(PRUMO_TEXT("core", "Demand")), ratio.load, Tone::Plain);
        return table;
    }

    /// Demand and resistance lie on one ray, so any of their components gives the ratio: the largest is shown.
    void writeRatios(const SectionRatio& ratio, bool governs) {
        const Forces& demand = ratio.load;
        const Axis axis = std::abs(demand.mx) >= std::abs(demand.my) ? Axis::X : Axis::Y;
        const std::string plane = "," + std::string(nameOf(axis)) + "}";
        const bool byForce = std::abs(demand.n) * m_section.properties().depth[axis] >= std::abs(demand.moment(axis));
        Trace sheet;
        sheet.require({"section-ratio", "", PRUMO_TEXT("core", "Section ratio")},
                      byForce ? Trace::input("N_{Sd}", demand.n, Dimension::Force) /
                                    Trace::input("N_{Rd}", ratio.state.forces.n, Dimension::Force)
                              : Trace::input("M_{Sd" + plane, demand.moment(axis), Dimension::Moment) /
                                    Trace::input("M_{Rd" + plane, ratio.state.forces.moment(axis), Dimension::Moment),
                      Relation::AtMost, 1.0);
        if (governs && m_combination.momentRatio) {
            sheet.step(
                {"moment-ratio", "M_{Sd}/M_{Rd}", PRUMO_TEXT("core", "At constant axial force, for information")},
                *m_combination.momentRatio);
        }
        for (const TraceLine& line : sheet.lines()) {
            m_out.step(line);
        }
    }

    Writer& m_out;
    Column m_column;
    const ColumnResult& m_result;
    const Code& m_code;
    const CombinationResult& m_combination;
    UltimateSection m_section;
    bool m_drawsState; ///< of the governing check
};

} // namespace

RichText describeDemand(const Writer& out, const Demand& demand, const MemberResponse& response) {
    if (demand.isEllipse) {
        return out.text(PRUMO_TEXT("core", "worst point of the envelope of minimum moments"));
    }
    const Text station = namesOf(demand.station).label;
    if (const std::optional<Axis> axis = demand.imperfection) {
        const PlaneResult& plane = response.planes[*axis];
        const bool isMinimum = plane.isMinimum(demand.forces.moment(*axis)) ||
                               (demand.station == Station::Span && plane.minimumGoverns() &&
                                std::abs(demand.forces.moment(*axis)) == plane.total);
        return out.text(isMinimum ? PRUMO_TEXT("core", "{station}, with the minimum moment about {axis}")
                                  : PRUMO_TEXT("core", "{station}, with the imperfection about {axis}"),
                        {{"station", station}, {"axis", std::string(nameOf(*axis))}});
    }
    return out.text(station);
}

void writeGoverningCheck(Writer& out, const Column& column, const ColumnResult& result) {
    if (const std::optional<std::size_t> index = result.governing()->governingCheck) {
        CheckWriter writer(out, column, result, false);
        writer.writeOverview({*index});
        writer.writeCheck({*index}, 0);
    }
}

void writeSectionChecks(Writer& out, const Column& column, const ColumnResult& result, bool ends) {
    const CombinationResult& combination = *result.governing();
    if (combination.response.equilibrium != Equilibrium::Stable) {
        out.add(Paragraph{out.text(combination.response.equilibrium != Equilibrium::NotConverged
                                       ? PRUMO_TEXT("core", "The member has no stable equilibrium under this "
                                                            "combination, so there are no design moments to check.")
                                       : PRUMO_TEXT("core", "The member's analysis did not converge, so there are no "
                                                            "design moments to check.")),
                          Tone::Bad});
        return;
    }
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < combination.checks.size(); ++index) {
        if ((combination.checks[index].demand.station != Station::Span) == ends) {
            indices.push_back(index);
        }
    }
    if (indices.empty()) {
        out.remark(out.text(ends ? PRUMO_TEXT("core", "The intermediate section covers the ends.")
                                 : PRUMO_TEXT("core", "The end sections govern, so no intermediate one is checked.")));
        return;
    }
    if (result.principalAngle != 0.0) {
        out.introduce(out.text(PRUMO_TEXT("core", "Here the moments are turned back to the drawing's x and y.")));
    }
    CheckWriter writer(out, column, result, !combination.governingStrip);
    writer.writeOverview(indices);
    for (std::size_t place = 0; place < indices.size(); ++place) {
        writer.writeCheck(indices, place);
    }
}

} // namespace prumo::ui::report
