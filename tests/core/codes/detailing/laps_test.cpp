#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {
namespace {

/// 500 × 500 with four corner bars at 60 mm, all lapped at one level; the moment puts two of them in tension.
Column lappedColumn(std::string_view code, double bar, double fyk, double share = 1.0,
                    SimpleLoad load = {100, 60, 60}) {
    Column column = bracedColumn(perimeterSection(500, 500, 2, 2, bar, 60), 3000, Method::Section, load);
    column.code = code;
    column.steel.fyk = fyk;
    column.section.ties = Ties{10.0, 150.0};
    column.section.laps = Laps{share};
    return column;
}

template <typename Change>
Column changedBy(Column column, Change change) {
    change(column);
    return column;
}

} // namespace

class LapsTest final : public QObject {
    Q_OBJECT
private slots:
    void limit_data() {
        QTest::addColumn<Column>("within");
        QTest::addColumn<Column>("beyond");
        QTest::addColumn<QString>("id");
        const auto row = [](const char* name, const Column& within, const Column& beyond, const char* id) {
            QTest::newRow(name) << within << beyond << QString(id);
        };
        const auto inTwoLayers = [](const Column& column) {
            return changedBy(column, [](Column& each) { each.section.bars.push_back({0, -120, 20}); });
        };
        const char* nbr = "nbr6118-2023";
        const char* en = "en1992-2004";
        const char* share = "detailing.lapped-share";
        row("NBR, plain bars from Ø16", lappedColumn(nbr, 16, 250, 0.25), lappedColumn(nbr, 16, 250, 0.26), share);
        row("NBR, thinner plain bars", lappedColumn(nbr, 12.5, 250, 0.5), lappedColumn(nbr, 12.5, 250, 0.51), share);
        row("NBR, in compression", lappedColumn(nbr, 16, 250, 1, {2000}), lappedColumn(nbr, 16, 250), share);
        row("NBR, layers", lappedColumn(nbr, 20, 500), inTwoLayers(lappedColumn(nbr, 20, 500, 0.51)), share);
        row("EN, layers", inTwoLayers(lappedColumn(en, 20, 500, 0.5)), inTwoLayers(lappedColumn(en, 20, 500)), share);

        // In pure tension four Ø40 reach 0.8 × 434.8 MPa at 1748 kN.
        const char* bar = "detailing.lapped-bar";
        const Column stressed = lappedColumn(en, 40, 500, 1, {-1755});
        row("EN, 80 % of the strength", lappedColumn(en, 40, 500, 1, {-1740}), stressed, bar);
        row("EN, Ø32", lappedColumn(en, 32, 500, 1, {-1390}), stressed, bar);
        row("EN, couplers", lappedColumn(en, 40, 500, 0, {-1755}), stressed, bar);
        row("EN, a section of 1 m",
            changedBy(stressed, [](Column& each) { each.section.shape = Rectangle{1000, 1000}; }),
            changedBy(stressed, [](Column& each) { each.section.shape = Rectangle{1000, 990}; }), bar);

        // Ktr = 40 × 2 × 78.54/(2·s) is half of Ø25 at s = 251.3 mm.
        const auto aci = [](const char* code, double fy, double spacing, double lapped = 1.0) {
            return changedBy(lappedColumn(code, 25, fy, lapped),
                             [=](Column& each) { each.section.ties->spacing = spacing; });
        };
        const Column loose = aci("aci318-19", 550, 252);
        row("ACI, Ktr", aci("aci318-19", 550, 251), loose, "ties.at-laps");
        const auto fourOnAFace = [](const Column& column) {
            return changedBy(column, [](Column& each) {
                each.section.bars = perimeterSection(500, 500, 4, 2, 25, 60).bars;
                each.section.ties->crossTies = false;
            });
        };
        row("ACI, half the bars lapped", fourOnAFace(aci("aci318-19", 550, 251, 0.5)),
            fourOnAFace(aci("aci318-19", 550, 127)), "ties.at-laps");
        // Three legs through four bars: 40 × 3 × 78.54/(4·s) is half of Ø25 at s = 188.5 mm.
        const auto tiedByHand = [&](bool isAcross) {
            return changedBy(fourOnAFace(aci("aci318-19", 550, 188)), [=](Column& each) {
                const std::vector<Bar>& bars = each.section.bars;
                const auto indexOf = [&](double sideOfX, double sideOfY) {
                    const auto isThere = [=](const Bar& bar) {
                        return std::abs(bar.x) < 100.0 && bar.x * sideOfX > 0.0 && bar.y * sideOfY > 0.0;
                    };
                    return static_cast<int>(std::ranges::find_if(bars, isThere) - bars.begin());
                };
                each.section.ties->placed = isAcross ? std::vector<PlacedCrossTie>{{indexOf(1, 1), indexOf(1, -1)}}
                                                     : std::vector<PlacedCrossTie>{{indexOf(1, 1), indexOf(-1, 1)},
                                                                                   {indexOf(1, -1), indexOf(-1, -1)}};
            });
        };
        row("ACI, a tie along a face is no leg", tiedByHand(true), tiedByHand(false), "ties.at-laps");
        row("ACI, Grade 75", aci("aci318-19", 520, 252), loose, "ties.at-laps");
        row("ACI 318-14", aci("aci318-14", 550, 252), loose, "ties.at-laps");
    }

    void limit() {
        QFETCH(Column, within);
        QFETCH(Column, beyond);
        QFETCH(QString, id);
        QVERIFY(!breaks(within, id.toStdString()));
        QVERIFY(breaks(beyond, id.toStdString()));
    }
};

PRUMO_REGISTER_TEST(LapsTest)

} // namespace prumo::testing

#include "laps_test.moc"
