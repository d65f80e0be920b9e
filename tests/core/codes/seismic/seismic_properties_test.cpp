#include "core/check/arrangement_search.h"
#include "core/check/check.h"
#include "core/check/combination_check.h"
#include "core/codes/registry/registry.h"
#include "core/codes/seismic/seismic_result.h"
#include "tests/core/check/findings.h"
#include "tests/core/check/random_columns.h"
#include "tests/support/testing.h"

#include <ranges>

namespace prumo::testing {
namespace {

constexpr double twoSearchesApart = 1.5e-3;

void addEarthquake(Dice& dice, Column& column, Axis direction, bool isUnsigned) {
    Load& load = addAnyLoad(dice, column, LoadKind::Seismic, 0.2);
    load.n *= 0.4;
    load.group.clear();
    load.direction = direction;
    load.isUnsigned = isUnsigned;
}

/// Of any code, shape and support, under gravity and perhaps a wind.
Column anyUnshakenColumn(Dice& dice, int liveLoads = 1) {
    Column column = anyUnloadedColumn(dice, true);
    column.method = column.method == Method::General && dice.chance(0.8) ? Method::Curvature : column.method;
    column.seismic = {.orthogonal = dice.chance(0.8), .sds = dice.between(0.0, 1.5)};
    addAnyLoad(dice, column, LoadKind::Permanent, 0.25);
    for (int i = 0; i < liveLoads; ++i) {
        addAnyLoad(dice, column, LoadKind::Live, 0.15 / liveLoads);
    }
    if (dice.chance(0.5)) {
        addAnyLoad(dice, column, LoadKind::Wind, 0.08);
    }
    return column;
}

Column anyShakenColumn(Dice& dice, int liveLoads = 1) {
    Column column = anyUnshakenColumn(dice, liveLoads);
    const bool isUnsigned = dice.chance(0.3);
    addEarthquake(dice, column, Axis::X, isUnsigned);
    addEarthquake(dice, column, Axis::Y, isUnsigned);
    return column;
}

void loseTheSigns(Dice& /*dice*/, Column& given, Column& worse) {
    given.method = worse.method = Method::Section;
    for (std::size_t i = 0; i < given.loads.size(); ++i) {
        given.loads[i].moments.x.mid = given.loads[i].moments.y.mid = std::nullopt;
        given.loads[i].isUnsigned = false;
        worse.loads[i] = given.loads[i];
        worse.loads[i].isUnsigned = worse.loads[i].isSeismic();
    }
}

/// Whether each force of the combination that governs with signs lies within those of the same loads without them.
bool liesBetweenTheSets(const Column& withSigns, const Column& without) {
    const Combination worst = check(withSigns, verdictAlone).governing()->combination;
    const auto isAlike = [](const Combination::Term& a, const Combination::Term& b) {
        return a.load == b.load && std::abs(a.factor) == std::abs(b.factor);
    };
    std::vector<Combination> sets = codeOf(without).combine(without);
    std::erase_if(sets, [&](const Combination& each) { return !std::ranges::equal(each.terms, worst.terms, isAlike); });
    const auto forcesOf = [](const Combination& each) {
        const auto& [x, y] = each.actions.moments;
        return std::array{each.actions.n, x.top, x.bottom, y.top, y.bottom};
    };
    return !sets.empty() && std::ranges::all_of(std::views::iota(0U, 5U), [&](std::size_t force) {
        const auto [least, most] =
            std::ranges::minmax(sets, {}, [&](const Combination& each) { return forcesOf(each).at(force); });
        return forcesOf(least).at(force) - 1.0 <= forcesOf(worst).at(force) &&
               forcesOf(worst).at(force) <= forcesOf(most).at(force) + 1.0;
    });
}

template <typename Worsen>
void neverHelpsInEarthquake(unsigned seed, Worsen worsen, bool (*isExplained)(const Column&, const Column&) = nullptr) {
    Dice dice(seed);
    for (int i = 0; i < sweepSize(60); ++i) {
        Column given = anyShakenColumn(dice);
        Column worse = given;
        worsen(dice, given, worse);
        const double before = check(given, verdictAlone).utilisation.value();
        const double after = check(worse, verdictAlone).utilisation.value();
        if (after < before * (1.0 - twoSearchesApart) && isExplained != nullptr && isExplained(given, worse)) {
            qInfo("column %d: %g became %g", i, before, after);
            continue;
        }
        QVERIFY2(
            after >= before * (1.0 - twoSearchesApart),
            qPrintable(QString("column %1, %2: %3 became %4").arg(i).arg(given.code.c_str()).arg(before).arg(after)));
    }
}

} // namespace

/// The properties that keep a false pass out, with seismic loads among the others.
class SeismicPropertiesTest final : public QObject {
    Q_OBJECT
private slots:
    void anEarthquakeNeverHelps() {
        neverHelpsInEarthquake(
            1, [](Dice&, Column& given, Column&) { std::erase_if(given.loads, std::mem_fn(&Load::isSeismic)); });
    }
    void norAnotherLoad() {
        neverHelpsInEarthquake(2, [](Dice& dice, Column&, Column& worse) {
            if (dice.chance(0.5)) {
                addEarthquake(dice, worse, Axis::X, worse.loads.back().isUnsigned);
            } else {
                addAnyLoad(dice, worse, dice.chance(0.5) ? LoadKind::Live : LoadKind::Snow, 0.1);
            }
        });
    }
    void norLargerLoads() {
        neverHelpsInEarthquake(
            3, [](Dice& dice, Column& given, Column& worse) { worse = withLoadsTimes(given, dice.between(1.0, 1.3)); });
    }
    void norLessSteel() {
        neverHelpsInEarthquake(4, [](Dice& dice, Column&, Column& worse) {
            const double share = dice.between(0.7, 1.0);
            std::ranges::for_each(worse.section.bars, [share](Bar& bar) { bar.listedArea = share * bar.area(); });
        });
    }
    void norALongerMember() {
        neverHelpsInEarthquake(5, [](Dice& dice, Column&, Column& worse) {
            worse.member->stretchTo(worse.member->length * dice.between(1.0, 1.2));
        });
    }
    /// ACI's φ dents the surface, so there a point between the eight sets can be slightly worse than they are.
    void norLosingTheSigns() {
        neverHelpsInEarthquake(6, loseTheSigns, [](const Column& given, const Column& worse) {
            return given.code.starts_with("aci") && liesBetweenTheSets(given, worse);
        });
    }

    void anEarthquakesSenseDoesNotMatter() {
        Dice dice(7);
        for (int i = 0; i < sweepSize(40); ++i) {
            const Column given = anyShakenColumn(dice);
            Column reversed = given;
            reversed.loads.back() = withLoadsTimes(given, -1.0).loads.back();
            VERIFY_CLOSE(check(reversed, verdictAlone).utilisation, *check(given, verdictAlone).utilisation, 1e-9);
        }
    }

    void theSearchFindsTheWorstAndTheWholeRangeOfTheForce() {
        Dice dice(8);
        for (int i = 0; i < sweepSize(8); ++i) {
            Column column = anyShakenColumn(dice, 9);
            column.method = column.method == Method::General ? Method::Curvature : column.method;
            std::ranges::for_each(column.loads, [](Load& load) { load.group.clear(); });
            const PreparedColumn prepared(column);
            const Combiner combiner(column, prepared.code().combinationRules(column));
            const ColumnResult result = check(column, verdictAlone);
            QVERIFY(!combiner.canList());

            const std::vector<Arrangement> all = combiner.all();
            QVERIFY(static_cast<double>(all.size()) <= combiner.mostArrangements());
            Range forces{1e99, -1e99};
            for (const Arrangement& each : all) {
                const Actions actions = prepared.inPrincipalAxes(combiner.actionsOf(each));
                if (actions.situation == Situation::Seismic) {
                    forces = {std::min(forces.low, actions.n), std::max(forces.high, actions.n)};
                    const auto ratio = largestRatioUnder(prepared, actions.scaled(0.98 / *result.utilisation), 1.0);
                    QVERIFY2(ratio && *ratio <= 1.0, qPrintable(QString("column %1").arg(i)));
                }
            }
            const SeismicResult& seismic = *result.findCheck(seismicCheckId)->seismic;
            VERIFY_CLOSE(seismic.leastForce, forces.low, 1e-9);
            VERIFY_CLOSE(seismic.largestForce, forces.high, 1e-9);
        }
    }
};

PRUMO_REGISTER_TEST(SeismicPropertiesTest)

} // namespace prumo::testing

#include "seismic_properties_test.moc"
