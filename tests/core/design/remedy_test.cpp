#include "core/base/wording.h"
#include "core/check/check.h"
#include "core/design/proposals.h"
#include "core/design/remedy.h"
#include "core/model/section/bar_pattern.h"
#include "tests/support/testing.h"
#include "tests/support/trials.h"

using namespace prumo;
using namespace prumo::testing;

class RemedyTest final : public QObject {
    Q_OBJECT
private slots:
    void aFailureIsMarkedAndCured() {
        struct Row {
            std::string_view finding;
            void (*spoil)(Column&);
            std::size_t bars;
            std::string field;
            std::string change;
        };
        // 20 × 60 cm with ten 16 mm bars, in class II.
        const std::vector<Row> rows{
            {"detailing.tie-spacing", [](Column& c) { c.section.ties->spacing = 300.0; }, 0, "section.ties",
             "Use ties of 5 mm at 140 mm"},
            {"detailing.cross-ties", [](Column& c) { c.section.ties->crossTies = false; }, 6, "section.ties",
             "Add the cross-ties"},
            {"detailing.cover",
             [](Column& c) {
                 c.section.cover = 20.0;
                 applyPattern(c.section);
             },
             0, "section.cover_mm", "Use a cover of 30 mm"},
            {"detailing.concrete-class",
             [](Column& c) {
                 c.concrete.fck = 20.0;
                 c.loads.resize(1);
             },
             0, "concrete.fck_mpa", "Use concrete of 25 MPa"},
            {"detailing.lap-length", [](Column& c) { c.section.laps->length = 300.0; }, 0, "section.laps.length_mm",
             "Lap the bars over 1070 mm"},
            {"detailing.least-bar", [](Column& c) { resizeBars(c.section, {3}, 8.0, {}); }, 1, "", "Use "},
            {"strength", [](Column& c) { c.loads.front().n *= 1.1; }, 10, "", "Use "},
        };
        for (const Row& row : rows) {
            Column column = trialColumns("brazilian-columns").front();
            row.spoil(column);
            const std::vector<Finding> findings = check(column).findings;
            const auto finding =
                std::ranges::find(findings, row.finding, [](const Finding& each) { return each.message.id; });
            QVERIFY2(finding != findings.end(), std::string(row.finding).c_str());
            const Fault fault = faultOf(*finding, column);
            QCOMPARE(fault.bars.size(), row.bars);
            QCOMPARE(fault.fields.empty() ? "" : fault.fields.front(), row.field);
            const Remedy remedy = remedyFor(*finding, std::span(&column, 1));
            const std::string change = Wording().text(remedy.change.value());
            QVERIFY2(change.starts_with(row.change), change.c_str());
            QCOMPARE(check(remedy.columns.at(0)).verdict, Verdict::Pass);
        }
    }

    void whereNoBarsHelpItAdvises() {
        Column column = trialColumns("brazilian-columns").front();
        column.loads.front().n *= 4.0;
        const Remedy remedy = remedyFor(check(column).findings.front(), std::span(&column, 1));
        QVERIFY(!remedy.change && remedy.columns.empty() && !remedy.advice.empty());
    }

    void weakConcreteIsMendedBeforeBarsAreSought() {
        Column column = trialColumns("brazilian-columns").front();
        column.concrete.fck = 20.0; // class II needs C25
        const Remedy remedy = remedyFor(check(column).findings.front(), std::span(&column, 1));
        QCOMPARE(remedy.advice.back().id, "detailing.concrete-class");
        QVERIFY(design(column).proposals.empty());
    }

    void aRatioNeverStandsBesideAVerdictThatItDoesNotExplain() {
        Column column = trialColumns("brazilian-columns").front();
        const auto headline = [&] { return Wording().text(headlineOf(check(column), {})); };
        QCOMPARE(headline(), "PASS 0.98");
        column.section.ties->spacing = 300.0;
        QCOMPARE(headline(), "FAIL: Detailing");
        column.loads.front().n *= 1.1;
        QVERIFY(headline().starts_with("FAIL 1.0"));
    }
};

PRUMO_REGISTER_TEST(RemedyTest)
#include "remedy_test.moc"
