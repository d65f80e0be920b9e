#include "core/io/loads/load_merge.h"

#include "core/io/files/text.h"
#include "core/io/project/project_file.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

class MemberIndex {
public:
    explicit MemberIndex(std::span<const ImportedMember> members) {
        for (std::size_t index = 0; index < members.size(); ++index) {
            m_exact.emplace(members[index].name, index);
            const auto [loose, isNew] = m_loose.emplace(lowerCase(members[index].name), index);
            loose->second = isNew ? loose->second : std::nullopt; // "p1" and "P1": neither is guessed
        }
    }

    [[nodiscard]] std::optional<std::size_t> find(const Column& column) const {
        std::vector<std::string> names{std::string(trimBlanks(column.name))};
        if (!column.storey.empty()) {
            names.push_back((column.line.empty() ? column.name : column.line) + ' ' + column.storey);
        }
        for (const std::string& name : names) {
            if (const auto exact = m_exact.find(name); exact != m_exact.end()) {
                return exact->second;
            }
        }
        for (const std::string& name : names) {
            if (const auto loose = m_loose.find(lowerCase(name)); loose != m_loose.end()) {
                return loose->second;
            }
        }
        return std::nullopt;
    }

private:
    std::map<std::string, std::size_t> m_exact;
    std::map<std::string, std::optional<std::size_t>> m_loose;
};

void keepSettings(const Load& old, Load& load) {
    load.id = old.id;
    load.extras = old.extras;
    if (old.kind == load.kind) {
        load.sustainedRatio = load.sustainedRatio ? load.sustainedRatio : old.sustainedRatio;
        load.reversible = load.reversible ? load.reversible : old.reversible;
        load.category = load.category ? load.category : old.category;
        load.group = load.group.empty() ? old.group : load.group;
        load.independent = load.independent || old.independent;
        load.strengthLevel = load.strengthLevel || old.strengthLevel;
    }
}

/// As they would be saved, which drops the rounding noise of a change of units.
bool areSavedAlike(const Load& one, const Load& other) {
    return one == other || loadJson(one).dumpOnOneLine() == loadJson(other).dumpOnOneLine();
}

ColumnChange replaceLoads(Column& column, const ImportedMember& member, bool keepOthers) {
    ColumnChange change{.id = column.id, .name = column.name};
    std::multimap<std::string_view, const Load*> unmatched;
    for (const Load& load : column.loads) {
        unmatched.emplace(load.name, &load);
    }
    std::vector<Load> loads = member.loads;
    LoadId freeId = nextId(column.loads);
    for (Load& load : loads) {
        const auto old = unmatched.lower_bound(load.name);
        if (old == unmatched.end() || old->first != load.name) {
            load.id = freeId++;
            change.added.push_back(load.name);
            continue;
        }
        keepSettings(*old->second, load);
        if (areSavedAlike(*old->second, load)) {
            load = *old->second;
        } else {
            change.changed.push_back(load.name);
        }
        unmatched.erase(old);
    }
    for (const Load& load : column.loads) {
        const auto [first, last] = unmatched.equal_range(load.name);
        if (std::none_of(first, last, [&](const auto& each) { return each.second == &load; })) {
            continue;
        }
        if (keepOthers) {
            loads.push_back(load);
        } else {
            change.removed.push_back(load.name);
        }
    }
    column.loads = std::move(loads);
    return change;
}

Column columnLike(Column column, const ImportedMember& member, ColumnId id) {
    column.id = id;
    column.name = member.name;
    column.line = member.line;
    column.storey = member.storey;
    column.loads.clear();
    if (column.member && member.length) {
        for (const Axis axis : bothAxes) { // the model's ratio of effective length to length stays
            if (auto& typed = column.member->typedEffectiveLength[axis]; typed && column.member->length > 0.0) {
                *typed *= *member.length / column.member->length;
            }
        }
        column.member->length = *member.length;
    }
    return column;
}

void warnIfLonger(const Column& column, const ImportedMember& member, std::vector<InputWarning>& notes) {
    if (column.member && member.length && *member.length > 1.01 * column.member->length) {
        notes.push_back({{.column = column.name},
                         {"import.longer-member",
                          PRUMO_TEXT("core", "the table's member is {table} long, and the column only {column}. Its "
                                             "length was not changed."),
                          {{"table", Quantity{*member.length, Dimension::MemberLength}},
                           {"column", Quantity{column.member->length, Dimension::MemberLength}}}}});
    }
}

} // namespace

MergedLoads mergeLoads(const Project& project, std::span<const ImportedMember> members, const MergeSettings& settings) {
    MergedLoads merged{.project = project};
    const MemberIndex index(members);
    std::vector<bool> isUsed(members.size());
    for (Column& column : merged.project.columns) {
        if (const std::optional<std::size_t> found = index.find(column)) {
            isUsed[*found] = true;
            merged.changes.push_back(replaceLoads(column, members[*found], settings.keepOtherLoads));
            warnIfLonger(column, members[*found], merged.notes);
        } else {
            merged.notInTable.push_back(column.name);
        }
    }
    ColumnId freeId = nextId(project.columns);
    bool tookLengths = false;
    for (std::size_t member = 0; member < members.size(); ++member) {
        if (!isUsed[member] && settings.newColumn) {
            Column& column =
                merged.project.columns.emplace_back(columnLike(*settings.newColumn, members[member], freeId++));
            merged.changes.push_back(replaceLoads(column, members[member], false));
            merged.changes.back().isNew = true;
            tookLengths = tookLengths || (column.member && members[member].length);
        } else if (!isUsed[member]) {
            merged.notInProject.push_back(members[member].name);
        }
    }
    if (tookLengths) {
        merged.notes.push_back(
            {{},
             {"import.clear-length",
              PRUMO_TEXT("core", "new columns took their length from the stations, which may stop "
                                 "at the beams' faces. Check their lengths and effective lengths.")}});
    }
    return merged;
}

std::map<std::string, LoadKind, std::less<>> characteristicKinds(const Project& project) {
    std::map<std::string, LoadKind, std::less<>> kinds;
    for (const Column& column : project.columns) {
        for (const Load& load : column.loads) {
            if (load.kind != LoadKind::Design) {
                kinds.insert_or_assign(load.name, load.kind);
            }
            if (load.kind != LoadKind::Design && !load.group.empty()) {
                kinds.emplace(load.group, load.kind);
            }
        }
    }
    return kinds;
}

} // namespace prumo
