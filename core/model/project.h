#pragma once

#include "core/base/extras.h"
#include "core/base/units.h"
#include "core/model/column.h"

namespace prumo {

/// Prices, in any one currency, and embodied carbon in kg CO₂e. The defaults are round figures for ranking layouts.
struct Rates {
    double concretePrice = 130.0;     ///< a cubic metre of C30
    double concretePricePerMpa = 1.5; ///< what each MPa above 30 adds to it
    double steelPrice = 1.6;          ///< a kilogram, cut, bent and fixed
    double formworkPrice = 30.0;      ///< a square metre
    double concreteCarbon = 300.0;    ///< a cubic metre of C30
    double concreteCarbonPerMpa = 5.0;
    double steelCarbon = 1.5; ///< a kilogram
    Extras extras;

    bool operator==(const Rates&) const = default;
};

/// What the memorial's title block says.
struct TitleBlock {
    std::string project;
    std::string client;
    std::string engineer;
    std::string registration;
    std::string revision;
    std::string date;
    std::string logoBase64; ///< a PNG or JPEG picture
    Extras extras;
    std::string filing; ///< the record of responsibility for the design, such as Brazil's ART

    bool operator==(const TitleBlock&) const = default;
};

/// The columns between two floors.
struct Storey {
    std::string name;
    Extras extras;
    std::optional<double> level;     ///< of the floor at the top of its columns
    std::optional<double> beamDepth; ///< under that floor, the slab included

    bool operator==(const Storey&) const = default;
};

/// How an office designs, beyond what its code asks. What is not given is left to the code and its catalogue.
struct DesignCriteria {
    static constexpr double usualLabourPerBar = 3.0;
    static constexpr double usualLabourPerTie = 0.2;
    static constexpr double usualSharingPremium = 0.05;

    std::vector<double> barDiameters; ///< those in stock
    std::vector<double> tieDiameters;
    std::optional<double> tieSpacingStep;
    std::optional<double> leastClearSpacing;
    std::optional<double> largestUtilisation;
    bool equalFaces = false; ///< as many bars on each of a rectangle's four faces
    /// Labour, as the mass of steel that costs the same, so that it holds in any currency.
    std::optional<double> labourPerBar;
    std::optional<double> labourPerTie;   ///< or cross-tie
    std::optional<double> sharingPremium; ///< the most extra steel, as a share, for which lines are offered one detail
    Extras extras;

    bool operator==(const DesignCriteria&) const = default;
};

enum class PaperSize : std::uint8_t { A4, Letter };

/// What a project's columns take unless they have a value of their own, and how its documents are written. Each column
/// holds all its values itself: core/codes/registry/project_defaults.h says how they follow these.
struct ProjectDefaults {
    std::string code = Column{}.code;
    Concrete concrete;
    Steel steel;
    Options options;
    Extras optionExtras;
    bool windAtStrengthLevel = false; ///< for a wind that is typed from now on
    std::optional<UnitSystem> units;
    std::string language; ///< "pt_BR"; empty leaves it to the reader
    std::optional<PaperSize> paper;
    Extras extras;
    std::optional<Fire> fire; ///< its fields that a column can inherit
    Seismic seismic;          ///< likewise

    bool operator==(const ProjectDefaults&) const = default;
};

struct Project {
    TitleBlock titleBlock;
    std::vector<Column> columns;
    Extras extras;
    Rates rates;
    std::vector<Storey> storeys; ///< from the bottom up, where their names do not tell the order
    std::string lastMapping;     ///< of the last import, as JSON, if the table could not be taken as it stood
    std::optional<ProjectDefaults> defaults;
    double baseLevel = 0.0; ///< the top of the footings, under the lowest storey
    std::optional<DesignCriteria> designCriteria;

    bool operator==(const Project&) const = default;
};

} // namespace prumo
