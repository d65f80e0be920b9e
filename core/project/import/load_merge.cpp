#include "core/project/import/load_merge.h"

#include "core/check/import_review.h"
#include "core/codes/parameters.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"
#include "core/formats/text.h"
#include "core/model/building_index.h"
#include "core/model/provenance.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/validation.h"
#include "core/project/import/column_answers.h"
#include "core/project/import/merge_notes.h"
#include "core/project/import/storey_merge.h"
#include "core/project/import/sustained_shares.h"
#include "core/project/project_file.h"

#include <algorithm>
#include <cmath>
#include <set>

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

void keepSettings(const Load& old, Load& load, const ImportedMember& member) {
    const auto tableGives = [&](std::string_view key) { return std::ranges::count(member.loadKeys, key) > 0; };
    if (old.kind == load.kind) {
        load.sustainedRatio = load.sustainedRatio ? load.sustainedRatio : old.sustainedRatio;
        load.reversible = load.reversible ? load.reversible : old.reversible;
        load.category = load.category ? load.category : old.category;
        load.group = load.group.empty() && !tableGives("group") ? old.group : load.group;
        load.independent = tableGives("independent") ? load.independent : old.independent;
        load.strengthLevel = tableGives("strength_level") ? load.strengthLevel : old.strengthLevel;
        for (const auto factor : {&Load::gamma, &Load::gammaFavourable, &Load::psi0, &Load::psi2}) {
            load.*factor = old.*factor;
        }
    }
}

/// As they would be saved, which drops the rounding noise of a change of units.
bool areSavedAlike(const Load& one, const Load& other) {
    return one == other || loadJson(one).dumpOnOneLine() == loadJson(other).dumpOnOneLine();
}

std::vector<std::string> editsReplacedBy(const ColumnChange& change, const Column& before) {
    std::vector<std::string> names;
    for (const Load& load : before.loads) {
        if (isEditedSinceImport(load) &&
            std::ranges::count(change.changed, load.name) + std::ranges::count(change.removed, load.name) > 0) {
            names.push_back(load.name);
        }
    }
    for (const ImportDoubt& doubt : before.importDoubts) {
        using enum ImportDoubt::Kind;
        if ((doubt.kind == LoadsRemoved || doubt.kind == RemovalAccepted) && !change.added.empty()) {
            names.push_back(doubt.subject);
        }
    }
    return names;
}

bool isAssumedBraced(const ImportDoubt& doubt) {
    return doubt.kind == ImportDoubt::Kind::AssumedBraced;
}

/// Says whether the column changed.
bool takeSway(Column& column, FrameSway sway) {
    const std::optional<Member> before = column.member;
    for (const Axis axis : bothAxes) {
        if (column.member && column.member->support[axis] != Support::Cantilever) {
            column.member->support[axis] = sway == FrameSway::Braced ? Support::Braced : Support::Sway;
            column.member->sway[axis].secondOrderMoments = sway == FrameSway::SecondOrder;
        }
    }
    return std::erase_if(column.importDoubts, isAssumedBraced) > 0 || column.member != before;
}

/// A ratio that the permanent cases raise is never below the one that the load of that name had.
bool takeSustainedRatios(std::vector<Load>& loads, const ImportedMember& member, const Column& column) {
    const bool hasRaised = raiseSustainedRatios(loads, member, column);
    for (std::size_t index = 0; hasRaised && index < loads.size(); ++index) {
        Load& load = loads[index];
        const auto old = std::ranges::find(column.loads, load.name, &Load::name);
        if (load.sustainedRatio && old != column.loads.end()) {
            load.sustainedRatio = std::max(load.sustainedRatio, old->sustainedRatio);
        }
    }
    return hasRaised;
}

ColumnChange replaceLoads(Column& column, const ImportedMember& member, const MergeSettings& settings) {
    ColumnChange change{.id = column.id, .name = column.name};
    std::multimap<std::string_view, const Load*> unmatched;
    for (const Load& load : column.loads) {
        unmatched.emplace(load.name, &load);
    }
    const std::multimap<std::string_view, const Load*> earlier = unmatched;
    std::vector<Load> loads = member.loads;
    change.raisesSustained = takeSustainedRatios(loads, member, column);
    LoadId freeId = nextId(column.loads);
    for (Load& load : loads) {
        const auto old = unmatched.lower_bound(load.name);
        if (old == unmatched.end() || old->first != load.name) {
            // "Q [N min]" is a variant of "Q", and must not fall back to a milder category.
            if (const auto base = earlier.find(load.name.substr(0, load.name.find(" ["))); base != earlier.end()) {
                keepSettings(*base->second, load, member);
            }
            load.id = freeId++;
            change.added.push_back(load.name);
            continue;
        }
        load.id = old->second->id;
        load.extras = old->second->extras;
        load.importedFrom = old->second->importedFrom;
        load.importedChecksum = old->second->importedChecksum;
        keepSettings(*old->second, load, member);
        if (areSavedAlike(*old->second, load)) {
            load = *old->second;
        } else {
            change.changed.push_back(load.name);
        }
        unmatched.erase(old);
    }
    const std::string file = settings.source.substr(settings.source.find_last_of("/\\") + 1);
    for (Load& load : loads) {
        if (!file.empty()) {
            markImported(load, file);
        }
    }
    std::set<const Load*> others;
    for (const auto& [name, load] : unmatched) {
        others.insert(load);
    }
    for (const Load& load : column.loads) {
        if (!others.contains(&load)) {
            continue;
        }
        if (settings.keepOtherLoads) {
            loads.push_back(load);
        } else {
            change.removed.push_back(load.name);
        }
    }
    requireRoomForLoads(column, loads.size());
    change.replacedEdits = editsReplacedBy(change, column);
    if (loads.size() == member.loads.size()) {
        std::erase_if(column.importDoubts, [](const ImportDoubt& each) { return !each.concernsGeometry(); });
    }
    addDoubts(column, member.doubts);
    column.loads = std::move(loads);
    const auto answersBefore = std::pair(statedTorsion(column), column.seismic);
    takeTorsion(column, member);
    if (settings.sds && codeReadsSds(column)) {
        column.seismic.sds = settings.sds;
    }
    if (settings.frame) {
        column.seismic.frame = settings.frame;
    }
    change.takesAnswers = answersBefore != std::pair(statedTorsion(column), column.seismic);
    if (settings.sway && takeSway(column, *settings.sway)) {
        change.takesAnswers = true;
    }
    change.geometry = takeGeometry(column, member.geometry);
    if (settings.confirmsSections) {
        confirmImported(column);
    }
    return change;
}

Column columnLike(Column column, const ImportedMember& member, ColumnId id, bool doubtsConcrete) {
    std::erase_if(column.importDoubts, [](const ImportDoubt& each) { return !each.concernsConcrete(); });
    if (doubtsConcrete) {
        addDoubts(column, std::array{ImportDoubt{ImportDoubt::Kind::UsualConcrete}});
    }
    if (member.geometry.shape && column.method == Method::Section) { // or its length would go unchecked, unseen
        column.method = Method::Auto;
    }
    if (!column.member && (member.geometry.shape || member.geometry.length)) {
        column.member = plainColumn({}).member;
    }
    column.id = id;
    column.name = member.name;
    column.line = member.line;
    column.storey = member.storey;
    column.loads.clear();
    column.checkedElsewhere.clear();
    column.switchedOff.clear();              // that was decided for other forces
    column.group.clear();                    // a group has one section, and this one is only assumed
    column.fire = sharedPartOf(column.fire); // the rest was true of another column, and would flatter this one
    column.seismic = withValuesOf(column, {}).seismic; // likewise its clear height, its level and its joints
    column.section.isAssumed = true;
    if (column.member) {
        column.member->stretchTo(member.length.value_or(column.member->length));
        column.member->lengthIsAssumed = true;
    }
    workOut(column);
    return column;
}

void warnIfLonger(Column& column, const ImportedMember& member, std::vector<InputWarning>& notes) {
    const ImportDoubt doubt{.kind = ImportDoubt::Kind::LongerMember, .length = member.length};
    if (bearsOn(doubt, column)) {
        addDoubts(column, std::array{doubt});
        notes.push_back({{.column = column.name},
                         {"import.longer-member",
                          PRUMO_TEXT("core", "the table's member is {table} long, and the column only {column}. Its "
                                             "length was not changed."),
                          {{"table", Quantity{*member.length, Dimension::MemberLength}},
                           {"column", Quantity{column.member->length, Dimension::MemberLength}}}}});
    }
}

/// "p1" beside "P1" is more often a slip of the hand than another column.
void warnOfNamesakes(MergedLoads& merged, const std::multimap<std::string, std::size_t>& columnsByLooseName) {
    for (const std::string& name : merged.notInProject) {
        const auto [first, last] = columnsByLooseName.equal_range(lowerCase(name));
        for (auto column = first; column != last; ++column) {
            addDoubts(merged.project.columns[column->second],
                      std::array{ImportDoubt{ImportDoubt::Kind::NamesakeLeftOut, name}});
        }
    }
}

/// A group has one section. A column whose shape has changed leaves it, unless all the others changed alike.
void leaveGroupsOfOtherShapes(MergedLoads& merged) {
    const BuildingIndex index(merged.project);
    std::set<ColumnId> reshaped;
    for (const ColumnChange& change : merged.changes) {
        if (change.geometry.shape) {
            reshaped.insert(change.id);
        }
    }
    std::vector<Column>& columns = merged.project.columns;
    std::vector<std::string> names;
    for (Column& column : columns) {
        const auto differs = [&](std::size_t row) { return columns[row].section != column.section; };
        if (reshaped.contains(column.id) && std::ranges::any_of(index.group(column.group), differs)) {
            column.group.clear();
            names.push_back(column.name);
        }
    }
    if (!names.empty()) {
        merged.notes.push_back(
            {{},
             {"import.left-groups",
              PRUMO_TEXT("core", "these columns have new sections, and so left their groups: {names}."),
              {{"names", someOfNames(names)}}}});
    }
}

void noteWhatNewColumnsAssume(MergedLoads& merged, const std::vector<std::string>& withoutConcrete,
                              const MergeSettings& settings) {
    if (!settings.newColumn || std::ranges::none_of(merged.changes, &ColumnChange::isNew)) {
        return;
    }
    const Column& model = *settings.newColumn;
    if (!withoutConcrete.empty()) {
        merged.notes.push_back(
            {{},
             {assumedConcreteId,
              PRUMO_TEXT(
                  "core",
                  "the table gives no concrete for {count} of the new columns, such as {name}. They have {fck}."),
              {{"count", std::to_string(withoutConcrete.size())},
               {"name", withoutConcrete.front()},
               {"fck", Quantity{model.concrete.fck, Dimension::Stress}}}}});
    }
    const Code* code = findCode(model.code);
    Column answered{.member = model.member.value_or(Member{})};
    if (settings.sway) {
        takeSway(answered, *settings.sway);
    }
    const PerAxis<Support> support = answered.member->support;
    merged.notes.push_back(
        {{},
         {"import.new-columns",
          PRUMO_TEXT("core", "new columns follow {code}, with steel of {fyk} and a cover of {cover}. Supports: {x} "
                             "about x, {y} about y. Their bars are still to be designed."),
          {{"code", code != nullptr ? std::string(code->info().name) : model.code},
           {"fyk", Quantity{model.steel.fyk, Dimension::Stress}},
           {"cover", Quantity{model.section.cover.value_or(assumedCover), Dimension::Length}},
           {"x", namesOf(support.x).label},
           {"y", namesOf(support.y).label}}}});
}

/// The answers about a project's first table become the project's own, so that its columns follow it.
void shareAnswers(Project& project, const MergeSettings& settings, std::span<const ImportedMember> members) {
    if (!project.defaults) {
        return;
    }
    const ProjectDefaults before = *project.defaults;
    ProjectDefaults next = before;
    if (settings.sds && std::ranges::any_of(project.columns, codeReadsSds)) {
        next.seismic.sds = settings.sds;
    }
    if (settings.frame) {
        next.seismic.frame = settings.frame;
    }
    for (const ImportedMember& member : members) {
        if (!member.torsion.empty()) {
            next.options[std::string(SharedParameters::torsionKey)] = member.torsion;
        }
    }
    if (next != before) {
        changeDefaults(project, before, next, Overrides::Kept);
    }
}

} // namespace

void addDoubts(Column& column, std::span<const ImportDoubt> doubts) {
    for (const ImportDoubt& doubt : doubts) {
        if (std::ranges::count(column.importDoubts, doubt) == 0) {
            column.importDoubts.push_back(doubt);
        }
    }
}

void requireRoomForLoads(const Column& column, std::size_t count) {
    limits::require(count, limits::loadsPerColumn, PRUMO_TEXT("core", "loads of one column"), {.column = column.name});
}

MergedLoads mergeLoads(const Project& project, std::span<const ImportedMember> members, const MergeSettings& settings) {
    MergedLoads merged{.project = project};
    const MemberIndex index(members);
    std::vector<bool> isUsed(members.size());
    std::multimap<std::string, std::size_t> columnsByLooseName;
    for (std::size_t place = 0; place < merged.project.columns.size(); ++place) {
        Column& column = merged.project.columns[place];
        if (const std::optional<std::size_t> found = index.find(column)) {
            columnsByLooseName.emplace(lowerCase(members[*found].name), place);
            isUsed[*found] = true;
            merged.changes.push_back(replaceLoads(column, members[*found], settings));
            warnIfLonger(column, members[*found], merged.notes);
        } else {
            merged.notInTable.push_back(column.name);
        }
    }
    ColumnId freeId = nextId(project.columns);
    bool tookLengths = false;
    std::vector<std::string> withoutConcrete;
    for (std::size_t member = 0; member < members.size(); ++member) {
        if (!isUsed[member] && settings.newColumn) {
            limits::require(merged.project.columns.size() + 1, limits::columns, PRUMO_TEXT("core", "columns"), {});
            Column& column = merged.project.columns.emplace_back(
                columnLike(*settings.newColumn, members[member], freeId++, settings.doubtsConcrete));
            merged.changes.push_back(replaceLoads(column, members[member], settings));
            merged.changes.back().isNew = true;
            merged.changes.back().geometry = {};
            const ImportDoubt braced{ImportDoubt::Kind::AssumedBraced};
            if (settings.storeys && settings.hasLateralLoads && !settings.sway && bearsOn(braced, column)) {
                column.importDoubts.push_back(braced);
            }
            tookLengths = tookLengths || (column.member && members[member].length && !members[member].geometry.length);
            if (!members[member].geometry.fck) {
                withoutConcrete.push_back(column.name);
            }
        } else if (!isUsed[member]) {
            merged.notInProject.push_back(members[member].name);
        }
    }
    leaveGroupsOfOtherShapes(merged);
    noteEditsAndSections(merged, settings);
    if (std::ranges::any_of(merged.changes, &ColumnChange::raisesSustained)) {
        merged.notes.push_back(
            {{},
             {"import.sustained",
              PRUMO_TEXT(
                  "core",
                  "where the permanent cases are more than {usual} of a combination, they gave its sustained ratio."),
              {{"usual", Quantity{Load::defaultSustainedRatio, Dimension::Percent}}}}});
    }
    if (settings.storeys) {
        noteWhatNewColumnsAssume(merged, withoutConcrete, settings);
        std::ranges::move(mergeStoreys(project, merged.project, *settings.storeys), std::back_inserter(merged.notes));
    }
    if (tookLengths) {
        merged.notes.push_back(
            {{},
             {"import.clear-length",
              PRUMO_TEXT("core", "new columns took their length from the stations, which may stop "
                                 "at the beams' faces. Check their lengths and effective lengths.")}});
    }
    warnOfNamesakes(merged, columnsByLooseName);
    if (project.columns.empty()) {
        shareAnswers(merged.project, settings, members);
    }
    askAboutChangedColumns(merged);
    if (settings.sds) {
        noteIdleSds(merged);
    }
    noteDoubts(merged);
    return merged;
}

std::map<std::string, LoadKind, std::less<>> characteristicKinds(const Project& project) {
    std::map<std::string, LoadKind, std::less<>> kinds;
    std::set<std::string> ambiguous;
    const auto add = [&](const std::string& name, LoadKind kind) {
        if (!name.empty() && kinds.try_emplace(name, kind).first->second != kind) {
            ambiguous.insert(name);
        }
    };
    for (const Column& column : project.columns) {
        for (const Load& load : column.loads) {
            if (!load.isFactored()) {
                add(load.name, load.kind);
                add(load.group, load.kind);
            }
        }
    }
    std::erase_if(kinds, [&](const auto& each) { return ambiguous.contains(each.first); });
    return kinds;
}

} // namespace prumo
