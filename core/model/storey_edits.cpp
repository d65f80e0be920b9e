#include "core/model/storey_edits.h"

#include "core/model/fire_edits.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

std::vector<Storey> allStoreys(const Project& project) {
    return storeyTable(project, BuildingIndex(project));
}

} // namespace

StoreyHeights statedHeights(const Project& project) {
    const std::vector<Storey> storeys = allStoreys(project);
    const std::vector<StoreySpan> spans = tableSpans(project);
    StoreyHeights heights;
    for (std::size_t place = 0; place < storeys.size(); ++place) {
        if (storeys[place].level) {
            heights[storeys[place].name] = spans[place].height();
        }
    }
    return heights;
}

void stackStoreys(Project& project, std::vector<Storey> storeys, const StoreyHeights& heights) {
    for (Storey& storey : storeys) {
        storey.level = heights.contains(storey.name) ? std::optional(0.0) : std::nullopt;
    }
    project.storeys = std::move(storeys);
    project.storeys = allStoreys(project);
    const std::vector<StoreySpan> spans = tableSpans(project);
    double level = project.baseLevel;
    for (std::size_t place = 0; place < spans.size(); ++place) {
        Storey& storey = project.storeys[place];
        level += storey.level ? heights.at(storey.name) : spans[place].height();
        storey.level = storey.level ? std::optional(level) : std::nullopt;
    }
}

void setStoreyHeight(Project& project, std::size_t place, double height) {
    std::vector<Storey> storeys = allStoreys(project);
    StoreyHeights heights = statedHeights(project);
    heights[storeys.at(place).name] = height;
    stackStoreys(project, std::move(storeys), heights);
}

void swapStoreys(Project& project, std::size_t place, std::size_t other) {
    std::vector<Storey> storeys = allStoreys(project);
    std::swap(storeys.at(place), storeys.at(other));
    stackStoreys(project, std::move(storeys), statedHeights(project));
}

void removeStorey(Project& project, std::size_t place) {
    std::vector<Storey> storeys = allStoreys(project);
    storeys.erase(storeys.begin() + static_cast<std::ptrdiff_t>(place));
    stackStoreys(project, std::move(storeys), statedHeights(project));
}

void fitColumnsToStoreys(const Project& before, Project& project) {
    constexpr double unchanged = 0.01; // mm
    const std::vector<Storey> storeys = allStoreys(before);
    const std::vector<StoreySpan> spans = tableSpans(before);
    const StoreyHeights heights = statedHeights(project);
    const std::vector<Storey> remaining = allStoreys(project);
    std::vector<double> growth;
    for (std::size_t place = 0; place < storeys.size(); ++place) {
        const std::string& name = storeys[place].name;
        const double unstated = std::ranges::count(remaining, name, &Storey::name) > 0 ? spans[place].height() : 0.0;
        growth.push_back((heights.contains(name) ? heights.at(name) : unstated) - spans[place].height());
    }
    std::vector<std::optional<StoreySpan>> spanInLine(before.columns.size());
    for (const Stack& stack : stacksOf(before)) {
        for (std::size_t place = 0; place < stack.rows.size(); ++place) {
            if (!before.columns[stack.rows[place]].line.empty()) {
                spanInLine[stack.rows[place]] = stack.spans[place];
            }
        }
    }
    for (std::size_t row = 0; row < project.columns.size(); ++row) {
        Column& column = project.columns[row];
        const auto own = std::ranges::find(storeys, column.storey, &Storey::name);
        if (!column.member || own == storeys.end()) {
            continue;
        }
        const StoreySpan span = spanInLine[row].value_or(spans[static_cast<std::size_t>(own - storeys.begin())]);
        double more = 0.0;
        for (std::size_t place = 0; place < storeys.size(); ++place) {
            more += spans[place].foot >= span.foot && spans[place].top <= span.top ? growth[place] : 0.0;
        }
        // One that was at odds with its storey may be the very length that the storey is being given.
        if (std::abs(more) > unchanged && fitsSpan(column.member->length, span) && column.member->length + more > 0.0) {
            stretchMember(column, column.member->length + more);
        }
    }
}

} // namespace prumo
