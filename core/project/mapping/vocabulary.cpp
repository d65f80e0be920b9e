#include "core/project/mapping/vocabulary.h"

#include "core/formats/tables/table_numbers.h"
#include "core/formats/text.h"

#include <algorithm>

namespace prumo {
namespace {

struct SpeltUnit {
    std::string_view folded;
    double size;
};

constexpr double poundForce = unit::kip / 1e3;

constexpr auto forceSpellings = std::to_array<SpeltUnit>({{"n", 1.0},
                                                          {"dan", 10.0},
                                                          {"kn", unit::kilonewton},
                                                          {"mn", 1e3 * unit::kilonewton},
                                                          {"kgf", unit::kilogramForce},
                                                          {"kg", unit::kilogramForce},
                                                          {"tf", unit::tonneForce},
                                                          {"tonf", unit::tonneForce},
                                                          {"tonnef", unit::tonneForce},
                                                          {"t", unit::tonneForce},
                                                          {"ton", unit::tonneForce},
                                                          {"lb", poundForce},
                                                          {"lbs", poundForce},
                                                          {"lbf", poundForce},
                                                          {"k", unit::kip},
                                                          {"kip", unit::kip},
                                                          {"kips", unit::kip}});

constexpr auto lengthSpellings =
    std::to_array<SpeltUnit>({{"mm", 1.0}, {"cm", 10.0}, {"m", unit::metre}, {"in", unit::inch}, {"ft", unit::foot}});

std::optional<double> sizeAmong(std::span<const SpeltUnit> spellings, std::string_view folded) {
    const auto found = std::ranges::find(spellings, folded, &SpeltUnit::folded);
    return found != spellings.end() ? std::optional(found->size) : std::nullopt;
}

std::optional<double> momentSize(std::string_view folded) {
    for (const auto& [length, lengthSize] : lengthSpellings) {
        std::optional<double> force;
        if (folded.ends_with(length)) {
            force = sizeAmong(forceSpellings, folded.substr(0, folded.size() - length.size()));
        } else if ((length == "in" || length == "ft") && folded.starts_with(length)) { // "ft-kip"
            force = sizeAmong(forceSpellings, folded.substr(length.size()));
        }
        if (force) {
            return *force * lengthSize;
        }
    }
    return std::nullopt;
}

std::optional<double> stressSize(std::string_view text) {
    constexpr auto spellings =
        std::to_array<SpeltUnit>({{"mpa", 1.0}, {"kpa", 1e-3}, {"ksi", unit::ksi}, {"psi", unit::psi}});
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos) {
        return sizeAmong(spellings, foldedName(text));
    }
    const std::string below = foldedName(text.substr(slash));
    const bool isSquared = below.ends_with('2') || text.find("²") != std::string_view::npos;
    const std::optional<double> force = sizeAmong(forceSpellings, foldedName(text.substr(0, slash)));
    const std::optional<double> side = sizeAmong(lengthSpellings, below.substr(0, below.find('2')));
    return isSquared && force && side ? std::optional(*force / (*side * *side)) : std::nullopt;
}

} // namespace

std::span<const std::string_view> forceUnitNames() {
    static constexpr auto names = std::to_array<std::string_view>({"kN", "tf", "kgf", "N", "MN", "kip", "lbf"});
    return names;
}

std::span<const std::string_view> lengthUnitNames() {
    static constexpr auto names = std::to_array<std::string_view>({"m", "cm", "mm", "ft", "in"});
    return names;
}

std::optional<double> unitSize(std::string_view text, Dimension dimension) {
    if (dimension == Dimension::Stress) {
        return stressSize(text);
    }
    if (text.find('/') != std::string_view::npos) { // kN/m is not kN·m
        return std::nullopt;
    }
    const std::string folded = foldedName(text);
    if (dimension == Dimension::Moment) {
        return momentSize(folded);
    }
    return dimension == Dimension::Force ? sizeAmong(forceSpellings, folded) : sizeAmong(lengthSpellings, folded);
}

namespace {

template <typename Value>
using WordLists = std::initializer_list<std::pair<Value, std::string_view>>;

template <typename Value>
std::optional<Value> lookUp(std::string_view word, WordLists<Value> lists) {
    const auto found = std::ranges::find_if(lists, [&](const auto& each) { return isAmong(word, each.second); });
    return found != lists.end() ? std::optional(found->first) : std::nullopt;
}

bool isAnyUnit(std::string_view text) {
    return unitSize(text, Dimension::Force) || unitSize(text, Dimension::Moment) ||
           unitSize(text, Dimension::MemberLength) || unitSize(text, Dimension::Stress);
}

/// "mx", "mdy", "mxdtopo", "mybottom"
std::optional<TableField> momentNamed(std::string_view name) {
    using enum TableField;
    for (std::size_t length = std::min<std::size_t>(name.size(), 8); length >= 2; --length) {
        const bool aboutX = isAmong(name.substr(0, length), "mx mxd mdx msdx mux medx m1dx mkx mxk momentx momentox");
        const bool aboutY = isAmong(name.substr(0, length), "my myd mdy msdy muy medy m1dy mky myk momenty momentoy");
        const std::optional<double> height = heightNamed(name.substr(length));
        if (!aboutX && !aboutY) {
            continue;
        }
        if (length == name.size()) {
            return aboutX ? Mx : My;
        }
        if (height) {
            const PerAxis<std::array<TableField, 3>> fields{{MxBottom, MxMid, MxTop}, {MyBottom, MyMid, MyTop}};
            return (aboutX ? fields.x : fields.y)[static_cast<std::size_t>(2.0 * *height)];
        }
    }
    return std::nullopt;
}

/// "mxtopsway", "mxswaytop", "mydeslbase"
std::optional<TableField> swayMomentNamed(std::string name) {
    using enum TableField;
    for (const std::string_view word : {"sway", "desl"}) {
        if (const std::size_t at = name.find(word); at != std::string::npos) {
            const std::map<std::optional<TableField>, TableField> swayOf{
                {MxTop, MxTopSway}, {MxBottom, MxBottomSway}, {MyTop, MyTopSway}, {MyBottom, MyBottomSway}};
            const auto found = swayOf.find(momentNamed(name.erase(at, word.size())));
            return found != swayOf.end() ? std::optional(found->second) : std::nullopt;
        }
    }
    return std::nullopt;
}

/// "M2", "Fz", "Vz,Ed", "Mz top": the letter of a force, its indices, and perhaps a height.
bool isForceSymbol(std::string_view name) {
    constexpr std::size_t mostIndices = 4;
    if (name.empty() || std::string_view("mvfnpq").find(name.front()) == std::string_view::npos) {
        return false;
    }
    name.remove_prefix(1);
    for (std::size_t indices = 0; indices < mostIndices && !name.empty() && !heightNamed(name); ++indices) {
        if (!name.starts_with("ed") &&
            std::string_view("xyz123ijdkusgq").find(name.front()) == std::string_view::npos) {
            return false;
        }
        name.remove_prefix(1);
    }
    return name.empty() || heightNamed(name);
}

bool hasForceWord(std::string_view name) {
    constexpr auto stems = std::to_array<std::string_view>({"moment", "bending", "fletor", "flector", "shear",
                                                            "cortante", "axial", "normal", "force", "forca", "fuerza",
                                                            "esforco", "kraft", "sway", "eccentr", "excentr"});
    return std::ranges::any_of(stems, [&](std::string_view stem) { return name.find(stem) != std::string_view::npos; });
}

} // namespace

Heading::Heading(std::string_view text) {
    text = text.substr(0, 200);
    std::size_t split = text.size();
    if (const std::size_t open = text.find_last_of("(["); open != std::string_view::npos && open > 0) {
        split = heightNamed(text.substr(open)) ? split : open;
    } else {
        for (std::size_t at = text.size(); at-- > 1;) {                         // the longest ending that is a unit
            const bool isIndex = text[at] != ' ' && text.substr(at + 1) == "k"; // "N_k" is characteristic, not in kips
            if (std::string_view(" _,\n").find(text[at]) != std::string_view::npos && isAnyUnit(text.substr(at)) &&
                !isIndex) {
                split = at;
            }
        }
    }
    name = foldedName(text.substr(0, split));
    unit = trimBlanks(text.substr(std::min(split + 1, text.size())));
    if (unit.ends_with(')') || unit.ends_with(']')) {
        unit.pop_back();
    }
}

std::optional<TableField> fieldNamed(const Heading& heading) {
    using enum TableField;
    const std::optional<TableField> field = lookUp<TableField>(
        heading.name,
        {{Member, "name nome member column frame pilar coluna barra elemento"},
         {Storey, "storey story level floor pavimento piso andar lance"},
         {Load, "load loadname case loadcase outputcase combination combo comb carga caso carregamento combinacao"},
         {Kind, "kind type casetype tipo natureza"},
         {Step, "step steptype"},
         {StepNumber, "stepnumber stepnum"},
         {Station, "station loc location position end posicao secao extremidade"},
         {N, "n nd nsd ned nk nu p pu axial axialforce normal forcanormal esforconormal"},
         {Vx, "vx vxd vdx vsdx vux"},
         {Vy, "vy vyd vdy vsdy vuy"}});
    if (field) {
        return field;
    }
    const std::optional<TableField> moment = momentNamed(heading.name);
    return moment ? moment : swayMomentNamed(heading.name);
}

std::optional<GeometryField> geometryFieldNamed(const Heading& heading) {
    using enum GeometryField;
    // These are a side of the section in one table, and the column's length in another. Only the unit tells.
    const std::optional<double> size = unitSize(heading.unit, Dimension::Length);
    if (heading.name == "l" && size >= unit::foot) {
        return Length;
    }
    if (isAmong(heading.name, "altura height comprimento length")) {
        if (size >= unit::foot || (heading.name == "length" && size == 1.0)) {
            return isAmong(heading.name, "altura height") ? StoreyHeight : Length;
        }
        return size > 1.0 ? std::optional(H) : std::nullopt;
    }
    return lookUp<GeometryField>(
        heading.name,
        {{B, "b bw bx width largura ladob hy"},
         {H, "h depth profundidade ladoh hz"},
         {Diameter, "diameter diametro dia"},
         {Section, "section sectionproperty crosssection secaotransversal bxh dimensoes"},
         {Strength, "fck fc fpc"},
         {Material, "material concrete concreto concreteclass classedoconcreto"},
         {StoreyHeight, "pedireito pd pisoapiso storeyheight storyheight floorheight floortofloor alturadopavimento"},
         {BeamDepth, "beamdepth hviga alturadaviga alturaviga"},
         {ClearLength, "clearlength clearheight unbracedlength alturalivre comprimentolivre l0 lu"}});
}

bool namesCharacteristicForce(const Heading& heading) {
    const std::string_view name = heading.name;
    return isAmong(name, "nk nsk nek ngk nqk ng nq pk fk fzk nser nserv nservice pservice") ||
           isAmong(name.substr(0, 3), "mkx mky mxk myk");
}

bool namesDesignLoads(const Heading& heading) {
    return isAmong(heading.name, "nd nsd ned nu pu fd fzd combination combo comb combinacao combinacion");
}

bool namesTorsion(const Heading& heading) {
    return isAmong(heading.name,
                   "t mt mtd td tu ted tsd torsion torque torsor torcao momentotorsor momentotorcor torsionalmoment") &&
           !unitSize(heading.unit, Dimension::Force);
}

ColumnSense senseOf(const Heading& heading) {
    const std::string& name = heading.name;
    const bool isInForceUnit = unitSize(heading.unit, Dimension::Force).has_value();
    if (namesTorsion(heading)) {
        return ColumnSense::Harmless;
    }
    if (isInForceUnit || unitSize(heading.unit, Dimension::Moment) || isAmong(name, "e ex ey e1x e1y e0")) {
        return ColumnSense::Force;
    }
    if (fieldNamed(heading) == TableField::Storey ||
        isAmong(name, "uniquename uniqueid guid nomeunico tower torre building edificio block bloco pier pav planta "
                      "nivel etage geschoss piano")) {
        return ColumnSense::Identity;
    }
    if (isAmong(foldedName(heading.unit), "mpa gpa ksi psi nmm2 mm2 cm2 m2 in2 mm4 cm4 m4 in4 deg")) {
        return ColumnSense::Harmless;
    }
    if (isForceSymbol(name) || hasForceWord(name) || momentNamed(name)) {
        return ColumnSense::Force;
    }
    const std::optional<TableField> field = fieldNamed(heading);
    const bool isKnown = isAmong(name, "id no nr num number numero row linha index item order ordem node joint element "
                                       "elem frameelem elemstation label b h d l x y z dx length height width altura "
                                       "largura comprimento pedireito fck fc fyk cover cobrimento rev revision revisao "
                                       "date data page section material note notes comment comments obs");
    const bool isPlace = field == TableField::Member || field == TableField::Station || field == TableField::StepNumber;
    return isKnown || isPlace || unitSize(heading.unit, Dimension::MemberLength) ? ColumnSense::Harmless
                                                                                 : ColumnSense::Unknown;
}

std::optional<LoadKind> loadKindNamed(std::string_view text) {
    using enum LoadKind;
    return lookUp<LoadKind>(foldedName(text),
                            {{Design, "design factored combination combo calculo decalculo projeto combinacao "
                                      "combinacion combinaison combinazione kombination"},
                             {Permanent, "permanent dead permanente"},
                             {Live, "live variable imposed variavel acidental sobrecarga"},
                             {Wind, "wind vento"},
                             {Snow, "snow neve"},
                             {Seismic, "seismic earthquake sismo sismica sismico"}});
}

bool isTotalWord(std::string_view text) {
    return isAmong(foldedName(text), "total totals totais sum soma");
}

bool isExtremeWord(std::string_view text) {
    return isAmong(foldedName(text), "max min maximum minimum maximo minimo");
}

std::optional<double> fractionNamed(std::string_view text) {
    if (const std::size_t slash = text.find('/'); slash != std::string_view::npos) {
        const std::optional<double> above = numberWithMark(trimBlanks(text.substr(0, slash)), '.');
        const std::optional<double> below = numberWithMark(trimBlanks(text.substr(slash + 1)), '.');
        return above >= 0.0 && below > 0.0 && above <= below ? std::optional(*above / *below) : std::nullopt;
    }
    return lookUp<double>(foldedName(text.substr(0, text.find_first_of("[("))),
                          {{0.0, "i iend endi start origin inicio"}, {1.0, "j jend endj end fim"}});
}

bool namesNode(const Heading& heading) {
    return isAmong(heading.name, "node joint no nodo nudo noeud knoten");
}

namespace {

std::string_view takeFigures(std::string_view& text) {
    const std::string_view figures = text.substr(0, text.find_first_not_of("0123456789.,"));
    text = trimBlanks(text.substr(figures.size()));
    return figures;
}

bool takeSign(std::string_view& text, std::initializer_list<std::string_view> signs) {
    const auto* found = std::ranges::find_if(signs, [&](std::string_view sign) { return text.starts_with(sign); });
    text = found != signs.end() ? trimBlanks(text.substr(found->size())) : text;
    return found != signs.end();
}

} // namespace

std::optional<WrittenSize> sizeWritten(std::string_view text) {
    const bool isRound = takeSign(text, {"Ø", "ø", "φ", "Φ", "⌀"});
    WrittenSize size{.first = takeFigures(text)};
    const bool mayBeFraction = size.first.size() < 2; // "1/4" is a station
    if (!isRound && (takeSign(text, {"x", "X", "×"}) || (!mayBeFraction && takeSign(text, {"/"})))) {
        size.second = takeFigures(text);
    }
    size.unit = text;
    const bool hasSizes = looksLikeNumber(size.first) && (isRound || looksLikeNumber(size.second));
    return hasSizes && (text.empty() || unitSize(text, Dimension::Length)) ? std::optional(size) : std::nullopt;
}

std::optional<double> strengthInName(std::string_view material) {
    constexpr double weakest = 10.0;
    constexpr double strongest = 150.0;
    const std::size_t start = std::min(material.find_first_of("0123456789"), material.size());
    const std::string prefix = foldedName(material.substr(0, start));
    std::string_view rest = material.substr(start);
    const std::string_view figures = takeFigures(rest);
    const std::optional<double> number =
        numberWithMark(figures, '.') ? numberWithMark(figures, '.') : numberWithMark(figures, ',');
    const bool isClass = (prefix.ends_with('c') || prefix.ends_with("fck")) && (rest.empty() || rest.starts_with('/'));
    const std::optional<double> size = isClass ? 1.0 : unitSize(rest, Dimension::Stress);
    const bool isConcrete = prefix.empty() || isAmong(prefix, "c fc fck conc concrete concreto concretec concretoc");
    if (!number || !size || !isConcrete || *number * *size < weakest || *number * *size > strongest) {
        return std::nullopt;
    }
    return *number * *size;
}

bool namesSteel(std::string_view text) {
    const std::string name = foldedName(text);
    const auto has = [&](std::string_view word) { return name.find(word) != std::string::npos; };
    const auto starts = [&](std::string_view word) { return name.starts_with(word); };
    return std::ranges::any_of(std::array{"steel", "encased", "coldformed", "alumin"}, has) ||
           std::ranges::any_of(std::array{"aco", "astm", "a36", "a500", "a572", "a992", "s235", "s275", "s355", "s460"},
                               starts);
}

bool namesLightweightConcrete(std::string_view material) {
    const std::string name = foldedName(material);
    const auto has = [&](std::string_view word) { return name.find(word) != std::string::npos; };
    const bool isClass = name.starts_with("lc") && name.find_first_of("0123456789") == 2;
    return isClass || name.starts_with("lw") || name.ends_with("lw") || name.ends_with("leve") ||
           std::ranges::any_of(std::array{"lightweight", "lwc", "ltwt", "concretoleve", "leichtbeton"}, has);
}

std::optional<double> heightNamed(std::string_view text) {
    return lookUp<double>(foldedName(text), {{0.0, "bottom bot base inf inferior pe"},
                                             {0.5, "mid middle midheight span meio centro vao"},
                                             {1.0, "top topo sup superior cabeca"}});
}

std::optional<bool> truthNamed(std::string_view text) {
    return lookUp<bool>(foldedName(text), {{true, "true yes y 1 sim s verdadeiro"}, {false, "false no n 0 nao falso"}});
}

} // namespace prumo
