#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "core/codes/registry/registry.h"
#include "core/design/comparison/comparison.h"
#include "core/design/comparison/differences.h"
#include "core/output/check_wording.h"
#include "core/output/result_json.h"
#include "core/studies/reliability/reliability.h"
#include "ui/render/diagrams/comparison_text.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo::cli {
namespace {

/// The numbers of one plane or, with no axis, those of the whole column.
void setComparedFields(Json& json, const ComparedCase& compared, const ComparedCase& reference,
                       std::optional<Axis> axis) {
    Json differences;
    for (const ComparisonField& field : comparisonFields()) {
        if ((field.kind == ComparisonField::Kind::OfPlane) == axis.has_value()) {
            const std::optional<double> value = field.value(compared, axis.value_or(Axis::X));
            // A ratio is never rounded, or one just above 1 could read as 1.
            json.set(field.key,
                     field.kind == ComparisonField::Kind::Ratio ? Json(value) : inUnit(value, field.keyUnit));
            differences.set(field.key, inUnit(field.difference(compared, reference, axis.value_or(Axis::X)), 0.01));
        }
    }
    json.set("difference_percent", std::move(differences));
}

Json comparedCaseJson(const ComparedCase& compared, const ComparedCase& reference, const Wording& wording) {
    const ColumnResult& result = compared.result;
    Json json =
        Json::Object{{"code", result.code->info().id},
                     {"method", namesOf(result.method).id},
                     {"verdict", namesOf(result.verdict).id},
                     {"combination", result.governing() != nullptr ? result.governing()->combination.name : Json()}};
    json.set("governing_axis", result.governing() != nullptr ? Json(nameOf(compared.governingAxis())) : Json());
    setComparedFields(json, compared, reference, std::nullopt);
    for (const Axis axis : bothAxes) {
        Json plane;
        setComparedFields(plane, compared, reference, axis);
        json.set(fmt::format("about_{}", nameOf(axis)), std::move(plane));
    }
    const auto contributionJson = [&](const Contribution& each) -> Json {
        return Json::Object{
            {"id", each.message.id}, {"change", inUnit(each.change, 1.0)}, {"message", wording.text(each.message)}};
    };
    const Difference difference = &compared == &reference ? Difference() : explainDifference(compared, reference);
    json.set("contributions", Json::arrayOf(difference.contributions, contributionJson));
    json.set("findings", findingsJson(result.findings, result.code->info().inOwnTerms(wording)));
    json.set("not_checked", notCheckedJson(result.notChecked, wording));
    for (const CheckResult* check : occasionalChecksOf(result)) {
        const Json checked = resultJson(result, result.code->info().inOwnTerms(wording));
        if (const Json* own = checked.find(check->id)) {
            json.set(check->id, *own);
        }
    }
    if (result.fire) {
        json.set("fire", fireJson(*result.fire));
    }
    return json;
}

Json comparisonJson(const Comparison& comparison, const Wording& wording) {
    const ComparedCase& reference = comparison.cases.front();
    return Json::Object{
        {"name", reference.column.name},
        {"partial", comparison.isPartial},
        {"notes", Json::arrayOf(comparison.notes, [&](const Message& note) { return wording.text(note); })},
        {"results", Json::arrayOf(comparison.cases, [&](const ComparedCase& each) {
             return comparedCaseJson(each, reference, wording);
         })}};
}

/// A terminal is narrow, so a few cases make one table, and what was not checked comes after it.
void printComparisonTables(const Invocation& invocation, const Comparison& comparison) {
    constexpr std::size_t casesAcross = 4;
    const Wording& wording = invocation.wording();
    DataTable all = ui::comparisonTable(comparison, bothAxes, wording);
    const DataTable unchecked = all.only({"case", "not_checked"});
    all.remove({"case", "not_checked"});
    for (std::size_t first = 0; first < all.rows.size(); first += casesAcross) {
        const auto some = std::span(all.rows).subspan(first, std::min(casesAcross, all.rows.size() - first));
        invocation.printTable(
            DataTable{.columns = all.columns, .rows = {some.begin(), some.end()}}.transposed(wording));
        for (std::size_t row = first; row < first + some.size(); ++row) {
            invocation.printLine(fmt::format("{} ({}): {}", unchecked.columns.back().title(wording),
                                             unchecked.text(row, 0, wording), unchecked.text(row, 1, wording)));
        }
        invocation.printLine();
    }
}

void printComparison(const Invocation& invocation, const Comparison& comparison) {
    printComparisonTables(invocation, comparison);
    if (invocation.has("--editions")) {
        invocation.printLine(ui::editionCostText(comparison, true, invocation.wording()));
    }
    for (const Message& note : comparison.notes) {
        invocation.print(note);
    }
    for (const ui::ComparisonParagraph& paragraph : ui::comparisonParagraphs(comparison, invocation.wording())) {
        invocation.printLine(fmt::format("{}. {}", paragraph.heading, paragraph.summary));
        for (const std::string& reason : paragraph.reasons) {
            invocation.printLine("  " + reason);
        }
        if (!paragraph.verdict.empty()) {
            invocation.printLine("  " + paragraph.verdict);
        }
    }
    invocation.printLine();
}

std::vector<const Code*> comparedCodes(const Invocation& invocation, const Column& column) {
    const std::vector<std::string> asked = invocation.all("--with");
    if (asked.empty()) {
        return invocation.has("--editions") ? editionsOf(column) : contemporaryCodes(column);
    }
    std::vector<const Code*> codes;
    std::ranges::copy_if(allCodes(), std::back_inserter(codes), [&](const Code* code) {
        return code->info().id == column.code || std::ranges::count(asked, code->info().id) > 0;
    });
    return codes;
}

ExitStatus runCompare(Invocation& invocation) {
    if (invocation.has("--editions") && invocation.has("--with")) {
        throw InputError(
            {.field = "--editions"},
            {"cli.editions-and-with", PRUMO_TEXT("core", "it chooses the codes itself, so leave out --with.")});
    }
    Json::Array columns;
    bool allPass = true;
    const Project project = invocation.loadProject();
    for (const Column& column : project.columns) {
        const ComparisonSettings settings{comparedCodes(invocation, column),
                                          !invocation.has("--one-method") && !invocation.has("--editions")};
        Comparison comparison;
        runWithProgress(invocation, column.name, [&](const Progress& progress) {
            comparison = compareCodes(column, settings);
            findRequiredSteel(comparison);
            findDesignIndices(comparison, progress);
        });
        allPass = allPass && comparison.cases.front().result.verdict == Verdict::Pass;
        if (invocation.wantsJson()) {
            columns.push_back(comparisonJson(comparison, invocation.wording()));
            if (invocation.has("--editions")) {
                columns.back().set("edition_cost", ui::editionCostText(comparison, true, invocation.wording()));
            }
        } else {
            printComparison(invocation, comparison);
        }
    }
    invocation.printJson(Json().set("columns", std::move(columns)));
    return allPass ? ExitStatus::Passed : ExitStatus::Failed;
}

} // namespace

Command compareCommand() {
    return {
        .name = "compare",
        .summary = PRUMO_TEXT("core", "Check the same columns by every code and method, and say why they differ"),
        .inputName = "FILE",
        .inputHelp = PRUMO_TEXT("core", "A .prumo project"),
        .parameters = {columnParameter(),
                       {.names = "--with",
                        .valueName = "CODE",
                        .help =
                            PRUMO_TEXT("core", "Compare the column's own code with this one alone; may be repeated"),
                        .choices = codeParameter().choices,
                        .repeatable = true},
                       {"--editions", "",
                        PRUMO_TEXT("core", "Compare the editions of the column's code, and say what the newest costs")},
                       {"--one-method", "", PRUMO_TEXT("core", "One method for each code, not all of them")},
                       codeParameter(),
                       methodParameter()},
        .run = runCompare};
}

} // namespace prumo::cli
