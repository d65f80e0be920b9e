#include "ui/views/column/results/check_figures.h"

#include "core/codes/seismic/seismic_result.h"
#include "ui/render/text/qt_wording.h"

namespace prumo::ui {

QStringList CheckFigures::of(const CheckResult& check, const Wording& wording) {
    return check.seismic ? of(*check.seismic, wording) : QStringList();
}

QStringList CheckFigures::of(const SeismicResult& result, const Wording& wording) {
    const auto shown = [&](double value, Dimension dimension) { return toQt(wording.quantity({value, dimension})); };
    QStringList lines;
    QStringList strongColumn;
    for (const Axis axis : bothAxes) {
        const SeismicResult::Plane& plane = result.planes[axis];
        if (plane.designShear && plane.shearResistance) {
            lines << tr("Capacity shear along %1: %2, resistance %3")
                         .arg(toQt(nameOf(other(axis))), shown(*plane.designShear, Dimension::Force),
                              shown(*plane.shearResistance, Dimension::Force));
        }
        if (plane.strongColumnRatio) {
            strongColumn << tr("%1 about %2").arg(toQt(wording.ratio(plane.strongColumnRatio)), toQt(nameOf(axis)));
        }
    }
    if (result.confinementRequired > 0.0 && result.confinementProvided) {
        constexpr int decimals = 4;
        lines << tr("Confinement: %1 needed, %2 provided")
                     .arg(toQt(wording.fixed(*result.confinementRequired, decimals)),
                          toQt(wording.fixed(*result.confinementProvided, decimals)));
    }
    if (!strongColumn.isEmpty()) {
        lines << tr("Strong column, needed over provided: %1").arg(strongColumn.join(QStringLiteral("; ")));
    }
    if (result.endLength && result.largestSpacing) {
        lines << tr("End zones: at least %1, with hoops at most %2 apart")
                     .arg(shown(*result.endLength, Dimension::Length),
                          shown(*result.largestSpacing, Dimension::Length));
    }
    return lines;
}

} // namespace prumo::ui
