#pragma once

#include "core/codes/seismic/seismic_result.h"
#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {

/// A column of a seismic frame, 3 m clear, with 40 mm of cover and every bar held. Each setter gives a changed copy.
struct FrameColumn {
    Column column;

    FrameColumn(std::string_view code, SeismicFrame frame)
        : column(underCode(bracedColumn({}, 6000, Method::Section, {}), code)) {
        column.seismic = {.frame = frame, .clearHeight = 3000.0};
        column.section.ties = Ties{.diameter = 12.0, .spacing = 150.0, .endSpacing = 100.0, .everyBar = true};
        *this = forces(1000, 2000);
    }

    template <typename Change>
    [[nodiscard]] FrameColumn with(Change change) const {
        FrameColumn changed = *this;
        change(changed.column);
        return changed;
    }
    [[nodiscard]] FrameColumn shaped(Section section) const {
        section.ties = column.section.ties;
        section.laps = column.section.laps;
        return with([&](Column& each) { each.section = section; });
    }
    [[nodiscard]] double inset(double bar) const { return 40.0 + column.section.ties->diameter + bar / 2.0; }
    [[nodiscard]] FrameColumn rectangle(double b, double h, int perFace, double bar) const {
        return shaped(perimeterSection(b, h, perFace, perFace, bar, inset(bar)));
    }
    [[nodiscard]] FrameColumn square(double side, int perFace, double bar) const {
        return rectangle(side, side, perFace, bar);
    }
    [[nodiscard]] FrameColumn circle(double diameter, int bars, double bar) const {
        return shaped(roundSection(diameter, bars, bar, inset(bar)));
    }
    /// Two seismic design loads, in kN.
    [[nodiscard]] FrameColumn forces(double least, double largest) const {
        return with([=](Column& each) {
            each.loads = {{.id = 1, .name = "least", .n = least * 1e3, .earthquake = true},
                          {.id = 2, .name = "most", .n = largest * 1e3, .earthquake = true}};
        });
    }
    [[nodiscard]] FrameColumn under(const char* code) const {
        return with([=](Column& each) { each.code = code; });
    }
    [[nodiscard]] FrameColumn in(SeismicFrame frame) const {
        return with([=](Column& each) { each.seismic.frame = frame; });
    }
    [[nodiscard]] FrameColumn concrete(double strength) const {
        return with([=](Column& each) { each.concrete.fck = strength; });
    }
    [[nodiscard]] FrameColumn steel(double strength) const {
        return with([=](Column& each) { each.steel.fyk = strength; });
    }
    [[nodiscard]] FrameColumn height(double clear) const {
        return with([=](Column& each) { each.seismic.clearHeight = clear; });
    }
    /// The bars stay where they are.
    [[nodiscard]] FrameColumn hoops(double diameter, std::optional<double> strength = {}) const {
        return with([=](Column& each) {
            each.section.ties->diameter = diameter;
            each.section.ties->fyk = strength;
        });
    }
    [[nodiscard]] FrameColumn ends(double spacing) const {
        return with([=](Column& each) {
            each.section.ties->endSpacing = spacing;
            each.section.ties->spacing = std::max(each.section.ties->spacing, spacing);
        });
    }
    [[nodiscard]] FrameColumn between(double spacing) const {
        return with([=](Column& each) { each.section.ties->spacing = spacing; });
    }
    [[nodiscard]] FrameColumn zones(double length) const {
        return with([=](Column& each) { each.section.ties->endLength = length; });
    }
    [[nodiscard]] FrameColumn lapped(double share, std::optional<double> length = {}, bool midHeight = true) const {
        return with([=](Column& each) { each.section.laps = Laps{share, length, {}, midHeight}; });
    }
    [[nodiscard]] FrameColumn joined(const SeismicJoint& joint) const {
        return with([&](Column& each) { each.seismic.joints.push_back(joint); });
    }

    [[nodiscard]] CheckResult checked() const { return *check(column, verdictAlone).findCheck(seismicCheckId); }
    [[nodiscard]] SeismicResult::Plane aboutX() const { return checked().seismic->planes.x; }
};

/// A rectangle's strength about x under a force, by a rectangular block and bisection on the neutral axis.
struct BlockMethod {
    double stress = 0.0;
    double depthShare = 0.0;
    double strain = 0.0;
    double yield = 0.0;
    bool barsDisplace = false;

    [[nodiscard]] double momentAt(const Section& section, double n) const {
        const auto [b, h] = std::get<Rectangle>(section.shape);
        double low = 0.0;
        double high = h;
        double moment = 0.0;
        for (int i = 0; i < 50; ++i) {
            const double axis = (low + high) / 2.0;
            double force = stress * b * depthShare * axis;
            moment = force * (h - depthShare * axis) / 2.0;
            for (const Bar& bar : section.bars) {
                const double depth = h / 2.0 - bar.y;
                const double own = std::clamp(200e3 * strain * (1.0 - depth / axis), -yield, yield) -
                                   (barsDisplace && depth < depthShare * axis ? stress : 0.0);
                force += own * bar.area();
                moment += own * bar.area() * bar.y;
            }
            (force < n ? low : high) = axis;
        }
        return moment;
    }
};

/// A row is two columns on either side of a limit, the finding that the second raises, and the rule that it breaks.
inline void addLimitColumns() {
    QTest::addColumn<Column>("within");
    QTest::addColumn<Column>("beyond");
    QTest::addColumn<QString>("finding");
    QTest::addColumn<QString>("rule");
}

inline void limitRow(const char* name, const FrameColumn& within, const FrameColumn& beyond, const char* finding,
                     const char* rule) {
    QTest::newRow(name) << within.column << beyond.column << QString("seismic.") + finding << QString(rule);
}

inline void verifyLimit() {
    QFETCH(Column, within);
    QFETCH(Column, beyond);
    QFETCH(QString, finding);
    QFETCH(QString, rule);
    QVERIFY(!breaks(within, finding.toStdString()));
    QVERIFY(breaks(beyond, finding.toStdString()));
    const ColumnResult result = check(beyond, verdictAlone);
    QVERIFY(result.verdict != Verdict::Pass);
    QVERIFY(
        result.findCheck(seismicCheckId)->seismic->failed.contains(fromId<SeismicRule>(rule.toStdString()).value()));
}

} // namespace prumo::testing
