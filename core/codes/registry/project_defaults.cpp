#include "core/codes/registry/project_defaults.h"

#include "core/codes/registry/code_fields.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"

#include <algorithm>
#include <map>

namespace prumo {
namespace {

/// The materials, the fire, the earthquake, and that code's options.
const Fields<Column>& inheritedFields(const Code* code) {
    static const auto byCode = [] {
        std::map<const Code*, Fields<Column>> all;
        std::ranges::copy_if(columnFields(), std::back_inserter(all[nullptr]), &FieldSpec::isInherited);
        for (const Code* each : allCodes()) {
            all[each] = all[nullptr];
            std::ranges::move(optionFields(each->info()), std::back_inserter(all[each]));
        }
        return all;
    }();
    return byCode.at(code);
}

/// The column's code where it is of the project's family, and otherwise null.
const Code* codeIfAkin(const Column& column, const ProjectDefaults& defaults) {
    const Code* own = findCode(column.code);
    const Code* project = findCode(defaults.code);
    return own != nullptr && project != nullptr && own->info().family == project->info().family ? own : nullptr;
}

bool differsFrom(const Field<Column>& field, const Column& column, const Column& model) {
    return field.originIn(column) == Origin::WorkedOut || field.get(column) != field.get(model);
}

/// With only the fields that a column inherits.
template <typename Part>
Part inheritedPartOf(const Part& part) {
    Part shared{.extras = part.extras};
    for (const Field<Part>& field : fieldsOf<Part>()) {
        if (field.isInherited) {
            field.set(shared, field.get(part));
        }
    }
    return shared;
}

void inheritExtras(Extras& own, const Extras& ofProject) {
    for (const auto& extra : ofProject) {
        if (std::ranges::count(own, extra.first, &Extras::value_type::first) == 0) {
            own.push_back(extra);
        }
    }
}

constexpr std::string_view codeKey = "code";

bool keeps(const Column& column, std::string_view key) {
    return std::ranges::count(column.keptValues, key, &KeptValue::key) > 0;
}

void setKept(Column& column, std::string_view key, bool isKept) {
    if (!isKept) {
        std::erase_if(column.keptValues, [key](const KeptValue& each) { return each.key == key; });
    } else if (!keeps(column, key)) {
        column.keptValues.push_back({std::string(key)});
    }
}

bool hasOwnValue(const Field<Column>& field, const Column& column, const Column& model) {
    return differsFrom(field, column, model) || keeps(column, field.key);
}

/// The first of the values that most columns have.
template <typename ValueOf>
auto commonestValue(std::span<const Column> columns, ValueOf valueOf) {
    std::map<decltype(valueOf(columns.front())), std::size_t> counts;
    for (const Column& column : columns) {
        ++counts[valueOf(column)];
    }
    return valueOf(*std::ranges::max_element(columns, {}, [&](const Column& each) { return counts[valueOf(each)]; }));
}

} // namespace

ProjectDefaults usualDefaults(const Code& code, UnitSystem units) {
    const bool inInches = units == UnitSystem::Us && !code.info().inUsUnits.empty();
    Column column{.code = std::string(code.info().id)};
    suitUnits(column, units);
    column.concrete.fck = inInches ? 5.0 * unit::ksi : Concrete{}.fck;
    column.steel.fyk = inInches ? 60.0 * unit::ksi : code.info().usualSteel;
    return withValuesOf(column, {.windAtStrengthLevel = inInches, .units = units});
}

void suitUnits(Column& column, UnitSystem units) {
    if (const Code* code = findCode(column.code); code != nullptr && units == UnitSystem::Us) {
        column.options.insert(code->info().inUsUnits.begin(), code->info().inUsUnits.end());
    }
}

std::optional<Fire> sharedPartOf(const std::optional<Fire>& fire) {
    return fire ? std::optional(inheritedPartOf(*fire)) : std::nullopt;
}

Column columnWith(const ProjectDefaults& defaults) {
    return {.code = defaults.code,
            .concrete = defaults.concrete,
            .steel = defaults.steel,
            .options = defaults.options,
            .fire = sharedPartOf(defaults.fire),
            .seismic = inheritedPartOf(defaults.seismic)};
}

ProjectDefaults withValuesOf(const Column& column, ProjectDefaults defaults) {
    defaults.code = column.code;
    defaults.concrete = column.concrete;
    if (defaults.concrete.creepInputs) { // what they give depends on the column's size
        findField(fieldsOf<Concrete>(), "creep_coefficient")->set(defaults.concrete, {});
    }
    defaults.steel = column.steel;
    defaults.options = column.options;
    defaults.fire = sharedPartOf(column.fire);
    defaults.seismic = inheritedPartOf(column.seismic);
    return defaults;
}

ProjectDefaults sharedDefaults(std::span<const Column> columns) {
    if (columns.empty()) {
        return {};
    }
    Column model;
    const Code* code = findCode(commonestValue(columns, [](const Column& each) { return each.code; }));
    model.code = code != nullptr ? code->info().id : model.code;
    const ProjectDefaults ofCode{.code = model.code};
    for (const Field<Column>& field : inheritedFields(&codeOf(model))) {
        const auto isConcerned = [&](const Column& each) {
            return findField(inheritedFields(codeIfAkin(each, ofCode)), field.key) != nullptr;
        };
        const auto first = std::ranges::find_if(columns, isConcerned);
        const auto agrees = [&](const Column& each) {
            return !isConcerned(each) || field.get(each) == field.get(*first);
        };
        if (first != columns.end() && std::ranges::all_of(columns, agrees)) {
            field.set(model, field.get(*first));
        }
    }
    model.concrete.fck = commonestValue(columns, [](const Column& each) { return each.concrete.fck; });
    model.steel.fyk = commonestValue(columns, [](const Column& each) { return each.steel.fyk; });
    return withValuesOf(model, {});
}

void inherit(Column& column, const ProjectDefaults& defaults) {
    const Column model = columnWith(defaults);
    for (const Field<Column>& field : inheritedFields(nullptr)) {
        if (field.originIn(column) == Origin::Default && isGiven(field.get(model))) {
            field.set(column, field.get(model));
        }
    }
    if (model.fire) { // a misspelt key of the project's fire must keep its columns from passing too
        inheritExtras(column.fire->extras, model.fire->extras);
    }
    inheritExtras(column.seismic.extras, model.seismic.extras);
    if (const Code* code = codeIfAkin(column, defaults)) {
        for (const auto& option : defaults.options) { // also one of the wrong type, which the column must then refuse
            if (code->info().findOption(option.first) != nullptr) {
                column.options.insert(option);
            }
        }
    }
}

bool overrides(const Field<Column>& field, const Column& column, const ProjectDefaults& defaults) {
    return findField(inheritedFields(codeIfAkin(column, defaults)), field.key) != nullptr &&
           hasOwnValue(field, column, columnWith(defaults));
}

bool overridesCode(const Column& column, const ProjectDefaults& defaults) {
    return column.code != defaults.code || keeps(column, codeKey);
}

bool overridesAny(const Column& column, const ProjectDefaults& defaults) {
    const Column model = columnWith(defaults);
    return overridesCode(column, defaults) ||
           std::ranges::any_of(inheritedFields(findCode(column.code)),
                               [&](const Field<Column>& field) { return hasOwnValue(field, column, model); });
}

void dropOverride(const Field<Column>& field, Column& column, const ProjectDefaults& defaults) {
    const Column model = columnWith(defaults);
    field.set(column, field.get(model));
    setKept(column, field.key, false);
}

void dropOwnCode(Column& column, const ProjectDefaults& defaults) {
    if (const Code* code = findCode(defaults.code); code != nullptr && column.code != defaults.code) {
        changeCode(column, *code);
    }
    setKept(column, codeKey, false);
}

void dropOverrides(Column& column, const ProjectDefaults& defaults) {
    const Column model = columnWith(defaults);
    dropOwnCode(column, defaults);
    column.keptValues.clear();
    for (const Field<Column>& field : inheritedFields(codeIfAkin(column, defaults))) {
        if (differsFrom(field, column, model)) {
            field.set(column, field.get(model));
        }
    }
    workOut(column);
}

void changeDefaults(Project& project, const ProjectDefaults& before, const ProjectDefaults& next, Overrides own) {
    const Column model = columnWith(next);
    const Code& code = codeOf(model);
    Column former = columnWith(before);
    changeCode(former, code);
    for (Column& column : project.columns) {
        if (own == Overrides::Dropped) {
            dropOverrides(column, next);
            continue;
        }
        const bool hasOwnCode = overridesCode(column, before);
        if (!hasOwnCode && column.code != next.code) {
            changeCode(column, code);
        }
        setKept(column, codeKey, hasOwnCode && column.code == next.code);
        for (const Field<Column>& field : inheritedFields(codeIfAkin(column, next))) {
            // A column that keeps its own time keeps the method that it was checked by.
            const bool outlivesProjects =
                column.fire && !next.fire && field.key.starts_with("fire.") && !field.makesPart;
            const bool isOwn = outlivesProjects || hasOwnValue(field, column, former);
            const bool differs = differsFrom(field, column, model);
            if (!isOwn && differs) {
                field.set(column, field.get(model));
            }
            setKept(column, field.key, isOwn && !differs && isGiven(field.get(column)));
        }
        inherit(column, next);
        workOut(column);
    }
    project.defaults = next;
}

} // namespace prumo
