#include "core/codes/code_info.h"
#include "ui/render/memorial/chapters.h"
#include "ui/render/memorial/figures.h"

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

void addMemberFacts(const Writer& out, const Member& member, Facts& facts) {
    facts.emplace_back(out.text(PRUMO_TEXT("core", "Length")), out.quantity(member.length, Dimension::MemberLength));
    for (const Axis axis : bothAxes) {
        facts.emplace_back(out.text(PRUMO_TEXT("core", "About {axis}"), {{"axis", std::string(nameOf(axis))}}),
                           out.text(namesOf(member.support[axis]).label) + Writer::literal(", ") +
                               Writer::symbol("l_e = ") +
                               out.quantity(member.effectiveLength(axis), Dimension::MemberLength));
    }
}

RichText optionText(const Writer& out, const CodeInfo& code, const Column& column, const OptionSpec& option) {
    if (std::holds_alternative<bool>(option.defaultValue)) {
        return out.text(code.flag(column, option.key) ? PRUMO_TEXT("core", "yes") : PRUMO_TEXT("core", "no"));
    }
    if (std::holds_alternative<double>(option.defaultValue)) {
        const double value = code.number(column, option.key);
        return option.dimension == Dimension::None ? Writer::literal(out.wording().trimmed(value, 6))
                                                   : out.quantity(value, option.dimension);
    }
    const std::string& word = code.word(column, option.key);
    const auto choice = std::ranges::find(option.choices, word, &OptionSpec::Choice::id);
    return choice != option.choices.end() ? out.text(choice->label) : Writer::literal(word);
}

void writeParameters(Writer& out, const Column& column, const CodeInfo& code) {
    Facts facts{{out.text(PRUMO_TEXT("core", "Creep coefficient")),
                 out.quantity(column.concrete.creepCoefficient, Dimension::None)},
                {out.text(PRUMO_TEXT("core", "Largest aggregate")),
                 out.quantity(column.concrete.aggregateSize, Dimension::Diameter)}};
    for (const OptionSpec& option : code.options) {
        facts.emplace_back(out.text(option.label), optionText(out, code, column, option));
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

RichText loadNotes(const Writer& out, const Load& load) {
    RichText notes = out.text(namesOf(load.kind).label);
    const auto add = [&](const RichText& note) { notes = notes + Writer::literal(", ") + note; };
    if (load.category) {
        add(out.text(namesOf(*load.category).label));
    }
    if (!load.group.empty()) {
        add(out.text(PRUMO_TEXT("core", "group {name}"), {{"name", load.group}}));
    }
    for (const auto& [isSet, note] : {std::pair(load.reversible == true, PRUMO_TEXT("core", "reversible")),
                                      {load.reversible == false, PRUMO_TEXT("core", "not reversible")},
                                      {load.independent, PRUMO_TEXT("core", "independent")},
                                      {load.strengthLevel, PRUMO_TEXT("core", "at strength level")}}) {
        if (isSet) {
            add(out.text(note));
        }
    }
    for (const auto& [name, shear] : {std::pair("V_x = ", load.vx), {"V_y = ", load.vy}}) {
        if (shear) {
            add(Writer::symbol(name) + out.quantity(*shear, Dimension::Force));
        }
    }
    return notes;
}

void writeLoads(Writer& out, const std::vector<Load>& loads) {
    const bool withMiddle =
        std::ranges::any_of(loads, [](const Load& load) { return load.moments.x.mid || load.moments.y.mid; });
    std::vector<TableColumn> columns = actionColumns(out, withMiddle);
    columns.insert(columns.begin(), {{out.text(PRUMO_TEXT("core", "Load"))}, {out.text(PRUMO_TEXT("core", "Kind"))}});
    Table table = out.table(columns);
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
    Facts facts{
        {out.text(PRUMO_TEXT("core", "Section")), shapeText(out, section.shape, properties)},
        {out.text(PRUMO_TEXT("core", "Concrete area")),
         Writer::symbol("A_c = ") + out.quantity(properties.area, Dimension::Area)},
        {out.text(PRUMO_TEXT("core", "Bars")), barsText(out, section)},
        {out.text(PRUMO_TEXT("core", "Steel area")),
         Writer::symbol("A_s = ") + out.quantity(properties.steelArea, Dimension::Area) + Writer::symbol("; ρ = ") +
             out.quantity(properties.steelRatio(), Dimension::Percent)},
        {out.text(PRUMO_TEXT("core", "Ties")), tiesText(out, section.ties)},
        {out.text(PRUMO_TEXT("core", "Cover")),
         section.cover ? out.quantity(*section.cover, Dimension::Length) : out.text(PRUMO_TEXT("core", "not given"))},
        {out.text(PRUMO_TEXT("core", "Concrete strength")), out.quantity(column.concrete.fck, Dimension::Stress)},
        {out.text(PRUMO_TEXT("core", "Steel strength")), out.quantity(column.steel.fyk, Dimension::Stress)},
        {out.text(PRUMO_TEXT("core", "Code")), Writer::literal(result.code->info().name)},
        {out.text(PRUMO_TEXT("core", "Method")), out.text(namesOf(result.method).label)},
    };
    if (column.member) {
        addMemberFacts(out, *column.member, facts);
    }
    for (const auto& [label, value] :
         {std::pair(PRUMO_TEXT("core", "Column line"), column.line), {PRUMO_TEXT("core", "Storey"), column.storey}}) {
        if (!value.empty()) {
            facts.emplace_back(out.text(label), Writer::literal(value));
        }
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
    if (std::ranges::any_of(column.loads, [](const Load& load) { return load.kind != LoadKind::Design; })) {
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
