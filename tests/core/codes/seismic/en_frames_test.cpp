#include "tests/core/codes/seismic/frame_column.h"

namespace prumo::testing {
namespace {

/// 500 × 500 with 12 Ø20 and hoops of Ø10, C30 and B500C. b0 is 410, d is 440, and μφ is 5.
FrameColumn mediumColumn() {
    return FrameColumn("en1992-2004", SeismicFrame::Intermediate).hoops(10).square(500, 4, 20).with([](Column& each) {
        each.options["concrete_law"] = std::string("block");
        each.seismic.behaviourFactor = 3.0;
        each.seismic.period = 1.0;
        each.seismic.cornerPeriod = 0.5;
        each.seismic.steelClass = SteelClass::C;
    });
}

FrameColumn atLevel(const FrameColumn& frame, double level) {
    return frame.with([=](Column& each) { each.seismic.level = level; });
}

FrameColumn ofClassB(const FrameColumn& frame) {
    return frame.with([](Column& each) { each.seismic.steelClass.reset(); });
}

double designMoment(const FrameColumn& frame, double kilonewtons) {
    return BlockMethod{20.0, 0.8, 3.5e-3, 500.0 / 1.15}.momentAt(frame.column.section, kilonewtons * 1e3);
}

void addMemberLimitsOfEn() {
    const FrameColumn m = mediumColumn();
    const FrameColumn h = m.in(SeismicFrame::Special);
    limitRow("DCM, C16", m.concrete(16), m.concrete(15.9), "concrete", "material");
    limitRow("DCH, C20", h.concrete(20), h.concrete(19.9), "concrete", "material");
    limitRow("DCH, class C", h, ofClassB(h), "steel-class", "material");
    limitRow("DCH, 250", h.square(250, 3, 16), h.square(249, 3, 16), "least-side", "size");
    limitRow("DCM, νd", m.forces(0, 3250), m.forces(0, 3251), "axial", "axial");
    limitRow("DCH, νd", h.forces(0, 2750), h.forces(0, 2751), "axial", "axial");
    limitRow("1 % of 613² is 3758", m.square(613, 4, 20), m.square(614, 4, 20), "least-steel", "steel");
    limitRow("4 % of 492² is 9683", m.square(492, 4, 32), m.square(491, 4, 32), "largest-steel", "steel");
    limitRow("a bar between the corners", m.square(400, 3, 25), m.shaped(perimeterSection(400, 400, 3, 2, 25, 62.5)),
             "side-bars", "steel");
    const double beams = (designMoment(m, 1000) + 400e6) / 1.3;
    limitRow("strong column", m.joined({ColumnEnd::Top, Axis::X, 0.995 * beams, 400e6}),
             m.joined({ColumnEnd::Top, Axis::X, 1.005 * beams, 400e6}), "strong-column", "strong-column");
    // Four legs at 200 with cot θ = 2.5 carry 676.1 kN.
    for (const auto& [name, frame, overstrength] :
         {std::tuple{"DCM, shear", m, 1.1}, std::tuple{"DCH, shear", atLevel(h, 3), 1.3}}) {
        const double height = overstrength * 2.0 * designMoment(m, 2000) / 676.1e3;
        limitRow(name, frame.between(200).height(1.01 * height), frame.between(200).height(0.99 * height), "shear",
                 "shear");
    }
}

void addHoopLimitsOfEn() {
    const FrameColumn m = mediumColumn();
    const FrameColumn h = m.in(SeismicFrame::Special);
    const auto zones = [](const char* name, const FrameColumn& frame, double length) {
        limitRow(name, frame.zones(length), frame.zones(length - 1.0), "end-length", "end-length");
    };
    zones("hc", m.height(2700), 500);
    zones("lcl/6", m.height(3600), 600);
    zones("450", m.square(400, 3, 20).height(2400), 450);
    zones("DCH, 1.5·hc", atLevel(h, 3), 750);
    zones("DCH, 600", atLevel(h, 3).square(350, 3, 20), 600);
    zones("DCH, half as much again in the second storey", atLevel(h, 2), 1125);
    limitRow("all of a short column", m.zones(500).height(1500), m.zones(500).height(1499), "end-length", "end-length");

    const auto atEnds = [](const char* name, const FrameColumn& frame, double limit) {
        limitRow(name, frame.ends(limit), frame.ends(limit + 1.0), "end-spacing", "spacing");
    };
    atEnds("8·Ø", m, 160);
    atEnds("175", m.square(500, 4, 25), 175);
    atEnds("b0/2", m.rectangle(350, 500, 4, 20), 130);
    atEnds("DCH, 6·Ø", h, 120);
    atEnds("DCH, 125", h.square(500, 4, 25), 125);
    atEnds("DCH, b0/3 inside the hoops", h.rectangle(500, 350, 4, 20), 83);
    limitRow("held at 200", m.square(520, 3, 20), m.square(521, 3, 20), "held-bars", "held-bars");
    limitRow("DCH, held at 150", h.square(420, 3, 20), h.square(421, 3, 20), "held-bars", "held-bars");
    limitRow("a circle's chord", m.circle(520, 6, 20), m.circle(521, 6, 20), "held-bars", "held-bars");
    limitRow("Ø6", m.hoops(6), m.hoops(5.9), "hoop-diameter", "hoop-diameter");
    limitRow("DCH, 0.4 × 20 × √(500/400)", h.hoops(8.95, 400), h.hoops(8.94, 400), "hoop-diameter", "hoop-diameter");
    limitRow("laps, 100", m.lapped(1).ends(100), m.lapped(1).ends(101), "lap-spacing", "laps");
    const FrameColumn narrow = m.rectangle(360, 500, 4, 20).lapped(1);
    limitRow("laps, b/4", narrow.ends(90), narrow.ends(91), "lap-spacing", "laps");
    limitRow("couplers", m.lapped(0).ends(101), m.lapped(0.5).ends(101), "lap-spacing", "laps");
    limitRow("a leg of 28.3 mm²", m.hoops(6).lapped(1).ends(70), m.hoops(6).lapped(1).ends(71), "lap-leg", "laps");
}

/// With νd = 0.4, ωwd = 33.315/s and αn = 0.809; in the circle, ωwd = 16.657/s.
void addConfinementLimitsOfEn() {
    const FrameColumn m = mediumColumn();
    const FrameColumn h = m.in(SeismicFrame::Special);
    const auto row = [](const char* name, const FrameColumn& frame, double spacing) {
        limitRow(name, frame.ends(spacing), frame.ends(spacing + 1.0), "confinement", "confinement");
    };
    row("0.1241", m, 146);
    row("class B, 0.2036", ofClassB(m), 101);
    row("T1 below TC, 0.2513", m.with([](Column& each) { each.seismic.period = 0.25; }), 85);
    row("DCH above the base", atLevel(h, 5), 146);
    const FrameColumn round = m.circle(500, 10, 20).forces(1000, 1570.8);
    row("circular hoops", round, 102);
    row("a spiral", round.with([](Column& each) { each.section.ties->spiral = true; }), 115);
    row("ωwd ≥ 0.08", m.forces(0, 100), 416);
    row("DCH, ωwd ≥ 0.12", h.forces(0, 100), 277);
    row("DCH above the base, ωwd ≥ 0.08", atLevel(h, 2).forces(0, 100), 416);
    limitRow("DCM, at the base alone", atLevel(m, 2).ends(160), m.ends(160), "confinement", "confinement");
    const FrameColumn unknown = m.with([](Column& each) { each.seismic.period.reset(); });
    limitRow("ωwd needs no period", unknown.ends(416), unknown.ends(417), "least-volume", "confinement");
}

} // namespace

class EnFramesTest final : public QObject {
    Q_OBJECT
private slots:
    void limit_data() {
        addLimitColumns();
        addMemberLimitsOfEn();
        addHoopLimitsOfEn();
        addConfinementLimitsOfEn();
    }
    void limit() { verifyLimit(); }

    void weakBeamsLowerTheShear() {
        const FrameColumn frame = mediumColumn().joined({ColumnEnd::Top, Axis::X, 300e6, 400e6});
        const double moment = designMoment(frame, 2000);
        VERIFY_CLOSE(frame.aboutX().designShear, 1.1 * moment * (1.0 + 300e6 / (moment + 400e6)) / 3000.0, 2e-3);
        VERIFY_CLOSE(mediumColumn().joined({.beams = 0.0}).aboutX().designShear, 2.2 * moment / 3000.0, 2e-3);
    }

    void whatIsCheckedInEachClass() {
        const FrameColumn m = mediumColumn();
        QCOMPARE(m.checked().status, CheckStatus::Pass);
        QCOMPARE(m.in(SeismicFrame::Ordinary).ends(300).checked().status, CheckStatus::Pass);
        QCOMPARE(m.in(SeismicFrame::Gravity).checked().status, CheckStatus::NotChecked);
        const FrameColumn unknown = m.with([](Column& each) { each.seismic.behaviourFactor.reset(); });
        QCOMPARE(unknown.checked().status, CheckStatus::NeedsInput);
        QCOMPARE(unknown.ends(170).checked().status, CheckStatus::Fail);
        QVERIFY(leavesUnchecked(unknown.column, "confinement"));
        QCOMPARE(atLevel(unknown, 2).checked().status, CheckStatus::Pass);
        QCOMPARE(m.under("nbr6118-2023").checked().status, CheckStatus::NotChecked);
        QCOMPARE(m.under("nbr6118-2023").in(SeismicFrame::Ordinary).checked().status, CheckStatus::Pass);
    }

    void theNewEditionsSayWhoseRulesTheyTake() {
        QVERIFY(!severityOf(mediumColumn().column, "seismic.edition"));
        QCOMPARE(severityOf(mediumColumn().under("en1992-2023").column, "seismic.edition"), Severity::Note);
        QCOMPARE(severityOf(mediumColumn().under("aci318-25").column, "seismic.edition"), Severity::Note);
    }

    void aSideBelowATenthOfTheHeightIsWarnedOf() {
        QVERIFY(!severityOf(mediumColumn().height(5000).column, "seismic.slender"));
        QCOMPARE(severityOf(mediumColumn().height(5001).column, "seismic.slender"), Severity::Warning);
    }
};

PRUMO_REGISTER_TEST(EnFramesTest)

} // namespace prumo::testing

#include "en_frames_test.moc"
