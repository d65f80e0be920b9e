#pragma once

#include "core/model/fields.h"
#include "core/model/names.h"
#include "core/model/project.h"

#include <fmt/format.h>
#include <utility>

/// What the lists of fields are made with. Only they and fields.cpp include it.
namespace prumo::field_rows {

// The lists, in the files named *_fields.cpp. Each is in the order of the file, but for a member's, which goes axis by
// axis.

void addRows(Fields<Column>& fields);
void addRows(Fields<Concrete>& fields);
void addRows(Fields<Steel>& fields);
void addRows(Fields<Member>& fields);
void addRows(Fields<Section>& fields);
void addRows(Fields<Ties>& fields);
void addRows(Fields<Laps>& fields);
void addRows(Fields<Seismic>& fields);
void addRows(Fields<SeismicJoint>& fields);
void addRows(Fields<Fire>& fields);
void addRows(Fields<Load>& fields);
void addRows(Fields<ProjectDefaults>& fields);
void addRows(Fields<TitleBlock>& fields);
void addRows(Fields<Rates>& fields);
void addRows(Fields<DesignCriteria>& fields);

// How a row reaches its value.

template <typename Value>
inline constexpr bool isOptional = requires(Value value) { value.has_value(); };

template <typename Value>
InputValue inputValueOf(const Value& value) {
    if constexpr (isOptional<Value>) {
        return value ? inputValueOf(*value) : InputValue();
    } else if constexpr (std::is_enum_v<Value>) {
        return namesOf(value).id;
    } else {
        return InputValue(value);
    }
}

template <typename Value>
void assignInput(Value& held, const InputValue& value) {
    if (!isGiven(value)) {
        held = Value{};
    } else if constexpr (isOptional<Value>) {
        assignInput(held.emplace(), value);
    } else if constexpr (std::is_enum_v<Value>) {
        held = fromId<Value>(std::get<std::string_view>(value)).value();
    } else if constexpr (std::is_same_v<Value, std::string>) {
        held = std::get<std::string_view>(value);
    } else {
        held = std::get<Value>(value);
    }
}

template <typename Value>
void describeType(FieldSpec& spec) {
    if constexpr (isOptional<Value>) {
        spec.mayBeEmpty = true;
        spec.presence = Presence::Optional;
        describeType<typename Value::value_type>(spec);
    } else if constexpr (std::is_enum_v<Value>) {
        spec.type = FieldSpec::Type::Choice;
        for (const Named<Value>& named : Names<Value>::all) {
            spec.words.push_back(named.id);
            spec.choices.push_back(named.label);
        }
    } else if constexpr (std::is_same_v<Value, std::string>) {
        spec.type = FieldSpec::Type::Words;
    } else if constexpr (std::is_same_v<Value, bool>) {
        spec.type = FieldSpec::Type::Flag;
    }
}

/// `member` is a pointer to a member, or a function that refers to one: a double, a bool, a string, an enumeration
/// with `Names`, or an optional of these.
template <typename Owner, typename Reach>
Field<Owner>& row(Fields<Owner>& fields, Reach member, FieldSpec spec) {
    describeType<std::remove_reference_t<std::invoke_result_t<Reach, Owner&>>>(spec);
    if (spec.axis) {
        spec.key = fmt::format(fmt::runtime(spec.key), fmt::arg("axis", nameOf(*spec.axis)));
    }
    spec.name = spec.name == Text{} ? spec.label : spec.name;
    spec.title = spec.title == Text{} ? spec.name : spec.title;
    return fields.emplace_back(Field<Owner>{
        std::move(spec), [member](const Owner& owner) { return inputValueOf(std::invoke(member, owner)); },
        [member](Owner& owner, const InputValue& value) { assignInput(std::invoke(member, owner), value); }});
}

/// `inputsOf` refers to what the field's helper keeps, which is empty where the value is typed.
template <typename Owner, typename Reach>
void letHelperGive(Field<Owner>& field, Reach inputsOf) {
    const auto hasInputs = [inputsOf](const Owner& owner) {
        const auto& inputs = std::invoke(inputsOf, owner);
        return inputs != std::remove_cvref_t<decltype(inputs)>{};
    };
    field.isWorkedOut = hasInputs;
    field.fallback = [hasInputs, held = field.get, usual = field.fallback](const Owner& owner) {
        const InputValue worked = hasInputs(owner) ? held(owner) : InputValue();
        return isGiven(worked) || !usual ? worked : usual(owner);
    };
    field.get = [hasInputs, held = field.get](const Owner& owner) {
        return hasInputs(owner) ? InputValue() : held(owner);
    };
    field.set = [inputsOf, set = field.set](Owner& owner, const InputValue& value) {
        std::invoke(inputsOf, owner) = {};
        set(owner, value);
    };
}

} // namespace prumo::field_rows
