#include "core/project/import/unfactored_combinations.h"

#include "core/base/plain_text.h"
#include "core/formats/text.h"
#include "core/model/provenance.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo {
namespace {

constexpr std::string_view afterFactor = " × (";

bool isTitledAsUnfactored(const ForceRows& rows) {
    constexpr std::size_t mostTitles = 10;
    const Table& table = rows.table();
    const std::size_t header = rows.columns().headerRow.value_or(0);
    for (std::size_t row = header - std::min(header, mostTitles); row < header; ++row) {
        for (std::size_t column = 0; column < table.width(row); ++column) {
            if (titlesUnfactoredForces(table.text(row, column))) {
                return true;
            }
        }
    }
    for (std::size_t row = table.rowCount() - std::min(table.rowCount(), mostTitles); row < table.rowCount(); ++row) {
        if (row > header && table.width(row) == 1 && titlesUnfactoredForces(table.text(row, 0))) { // a footnote
            return true;
        }
    }
    return titlesUnfactoredForces(table.sheet);
}

} // namespace

bool mayBeCombinations(std::span<const LoadCase> cases) {
    const auto isAction = [](const LoadCase& each) {
        return each.basis != LoadCase::Basis::Unknown && each.kind && each.kind != LoadKind::Design;
    };
    return std::ranges::any_of(cases, &LoadCase::isOpen) && std::ranges::none_of(cases, isAction);
}

UnfactoredCombinations::UnfactoredCombinations(const ForceRows& rows, const CaseKinds& kinds,
                                               const ImportSettings& settings)
    : m_rows(rows), m_factor(settings.factor) {
    const BoundColumns::Source* force = rows.columns().find(TableField::N);
    const bool hasDesignForce = force != nullptr && namesDesignLoads(Heading(force->heading));
    const bool isTitled = isTitledAsUnfactored(rows);
    const auto lookOf = [&](const LoadCase& each, CaseHint hint) {
        if (each.kind != LoadKind::Design || each.earthquake) { // a seismic combination stands in for no other
            return Look::Irrelevant;
        }
        const StateInName state = limitStateNamed(each.name);
        const bool isDeclared = each.basis == LoadCase::Basis::Chosen ||
                                (each.basis == LoadCase::Basis::Stated && rows.columns().isOwnLayout());
        if (isDeclared) {
            return Look::Ultimate;
        }
        if (state == StateInName::Service || settings.earlierFactored.contains(each.name)) {
            return Look::Unfactored;
        }
        if ((state == StateInName::Ultimate && !isTitled) || hasDesignForce) {
            return Look::Ultimate;
        }
        return hint == CaseHint::Service || isTitled || rows.isHeadedAsCharacteristic() ? Look::Unfactored
                                                                                        : Look::Untold;
    };
    for (const LoadCase& each : kinds.cases()) {
        m_looks.push_back(lookOf(each, kinds.hintOf(m_names.size())));
        m_names.push_back(each.name);
    }
}

std::optional<ImportDoubt> UnfactoredCombinations::doubtAbout(const MemberRows& member) const {
    const auto lookOf = [this](const LoadRows& load) { return m_looks[load.caseIndex]; };
    const auto first = std::ranges::find(member.loads, Look::Unfactored, lookOf);
    const auto largestForceOf = [&](Look look) {
        double largest = 0.0;
        for (const LoadRows& load : member.loads) {
            for (const std::size_t row : lookOf(load) == look ? std::span(load.rows) : std::span<const std::size_t>()) {
                largest = std::max(largest, std::abs(m_rows.load(row).n));
            }
        }
        return largest;
    };
    constexpr double leastFactor = 1.1; // a name that tells nothing is ultimate only if its force shows a factor
    if (m_factor || first == member.loads.end() || std::ranges::count(member.loads, Look::Ultimate, lookOf) > 0 ||
        largestForceOf(Look::Untold) > leastFactor * largestForceOf(Look::Unfactored)) {
        return std::nullopt;
    }
    const std::string& name = m_names[first->caseIndex];
    return ImportDoubt{ImportDoubt::Kind::Unfactored, name.empty() ? "1" : name};
}

void UnfactoredCombinations::review(ImportedForces& imported, const Place& place) const {
    const auto has = [this](Look look) { return std::ranges::count(m_looks, look) > 0; };
    // Combinations that come with their cases are an analysis program's, which factors them.
    const bool hasCases = std::ranges::count(imported.cases, LoadCase::Basis::Unfactored, &LoadCase::basis) > 0;
    imported.mayNeedFactor = !has(Look::Ultimate) && !hasCases &&
                             (has(Look::Unfactored) || has(Look::Untold) || mayBeCombinations(imported.cases));
    const bool isInDoubt = std::ranges::any_of(imported.members, [](const ImportedMember& member) {
        return std::ranges::count(member.doubts, ImportDoubt::Kind::Unfactored, &ImportDoubt::kind) > 0;
    });
    if (isInDoubt) {
        std::vector<std::string> names;
        for (std::size_t index = 0; index < m_names.size(); ++index) {
            if (m_looks[index] == Look::Unfactored) {
                names.push_back(m_names[index]);
            }
        }
        imported.mayNeedFactor = true;
        imported.questions.push_back(
            {ImportQuestion::Topic::Factor,
             place,
             {"import.needs-factor",
              PRUMO_TEXT("core",
                         "these combinations seem to be unfactored, and no ultimate one comes with them: {cases}."),
              {{"cases", someOfNames(names)}}},
             names});
    }
    if (m_factor > 1.0) {
        imported.notes.push_back(
            {place,
             {"import.factored",
              PRUMO_TEXT("core", "every combination was multiplied by {factor}. That multiplies the weight too, so add "
                                 "the combinations in which it helps, such as those of wind with the least N."),
              {{"factor", Quantity{*m_factor, Dimension::None}}}}});
    }
}

void applyFactor(Load& load, double factor, const std::string& caseName, char decimalMark) {
    load.n *= factor;
    load.torque *= factor;
    for (const Axis axis : bothAxes) {
        load.scaleMoments(axis, factor);
    }
    for (std::optional<double>* shear : {&load.vx, &load.vy}) {
        if (*shear) {
            **shear *= factor;
        }
    }
    std::string figures = fmt::format("{:g}", factor);
    std::ranges::replace(figures, '.', decimalMark == ',' ? ',' : '.');
    const std::string step = load.name.substr(std::min(caseName.size(), load.name.size()));
    load.name = caseName.empty() ? "× " + figures : fmt::format("{}{}{}){}", figures, afterFactor, caseName, step);
}

std::set<std::string, std::less<>> factoredCasesOf(const Project& project) {
    std::set<std::string, std::less<>> names;
    for (const Column& column : project.columns) {
        for (const Load& load : column.loads) {
            const std::size_t mark = load.name.find(afterFactor);
            const std::size_t end = load.name.rfind(')');
            if (isImported(load) && mark != std::string::npos && end != std::string::npos && end > mark) {
                names.insert(load.name.substr(mark + afterFactor.size(), end - mark - afterFactor.size()));
            }
        }
    }
    return names;
}

} // namespace prumo
