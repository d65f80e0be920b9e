#include "core/codes/fire/size_tables.h"

#include <array>

namespace prumo {

SizeTable columnSizes() {
    static constexpr auto light = std::to_array<SizeCell>({{30, 200, 25},
                                                           {60, 200, 25},
                                                           {90, 200, 31},
                                                           {90, 300, 25},
                                                           {120, 250, 40},
                                                           {120, 350, 35},
                                                           {180, 350, 45, true},
                                                           {240, 350, 61, true}});
    static constexpr auto medium = std::to_array<SizeCell>({{30, 200, 25},
                                                            {60, 200, 36},
                                                            {60, 300, 31},
                                                            {90, 300, 45},
                                                            {90, 400, 38},
                                                            {120, 350, 45, true},
                                                            {120, 450, 40, true},
                                                            {180, 350, 63, true},
                                                            {240, 450, 75, true}});
    static constexpr auto heavy = std::to_array<SizeCell>({{30, 200, 32},
                                                           {30, 300, 27},
                                                           {60, 250, 46},
                                                           {60, 350, 40},
                                                           {90, 350, 53},
                                                           {90, 450, 40, true},
                                                           {120, 350, 57, true},
                                                           {120, 450, 51, true},
                                                           {180, 450, 70, true}});
    static constexpr auto table = std::to_array<SizeColumn>({{0.2, light}, {0.5, medium}, {0.7, heavy}});
    return table;
}

SizeTable oneFaceSizes() {
    static constexpr auto cells = std::to_array<SizeCell>(
        {{30, 155, 25}, {60, 155, 25}, {90, 155, 25}, {120, 175, 35}, {180, 230, 55}, {240, 295, 70}});
    static constexpr std::array table{SizeColumn{0.7, cells}};
    return table;
}

SizeTable wallSizes(bool burnsOnOneFace) {
    static constexpr auto lightOnOne = std::to_array<SizeCell>(
        {{30, 100, 10}, {60, 110, 10}, {90, 120, 20}, {120, 150, 25}, {180, 180, 40}, {240, 230, 55}});
    static constexpr auto lightOnTwo = std::to_array<SizeCell>(
        {{30, 120, 10}, {60, 120, 10}, {90, 140, 10}, {120, 160, 25}, {180, 200, 45}, {240, 250, 55}});
    static constexpr auto heavyOnOne = std::to_array<SizeCell>(
        {{30, 120, 10}, {60, 130, 10}, {90, 140, 25}, {120, 160, 35}, {180, 210, 50}, {240, 270, 60}});
    static constexpr auto heavyOnTwo = std::to_array<SizeCell>(
        {{30, 120, 10}, {60, 140, 10}, {90, 170, 25}, {120, 220, 35}, {180, 270, 55}, {240, 350, 60}});
    static constexpr auto onOne = std::to_array<SizeColumn>({{0.35, lightOnOne}, {0.7, heavyOnOne}});
    static constexpr auto onTwo = std::to_array<SizeColumn>({{0.35, lightOnTwo}, {0.7, heavyOnTwo}});
    return burnsOnOneFace ? onOne : onTwo;
}

} // namespace prumo
