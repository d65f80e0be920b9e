#include "core/model/section/bar_pattern.h"
#include "core/model/section/editing.h"
#include "tests/support/testing.h"

using namespace prumo;

class BarEditingTest final : public QObject {
    Q_OBJECT

    /// Corner bars at (±152, ±52).
    static Section patterned() {
        Section section{Rectangle{400, 200}, {}, 30.0, Ties{10.0}, BarPattern{BarPattern::Kind::Corners, 16}};
        applyPattern(section);
        return section;
    }

private slots:
    void editingABarDropsThePattern() {
        Section section = patterned();
        moveBars(section, {0}, {0, 0});
        QVERIFY(section.pattern);
        moveBars(section, {0}, {2, 0});
        QCOMPARE(section.bars[0].x, -150.0);
        QVERIFY(!section.pattern);
        section = patterned();
        removeBars(section, {0, 2});
        QCOMPARE(section.bars, (std::vector<Bar>{{152, -52, 16}, {-152, 52, 16}}));
        QVERIFY(!section.pattern);
    }
    void resizingAllBarsKeepsThePatternAndTheCover() {
        Section section = patterned();
        resizeBars(section, {0, 1, 2, 3}, 20, {});
        QCOMPARE(section.bars[0], (Bar{-150, -50, 20}));
        resizeBars(section, {1}, 25, {});
        QVERIFY(!section.pattern);
    }
    void mirroringAddsOnlyWhatIsMissing() {
        Section section{Rectangle{400, 200}, {{100, 50, 16}, {0, 50, 16}}};
        QCOMPARE(mirrorBars(section, {0, 1}, Axis::Y), (BarIndices{2}));
        QCOMPARE(section.bars[2], (Bar{-100, 50, 16}));
        QCOMPARE(mirrorBars(section, {0}, Axis::X), (BarIndices{3}));
        QCOMPARE(section.bars[3], (Bar{100, -50, 16}));
    }
    void snapping() {
        const auto snapped = [](Point point) { return snapBar(patterned(), point, 16, 10, 8); };
        QCOMPARE(snapped({33, 12}), (Point{30, 10}));
        QCOMPARE(snapped({33, 47}), (Point{30, 52}));
        QCOMPARE(snapped({33, 90}), (Point{30, 52}));
        QCOMPARE(snapped({147, 50}), (Point{152, 52}));
        QCOMPARE(snapped({33, 141}), (Point{30, 140}));
    }
};

PRUMO_REGISTER_TEST(BarEditingTest)
#include "bar_editing_test.moc"
