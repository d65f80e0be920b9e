#include "core/codes/code_info.h"
#include "core/codes/registry/code_fields.h"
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
                          : out.text(PRUMO_TEXT("core", "not given"));
}

Facts::value_type factOf(const Writer& out, const Field<Column>& field, const Column& column) {
    return {RichText::withSymbols(toQt(field.worded(field.title, out.wording()))),
            inputText(out, field, field.valueIn(column))};
}

void addSupportFacts(const Writer& out, const Member& member, Facts& facts) {
    for (const Axis axis : bothAxes) {
        facts.emplace_back(out.text(PRUMO_TEXT("core", "About {axis}"), {{"axis", std::string(nameOf(axis))}}),
                           out.text(namesOf(member.support[axis]).label) + Writer::literal(", ") +
                               Writer::symbol("l_e = ") +
                               out.quantity(member.effectiveLength(axis), Dimension::MemberLength));
    }
}

void writeParameters(Writer& out, const Column& column, const CodeInfo& code) {
    Facts facts;
    for (const Fields<Column>& fields : {columnFields(), optionFields(code)}) {
        for (const Field<Column>& field : fields) {
            if (field.shown.inMemorial && isRelevant(field, column)) {
                facts.push_back(factOf(out, field, column));
            }
        }
    }
    out.heading(3, out.text(PRUMO_TEXT("core", "Parameters")));
    out.add(Writer::facts(facts));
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
        const RichText note = field.shown.inMemorial ? loadNote(out, field, field.get(load)) : RichText();
        if (!note.isEmpty()) {
            notes = notes.isEmpty() ? note : notes + Writer::literal(", ") + note;
        }
    }
    return notes;
}

void writeLoads(Writer& out, const std::vector<Load>& loads) {
    const bool withMiddle =
        std::ranges::any_of(loads, [](const Load& load) { return load.moments.x.mid || load.moments.y.mid; });
    std::vector<TableColumn> columns = actionColumns(out, withMiddle);
    columns.insert(columns.begin(), {{out.text(PRUMO_TEXT("core", "Load"))}, {out.text(PRUMO_TEXT("core", "Kind"))}});
    TableBlock table = out.table(columns);
    for (const Load& load : loads) {
        std::vector<RichText> cells = actionCells(out, load.n, load.moments, withMiddle);
        cells.insert(cells.begin(), {Writer::literal(load.name), loadNotes(out, load)});
        table.rows.push_back({std::move(cells)});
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
    writeParameters(out, column, result.code->info());
}

namespace {

void addSectionAssumptions(const Column& column, const ColumnResult& result, std::vector<Text>& items) {
    const StrengthModel model = result.code->strength(column, Strengths::Design, nullptr);
    items.push_back(PRUMO_TEXT("core", "Sections stay plane, concrete carries no tension and steel is elastic-plastic. "
                                       "The concrete's stresses are integrated exactly over the outline."));
    if (model.law == ConcreteLaw::Block && model.cutsNarrowingBlock) {
        items.push_back(PRUMO_TEXT("core", "The block's stress is cut by up to 10 % where the compressed zone narrows "
                                           "towards its most compressed fibre."));
    }
    items.push_back(PRUMO_TEXT("core", "A section's ratio is radial: the force and both moments grow together until "
                                       "they first reach the design surface."));
}

void addMemberAssumptions(const ColumnResult& result, std::vector<Text>& items) {
    if (result.method == Method::Section) {
        return;
    }
    items.push_back(PRUMO_TEXT("core",
                               "Each end is checked with its own two moments. An imperfection or minimum moment "
                               "acts about one axis at a time, in the worse sense. In tension there are no "
                               "imperfections or second-order effects."));
    items.push_back(
        result.method == Method::General
            ? PRUMO_TEXT("core",
                         "Both planes are analysed together on a member pinned over its effective length; a "
                         "cantilever is half of such a member. The imperfection is a half-sine bow. Only stable "
                         "equilibria count, and every station is checked on the design surface.")
            : PRUMO_TEXT("core",
                         "Each plane is judged against its own slenderness limit. Where a plane is amplified, is "
                         "a cantilever or has transverse load, an intermediate section carries the totals of "
                         "both planes together, each at least that plane's larger end moment."));
}

void addLoadAssumptions(const Column& column, std::vector<Text>& items) {
    if (std::ranges::any_of(column.loads, [](const Load& load) { return load.moments.x.mid || load.moments.y.mid; })) {
        items.push_back(PRUMO_TEXT("core", "With a mid-height moment, the first-order diagram is the parabola through "
                                           "the three values. Approximate methods take its largest value as uniform."));
    }
    if (!std::ranges::all_of(column.loads, &Load::isFactored)) {
        items.push_back(PRUMO_TEXT(
            "core",
            "Every variable load may be absent. Loads of one group never act together. Winds form one group and act in "
            "either sense, unless marked otherwise. Live loads of one category lead "
            "together, and permanent loads share one factor unless independent."));
    }
}

} // namespace

void writeAssumptions(Writer& out, const Column& column, const ColumnResult& result) {
    out.heading(2, out.text(PRUMO_TEXT("core", "Assumptions and sign convention")));
    std::vector<Text> items{PRUMO_TEXT(
        "core", "Compression is positive. x runs along b and y along h. Moments are about the centroid of the gross "
                "section: a positive M_x compresses the +y face and a positive M_y the +x face. The same sign at top "
                "and bottom means single curvature. A cantilever is fixed at the bottom.")};
    addSectionAssumptions(column, result, items);
    addMemberAssumptions(result, items);
    addLoadAssumptions(column, items);
    for (const Convention& convention : result.code->info().conventions) {
        if (std::ranges::count(convention.methods, result.method) > 0) {
            items.push_back(convention.text);
        }
    }
    for (const Text item : items) {
        out.add(Paragraph{.text = out.text(item), .bullet = true});
    }
    if (result.principalAngle != 0.0) {
        const Message turned = describeTurnedAxes(result.principalAngle);
        out.add(Paragraph{.text = out.text(turned.text, turned.arguments), .bullet = true});
        out.add(Paragraph{.text = out.text(PRUMO_TEXT("core", "In steps I to III and VI, x and y stand for those axes. "
                                                              "Steps IV and V use the axes of the drawing.")),
                          .bullet = true});
    }
}

} // namespace prumo::ui::report
