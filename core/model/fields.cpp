#include "core/model/fields.h"

#include "core/model/field_rows.h"
#include "core/model/section/bar_pattern.h"

#include <algorithm>
#include <utility>

namespace prumo {
namespace {

/// Shapes, lists and settings, which are read and judged by code of their own, and the objects that hold fields.
constexpr auto partNames = std::to_array<std::pair<std::string_view, Text>>({
    {"b", PRUMO_TEXT("core", "Range of b")},
    {"combinations", PRUMO_TEXT("core", "Own combination {number}")},
    {"concrete", PRUMO_TEXT("core", "Concrete")},
    {"concrete.creep_inputs", PRUMO_TEXT("core", "Inputs of the creep coefficient")},
    {"design_criteria", PRUMO_TEXT("core", "Design criteria")},
    {"design_criteria.bar_diameters_mm", PRUMO_TEXT("core", "Bars in stock")},
    {"design_criteria.tie_diameters_mm", PRUMO_TEXT("core", "Ties in stock")},
    {"fck", PRUMO_TEXT("core", "Range of fck")},
    {"fire", PRUMO_TEXT("core", "Fire")},
    {"fire.exposed", PRUMO_TEXT("core", "Exposed faces")},
    {"h", PRUMO_TEXT("core", "Range of h")},
    {"loads", PRUMO_TEXT("core", "Loads")},
    {"member", PRUMO_TEXT("core", "Member")},
    {"member.floors_about_x", PRUMO_TEXT("core", "Floor {number}, about x")},
    {"member.floors_about_y", PRUMO_TEXT("core", "Floor {number}, about y")},
    {"member.frame_about_x", PRUMO_TEXT("core", "Frame, about x")},
    {"member.frame_about_y", PRUMO_TEXT("core", "Frame, about y")},
    {"options", PRUMO_TEXT("core", "Options")},
    {"rates", PRUMO_TEXT("core", "Rates")},
    {"reliability", PRUMO_TEXT("core", "Reliability")},
    {"reliability.correlations", PRUMO_TEXT("core", "Correlations")},
    {"reliability.samples", PRUMO_TEXT("core", "Samples")},
    {"reliability.seed", PRUMO_TEXT("core", "Seed")},
    {"reliability.target", PRUMO_TEXT("core", "Target β")},
    {"reliability.variables", PRUMO_TEXT("core", "Random variables")},
    {"section", PRUMO_TEXT("core", "Section")},
    {"section.b_mm", PRUMO_TEXT("core", "Width, b")},
    {"section.bars", PRUMO_TEXT("core", "Bar {number}")},
    {"section.d_mm", PRUMO_TEXT("core", "Diameter of the section")},
    {"section.h_mm", PRUMO_TEXT("core", "Depth, h")},
    {"section.holes_mm", PRUMO_TEXT("core", "Hole {number}")},
    {"section.laps", PRUMO_TEXT("core", "Laps")},
    {"section.outline_mm", PRUMO_TEXT("core", "Outline")},
    {"section.pattern", PRUMO_TEXT("core", "Pattern of the bars")},
    {"section.profile", PRUMO_TEXT("core", "Shape")},
    {"section.ties", PRUMO_TEXT("core", "Ties")},
    {"seismic", PRUMO_TEXT("core", "Earthquake")},
    {"seismic.joints", PRUMO_TEXT("core", "Joint {number}")},
    {"steel", PRUMO_TEXT("core", "Steel")},
});

// A part's fields, seen from the column.

/// Null for an optional part that is absent.
template <typename Held>
auto* partIn(Held& held) {
    if constexpr (field_rows::isOptional<Held>) {
        return held ? &*held : nullptr;
    } else {
        return &held;
    }
}

template <typename Held, typename Part>
void setInPart(Held& held, const Field<Part>& field, const InputValue& value) {
    if constexpr (field_rows::isOptional<Held>) {
        if (field.makesPart) {
            held = isGiven(value) ? Held(held.value_or(Part{})) : std::nullopt;
        }
    }
    if (Part* part = partIn(held)) {
        field.set(*part, value);
    }
}

template <typename Part, typename Reach>
void addPart(Fields<Column>& fields, std::string_view path, Text heading, Reach reach) {
    for (const Field<Part>& own : fieldsOf<Part>()) {
        const FieldSpec& spec = own;
        Field<Column>& field = fields.emplace_back(Field<Column>{spec});
        field.key.insert(0, path);
        field.heading = heading;
        field.mayBeEmpty = own.mayBeEmpty || own.makesPart;
        const auto through = [reach](const std::function<InputValue(const Part&)>& read) {
            return [reach, &read](const Column& column) {
                const Part* part = partIn(reach(column));
                return part != nullptr && read ? read(*part) : InputValue();
            };
        };
        field.get = through(own.get);
        field.fallback = through(own.fallback);
        field.isWorkedOut = [reach, &own](const Column& column) {
            const Part* part = partIn(reach(column));
            return part != nullptr && own.isWorkedOut && own.isWorkedOut(*part);
        };
        field.set = [reach, &own](Column& column, const InputValue& value) {
            if (own.movesBars) {
                dropOutdatedPattern(column.section);
            }
            setInPart(reach(column), own, value);
            if (own.movesBars) {
                applyPattern(column.section);
            }
        };
        field.appliesTo = [reach, &own](const Column& column) {
            const Part* part = partIn(reach(column));
            return part != nullptr ? own.applies(*part) : own.makesPart;
        };
    }
}

/// A column with no earthquake shows only the frame, by which it gets one. What is given always stays in sight.
void hideUntilEarthquake(Fields<Column>& fields) {
    const auto onlyWhere = [&](std::initializer_list<std::string_view> keys, bool (*isUsed)(const Column&)) {
        for (const std::string_view key : keys) {
            Field<Column>& field = *std::ranges::find(fields, key, &FieldSpec::key);
            field.appliesTo = [isUsed, applies = field.appliesTo, get = field.get](const Column& column) {
                const InputValue value = get(column);
                return applies(column) && (isUsed(column) || (isGiven(value) && value != InputValue(false)));
            };
        }
    };
    onlyWhere({"seismic.orthogonal", "seismic.sds", "seismic.rho", "seismic.omega0"}, [](const Column& column) {
        const bool awaitsLoads = column.seismic.frame && !column.hasEarthquakeLoads();
        return awaitsLoads || std::ranges::any_of(column.loads, &Load::isSeismic);
    });
    onlyWhere({"seismic.ductility", "section.ties.end_spacing_mm", "section.ties.end_length_mm",
               "section.ties.every_bar", "section.laps.mid_height"},
              [](const Column& column) { return column.concernsEarthquakes(); });
    onlyWhere({"steel.ultimate_strain"}, [](const Column& column) { return column.seismic.ductility; });
}

} // namespace

std::optional<double> numberIn(const InputValue& value) {
    const auto* number = std::get_if<double>(&value);
    return number != nullptr ? std::optional(*number) : std::nullopt;
}

std::string FieldSpec::worded(Text text, const Wording& wording) const {
    if (!axis) {
        return wording.text(text);
    }
    return wording.text(
        {{}, text, {{"axis", std::string(nameOf(*axis))}, {"other", std::string(nameOf(other(*axis)))}}});
}

int FieldSpec::choiceOf(const InputValue& value) const {
    const auto found = std::ranges::find_if(words, [&](std::string_view word) { return InputValue(word) == value; });
    return found == words.end() ? -1 : static_cast<int>(found - words.begin());
}

template <typename Owner>
const Fields<Owner>& fieldsOf() {
    static const Fields<Owner> all = [] {
        Fields<Owner> fields;
        field_rows::addRows(fields);
        return fields;
    }();
    return all;
}

template const Fields<Column>& fieldsOf();
template const Fields<Concrete>& fieldsOf();
template const Fields<Steel>& fieldsOf();
template const Fields<Member>& fieldsOf();
template const Fields<Section>& fieldsOf();
template const Fields<Ties>& fieldsOf();
template const Fields<Laps>& fieldsOf();
template const Fields<Fire>& fieldsOf();
template const Fields<Seismic>& fieldsOf();
template const Fields<SeismicJoint>& fieldsOf();
template const Fields<Load>& fieldsOf();
template const Fields<TitleBlock>& fieldsOf();
template const Fields<Rates>& fieldsOf();
template const Fields<DesignCriteria>& fieldsOf();
template const Fields<ProjectDefaults>& fieldsOf();

const Fields<Column>& columnFields() {
    static const Fields<Column> all = [] {
        Fields<Column> fields;
        const Text materials = PRUMO_TEXT("core", "Materials");
        addPart<Column>(fields, "", PRUMO_TEXT("core", "Column"), [](auto& column) -> auto& { return column; });
        addPart<Concrete>(fields, "concrete.", materials, std::mem_fn(&Column::concrete));
        addPart<Steel>(fields, "steel.", materials, std::mem_fn(&Column::steel));
        for (Field<Column>& field : fields) {
            field.isInherited = field.heading == materials;
        }
        addPart<Member>(fields, "member.", PRUMO_TEXT("core", "Member"), std::mem_fn(&Column::member));
        addPart<Section>(fields, "section.", PRUMO_TEXT("core", "Section"), std::mem_fn(&Column::section));
        addPart<Ties>(fields, "section.ties.", PRUMO_TEXT("core", "Ties"),
                      [](auto& column) -> auto& { return column.section.ties; });
        addPart<Laps>(fields, "section.laps.", PRUMO_TEXT("core", "Laps"),
                      [](auto& column) -> auto& { return column.section.laps; });
        addPart<Fire>(fields, "fire.", PRUMO_TEXT("core", "Fire"), std::mem_fn(&Column::fire));
        addPart<Seismic>(fields, "seismic.", PRUMO_TEXT("core", "Earthquake"), std::mem_fn(&Column::seismic));
        hideUntilEarthquake(fields);
        return fields;
    }();
    return all;
}

std::optional<Text> nameOfPart(std::string_view key) {
    const auto found = std::ranges::find(partNames, key, &std::pair<std::string_view, Text>::first);
    return found == partNames.end() ? std::nullopt : std::optional(found->second);
}

template <typename Owner>
Fields<Owner> reorderedFields(std::initializer_list<FieldMove> moves) {
    Fields<Owner> fields = fieldsOf<Owner>();
    for (const auto& [key, after] : moves) {
        const auto moved = std::ranges::find(fields, key, &FieldSpec::key);
        const auto leader = std::ranges::find(fields, after, &FieldSpec::key);
        if (moved == fields.end() || leader == fields.end()) {
            throw std::logic_error("a field is moved that is not in the list");
        }
        if (moved < leader) {
            std::rotate(moved, moved + 1, leader + 1);
        } else {
            std::rotate(leader + 1, moved, moved + 1);
        }
    }
    return fields;
}

template Fields<Member> reorderedFields(std::initializer_list<FieldMove>);
template Fields<Load> reorderedFields(std::initializer_list<FieldMove>);

} // namespace prumo
