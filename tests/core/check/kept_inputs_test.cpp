#include "core/check/input_review.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"
#include "core/design/size_search.h"
#include "core/model/fields.h"
#include "core/project/project_file.h"
#include "tests/core/check/findings.h"
#include "tests/support/buildings.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

namespace {

/// 300 × 300 and 2.8 m long: a cantilever about x with 10 kN and 2 kN/m across it, and fixed at both ends about y.
Column columnWithHelpers() {
    Column column = stackedColumn("P1", "1", 200.0);
    column.member->support.x = Support::Cantilever;
    column.member->frames.y = FrameInputs{0.0, {Joint::Kind::Fixed}, {Joint::Kind::Fixed}};
    column.concrete.creepInputs = CreepInputs{.humidity = 0.55, .ageAtLoading = 30.0, .dryingShare = 0.75};
    column.loads.front().lateral.x = {10e3, 2.0};
    return column;
}

Column savedAndOpened(const Column& column) {
    return parseProject(projectText({.columns = {column}})).project.columns.front();
}

bool listsAsUnchecked(const Column& column, std::string_view id) {
    return std::ranges::count(check(column).notChecked, id, &Unchecked::id) > 0;
}

} // namespace

class KeptInputsTest final : public QObject {
    Q_OBJECT
private slots:
    void theFileHoldsInputsAndNotResults() {
        Column column = columnWithHelpers();
        workOut(column);
        const std::string text = projectText({.columns = {column}});
        VERIFY_CONTAINS(text, R"("version": 2)");
        QVERIFY(text.find("le_about_y_mm") == std::string::npos && text.find("creep_coefficient") == std::string::npos);
        const Column opened = savedAndOpened(column);
        VERIFY_NEAR(opened.concrete.creepCoefficient, 2.9, 1e-9); // Table 8.1 at 55 %, 30 days and 2·Ac/u = 200 mm
        VERIFY_NEAR(opened.loads.front().totalMoments(Axis::X).bottom, 35.84e6, 1.0); // 10·2.8 + 2·2.8²/2
        VERIFY_CONTAINS(projectText({.columns = {stackedColumn("P1", "1", 200.0)}}), R"("version": 1)");
    }

    void aValueCannotBeBothTypedAndWorkedOut() {
        std::string text = projectText({.columns = {columnWithHelpers()}});
        text.insert(text.find("\"frame_about_y\""), R"("le_about_y_mm": 1000, )");
        VERIFY_REFUSED(parseProject(text), "member.frame_about_y: the value that these inputs give is typed as well");
    }

    void aCheckNeverTakesAStaleValue() {
        Column column = columnWithHelpers();
        workOut(column);
        column.member->length = 4000.0; // as a program might, with no call to workOut
        const CombinationResult result = check(column).combinations.front();
        VERIFY_NEAR(result.response.planes.y.effectiveLength, 4000.0, 1e-9);
        VERIFY_NEAR(result.combination.actions.moments.x.bottom, 56e6, 1.0); // 10·4 + 2·4²/2
    }

    void theShearOfALateralLoadIsChecked() {
        Column column = columnWithHelpers();
        const ColumnResult result = check(column);
        workOut(column);
        const Trace trace = traceOf(column, result, 0);
        QVERIFY(trace.find("shear.force", Axis::X)->formula.value() >= 15.6e3 - 1e-6); // 10 + 2·2.8
    }

    void valuesFollowTheCodeAndTheSize() {
        Column column = columnWithHelpers();
        const Column larger = resized(column, {900.0, 900.0});
        VERIFY_NEAR(larger.concrete.creepCoefficient, 2.6, 1e-9); // the same row of the table, at 600 mm
        changeCode(column, *findCode("en1992-2004"));
        VERIFY_NEAR(column.member->effectiveLength(Axis::Y), 2800.0 * 13.0 / 22.0, 1e-6); // (5.15) with k = 0.1
    }

    void inputsThatGiveNoValueNeverPass_data() {
        QTest::addColumn<QString>("id");
        for (const char* id : {"frame.mechanism", "frame.no-clear-height", "lateral.sway", "lateral.no-member",
                               "creep.age", "floors.unstable", "frame.turning-base", "floors.light", "floors.rigid"}) {
            QTest::newRow(id) << id;
        }
    }
    void inputsThatGiveNoValueNeverPass() {
        QFETCH(QString, id);
        Column column = columnWithHelpers();
        QCOMPARE(check(column).verdict, Verdict::Pass);
        Member& member = *column.member;
        if (id == "frame.mechanism") {
            member.frames.x = FrameInputs{};
        } else if (id == "frame.turning-base") {
            member.frames.x = FrameInputs{.bottom = {Joint::Kind::Framed, {{200.0, 400.0, 6000.0}}}};
        } else if (id == "floors.light") {
            member.sway.y.floors = {{3000.0, 60e3, 190e3, 6.0}}; // the column alone carries 200 kN
        } else if (id == "floors.rigid") {
            member.sway.y.floors = {{3000.0, 60e3, 5e6, 0.006}};
        } else if (id == "frame.no-clear-height") {
            member.frames.y->lengthLessClearHeight = 3000.0;
        } else if (id == "lateral.sway") {
            member.support.x = Support::Sway;
            member.sway.x.gammaZ = 1.0;
        } else if (id == "creep.age") {
            column.concrete.creepInputs->ageAtLoading = 2.0;
        } else if (id == "floors.unstable") {
            member.sway.y.floors = {{3000.0, 1e3, 1e6, 100.0}};
        } else {
            column.member.reset();
            column.method = Method::Section;
        }
        const ColumnResult result = check(savedAndOpened(column));
        QVERIFY(raises(result, id.toStdString()));
        QVERIFY(result.needsInput());
    }

    void aTypedEffectiveLengthRemembersItsLength() {
        Column column = stackedColumn("P1", "1", 200.0);
        const auto type = [&](std::string_view key, double value) {
            findField(columnFields(), key)->set(column, value);
        };
        type("member.le_about_x_mm", 2800.0);
        type("member.length_mm", 4000.0);
        QVERIFY(check(savedAndOpened(column)).hasWarnings());
        type("member.length_mm", 2800.0);
        QVERIFY(!raises(check(column), "left-over-length"));
        type("member.length_mm", 4000.0);
        type("member.le_about_x_mm", 3500.0);
        QVERIFY(!raises(check(column), "left-over-length"));
    }

    void aBracedLengthIsLeftOverOnItsOwn() {
        Column column = stackedColumn("P1", "1", 200.0);
        column.member->support.x = Support::Sway;
        const auto type = [&](std::string_view key, double value) {
            findField(columnFields(), key)->set(column, value);
        };
        type("member.le_about_x_mm", 4200.0);
        type("member.le_braced_about_x_mm", 2100.0);
        type("member.length_mm", 4000.0);
        type("member.le_about_x_mm", 6000.0);
        const std::vector<Finding> findings = check(savedAndOpened(column)).findings;
        const auto found =
            std::ranges::find(findings, leftOverBracedLengthId, [](const Finding& each) { return each.message.id; });
        QVERIFY(found != findings.end() && found->severity == Severity::Warning);
        settleLeftOverLength(*column.member, found->message, LeftOver::Scaled);
        VERIFY_NEAR(column.member->bracedLength(Axis::X), 3000.0, 1e-9); // 0.75 of the length, as it was
        QCOMPARE(column.member->effectiveLength(Axis::X), 6000.0);
        QVERIFY(!raises(check(column), leftOverBracedLengthId));
    }

    void onlyWhatBearsIsListedAsNotChecked() {
        Column column = stackedColumn("P1", "1", 200.0);
        QVERIFY(!listsAsUnchecked(column, "torsion") && !listsAsUnchecked(column, "seismic-detailing"));
        column.loads.front().name = "1.2D+1.0E";
        QVERIFY(listsAsUnchecked(column, "seismic-detailing"));

        column.checkedElsewhere = {{"fire", " "}};
        QVERIFY(listsAsUnchecked(column, "fire"));
        column.checkedElsewhere = {{"fire", "Report F-12"}};
        QVERIFY(!listsAsUnchecked(column, "fire"));
        QCOMPARE(check(savedAndOpened(column)).checkedElsewhere.at(0).note, "Report F-12");
    }

    void aWarningThatCannotFailTheColumnIsANote() {
        Column column = stackedColumn("P1", "1", 300.0);
        column.code = "en1992-2004";
        column.member->length = 6000.0;
        column.loads.front().moments.x = {10e6, 10e6};
        const auto severity = [](const Column& checked) {
            const std::vector<Finding> findings = check(checked).findings;
            return std::ranges::find(findings, "en.uniform-moment", [](const Finding& each) { return each.message.id; })
                ->severity;
        };
        QVERIFY(raises(check(column), "en.uniform-moment"));
        QCOMPARE(severity(column), Severity::Note);
        QCOMPARE(severity(withLoadsTimes(column, 0.9 / check(column).utilisation.value())), Severity::Warning);
    }

    void aSectionThatFailsAsAMemberSaysSo() {
        Column column = stackedColumn("P1", "1", 1000.0);
        column.method = Method::Section;
        QVERIFY(!check(column).hasWarnings());
        column.member->length = 12000.0;
        QVERIFY(raises(check(column), "fails-as-member"));
    }
};

PRUMO_REGISTER_TEST(KeptInputsTest)
#include "kept_inputs_test.moc"
