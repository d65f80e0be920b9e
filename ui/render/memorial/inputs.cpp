#include "core/codes/code_info.h"
#include "core/codes/registry/code_fields.h"
#include "core/model/provenance.h"
#include "ui/render/memorial/chapters.h"
#include "ui/render/memorial/figures.h"
#include "ui/render/text/qt_wording.h"

#include <algorithm>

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

RichText barsText(const Writer& out, const Section& section) {
    std::map<double, int, std::greater<>> counts;
    for (const Bar& bar : section.bars) {
        ++counts[bar.diameter];
    }
    RichText text;
    for (const auto& [diameter, count] : counts) {
        text = text + Writer::literal((text.isEmpty() ? "" : " + ") + std::to_string(count) + " Ø ") +
               out.quantity(diameter, Dimension::Diameter);
    }
    return text.isEmpty() ? out.text(PRUMO_TEXT("core", "none")) : text;
}

RichText tiesText(const Writer& out, const std::optional<Ties>& ties) {
    if (!ties) {
        return out.text(PRUMO_TEXT("core", "not given"));
    }
    return out.text(ties->spiral ? PRUMO_TEXT("core", "Spiral, Ø {diameter} at {spacing}")
                                 : PRUMO_TEXT("core", "Ø {diameter} at {spacing}"),
                    {{"diameter", Quantity{ties->diameter, Dimension::Diameter}},
                     {"spacing", Quantity{ties->spacing, Dimension::Length}}});
}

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

Facts::value_type factOf(const Writer& out, const Field<Column>& field, const Column& column) {
    return {RichText::withSymbols(toQt(field.worded(field.title, out.wording()))),
            inputText(out, field, field.valueIn(column))};
}

void addSupportFacts(const Writer& out, const Member& member, Facts& facts) {
    for (const Axis axis : bothAxes) {
        RichText support = out.text(namesOf(member.support[axis]).label) + Writer::literal(", ") +
                           Writer::symbol("l_e = ") +
                           out.quantity(member.effectiveLength(axis), Dimension::MemberLength);
        if (!member.typedEffectiveLength[axis]) {
            support = support + Writer::literal(" ") + out.text(PRUMO_TEXT("core", "(default)"));
        }
        facts.emplace_back(out.text(PRUMO_TEXT("core", "About {axis}"), {{"axis", std::string(nameOf(axis))}}),
                           std::move(support));
    }
}

void writeParameters(Writer& out, const Column& column, const CodeInfo& code) {
    const auto list = [&](Origin origin, Text title) {
        Facts facts;
        for (const Fields<Column>& fields : {columnFields(), optionFields(code)}) {
            for (const Field<Column>& field : fields) {
                if (field.shown.inMemorial && isRelevant(field, column) && field.originIn(column) == origin) {
                    facts.push_back(factOf(out, field, column));
                }
            }
        }
        if (!facts.empty()) {
            out.heading(3, out.text(title));
            out.add(Writer::facts(facts));
        }
    };
    list(Origin::Stated, PRUMO_TEXT("core", "Parameters that were stated"));
    list(Origin::Default, PRUMO_TEXT("core", "Parameters left at their defaults"));
}

void writeVertices(Writer& out, const Polygon& polygon) {
    out.heading(3, out.text(PRUMO_TEXT("core", "Vertices (x; y), in {unit}"),
                            {{"unit", std::string(out.wording().unit(Dimension::Length).symbol)}}));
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

/// Empty where the load does not state it.
RichText loadNote(const Writer& out, const FieldSpec& field, const InputValue& value) {
    if (const auto* flag = std::get_if<bool>(&value)) {
        const Text note = *flag ? field.title : field.titleIfNot;
        return note == Text{} ? RichText() : out.text(note);
    }
    if (!isGiven(value) || value == InputValue(std::string_view())) {
        return {};
    }
    if (field.type == FieldSpec::Type::Words) {
        return out.text(field.title, {{"name", std::string(std::get<std::string_view>(value))}});
    }
    if (field.type == FieldSpec::Type::Choice) {
        return inputText(out, field, value);
    }
    const RichText lead = field.symbol.empty() ? Writer::literal(field.worded(field.title, out.wording()) + " = ")
                                               : Writer::symbol(std::string(field.symbol) + " = ");
    return lead + inputText(out, field, value);
}

RichText loadNotes(const Writer& out, const Load& load) {
    static const Fields<Load> shearsLast =
        reorderedFields<Load>({{"category", "kind"}, {"vx_kn", "strength_level"}, {"vy_kn", "vx_kn"}});
    RichText notes;
    for (const Field<Load>& field : shearsLast) {
        if (!field.shown.inMemorial) {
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

void writeLoads(Writer& out, const std::vector<Load>& loads) {
    const bool withMiddle = std::ranges::any_of(
        loads, [](const Load& load) { return load.totalMoments(Axis::X).mid || load.totalMoments(Axis::Y).mid; });
    std::vector<TableColumn> columns = actionColumns(out, withMiddle);
    columns.insert(columns.begin(), {{out.text(PRUMO_TEXT("core", "Load"))}, {out.text(PRUMO_TEXT("core", "Kind"))}});
    TableBlock table = out.table(columns);
    for (const Load& load : loads) {
        std::vector<RichText> cells = actionCells(out, load.n, load.moments, withMiddle);
        cells.insert(cells.begin(), {Writer::literal(load.name), loadNotes(out, load)});
        table.rows.push_back({std::move(cells)});
        if (isEditedSinceImport(load)) {
            table.rows.back().tone = Tone::Caution;
            RichText& name = table.rows.back().cells.front();
            name = name + Writer::literal(" ") + out.text(PRUMO_TEXT("core", "(edited)"));
        }
        if (load.lateral.x.acts() || load.lateral.y.acts()) {
            cells = actionCells(out, 0.0, {load.lateral.x.moments, load.lateral.y.moments}, withMiddle);
            cells.front() = {};
            cells.insert(cells.begin(), {RichText(), out.text(PRUMO_TEXT("core", "added by its lateral forces"))});
            table.rows.push_back({std::move(cells)});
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
            table.rows.push_back({std::move(cells)});
        }
    }
    out.heading(3, out.text(PRUMO_TEXT("core", "Loads")));
    out.add(std::move(table));
}

} // namespace

void writeInputFacts(Writer& out, const Column& column, const ColumnResult& result) {
    const Section& section = column.section;
    const SectionProperties properties = propertiesOf(section);
    const auto fact = [&](std::string_view key) { return factOf(out, *findField(columnFields(), key), column); };
    Facts facts{
        {out.text(PRUMO_TEXT("core", "Section")), shapeText(out, section.shape, properties)},
        {out.text(PRUMO_TEXT("core", "Concrete area")),
         Writer::symbol("A_c = ") + out.quantity(properties.area, Dimension::Area)},
        {out.text(PRUMO_TEXT("core", "Bars")), barsText(out, section)},
        {out.text(PRUMO_TEXT("core", "Steel area")),
         Writer::symbol("A_s = ") + out.quantity(properties.steelArea, Dimension::Area) + Writer::symbol("; ρ = ") +
             out.quantity(properties.steelRatio(), Dimension::Percent)},
        {out.text(PRUMO_TEXT("core", "Ties")), tiesText(out, section.ties)},
        fact("section.cover_mm"),
        fact("concrete.fck_mpa"),
        fact("steel.fyk_mpa"),
        {out.text(PRUMO_TEXT("core", "Code")), Writer::literal(result.code->info().name)},
        {out.text(PRUMO_TEXT("core", "Method")), out.text(namesOf(result.method).label)},
    };
    if (column.member) {
        facts.push_back(fact("member.length_mm"));
        addSupportFacts(out, *column.member, facts);
    }
    if (!column.line.empty()) {
        facts.push_back(fact("line"));
    }
    if (!column.storey.empty()) {
        facts.push_back(fact("storey"));
    }
    out.add(Writer::facts(facts));
}

void writeInputs(Writer& out, const Column& column, const ColumnResult& result) {
    out.heading(2, out.text(PRUMO_TEXT("core", "Inputs")));
    writeInputFacts(out, column, result);
    out.add(sectionAndMember(out, column, result));
    if (const auto* polygon = std::get_if<Polygon>(&column.section.shape)) {
        writeVertices(out, *polygon);
    }
    writeLoads(out, column.loads);
    writeLoadSources(out, column.loads);
    writeParameters(out, column, result.code->info());
    writeWorkings(out, column);
}

} // namespace prumo::ui::report
