#include "core/codes/registry/code_fields.h"
#include "core/codes/seismic/seismic_result.h"
#include "ui/render/memorial/seismic_chapter.h"

namespace prumo::ui::report {
namespace {

struct SeismicInput {
    RichText title;
    RichText value;
    bool isStated = false;
    bool isCommon = false; ///< a building gives it once
};

std::vector<SeismicInput> seismicInputsOf(const Writer& out, const Column& column, const CodeInfo& code) {
    std::vector<SeismicInput> inputs;
    for (const Field<Seismic>& field : fieldsOf<Seismic>()) {
        const std::string key = "seismic." + field.key;
        // The confined section has a part of its own.
        if (field.key != "ductility" && code.reads(key) && isRelevant(*findField(columnFields(), key), column)) {
            inputs.push_back({fieldTitle(out, field), inputText(out, field, field.valueIn(column.seismic)),
                              field.get(column.seismic) != field.get({}), field.isInherited});
        }
    }
    return inputs;
}

} // namespace

RichText seismicStandard(const Writer& out, const ColumnResult& result) {
    return Writer(result.code->info().inOwnTerms(out.wording()))
        .text(PRUMO_TEXT("core", "{standard}, design for earthquakes"),
              {{"standard", result.findCheck(seismicCheckId)->seismic->standard}});
}

void writeSeismicInputs(Writer& out, const Column& column, const CodeInfo& code, bool withDefaults) {
    std::vector<std::pair<RichText, RichText>> facts;
    for (const SeismicInput& input : seismicInputsOf(out, column, code)) {
        if (input.isStated) {
            facts.emplace_back(input.title, input.value);
        } else if (withDefaults) {
            facts.emplace_back(input.title,
                               input.value + Writer::literal(" ") + out.text(PRUMO_TEXT("core", "(default)")));
        }
    }
    if (!facts.empty()) {
        out.add(Writer::facts(facts));
    }
    if (TableBlock joints = jointTable(out, column, code); withDefaults && !joints.rows.empty()) {
        out.introduce(out.text(PRUMO_TEXT("core", "Strengths at the joints, as the engineer states them.")));
        out.add(std::move(joints));
    }
}

void writeSeismicParameters(Writer& out, const Column& column, const CodeInfo& code) {
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "Parameter"))},
                                  {out.text(PRUMO_TEXT("core", "Value"))},
                                  {out.text(PRUMO_TEXT("core", "Origin"))}});
    for (const SeismicInput& input : seismicInputsOf(out, column, code)) {
        if (input.isCommon) {
            table.rows.push_back(
                {{input.title, input.value,
                  out.text(input.isStated ? PRUMO_TEXT("core", "stated") : PRUMO_TEXT("core", "by default"))}});
        }
    }
    out.add(std::move(table));
}

TableBlock jointTable(const Writer& out, const Column& column, const CodeInfo& code) {
    const bool withProbable = code.reads("beams_probable_knm");
    const auto heading = [&](Text what, std::string_view symbol) {
        return out.text(what) + Writer::literal(", ") + out.ownSymbol(symbol);
    };
    std::vector<TableColumn> columns{{out.text(PRUMO_TEXT("core", "End"))},
                                     {out.text(PRUMO_TEXT("core", "About"))},
                                     {heading(PRUMO_TEXT("core", "Beams"), "ΣM_b"), Dimension::Moment},
                                     {heading(PRUMO_TEXT("core", "Other column"), "M_{c,2}"), Dimension::Moment}};
    if (withProbable) {
        columns.push_back({heading(PRUMO_TEXT("core", "Beams, probable"), "ΣM_{pr,b}"), Dimension::Moment});
        columns.push_back({heading(PRUMO_TEXT("core", "Share"), "p_c"), Dimension::None});
    }
    TableBlock table = out.table(columns);
    if (!code.reads("seismic.joints")) {
        return table;
    }
    const auto orDefault = [&](std::optional<double> stated, double usual, Dimension dimension) {
        const RichText number = out.number(stated.value_or(usual), dimension);
        return stated ? number : number + Writer::literal(" ") + out.text(PRUMO_TEXT("core", "(default)"));
    };
    for (const SeismicJoint& joint : column.seismic.joints) {
        std::vector cells{out.text(namesOf(joint.end).label), Writer::literal(nameOf(joint.about)),
                          out.number(joint.beams, Dimension::Moment),
                          orDefault(joint.otherColumn, 0.0, Dimension::Moment)};
        if (withProbable) {
            cells.push_back(out.number(joint.beamsProbable, Dimension::Moment));
            cells.push_back(joint.beamsProbable ? orDefault(joint.share, 1.0, Dimension::None) : Writer::literal("–"));
        }
        table.rows.push_back({std::move(cells)});
    }
    return table;
}

} // namespace prumo::ui::report
