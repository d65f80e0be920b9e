#include "ui/views/column/properties/property_rows.h"

#include "core/codes/code_info.h"
#include "core/codes/registry/registry.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/views/column/properties/column_form.h"
#include "ui/views/column/properties/creep_dialog.h"
#include "ui/views/column/properties/effective_length_dialog.h"
#include "ui/views/column/properties/stability_dialog.h"

namespace prumo::ui {
namespace {

bool hasMember(const Column& column) {
    return column.member.has_value();
}

void addAxisRows(ColumnForm& form, Axis axis) {
    const QString name = toQt(nameOf(axis));
    form.addNamed<Support>(
        {QStringLiteral("member.support_about_%1").arg(name), ColumnForm::tr("Support, about %1").arg(name),
         ColumnForm::tr("How the ends are held in bending about %1. A cantilever is fixed at the bottom").arg(name),
         hasMember},
        [axis](const Column& column) { return column.member->support[axis]; },
        [axis](Column& column, Support support) { column.member->support[axis] = support; });
    form.addOptional(
        {QStringLiteral("member.le_about_%1_mm").arg(name),
         ColumnForm::tr("le, about %1").arg(name),
         ColumnForm::tr("Effective length in bending about %1. Left empty, it follows the length and the support")
             .arg(name),
         hasMember,
         {ColumnForm::tr("Find le about %1 from the beams and columns at each end").arg(name),
          [axis](Document& document, QWidget* parent) { return new EffectiveLengthDialog(document, axis, parent); }}},
        Dimension::MemberLength, [axis](const Column& column) { return column.member->typedEffectiveLength[axis]; },
        [axis](Column& column, std::optional<double> length) { column.member->typedEffectiveLength[axis] = length; },
        [axis](const Column& column) {
            return Member{column.member->length, column.member->support}.effectiveLength(axis);
        });
    addSwayRows(form, axis);
}

/// The column's own value of an option, if it has one of the right type.
template <typename Value>
std::optional<Value> typedOption(const Column& column, const OptionSpec& spec) {
    const auto found = column.options.find(spec.key);
    const Value* value = found == column.options.end() ? nullptr : std::get_if<Value>(&found->second);
    return value != nullptr ? std::optional(*value) : std::nullopt;
}

template <typename Value>
Value optionOrDefault(const Column& column, const OptionSpec& spec) {
    return typedOption<Value>(column, spec).value_or(std::get<Value>(spec.defaultValue));
}

template <typename Value>
void setOption(Column& column, const OptionSpec& spec, std::optional<Value> value) {
    if (value) {
        column.options[std::string(spec.key)] = std::move(*value);
    } else {
        column.options.erase(std::string(spec.key));
    }
}

/// A choice of the default is not stored, so that the column takes another code's default when its code changes.
template <typename Value>
void chooseOption(Column& column, const OptionSpec& spec, Value value) {
    const bool isDefault = value == std::get<Value>(spec.defaultValue);
    setOption(column, spec, isDefault ? std::nullopt : std::optional(std::move(value)));
}

void addWordOption(ColumnForm& form, const ColumnForm::Row& row, const OptionSpec& spec, const Wording& wording) {
    QStringList labels;
    for (const OptionSpec::Choice& choice : spec.choices) {
        labels.append(toQt(wording.text(choice.label)));
    }
    form.addChoice(
        row, labels,
        [&spec](const Column& column) {
            const auto found =
                std::ranges::find(spec.choices, optionOrDefault<std::string>(column, spec), &OptionSpec::Choice::id);
            return found == spec.choices.end() ? -1 : static_cast<int>(found - spec.choices.begin());
        },
        [&spec](Column& column, int index) { chooseOption(column, spec, std::string(spec.choices.at(index).id)); });
}

} // namespace

void addIdentityRows(ColumnForm& form) {
    form.addHeading(ColumnForm::tr("Column"));
    form.addText({"name", ColumnForm::tr("Name"), ColumnForm::tr("The column's name")}, &Column::name);
    form.addText({"line", ColumnForm::tr("Line"), ColumnForm::tr("The stack of columns that it belongs to, if any")},
                 &Column::line);
    form.addText({"storey", ColumnForm::tr("Storey"), ColumnForm::tr("Its place in that stack")}, &Column::storey);
}

void addMaterialRows(ColumnForm& form) {
    form.addHeading(ColumnForm::tr("Materials"));
    form.addNumber(
        {"concrete.fck_mpa", ColumnForm::tr("Concrete, fck"),
         ColumnForm::tr("Characteristic, or specified, compressive strength of the concrete")},
        Dimension::Stress, [](const Column& column) { return column.concrete.fck; },
        [](Column& column, double value) { column.concrete.fck = value; });
    form.addNumber(
        {"concrete.creep_coefficient",
         ColumnForm::tr("Creep, φ"),
         ColumnForm::tr("Final creep coefficient"),
         {},
         {ColumnForm::tr("Find the creep coefficient from humidity, age and size"),
          [](Document& document, QWidget* parent) { return new CreepDialog(document, parent); }}},
        Dimension::None, [](const Column& column) { return column.concrete.creepCoefficient; },
        [](Column& column, double value) { column.concrete.creepCoefficient = value; });
    form.addNumber(
        {"concrete.aggregate_mm", ColumnForm::tr("Aggregate"),
         ColumnForm::tr("Largest size of the aggregate, which sets the least space between bars")},
        Dimension::Diameter, [](const Column& column) { return column.concrete.aggregateSize; },
        [](Column& column, double value) { column.concrete.aggregateSize = value; });
    form.addNumber(
        {"steel.fyk_mpa", ColumnForm::tr("Steel, fyk"),
         ColumnForm::tr("Characteristic, or specified, yield strength of the bars")},
        Dimension::Stress, [](const Column& column) { return column.steel.fyk; },
        [](Column& column, double value) { column.steel.fyk = value; });
    form.addOptional(
            {"steel.es_mpa", ColumnForm::tr("Steel, Es"),
             ColumnForm::tr("Modulus of elasticity of the bars. Left empty, it is the code's")},
            Dimension::Stress, [](const Column& column) { return column.steel.modulus; },
            [](Column& column, std::optional<double> value) { column.steel.modulus = value; })
        ->setEmptyText(ColumnForm::tr("by code"));
}

void addMemberRows(ColumnForm& form) {
    form.addHeading(ColumnForm::tr("Member"));
    form.addOptional(
            {"member.length_mm", ColumnForm::tr("Length"),
             ColumnForm::tr("Length of the column. It may be empty when only the section is checked")},
            Dimension::MemberLength,
            [](const Column& column) { return column.member ? std::optional(column.member->length) : std::nullopt; },
            [](Column& column, std::optional<double> length) {
                if (length) {
                    (column.member ? *column.member : column.member.emplace()).length = *length;
                } else {
                    column.member.reset();
                }
            })
        ->setEmptyText(ColumnForm::tr("none"));
    for (const Axis axis : bothAxes) {
        addAxisRows(form, axis);
    }
}

void addOptionRows(ColumnForm& form, const CodeInfo& code, const Wording& wording) {
    form.addHeading(ColumnForm::tr("Options of %1").arg(toQt(code.name)));
    for (const OptionSpec& spec : code.options) {
        const ColumnForm::Row row{"options." + toQt(spec.key), toQt(wording.text(spec.label)),
                                  toQt(wording.text(spec.help))};
        if (std::holds_alternative<bool>(spec.defaultValue)) {
            form.addFlag(
                row, [&spec](const Column& column) { return optionOrDefault<bool>(column, spec); },
                [&spec](Column& column, bool value) { chooseOption(column, spec, value); });
        } else if (std::holds_alternative<double>(spec.defaultValue)) {
            form.addOptional(
                row, spec.dimension, [&spec](const Column& column) { return typedOption<double>(column, spec); },
                [&spec](Column& column, std::optional<double> value) { setOption(column, spec, value); },
                [&spec](const Column&) { return std::get<double>(spec.defaultValue); });
        } else {
            addWordOption(form, row, spec, wording);
        }
    }
}

namespace {

using StoreyValue = std::optional<double> SwayStorey::*;

bool swaysAbout(const Column& column, Axis axis) {
    return column.member && column.member->support[axis] == Support::Sway;
}

/// Shown where the column's code reads it, or where it is set, since another code may then read it.
void addStoreyValue(ColumnForm& form, Axis axis, ColumnForm::Row row, StoreyValue value, Dimension dimension,
                    ColumnForm::Get<double> fallback = {}) {
    const QString name = toQt(nameOf(axis));
    row.key = row.key.arg(name);
    row.label = row.label.arg(name);
    row.shownIf = [axis, value](const Column& column) {
        const Code* code = findCode(column.code);
        return swaysAbout(column, axis) &&
               (column.member->sway[axis].*value ||
                (code != nullptr && std::ranges::count(code->info().swayValues, value) > 0));
    };
    form.addOptional(
        row, dimension, [axis, value](const Column& column) { return column.member->sway[axis].*value; },
        [axis, value](Column& column, std::optional<double> number) { column.member->sway[axis].*value = number; },
        std::move(fallback));
}

} // namespace

void addSwayRows(ColumnForm& form, Axis axis) {
    const QString name = toQt(nameOf(axis));
    form.addFlag(
        {QStringLiteral("member.second_order_about_%1").arg(name), ColumnForm::tr("Second-order, about %1").arg(name),
         ColumnForm::tr("The loads come from a second-order analysis of the frame, so their moments hold its drift"),
         [axis](const Column& column) { return swaysAbout(column, axis); }},
        [axis](const Column& column) { return column.member->sway[axis].secondOrderMoments; },
        [axis](Column& column, bool marked) { column.member->sway[axis].secondOrderMoments = marked; });
    const ColumnForm::Helper fromFloors{
        ColumnForm::tr("Find γz and Q about %1 from a table of floors").arg(name),
        [axis](Document& document, QWidget* parent) { return new StabilityDialog(document, axis, parent); }};
    addStoreyValue(form, axis,
                   {"member.gamma_z_about_%1",
                    ColumnForm::tr("γz, about %1"),
                    ColumnForm::tr("The building's global stability coefficient"),
                    {},
                    fromFloors},
                   &SwayStorey::gammaZ, Dimension::None);
    addStoreyValue(form, axis,
                   {"member.stability_index_about_%1",
                    ColumnForm::tr("Q, about %1"),
                    ColumnForm::tr("The storey's stability index, ΣPu·Δo/(Vus·lc), in its worst combination"),
                    {},
                    fromFloors},
                   &SwayStorey::stabilityIndex, Dimension::None);
    addStoreyValue(
        form, axis,
        {"member.critical_load_ratio_about_%1", ColumnForm::tr("ΣPu/ΣPc, about %1"),
         ColumnForm::tr(
             "The storey's factored load over its critical load. It serves where Q is not given or is above 1/3")},
        &SwayStorey::criticalLoadRatio, Dimension::None);
    addStoreyValue(form, axis,
                   {"member.le_braced_about_%1_mm", ColumnForm::tr("Braced le, about %1"),
                    ColumnForm::tr("Effective length with the drift prevented, for the check along the column")},
                   &SwayStorey::bracedEffectiveLength, Dimension::MemberLength, [axis](const Column& column) {
                       Member untyped = *column.member;
                       untyped.sway = {};
                       return untyped.bracedLength(axis);
                   });
}

void addLapRows(ColumnForm& form) {
    form.addHeading(ColumnForm::tr("Laps"));
    form.addOptional(
            {"section.laps.share", ColumnForm::tr("Bars lapped"),
             ColumnForm::tr(
                 "The share of the bars that lap at one level: 0 for couplers. Left empty, laps are not checked")},
            Dimension::Percent,
            [](const Column& column) {
                return column.section.laps ? std::optional(column.section.laps->share) : std::nullopt;
            },
            [](Column& column, std::optional<double> share) {
                std::optional<Laps>& laps = column.section.laps;
                if (share) {
                    (laps ? *laps : laps.emplace()).share = *share;
                } else {
                    laps.reset();
                }
            })
        ->setEmptyText(ColumnForm::tr("not given"));
    form.addOptional(
            {"section.laps.length_mm", ColumnForm::tr("Lap length"),
             ColumnForm::tr("The length as built. Left empty, the findings give the one that the code needs"),
             [](const Column& column) { return column.section.laps.has_value(); }},
            Dimension::Length, [](const Column& column) { return column.section.laps->length; },
            [](Column& column, std::optional<double> length) { column.section.laps->length = length; })
        ->setEmptyText(ColumnForm::tr("by code"));
}

} // namespace prumo::ui
