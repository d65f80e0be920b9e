#include "core/output/design_table.h"

#include "core/codes/finding_ids.h"
#include "core/design/column_line.h"
#include "core/design/criteria.h"
#include "core/design/layouts.h"
#include "core/model/fields.h"
#include "core/model/validation.h"
#include "core/output/result_json.h"
#include "core/output/result_tables.h"
#include "core/project/project_file.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

bool hasSecondOpinionAgainst(const Proposal& proposal) {
    return std::ranges::any_of(proposal.result.findings,
                               [](const Finding& each) { return each.message.id == finding_id::secondOpinion; });
}

std::vector<Cell> proposalRow(const Proposal& proposal, const Wording& wording) {
    const Column& column = proposal.column;
    const SectionProperties gross = propertiesOf(column.section);
    const auto length = [&](double value) {
        return wording.trimmed(wording.unit(Dimension::Length).fromInternal(value), 2);
    };
    std::string bars = describeBars(column, wording.decimalMark);
    if (column.section.pattern->kind == BarPattern::Kind::PerFace) {
        bars += fmt::format(" ({} × {})", column.section.pattern->alongB, column.section.pattern->alongH);
    }
    const std::string size = std::holds_alternative<Circle>(column.section.shape)
                                 ? wording.asDiameter(length(gross.depth.x))
                                 : fmt::format("{} × {}", length(gross.depth.y), length(gross.depth.x));
    const Message ties = tieSetMessage(column, wording, length);
    const std::string concrete = wording.units == UnitSystem::Us
                                     ? wording.quantity({column.concrete.fck, Dimension::Stress})
                                     : "C" + wording.trimmed(column.concrete.fck, 0);
    Cell utilisation = proposal.result.utilisation;
    utilisation.note = hasSecondOpinionAgainst(proposal) ? "!" : "";
    return {bars,
            ties,
            fmt::format("{}, {}", size, concrete),
            gross.steelArea,
            gross.steelRatio(),
            utilisation,
            proposal.quantities.steelMass(),
            proposal.quantities.cost,
            proposal.quantities.carbon};
}

/// What the table's row leaves out; empty for an ordinary cage.
std::string describeDuctileCage(const Section& section, const Wording& wording) {
    std::vector<std::string> parts;
    if (const Ties& ties = *section.ties; ties.endSpacing && ties.endLength) {
        parts.push_back(wording.text(
            {"design.end-zones",
             PRUMO_TEXT("core", "Hoops at {spacing} over {length} from each joint's face, and along laps."),
             {{"spacing", Quantity{*ties.endSpacing, Dimension::Length}},
              {"length", Quantity{*ties.endLength, Dimension::Length}}}}));
    }
    if (section.ties->everyBar) {
        parts.push_back(wording.text(PRUMO_TEXT("core", "Every bar is held.")));
    }
    if (section.laps && section.laps->midHeight && section.laps->share > 0.0) {
        parts.push_back(wording.text(PRUMO_TEXT("core", "Laps are at mid-height.")));
    }
    return fmt::format("{}", fmt::join(parts, " "));
}

Json proposalJson(const Proposal& proposal, const Wording& wording) {
    const Column& column = proposal.column;
    Json json;
    json.set("bars", describeBars(column))
        .set("steel_mm2", inUnit(propertiesOf(column.section).steelArea, 1.0))
        .set("fck_mpa", column.concrete.fck)
        .set("verdict", namesOf(proposal.result.verdict).id)
        .set("utilisation", proposal.result.utilisation)
        .set("bar_mass_kg", inUnit(proposal.quantities.barMass, 1.0))
        .set("tie_mass_kg", inUnit(proposal.quantities.tieMass, 1.0))
        .set("steel_mass_kg", inUnit(proposal.quantities.steelMass(), 1.0))
        .set("cost", inUnit(proposal.quantities.cost, 1.0))
        .set("carbon_kg_co2e", inUnit(proposal.quantities.carbon, 1.0))
        .set("findings", findingsJson(proposal.result.findings, wording))
        .set("not_checked", notCheckedJson(proposal.result.notChecked, wording))
        .set("section", sectionJson(column.section))
        .set("assumptions", assumptionsJson(proposal.result, wording));
    if (proposal.result.fire) {
        json.set("fire", fireJson(*proposal.result.fire));
    }
    return json;
}

Text steelSentence(const Column& column, const RequiredSteel& steel) {
    if (steel.required > steel.maximum) {
        return PRUMO_TEXT("core", "With its bars where they are, {name} needs {required} of steel to stand. It has "
                                  "{provided}, and the code's limit is {share}, or {maximum}.");
    }
    if (steel.required) {
        return PRUMO_TEXT("core", "With its bars where they are, {name} needs {required} of steel to stand. It has "
                                  "{provided}, and the code's minimum is {minimum}.");
    }
    if (!column.section.bars.empty() && validate(column.section).empty()) {
        return PRUMO_TEXT("core",
                          "With its bars where they are, no amount of steel makes {name} stand by this method.");
    }
    return PRUMO_TEXT("core", "{name} has no usable bars yet. The code's minimum is {minimum}.");
}

} // namespace

std::string describeSteel(const Column& column, const RequiredSteel& steel, const Wording& wording) {
    const SectionProperties gross = propertiesOf(column.section);
    std::string text = wording.text({"design.steel",
                                     steelSentence(column, steel),
                                     {{"name", column.name},
                                      {"required", Quantity{steel.required.value_or(0.0), Dimension::Area}},
                                      {"provided", Quantity{gross.steelArea, Dimension::Area}},
                                      {"minimum", Quantity{steel.minimum, Dimension::Area}},
                                      {"maximum", Quantity{steel.maximum, Dimension::Area}},
                                      {"share", Quantity{steel.maximum / gross.area, Dimension::Percent}}}});
    if (steel.limitAsksMore()) {
        text += ' ' +
                wording.text(
                    std::isinf(steel.forSecondOrderLimit)
                        ? Message{"design.none-for-limit",
                                  PRUMO_TEXT("core",
                                             "No amount of steel keeps second-order effects within the code's limit.")}
                        : Message{"design.steel-for-limit",
                                  PRUMO_TEXT("core", "The code's limit on second-order effects asks for {steel}."),
                                  {{"steel", Quantity{steel.forSecondOrderLimit, Dimension::Area}}}});
    }
    if (column.seismic.frame.value_or(SeismicFrame::Ordinary) != SeismicFrame::Ordinary &&
        !column.seismic.joints.empty() && steel.required) {
        text += ' ' + wording.text(PRUMO_TEXT("core", "To be stronger than its beams, it may need more."));
    }
    if (column.fire && steel.required) {
        text += ' ' + wording.text(PRUMO_TEXT("core", "That is at normal temperature; fire may ask for more."));
    }
    return text;
}

DataTable proposalTable(const Design& design, const Wording& wording) {
    DataTable table{.columns = {{.heading = PRUMO_TEXT("core", "Bars")},
                                {.heading = PRUMO_TEXT("core", "Ties"), .dimension = Dimension::Length},
                                {.heading = PRUMO_TEXT("core", "Section"), .dimension = Dimension::Length},
                                DataColumn::numbers("As", Dimension::Area),
                                DataColumn::numbers("ρ", Dimension::Percent),
                                {.heading = PRUMO_TEXT("core", "Utilisation"), .kind = DataColumn::Kind::Ratio},
                                DataColumn::numbers(PRUMO_TEXT("core", "Steel"), Dimension::Mass),
                                DataColumn::numbers(PRUMO_TEXT("core", "Cost"), Dimension::Count),
                                DataColumn::numbers("kg CO₂e", Dimension::Count)}};
    for (const Proposal& proposal : design.proposals) {
        table.rows.push_back({proposalRow(proposal, wording)});
    }
    addRatioToLimit(table, design.proposals, &Proposal::result);
    if (!design.proposals.empty() && design.proposals.front().column.fire) {
        table.add(minutesColumn(PRUMO_TEXT("core", "In fire")), design.proposals, [&](const Proposal& each) {
            Cell cell = minutesInFire(each.result.fire);
            if (each.result.fire && each.result.fire->wasCutShort()) {
                cell.note = wording.text(PRUMO_TEXT("core", "or more"));
            } else if (each.result.fire && each.result.fire->secondOpinion) {
                cell.note = "!";
            }
            return cell;
        });
    }
    if (std::ranges::any_of(design.proposals, &Proposal::breaksLine)) {
        table.add({.heading = PRUMO_TEXT("core", "In its line")}, design.proposals, [](const Proposal& each) {
            Cell cell = each.breaksLine ? PRUMO_TEXT("core", "breaks") : PRUMO_TEXT("core", "carries on");
            cell.tone = each.breaksLine ? Tone::Caution : Tone::Plain;
            return cell;
        });
    }
    if (!std::ranges::all_of(design.proposals, [](const Proposal& each) { return each.result.assumptions.empty(); })) {
        table.add({.heading = PRUMO_TEXT("core", "Passes only with")}, design.proposals, [&](const Proposal& each) {
            Cell cell = assumptionsText(each.result, wording);
            cell.tone = Tone::Caution;
            return cell;
        });
    }
    return table;
}

std::vector<std::string> proposalRemarks(const Proposal& proposal, const Wording& wording) {
    std::vector<std::string> lines = warningLines(proposal.result, wording);
    if (proposal.result.verdict != Verdict::Pass) {
        lines.insert(lines.begin(), fmt::format("{}: {}", wording.text(namedVerdict(proposal.result).label),
                                                wording.text(describeReason(proposal.result))));
    }
    if (const std::string cage = describeDuctileCage(proposal.column.section, wording); !cage.empty()) {
        lines.push_back(cage);
    }
    if (proposal.breaksLine) {
        lines.push_back(wording.text(
            PRUMO_TEXT("core", "These bars do not carry on from the storey below, or into the one above.")));
    }
    if (!proposal.result.notChecked.empty()) {
        lines.push_back(fmt::format("{}: {}", wording.text(PRUMO_TEXT("core", "Not checked")),
                                    notCheckedText(proposal.result, wording)));
    }
    return lines;
}

std::vector<std::string> adviceLines(const Design& design, const Wording& wording) {
    std::vector<std::string> lines;
    std::ranges::transform(design.advice, std::back_inserter(lines),
                           [&](const Message& each) { return wording.text(each); });
    return lines;
}

Json designJson(const Column& column, const Design& design, const Wording& wording) {
    const auto messagesJson = [&](const std::vector<Message>& messages) {
        return Json::arrayOf(messages, [&](const Message& each) {
            return Json::Object{{"id", each.id}, {"message", wording.text(each)}};
        });
    };
    Json json;
    json.set("name", column.name)
        .set("code", column.code)
        .set("required_steel_mm2", inUnit(design.steel.required, 1.0))
        .set("minimum_steel_mm2", inUnit(design.steel.minimum, 1.0))
        .set("maximum_steel_mm2", inUnit(design.steel.maximum, 1.0))
        .set("proposals",
             Json::arrayOf(design.proposals, [&](const Proposal& each) { return proposalJson(each, wording); }))
        .set("advice", messagesJson(design.advice))
        .set("notes", messagesJson(design.notes));
    return json;
}

DataTable sharedDetailTable(std::span<const SharedDetail> offers) {
    DataTable table;
    table.add({.heading = PRUMO_TEXT("core", "Lines")}, offers,
              [](const SharedDetail& each) { return fmt::format("{}", fmt::join(each.lines, " = ")); });
    table.add(DataColumn::numbers(PRUMO_TEXT("core", "Details now"), Dimension::Count), offers,
              [](const SharedDetail& each) { return static_cast<double>(each.details); });
    table.add(DataColumn::numbers(PRUMO_TEXT("core", "Steel now"), Dimension::Mass), offers, &SharedDetail::mass);
    table.add(DataColumn::numbers(PRUMO_TEXT("core", "Extra steel"), Dimension::Mass), offers,
              &SharedDetail::extraMass);
    table.add(DataColumn::numbers(PRUMO_TEXT("core", "Extra steel"), Dimension::Percent, 1), offers,
              &SharedDetail::premium);
    table.add(DataColumn::numbers(PRUMO_TEXT("core", "Extra cost"), Dimension::Count), offers,
              &SharedDetail::extraCost);
    return table;
}

Json sharedDetailJson(const SharedDetail& offer) {
    Json json;
    json.set("lines", Json::arrayOf(offer.lines, [](const std::string& each) { return each; }))
        .set("steel_mass_kg", inUnit(offer.mass, 1.0))
        .set("extra_steel_kg", inUnit(offer.extraMass, 1.0))
        .set("extra_steel_share", offer.premium())
        .set("extra_cost", inUnit(offer.extraCost, 1.0));
    return json;
}

std::string describeCriteria(const DesignCriteria& criteria, const Wording& wording) {
    std::vector<std::string> parts;
    const auto add = [&](Text name, const std::string& value) {
        parts.push_back(fmt::format("{}: {}", wording.text(name), value));
    };
    if (!criteria.barDiameters.empty()) {
        add(PRUMO_TEXT("core", "Bars"), describeSizes(criteria.barDiameters, wording));
    }
    if (!criteria.tieDiameters.empty()) {
        add(PRUMO_TEXT("core", "Ties"), describeSizes(criteria.tieDiameters, wording));
    }
    for (const Field<DesignCriteria>& field : fieldsOf<DesignCriteria>()) {
        const InputValue value = field.get(criteria);
        if (const std::optional<double> number = numberIn(value); number && number != numberIn(field.valueIn({}))) {
            add(field.label, wording.quantity({*number, field.measure.dimension}));
        } else if (value == InputValue(true)) {
            parts.push_back(wording.text(field.label));
        }
    }
    return fmt::format("{}", fmt::join(parts, " · "));
}

} // namespace prumo
