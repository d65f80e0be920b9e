#include "ui/views/column/loads/load_fields.h"

#include "core/codes/registry/code_fields.h"
#include "core/model/fields.h"
#include "ui/render/text/qt_wording.h"

namespace prumo::ui {
namespace {

LoadField::Type cellTypeOf(const FieldSpec& field) {
    switch (field.type) {
    case FieldSpec::Type::Words:
        return LoadField::Type::Words;
    case FieldSpec::Type::Number:
        return field.mayBeEmpty ? LoadField::Type::OptionalNumber : LoadField::Type::Number;
    case FieldSpec::Type::Flag:
        return LoadField::Type::Flag;
    case FieldSpec::Type::Choice:
        return LoadField::Type::Choice;
    }
    return {};
}

/// A number that is left out stays empty; a flag or a choice shows its fallback.
QVariant cellValueOf(const Field<Load>& field, const Load& load) {
    if (field.type == FieldSpec::Type::Number) {
        const std::optional<double> number = numberIn(field.get(load));
        return number ? QVariant(*number) : QVariant();
    }
    const InputValue value = field.valueIn(load);
    if (!isGiven(value)) {
        return {};
    }
    if (field.type == FieldSpec::Type::Choice) {
        return field.choiceOf(value);
    }
    return field.type == FieldSpec::Type::Flag ? QVariant(std::get<bool>(value))
                                               : toQt(std::get<std::string_view>(value));
}

void enterCellValue(const Field<Load>& field, Load& load, const QVariant& value) {
    if (!value.isValid()) {
        field.set(load, {});
    } else if (field.type == FieldSpec::Type::Number) {
        field.set(load, value.toDouble());
    } else if (field.type == FieldSpec::Type::Choice) {
        field.set(load, field.words.at(value.toInt()));
    } else if (field.type == FieldSpec::Type::Flag) {
        field.set(load, value.toBool());
    } else {
        field.set(load, value.toString().toStdString());
    }
}

} // namespace

std::vector<LoadField> loadFields(const Wording& wording) {
    static const Fields<Load> endsFirst = reorderedFields<Load>(
        {{"mx_mid_knm", "my_bottom_sway_knm"}, {"my_mid_knm", "mx_mid_knm"}, {"category", "group"}});

    constexpr auto seldomUsed = std::to_array<std::string_view>(
        {"mx_mid_knm", "my_mid_knm", "vx_kn", "vy_kn", "sustained_ratio", "envelope", "group", "reversible",
         "independent", "gamma", "gamma_favourable", "psi0", "psi2"});
    std::vector<LoadField> columns;
    for (const Field<Load>& field : endsFirst) {
        columns.push_back(
            {.key = toQt(field.key),
             .heading = toQt(field.worded(field.label, wording)),
             .meaning = toQt(field.worded(field.help, wording)),
             .type = cellTypeOf(field),
             .dimension = field.measure.dimension,
             .get = [&field](const Load& load) { return cellValueOf(field, load); },
             .set = [&field](Load& load, const QVariant& value) { enterCellValue(field, load, value); },
             .choices = field.choices,
             .fallback = field.fallback ? numberIn(field.fallback(Load{})) : std::nullopt,
             .isDefault =
                 [&field](const Load& load) { return field.fallback && field.originIn(load) == Origin::Default; },
             .appliesTo = field.appliesTo,
             .isNeededBy = field.isNeededBy,
             .isRelevantTo = [&field](const Load& load,
                                      const Column& column) { return isRelevant(field, load, column); },
             .opensOnRequest = field.key == "t_knm" || field.key == "earthquake"});
        if (std::ranges::count(seldomUsed, field.key) > 0) {
            columns.back().isUsedBy = [&field](const Load& load) {
                const InputValue usual = field.fallback ? field.fallback(load) : field.valueIn(Load{.kind = load.kind});
                return (!field.appliesTo || field.appliesTo(load)) && field.valueIn(load) != usual;
            };
        }
    }
    return columns;
}

} // namespace prumo::ui
