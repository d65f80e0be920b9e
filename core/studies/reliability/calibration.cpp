#include "core/studies/reliability/calibration.h"

#include "core/base/input_error.h"
#include "core/design/group_design.h"
#include "core/mechanics/root_finding.h"
#include "core/model/section/geometry.h"
#include "core/model/section/stretch.h"
#include "core/studies/laboratory/accuracy.h"
#include "core/studies/reliability/reliability.h"

#include <cmath>

namespace prumo {
namespace {

/// From little steel upwards, since FORM finds no design point for a column that is very far from failure.
std::optional<double> steelForIndex(Column column, double target, const Progress& progress) {
    const double gross = propertiesOf(column.section).area;
    const double most = std::min(largestSteelOf(column), 0.08 * gross);
    const auto surplus = [&](double area) {
        scaleSteelTo(column.section, area);
        const std::optional<double> beta = betaByForm(column, progress);
        return beta ? std::optional(*beta - target) : std::nullopt;
    };
    constexpr double growth = 1.5;
    double low = 0.0;
    for (double high = 0.001 * gross; low < most; high = std::min(growth * high, most)) {
        if (surplus(high) >= 0.0) {
            return low == 0.0 ? high
                              : findRoot([&](double area) { return surplus(area).value_or(-target); }, low, high, 2e-3)
                                    .value_or(high);
        }
        low = high;
    }
    return std::nullopt;
}

} // namespace

ModelError modelErrorOn(std::span<const Specimen> specimens, const Progress& progress) {
    const std::vector<PredictedSpecimen> tests = predictAll(specimens, {}, std::array{Predictor::General}, progress);
    const Accuracy accuracy = accuracyOf(selectTests(tests, {}), Predictor::General);
    if (accuracy.count < enoughSimilarTests) {
        throw InputError({}, {"reliability.few-tests",
                              PRUMO_TEXT("core", "the model error needs at least {count} tests with a failure load."),
                              {{"count", std::to_string(enoughSimilarTests)}}});
    }
    return {std::round(1e3 * *accuracy.mean) / 1e3, std::round(1e3 * *accuracy.variation) / 1e3};
}

void takeModelError(ReliabilitySettings& settings, const ModelError& error) {
    editVariable(settings, Variable::ResistanceModel, [&](VariableChoice& choice) {
        choice.bias = error.bias;
        choice.scatter = error.scatter;
    });
}

IndexDesign designToTarget(std::span<const Column> group, const Progress& progress, DesignSettings settings) {
    const Column& column = group.front();
    IndexDesign found{firstOrderReliability(column, progress).target};
    found.steel = column.section.bars.empty() ? std::nullopt : steelForIndex(column, found.target, progress);
    // Another arrangement of bars may need a little less steel, or much more.
    constexpr int rounds = 4;
    settings = stoppedBy(progress, settings);
    settings.mostProposals = 6;
    settings.advises = false;
    settings.leastSteel = 0.9 * found.steel.value_or(0.0);
    for (int round = 0; found.steel && round < rounds; ++round) {
        std::vector<Proposal> proposals = designGroup(group, settings).proposals;
        if (proposals.empty()) {
            break;
        }
        for (Proposal& proposal : proposals) {
            settings.leastSteel =
                std::max(settings.leastSteel, 1.001 * propertiesOf(proposal.column.section).steelArea);
            if (const std::optional<double> beta = betaByForm(proposal.column, progress); beta >= found.target) {
                found.proposal = std::move(proposal);
                found.proposalIndex = *beta;
                return found;
            }
        }
    }
    progress.throwIfCancelled();
    return found;
}

} // namespace prumo
