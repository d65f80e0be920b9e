#include "ui/views/building/bulk_fields.h"

#include "core/base/inch_bars.h"
#include "core/codes/code.h"
#include "core/codes/registry/code_fields.h"
#include "core/codes/registry/registry.h"
#include "core/model/fire_edits.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/editing.h"
#include "core/model/section/shapes.h"
#include "ui/kit/document/document.h"

#include <algorithm>
#include <string_view>

namespace prumo::ui {
namespace {

/// Effective lengths that were typed keep their ratio to the length.
void setMemberLength(Column& column, const InputValue& value) {
    column.member = column.member.value_or(Member{});
    stretchMember(column, std::get<double>(value));
}

Field<Column> sectionField(const char* key, Text name, Text help, FieldSpec::Measure measure) {
    return {{.key = key,
             .label = name,
             .name = name,
             .help = help,
             .measure = measure,
             .heading = nameOfPart("section").value()}};
}

template <typename Outline>
Field<Column> sizeOfShape(double Outline::* size, const char* key, Text help) {
    Field<Column> field = sectionField(key, nameOfPart(key).value(), help, measures::length);
    field.appliesTo = [](const Column& column) { return std::holds_alternative<Outline>(column.section.shape); };
    field.set = [size](Column& column, const InputValue& value) {
        dropOutdatedPattern(column.section);
        std::get<Outline>(column.section.shape).*size = std::get<double>(value);
        column.section.isAssumed = false;
        applyPattern(column.section);
    };
    return field;
}

Field<Column> sizeOfBars() {
    Field<Column> field =
        sectionField("section.bars.d_mm", PRUMO_TEXT("core", "Size of the bars"),
                     PRUMO_TEXT("core", "The diameter of every bar, or a size such as #8"), measures::diameter);
    field.set = [](Column& column, const InputValue& value) {
        const double diameter = std::get<double>(value);
        dropOutdatedPattern(column.section);
        resizeBars(column.section, allBarsOf(column.section), diameter, listedAreaOf(diameter));
    };
    return field;
}

void offerCodes(Field<Column>& field, const Document& document) {
    field.type = FieldSpec::Type::Choice;
    for (const Code* code : allCodes()) {
        field.words.push_back(code->info().id);
        field.choices.push_back(Text{code->info().name.data()}); // a literal, so it ends in a null
    }
    field.set = [&document](Column& column, const InputValue& value) {
        document.giveCode(column, *findCode(std::get<std::string_view>(value)));
    };
}

} // namespace

Fields<Column> bulkFields(const Document& document) {
    std::vector<const Code*> codes = codesInUse(document);
    if (codes.empty()) {
        std::ranges::copy(allCodes(), std::back_inserter(codes));
    }
    Fields<Column> fields;
    for (Field<Column> field : columnFields()) {
        if (field.key == "code") {
            offerCodes(field, document);
        } else if (field.key == "member.length_mm") {
            field.help = PRUMO_TEXT("core", "The member's length; typed effective lengths keep their ratio to it");
            field.set = setMemberLength;
        } else if (field.key == "section.cover_mm") {
            fields.push_back(
                sizeOfShape(&Rectangle::b, "section.b_mm", PRUMO_TEXT("core", "The side along x, of rectangles only")));
            fields.push_back(
                sizeOfShape(&Rectangle::h, "section.h_mm", PRUMO_TEXT("core", "The side along y, of rectangles only")));
            fields.push_back(sizeOfShape(&Circle::diameter, "section.d_mm", PRUMO_TEXT("core", "Of circles only")));
            fields.push_back(sizeOfBars());
        } else if (field.key == "section.ties.spiral") {
            field.appliesTo = [](const Column& column) {
                return column.section.ties && (column.section.ties->spiral || isRound(column.section));
            };
        }
        if (field.shown.inBulkEdit &&
            std::ranges::any_of(codes, [&](const Code* code) { return isReadBy(field, code->info()); })) {
            fields.push_back(std::move(field));
        }
    }
    return fields;
}

QString BulkSkips::reasonFor(const FieldSpec& field, const Column& column) {
    const std::string_view key = field.key;
    if (key.starts_with("options.")) {
        return tr("Their code has no such option.");
    }
    if (key.starts_with("member.")) {
        return column.member
                   ? tr("Only for columns whose support about that axis is “Sway frame”. Choose that support too.")
                   : tr("Only for columns that have a length.");
    }
    if (key.starts_with("fire.")) {
        return column.fire ? tr("Only for the other method in fire.")
                           : tr("Only for columns that have a required time in fire.");
    }
    if (key.starts_with("section.ties.") && !column.section.ties) {
        return tr("Only for columns that have ties.");
    }
    if (key.starts_with("section.laps.") && !column.section.laps) {
        return tr("Only for columns that state their share of lapped bars.");
    }
    if (key == "section.b_mm" || key == "section.h_mm") {
        return tr("Only for rectangles.");
    }
    if (key == "section.d_mm" || key == "section.ties.spiral") {
        return tr("Only for round sections.");
    }
    return tr("Their seismic frame and loads make no use of it.");
}

std::vector<const Code*> codesInUse(const Document& document) {
    std::vector<const Code*> codes;
    const auto add = [&codes](const Column& column) {
        if (const Code* code = findCode(column.code); code != nullptr && std::ranges::count(codes, code) == 0) {
            codes.push_back(code);
        }
    };
    if (document.current() != nullptr) {
        add(*document.current());
    }
    std::ranges::for_each(document.project().columns, add);
    return codes;
}

} // namespace prumo::ui
