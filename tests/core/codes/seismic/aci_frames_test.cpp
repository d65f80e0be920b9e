#include "tests/core/codes/seismic/frame_column.h"

namespace prumo::testing {
namespace {

/// 600 × 600 with 12 Ø25, C30 and Grade 420. The core is 520 wide, d is 535.5, and a leg of Ø12 has 113.1 mm².
FrameColumn specialColumn() {
    return FrameColumn("aci318-19", SeismicFrame::Special).square(600, 4, 25);
}

double nominalMoment(const FrameColumn& frame, double kilonewtons, double overstrength = 1.0) {
    return BlockMethod{0.85 * 30.0, 0.85 - 0.05 * 2.0 / 7.0, 3e-3, overstrength * 420.0, true}.momentAt(
        frame.column.section, kilonewtons * 1e3);
}

FrameColumn inInches(const FrameColumn& frame) {
    return frame.with([](Column& each) { each.options["aci_constants"] = std::string("inch-pound"); });
}

FrameColumn withoutCrossTies(const FrameColumn& frame) {
    return frame.with([](Column& each) { each.section.ties->crossTies = false; });
}

FrameColumn checkedAtDrift() {
    return specialColumn().in(SeismicFrame::Gravity).with([](Column& each) { each.seismic.driftChecked = true; });
}

void addSizeAndSteelLimits() {
    const FrameColumn c = specialColumn();
    limitRow("f'c", c.concrete(21), c.concrete(20.9), "concrete", "material");
    limitRow("3000 psi", inInches(c).concrete(20.68), inInches(c).concrete(20.6), "concrete", "material");
    limitRow("fy", c.steel(550), c.steel(551), "steel-grade", "material");
    limitRow("Grade 80", inInches(c).steel(551.6), inInches(c).steel(553), "steel-grade", "material");
    limitRow("fy in 318-14", c.under("aci318-14"), c.under("aci318-14").steel(421), "steel-grade", "material");
    limitRow("least side", c.square(300, 2, 25), c.square(299, 2, 25), "least-side", "size");
    limitRow("12 in", inInches(c).square(304.8, 2, 25), inInches(c).square(304, 2, 25), "least-side", "size");
    limitRow("sides", c.rectangle(400, 1000, 4, 25), c.rectangle(399, 1000, 4, 25), "side-ratio", "size");
    limitRow("a gravity column has any size", c.in(SeismicFrame::Gravity).square(299, 2, 25), c.square(299, 2, 25),
             "least-side", "size");
    limitRow("1 % of 767² is 5883", c.square(767, 4, 25), c.square(768, 4, 25), "least-steel", "steel");
    limitRow("6 % of 502² is 15 120", c.square(502, 4, 40), c.square(501, 4, 40), "largest-steel", "steel");
    limitRow("bars in a circle", c.circle(600, 6, 25), c.circle(600, 5, 25), "bar-count", "steel");
}

void addHoopLimits() {
    const FrameColumn c = specialColumn();
    limitRow("lo = h", c.zones(600), c.zones(599), "end-length", "end-length");
    limitRow("lo = lu/6", c.height(4200).zones(700), c.height(4200).zones(699), "end-length", "end-length");
    const FrameColumn small = c.square(400, 3, 25).height(2400).forces(500, 1000);
    limitRow("lo = 450", small.zones(450), small.zones(449), "end-length", "end-length");
    limitRow("lo = 18 in", inInches(small).zones(457.2), inInches(small).zones(457), "end-length", "end-length");
    limitRow("hx", c.square(829, 3, 25), c.square(830, 3, 25), "held-bars", "held-bars");
    limitRow("hx, heavy", c.square(729, 4, 25).forces(1000, 5000), c.square(730, 4, 25).forces(1000, 5000), "held-bars",
             "held-bars");
    const FrameColumn loose = withoutCrossTies(c);
    limitRow("heavy above 0.3·Ag·f'c", loose.forces(0, 3240), loose.forces(0, 3241), "free-bars", "held-bars");
    limitRow("heavy above 70 MPa", loose.concrete(70), loose.concrete(70.1), "free-bars", "held-bars");
    limitRow("heavy under gravity alone", loose,
             loose.with([](Column& each) { each.loads.push_back({.id = 3, .n = 3241e3}); }), "free-bars", "held-bars");

    const auto atEnds = [](const char* name, const FrameColumn& frame, double limit) {
        limitRow(name, frame.ends(limit), frame.ends(limit + 1.0), "end-spacing", "spacing");
    };
    atEnds("b/4", small, 100);
    atEnds("6·Ø", c.square(600, 4, 20), 120);
    atEnds("5·Ø", c.square(600, 4, 20).steel(550), 100);
    atEnds("so = 100 + (350 − 300)/3", c.square(729, 3, 25), 116);
    atEnds("so is at most 150", c.square(700, 5, 28), 150);
    const FrameColumn intermediate = c.in(SeismicFrame::Intermediate);
    atEnds("intermediate, 8·Ø", intermediate.square(600, 4, 20), 160);
    atEnds("intermediate, 200", intermediate.square(600, 4, 28), 200);
    atEnds("intermediate, b/2", intermediate.square(300, 2, 25), 150);
    atEnds("intermediate, 6·Ø", intermediate.square(600, 4, 20).steel(550), 120);
    atEnds("intermediate, 150", intermediate.square(600, 4, 28).steel(550), 150);
    atEnds("318-14, 24·Øt", intermediate.under("aci318-14").hoops(8), 192);
    atEnds("318-14, 300", intermediate.under("aci318-14").hoops(16).square(700, 4, 40), 300);
    atEnds("at drift, 6·Ø", checkedAtDrift().square(600, 4, 20), 120);
    limitRow("intermediate, lo", intermediate.zones(600), intermediate.zones(599), "end-length", "end-length");

    const auto between = [](const char* name, const FrameColumn& frame, double limit) {
        limitRow(name, frame.between(limit), frame.between(limit + 1.0), "spacing", "spacing");
    };
    between("between, 150", c.square(600, 4, 28), 150);
    between("between, 6·Ø", c.square(600, 4, 20), 120);
    between("between, intermediate: d/2", intermediate, 267);
    between("between, at drift", checkedAtDrift().square(600, 4, 28), 150);
    limitRow("the zones meet", c.between(200).zones(1500), c.between(200).zones(1499), "spacing", "spacing");
}

/// Each spacing is where the hoops give what the expression asks.
void addConfinementLimits() {
    const FrameColumn c = specialColumn();
    const auto row = [](const char* name, const FrameColumn& frame, double spacing) {
        limitRow(name, frame.ends(spacing), frame.ends(spacing + 1.0), "confinement", "confinement");
    };
    row("(a) 0.00710", c, 122);
    row("(b) 0.00643", c.square(800, 5, 25), 122);
    row("(c) 0.01057, with kn = 1.2", c.forces(1000, 5000), 82);
    row("(c) 0.03254, with kf = 1.1", c.concrete(87.5).forces(1000, 14000), 26);
    row("fyt counts to 690", c.hoops(12, 800), 201);
    row("(d) 0.01065", c.circle(600, 10, 25), 79);
    row("(e) 0.00857", c.circle(1000, 20, 25), 56);
    row("(f) 0.01570", c.circle(600, 10, 25).forces(1000, 4000), 54);
    row("at drift, half of (a)", checkedAtDrift().forces(1000, 4100), 245);
    limitRow("at drift, from 0.35·P0 = 4026.3 kN", checkedAtDrift().ends(300).forces(0, 4026),
             checkedAtDrift().ends(300).forces(0, 4027), "confinement", "confinement");
    limitRow("318-14 ignores the drift", checkedAtDrift().ends(150), checkedAtDrift().ends(150).under("aci318-14"),
             "confinement", "confinement");
}

void addStrengthLimits() {
    const FrameColumn c = specialColumn();
    // ld = 420 × 25/(1.1 × √30 × 2.5) = 697.1, and Ktr = 40 × 113.1/s reaches 30 at s = 150.8.
    limitRow("bond", c.height(1743), c.height(1742), "bond", "bond");
    limitRow("no bond in 318-14", c.height(1700).under("aci318-14"), c.height(1700), "bond", "bond");
    const FrameColumn newest = c.height(1700).under("aci318-25");
    limitRow("Ktr in 318-25", newest.between(150), newest.between(151), "bond", "bond");
    const FrameColumn gravity = c.height(1700).between(151).in(SeismicFrame::Gravity);
    limitRow("no bond in 318-25's gravity columns", gravity.under("aci318-25"), gravity, "bond", "bond");
    limitRow("laps at the floor", c.lapped(1), c.lapped(1, {}, false), "lap-place", "laps");
    limitRow("couplers", c.lapped(0, {}, false), c.lapped(0.5, {}, false), "lap-place", "laps");
    limitRow("a tension lap is 1466", c.lapped(1, 1466), c.lapped(1, 1465), "lap-length", "laps");
    limitRow("the middle half", c.lapped(1, 1500), c.lapped(1, 1501), "lap-fits", "laps");
    limitRow("the lap by code", c.lapped(1).height(2932), c.lapped(1).height(2931), "lap-fits", "laps");

    const double beams = (nominalMoment(c, 1000) + 500e6) / 1.2;
    for (const ColumnEnd end : {ColumnEnd::Top, ColumnEnd::Bottom}) {
        limitRow(end == ColumnEnd::Top ? "strong column, top" : "strong column, bottom",
                 c.joined({end, Axis::Y, 0.995 * beams, 500e6}), c.joined({end, Axis::Y, 1.005 * beams, 500e6}),
                 "strong-column", "strong-column");
    }
    // Between the zones φ·(379.5 + 678.3) = 793.4 kN, which two ends of 952 kN·m give over 2.4 m.
    const auto delivering = [&](double moment) {
        FrameColumn frame = c.forces(540, 2000).height(2400);
        for (const Axis axis : bothAxes) {
            for (const ColumnEnd end : {ColumnEnd::Top, ColumnEnd::Bottom}) {
                frame = frame.joined({.end = end, .about = axis, .beamsProbable = 2.0 * moment, .share = 0.5});
            }
        }
        return frame;
    };
    limitRow("capacity shear", delivering(951e6), delivering(953e6), "shear", "shear");
    const FrameColumn ordinary = c.in(SeismicFrame::Ordinary).ends(400);
    limitRow("ordinary, up to 5·c1", ordinary.height(3001), ordinary, "shear-spacing", "shear");
}

} // namespace

class AciFramesTest final : public QObject {
    Q_OBJECT
private slots:
    void limit_data() {
        addLimitColumns();
        addSizeAndSteelLimits();
        addHoopLimits();
        addConfinementLimits();
        addStrengthLimits();
    }
    void limit() { verifyLimit(); }

    void aSoundColumnPasses() { QCOMPARE(specialColumn().checked().status, CheckStatus::Pass); }

    void theProbableMomentMayPeakInsideTheRange() {
        const FrameColumn frame = specialColumn().forces(500, 7000);
        double peak = 0.0;
        for (int n = 500; n <= 7000; n += 10) {
            peak = std::max(peak, nominalMoment(frame, n, 1.25));
        }
        QVERIFY(peak > 1.1 * std::max(nominalMoment(frame, 500, 1.25), nominalMoment(frame, 7000, 1.25)));
        VERIFY_CLOSE(frame.aboutX().momentCapacity, peak, 2e-3);
        VERIFY_CLOSE(frame.aboutX().designShear, 2.0 * peak / 3000.0, 2e-3);
    }

    void unequalFacesTakeTheWorseSense() {
        const auto thickerAt = [](double side) {
            return specialColumn().joined({.beams = 1000e6}).with([side](Column& each) {
                for (Bar& bar : each.section.bars) {
                    bar.diameter = side * bar.y > 200.0 ? 36.0 : bar.diameter;
                }
            });
        };
        for (const double side : {1.0, -1.0}) {
            const SeismicResult::Plane plane = thickerAt(side).aboutX();
            VERIFY_CLOSE(plane.momentCapacity, nominalMoment(thickerAt(-1.0), 2000, 1.25), 5e-3);
            VERIFY_CLOSE(plane.strongColumnRatio, 1200e6 / nominalMoment(thickerAt(1.0), 1000), 5e-3);
        }
    }

    void aCantileverHasOneHinge() {
        const FrameColumn frame =
            specialColumn().with([](Column& each) { each.member->support.x = Support::Cantilever; });
        VERIFY_CLOSE(frame.aboutX().designShear, nominalMoment(frame, 2000, 1.25) / 3000.0, 2e-3);
    }

    void theDesignShearIsAtLeastThatOfTheCombinations() {
        VERIFY_CLOSE(specialColumn().with([](Column& each) { each.loads[0].vy = 900e3; }).aboutX().designShear, 900e3,
                     1e-9);
    }

    void theConcreteCountsFromATwentiethOfItsStrength() { // Vs = 1017.5 and Vc = 379.5 kN
        const FrameColumn frame = specialColumn().between(100);
        VERIFY_CLOSE(frame.forces(540, 2000).aboutX().shearResistance, 0.75 * 1397.0e3, 1e-3);
        VERIFY_CLOSE(frame.forces(539, 2000).aboutX().shearResistance, 0.75 * 1017.5e3, 1e-3);
    }

    void phiFallsWhereShearWouldComeFirst() {
        const FrameColumn frame = specialColumn().between(100).forces(540, 2000);
        const double height = 2.0 * nominalMoment(frame, 2000) / 1397.0e3;
        VERIFY_CLOSE(frame.height(1.01 * height).aboutX().shearResistance, 0.75 * 1397.0e3, 1e-3);
        VERIFY_CLOSE(frame.height(0.99 * height).aboutX().shearResistance, 0.6 * 1397.0e3, 1e-3);
        VERIFY_CLOSE(frame.height(0.99 * height).in(SeismicFrame::Gravity).aboutX().shearResistance, 0.75 * 1397.0e3,
                     1e-3);
    }

    void overstrengthTakesThePlaceOfRedundancy() {
        const FrameColumn frame = specialColumn().in(SeismicFrame::Intermediate).with([](Column& each) {
            each.seismic.sds = 0.0;
            each.loads = {{.id = 1, .kind = LoadKind::Permanent, .n = 1000e3, .vy = 10e3},
                          {.id = 2, .kind = LoadKind::Seismic, .vy = 50e3, .direction = Axis::Y}};
        });
        const double hinges = 2.0 * nominalMoment(frame, 1200) / 3000.0;
        VERIFY_CLOSE(frame.aboutX().designShear, hinges, 2e-3);
        const FrameColumn capped = frame.with([](Column& each) { each.seismic.overstrength = 3.0; });
        VERIFY_CLOSE(capped.aboutX().designShear, 1.2 * 10e3 + 3.0 * 50e3, 1e-9);
        const FrameColumn hidden =
            capped.with([](Column& each) { each.loads.push_back({.id = 3, .n = 1000e3, .earthquake = true}); });
        VERIFY_CLOSE(hidden.aboutX().designShear, hinges, 2e-3);
    }

    /// The bars are 118 apart, and the ordinary rule holds every other one.
    void crossTiesAreAddedAsTheLimitOnHeldBarsNeeds() {
        const auto crossTies = [](const FrameColumn& frame) {
            const Column column = frame.with([](Column& each) { each.section.ties->everyBar = false; }).column;
            const ColumnResult result = check(column, verdictAlone);
            return result.code->tieLayout(column, result.cage).built.size();
        };
        const FrameColumn frame = specialColumn().square(600, 5, 25);
        QCOMPARE(crossTies(frame), 2);                                 // 235.5 apart
        QCOMPARE(crossTies(frame.forces(1000, 3300)), 6);              // heavy
        QCOMPARE(crossTies(frame.under("en1992-2004").steel(500)), 6); // DCH: 150
    }

    void whatIsMissingIsNeverAPass() {
        const FrameColumn c = specialColumn();
        const auto verdictOf = [](const FrameColumn& frame) { return namedVerdict(check(frame.column)).label; };
        QCOMPARE(verdictOf(c.with([](Column& each) { each.section.ties.reset(); })), Text{"NEEDS INPUT"});
        QCOMPARE(verdictOf(c.with([](Column& each) {
                     each.member.reset();
                     each.seismic.clearHeight.reset();
                 })),
                 Text{"NEEDS INPUT"});
        const FrameColumn polygon = c.with(
            [](Column& each) { each.section.shape = Polygon{{{-300, -300}, {350, -300}, {300, 300}, {-300, 300}}}; });
        QCOMPARE(polygon.checked().status, CheckStatus::NotChecked);
        QVERIFY(leavesUnchecked(polygon.column, "seismic-detailing"));
        for (const char* id : {"seismic-joints", "seismic-drift", "strong-column", "torsion"}) {
            QVERIFY2(leavesUnchecked(c.column, id), id);
        }
    }

    void whatCannotBeBuiltIsSaid() { // 4/3 of the aggregate and a hoop are 37.3
        const FrameColumn c = specialColumn();
        QVERIFY(!breaks(c.ends(38).column, "detailing.tie-crowding"));
        QVERIFY(breaks(c.ends(37).column, "detailing.tie-crowding"));
        QVERIFY(!severityOf(c.ends(31).column, "seismic.crowded-hoops"));
        QCOMPARE(severityOf(c.ends(30).column, "seismic.crowded-hoops"), Severity::Warning);
        QVERIFY(!severityOf(c.lapped(0.5, 1500).height(6000).column, "seismic.staggered-laps"));
        QCOMPARE(severityOf(c.lapped(0.5, 1500).height(5999).column, "seismic.staggered-laps"), Severity::Warning);
    }

    void aClearHeightAboveTheLengthIsNotBelieved() {
        const FrameColumn frame = specialColumn().with([](Column& each) { each.member->length = 2000.0; });
        QCOMPARE(severityOf(frame.column, "seismic.clear-height"), Severity::Warning);
        VERIFY_CLOSE(frame.aboutX().designShear, nominalMoment(frame, 2000, 1.25) / 1000.0, 2e-3);
    }
};

PRUMO_REGISTER_TEST(AciFramesTest)

} // namespace prumo::testing

#include "aci_frames_test.moc"
