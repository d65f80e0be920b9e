#include "tests/support/sections.h"

namespace prumo::testing {

Section perimeterSection(double b, double h, int alongB, int alongH, double diameter, double inset) {
    Section section{Rectangle{b, h}};
    for (int i = 0; i < alongB; ++i) {
        for (int j = 0; j < alongH; ++j) {
            if (i == 0 || j == 0 || i == alongB - 1 || j == alongH - 1) {
                section.bars.push_back({(b - 2.0 * inset) * (i / (alongB - 1.0) - 0.5),
                                        (h - 2.0 * inset) * (j / (alongH - 1.0) - 0.5), diameter});
            }
        }
    }
    return section;
}

Column bracedColumn(Section section, double length, Method method, const SimpleLoad& load) {
    Column column{.id = 1, .name = "P1", .method = method, .section = std::move(section), .member = Member{length}};
    column.loads.push_back(
        {.id = 1,
         .name = "ULS",
         .n = load.n * 1e3,
         .moments = {{load.mxTop * 1e6, load.mxBottom * 1e6}, {load.myTop * 1e6, load.myBottom * 1e6}}});
    return column;
}

Section Dice::rectangle(bool unequalFaces) {
    const double b = between(200.0, 600.0);
    const double h = between(200.0, 800.0);
    const int alongB = whole(2, 4);
    const int alongH = whole(2, 4);
    Section section = perimeterSection(b, h, alongB, alongH, between(10.0, 25.0));
    for (Bar& bar : section.bars) {
        bar.diameter = unequalFaces ? between(10.0, 32.0) : bar.diameter;
    }
    return section;
}

} // namespace prumo::testing
