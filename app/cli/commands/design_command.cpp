#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "core/api/prumo.h"
#include "core/base/number_parsing.h"
#include "core/design/building_design.h"
#include "core/design/shared_details.h"
#include "core/output/design_table.h"
#include "core/project/project_file.h"
#include "ui/render/text/qt_wording.h"

#include <algorithm>

namespace prumo::cli {
namespace {

std::optional<Range> rangeOption(const Invocation& invocation, std::string_view option) {
    const std::optional<std::string> text = invocation.text(option);
    if (!text) {
        return std::nullopt;
    }
    const std::size_t colon = text->find(':');
    const std::optional<double> low = parseNumber(text->substr(0, colon));
    const std::optional<double> high = colon == std::string::npos ? low : parseNumber(text->substr(colon + 1));
    if (!low || !high) {
        throw InputError(
            {.field = std::string(option)},
            {"input.range", PRUMO_TEXT("core", "\"{text}\" is not a range such as 200:400."), {{"text", *text}}});
    }
    return Range{*low, *high};
}

void printDesign(const Invocation& invocation, const Column& column, const Design& design) {
    const Wording wording = ui::inTermsOf(column, invocation.wording());
    invocation.printLine(describeSteel(column, design.steel, wording));
    invocation.printLine();
    if (!design.proposals.empty()) {
        invocation.printTable(proposalTable(design, wording));
    }
    for (const std::string& line :
         design.proposals.empty() ? adviceLines(design, wording) : proposalRemarks(design.proposals.front(), wording)) {
        invocation.printLine(line);
    }
    for (const Message& note : design.notes) {
        invocation.printLine(wording.text(note));
    }
    invocation.printLine();
}

/// The lines of each offer get their groups, and are designed again as such.
void takeOffers(const std::vector<SharedDetail>& offers, Project project, BuildingDesignSettings settings,
                std::vector<Design>& designs, const Progress& progress) {
    settings.rows.clear();
    for (const SharedDetail& offer : offers) {
        for (std::size_t i = 0; i < offer.rows.size(); ++i) {
            project.columns[offer.rows[i]].group = offer.columns[i].group;
            settings.rows.push_back(offer.rows[i]);
        }
    }
    project.designCriteria = criteriaForSharing(project);
    std::vector<Design> shared =
        offers.empty() ? std::vector<Design>{} : designBuilding(std::move(project), settings, progress);
    for (const std::size_t row : settings.rows) {
        designs[row] = std::move(shared[row]);
    }
}

void printOffers(const Invocation& invocation, const std::vector<SharedDetail>& offers) {
    if (offers.empty()) {
        invocation.printLine(
            invocation.wording().text(PRUMO_TEXT("core", "No lines can share a detail for so little steel.")));
        return;
    }
    invocation.printLine(invocation.wording().text(
        invocation.has("--share") ? PRUMO_TEXT("core", "These lines now share a detail:")
                                  : PRUMO_TEXT("core", "These lines could share a detail. --share gives them one:")));
    invocation.printTable(sharedDetailTable(offers));
}

/// Every row, where no name is given.
std::vector<std::size_t> rowsNamed(const Project& project, const std::vector<std::string>& names) {
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < project.columns.size(); ++row) {
        if (names.empty() || std::ranges::count(names, project.columns[row].name) > 0) {
            rows.push_back(row);
        }
    }
    return rows;
}

/// A column that nothing fits is written as the file has it, with its own code and method.
void saveDesigned(const Invocation& invocation, const std::vector<Design>& designs, const std::string& path) {
    api::save(withBestLayouts(readProject(invocation.input()).project, designs), path);
    if (invocation.has("--code") || invocation.has("--method")) {
        invocation.progress(
            {"design.kept-options",
             PRUMO_TEXT("core",
                        "The designed columns were saved with the code and method that they were designed by.")});
    }
}

ExitStatus runDesign(Invocation& invocation) {
    const std::optional<std::string> output = invocation.text("--output");
    invocation.requireOutputEnding({"prumo"});
    const Project project = invocation.withOtherColumns(invocation.loadProject()); // its groups and lines count too
    const BuildingDesignSettings settings{
        .each = {.mostProposals =
                     invocation.wholeNumber("--proposals", 1, 100).value_or(DesignSettings{}.mostProposals),
                 .rates = project.rates,
                 .search = {rangeOption(invocation, "--b-mm"), rangeOption(invocation, "--h-mm"),
                            rangeOption(invocation, "--fck-mpa")}},
        .rows = rowsNamed(project, invocation.all("--column")),
        .keepsCombinations = false};
    const bool shares = invocation.has("--share");
    const bool makesOffers = shares || invocation.has("--offers");
    if (makesOffers && (invocation.has("--column") || !settings.each.search.isEmpty())) {
        throw InputError(
            {.field = shares ? "--share" : "--offers"},
            {"input.share-alone",
             PRUMO_TEXT("core", "details are shared in a design of every column, with no search of sizes.")});
    }
    std::vector<Design> designs;
    std::vector<SharedDetail> offers;
    runWithProgress(invocation, invocation.input(), [&](const Progress& progress) {
        designs = designBuilding(project, settings, progress);
        if (makesOffers) {
            offers = sharedDetails(withBestLayouts(project, designs), progress, designs);
        }
        if (shares) {
            takeOffers(offers, project, settings, designs, progress);
        }
    });
    Json::Array columns;
    for (const std::size_t i : settings.rows) {
        if (invocation.wantsJson()) {
            columns.push_back(
                designJson(project.columns[i], designs[i], ui::inTermsOf(project.columns[i], invocation.wording())));
        } else {
            printDesign(invocation, project.columns[i], designs[i]);
        }
    }
    Json json;
    json.set("columns", std::move(columns));
    if (makesOffers) {
        json.set("shared_details", Json::arrayOf(offers, sharedDetailJson));
        printOffers(invocation, offers);
    } else if (project.designCriteria && !invocation.wantsJson() && !invocation.has("--column") &&
               hasLinesAlike(withBestLayouts(project, designs))) {
        invocation.printLine(invocation.wording().text(
            PRUMO_TEXT("core", "Some lines are nearly alike: --offers gives the price of making them one.")));
    }
    if (output) {
        saveDesigned(invocation, designs, *output);
    }
    invocation.printJson(json);
    const auto passes = [&](std::size_t i) {
        return !designs[i].proposals.empty() && designs[i].proposals.front().result.verdict == Verdict::Pass;
    };
    return std::ranges::all_of(settings.rows, passes) ? ExitStatus::Passed : ExitStatus::Failed;
}

} // namespace

Command designCommand() {
    return {
        .name = "design",
        .summary = PRUMO_TEXT("core", "Find the required steel, and layouts that pass"),
        .inputName = "FILE",
        .inputHelp = PRUMO_TEXT("core", "A .prumo project"),
        .parameters = {codeParameter(),
                       methodParameter(),
                       columnParameter(),
                       {"--proposals", "N", PRUMO_TEXT("core", "How many layouts to list")},
                       {"--b-mm", "LOW:HIGH", PRUMO_TEXT("core", "Also search the width, or a circle's diameter")},
                       {"--h-mm", "LOW:HIGH", PRUMO_TEXT("core", "Also search the depth")},
                       {"--fck-mpa", "LOW:HIGH", PRUMO_TEXT("core", "Also search the strength of the concrete")},
                       {"--offers", "", PRUMO_TEXT("core", "List the lines that can share a detail, with the price")},
                       {"--share", "",
                        PRUMO_TEXT("core", "Give one detail to the lines that can share it for little steel")},
                       outputParameter(PRUMO_TEXT("core", "Write the project with each column's best layout"), false)},
        .run = runDesign};
}

} // namespace prumo::cli
