#include "core/codes/registry.h"
#include "ui/window/fields/number_field.h"
#include "ui/window/helpers/stability_dialog.h"
#include "ui/window/properties/column_form.h"
#include "ui/window/properties/property_rows.h"

namespace prumo::ui {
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
