#include "core/studies/reliability/code_designs.h"

#include "core/base/parallel.h"
#include "core/studies/reliability/reliability.h"
#include "core/studies/sweeps/variation.h"

#include <map>

namespace prumo {

void findDesignIndices(Comparison& comparison, RunProgress& progress) {
    // β knows no code, so cases that ask for the same steel share one analysis.
    std::map<double, std::vector<ComparedCase*>> casesBySteel;
    for (ComparedCase& compared : comparison.cases) {
        if (compared.requiredSteel && compared.result.verdict != Verdict::OutOfScope) {
            casesBySteel[std::max(*compared.requiredSteel, compared.minimumSteel)].push_back(&compared);
        }
    }
    const std::vector<std::pair<double, std::vector<ComparedCase*>>> designs(casesBySteel.begin(), casesBySteel.end());
    progress.expect(designs.size());
    forEachInParallel(designs.size(), [&](std::size_t index) {
        const auto& [steel, cases] = designs[index];
        Column designed = cases.front()->column;
        setParameter(designed, StudyParameter::SteelArea, steel, Axis::X);
        const std::optional<double> beta = betaByForm(designed, progress);
        for (ComparedCase* compared : cases) {
            compared->designIndex = beta;
        }
        progress.advance(1);
    });
}

} // namespace prumo
