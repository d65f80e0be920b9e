#pragma once

#include "core/base/wording.h"
#include "core/codes/combining/combination.h"
#include "core/model/names.h"

#include <span>

namespace prumo {

/// An option that a code reads. Its type is that of its default; the window builds a field from it.
struct OptionSpec {
    struct Choice {
        std::string_view id;
        Text label;
        Options defaults; ///< that it gives other options, as a national annex does
    };
    /// The choices of another option with which alone this one is read.
    struct OnlyWith {
        std::string_view option;
        std::vector<std::string_view> choices;
    };

    std::string_view key; ///< in the file's `options`; a number is stored in N, mm and MPa
    Text label;
    Text help;
    OptionValue defaultValue;
    double low = 0.0; ///< a number's range; outside it is bad input
    double high = 0.0;
    std::vector<Choice> choices; ///< for a word
    Dimension dimension = Dimension::None;
    std::optional<OnlyWith> onlyWith;
    bool (*concerns)(const Column&) = nullptr; ///< it is shown only for such a column; for every one if null
    int fileVersion = 1;                       ///< the first whose readers know it

    /// Null for a value that is none of its choices.
    [[nodiscard]] const Choice* choiceOf(const OptionValue& value) const;
    /// Whether its choices are national annexes. The first then stands for none.
    [[nodiscard]] bool hasAnnexes() const;
};

/// A strength that has a name: "C30/37", "CA-50", "Grade 60".
struct MaterialClass {
    std::string_view name;
    double strength = 0.0;
};

/// Empty where none has this strength.
[[nodiscard]] std::string_view classOf(std::span<const MaterialClass> classes, double strength);

/// A field that a code does not read: at all, or on loads of one kind.
struct UnreadField {
    std::string_view key; ///< among a column's fields or a load's
    std::optional<LoadKind> kind;
};

struct CatalogueBar {
    std::string_view name; ///< "16" or "#5"
    double diameter = 0.0;
    std::optional<double> listedArea;
    std::optional<double> onlyGrade; ///< the yield strength of a size that is made in no other
};

struct Range {
    double low = 0.0;
    double high = 0.0;
};

/// A choice that a code leaves open and that affects the results of these methods. The memorial states it.
struct Convention {
    std::vector<Method> methods;
    Text text;
};

/// A default that asks more than the code's letter. Where it alone fails a column, the check says so.
struct StricterDefault {
    std::string_view option; ///< the flag that gives the letter
    std::string_view clause;
    Text text;                              ///< what the default does, as a phrase
    std::vector<std::string_view> failures; ///< the ids of the findings that it can cause
};

/// An option whose default is not on the safe side everywhere. A check that passes on it tries the worse value.
struct DoubtfulDefault {
    std::string_view option;
    double worse = 0.0;
};

/// The options that a code sets in a situation.
struct SituationOptions {
    Situation situation = Situation::Persistent;
    Options options;
    bool yieldsToTyped = false; ///< otherwise they hold whatever the column gives
};

/// A point of the interaction diagram that a code's users look for.
struct ControlPoint {
    enum class Kind : std::uint8_t {
        Compression,
        AxialCap, ///< the largest moment that goes with it
        FarFaceUnstrained,
        BarStrain,         ///< the farthest bar is at `yieldShare` times the yield strain plus `strain`, in tension
        TensionControlled, ///< where φ stops rising
        PureBending,
        Tension,
    };
    Kind kind = Kind::Compression;
    Text label;
    double yieldShare = 0.0;
    double strain = 0.0;
};

/// A code's own symbols, as a trace writes them.
struct Notation {
    std::string_view force;
    std::string_view totalMoment;
    std::string_view slenderness = "λ";
    std::string_view slendernessLimit = "λ_{lim}";
    std::string_view forceStrength = "N_{Rd}";
    std::string_view momentStrength = "M_{Rd}";
    std::string_view momentRatio;
    std::string_view neutralAxis = "x";
    std::string_view barStrain = "ε_s";
    std::string_view concreteStrength = "f_{cd}"; ///< in ω
    std::string_view steelStrength = "f_{yd}";
};

/// A step of a member's trace that engineers ask for by name.
struct KeyStep {
    std::string_view id;
    std::string_view symbolIfOne; ///< of a factor that the trace leaves out where it is 1
};

/// What a code offers, as data, so that nothing outside `codes/` asks which code it has. Every text is a literal.
struct CodeInfo {
    std::string_view id;         ///< "nbr6118-2023"
    std::string_view name;       ///< "NBR 6118:2023"
    std::string_view family;     ///< "NBR 6118", shared by its editions
    std::vector<Method> methods; ///< without Method::Auto
    Range concreteStrength;      ///< outside it the column is out of scope
    Range steelStrength;
    std::string_view concreteClause;
    std::string_view steelClause;
    std::vector<OptionSpec> options;
    std::vector<CatalogueBar> bars; ///< longitudinal, thinnest first
    std::vector<CatalogueBar> ties;
    std::vector<Convention> conventions;
    std::vector<std::optional<double> SwayStorey::*> swayValues; ///< those that it reads
    std::vector<StricterDefault> stricterDefaults;
    std::vector<SituationOptions> situations; ///< those that differ from the persistent one
    std::vector<DoubtfulDefault> doubtfulDefaults;
    Notation notation;
    std::vector<ControlPoint> controlPoints; ///< from compression to tension
    std::vector<KeyStep> keySteps;
    Terms terms;
    std::vector<MaterialClass> concreteClasses; ///< the weakest first
    std::vector<MaterialClass> steelGrades;
    double usualSteel = Steel{}.fyk;
    std::vector<UnreadField> unreadFields;
    std::vector<Text> standards; ///< itself, as {code}, and those that it relies on, each with its subject
    Options inUsUnits;           ///< what suits a column that is drawn in inches
    int fileVersion = 1;         ///< the first whose readers know it
    std::vector<std::string_view> seldomStocked; ///< the names of those of its bars and ties that offices do without
    std::optional<double> singleLoadFactor;      ///< γf, where the normal combinations have one for all actions

    [[nodiscard]] bool offers(Method method) const;
    [[nodiscard]] const OptionSpec* findOption(std::string_view key) const;

    /// The default that a choice of the column's, such as its annex, gives an option; null where none does.
    [[nodiscard]] const OptionValue* chosenDefault(const Column& column, std::string_view key) const;
    [[nodiscard]] const OptionValue& defaultOf(const Column& column, const OptionSpec& option) const;
    /// The choice of the column's that gives other options their defaults: its national annex. Null where it has none.
    [[nodiscard]] const OptionSpec::Choice* annexOf(const Column& column) const;
    /// Null for a code that has no national annexes.
    [[nodiscard]] const OptionSpec* annexOption() const;
    [[nodiscard]] bool reads(std::string_view fieldKey, std::optional<LoadKind> kind = std::nullopt) const;
    /// The column with the options of a situation. Empty where that changes none.
    [[nodiscard]] std::optional<Column> inSituation(const Column& column, Situation situation) const;
    /// The same wording in this code's own terms.
    [[nodiscard]] Wording inOwnTerms(Wording wording) const;
    /// The column's value of one of this code's options, or its default.
    [[nodiscard]] double number(const Column& column, std::string_view key) const;
    [[nodiscard]] bool flag(const Column& column, std::string_view key) const;
    [[nodiscard]] const std::string& word(const Column& column, std::string_view key) const;
};

} // namespace prumo
