#include "core/mechanics/mean/peak_load.h"

#include "core/base/parallel.h"

namespace prumo {
namespace {

template <typename AnyColumn>
std::vector<PeakLoad> solveAll(std::span<const AnyColumn> columns, const PeakOptions& options) {
    std::vector<PeakLoad> peaks(columns.size());
    forEachInParallel(columns.size(), [&](std::size_t i) { peaks[i] = peakLoad(columns[i], options); });
    return peaks;
}

} // namespace

PeakLoad peakLoad(const MeanColumn& column, const PeakOptions& options) {
    const std::optional<LayeredColumn> layered = stayingInPlane(column);
    return layered ? peakLoad(*layered, options) : biaxialPeakLoad(column, options);
}

std::vector<PeakLoad> peakLoads(std::span<const LayeredColumn> columns, const PeakOptions& options) {
    return solveAll(columns, options);
}

std::vector<PeakLoad> peakLoads(std::span<const MeanColumn> columns, const PeakOptions& options) {
    return solveAll(columns, options);
}

} // namespace prumo
