#include "core/project/project_file.h"
#include "core/studies/probability/form.h"
#include "core/studies/reliability/random_column.h"
#include "tests/support/kept_files.h"
#include "tests/support/testing.h"

#include <atomic>

namespace prumo::testing {

class FarDesignPointTest final : public QObject {
    Q_OBJECT
private slots:
    /// Its β is above 10, where each solution is a hundred times as slow as usual.
    void formGivesUpOnARoughSurfaceFarOut() {
        Column column = readProject(faultFile("columns/slow-compare.prumo")).project.columns.at(0);
        for (Bar& bar : column.section.bars) {
            bar.listedArea = 500.0 / 6.0; // NBR's minimum, which the comparison gives it
        }
        const RandomColumn random(column);
        const LimitState margin = random.smoothLimitState();
        std::atomic<int> evaluations = 0;
        const auto counted = [&](const Coordinates& values) {
            ++evaluations;
            return margin(values);
        };
        QVERIFY(findDesignPoints(random.space(), counted).empty());
        constexpr int plainSteps = 12;
        constexpr int perStep = 12 + 3; // a slope for each variable, and the line search
        QVERIFY2(evaluations <= 1 + plainSteps * perStep, qPrintable(QString::number(evaluations)));
    }
};

PRUMO_REGISTER_TEST(FarDesignPointTest)

} // namespace prumo::testing

#include "far_design_point_test.moc"
