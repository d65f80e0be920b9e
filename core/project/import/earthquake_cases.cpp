#include "core/project/import/earthquake_cases.h"

#include "core/project/import/case_definitions.h"

#include <algorithm>

namespace prumo {
namespace {

/// What the rows of one case show, over all the members.
struct CaseRows {
    const LoadRows* first = nullptr;
    bool hasMax = false;
    bool hasMin = false;
    bool hasNegative = false; ///< as the table writes it
    bool hasMoment = false;

    [[nodiscard]] bool isEnvelope() const { return hasMax || hasMin; }
};

/// By their text, since the cells of a case that is left out need not be numbers.
void noteSigns(CaseRows& seen, const ForceRows& rows, std::size_t row) {
    for (const auto& [field, source] : rows.columns().fields) {
        const std::string_view text = rows.table().text(row, source.column);
        if (field >= TableField::N && text.find_first_of("123456789") != std::string_view::npos) {
            seen.hasNegative =
                seen.hasNegative || text.starts_with('-') || text.starts_with("−") || text.starts_with('(');
            seen.hasMoment = seen.hasMoment || dimensionOf(field) == Dimension::Moment;
        }
    }
}

std::vector<CaseRows> rowsOfCases(std::size_t count, std::span<const MemberRows> members, const ForceRows& rows) {
    std::vector<CaseRows> cases(count);
    for (const MemberRows& member : members) {
        for (const LoadRows& load : member.loads) {
            CaseRows& seen = cases[load.caseIndex];
            seen.first = seen.first != nullptr ? seen.first : &load;
            if (load.name.isEnvelope) {
                const bool isMax = foldedName(load.name.ofLoad.substr(load.name.ofCase.size())).starts_with("max");
                (isMax ? seen.hasMax : seen.hasMin) = true;
            }
            for (auto row = load.rows.begin(); row != load.rows.end() && !seen.hasNegative; ++row) {
                noteSigns(seen, rows, *row);
            }
        }
    }
    return cases;
}

class EarthquakeCases {
public:
    EarthquakeCases(CaseKinds& kinds, std::span<const MemberRows> members, const ForceRows& rows,
                    const ImportSettings& settings)
        : m_kinds(kinds), m_cases(kinds.cases()), m_rows(rows), m_settings(settings), m_definitions(settings.workbook),
          m_seen(rowsOfCases(m_cases.size(), members, rows)) {}

    void settle() {
        for (std::size_t index = 0; index < m_cases.size(); ++index) {
            LoadCase& each = m_cases[index];
            if (m_seen[index].first == nullptr || (!each.isOpen() && each.kind) || !looksSeismic(index)) {
                continue;
            }
            m_leavesEarthquakeOut = m_leavesEarthquakeOut || !each.isOpen();
            if (each.isOpen()) {
                each = {each.name, LoadKind::Seismic, LoadCase::Basis::Guessed};
            }
        }
        m_hasEarthquakeAlongY = std::ranges::any_of(m_cases, [](const LoadCase& each) {
            const EarthquakeName name = readEarthquakeName(each.name);
            return name.isEarthquake && name.along == Along::Y;
        });
        for (std::size_t index = 0; index < m_cases.size(); ++index) {
            if (m_seen[index].first != nullptr && m_cases[index].kind == LoadKind::Seismic) {
                m_cases[index].isSpectrum = isSpectrum(index);
                settleDirection(index);
            } else if (m_seen[index].first != nullptr && m_cases[index].kind == LoadKind::Design) {
                settleMark(index);
            }
        }
    }

private:
    using Along = EarthquakeName::Along;
    using Answers = decltype(ImportSettings::earthquakes);

    [[nodiscard]] static EarthquakeAnswer answerIn(const Answers& answers, std::string_view name) {
        const auto found = answers.find(name);
        return found != answers.end() ? found->second : EarthquakeAnswer();
    }
    [[nodiscard]] EarthquakeAnswer chosen(std::size_t index) const {
        return answerIn(m_settings.earthquakes, m_cases[index].name);
    }
    [[nodiscard]] EarthquakeAnswer chosenForAll() const {
        return answerIn(m_settings.earthquakes, ImportSettings::openCases);
    }
    [[nodiscard]] EarthquakeAnswer earlier(std::size_t index) const {
        const CaseName& name = m_seen[index].first->name;
        const Answers& answers = m_settings.earlierEarthquakes;
        return answerIn(answers, answers.contains(name.ofLoad) ? name.ofLoad : name.ofCase);
    }
    [[nodiscard]] std::size_t firstRow(std::size_t index) const { return m_seen[index].first->rows.front(); }
    [[nodiscard]] bool tableHas(std::string_view key) const { return m_rows.columns().loadKeys.contains(key); }
    [[nodiscard]] std::string_view typeOf(std::size_t index) const {
        return m_rows.text(firstRow(index), TableField::Kind);
    }
    [[nodiscard]] bool isTypedAsSpectrum(std::size_t index) const {
        return isSpectrumType(typeOf(index)) || m_definitions.isSpectrum(m_cases[index].name);
    }

    [[nodiscard]] bool looksSeismic(std::size_t index) const {
        const std::string& name = m_cases[index].name;
        const Holds defined = m_definitions.ofCase(name);
        if (m_cases[index].basis == LoadCase::Basis::Modal) {
            return false;
        }
        if (defined == Holds::Yes || isTypedAsSpectrum(index) || loadKindNamed(typeOf(index)) == LoadKind::Seismic) {
            return true;
        }
        const CaseHint hint = m_kinds.hintOf(index);
        const CaseRows& seen = m_seen[index];
        const bool hasMaxAlone = hint == CaseHint::None && seen.hasMax && !seen.hasMin && !seen.hasNegative;
        return defined != Holds::No && (hint == CaseHint::None || hint == CaseHint::OtherAction) &&
               (hasMaxAlone || readEarthquakeName(name).isEarthquake);
    }

    /// Magnitudes enclose the signed forces, so a doubt goes their way, and no answer gives a spectrum signs.
    [[nodiscard]] bool isSpectrum(std::size_t index) const {
        const CaseRows& seen = m_seen[index];
        if (isTypedAsSpectrum(index) || seen.isEnvelope()) {
            return true;
        }
        for (const std::optional<bool> answer : {chosen(index).isSpectrum, chosenForAll().isSpectrum}) {
            if (answer) {
                return *answer;
            }
        }
        if (tableHas("unsigned")) {
            return m_rows.load(firstRow(index)).isUnsigned;
        }
        const bool isStatic = foldedName(typeOf(index)).ends_with("static");
        if (!isStatic && seen.hasMoment && !seen.hasNegative) {
            return true; // even if it had signs before: the analysis may have changed, and kept the name
        }
        return earlier(index).isSpectrum.value_or(!isStatic && readEarthquakeName(m_cases[index].name).isSpectrum);
    }

    void settleDirection(std::size_t index) {
        LoadCase& each = m_cases[index];
        const std::optional<Axis> stated =
            tableHas("direction") ? m_rows.load(firstRow(index)).direction : std::nullopt;
        for (const std::optional<Axis> given : {chosen(index).direction, stated, earlier(index).direction}) {
            if (given) {
                each.direction = given;
                return;
            }
        }
        // In STAAD, the one program with end forces, y is upright. So it may be wherever there is a z and no y.
        const bool mayHaveYUp = m_rows.mapping().endForces || !m_hasEarthquakeAlongY;
        const Along along = readEarthquakeName(each.name).along;
        const bool isAskedFor = each.basis == LoadCase::Basis::Stated || m_settings.kinds.contains(each.name);
        if (along == Along::X || (along == Along::Y && !m_rows.mapping().endForces)) {
            each.direction = along == Along::X ? Axis::X : Axis::Y;
        } else if (along == Along::Untold) {
            each.direction = chosenForAll().direction;
        } else if (!isAskedFor && (along == Along::Vertical || !mayHaveYUp)) {
            each = {each.name, std::nullopt, LoadCase::Basis::Vertical};
        }
    }

    /// What the name and the definition say together.
    [[nodiscard]] Holds holdsEarthquake(std::size_t index, Holds defined) const {
        const Holds named = earthquakeInCombination(m_cases[index].name, m_seen[index].isEnvelope());
        if (defined == Holds::No && named == Holds::Yes) {
            return Holds::Maybe;
        }
        if (defined != Holds::Untold) {
            return defined;
        }
        // An earthquake that was left out, or that the user speaks of, is presumably in some of "COMB1" to "COMB20".
        const bool isExpected = m_leavesEarthquakeOut || m_settings.expectsEarthquake;
        return named == Holds::Untold && isExpected ? Holds::Maybe : named;
    }

    void settleMark(std::size_t index) {
        using Mark = LoadCase::Mark;
        LoadCase& each = m_cases[index];
        const auto settle = [&](bool earthquake, Mark mark) {
            each.earthquake = earthquake;
            each.mark = mark;
        };
        const Holds defined = m_definitions.ofCombination(each.name);
        const Holds holds = holdsEarthquake(index, defined);
        const std::optional<bool> before = earlier(index).isInCombination;
        const std::optional<bool> forAll = chosenForAll().isInCombination;
        // Combinations are renumbered as a model changes, so an old mark yields to a definition that puts it in doubt.
        const bool staysMarked = before == true && (defined == Holds::Untold || defined == Holds::Yes);
        if (const std::optional<bool> answer = chosen(index).isInCombination) {
            settle(*answer, Mark::Chosen);
        } else if (tableHas("earthquake")) {
            settle(m_rows.load(firstRow(index)).earthquake, Mark::Stated);
        } else if (holds == Holds::Yes && before != false) {
            settle(true, defined == Holds::Yes ? Mark::Stated : Mark::Named);
        } else if (holds >= Holds::Maybe && forAll) {
            settle(*forAll, Mark::Chosen);
        } else if (staysMarked || (before == false && holds >= Holds::Maybe)) {
            settle(staysMarked, Mark::Kept);
        } else if (holds == Holds::Maybe) {
            settle(false, Mark::Doubtful);
        }
    }

    const CaseKinds& m_kinds;
    std::vector<LoadCase>& m_cases;
    const ForceRows& m_rows;
    const ImportSettings& m_settings;
    CaseDefinitions m_definitions;
    std::vector<CaseRows> m_seen;
    bool m_leavesEarthquakeOut = false;
    bool m_hasEarthquakeAlongY = false;
};

bool mixesSpectra(const ImportedMember& member) {
    return std::ranges::any_of(member.loads, &Load::isSpectrum) &&
           std::ranges::any_of(member.loads, [](const Load& load) { return load.isSeismic() && !load.isUnsigned; });
}

} // namespace

void settleEarthquakes(CaseKinds& kinds, std::span<const MemberRows> members, const ForceRows& rows,
                       const ImportSettings& settings) {
    EarthquakeCases(kinds, members, rows, settings).settle();
}

void reviewEarthquakes(ImportedForces& imported, const Place& place) {
    using Mark = LoadCase::Mark;
    using Topic = ImportQuestion::Topic;
    const auto namesWhere = [&](auto isWanted) {
        std::vector<std::string> names;
        for (const LoadCase& each : imported.cases) {
            if (isWanted(each)) {
                names.push_back(each.name);
            }
        }
        return names;
    };
    const auto note = [&](Message message, auto isWanted) {
        if (const std::vector<std::string> names = namesWhere(isWanted); !names.empty()) {
            message.arguments.push_back({"cases", someOfNames(names)});
            imported.notes.push_back({place, std::move(message)});
        }
    };
    const auto ask = [&](Topic topic, Message message, auto isWanted) {
        if (const std::vector<std::string> names = namesWhere(isWanted); !names.empty()) {
            message.arguments.push_back({"cases", someOfNames(names)});
            imported.questions.push_back({topic, place, std::move(message), names});
        }
    };
    const auto isSigned = [](const LoadCase& each) { return each.kind == LoadKind::Seismic && !each.isSpectrum; };

    for (const Axis axis : bothAxes) {
        note({"import.direction",
              PRUMO_TEXT("core", "earthquakes along {axis}, each of which acts in both senses and never with another "
                                 "along {axis}: {cases}."),
              {{"axis", std::string(nameOf(axis))}}},
             [axis](const LoadCase& each) { return each.direction == axis; });
    }
    note({"import.spectra",
          PRUMO_TEXT("core",
                     "these cases were taken as the magnitudes from a response spectrum, with no signs: {cases}.")},
         [](const LoadCase& each) { return each.isSpectrum; });
    note({markedNoteId, PRUMO_TEXT("core", "these combinations were marked as holding an earthquake, which under NBR "
                                           "6118 lowers γc and γs: {cases}.")},
         [](const LoadCase& each) { return each.earthquake; });
    note({unmarkedNoteId,
          PRUMO_TEXT("core",
                     "these combinations may hold an earthquake, and stay unmarked, as in the project: {cases}.")},
         [](const LoadCase& each) { return each.mark == Mark::Kept && !each.earthquake; });

    ask(Topic::Direction,
        {"import.needs-direction",
         PRUMO_TEXT("core", "the table does not tell whether these earthquakes act along x or y, and a vertical one "
                            "must be left out: {cases}.")},
        [](const LoadCase& each) { return each.kind == LoadKind::Seismic && !each.direction; });
    if (std::ranges::any_of(imported.members, mixesSpectra)) {
        ask(Topic::MixedSpectra,
            {"import.mixed-spectra",
             PRUMO_TEXT("core", "a column cannot have both spectra ({spectra}) and earthquakes with signs ({cases})."),
             {{"spectra", someOfNames(namesWhere([](const LoadCase& each) { return each.isSpectrum; }))}}},
            isSigned);
    }
    ask(Topic::Marks,
        {"import.needs-marks",
         PRUMO_TEXT("core", "these combinations may hold an earthquake, and the table does not settle it: {cases}.")},
        [](const LoadCase& each) { return each.mark == Mark::Doubtful; });
}

} // namespace prumo
