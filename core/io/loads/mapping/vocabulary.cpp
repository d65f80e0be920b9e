#include "core/io/loads/mapping/vocabulary.h"

#include "core/io/files/text.h"
#include "core/io/loads/mapping/table_units.h"

#include <algorithm>

namespace prumo {
namespace {

/// Whether a folded word is in a list parted by spaces.
bool isAmong(std::string_view word, std::string_view list) {
    for (std::size_t at = 0; at < list.size();) {
        const std::size_t end = std::min(list.find(' ', at), list.size());
        if (list.substr(at, end - at) == word) {
            return true;
        }
        at = end + 1;
    }
    return false;
}

template <typename Value>
using WordLists = std::initializer_list<std::pair<Value, std::string_view>>;

template <typename Value>
std::optional<Value> lookUp(std::string_view word, WordLists<Value> lists) {
    const auto found = std::ranges::find_if(lists, [&](const auto& each) { return isAmong(word, each.second); });
    return found != lists.end() ? std::optional(found->first) : std::nullopt;
}

bool isAnyUnit(std::string_view text) {
    return unitSize(text, Dimension::Force) || unitSize(text, Dimension::Moment) ||
           unitSize(text, Dimension::MemberLength);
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

} // namespace

Heading::Heading(std::string_view text) {
    text = text.substr(0, 200);
    std::size_t split = text.size();
    if (const std::size_t open = text.find_last_of("(["); open != std::string_view::npos && open > 0) {
        split = heightNamed(text.substr(open)) ? split : open;
    } else {
        for (std::size_t at = text.size(); at-- > 1;) { // the longest ending that is a unit
            if (std::string_view(" _,\n").find(text[at]) != std::string_view::npos && isAnyUnit(text.substr(at))) {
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
        heading.name, {{Member, "name nome member column frame pilar coluna barra elemento"},
                       {Storey, "storey story level floor pavimento piso andar lance"},
                       {Load, "load loadname case loadcase combination combo comb carga caso carregamento combinacao"},
                       {Kind, "kind type casetype tipo natureza"},
                       {Step, "step steptype"},
                       {StepNumber, "stepnumber stepnum"},
                       {Station, "station loc location position end posicao secao extremidade"},
                       {N, "n nd nsd ned nk nu p pu axial axialforce normal forcanormal esforconormal"},
                       {Vx, "vx vxd vdx vsdx vux"},
                       {Vy, "vy vyd vdy vsdy vuy"}});
    return field ? field : momentNamed(heading.name);
}

bool namesCharacteristicForce(const Heading& heading) {
    return heading.name == "nk";
}

std::optional<LoadKind> loadKindNamed(std::string_view text) {
    using enum LoadKind;
    return lookUp<LoadKind>(foldedName(text),
                            {{Design, "design factored combination combo calculo decalculo projeto combinacao"},
                             {Permanent, "permanent dead permanente"},
                             {Live, "live variable imposed variavel acidental sobrecarga"},
                             {Wind, "wind vento"},
                             {Snow, "snow neve"}});
}

std::optional<LoadKind> kindOfCaseNamed(std::string_view name) {
    using enum LoadKind;
    std::string word = foldedName(name);
    word.erase(word.find_last_not_of("0123456789") + 1);
    if (name.empty() || (name.front() >= '0' && name.front() <= '9')) { // "1.4 Dead" is a combination
        return std::nullopt;
    }
    return lookUp<LoadKind>(
        word, {{Permanent, "dead deadload dl sdl sidl sdead superdead selfweight permanent permanente pesoproprio pp"},
               {Live, "live liveload ll rooflive liveroof imposed acidental sobrecarga variavel"},
               {Wind, "wind windx windy wx wy vento ventox ventoy"},
               {Snow, "snow neve"}});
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
