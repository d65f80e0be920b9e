#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "core/design/building_design.h"
#include "core/output/result_fields.h"
#include "core/output/result_json.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo::cli {
namespace {

void printVerdicts(const Invocation& invocation, const std::vector<ColumnResult>& results) {
    std::vector<std::vector<std::string>> rows(results.size() + 1);
    for (const ResultField& field : resultFields()) {
        rows.front().push_back(invocation.wording().text(field.heading));
        for (std::size_t index = 0; index < results.size(); ++index) {
            rows[index + 1].push_back(field.text(results[index], invocation.wording()));
        }
    }
    invocation.printTable(rows);
}

void printCheckedCombinations(const Invocation& invocation, const ColumnResult& result) {
    const Wording& wording = invocation.wording();
    const auto heading = [&](std::string_view symbol, Dimension dimension) {
        return fmt::format("{} ({})", symbol, wording.unit(dimension).symbol);
    };
    const auto shown = [&](std::optional<double> value, Dimension dimension) {
        return value ? wording.number({*value, dimension}) : "–";
    };
    std::vector<std::vector<std::string>> rows{
        {wording.text(PRUMO_TEXT("core", "Combination")), heading("N", Dimension::Force), "λx",
         heading("Mx,tot", Dimension::Moment), "λy", heading("My,tot", Dimension::Moment),
         wording.text(PRUMO_TEXT("core", "Utilisation")), wording.text(PRUMO_TEXT("core", "Section utilisation"))}};
    for (const CombinationResult& combination : result.combinations) {
        const PerAxis<PlaneResult>& planes = combination.response.planes;
        rows.push_back({combination.combination.name, shown(combination.response.n, Dimension::Force),
                        shown(planes.x.slenderness, Dimension::Slenderness), shown(planes.x.total, Dimension::Moment),
                        shown(planes.y.slenderness, Dimension::Slenderness), shown(planes.y.total, Dimension::Moment),
                        wording.ratio(combination.utilisation), wording.ratio(combination.sectionUtilisation)});
    }
    invocation.printTable(rows);
}

void printCheckedColumn(const Invocation& invocation, const ColumnResult& result, bool withCombinations) {
    const Wording& wording = invocation.wording();
    invocation.printLine();
    invocation.printLine(fmt::format("{}: {}", result.name, wording.text(namesOf(result.verdict).label)));
    for (const Finding& finding : result.findings) {
        const std::string clause = finding.clause.empty() ? "" : fmt::format(" [{}]", finding.clause);
        invocation.printLine(fmt::format("  {}{}: {}", wording.text(namesOf(finding.severity).label), clause,
                                         wording.text(finding.message)));
    }
    if (!result.notChecked.empty()) {
        invocation.printLine(
            fmt::format("  {}: {}", wording.text(PRUMO_TEXT("core", "Not checked")), notCheckedText(result, wording)));
    }
    if (withCombinations && !result.combinations.empty()) {
        invocation.printLine();
        printCheckedCombinations(invocation, result);
    }
}

ExitStatus runCheck(Invocation& invocation) {
    const std::optional<std::string> output = invocation.text("--output");
    invocation.requireOutputEnding({"csv", "tsv", "xlsx"});
    const std::vector<ColumnResult> results = checkEach(invocation.loadProject().columns);
    if (output) {
        writeTables(*output, std::array{resultsTable(results, invocation.wording())});
    }
    if (invocation.wantsJson()) {
        const auto json = [&](const ColumnResult& result) { return resultJson(result, invocation.wording()); };
        invocation.printJson(Json().set("columns", Json::arrayOf(results, json)));
    } else {
        printVerdicts(invocation, results);
        for (const ColumnResult& result : results) {
            printCheckedColumn(invocation, result, results.size() == 1 || invocation.has("--combinations"));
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
