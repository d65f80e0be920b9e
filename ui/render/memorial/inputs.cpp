#include "core/codes/code_info.h"
#include "core/codes/registry/code_fields.h"
#include "core/codes/seismic/seismic_result.h"
#include "core/design/layouts.h"
#include "core/model/provenance.h"
#include "ui/render/memorial/chapters.h"
#include "ui/render/memorial/figures.h"
#include "ui/render/memorial/seismic_chapter.h"
#include "ui/render/text/qt_wording.h"

#include <algorithm>
#include <cctype>

namespace prumo::ui::report {
namespace {

using Facts = std::vector<std::pair<RichText, RichText>>;

RichText shapeText(const Writer& out, const Shape& shape, const SectionProperties& properties) {
    const Argument b{"b", Quantity{properties.depth.y, Dimension::Length}};
    const Argument h{"h", Quantity{properties.depth.x, Dimension::Length}};
    if (const auto* circle = std::get_if<Circle>(&shape)) {
        return out.text(PRUMO_TEXT("core", "Circle, {d} across"),
                        {{"d", Quantity{circle->diameter, Dimension::Length}}});
    }
    return out.text(std::holds_alternative<Rectangle>(shape) ? PRUMO_TEXT("core", "Rectangle, {b} × {h}")
                                                             : PRUMO_TEXT("core", "Polygon, {b} × {h} overall"),
                    {b, h});
}

/// An inch bar of the code's catalogue keeps its number in any units.
std::string sizeText(const Writer& out, const Column& column, double diameter) {
    const std::string listed = describeBarSize(column, diameter);
    return listed.starts_with('#') ? listed : out.wording().bar(diameter);
}

RichText barsText(const Writer& out, const Column& column) {
    std::map<double, int, std::greater<>> counts;
    for (const Bar& bar : column.section.bars) {
        ++counts[bar.diameter];
    }
    RichText text;
    for (const auto& [diameter, count] : counts) {
        text = text + Writer::literal((text.isEmpty() ? "" : " + ") + std::to_string(count) + ' ' +
                                      sizeText(out, column, diameter));
    }
    return text.isEmpty() ? out.text(PRUMO_TEXT("core", "none")) : text;
}

RichText tiesText(const Writer& out, const Column& column) {
    const std::optional<Ties>& ties = column.section.ties;
    if (!ties) {
        return out.text(PRUMO_TEXT("core", "not given"));
    }
    return out.text(
        ties->spiral ? PRUMO_TEXT("core", "Spiral, {size} at {spacing}") : PRUMO_TEXT("core", "{size} at {spacing}"),
        {{"size", sizeText(out, column, ties->diameter)}, {"spacing", Quantity{ties->spacing, Dimension::Length}}});
}

Facts::value_type factOf(const Writer& out, const Field<Column>& field, const Column& column) {
    return {fieldTitle(out, field), inputText(out, field, field.valueIn(column))};
}

void addSupportFacts(const Writer& out, const Member& member, const CodeInfo& code, Facts& facts) {
    for (const Axis axis : bothAxes) {
        RichText support = out.text(namesOf(member.support[axis]).label) + Writer::literal(", ") +
                           out.equality("l_e", member.effectiveLength(axis), Dimension::MemberLength);
        if (!member.typedEffectiveLength[axis]) {
            support = support + Writer::literal(" ") + out.text(PRUMO_TEXT("core", "(default)"));
        }
        if (hasTwoLengths(member, axis, code)) {
            support = support + Writer::literal("; ") +
                      out.text(PRUMO_TEXT("core", "{length} with the drift prevented"),
                               {{"length", Quantity{member.bracedLength(axis), Dimension::MemberLength}}});
        }
        facts.emplace_back(out.text(PRUMO_TEXT("core", "About {axis}"), {{"axis", std::string(nameOf(axis))}}),
                           std::move(support));
    }
}

void writeParameters(Writer& out, const Column& column, const CodeInfo& code) {
    Facts stated;
    Facts ofAnnex;
    Facts usual;
    for (const Fields<Column>& fields : {columnFields(), optionFields(code)}) {
        for (const Field<Column>& field : fields) {
            if (!field.shown.inMemorial || !isRelevant(field, column) || field.originIn(column) == Origin::WorkedOut) {
                continue;
            }

            const bool isLeftOff = field.presence == Presence::Optional && field.get(column) == InputValue(false);
            (field.originIn(column) == Origin::Stated && !isLeftOff ? stated
             : isOfAnnex(field, column, code)                       ? ofAnnex
                                                                    : usual)
                .push_back(factOf(out, field, column));
        }
    }
    const auto list = [&](const Facts& facts, Text title) {
        if (!facts.empty()) {
            out.heading(3, out.text(title));
            out.add(Writer::facts(facts));
        }
    };
    list(stated, PRUMO_TEXT("core", "Parameters that were stated"));
    list(ofAnnex, PRUMO_TEXT("core", "Parameters from the national annex, for the engineer to confirm"));
    list(usual, PRUMO_TEXT("core", "Parameters left at their defaults"));
}

/// Empty where the load does not state it.
RichText loadNote(const Writer& out, const FieldSpec& field, const InputValue& value) {
    if (const auto* flag = std::get_if<bool>(&value)) {
        const Text note = *flag ? field.title : field.titleIfNot;
        return note == Text{} ? RichText() : out.text(note);
    }
    if (!isGiven(value) || value == InputValue(std::string_view()) ||
        (field.key == "t_knm" && value == InputValue(0.0))) {
        return {};
    }
    if (field.type == FieldSpec::Type::Words || field.key == "direction") {
        return out.text(field.title, {{"name", std::string(std::get<std::string_view>(value))}});
    }
    if (field.type == FieldSpec::Type::Choice) {
        return inputText(out, field, value);
    }
    const RichText lead = field.symbol.empty() ? Writer::literal(field.worded(field.title, out.wording()) + " = ")
                                               : Writer::symbol(std::string(field.symbol) + " = ");
    return lead + inputText(out, field, value);
}

void writeLoads(Writer& out, const std::vector<Load>& loads, const CodeInfo& code) {
    const bool withMiddle = std::ranges::any_of(loads, hasMiddleMoment);
    std::vector<TableColumn> columns = actionColumns(out, withMiddle);
    columns.insert(columns.begin(), {{out.text(PRUMO_TEXT("core", "Load"))}, {out.text(PRUMO_TEXT("core", "Kind"))}});
    TableBlock table = out.table(columns);
    for (const Load& load : loads) {
        std::ranges::move(loadRows(out, load, loadNotes(out, load, code, true), withMiddle),
                          std::back_inserter(table.rows));
    }
    out.heading(3, out.text(PRUMO_TEXT("core", "Loads")));
    out.add(std::move(table));
}

} // namespace

RichText inputText(const Writer& out, const FieldSpec& field, const InputValue& value) {
    if (const std::optional<double> number = numberIn(value)) {
        return field.isExact ? Writer::literal(out.wording().trimmed(*number, 6))
                             : out.quantity(*number, field.measure.dimension);
    }
    if (const auto* flag = std::get_if<bool>(&value)) {
        return out.text(*flag ? PRUMO_TEXT("core", "yes") : PRUMO_TEXT("core", "no"));
    }
    if (const int choice = field.choiceOf(value); choice >= 0) {
        return out.text(field.choices[choice]);
    }
    return isGiven(value) ? Writer::literal(std::get<std::string_view>(value))
                          : out.text(field.ifEmpty == Text{} ? PRUMO_TEXT("core", "not given") : field.ifEmpty);
}

RichText fieldTitle(const Writer& out, const FieldSpec& field) {
    return RichText::withSymbols(toQt(field.worded(field.title, out.wording())));
}

RichText materialText(const Writer& out, std::span<const MaterialClass> classes, std::string_view symbol,
                      double strength) {
    const std::string name(classOf(classes, strength));
    return Writer::literal(name.empty() || std::isdigit(name.front()) != 0 ? "" : name + ", ") +
           out.equality(symbol, strength, Dimension::Stress);
}

bool isOfAnnex(const FieldSpec& field, const Column& column, const CodeInfo& code) {
    return code.chosenDefault(column, std::string_view(field.key).substr(field.key.find('.') + 1)) != nullptr;
}

bool tiesEveryBar(const Column& column, const ColumnResult& result) {
    return column.section.ties && (column.section.ties->everyBar || result.cage.holdsEveryBar);
}

RichText endZoneText(const Writer& out, const Column& column, const ColumnResult& result) {
    const std::optional<Ties>& ties = column.section.ties;
    const double required = result.cage.endZoneLength;
    if (!ties || (ties->spacingAtEnds() == ties->spacing && !ties->endLength && required == 0.0)) {
        return {};
    }
    const double length = ties->endLength.value_or(required);
    const Text words = length == 0.0     ? PRUMO_TEXT("core", "{size} at {spacing}")
                       : ties->endLength ? PRUMO_TEXT("core", "{size} at {spacing} over {length}")
                                         : PRUMO_TEXT("core", "{size} at {spacing} over {length} (by code)");
    return out.text(words, {{"size", sizeText(out, column, ties->diameter)},
                            {"spacing", Quantity{ties->spacingAtEnds(), Dimension::Length}},
                            {"length", Quantity{length, Dimension::Length}}});
}

void writeVertices(Writer& out, const Polygon& polygon) {
    const auto list = [&](Text label, const Ring& ring) {
        RichText text = out.text(label).emboldened();
        for (const Point& vertex : ring) {
            text.spans.push_back({QStringLiteral(" (%1;\u00a0%2)")
                                      .arg(out.number(vertex.x, Dimension::Length).plain(),
                                           out.number(vertex.y, Dimension::Length).plain())});
        }
        out.remark(std::move(text));
    };
    list(PRUMO_TEXT("core", "Outline"), polygon.outline);
    for (const Ring& hole : polygon.holes) {
        list(PRUMO_TEXT("core", "Hole"), hole);
    }
}

RichText loadNotes(const Writer& out, const Load& load, const CodeInfo& code, bool withShears) {
    static const Fields<Load> shearsLast = reorderedFields<Load>({{"category", "kind"},
                                                                  {"direction", "category"},
                                                                  {"unsigned", "direction"},
                                                                  {"earthquake", "unsigned"},
                                                                  {"vx_kn", "strength_level"},
                                                                  {"vy_kn", "vx_kn"},
                                                                  {"t_knm", "vy_kn"}});
    RichText notes;
    for (const Field<Load>& field : shearsLast) {
        const bool isShear = field.measure.dimension == Dimension::Force || field.key == "t_knm";
        if (!field.shown.inMemorial || (isShear && !withShears) || !code.reads(field.key, load.kind)) {
            continue;
        }
        RichText note = loadNote(out, field, field.get(load));
        if (note.isEmpty() && field.type != FieldSpec::Type::Flag && field.fallback && field.applies(load)) {
            note = loadNote(out, field, field.fallback(load)) + Writer::literal(" ") +
                   out.text(PRUMO_TEXT("core", "(default)"));
        }
        if (!note.isEmpty()) {
            notes = notes.isEmpty() ? note : notes + Writer::literal(", ") + note;
        }
    }
    return notes;
}

bool hasMiddleMoment(const Load& load) {
    return load.totalMoments(Axis::X).mid || load.totalMoments(Axis::Y).mid;
}

std::vector<TableBlock::Row> loadRows(const Writer& out, const Load& load, RichText notes, bool withMiddle) {
    std::vector<TableBlock::Row> rows;
    std::vector<RichText> cells = actionCells(out, load.n, load.moments, withMiddle);
    cells.insert(cells.begin(), {Writer::literal(load.name), std::move(notes)});
    rows.push_back({std::move(cells)});
    if (isEditedSinceImport(load)) {
        rows.back().tone = Tone::Caution;
        RichText& name = rows.back().cells.front();
        name = name + Writer::literal(" ") + out.text(PRUMO_TEXT("core", "(edited)"));
    }
    if (load.lateral.x.acts() || load.lateral.y.acts()) {
        cells = actionCells(out, 0.0, {load.lateral.x.moments, load.lateral.y.moments}, withMiddle);
        cells.front() = {};
        cells.insert(cells.begin(), {RichText(), out.text(PRUMO_TEXT("core", "added by its lateral forces"))});
        rows.push_back({std::move(cells)});
    }
    if (load.givesSway(Axis::X) || load.givesSway(Axis::Y)) {
        cells = actionCells(out, 0.0, load.swayMoments, withMiddle);
        cells.front() = {};
        const std::ptrdiff_t perAxis = std::ssize(cells) / 2;
        for (const Axis axis : bothAxes) {
            if (!load.givesSway(axis)) { // a 0 would say that none of the load's moments sways
                std::fill_n(cells.begin() + 1 + (axis == Axis::X ? 0 : perAxis), perAxis, RichText());
            }
        }
        cells.insert(cells.begin(), {RichText(), out.text(PRUMO_TEXT("core", "added by sway"))});
        rows.push_back({std::move(cells)});
    }
    return rows;
}

bool hasTwoLengths(const Member& member, Axis axis, const CodeInfo& code) {
    return member.support[axis] == Support::Sway && member.bracedLength(axis) != member.effectiveLength(axis) &&
           std::ranges::count(code.swayValues, &SwayStorey::bracedEffectiveLength) > 0;
}

void writeInputFacts(Writer& out, const Column& column, const ColumnResult& result) {
    const Section& section = column.section;
    const SectionProperties properties = propertiesOf(section);
    const auto fact = [&](std::string_view key) { return factOf(out, *findField(columnFields(), key), column); };
    const CodeInfo& code = result.code->info();
    RichText codeName = Writer::literal(code.name);
    if (const OptionSpec::Choice* annex = code.annexOf(column)) {
        codeName = codeName + Writer::literal(", ") + out.text(annex->label);
    }
    Facts facts{
        {out.text(PRUMO_TEXT("core", "Section")), shapeText(out, section.shape, properties)},
        {out.text(PRUMO_TEXT("core", "Concrete area")), out.equality("A_c", properties.area, Dimension::Area)},
        {out.text(PRUMO_TEXT("core", "Bars")), barsText(out, column)},
        {out.text(PRUMO_TEXT("core", "Steel area")),
         out.equality("A_s", properties.steelArea, Dimension::Area) + Writer::literal("; ") +
             out.equality("ρ", properties.steelRatio(), Dimension::Percent)},
        {out.text(PRUMO_TEXT("core", "Ties")), tiesText(out, column)},
        fact("section.cover_mm"),
        {out.text(PRUMO_TEXT("core", "Concrete")),
         materialText(out, code.concreteClasses, "f_{ck}", column.concrete.fck)},
        {out.text(PRUMO_TEXT("core", "Steel")), materialText(out, code.steelGrades, "f_{yk}", column.steel.fyk)},
        {out.text(PRUMO_TEXT("core", "Code")), std::move(codeName)},
        {out.text(PRUMO_TEXT("core", "Method")), out.text(namesOf(result.method).label)},
    };
    Facts ofCage;
    if (RichText ends = endZoneText(out, column, result); !ends.isEmpty()) {
        ofCage.emplace_back(out.text(PRUMO_TEXT("core", "End zones")), std::move(ends));
    }
    if (tiesEveryBar(column, result)) {
        ofCage.emplace_back(out.text(PRUMO_TEXT("core", "Cross-ties")), out.text(PRUMO_TEXT("core", "at every bar")));
    }
    constexpr std::ptrdiff_t afterTies = 5;
    facts.insert(facts.begin() + afterTies, ofCage.begin(), ofCage.end());
    if (column.member) {
        facts.push_back(fact("member.length_mm"));
        addSupportFacts(out, *column.member, code, facts);
    }
    if (!column.line.empty()) {
        facts.push_back(fact("line"));
    }
    if (!column.storey.empty()) {
        facts.push_back(fact("storey"));
    }
    out.add(Writer::facts(facts));
}

void writeInputs(Writer& out, const Column& column, const ColumnResult& result, CommonMatter common) {
    out.heading(2, out.text(PRUMO_TEXT("core", "Inputs")));
    writeInputFacts(out, column, result);
    out.add(sectionAndMember(out, column, result));
    if (const auto* polygon = std::get_if<Polygon>(&column.section.shape)) {
        out.heading(3, out.text(PRUMO_TEXT("core", "Vertices (x; y) [{unit}]"),
                                {{"unit", std::string(out.wording().unit(Dimension::Length).symbol)}}));
        writeVertices(out, *polygon);
    }
    writeLoads(out, column.loads, result.code->info());
    if (common == CommonMatter::Given) {
        writeLoadSources(out, column.loads);
        writeParameters(out, column, result.code->info());
    }
    if (const CheckResult* seismic = result.findCheck(seismicCheckId)) {
        QStringList anchors; // of what it asks for, which has no line of its own
        for (const Finding& finding : seismic->remarks.findings) {
            if (finding.cure == Cure::MissingInput) {
                anchors << anchor::step(column.id, finding.message.id);
            }
        }
        out.heading(3, out.text(PRUMO_TEXT("core", "Earthquake")), std::move(anchors));
        writeSeismicInputs(out, column, result.code->info(), true);
    }
    writeWorkings(out, column);
}

} // namespace prumo::ui::report
