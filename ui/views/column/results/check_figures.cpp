#include "ui/views/column/results/check_figures.h"

#include "core/codes/seismic/seismic_result.h"
#include "core/codes/torsion/torsion_result.h"
#include "ui/render/text/qt_wording.h"

namespace prumo::ui {

QStringList CheckFigures::of(const CheckResult& check, const Wording& wording) {
    if (check.torsion) {
        return check.summary ? QStringList(toQt(wording.text(*check.summary))) : of(*check.torsion, wording);
    }
    return check.seismic ? of(*check.seismic, wording) : QStringList();
}

QStringList CheckFigures::of(const SeismicResult& result, const Wording& wording) {
    const auto shown = [&](double value, Dimension dimension) { return toQt(wording.quantity({value, dimension})); };
    QStringList lines;
    QStringList strongColumn;
    for (const Axis axis : bothAxes) {
        if (const SeismicResult::Plane& plane = result.planes[other(axis)];
            plane.designShear && plane.shearResistance) {
            lines << tr("Capacity shear along %1: %2, resistance %3")
                         .arg(toQt(nameOf(axis)), shown(*plane.designShear, Dimension::Force),
                              shown(*plane.shearResistance, Dimension::Force));
        }
        if (const std::optional<double> ratio = result.planes[axis].strongColumnRatio) {
            strongColumn << tr("%1 about %2").arg(toQt(wording.ratio(ratio)), toQt(nameOf(axis)));
        }
    }
    if (result.confinementRequired > 0.0 && result.confinementProvided) {
        lines << tr("Confinement: %1 needed, %2 provided")
                     .arg(shown(*result.confinementRequired, Dimension::Percent),
                          shown(*result.confinementProvided, Dimension::Percent));
    }
    if (!strongColumn.isEmpty()) {
        lines << tr("Strong column, needed over provided: %1").arg(strongColumn.join(QStringLiteral("; ")));
    }
    if (result.endLength && result.largestSpacing) {
        lines << tr("End zones: at least %1, with hoops at most %2 apart")
                     .arg(shown(*result.endLength, Dimension::Length),
                          shown(*result.largestSpacing, Dimension::Length));
    }
    if (!lines.isEmpty()) {
        lines.prepend(toQt(wording.text(result.standard)));
    }
    return lines;
}

QStringList CheckFigures::of(const TorsionResult& result, const Wording& wording) {
    if (!result.combination) {
        return {};
    }
    const auto moment = [&](double value) { return toQt(wording.quantity({value, Dimension::Moment})); };
    QStringList lines{
        result.threshold > 0.0
            ? tr("T = %1; up to %2 may be neglected").arg(moment(result.torque), moment(*result.threshold))
            : QStringLiteral("T = %1").arg(moment(result.torque))};
    QStringList ratios;
    for (const auto& [ratio, words] :
         {std::pair(result.strutRatio, tr("struts %1")), std::pair(result.tieRatio, tr("ties %1")),
          std::pair(result.sectionUtilisation, tr("bars %1"))}) {
        if (ratio) {
            ratios << words.arg(toQt(wording.ratio(ratio)));
        }
    }
    if (!ratios.isEmpty()) {
        lines << tr("Utilisation: %1").arg(ratios.join(QStringLiteral("; ")));
    }
    return lines;
}

} // namespace prumo::ui
