#include "core/check/fire_cures.h"

#include "core/base/parallel.h"
#include "core/codes/finding_ids.h"
#include "core/codes/registry/fire_inputs.h"
#include "core/model/fire_edits.h"
#include "core/model/section/geometry.h"

#include <algorithm>
#include <vector>

namespace prumo {
namespace {

/// A message has a sentence on each change, so each has its own placeholders.
struct CureWords {
    std::string_view amount;
    std::string_view coldCheck;
    Text cures;
    Text curesButFailsCold;
    Text doesNot;
    Text hasNoRoom;
};

constexpr std::array<CureWords, allFireChanges.size()> cureWords{{
    {"moreCover", "coverCheck", PRUMO_TEXT("core", "It would last with {moreCover}."),
     PRUMO_TEXT("core", "It would last with {moreCover}, but then need a new design when cold ({coverCheck})."),
     PRUMO_TEXT("core", "More cover alone would not do."),
     PRUMO_TEXT("core", "These bars leave no room for more cover.")},
    {"moreSize", "sizeCheck", PRUMO_TEXT("core", "It would last with {moreSize}."),
     PRUMO_TEXT("core", "It would last with {moreSize}, but then need a new design when cold ({sizeCheck})."),
     PRUMO_TEXT("core", "A larger section alone would not do."),
     PRUMO_TEXT("core", "A larger section of this shape was not tried.")},
    {"moreSteel", "steelCheck", PRUMO_TEXT("core", "It would last with {moreSteel}."),
     PRUMO_TEXT("core", "It would last with {moreSteel}, but then need a new design when cold ({steelCheck})."),
     PRUMO_TEXT("core", "More steel alone would not do."), PRUMO_TEXT("core", "There is no room for more steel.")},
}};

/// The first check at normal temperature that the column does not pass.
std::optional<Text> failedWhenCold(const Column& column) {
    const ColumnResult result = check(withoutFire(column), inSearch);
    const auto failed =
        std::ranges::find_if(result.checks, [](const CheckResult& each) { return each.status >= CheckStatus::Fail; });
    return failed == result.checks.end() ? std::nullopt : std::optional(failed->label);
}

struct CureSentence {
    Text text;
    std::vector<Argument> arguments; ///< none where the change is no cure
};

CureSentence sentenceOnCure(const Column& column, FireChange change, const CureWords& words, bool isOutsideTables) {
    const FireLadder ladder(column, change);
    std::optional<ChangedColumn> cured = ladder.least(lastsInFire);
    if (!cured || (isOutsideTables && !isModestChange(column, cured->column))) {
        return {ladder.hasRoom() ? words.doesNot : words.hasNoRoom};
    }
    CureSentence sentence{words.cures, std::move(cured->arguments)};
    sentence.arguments.push_back({words.amount, cured->amount});
    if (const std::optional<Text> failed = failedWhenCold(cured->column)) {
        sentence.text = words.curesButFailsCold;
        sentence.arguments.push_back({words.coldCheck, *failed});
    }
    return sentence;
}

void endWithCures(Message& message, const Column& column) {
    const bool isOutsideTables = isLimitOfFireTables(message);
    std::vector<CureSentence> sentences(allFireChanges.size());
    forEachInParallel(sentences.size(), [&](std::size_t i) {
        sentences[i] = sentenceOnCure(column, allFireChanges[i], cureWords[i], isOutsideTables);
    });
    const auto noCures =
        std::ranges::stable_partition(sentences, [](const CureSentence& each) { return !each.arguments.empty(); });
    if (isOutsideTables) {
        sentences.erase(noCures.begin(), noCures.end());
    }
    if (sentences.empty()) {
        return;
    }
    constexpr std::array<Text, allFireChanges.size()> patterns{
        {{"{inFire} {first}"}, {"{inFire} {first} {second}"}, {"{inFire} {first} {second} {third}"}}};
    message.arguments.push_back({"inFire", message.text});
    message.text = patterns.at(sentences.size() - 1);
    constexpr std::array<std::string_view, allFireChanges.size()> places{"first", "second", "third"};
    for (std::size_t i = 0; i < sentences.size(); ++i) {
        message.arguments.push_back({places[i], sentences[i].text});
        std::ranges::move(sentences[i].arguments, std::back_inserter(message.arguments));
    }
}

} // namespace

bool lastsInFire(const Column& column) {
    return !column.fire || checkFire(column, inSearch).check.status == CheckStatus::Pass;
}

std::optional<Message> adviceOnShorterLength(Column column) {
    if (!mayTakeShorterLength(column) || column.fire->effectiveLength.x || column.fire->effectiveLength.y) {
        return std::nullopt;
    }
    const ShorterLength& length = shorterLengthFor(column);
    takeShorterLength(column, length);
    if (!lastsInFire(column)) {
        return std::nullopt;
    }
    return Message{"fire.try-shorter-length",
                   PRUMO_TEXT("core",
                              "It would last with {share} of its length in fire, which a continuous column of a "
                              "braced building may take {storey}, where the storeys are separate compartments."),
                   {{"share", Quantity{length.share, Dimension::Percent}}, {"storey", length.storey}}};
}

bool isBeyondAnySection(const FireOutcome& outcome) {
    static constexpr auto limits = std::to_array<std::string_view>(
        {"fire.limit.shape", "fire.limit.concrete", "fire.limit.support", "fire.limit.sway", "fire.limit.tension",
         "fire.limit.length", "fire.too-strong", "fire.no-mesh"});
    return std::ranges::any_of(outcome.check.remarks.findings, [&](const Finding& each) {
        return each.severity == Severity::OutOfScope &&
               (each.cure == Cure::MissingInput || std::ranges::count(limits, each.message.id) > 0);
    });
}

bool isLimitOfFireTables(const Message& message) {
    return finding_id::isFireLimitOnColumn(message.id) || finding_id::isFireLimitOnBars(message.id);
}

bool isModestChange(const Column& given, const Column& changed) {
    constexpr double mostGrowth = 1.5;
    return propertiesOf(changed.section).area <= mostGrowth * propertiesOf(given.section).area;
}

void addFireCures(const Column& column, FireOutcome& outcome) {
    std::vector<Finding>& findings = outcome.check.remarks.findings;
    const auto decisive = std::ranges::max_element(findings, {}, &Finding::severity);
    if (decisive == findings.end() || decisive->severity < Severity::Failure) {
        return;
    }
    if (!isBeyondAnySection(outcome)) {
        endWithCures(decisive->message, column);
    }
    if (std::optional<Message> advice = adviceOnShorterLength(column)) {
        findings.push_back({Severity::Note, "", std::move(*advice)});
    }
}

} // namespace prumo
