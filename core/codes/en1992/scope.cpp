#include "core/codes/en1992/scope.h"

#include <algorithm>

namespace prumo::en1992 {
namespace {

/// They stay in the column when it changes edition.
std::vector<const OptionSpec*> optionsOfOtherEditions(const CodeInfo& info, const Column& column) {
    static const std::vector<OptionSpec> ofAnyEdition = [] {
        std::vector<OptionSpec> all;
        for (const Edition* edition : editions) {
            std::ranges::copy(parameterTable(*edition).options(), std::back_inserter(all));
        }
        return all;
    }();
    std::vector<const OptionSpec*> unread;
    for (const auto& [key, value] : column.options) {
        if (const auto option = std::ranges::find(ofAnyEdition, key, &OptionSpec::key);
            option != ofAnyEdition.end() && info.findOption(key) == nullptr) {
            unread.push_back(&*option);
        }
    }
    return unread;
}

} // namespace

void reviewScope(const CodeInfo& info, const Parameters& parameters, const Column& column, Remarks& remarks) {
    for (const OptionSpec* option : optionsOfOtherEditions(info, column)) {
        remarks.findings.push_back(
            {option->hasAnnexes() ? Severity::Warning : Severity::Note,
             "",
             {"en.other-edition",
              PRUMO_TEXT("core",
                         "The option “{label}” ({option}) belongs to another edition, and has no effect under {code}."),
              {{"label", option->label}, {"option", std::string(option->key)}, {"code", std::string(info.name)}}}});
    }
    if (const Annex& annex = parameters.annex(); &annex != &annexes().front()) {
        remarks.findings.push_back(
            {Severity::Note,
             "",
             {"en.annex",
              PRUMO_TEXT("core", "{country}: the national annex is applied from secondary sources. Confirm each of its "
                                 "values against your copy. {rules}"),
              {{"country", annex.choice.label}, {"rules", annex.otherRules}}}});
    }
    if (!parameters.edition->isSecondGeneration) {
        return;
    }
    if (parameters.law() == ConcreteLaw::Block) {
        remarks.findings.push_back(
            {Severity::OutOfScope,
             "8.1.2",
             {"en.block", PRUMO_TEXT("core", "The rectangular block of this edition is not established. Choose the "
                                             "parabola-rectangle law, which the numbers shown are from.")}});
    }
    if (column.method == Method::Stiffness) {
        remarks.findings.push_back(
            {Severity::Note,
             "O.8",
             {"en.stiffness", PRUMO_TEXT("core", "This edition's nominal stiffness for a column is not established. "
                                                 "Use the curvature or the general method.")}});
    }
}

} // namespace prumo::en1992
