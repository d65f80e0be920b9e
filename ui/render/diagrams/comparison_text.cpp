#include "ui/render/diagrams/comparison_text.h"

#include "core/design/comparison/comparison.h"
#include "core/design/comparison/differences.h"
#include "core/output/result_fields.h"

#include <algorithm>
#include <cmath>

namespace prumo::ui {
namespace {

std::string signedText(double value, int decimals, const Wording& wording) {
    return (value < 0.0 ? "−" : "+") + wording.fixed(std::abs(value), decimals);
}

ComparisonRow fieldRow(const Comparison& comparison, const ComparisonField& field, Axis axis, const Wording& wording) {
    ComparisonRow row{field.key, wording.text(field.label)};
    if (field.kind == ComparisonField::Kind::OfPlane) {
        row.label.append(", ").append(nameOf(axis));
    }
    if (const std::string_view unit = wording.unit(field.dimension).symbol; !unit.empty()) {
        row.label.append(" (").append(unit).append(")");
    }
    for (const ComparedCase& compared : comparison.cases) {
        const std::optional<double> value = field.value(compared, axis);
        const bool isNumber = value && field.kind != ComparisonField::Kind::Ratio && std::isfinite(*value);
        ComparisonRow::Cell cell{isNumber ? wording.number({*value, field.dimension}) : wording.ratio(value)};
        const std::optional<double> difference = field.difference(compared, comparison.cases.front(), axis);
        if (difference && std::abs(*difference) >= 0.005) {
            cell.difference = signedText(100.0 * *difference, 0, wording) + " %";
        }
        row.cells.push_back(std::move(cell));
    }
    return row;
}

} // namespace

std::vector<ComparisonRow> comparisonRows(const Comparison& comparison, std::span<const Axis> axes,
                                          const Wording& wording) {
    std::vector<ComparisonRow> rows{{"verdict", wording.text(PRUMO_TEXT("core", "Verdict"))},
                                    {"not_checked", wording.text(PRUMO_TEXT("core", "Not checked"))},
                                    {"combination", wording.text(PRUMO_TEXT("core", "Governing combination"))},
                                    {"governing_axis", wording.text(PRUMO_TEXT("core", "Governing axis"))}};
    for (const ComparedCase& compared : comparison.cases) {
        const ColumnResult& result = compared.result;
        rows[0].cells.push_back({wording.text(namesOf(result.verdict).label)});
        rows[1].cells.push_back({notCheckedText(result, wording)});
        rows[2].cells.push_back(
            {result.governing() != nullptr ? wording.argument(result.governing()->combination.label()) : "–"});
        rows[3].cells.push_back({result.governing() != nullptr ? std::string(nameOf(compared.governingAxis())) : "–"});
    }
    const std::span<const ComparisonField> fields = comparisonFields();
    const auto isOfPlane = [](const ComparisonField& field) { return field.kind == ComparisonField::Kind::OfPlane; };
    const auto planeBegin = std::ranges::find_if(fields, isOfPlane);
    const auto planeEnd = std::find_if_not(planeBegin, fields.end(), isOfPlane);
    const auto addRows = [&](std::span<const ComparisonField> some, Axis axis) {
        for (const ComparisonField& field : some) {
            rows.push_back(fieldRow(comparison, field, axis, wording));
        }
    };
    addRows({fields.begin(), planeBegin}, Axis::X);
    for (const Axis axis : axes) {
        addRows({planeBegin, planeEnd}, axis);
    }
    addRows({planeEnd, fields.end()}, Axis::X);
    return rows;
}

std::vector<ComparisonParagraph> comparisonParagraphs(const Comparison& comparison, const Wording& wording) {
    constexpr double leastWorthTelling = 0.005;
    std::vector<ComparisonParagraph> paragraphs;
    for (const ComparedCase& compared : comparison.cases) {
        ComparisonParagraph paragraph{wording.text(caseName(compared))};
        const ColumnResult& result = compared.result;
        if (result.verdict != Verdict::Pass && !result.findings.empty()) {
            paragraph.verdict =
                wording.text(namesOf(result.verdict).label) + ": " + wording.text(result.findings.front().message);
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

} // namespace prumo::ui
