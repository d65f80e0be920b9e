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

struct Storey {
    std::string name;
    Extras extras;

    bool operator==(const Storey&) const = default;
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

    bool operator==(const Project&) const = default;
};

} // namespace prumo
