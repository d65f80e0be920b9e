#pragma once

#include "core/model/project.h"

namespace prumo {

/// What a table or its workbook says of a member itself. What it does not say stays empty.
struct MemberGeometry {
    std::optional<Shape> shape; ///< a rectangle or a circle, in Prumo's axes
    std::string sectionName;
    bool isCompound = false; ///< a pier that may not be the one rectangle that its sizes describe
    bool isAverage = false;  ///< and surely is not
    bool isSteel = false;

    std::optional<double> fck;
    std::string material;
    bool fckIsFromName = false; ///< of a material that the analysis program defines elsewhere
    bool isLightweight = false;

    std::optional<double> length; ///< between the floors that hold it
    std::optional<double> clearLength;
    std::optional<double> storeyHeight;
    std::optional<double> beamDepth;
};

/// A building's storeys, as far as a table or its workbook gives them.
struct ImportedStoreys {
    /// With `levels`, which are from the bottom up and each have a level, where the workbook has them.
    double baseLevel = 0.0;
    std::vector<Storey> levels;
    std::map<std::string, double, std::less<>> heights;
    std::map<std::string, double, std::less<>> beamDepths;
};

} // namespace prumo
