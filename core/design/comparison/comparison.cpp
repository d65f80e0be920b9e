#include "core/design/comparison/comparison.h"

#include "core/codes/registry.h"
#include "core/design/check.h"
#include "core/design/sizing/required_steel.h"

#include <algorithm>
#include <set>

namespace prumo {
namespace {

ComparedCase comparedCase(Column column) {
    ColumnResult result = check(column, {.secondOpinion = false});
    double compression = 0.0;
    for (const CombinationResult& combination : result.combinations) {
        compression = std::max(compression, combination.response.n);
    }
    const double minimum = result.code->minimumSteel(column, compression);
    return {std::move(column), std::move(result), minimum};
}

void addCases(Comparison& comparison, Column column, bool everyMethod) {
    comparison.cases.push_back(comparedCase(column));
    const Method first = comparison.cases.back().result.method;
    if (!everyMethod || !column.member) {
        return;
    }
    for (const Method method : codeOf(column).info().methods) {
        if (method != first && method != Method::Section) {
            column.method = method;
            comparison.cases.push_back(comparedCase(column));
        }
    }
}

/// The loads in the governing combination, whatever their factors.
std::set<LoadId> governingLoads(const ComparedCase& compared) {
    std::set<LoadId> loads;
    if (const CombinationResult* governing = compared.result.governing()) {
        for (const Combination::Term& term : governing->combination.terms) {
            loads.insert(term.load);
        }
    }
    return loads;
}

} // namespace

const PlaneResult* ComparedCase::plane(Axis axis) const {
    return result.governing() != nullptr ? &result.governing()->response.planes[axis] : nullptr;
}

Axis ComparedCase::governingAxis() const {
    const CombinationResult* governing = result.governing();
    if (governing == nullptr) {
        return Axis::X;
    }
    if (governing->governing() != nullptr && !governing->governingStrip) {
        return governing->governingAxis;
    }
    const auto weakness = [this](Axis axis) { return std::pair(!plane(axis)->total, plane(axis)->slenderness); };
    return weakness(Axis::Y) > weakness(Axis::X) ? Axis::Y : Axis::X;
}

Axis Comparison::governingAxis() const {
    return cases.empty() ? Axis::X : cases.front().governingAxis();
}

std::vector<const Code*> usualCodes(const Column& column) {
    std::vector<const Code*> codes{&codeOf(column)};
    for (const Code* code : allCodes()) {
        if (std::ranges::none_of(codes, [&](const Code* each) { return each->info().family == code->info().family; })) {
            codes.push_back(code);
        }
    }
    return codes;
}

Column underCode(Column column, const Code& code) {
    const CodeInfo& own = codeOf(column).info();
    column.code = code.info().id;
    if (own.family != code.info().family) {
        std::erase_if(column.options, [&](const auto& option) { return own.findOption(option.first) != nullptr; });
        column.method = column.method == Method::Section ? Method::Section : Method::Auto;
    }
    return column;
}

Comparison compareCodes(const Column& column, const ComparisonSettings& settings) {
    std::vector<const Code*> codes = settings.codes;
    std::ranges::stable_partition(codes, [&](const Code* code) { return code->info().id == column.code; });
    Comparison comparison;
    for (const Code* code : codes) {
        addCases(comparison, underCode(column, *code), settings.everyMethod);
    }
    comparison.isPartial = codes.size() > 1 && std::ranges::count(column.loads, LoadKind::Design, &Load::kind) > 0;
    if (comparison.isPartial) {
        comparison.notes.push_back(
            {"comparison.partial",
             PRUMO_TEXT("core", "This comparison is partial: loads that are already factored are shared, so the codes' "
                                "own load factors do not act on them. Enter characteristic loads for a full one.")});
    }
    if (std::ranges::any_of(comparison.cases,
                            [&](const ComparedCase& each) { return each.column.options != column.options; })) {
        comparison.notes.push_back({"comparison.options",
                                    PRUMO_TEXT("core", "Options set for {code} apply to it alone; the other codes take "
                                                       "their own defaults."),
                                    {{"code", std::string(codeOf(column).info().family)}}});
    }
    if (std::ranges::adjacent_find(comparison.cases, std::not_equal_to{}, governingLoads) != comparison.cases.end()) {
        comparison.notes.push_back(
            {"comparison.other-loads",
             PRUMO_TEXT("core", "Different loads govern, so the forces and moments compared are of different loads.")});
    }
    return comparison;
}

void findRequiredSteel(Comparison& comparison) {
    for (ComparedCase& compared : comparison.cases) {
        compared.requiredSteel = requiredSteel(compared.column).required;
    }
}

Message caseName(const ComparedCase& compared) {
    return {
        "comparison.case",
        Text{"{code}, {method}"},
        {{"code", std::string(compared.result.code->info().name)}, {"method", namesOf(compared.result.method).label}}};
}

} // namespace prumo
