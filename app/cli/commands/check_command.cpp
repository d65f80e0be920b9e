#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "core/base/parallel.h"
#include "core/check/fire_check.h"
#include "core/codes/code.h"
#include "core/codes/fire/fire_wording.h"
#include "core/design/building_design.h"
#include "core/output/check_wording.h"
#include "core/output/result_json.h"
#include "core/output/result_tables.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo::cli {
namespace {

void printCheckedCombinations(const Invocation& invocation, const ColumnResult& result) {
    DataTable table = combinationTable(result).only({"label", "n", "slenderness_x", "m_total_x", "slenderness_y",
                                                     "m_total_y", "utilisation", "section_utilisation"});
    table.columns.back().heading = PRUMO_TEXT("core", "Section utilisation");
    invocation.printTable(table);
}

void printCheckedColumn(const Invocation& invocation, const Column& column, const ColumnResult& result,
                        bool withCombinations) {
    const Wording wording = result.code->info().inOwnTerms(invocation.wording());
    invocation.printLine();
    invocation.printLine(fmt::format("{}: {}", result.name, wording.text(namedVerdict(result).label)));
    for (const CheckResult* check : occasionalChecksOf(result)) {
        invocation.printLine("  " + checkLine(column, *check, wording));
    }
    for (const CheckResult& check : result.checks) {
        if (check.id == fireCheckId && check.summary) {
            invocation.printLine(fmt::format("  {}: {} ({})", wording.text(check.label), wording.text(*check.summary),
                                             wording.text(describeFireMethod(*result.fire))));
        }
    }
    for (const Finding& finding : result.findings) {
        const std::string clause = finding.clause.empty() ? "" : fmt::format(" [{}]", finding.clause);
        invocation.printLine(
            fmt::format("  {}{}: {}", wording.text(finding.kind()), clause, wording.text(finding.message)));
    }
    if (!result.notChecked.empty()) {
        invocation.printLine(
            fmt::format("  {}: {}", wording.text(PRUMO_TEXT("core", "Not checked")), notCheckedText(result, wording)));
    }
    for (const CheckedElsewhere& each : result.checkedElsewhere) {
        invocation.printLine(fmt::format("  {}, {}: {}", wording.text(PRUMO_TEXT("core", "Checked elsewhere")),
                                         wording.text(each.item.label), each.note));
    }
    if (withCombinations && !result.combinations.empty()) {
        invocation.printLine();
        printCheckedCombinations(invocation, result);
    }
}

ExitStatus runCheck(Invocation& invocation) {
    const std::optional<std::string> output = invocation.text("--output");
    invocation.requireOutputEnding({"csv", "tsv", "xlsx"});
    const Project project = invocation.loadProject();
    const std::vector<ColumnResult> results = checkEach(project.columns);
    if (output) {
        writeTables(*output, std::array{resultsTable(results, invocation.wording())}, invocation.wording());
    }
    if (invocation.wantsJson()) {
        Json::Array columns(results.size());
        forEachInParallel(results.size(), [&](std::size_t i) {
            columns[i] = resultJson(results[i], results[i].code->info().inOwnTerms(invocation.wording()));
        });
        invocation.printJson(Json().set("columns", std::move(columns)));
    } else {
        invocation.printTable(verdictTable(results));
        for (std::size_t index = 0; index < results.size(); ++index) {
            printCheckedColumn(invocation, project.columns[index], results[index],
                               results.size() == 1 || invocation.has("--combinations"));
        }
    }
    const auto passes = [](const ColumnResult& result) { return result.verdict == Verdict::Pass; };
    return std::ranges::all_of(results, passes) ? ExitStatus::Passed : ExitStatus::Failed;
}

} // namespace

Command checkCommand() {
    return {.name = "check",
            .summary = PRUMO_TEXT("core", "Verify every column"),
            .inputName = "FILE",
            .inputHelp = PRUMO_TEXT("core", "A .prumo project"),
            .parameters = {codeParameter(),
                           methodParameter(),
                           columnParameter(),
                           {"--combinations", "", PRUMO_TEXT("core", "List the combinations of every column")},
                           outputParameter(PRUMO_TEXT("core", "Also write the verdicts as CSV, TSV or XLSX"), false)},
            .run = runCheck};
}

} // namespace prumo::cli
