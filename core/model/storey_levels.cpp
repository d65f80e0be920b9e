#include "core/model/storey_levels.h"

#include <algorithm>
#include <set>

namespace prumo {
namespace {

constexpr double levelRounding = 15.0;   // mm; half an inch, or levels given to the centimetre
constexpr double usualBeamDepth = 600.0; // what a clear length may lack where the beams are not known

double lengthOrAMetre(const Column& column) {
    return column.member ? column.member->length : unit::metre;
}

/// Every storey of `storeyTable`, with its levels.
class Elevation {
public:
    Elevation(const Project& project, const BuildingIndex& index) : m_storeys(storeyTable(project, index)) {
        for (const Storey& storey : m_storeys) {
            m_places.emplace(storey.name, m_places.size());
        }
        const std::vector<double> heights = heightsOfColumns(project, index);
        for (const Storey& storey : m_storeys) {
            const double foot = m_spans.empty() ? project.baseLevel : m_spans.back().top;
            m_spans.push_back(
                {foot, storey.level.value_or(foot + heights[m_spans.size()]), storey.beamDepth.value_or(0.0)});
        }
    }

    [[nodiscard]] const std::vector<StoreySpan>& spans() const { return m_spans; }
    [[nodiscard]] const StoreySpan& spanOf(const std::string& storey) const { return m_spans[m_places.at(storey)]; }

    [[nodiscard]] std::vector<StoreySpan> spansOfLine(const Project& project, std::span<const std::size_t> rows) const {
        std::vector<bool> isTaken = storeysOfLine(project, rows);
        std::vector<StoreySpan> spans;
        for (const std::size_t row : rows) {
            const Column& column = project.columns[row];
            const auto [lowest, highest] = reachOf(column, isTaken);
            for (std::size_t place = lowest; place <= highest; ++place) {
                isTaken[place] = true;
            }
            spans.push_back(spanFromTo(lowest, highest));
            if (spans.size() == 1 && lowest > 0) {
                spans.back().beamUnder = m_spans[lowest - 1].beamDepth;
            }
        }
        return spans;
    }

private:
    [[nodiscard]] StoreySpan spanFromTo(std::size_t lowest, std::size_t highest) const {
        return {m_spans[lowest].foot, m_spans[highest].top, m_spans[highest].beamDepth};
    }

    [[nodiscard]] std::vector<bool> storeysOfLine(const Project& project, std::span<const std::size_t> rows) const {
        std::vector<bool> isTaken(m_storeys.size());
        for (const std::size_t row : rows) {
            isTaken[m_places.at(project.columns[row].storey)] = true;
        }
        return isTaken;
    }

    /// The lowest and the highest storey of a column. A tall one is mostly named for the floor that it carries, so the
    /// free storeys under it are tried first.
    [[nodiscard]] std::pair<std::size_t, std::size_t> reachOf(const Column& column,
                                                              const std::vector<bool>& isTaken) const {
        const std::size_t own = m_places.at(column.storey);
        const auto fits = [&](std::size_t lowest, std::size_t highest) {
            return fitsSpan(lengthOrAMetre(column), spanFromTo(lowest, highest));
        };
        if (!column.member || column.member->length <= m_spans[own].height() + levelRounding) {
            return {own, own};
        }
        for (std::size_t lowest = own; lowest > 0 && !isTaken[lowest - 1];) {
            if (fits(--lowest, own)) {
                return {lowest, own};
            }
        }
        for (std::size_t highest = own + 1; highest < isTaken.size() && !isTaken[highest]; ++highest) {
            if (fits(own, highest)) {
                return {own, highest};
            }
        }
        return {own, own};
    }

    /// A column beside a gap in its line, and far longer than the storey's others, rises through that gap.
    [[nodiscard]] std::vector<double> heightsOfColumns(const Project& project, const BuildingIndex& index) const {
        constexpr double farLonger = 1.4;
        std::vector<bool> isBesideGap(project.columns.size());
        for (const auto& [name, rows] : index.lines()) {
            const std::vector<bool> isTaken = storeysOfLine(project, rows);
            for (const std::size_t row : rows) {
                const std::size_t own = m_places.at(project.columns[row].storey);
                isBesideGap[row] = (own > 0 && !isTaken[own - 1]) || (own + 1 < isTaken.size() && !isTaken[own + 1]);
            }
        }
        std::vector<double> heights(m_storeys.size());
        std::vector<std::multiset<double>> besideGaps(m_storeys.size());
        for (std::size_t row = 0; row < project.columns.size(); ++row) {
            const Column& column = project.columns[row];
            if (const auto place = m_places.find(column.storey); place != m_places.end() && isBesideGap[row]) {
                besideGaps[place->second].insert(lengthOrAMetre(column));
            } else if (place != m_places.end()) {
                heights[place->second] = std::max(heights[place->second], lengthOrAMetre(column));
            }
        }
        for (std::size_t place = 0; place < heights.size(); ++place) {
            for (const double length : besideGaps[place]) {
                if (heights[place] <= 0.0 || length < farLonger * heights[place]) {
                    heights[place] = std::max(heights[place], length);
                }
            }
        }
        return heights;
    }

    std::vector<Storey> m_storeys;
    std::map<std::string, std::size_t, std::less<>> m_places;
    std::vector<StoreySpan> m_spans;
};

Argument alongMember(std::string_view name, double value) {
    return {name, Quantity{value, Dimension::MemberLength}};
}

bool isNameOfLine(const Project& project, const std::string& name) {
    return std::ranges::any_of(project.columns,
                               [&](const Column& each) { return each.line == name && isInLine(each); });
}

bool isOrderInDoubt(const Column& below, const Column& column) {
    return std::ranges::any_of(column.importDoubts, [&](const ImportDoubt& each) {
        return each.kind == ImportDoubt::Kind::StoreyOrder && each.subject == below.name;
    });
}

std::optional<Message> lengthProblem(const Column& column, const StoreySpan& span) {
    if (!column.member || fitsSpan(column.member->length, span)) {
        return std::nullopt;
    }
    return Message{
        "stack.length",
        PRUMO_TEXT("core", "{column} is {length} long, and its storey is {height} high."),
        {{"column", column.name}, alongMember("length", column.member->length), alongMember("height", span.height())}};
}

} // namespace

std::vector<Storey> storeyTable(const Project& project, const BuildingIndex& index) {
    std::vector<Storey> table;
    std::map<std::string_view, std::size_t> listed;
    for (std::size_t place = 0; place < project.storeys.size(); ++place) {
        listed.emplace(project.storeys[place].name, place);
    }
    std::size_t next = 0;
    const auto addEmptyOnesBefore = [&](std::size_t end) {
        for (; next < end; ++next) {
            const Storey& storey = project.storeys[next];
            if (storey.level && !storey.name.empty() && index.levelOf(storey.name) < 0 &&
                listed.at(storey.name) == next) {
                table.push_back(storey);
            }
        }
    };
    for (const std::string& name : index.storeys()) {
        if (const auto found = listed.find(name); found != listed.end()) {
            addEmptyOnesBefore(found->second);
            table.push_back(project.storeys[found->second]);
        } else {
            table.push_back({name});
        }
    }
    addEmptyOnesBefore(project.storeys.size());
    return table;
}

std::vector<StoreySpan> tableSpans(const Project& project) {
    return Elevation(project, BuildingIndex(project)).spans();
}

std::vector<StoreySpan> storeySpans(const Project& project, const BuildingIndex& index) {
    const Elevation elevation(project, index);
    std::vector<StoreySpan> spans;
    for (const std::string& name : index.storeys()) {
        spans.push_back(elevation.spanOf(name));
    }
    return spans;
}

std::vector<std::optional<double>> heightsUnderBeams(const Project& project, const BuildingIndex& index) {
    std::vector<std::optional<double>> heights(project.columns.size());
    if (std::ranges::none_of(project.storeys, [](const Storey& storey) { return storey.beamDepth.has_value(); })) {
        return heights;
    }
    const Elevation elevation(project, index);
    const auto measure = [&](std::span<const std::size_t> rows) {
        const std::vector<StoreySpan> spans = elevation.spansOfLine(project, rows);
        for (std::size_t place = 0; place < rows.size(); ++place) {
            if (const StoreySpan& span = spans[place]; span.beamDepth > 0.0 && span.beamDepth < span.height()) {
                heights[rows[place]] = span.height() - span.beamDepth;
            }
        }
    };
    for (const auto& [name, rows] : index.lines()) {
        measure(rows);
    }
    for (std::size_t row = 0; row < project.columns.size(); ++row) {
        if (const Column& column = project.columns[row]; column.line.empty() && !column.storey.empty()) {
            measure(std::span(&row, 1));
        }
    }
    return heights;
}

bool fitsSpan(double length, const StoreySpan& span) {
    const double beam = span.beamDepth > 0.0 ? span.beamDepth : usualBeamDepth;
    return length <= span.height() + levelRounding && length >= span.height() - beam - levelRounding;
}

std::vector<Stack> stacksOf(const Project& project) {
    const BuildingIndex index(project);
    const Elevation elevation(project, index);
    std::vector<Stack> stacks;
    for (const std::string& name : index.lineNames()) {
        const std::span<const std::size_t> rows = index.line(name);
        stacks.push_back({name, {rows.begin(), rows.end()}, elevation.spansOfLine(project, rows)});
    }
    for (std::size_t row = 0; row < project.columns.size(); ++row) {
        if (const Column& column = project.columns[row]; !isInLine(column)) {
            stacks.push_back({column.name, {row}, {{0.0, lengthOrAMetre(column)}}});
        }
    }
    return stacks;
}

std::optional<Message> storeyProblem(const std::string& name, const StoreySpan& span) {
    if (span.height() <= 0.0) {
        return Message{
            "stack.level",
            PRUMO_TEXT("core", "The level of {storey}, {level}, is not above the floor under it, at {below}."),
            {{"storey", name}, alongMember("level", span.top), alongMember("below", span.foot)}};
    }
    if (span.beamDepth >= span.height()) {
        return Message{
            "stack.beam",
            PRUMO_TEXT("core", "The beams of {storey} are {depth} deep, and the storey is only {height} high."),
            {{"storey", name}, alongMember("depth", span.beamDepth), alongMember("height", span.height())}};
    }
    return std::nullopt;
}

std::vector<Message> stackingProblems(const Project& project, const Stack& stack) {
    std::vector<Message> problems;
    for (std::size_t place = 0; place < stack.rows.size(); ++place) {
        const Column& column = project.columns[stack.rows[place]];
        const StoreySpan& span = stack.spans[place];
        if (!isInLine(column)) {
            if (isNameOfLine(project, column.name)) {
                problems.push_back({"stack.same-name",
                                    PRUMO_TEXT("core", "{column} is the name of a line, and of another column that is "
                                                       "not in it. Rename or delete that column."),
                                    {{"column", column.name}}});
            }
            continue;
        }
        if (place > 0) {
            const Column& below = project.columns[stack.rows[place - 1]];
            const double gap = span.foot - stack.spans[place - 1].top;
            const std::vector<Argument> pair{
                {"below", below.name}, {"column", column.name}, {"storey", column.storey}, alongMember("gap", gap)};
            if (below.storey == column.storey) {
                problems.push_back({"stack.same-storey",
                                    PRUMO_TEXT("core", "{below} and {column} are both on {storey} in one line."),
                                    pair});
                continue;
            }
            if (isOrderInDoubt(below, column)) {
                problems.push_back({"stack.order",
                                    PRUMO_TEXT("core", "{column} carries more than {below}, which is under it. Correct "
                                                       "the order of the storeys, or dismiss that column's warning."),
                                    pair});
            }
            if (gap > levelRounding) {
                problems.push_back(
                    {"stack.gap",
                     PRUMO_TEXT("core", "The line skips a storey: {column} starts {gap} above the top of {below}."),
                     pair});
            } else if (gap < -levelRounding) {
                problems.push_back(
                    {"stack.overlap", PRUMO_TEXT("core", "{column} starts under the top of {below}."), pair});
            }
        }
        const std::optional<Message> ofStorey = storeyProblem(column.storey, span);
        if (std::optional<Message> problem = ofStorey ? ofStorey : lengthProblem(column, span)) {
            problems.push_back(std::move(*problem));
        }
    }
    return problems;
}

} // namespace prumo
