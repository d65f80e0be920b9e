#include "core/codes/fire/fire_wording.h"
#include "core/codes/registry/code_fields.h"
#include "core/design/criteria.h"
#include "core/model/storey_levels.h"
#include "ui/render/memorial/building_chapters.h"
#include "ui/render/memorial/fire_chapter.h"
#include "ui/render/memorial/seismic_chapter.h"

#include <algorithm>

namespace prumo::ui::report {
namespace {

void writeStoreyLevels(Writer& out, const Building& building) {
    const Project& project = building.project();
    const std::vector<Storey> storeys = storeyTable(project, building.index());
    if (storeys.empty()) {
        return;
    }
    const std::vector<StoreySpan> spans = storeySpans(project, building.index());
    DataTable table{.columns = {{.heading = PRUMO_TEXT("core", "Storey")},
                                DataColumn::numbers(PRUMO_TEXT("core", "From level"), Dimension::MemberLength),
                                DataColumn::numbers(PRUMO_TEXT("core", "To level"), Dimension::MemberLength),
                                DataColumn::numbers(PRUMO_TEXT("core", "Height"), Dimension::MemberLength),
                                DataColumn::numbers(PRUMO_TEXT("core", "Beam depth"), Dimension::Length)}};
    StoreySpan span{.top = project.baseLevel};
    for (const Storey& storey : storeys) {
        const int level = building.index().levelOf(storey.name);
        span =
            level >= 0 ? spans[static_cast<std::size_t>(level)] : StoreySpan{span.top, storey.level.value_or(span.top)};
        table.rows.push_back(
            {{storey.name + (storey.level ? "" : " *"), span.foot, span.top, span.height(), storey.beamDepth}});
    }
    std::ranges::reverse(table.rows);
    out.heading(2, out.text(PRUMO_TEXT("core", "Storeys")));
    out.add(out.print(table));
    if (std::ranges::any_of(storeys, [](const Storey& storey) { return !storey.level; })) {
        out.remark(
            out.text(PRUMO_TEXT("core", "* No level is given, so the storey is taken as high as its longest column.")));
    }
}

void writeOfficeCriteria(Writer& out, const Building& building, const DesignCriteria& criteria) {
    std::vector<std::pair<RichText, RichText>> facts;
    const auto addStock = [&](Text label, const std::vector<double>& diameters) {
        if (!diameters.empty()) {
            facts.emplace_back(out.text(label), Writer::literal(describeSizes(diameters, out.wording())));
        }
    };
    addStock(PRUMO_TEXT("core", "Bars in stock"), criteria.barDiameters);
    addStock(PRUMO_TEXT("core", "Ties in stock"), criteria.tieDiameters);
    for (const Field<DesignCriteria>& field : fieldsOf<DesignCriteria>()) {
        if (field.shown.inMemorial) {
            facts.emplace_back(fieldTitle(out, field), inputText(out, field, field.valueIn(criteria)));
        }
    }
    out.heading(2, out.text(PRUMO_TEXT("core", "The office's design criteria")));
    out.introduce(
        out.text(PRUMO_TEXT("core", "They guide the choice of bars and ties. The verdicts rest on the code alone.")));
    out.add(Writer::facts(facts));

    Places above = building.all();
    std::erase_if(above, [&](std::size_t place) {
        const CheckedColumn& each = building.at(place);
        return !each.passes() || each.result->utilisation <= criteria.largestUtilisation.value_or(1.0);
    });
    if (!above.empty()) {
        out.add(
            Paragraph{out.text(PRUMO_TEXT("core", "These pass, but above the office's largest utilisation: {columns}."),
                               {{"columns", building.namesOf(above, out.wording())}}),
                      Tone::Caution});
    }
}

RichText originOfParameter(const Writer& out, const Field<Column>& field, const Column& column, const CodeInfo& code) {
    switch (field.originIn(column)) {
    case Origin::Stated:
        return out.text(PRUMO_TEXT("core", "stated"));
    case Origin::WorkedOut:
        return out.text(PRUMO_TEXT("core", "worked out"));
    case Origin::Default:
        break;
    }
    return out.text(isOfAnnex(field, column, code) ? PRUMO_TEXT("core", "national annex, for the engineer to confirm")
                                                   : PRUMO_TEXT("core", "by default"));
}

/// Beside the parameters, those that a column's own pages give among its inputs or steps, and its line's table does
/// not.
bool isCommonParameter(const Field<Column>& field, const Column& column) {
    const bool isElsewhere = field.key == "section.cover_mm" || field.key.starts_with("member.second_order_about_");
    return (field.shown.inMemorial || isElsewhere) && isRelevant(field, column);
}

void writeParameterRows(Writer& out, const Column& column, const CodeInfo& code, const Fields<Column>& options) {
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "Parameter"))},
                                  {out.text(PRUMO_TEXT("core", "Value"))},
                                  {out.text(PRUMO_TEXT("core", "Origin"))}});
    table.rows = {
        {{out.text(PRUMO_TEXT("core", "Concrete")),
          materialText(out, code.concreteClasses, "f_{ck}", column.concrete.fck),
          {}}},
        {{out.text(PRUMO_TEXT("core", "Steel")), materialText(out, code.steelGrades, "f_{yk}", column.steel.fyk), {}}}};
    for (const Fields<Column>* fields : {&columnFields(), &options}) {
        for (const Field<Column>& field : *fields) {
            if (isCommonParameter(field, column)) {
                table.rows.push_back({{fieldTitle(out, field), inputText(out, field, field.valueIn(column)),
                                       originOfParameter(out, field, column, code)}});
            }
        }
    }
    out.add(std::move(table));
}

/// The first set of materials has every step; a further one, those that differ from the first's.
void writeMaterialSets(Writer& out, const Building& building, const Building::UnderCode& group) {
    struct MaterialSet {
        std::vector<TraceLine> steps;
        Places places;
    };
    std::vector<MaterialSet> sets;
    for (const std::size_t place : group.places) {
        const CheckedColumn& each = building.at(place);
        std::vector<TraceLine> steps = materialSteps(each.column, *each.result->code);
        const auto known = std::ranges::find_if(
            sets, [&](const MaterialSet& set) { return std::ranges::equal(set.steps, steps, isSameStep); });
        (known != sets.end() ? *known : sets.emplace_back(MaterialSet{std::move(steps)})).places.push_back(place);
    }
    std::ranges::stable_sort(sets, std::greater{}, [](const MaterialSet& set) { return set.places.size(); });
    out.heading(2, out.text(PRUMO_TEXT("core", "Design values of the materials")));
    for (const TraceLine& line : sets.front().steps) {
        out.step(line);
    }
    for (MaterialSet& set : std::span(sets).subspan(1)) {
        std::erase_if(set.steps, [&](const TraceLine& line) {
            return std::ranges::any_of(sets.front().steps,
                                       [&](const TraceLine& said) { return isSameStep(said, line); });
        });
        if (!set.steps.empty()) {
            out.introduce(out.text(PRUMO_TEXT("core", "These differ for {columns}:"),
                                   {{"columns", building.namesOf(set.places, out.wording())}})
                              .emboldened());
        }
        for (const TraceLine& line : set.steps) {
            out.step(line);
        }
    }
}

void writeBasisInFire(Writer& out, const Building& building, const Places& ofCode, FireMethod method) {
    Places places = ofCode;
    std::erase_if(places, [&](std::size_t place) {
        const std::optional<FireResult>& fire = building.at(place).result->fire;
        return !fire || fire->method != method;
    });
    if (places.empty()) {
        return;
    }
    out.heading(2, out.text(PRUMO_TEXT("core", "Fire resistance")) + Writer::literal(", ") +
                       out.text(describeFireMethod({.method = method})));
    if (places.size() < ofCode.size()) {
        out.introduce(out.text(PRUMO_TEXT("core", "For: {columns}."),
                               {{"columns", building.namesAmong(places, ofCode, out.wording())}}));
    }
    writeOnce(out, building, places, [](Writer& own, const Column& column, const ColumnResult& result) {
        writeFireParameters(own, column, *result.code);
        writeFireAssumptions(own, column, *result.code);
    });
}

/// Each set of materials once.
void writeSeismicMaterialSets(Writer& out, const Building& building, const Places& places) {
    std::vector<TraceLine> said;
    for (const std::size_t place : places) {
        const CheckedColumn& each = building.at(place);
        for (TraceLine& line : seismicMaterialSteps(each.column, *each.result->code)) {
            if (std::ranges::none_of(said, [&](const TraceLine& other) { return isSameStep(other, line); })) {
                said.push_back(std::move(line));
            }
        }
    }
    writeSeismicMaterials(out, said);
}

void writeBasisInEarthquake(Writer& out, const Building& building, const Places& ofCode) {
    Places places = ofCode;
    std::erase_if(places, [&](std::size_t place) { return !building.at(place).column.concernsEarthquakes(); });
    if (places.empty()) {
        return;
    }
    out.heading(2, out.text(PRUMO_TEXT("core", "Earthquake")));
    if (places.size() < ofCode.size()) {
        out.introduce(out.text(PRUMO_TEXT("core", "For: {columns}."),
                               {{"columns", building.namesAmong(places, ofCode, out.wording())}}));
    }
    writeOnce(out, building, places, [](Writer& own, const Column& column, const ColumnResult& result) {
        writeSeismicParameters(own, column, result.code->info());
        writeSeismicCombinations(own, column, *result.code);
    });
}

void writeMatterOfCode(Writer& out, const Building& building, const Building::UnderCode& group) {
    const CodeInfo& code = *group.code;
    const Argument name{"code", std::string(code.name)};
    out.useTermsOf(&code);
    if (building.codes().size() > 1) {
        out.heading(1, out.text(PRUMO_TEXT("core", "Basis of design under {code}"), {name}));
        out.introduce(out.text(PRUMO_TEXT("core", "For: {columns}."),
                               {{"columns", building.namesOf(group.places, out.wording())}}));
    }
    out.heading(2, out.text(PRUMO_TEXT("core", "Materials, cover and parameters of {code}"), {name}));
    const Fields<Column> options = optionFields(code);
    writeOnce(out, building, group.places, [&](Writer& own, const Column& column, const ColumnResult&) {
        writeParameterRows(own, column, code, options);
    });
    writeMaterialSets(out, building, group);
    writeSeismicMaterialSets(out, building, group.places);
    writeOnce(out, building, group.places, [](Writer& own, const Column& column, const ColumnResult& result) {
        own.heading(2, own.text(PRUMO_TEXT("core", "Load factors")));
        writeLoadFactors(own, column, *result.code);
        if (own.blocks().size() == 1) {
            own.blocks().clear();
        }
    });
    writeOnce(out, building, group.places, writeAssumptions);
    writeBasisInEarthquake(out, building, group.places);
    writeBasisInFire(out, building, group.places, FireMethod::Tabulated);
    writeBasisInFire(out, building, group.places, FireMethod::Advanced);
}

} // namespace

void writeCommonMatter(Writer& out, const Building& building) {
    out.add(PageBreak{});
    out.heading(1, out.text(PRUMO_TEXT("core", "Basis of design")));
    writeStoreyLevels(out, building);
    if (const std::optional<DesignCriteria>& criteria = building.project().designCriteria) {
        writeOfficeCriteria(out, building, *criteria);
    }
    for (const Building::UnderCode& group : building.codes()) {
        writeMatterOfCode(out, building, group);
    }
    out.useTermsOf(building.commonTerms());
}

} // namespace prumo::ui::report
