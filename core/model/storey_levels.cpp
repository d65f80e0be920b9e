#include "core/model/storey_levels.h"

#include <algorithm>

namespace prumo {
namespace {

double lengthOrAMetre(const Column& column) {
    return column.member ? column.member->length : unit::metre;
}

} // namespace

std::vector<StoreySpan> storeySpans(const Project& project, const BuildingIndex& index) {
    std::vector<double> longest(index.storeys().size());
    for (const Column& column : project.columns) {
        if (const int level = index.levelOf(column.storey); level >= 0) {
            double& known = longest[static_cast<std::size_t>(level)];
            known = std::max(known, lengthOrAMetre(column));
        }
    }
    std::vector<StoreySpan> spans;
    for (const std::string& name : index.storeys()) {
        const auto listed = std::ranges::find(project.storeys, name, &Storey::name);
        const Storey storey = listed == project.storeys.end() ? Storey{} : *listed;
        const double foot = spans.empty() ? project.baseLevel : spans.back().top;
        spans.push_back({foot, storey.level.value_or(foot + longest[spans.size()]), storey.beamDepth.value_or(0.0)});
    }
    return spans;
}

std::vector<Stack> stacksOf(const Project& project) {
    const BuildingIndex index(project);
    const std::vector<StoreySpan> spans = storeySpans(project, index);
    std::vector<Stack> stacks;
    for (const std::string& name : index.lineNames()) {
        Stack& stack = stacks.emplace_back(Stack{name});
        for (const std::size_t row : index.line(name)) {
            stack.rows.push_back(row);
            stack.spans.push_back(spans[static_cast<std::size_t>(index.levelOf(project.columns[row].storey))]);
        }
    }
    for (std::size_t row = 0; row < project.columns.size(); ++row) {
        if (const Column& column = project.columns[row]; column.line.empty() || column.storey.empty()) {
            stacks.push_back({column.name, {row}, {{0.0, lengthOrAMetre(column)}}});
        }
    }
    return stacks;
}

} // namespace prumo
