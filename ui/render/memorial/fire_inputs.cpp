#include "core/codes/fire/fire_wording.h"
#include "core/codes/fire/hot_analysis.h"
#include "core/codes/fire/tabulated.h"
#include "ui/render/memorial/fire_chapter.h"

#include <algorithm>

namespace prumo::ui::report {
namespace {

struct FireInput {
    RichText title;
    RichText value;
    bool isStated = false;
    bool isCommon = false; ///< a building gives it once for each method
};

/// The fire with the defaults that its code and its member give.
Fire withDefaultsOfCode(const Column& column, const FireRules& rules) {
    Fire fire = *column.fire;
    fire.curve = fire.curve.value_or(rules.curve);
    fire.designLoadFactor = fire.designLoadFactor.value_or(rules.designLoadFactor);
    for (const Axis axis : bothAxes) {
        if (column.member && !fire.effectiveLength[axis]) {
            fire.effectiveLength[axis] = fire.isAdvanced() ? advancedLengthOf(*column.member, axis, rules)
                                                           : column.member->effectiveLength(axis);
        }
    }
    return fire;
}

/// Whether the verdict rests on the field's default.
bool isReadInFire(const Field<Fire>& field, const Column& column, const FireRules& rules) {
    const bool readsLoads = column.fire->isAdvanced() || rules.tablesReadLoads;
    if (field.key == "design_load_factor") {
        return readsLoads && std::ranges::any_of(column.loads, &Load::isFactored);
    }
    return field.applies(*column.fire) && (readsLoads || field.isInherited);
}

std::vector<FireInput> fireInputsOf(const Writer& out, const Column& column, const Code& code) {
    const FireRules rules = code.fireRules(column);
    const Fire filled = withDefaultsOfCode(column, rules);
    std::vector<FireInput> inputs;
    for (const Field<Fire>& field : fieldsOf<Fire>()) {
        const bool isStated = field.originIn(*column.fire) == Origin::Stated;
        if (isStated || isReadInFire(field, column, rules)) {
            inputs.push_back({fieldTitle(out, field), inputText(out, field, field.valueIn(filled)), isStated,
                              field.isInherited && field.key != "method"});
        }
    }
    inputs.insert(inputs.begin() + 2,
                  {out.text(PRUMO_TEXT("core", "Exposed faces")),
                   Writer::literal(exposedFacesText(filled, out.wording())), !filled.exposed.empty()});
    return inputs;
}

} // namespace

std::vector<RichText> fireStandards(const Writer& out, const Column& column, const Code& code) {
    const auto cite = [&](std::string_view standard) {
        return out.text(PRUMO_TEXT("core", "{standard}, concrete structures in fire"),
                        {{"standard", std::string(standard)}});
    };
    std::vector standards{cite(code.fireRules(column).standard)};
    if (column.fire->isAdvanced()) {
        standards.push_back(cite(advancedFireStandard));
    }
    return standards;
}

void writeFireInputs(Writer& out, const Column& column, const Code& code, bool withDefaults) {
    std::vector<std::pair<RichText, RichText>> facts;
    for (const FireInput& input : fireInputsOf(out, column, code)) {
        if (input.isStated) {
            facts.emplace_back(input.title, input.value);
        } else if (withDefaults) {
            facts.emplace_back(input.title,
                               input.value + Writer::literal(" ") + out.text(PRUMO_TEXT("core", "(default)")));
        }
    }
    out.add(Writer::facts(facts));
}

void writeFireParameters(Writer& out, const Column& column, const Code& code) {
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "Parameter"))},
                                  {out.text(PRUMO_TEXT("core", "Value"))},
                                  {out.text(PRUMO_TEXT("core", "Origin"))}});
    for (const FireInput& input : fireInputsOf(out, column, code)) {
        if (input.isCommon) {
            table.rows.push_back(
                {{input.title, input.value,
                  out.text(input.isStated ? PRUMO_TEXT("core", "stated") : PRUMO_TEXT("core", "by default"))}});
        }
    }
    out.add(std::move(table));
}

void writeFireAssumptions(Writer& out, const Column& column, const Code& code) {
    const FireRules rules = code.fireRules(column);
    const auto say = [&](Text item, std::vector<Argument> arguments = {}) {
        out.add(Paragraph{.text = out.text(item, std::move(arguments)), .bullet = true});
    };
    if (column.fire->isAdvanced()) {
        say(PRUMO_TEXT("core", "Heat enters the exposed faces by convection, at 25 W/m²·K, and by radiation, with an "
                               "emissivity of 0.7. It flows through the section by the thermal properties of EN "
                               "1992-1-2 3.3, alike all along the column. Other faces pass no heat, and a bar has the "
                               "temperature of the concrete at its centre."));
        say(PRUMO_TEXT("core", "Concrete and steel follow the laws and the free expansion of EN 1992-1-2 3.2 to 3.4, "
                               "with no factor on their strengths. Concrete carries no tension, and its law already "
                               "holds creep."));
        say(PRUMO_TEXT("core", "Both planes are analysed together, on a member pinned over its length in fire and free "
                               "to lengthen; a cantilever is half of one. It has a half-sine bow, in one plane at a "
                               "time, and no minimum moment. The load is held until no stable equilibrium is left."));
        if (rules.extraFactor != 1.0) {
            say(PRUMO_TEXT("core", "The extra factor of a thin column, {factor}, also multiplies the forces in fire."),
                {{"factor", Quantity{rules.extraFactor}}});
        }
    } else if (rules.tablesReadLoads) {
        say(PRUMO_TEXT("core", "The tabulated resistance is the best that the formula or a table gives within its "
                               "limits, under the combination with the highest load level. Tables are not "
                               "interpolated, and finishes do not count."));
    }
    say(PRUMO_TEXT("core", "Spalling, the forces from restrained expansion and the frame's stability in fire are left "
                           "out. The advanced method has not been validated against furnace tests, nor certified to "
                           "Annex CC of DIN EN 1991-1-2/NA."));
}

} // namespace prumo::ui::report
