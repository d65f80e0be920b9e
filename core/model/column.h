#pragma once

#include "core/model/fire.h"
#include "core/model/helper_inputs.h"
#include "core/model/import_doubt.h"
#include "core/model/load.h"
#include "core/model/reliability_settings.h"
#include "core/model/section/section.h"
#include "core/model/seismic.h"

#include <algorithm>
#include <map>
#include <memory>

namespace prumo {

/// Names a column within its project while the program runs. It is not saved.
using ColumnId = std::uint32_t;

enum class Method : std::uint8_t { Auto, Section, Curvature, Stiffness, Coupled, Magnifier, General };

/// A cantilever is fixed at the bottom. A sway column is held at both ends by a frame that drifts.
enum class Support : std::uint8_t { Braced, Cantilever, Sway };

struct Concrete {
    double fck = 30.0;
    double creepCoefficient = 2.0;
    double aggregateSize = 19.0; ///< the largest
    Extras extras;
    /// A value other than the default is always a stated one. These say that the default itself was stated.
    bool statesUsualCreep = false;
    bool statesUsualAggregate = false;
    std::optional<CreepInputs> creepInputs; ///< with these, `creepCoefficient` is worked out

    bool operator==(const Concrete&) const = default;
};

struct Steel {
    double fyk = 500.0;
    std::optional<double> modulus; ///< the code's by default
    Extras extras;
    std::optional<double> ultimateStrain; ///< εsu of bars and ties, which only the confined section reads

    static constexpr double usualUltimateStrain = 0.05;

    bool operator==(const Steel&) const = default;
};

/// The storey around a sway column, in one plane of bending. Each code reads the measure that it knows.
struct SwayStorey {
    bool secondOrderMoments = false;             ///< the loads come from a second-order analysis of the frame
    std::optional<double> stabilityIndex;        ///< Q = ΣPu·Δo/(Vus·lc)
    std::optional<double> criticalLoadRatio;     ///< ΣPu/ΣPc
    std::optional<double> gammaZ;                ///< γz of the whole building
    std::optional<double> bracedEffectiveLength; ///< with the drift prevented
    std::vector<Floor> floors;                   ///< with these, γz and Q are worked out
    std::optional<double> lengthWhenTyped;       ///< as a member's, for `bracedEffectiveLength`

    bool operator==(const SwayStorey&) const = default;
};

struct Member {
    double length = 0.0;
    PerAxis<Support> support{Support::Braced, Support::Braced};
    PerAxis<std::optional<double>> typedEffectiveLength;
    PerAxis<SwayStorey> sway; ///< read where the support is Support::Sway
    Extras extras;
    PerAxis<std::optional<FrameInputs>> frames; ///< with one, the effective lengths about that axis are worked out
    /// The length that an effective length was typed for, where the length has changed since.
    PerAxis<std::optional<double>> lengthWhenTyped;
    bool lengthIsAssumed = false; ///< an import chose it, and nobody has given or confirmed it

    /// The typed value; otherwise the length, or twice it for a cantilever.
    [[nodiscard]] double effectiveLength(Axis axis) const {
        return typedEffectiveLength[axis].value_or(support[axis] == Support::Cantilever ? 2.0 * length : length);
    }
    /// Of a sway column between its ends, once the storey's drift is in its end moments.
    [[nodiscard]] double bracedLength(Axis axis) const {
        return sway[axis].bracedEffectiveLength.value_or(effectiveLength(axis) < length ? effectiveLength(axis)
                                                                                        : length);
    }
    /// Typed effective lengths keep their ratio to it.
    void stretchTo(double newLength) {
        const double factor = length > 0.0 ? newLength / length : 1.0;
        for (const Axis axis : bothAxes) {
            for (auto* typed : {&typedEffectiveLength[axis], &sway[axis].bracedEffectiveLength, &lengthWhenTyped[axis],
                                &sway[axis].lengthWhenTyped}) {
                if (*typed) {
                    **typed *= factor;
                }
            }
        }
        length = newLength;
        lengthIsAssumed = false;
    }
    bool operator==(const Member&) const = default;
};

/// The options that the user has set, by their key in the file. Each code declares which it reads, with defaults.
using OptionValue = std::variant<bool, double, std::string>;
using Options = std::map<std::string, OptionValue, std::less<>>;

/// The options that were set under a code that the column has left. They come back with it.
struct OptionsAside {
    std::string family; ///< "NBR 6118"
    Options options;
    Extras optionExtras;
    Extras extras;

    bool operator==(const OptionsAside&) const = default;
};

/// The engineer's word that something which Prumo does not check has been checked.
struct OutsideCheck {
    std::string id;   ///< of the item that is not checked, such as "fire"
    std::string note; ///< where and how; without one the item stays unchecked
    Extras extras;

    bool operator==(const OutsideCheck&) const = default;
};

/// A value that stays the column's own although the project's has come to equal it.
struct KeptValue {
    std::string key; ///< of the field: "code", "concrete.fck_mpa"
    Extras extras;

    bool operator==(const KeptValue&) const = default;
};

/// The bars that rise into a column from the one under it in its line.
struct BarsBelow {
    std::string column; ///< its name
    double area = 0.0;
    double lapShare = 1.0; ///< of the bars that lap at one level
    bool inSameGroup = false;
    bool isNarrower = false;    ///< the column below, along x or y
    bool riseNoFurther = false; ///< no column of the line stands above this one

    bool operator==(const BarsBelow&) const = default;
};

struct Column;

/// The column across a joint, as the project holds it. Copies share it, and it compares by value.
struct Neighbour {
    std::shared_ptr<const Column> column;

    bool operator==(const Neighbour& other) const;
};

/// What a column of a seismic frame takes from its storey and its line.
struct PlaceInFrame {
    std::optional<double> clearHeight; ///< under its storey's beams, where their depth is stated
    std::optional<int> level;          ///< its place in its line, from 1 at the lowest column
    /// Each only where a joint at that end states the other column's strength.
    Neighbour above;
    Neighbour under;

    bool operator==(const PlaceInFrame&) const = default;
};

struct Column {
    ColumnId id = 0;
    std::string name;
    std::string line;   ///< the stack that it belongs to
    std::string storey; ///< its place in that stack
    std::string code = "nbr6118-2023";
    Method method = Method::Auto;
    Section section;
    Concrete concrete;
    Steel steel;
    std::optional<Member> member; ///< may be absent under Method::Section
    std::vector<Load> loads;
    Options options;
    Extras optionExtras;
    ReliabilitySettings reliability;
    Extras extras;
    std::string group; ///< columns of one group share one section and its reinforcement
    /// For the check of one column apart from its project. It is set only on a copy that is about to be checked: a
    /// project as it is read, edited and saved has none.
    std::optional<BarsBelow> below;
    std::vector<ImportDoubt> importDoubts;
    std::vector<OutsideCheck> checkedElsewhere;
    std::vector<OptionsAside> optionsAside;
    std::vector<LoadSum> ownCombinations; ///< checked as they stand, beside the code's
    std::vector<LoadSum> switchedOff;     ///< combinations that the verdict leaves out, and lists as not checked
    std::vector<KeptValue> keptValues;
    std::optional<Fire> fire; ///< without one, fire is not checked
    Seismic seismic;
    PlaceInFrame place; ///< like `below`, set only on a copy that is about to be checked

    [[nodiscard]] bool hasEarthquakeLoads() const { return std::ranges::any_of(loads, &Load::isOfEarthquake); }
    /// Otherwise nothing about earthquakes is asked or shown.
    [[nodiscard]] bool concernsEarthquakes() const { return hasEarthquakeLoads() || seismic != Seismic{}; }
    [[nodiscard]] bool hasTorque() const {
        return std::ranges::any_of(loads, [](const Load& load) { return load.torque != 0.0; });
    }

    bool operator==(const Column&) const = default;
};

inline bool Neighbour::operator==(const Neighbour& other) const {
    return column == other.column || (column && other.column && *column == *other.column);
}

/// An id that none of these columns, or loads, has.
template <typename Item>
[[nodiscard]] std::uint32_t nextId(const std::vector<Item>& items) {
    std::uint32_t last = 0;
    for (const Item& item : items) {
        last = item.id > last ? item.id : last;
    }
    return last + 1;
}

} // namespace prumo
