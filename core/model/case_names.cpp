#include "core/model/case_names.h"

#include "core/base/plain_text.h"

#include <algorithm>
#include <set>

namespace prumo {
namespace {

/// Folded, in English, Portuguese, Spanish, French, Italian, German, Dutch and Turkish.
struct ActionWords {
    CaseHint hint;
    std::string_view words;   ///< they tell wherever they stand in a name
    std::string_view symbols; ///< they tell only as the whole name
    std::string_view letter;  ///< it tells only beside another action
};

constexpr ActionWords earthquakeWords{CaseHint::OtherAction,
                                      "earthquake quake seismic sismo sismox sismoy sismico sismica sisma seisme "
                                      "erdbeben deprem spectrum espectro eqx eqy",
                                      "eq ex ey sx sy rs rsx rsy spec specx specy", ""};

constexpr auto actionWords = std::to_array<ActionWords>({
    {CaseHint::Permanent,
     "dead deadload sdead superdead selfweight self permanent permanente permanentes permanenti pesoproprio proprio "
     "propio propre muerta muerto alvenaria revestimento finishes cladding eigengewicht eigenlast standig standige "
     "ausbaulast zati sdl sidl dl gk",
     "g sw sd pp cp cm scp perm peso gravity", "d"},
    {CaseHint::Live,
     "live liveload rooflive liveroof imposed variable variables variavel variaveis acidental acidentais sobrecarga "
     "viva vivo exploitation variabile variabili accidentale nutzlast verkehrslast veranderlich veranderliche "
     "veranderlijk hareketli ll qk",
     "q lr rll llr sc scu cv ca acid uso roof", "l"},
    {CaseHint::Wind, "wind windx windy windload vento ventox ventoy viento vientox vientoy vent windlast ruzgar wk",
     "w wx wy wl wlx wly vx vy", ""},
    {CaseHint::Snow, "snow snowload neve nieve neige schnee schneelast sneeuw", "sk sl kar", "s"},
    earthquakeWords,
    {CaseHint::OtherAction,
     "temperature temperatura temperatur thermal shrinkage retracao settlement recalque empuxo notional desaprumo",
     "temp soil rain crane", ""},
});

/// Scripts that folding drops, so they are sought as they are written.
constexpr auto unfoldedWords = std::to_array<std::pair<CaseHint, std::string_view>>({
    {CaseHint::Permanent, "остоянн"},
    {CaseHint::Permanent, "обственный"},
    {CaseHint::Permanent, "恒"},
    {CaseHint::Permanent, "自重"},
    {CaseHint::Live, "ременн"},
    {CaseHint::Live, "олезн"},
    {CaseHint::Live, "活"},
    {CaseHint::Wind, "етер"},
    {CaseHint::Wind, "风"},
    {CaseHint::Wind, "風"},
    {CaseHint::Snow, "Снег"},
    {CaseHint::Snow, "снег"},
    {CaseHint::Snow, "雪"},
    {CaseHint::OtherAction, "地震"},
});

constexpr std::string_view serviceWords = "sls els sle gzg asd service serviceability serv servico servicio";
constexpr std::string_view ultimateWords = "uls elu slu gzt lrfd str ult ultimate ultima factored strength";
constexpr std::string_view combinationWords = "comb combo combi combination combinacao combinacion combinaison "
                                              "combinazione kombination cmb dcon udcon dconu lcb clcb glcb";
constexpr std::string_view envelopeWords = "env enve envelope envoltoria envolvente";
constexpr std::string_view combinationSymbols = "u co cb lk";
constexpr std::string_view fillerWords = "x y z load loads case lc lf carga caso max min pos neg";

bool isFigure(char letter) {
    return letter >= '0' && letter <= '9';
}

/// Folded, and parted at whatever is no letter.
std::vector<std::string> wordsOfName(std::string_view name) {
    const auto isLetter = [](char byte) {
        constexpr unsigned char firstBeyondAscii = 0x80;
        return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
               static_cast<unsigned char>(byte) >= firstBeyondAscii;
    };
    std::vector<std::string> words;
    for (auto start = name.begin(); start != name.end();) {
        const auto end = std::find_if_not(start, name.end(), isLetter);
        std::string word = foldedName({start, end});
        if (!word.empty() && !isAmong(word, fillerWords)) {
            words.push_back(std::move(word));
        }
        start = std::find_if(end, name.end(), isLetter);
    }
    return words;
}

/// "1.4 Dead", "D + 1,6L": a factor from 1.1 to 1.9 stands before a word.
bool hasLoadFactor(std::string_view name) {
    for (std::size_t at = name.find('1'); at != std::string_view::npos; at = name.find('1', at + 1)) {
        const std::string_view number = name.substr(at, name.find_first_not_of("0123456789.,", at) - at);
        const bool startsHere = at == 0 || !isFigure(name[at - 1]);
        const bool isFactor = number.size() > 2 && !isFigure(number[1]) && number[2] != '0';
        if (startsHere && isFactor && !wordsOfName(name.substr(at)).empty()) {
            return true;
        }
    }
    return false;
}

struct NameReading {
    CaseHint hint = CaseHint::None;
    bool needsCompany = false;
};

NameReading readActions(std::string_view name, const std::vector<std::string>& words) {
    const bool isSum = name.find('+') != std::string_view::npos;
    std::set<CaseHint> found;
    for (const ActionWords& action : actionWords) {
        for (const std::string& word : words) {
            if (words.size() == 1 && word == action.letter) {
                return {.hint = action.hint, .needsCompany = true};
            }
            const bool isSymbol = isAmong(word, action.symbols) || word == action.letter;
            if (isAmong(word, action.words) || (isSymbol && (words.size() == 1 || isSum))) {
                found.insert(action.hint);
            }
        }
    }
    for (const auto& [hint, word] : unfoldedWords) {
        if (name.find(word) != std::string_view::npos) {
            found.insert(hint);
        }
    }
    if (found.size() > 1) {
        return {isSum ? CaseHint::Service : CaseHint::OtherAction};
    }
    return {found.empty() ? CaseHint::None : *found.begin()};
}

NameReading readName(std::string_view name) {
    constexpr std::size_t longest = 120;
    name = name.substr(0, std::min(name.find(" ["), longest)); // "Dead [N min]" is a variant of "Dead"
    std::vector<std::string> words = wordsOfName(name);
    const auto has = [&](std::string_view list) {
        return std::ranges::any_of(words, [&](const std::string& word) { return isAmong(word, list); });
    };
    if (has(serviceWords)) {
        return {CaseHint::Service};
    }
    if (has(ultimateWords) || has(combinationWords) || hasLoadFactor(name) ||
        (!words.empty() && isAmong(words.front(), combinationSymbols))) {
        return {CaseHint::Combination};
    }
    const bool isEnvelope = has(envelopeWords);
    std::erase_if(words, [](const std::string& word) { return isAmong(word, envelopeWords); });
    const NameReading reading = readActions(name, words); // "Wind envelope" is still a wind
    return isEnvelope && reading.hint == CaseHint::None ? NameReading{CaseHint::Combination} : reading;
}

} // namespace

std::vector<CaseHint> hintsOfNames(std::span<const std::string_view> names) {
    std::vector<NameReading> readings;
    std::set<CaseHint> actions;
    for (const std::string_view name : names) {
        const NameReading reading = readName(name);
        readings.push_back(reading);
        if (isUnfactored(reading.hint)) {
            actions.insert(reading.hint);
        }
    }
    std::vector<CaseHint> hints;
    for (const NameReading& reading : readings) {
        hints.push_back(reading.needsCompany && actions.size() == 1 ? CaseHint::None : reading.hint);
    }
    return hints;
}

bool namesEarthquake(std::string_view name) {
    const std::vector<std::string> words = wordsOfName(name.substr(0, name.find(" [")));
    const bool symbolsTell = words.size() == 1 || name.find('+') != std::string_view::npos;
    return name.find("地震") != std::string_view::npos || std::ranges::any_of(words, [&](const std::string& word) {
               return isAmong(word, earthquakeWords.words) ||
                      (symbolsTell && (word == "e" || isAmong(word, earthquakeWords.symbols)));
           });
}

bool isUnfactored(CaseHint hint) {
    return kindOf(hint) || hint == CaseHint::OtherAction;
}

std::optional<LoadKind> kindOf(CaseHint hint) {
    switch (hint) {
    case CaseHint::Permanent:
        return LoadKind::Permanent;
    case CaseHint::Live:
        return LoadKind::Live;
    case CaseHint::Wind:
        return LoadKind::Wind;
    case CaseHint::Snow:
        return LoadKind::Snow;
    case CaseHint::None:
    case CaseHint::Combination:
    case CaseHint::Service:
    case CaseHint::OtherAction:
        break;
    }
    return std::nullopt;
}

} // namespace prumo
