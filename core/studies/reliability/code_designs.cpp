#include "core/studies/reliability/code_designs.h"

#include "core/base/parallel.h"
#include "core/studies/reliability/reliability.h"
#include "core/studies/sweeps/variation.h"

namespace prumo {

void findDesignIndices(Comparison& comparison) {
    forEachInParallel(comparison.cases.size(), [&](std::size_t index) {
        ComparedCase& compared = comparison.cases[index];
        if (compared.requiredSteel && compared.result.verdict != Verdict::OutOfScope) {
            Column designed = compared.column;
            const double steel = std::max(*compared.requiredSteel, compared.minimumSteel);
            setParameter(designed, StudyParameter::SteelArea, steel, Axis::X);
            compared.designIndex = betaByForm(designed);
        }
    });
}

} // namespace prumo
