#pragma once

#include "core/formats/keys.h"
#include "core/model/column.h"

#include <functional>
#include <limits>

/// Every plain input is one row of a list in a *_fields.cpp. The file, validation, the names in errors, the forms, the
/// loads table, bulk edit and the memorial all read those lists.
namespace prumo {

/// Nothing, a flag, a number in internal units, or text. The value of a choice is its word in the file. Text is only
/// viewed: it lasts as long as what it was taken from.
using InputValue = std::variant<std::monostate, bool, double, std::string_view>;

[[nodiscard]] inline bool isGiven(const InputValue& value) {
    return !std::holds_alternative<std::monostate>(value);
}
[[nodiscard]] std::optional<double> numberIn(const InputValue& value);

/// What an input is, whatever holds it.
struct FieldSpec {
    enum class Type : std::uint8_t { Words, Number, Flag, Choice };
    struct Measure {
        Dimension dimension = Dimension::None;
        double low = std::numeric_limits<double>::lowest(); ///< outside this range a number is bad input
        double high = std::numeric_limits<double>::max();
        Scale scale = Scale::One; ///< of the file's unit
    };
    struct Shown {
        bool inForm = true; ///< false where it has a control of its own
        bool inBulkEdit = true;
        bool inMemorial = true;    ///< among the parameters, or a load's notes; the rest of the chapter asks by key
        bool inForceTables = true; ///< a load's key is a heading of plain force tables
    };

    std::string key;          ///< in the file
    std::optional<Axis> axis; ///< fills {axis} in the key and the texts, and {other} in the texts
    Text label;               ///< short, for a form or a table's heading
    Text name;                ///< in errors; the label by default
    Text title;               ///< in the memorial; the name by default
    Text titleIfNot;          ///< a load's note where a flag is stated to be false
    std::string_view symbol;  ///< stands for the title in a load's notes
    Text help;
    Text ifEmpty; ///< what a form shows where there is neither a value nor a fallback
    Measure measure;
    Presence presence = Presence::Defaulted;
    Shown shown;
    bool makesPart = false;   ///< giving it makes the optional part that it is in, and emptying it removes that part
    bool movesBars = false;   ///< those of a pattern follow it
    bool isExact = false;     ///< a plain number that is printed in full
    bool isInherited = false; ///< from the project, by a column that has no value of its own
    std::optional<double> SwayStorey::* swayValue = nullptr; ///< which only some codes read

    // These follow from the member that holds the value, and from its place in the column.
    Type type = Type::Number;
    bool mayBeEmpty = false;
    std::vector<std::string_view> words; ///< of a choice, in the file
    std::vector<Text> choices;           ///< the label of each word
    Text heading;

    /// One of its texts, with the axis filled in.
    [[nodiscard]] std::string worded(Text text, const Wording& wording) const;
    /// The position of a value in `words`, or −1.
    [[nodiscard]] int choiceOf(const InputValue& value) const;
};

/// Ranges far beyond any real column, and small enough that no product of inputs overflows.
namespace measures {
inline constexpr double largestLength = 1e6;
inline constexpr FieldSpec::Measure length{Dimension::Length, 1e-2, largestLength};
inline constexpr FieldSpec::Measure diameter{Dimension::Diameter, length.low, largestLength};
inline constexpr FieldSpec::Measure memberLength{Dimension::MemberLength, length.low, largestLength};
inline constexpr FieldSpec::Measure coordinate{Dimension::Length, -largestLength, largestLength};
inline constexpr FieldSpec::Measure area{Dimension::Area, 1e-9, (largestLength * largestLength)};
inline constexpr FieldSpec::Measure stress{Dimension::Stress, 0.01, 1e7};
inline constexpr FieldSpec::Measure force{Dimension::Force, -1e13, 1e13, Scale::Kilo};
inline constexpr FieldSpec::Measure moment{Dimension::Moment, -1e19, 1e19, Scale::Mega};
inline constexpr FieldSpec::Measure loadFactor{Dimension::None, -10.0, 10.0};
} // namespace measures

/// Where a field's value comes from.
enum class Origin : std::uint8_t { Stated, Default, WorkedOut };

template <typename Owner>
struct Field : FieldSpec {
    std::function<InputValue(const Owner&)> get; ///< as stated, with no fallback
    std::function<void(Owner&, const InputValue&)> set;
    std::function<InputValue(const Owner&)> fallback; ///< what an empty value stands for, where that is known
    std::function<bool(const Owner&)> appliesTo;      ///< always, if empty
    std::function<bool(const Owner&)> isSaved;        ///< as `presence` says, if empty
    std::function<bool(const Column&)> isNeededBy;    ///< in the loads table; where it applies to a load, if empty
    /// Whether a helper's inputs give it. `get` is then empty, `fallback` has the value, and `set` drops those inputs.
    std::function<bool(const Owner&)> isWorkedOut;

    [[nodiscard]] bool applies(const Owner& owner) const { return !appliesTo || appliesTo(owner); }
    [[nodiscard]] Origin originIn(const Owner& owner) const {
        if (isWorkedOut && isWorkedOut(owner)) {
            return Origin::WorkedOut;
        }
        return isGiven(get(owner)) ? Origin::Stated : Origin::Default;
    }
    /// The stated value, or else the fallback.
    [[nodiscard]] InputValue valueIn(const Owner& owner) const {
        const InputValue stated = get(owner);
        return isGiven(stated) || !fallback ? stated : fallback(owner);
    }
};

template <typename Owner>
using Fields = std::vector<Field<Owner>>;

/// The struct's own fields, without those of its parts: for Column, Concrete, Steel, Member, Section, Ties, Laps, Fire,
/// Seismic, SeismicJoint, Load, TitleBlock, Rates, DesignCriteria and ProjectDefaults.
template <typename Owner>
[[nodiscard]] const Fields<Owner>& fieldsOf();

/// The fields of a column and of all its parts but the loads, heading by heading, with keys such as
/// "section.ties.d_mm". Those of a part that is absent are empty and do not apply.
[[nodiscard]] const Fields<Column>& columnFields();

/// What a user calls a part of the file that is no field, such as "section.bars". It may hold {number}.
[[nodiscard]] std::optional<Text> nameOfPart(std::string_view key);

template <typename Owner>
[[nodiscard]] const Field<Owner>* findField(const Fields<Owner>& fields, std::string_view key) {
    for (const Field<Owner>& field : fields) {
        if (field.key == key) {
            return &field;
        }
    }
    return nullptr;
}

struct FieldMove {
    std::string_view key;
    std::string_view after;
};

/// The fields of a Member or a Load in another order. The moves are made one after another.
template <typename Owner>
[[nodiscard]] Fields<Owner> reorderedFields(std::initializer_list<FieldMove> moves);

} // namespace prumo
