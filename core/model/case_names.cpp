#include "core/model/case_names.h"

#include "core/base/plain_text.h"
#include "core/formats/tables/table_numbers.h"

#include <algorithm>
#include <iterator>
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
constexpr std::string_view unfactoredWords =
    "unfactored characteristic caracteristico caracteristicos caracteristica caracteristicas caracteristique "
    "caracteristiques charakteristisch charakteristische";
constexpr std::string_view ultimateWords = "uls elu slu gzt lrfd str ult ultimate ultima factored strength";
constexpr std::string_view combinationWords = "comb combo combi combination combinacao combinacion combinaison "
                                              "combinazione kombination cmb dcon udcon dconu lcb clcb glcb";
constexpr std::string_view fireWords = "fire fi incendio incendie fogo fuego fuoco feu brand brandfall yangin";
constexpr std::string_view accidentWords =
    "acc accidental accidentel accidentelle excepcional excepcionais exceptional "
    "eccezionale extraordinary als ela buitengewoon buitengewone aussergewohnlich aussergewohnliche";
constexpr std::string_view envelopeWords = "env enve envelope envoltoria envolvente";
constexpr std::string_view combinationSymbols = "u co cb lk";
constexpr std::string_view fillerWords = "x y z load loads case lc lf carga caso max min pos neg";

bool isFigure(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isLetterOfName(char byte) {
    constexpr unsigned char firstBeyondAscii = 0x80;
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
           static_cast<unsigned char>(byte) >= firstBeyondAscii;
}

/// A word of a name, folded, and the factor that stands before it.
struct NameTerm {
    std::string word; ///< empty in a script that folding drops
    std::optional<double> factor;
    bool followsSign = false;
};

/// The number that ends the text between two words. The 5 of "COMB 5 EQX" and the 0 of "Q0 EQX" are only labels.
std::optional<double> factorEnding(std::string_view between, bool followsWord) {
    between = between.substr(0, between.find_last_not_of(" *(·×") + 1);
    const std::size_t start = between.find_last_not_of("0123456789.,") + 1;
    std::string number(between.substr(start));
    std::ranges::replace(number, ',', '.');
    const bool hasDecimals = number.find('.') != std::string::npos && isFigure(number.back());
    const bool isBare = (number == "0" || number == "1") && (start > 0 || !followsWord);
    return hasDecimals || isBare ? numberWithMark(number.starts_with('.') ? '0' + number : number, '.') : std::nullopt;
}

/// Parted at whatever is no letter.
std::vector<NameTerm> termsOfName(std::string_view name) {
    constexpr std::ptrdiff_t longestSign = 3; // bytes, of "−" or "×"
    std::vector<NameTerm> terms;
    auto gap = name.begin();
    for (auto start = std::ranges::find_if(name, isLetterOfName); start != name.end();) {
        const auto end = std::find_if_not(start, name.end(), isLetterOfName);
        if (std::string word = foldedName({start, end}); !word.empty() || end - start > longestSign) {
            const std::string_view between(gap, start);
            terms.push_back({std::move(word), factorEnding(between, !terms.empty()),
                             between.find_first_of("+-") != std::string_view::npos});
            gap = end;
        }
        start = std::find_if(end, name.end(), isLetterOfName);
    }
    return terms;
}

std::vector<std::string> wordsOfName(std::string_view name) {
    std::vector<std::string> words;
    for (NameTerm& term : termsOfName(name)) {
        if (!term.word.empty() && !isAmong(term.word, fillerWords)) {
            words.push_back(std::move(term.word));
        }
    }
    return words;
}

/// "Dead [N min]" is a variant of "Dead".
std::string_view withoutVariant(std::string_view name) {
    constexpr std::size_t longest = 120;
    return name.substr(0, std::min(name.find(" ["), longest));
}

CaseHint actionOfWord(std::string_view word) {
    const auto* found = std::ranges::find_if(actionWords, [word](const ActionWords& action) {
        return !word.empty() && (isAmong(word, action.words) || isAmong(word, action.symbols) || word == action.letter);
    });
    return found != actionWords.end() ? found->hint : CaseHint::None;
}

/// A stem, and perhaps an axis and a sense: "sismo", "eqx", "rsyn".
struct EarthquakeWord {
    std::string_view stem;
    EarthquakeName::Along along = EarthquakeName::Along::Untold;

    /// Nothing else goes by it, while "E" may be earth pressure, and "EQ" equipment.
    [[nodiscard]] bool isPlain() const {
        return isAmong(stem, earthquakeWords.words) || isAmong(stem, "seis spec spettro") ||
               (isAmong(stem, "eq rs rsa") && along != EarthquakeName::Along::Untold);
    }
};

EarthquakeName::Along axisOfWord(std::string_view word) {
    using enum EarthquakeName::Along;
    if (isAmong(word, "v vert vertical verticale vertikal")) {
        return Vertical;
    }
    const std::size_t axis = word.empty() ? std::string_view::npos : std::string_view("xyz").find(word.front());
    const bool isAxis = axis != std::string_view::npos && isAmong(word.substr(1), " p n e pe ne ecc pos neg");
    return isAxis ? std::array{X, Y, Z}[axis] : Untold;
}

std::optional<EarthquakeWord> earthquakeWordOf(std::string_view word) {
    constexpr std::size_t longest = 24;
    for (std::size_t length = 1; length <= word.size() && word.size() <= longest; ++length) {
        const EarthquakeWord found{word.substr(0, length), axisOfWord(word.substr(length))};
        const bool hasAxis = found.along != EarthquakeName::Along::Untold;
        const bool isStem = found.isPlain() || isAmong(found.stem, "e eh eq rs rsa aed") ||
                            (hasAxis && isAmong(found.stem, "s sd se sp"));
        if (isStem && (hasAxis || length == word.size())) {
            return found;
        }
    }
    return std::nullopt;
}

/// The terms of a combination's name, sorted by what they stand for.
struct CombinationTerms {
    double onEarthquake = -1.0; ///< the largest factor on each, or -1 where it has no term
    double onPermanent = -1.0;
    double onVariable = -1.0;
    bool hasFactors = false;
    bool addsEarthquake = false; ///< with a sign, as the "e" of "G1 e G2" is not
    bool isPlain = false;        ///< a word can only be an earthquake
    bool isVague = false;        ///< "SX", "1.4X"; or "E" where the dead load is no "D"
    bool hasWind = false;
    bool hasStranger = false; ///< a word that is not known

    explicit CombinationTerms(std::string_view name) {
        const std::vector<NameTerm> terms = termsOfName(withoutVariant(name));
        const bool isAmerican =
            std::ranges::any_of(terms, [](const NameTerm& term) { return isAmong(term.word, "d dl dead"); });
        for (auto term = terms.begin(); term != terms.end(); ++term) {
            const double factor = term->factor.value_or(1.0);
            const CaseHint action = actionOfWord(term->word);
            const bool isTimes =
                std::next(term) != terms.end() && !std::next(term)->factor; // the x of "1.2 x D" is no direction
            hasFactors = hasFactors || term->factor;
            if (const std::optional<EarthquakeWord> word = earthquakeWordOf(term->word)) {
                onEarthquake = std::max(onEarthquake, factor);
                addsEarthquake = addsEarthquake || term->followsSign;
                isPlain = isPlain || word->isPlain();
                const bool isKnown = word->stem == "aed" || (isAmerican && word->stem.starts_with('e')) ||
                                     (word->stem == "e" && isAmong(term->word, "ex ey"));
                isVague = isVague || !(word->isPlain() || isKnown);
            } else if (term->factor && isAmong(term->word, "x y") && !isTimes) {
                onEarthquake = std::max(onEarthquake, factor);
                addsEarthquake = addsEarthquake || term->followsSign;
                isVague = true;
            } else if (action == CaseHint::Permanent) {
                onPermanent = std::max(onPermanent, factor);
            } else if (action == CaseHint::Live || action == CaseHint::Snow) {
                onVariable = std::max(onVariable, factor);
            } else if (action == CaseHint::Wind) {
                hasWind = true;
            } else if (!isAmong(term->word, ultimateWords) && !isAmong(term->word, combinationWords) &&
                       !isAmong(term->word, combinationSymbols) && !isAmong(term->word, fillerWords)) {
                hasStranger = true;
            }
        }
    }

    [[nodiscard]] bool hasEarthquake() const { return onEarthquake >= 0.0; }
    /// "0.9D-1.0E", whose factors alone do not show that it is no single case.
    [[nodiscard]] bool addsWeightToEarthquake() const { return addsEarthquake && onPermanent >= 0.0 && hasFactors; }
};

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
    name = withoutVariant(name);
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
    if (CombinationTerms(name).addsWeightToEarthquake()) {
        return {CaseHint::Service};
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

StateInName limitStateNamed(std::string_view name) {
    name = withoutVariant(name);
    const std::vector<std::string> words = wordsOfName(name);
    const auto has = [&](std::string_view list) {
        return std::ranges::any_of(words, [&](const std::string& word) { return isAmong(word, list); });
    };
    if (has(serviceWords)) {
        return StateInName::Service;
    }
    if (has(ultimateWords) || hasLoadFactor(name)) {
        return StateInName::Ultimate;
    }
    return has(unfactoredWords) || has("char rara frequente frequent qp quasi quase") ? StateInName::Service
                                                                                      : StateInName::Untold;
}

bool titlesUnfactoredForces(std::string_view title) {
    constexpr std::size_t longest = 400;
    const std::vector<std::string> words = wordsOfName(title.substr(0, longest));
    const auto deniesFactors = [](const std::string& first, const std::string& second) {
        return isAmong(first, "sem sin nao no non not without") &&
               isAmong(second, "majoracao majorar majorados majoradas mayorar ponderacao factored factors");
    };
    const auto has = [&](std::string_view list) {
        return std::ranges::any_of(words, [&](const std::string& word) { return isAmong(word, list); });
    };
    if (std::ranges::adjacent_find(words, deniesFactors) != words.end()) {
        return true;
    }
    // "Ed. de serviço: esforços (ELU)" and "Resistência característica" say nothing of the forces.
    return (has(unfactoredWords) || has("sls els gzg asd service servico servicio")) &&
           !has("uls elu gzt lrfd ultimate factored majorados majoradas resistencia strength fck");
}

bool namesWholeLimitState(std::string_view name) {
    const std::vector<NameTerm> terms = termsOfName(name);
    const auto isOfState = [](const NameTerm& term) {
        return isAmong(term.word, serviceWords) || isAmong(term.word, ultimateWords) ||
               isAmong(term.word, envelopeWords) ||
               isAmong(term.word, "acc sgn sgu ugt bgt spec fire feu chr car fre qpr sei");
    };
    return !terms.empty() && std::ranges::all_of(terms, isOfState) && std::ranges::none_of(name, isFigure);
}

std::optional<double> permanentFactorNamed(std::string_view name) {
    const CombinationTerms terms(name);
    const bool isPlainSum = name.find('(') == std::string_view::npos; // a factor before a bracket is on all its terms
    return terms.hasFactors && terms.onPermanent >= 0.0 && isPlainSum ? std::optional(terms.onPermanent) : std::nullopt;
}

bool namesLateralLoad(std::string_view name) {
    const auto isAddedWind = [](const NameTerm& term) { return term.word == "v" && term.followsSign; };
    return CombinationTerms(name).hasWind || namesEarthquake(name) ||
           std::ranges::any_of(termsOfName(withoutVariant(name)), isAddedWind);
}

bool namesEarthquake(std::string_view name) {
    const std::vector<std::string> words = wordsOfName(name.substr(0, name.find(" [")));
    const bool symbolsTell = words.size() == 1 || name.find('+') != std::string_view::npos;
    const bool mayHoldOne =
        std::ranges::any_of(words, [](const std::string& word) { return earthquakeWordOf(word).has_value(); });
    return name.find("地震") != std::string_view::npos || (mayHoldOne && earthquakeInCombination(name) == Holds::Yes) ||
           std::ranges::any_of(words, [&](const std::string& word) {
               return isAmong(word, earthquakeWords.words) ||
                      (symbolsTell && (word == "e" || isAmong(word, earthquakeWords.symbols)));
           });
}

bool namesPermanentAlone(std::string_view name) {
    constexpr double largestFactor = 2.0; // the 6.10 of "6.10a" is only a label
    bool hasPermanent = false;
    bool isMoreThanLetter = false; // "D" alone may be the load after "C"
    for (const NameTerm& term : termsOfName(withoutVariant(name))) {
        const CaseHint action = actionOfWord(term.word);
        const bool hasFactor = term.factor && *term.factor <= largestFactor;
        const bool isAdded = hasFactor || (hasPermanent && term.followsSign);
        if (action == CaseHint::Permanent) {
            hasPermanent = true;
        } else if (action != CaseHint::None || (isAdded && !isAmong(term.word, fillerWords))) {
            return false;
        }
        isMoreThanLetter = isMoreThanLetter || hasFactor || term.word.size() > 1;
    }
    return hasPermanent && isMoreThanLetter;
}

bool namesFireOrAccident(std::string_view name) {
    constexpr double largestInAccident = 1.2; // beside more, "accidental" is a live load or an eccentricity
    const std::vector<NameTerm> terms = termsOfName(withoutVariant(name));
    const auto has = [&](std::string_view list) {
        return std::ranges::any_of(
            terms, [&](const NameTerm& term) { return !term.word.empty() && isAmong(term.word, list); });
    };
    const bool hasOrdinaryFactor = std::ranges::any_of(
        terms, [&](const NameTerm& term) { return term.factor > largestInAccident && term.factor < 2.0; });
    return has(fireWords) || name.find("6.11") != std::string_view::npos || (has(accidentWords) && !hasOrdinaryFactor);
}

EarthquakeName readEarthquakeName(std::string_view name) {
    using Along = EarthquakeName::Along;
    EarthquakeName reading;
    bool isPlain = name.find("地震") != std::string_view::npos;
    bool hasSymbol = false;
    bool hasStranger = false;
    std::set<Along> axes;
    for (const NameTerm& term : termsOfName(withoutVariant(name))) {
        const std::optional<EarthquakeWord> word = earthquakeWordOf(term.word);
        const Along along = word ? word->along : axisOfWord(term.word);
        if (along != Along::Untold) {
            axes.insert(along);
        }
        if (word) {
            hasSymbol = true;
            isPlain = isPlain || word->isPlain();
            reading.isSpectrum = reading.isSpectrum || isAmong(word->stem, "rs rsa sp spec spectrum espectro spettro");
        } else if (along == Along::Untold && !isAmong(term.word, fillerWords) &&
                   !isAmong(term.word, "ecc env static")) {
            hasStranger = true;
        }
    }
    reading.isEarthquake = isPlain || (hasSymbol && !hasStranger);
    reading.along = axes.size() == 1 ? *axes.begin() : Along::Untold;
    return reading;
}

Holds earthquakeInCombination(std::string_view name, bool hasMaxAndMinRows) {
    // The largest factors of the codes' seismic rows, where ACI's are 1.2 + 0.2·SDS and ρ.
    constexpr double mostOnWeight = 1.2;
    constexpr double mostWithVertical = 1.6;
    constexpr double mostOnEarthquake = 1.3;
    const CombinationTerms terms(name);
    const bool isSum = terms.onPermanent >= 0.0 && (terms.hasFactors || name.find('+') != std::string_view::npos);
    if (!terms.hasEarthquake() || foldedName(name) == "e") { // alone, it may be the letter after "D"
        if (name.find("地震") != std::string_view::npos) {
            return Holds::Maybe;
        }
        return isSum && !terms.hasStranger ? Holds::No : Holds::Untold;
    }
    if (terms.hasStranger || terms.hasWind || terms.isVague || terms.onEarthquake < 1.0) {
        return Holds::Maybe;
    }
    if (!isSum) { // "ULS seismic", which with Max and Min rows may be the envelope of every combination
        const bool isTold = terms.isPlain && terms.onPermanent < 0.0 && terms.onVariable < 0.0 && !hasMaxAndMinRows &&
                            readName(name).hint == CaseHint::Combination;
        return isTold ? Holds::Yes : Holds::Maybe;
    }
    const bool hasSeismicFactors =
        terms.onVariable <= 1.0 &&
        (terms.isPlain ? terms.onPermanent <= mostWithVertical
                       : terms.onPermanent <= mostOnWeight && terms.onEarthquake <= mostOnEarthquake);
    return hasSeismicFactors ? Holds::Yes : Holds::Maybe;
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
