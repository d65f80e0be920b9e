#include "ui/render/diagrams/comparison_text.h"

#include "core/codes/seismic/seismic_result.h"
#include "core/design/comparison/comparison.h"
#include "core/design/comparison/differences.h"
#include "core/design/comparison/edition_cost.h"
#include "core/output/check_wording.h"
#include "core/output/result_tables.h"

#include <algorithm>
#include <cmath>

namespace prumo::ui {
namespace {

std::string signedText(double value, int decimals, const Wording& wording) {
    return (value < 0.0 ? "−" : "+") + wording.fixed(std::abs(value), decimals);
}

void addComparedField(DataTable& table, const Comparison& comparison, const ComparisonField& field, Axis axis,
                      const Wording& wording) {
    DataColumn column{.key = std::string(field.key),
                      .heading = field.label,
                      .kind = field.kind == ComparisonField::Kind::Ratio ? DataColumn::Kind::Ratio
                                                                         : DataColumn::Kind::Number,
                      .dimension = field.dimension};
    if (field.kind == ComparisonField::Kind::OfPlane) {
        column.heading = Message{.text = {"{field}, {axis}"},
                                 .arguments = {{"field", field.label}, {"axis", std::string(nameOf(axis))}}};
    }
    table.add(std::move(column), comparison.cases, [&](const ComparedCase& compared) {
        Cell cell = field.value(compared, axis);
        const std::optional<double> difference = field.difference(compared, comparison.cases.front(), axis);
        if (difference && std::abs(*difference) >= 0.005) {
            cell.note = signedText(100.0 * *difference, 0, wording) + " %";
        }
        return cell;
    });
}

void addComparedFire(DataTable& table, std::span<const ComparedCase> cases) {
    const Quantity required{cases.front().result.fire->required, Dimension::Duration};
    table.add({"fire",
               Message{.text = PRUMO_TEXT("core", "Fire, {required} required"), .arguments = {{"required", required}}}},
              cases, [](const ComparedCase& each) {
                  const FireResult& fire = each.result.fire.value();
                  const CheckStatus status = each.result.checks.back().status;
                  Message message{.text = namesOf(status).label, .arguments = {{"status", namesOf(status).label}}};
                  if (const Cell minutes = minutesInFire(fire); fire.resistance) {
                      message.text = fire.wasCutShort() ? Text{"{status}, ≥ {time}"} : Text{"{status}, {time}"};
                      message.arguments.push_back(
                          {"time", Quantity{std::get<double>(minutes.value), Dimension::Duration}});
                  }
                  if (fire.secondOpinion) {
                      message.text = PRUMO_TEXT("core", "{status}, {time}; advanced: {advanced}");
                      message.arguments.push_back(
                          {"advanced", Quantity{std::floor(*fire.secondOpinion), Dimension::Duration}});
                  }
                  Cell cell = std::move(message);
                  cell.tone = status == CheckStatus::Pass && !fire.secondOpinion ? Tone::Good
                              : status == CheckStatus::Fail                      ? Tone::Bad
                                                                                 : Tone::Caution;
                  return cell;
              });
    table.add({"fire_method", PRUMO_TEXT("core", "Method in fire")}, cases, [](const ComparedCase& each) {
        const FireResult& fire = each.result.fire.value();
        const Text method = namesOf(fire.method).label;
        return fire.rule ? Cell(Message{.text = {"{method}, {rule}"},
                                        .arguments = {{"method", method}, {"rule", namesOf(*fire.rule).label}}})
                         : Cell(method);
    });
}

/// One of its checks that keeps a pass from being whole, or null.
const CheckResult* skippedCheckOf(const ComparedCase& compared) {
    const std::vector<const CheckResult*> checks = occasionalChecksOf(compared.result);
    const auto skipped = std::ranges::find(checks, CheckStatus::NotChecked, &CheckResult::status);
    return compared.result.verdict == Verdict::Pass && skipped != checks.end() ? *skipped : nullptr;
}

Cell comparedVerdict(const ComparedCase& compared, const Wording& wording) {
    if (skippedCheckOf(compared) != nullptr) {
        Cell cell = PRUMO_TEXT("core", "CHECKED IN PART");
        cell.tone = Tone::Caution;
        return cell;
    }
    return compared.result.overridingCheck() != nullptr ? Cell(headlineOf(compared.result, wording))
                                                        : Cell(namedVerdict(compared.result));
}

void addComparedCheck(DataTable& table, std::span<const ComparedCase> cases, const CheckResult& kind,
                      const Wording& wording) {
    table.add({std::string(kind.id), kind.label}, cases, [&](const ComparedCase& each) {
        const CheckResult* check = each.result.findCheck(kind.id);
        if (check == nullptr) {
            return Cell("–");
        }
        Cell cell = outcomeText(*check, each.result.code->info().inOwnTerms(wording));
        cell.tone = check->status == CheckStatus::Pass   ? Tone::Good
                    : check->status == CheckStatus::Fail ? Tone::Bad
                                                         : Tone::Caution;
        return cell;
    });
}

void addComparedFrame(DataTable& table, std::span<const ComparedCase> cases, const Wording& wording) {
    const auto checkOf = [](const ComparedCase& each) { return each.result.findCheck(seismicCheckId); };
    table.add({"seismic_rules", PRUMO_TEXT("core", "Seismic rules")}, cases, [&](const ComparedCase& each) {
        return seismicRulesText(each.column, *checkOf(each), each.result.code->info().inOwnTerms(wording));
    });
    const auto addNumber = [&](const char* key, Text heading, Dimension dimension,
                               std::optional<double> (*of)(const SeismicResult&)) {
        const auto valueOfCase = [&](const ComparedCase& each) { return of(*checkOf(each)->seismic); };
        if (std::ranges::any_of(cases, [&](const ComparedCase& each) { return valueOfCase(each).has_value(); })) {
            table.add({.key = key, .heading = heading, .kind = DataColumn::Kind::Number, .dimension = dimension}, cases,
                      valueOfCase);
        }
    };
    addNumber("end_length_mm", PRUMO_TEXT("core", "End zone"), Dimension::Length,
              [](const SeismicResult& found) { return found.endLength; });
    addNumber("largest_spacing_mm", PRUMO_TEXT("core", "Largest spacing in it"), Dimension::Length,
              [](const SeismicResult& found) { return found.largestSpacing; });
    addNumber("v_design_kn", PRUMO_TEXT("core", "Capacity shear"), Dimension::Force, [](const SeismicResult& found) {
        return std::max(found.planes.x.designShear, found.planes.y.designShear);
    });
}

} // namespace

DataTable comparisonTable(const Comparison& comparison, std::span<const Axis> axes, const Wording& wording) {
    using Case = const ComparedCase&;
    const std::span<const ComparedCase> cases = comparison.cases;
    DataTable table;
    table.add({"case"}, cases, caseName);
    table.add({"code", cases.front().column.name}, cases, [](Case each) { return each.result.code->info().name; });
    table.add({"method", PRUMO_TEXT("core", "Method")}, cases, [](Case each) { return namesOf(each.result.method); });
    table.add({"verdict", PRUMO_TEXT("core", "Verdict")}, cases,
              [&](Case each) { return comparedVerdict(each, wording); });
    for (const CheckResult* kind : occasionalChecksOf(cases.front().result)) {
        addComparedCheck(table, cases, *kind, wording);
        if (kind->seismic) {
            addComparedFrame(table, cases, wording);
        }
    }
    if (cases.front().result.fire) {
        addComparedFire(table, cases);
    }
    table.add({"not_checked", PRUMO_TEXT("core", "Not checked")}, cases,
              [&](Case each) { return notCheckedText(each.result, each.result.code->info().inOwnTerms(wording)); });
    table.add({"combination", PRUMO_TEXT("core", "Governing combination")}, cases, [](Case each) {
        return each.result.governing() != nullptr ? Cell(combinationLabel(each.result.governing()->combination)) : "–";
    });
    table.add({"governing_axis", PRUMO_TEXT("core", "Governing axis")}, cases,
              [](Case each) { return each.result.governing() != nullptr ? nameOf(each.governingAxis()) : "–"; });
    addRatioToLimit(table, cases, &ComparedCase::result);
    const std::span<const ComparisonField> fields = comparisonFields();
    const auto isOfPlane = [](const ComparisonField& field) { return field.kind == ComparisonField::Kind::OfPlane; };
    const auto planeBegin = std::ranges::find_if(fields, isOfPlane);
    const auto planeEnd = std::find_if_not(planeBegin, fields.end(), isOfPlane);
    const auto addFields = [&](std::span<const ComparisonField> some, Axis axis) {
        for (const ComparisonField& field : some) {
            addComparedField(table, comparison, field, axis, wording);
        }
    };
    addFields({fields.begin(), planeBegin}, Axis::X);
    for (const Axis axis : axes) {
        addFields({planeBegin, planeEnd}, axis);
    }
    addFields({planeEnd, fields.end()}, Axis::X);
    return table;
}

std::vector<ComparisonParagraph> comparisonParagraphs(const Comparison& comparison, const Wording& wording) {
    constexpr double leastWorthTelling = 0.005;
    std::vector<ComparisonParagraph> paragraphs;
    for (const ComparedCase& compared : comparison.cases) {
        ComparisonParagraph paragraph{wording.text(caseName(compared))};
        const ColumnResult& result = compared.result;
        if (result.verdict != Verdict::Pass && !result.findings.empty()) {
            paragraph.verdict = wording.text(namedVerdict(result).label) + ": " +
                                result.code->info().inOwnTerms(wording).text(result.findings.front().message);
        } else if (const CheckResult* skipped = skippedCheckOf(compared)) {
            const Wording own = result.code->info().inOwnTerms(wording);
            paragraph.verdict = own.text(skipped->label) + ": " + outcomeText(*skipped, own) + '.';
            for (const Text reason : whyNotChecked(*skipped)) {
                paragraph.verdict += ' ' + own.text(reason);
            }
        }
        if (&compared != &comparison.cases.front()) {
            const Difference difference = explainDifference(compared, comparison.cases.front());
            paragraph.summary = wording.text(difference.summary);
            for (const Contribution& contribution : difference.contributions) {
                if (std::abs(contribution.change) >= leastWorthTelling) {
                    paragraph.reasons.push_back(signedText(contribution.change, 2, wording) + "  " +
                                                wording.text(contribution.message));
                    if (contribution.axis) {
                        paragraph.quotedAxes.push_back(*contribution.axis);
                    }
                }
            }
        }
        if (!paragraph.summary.empty() || !paragraph.verdict.empty()) {
            paragraphs.push_back(std::move(paragraph));
        }
    }
    return paragraphs;
}

std::vector<Axis> governingAxes(const Comparison& comparison, std::span<const ComparisonParagraph> paragraphs) {
    const Axis second = other(comparison.governingAxis());
    const auto isGovernedByIt = [second](const ComparedCase& each) { return each.governingAxis() == second; };
    const auto quotesIt = [second](const ComparisonParagraph& each) {
        return std::ranges::count(each.quotedAxes, second) > 0;
    };
    std::vector axes{comparison.governingAxis()};
    if (std::ranges::any_of(comparison.cases, isGovernedByIt) || std::ranges::any_of(paragraphs, quotesIt)) {
        axes.push_back(second);
    }
    return axes;
}

std::string editionCostText(const Comparison& comparison, bool hasRequiredSteel, const Wording& wording) {
    std::string text;
    for (const Message& sentence : editionCost(comparison, hasRequiredSteel)) {
        text.append(text.empty() ? "" : " ").append(wording.text(sentence));
    }
    return text;
}

} // namespace prumo::ui
