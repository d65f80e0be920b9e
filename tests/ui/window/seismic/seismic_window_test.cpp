#include "core/model/section/bar_pattern.h"
#include "core/project/project_file.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/frame/verdict_bar.h"
#include "ui/render/text/elision.h"
#include "ui/views/building/bulk_edit_dialog.h"
#include "ui/views/column/loads/load_clipboard.h"
#include "ui/views/column/properties/joints_editor.h"
#include "ui/views/column/section/section_canvas.h"
#include "ui/views/project/project_settings_dialog.h"

#include <QAbstractButton>
#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QFontMetricsF>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QRegularExpression>
#include <QTabWidget>
#include <QTableView>
#include <QTextBrowser>

#include <algorithm>

namespace prumo::testing {

class SeismicWindowTest final : public QObject {
    Q_OBJECT

    /// 600 mm square and 3.6 m long, with twelve bars, under dead and live loads.
    static Column unshaken(const char* code = "aci318-19") {
        Column column{
            .name = "C1",
            .code = code,
            .section = {.shape = Rectangle{600.0, 600.0},
                        .cover = 40.0,
                        .ties = Ties{.diameter = 12.0, .spacing = 150.0},
                        .pattern =
                            BarPattern{.kind = BarPattern::Kind::PerFace, .diameter = 25.0, .alongB = 4, .alongH = 4}},
            .steel = {.fyk = 420.0},
            .member = Member{.length = 3600.0},
            .loads = {{.name = "D", .kind = LoadKind::Permanent, .n = 1200e3},
                      {.name = "L", .kind = LoadKind::Live, .n = 400e3}}};
        applyPattern(column.section);
        return column;
    }

    static Column shaken(std::optional<SeismicFrame> frame, const char* code = "aci318-19") {
        Column column = unshaken(code);
        column.seismic.frame = frame;
        column.loads.push_back({.name = "Ex",
                                .kind = LoadKind::Seismic,
                                .n = 200e3,
                                .moments = {{}, {150e6, -170e6}},
                                .direction = Axis::X});
        return column;
    }

    static bool shows(WindowFixture& app, const char* name) { return app.find<QWidget>(name).isVisible(); }

    static bool showsHeading(WindowFixture& app, const char* heading) {
        const auto& table = app.find<QTableView>("loads-table");
        return !table.isColumnHidden(columnHeaded(table, heading));
    }

    static void enter(WindowFixture& app, int row, const char* heading, const QVariant& value,
                      int role = Qt::EditRole) {
        const auto& table = app.find<QTableView>("loads-table");
        table.model()->setData(table.model()->index(row, columnHeaded(table, heading)), value, role);
    }

    static void fill(QWidget& holder, const char* name, const char* text) {
        auto* field = holder.findChild<QLineEdit*>(name);
        QVERIFY2(field != nullptr, name);
        field->setText(text);
        emit field->editingFinished();
    }

    /// Clicks the findings' link that starts with these words, once there is one.
    static bool follow(WindowFixture& app, const QString& words) {
        auto& findings = app.find<QTextBrowser>("findings");
        const QRegularExpression link("href=\"([^\"]+)\"><span[^>]*>" + words);
        if (!app.settle() || !QTest::qWaitFor([&] { return link.match(findings.toHtml()).hasMatch(); })) {
            return false;
        }
        QTest::qWait(150); // for the findings of this very outcome
        emit findings.anchorClicked(QUrl(link.match(findings.toHtml()).captured(1)));
        return true;
    }

private slots:
    void aProjectWithNoEarthquakeAsksNothingOfOne() {
        WindowFixture app({unshaken(), unshaken()});
        QVERIFY(!shows(app, "fold-earthquake") && !shows(app, "options.torsion"));
        for (const char* heading : {"Direction", "From a\nspectrum", "With\nearthquake", "T\nkN·m"}) {
            QVERIFY2(!showsHeading(app, heading), heading);
        }
        const auto bulkAsks = [&] {
            const ui::BulkEditDialog bulk(app.document(), {}, nullptr);
            return std::ranges::count_if(
                std::array{"bulk-seismic.frame", "bulk-loads.direction", "bulk-section.ties.end_spacing_mm"},
                [&](const char* name) { return bulk.findChild<QWidget*>(name) != nullptr; });
        };
        QCOMPARE(bulkAsks(), 0);

        app.find<QAction>("add-earthquake").trigger();
        app.document().selectColumn(app.document().project().columns[1].id);
        QVERIFY(shows(app, "seismic.frame") && !shows(app, "seismic.sds"));
        QCOMPARE(bulkAsks(), 3);
    }

    void anEarthquakeIsAddedInOneActionAndLeadsToSds() {
        WindowFixture app({unshaken()});
        for (int i = 0; i < 3; ++i) {
            app.find<QAction>("add-earthquake").trigger();
        }
        const auto along = [&](std::size_t row) {
            return std::pair(app.column().loads.at(row).name, app.column().loads.at(row).direction.value());
        };
        QVERIFY(along(2) == std::pair(std::string("Ex"), Axis::X));
        QVERIFY(along(3) == std::pair(std::string("Ey"), Axis::Y));
        enter(app, 4, "Direction", static_cast<int>(Axis::Y));
        QVERIFY(along(4) == std::pair(std::string("Ey2"), Axis::Y));
        QVERIFY(showsHeading(app, "Direction") && app.settle() && app.results().current()->result->needsInput());

        QVERIFY(follow(app, "Give this column SDS"));
        QCOMPARE(QApplication::focusWidget()->objectName(), "seismic.sds");
        whenDialogOpens<ui::ProjectSettingsDialog>([](QDialog& dialog) {
            const bool isAsked = dialog.findChild<QWidget*>("seismic.sds")->isVisible();
            fill(dialog, "seismic.sds", isAsked ? "0.8" : "");
            dialog.accept();
        });
        QVERIFY(follow(app, "Give the project SDS") && app.settle());
        QCOMPARE(app.column().seismic.sds, 0.8);
        QCOMPARE(app.results().current()->result->verdict, Verdict::Pass);
    }

    void aKindChangesToSeismicAndBackWithNoBadInput() {
        Column column = shaken({});
        column.loads[2].isUnsigned = true;
        column.loads.push_back({.name = "EQX 2", .kind = LoadKind::Wind, .group = "wind", .reversible = false});
        WindowFixture app({column});
        enter(app, 3, "Kind", static_cast<int>(LoadKind::Seismic));
        const auto load = [&] { return app.column().loads.at(3); };
        QVERIFY(load().name == "EQX 2" && load().direction == Axis::X && load().isUnsigned);
        QVERIFY(load().group.empty() && !load().reversible);

        enter(app, 2, "From a\nspectrum", Qt::Unchecked, Qt::CheckStateRole);
        QVERIFY(std::ranges::none_of(app.column().loads, &Load::isUnsigned));
        enter(app, 3, "From a\nspectrum", Qt::Checked, Qt::CheckStateRole);
        QCOMPARE(std::ranges::count_if(app.column().loads, &Load::isUnsigned), 2);
        QVERIFY(app.settle() && app.results().current()->problems.empty());

        enter(app, 2, "Kind", static_cast<int>(LoadKind::Wind));
        QCOMPARE(app.column().loads[2].name, "W1");
        QVERIFY(!app.column().loads[2].direction && !app.column().loads[2].isUnsigned);
    }

    void theUnusedColumnsHoldTheTorqueAndTheMarkOfADesignLoad() {
        WindowFixture app;
        app.find<QAction>("all-load-fields").trigger();
        QVERIFY(showsHeading(app, "T\nkN·m") && showsHeading(app, "With\nearthquake"));
        enter(app, 0, "T\nkN·m", "4");
        enter(app, 0, "With\nearthquake", Qt::Checked, Qt::CheckStateRole);
        app.find<QAction>("all-load-fields").trigger();
        QVERIFY(app.column().loads[0].torque == 4e6 && app.column().loads[0].earthquake);
        QVERIFY(showsHeading(app, "T\nkN·m") && showsHeading(app, "With\nearthquake"));
        QVERIFY(shows(app, "options.torsion") && shows(app, "seismic.frame"));
        ui::ProjectSettingsDialog settings(app.document(), nullptr);
        settings.show();
        QVERIFY(settings.findChild<QWidget*>("options.torsion")->isVisible());
    }

    void aTorqueThatAloneFailsAColumnLeadsToItsOption() {
        Column column = unshaken("nbr6118-2023");
        column.loads = {{.name = "ULS", .n = 2000e3, .torque = 200e6}};
        WindowFixture app({column});
        QCOMPARE(app.results().current()->result->verdict, Verdict::Fail);
        QVERIFY(follow(app, "Choose for this column"));
        QVERIFY(app.find<QTextBrowser>("findings").toPlainText().contains(QRegularExpression("T = 200[.0]*.kN·m")));
        QCOMPARE(QApplication::focusWidget()->objectName(), "options.torsion");
        chooseItem(app.find<QComboBox>("options.torsion"), "Compatibility only");
        QVERIFY(app.settle());
        QCOMPARE(app.results().current()->result->verdict, Verdict::Pass);
    }

    void loadsSurviveCopyAndPaste_data() {
        QTest::addColumn<bool>("isThroughSpreadsheet");
        QTest::newRow("within Prumo") << false;
        QTest::newRow("through a spreadsheet") << true;
    }

    void loadsSurviveCopyAndPaste() {
        QFETCH(const bool, isThroughSpreadsheet);
        Column source = shaken({});
        source.loads[2].direction = Axis::Y; // against its name
        source.loads[2].isUnsigned = true;
        source.loads[2].torque = 3e6;
        source.loads.push_back({.name = "U7", .n = 900e3, .earthquake = true});
        Column target = unshaken();
        target.options["torsion"] = std::string("equilibrium");
        WindowFixture app({target});
        std::unique_ptr<QMimeData> copied = ui::loadsAsMimeData(source.loads, app.document());
        if (isThroughSpreadsheet) {
            QApplication::clipboard()->setText(copied->text());
        } else {
            QApplication::clipboard()->setMimeData(copied.release());
        }
        QTimer refuser; // the table and the column say all, so nothing may be asked
        connect(&refuser, &QTimer::timeout, [] {
            if (QWidget* dialog = QApplication::activeModalWidget()) {
                dialog->close();
            }
        });
        refuser.start(10);
        app.find<QAction>("replace-loads").trigger();
        const std::vector<Load>& pasted = app.column().loads;
        QCOMPARE(pasted.size(), 4U);
        QVERIFY(pasted[2].isSpectrum() && pasted[2].direction == Axis::Y && pasted[2].torque == 3e6);
        QVERIFY(pasted[3].isOfEarthquake());
    }

    void theSideBarAsksWhatTheCodeAndTheFrameRead_data() {
        QTest::addColumn<QByteArray>("code");
        QTest::addColumn<int>("frame");
        QTest::addColumn<QString>("asked");
        const auto row = [](const char* code, SeismicFrame frame, const char* asked) {
            QTest::addRow("%s %d", code, static_cast<int>(frame))
                << QByteArray(code) << static_cast<int>(frame) << QString(asked);
        };
        using enum SeismicFrame;
        row("aci318-19", Ordinary, "clear_height_mm sds rho omega0");
        row("aci318-19", Special, "clear_height_mm sds rho joints");
        row("aci318-19", Gravity, "clear_height_mm sds rho drift_checked joints");
        row("en1992-2004", Ordinary, "");
        row("en1992-2004", Intermediate, "clear_height_mm q0 t1_s tc_s steel_class level joints");
        row("en1992-2004", Gravity, "");
        row("nbr6118-2023", Special, "");
    }

    void theSideBarAsksWhatTheCodeAndTheFrameRead() {
        QFETCH(const QByteArray, code);
        QFETCH(const int, frame);
        WindowFixture app({shaken(static_cast<SeismicFrame>(frame), code.constData())});
        QStringList shown =
            QStringLiteral("clear_height_mm sds rho omega0 drift_checked q0 t1_s tc_s steel_class level "
                           "joints")
                .split(u' ');
        shown.removeIf([&](const QString& key) { return !shows(app, qPrintable("seismic." + key)); });
        QTEST(shown.join(u' '), "asked");
        QVERIFY(app.results().current()->problems.empty());
        chooseItem(app.find<QComboBox>("seismic.frame"), "not checked");
        QVERIFY(!app.column().seismic.frame);
    }

    void theJointsAreOneTableAndOneUndoStep() {
        Column column = shaken(SeismicFrame::Special);
        column.seismic.sds = 1.0;
        WindowFixture app({column});
        whenDialogOpens<ui::JointsDialog>([](QDialog& dialog) {
            fill(dialog, "joint-top-y-other_column_knm", "700");
            dialog.accept();
            const bool isRefused = dialog.isVisible();
            fill(dialog, "joint-top-y-beams_knm", isRefused ? "5000" : "");
            fill(dialog, "joint-bottom-y-beams_knm", "0");
            dialog.accept();
        });
        QVERIFY(follow(app, "Give the joints"));
        const std::vector<SeismicJoint> typed{{ColumnEnd::Top, Axis::Y, 5000e6, 700e6},
                                              {ColumnEnd::Bottom, Axis::Y, 0.0}};
        QVERIFY(app.column().seismic.joints == typed);
        QCOMPARE(app.find<QAbstractButton>("seismic.joints").text(), "2 of 4 given…");
        const auto& findings = app.find<QTextBrowser>("findings");
        QTRY_VERIFY(findings.toPlainText().contains(QRegularExpression("needed over provided: [2-9]\\.\\d+ about y")));
        QVERIFY(findings.toPlainText().contains("Capacity shear along x: "));
        QVERIFY(findings.toPlainText().contains("Confinement: ") && findings.toPlainText().contains("% needed"));
        app.document().undoStack().undo();
        QVERIFY(app.column().seismic.joints.empty());

        WindowFixture european({shaken(SeismicFrame::Intermediate, "en1992-2004")});
        const ui::JointsDialog dialog(european.document(), nullptr);
        QCOMPARE(dialog.findChildren<QLineEdit*>().size(), 4 * 2);
    }

    void theEndsFollowASpacingThatPassesBelowTheirs() {
        WindowFixture app({unshaken()});
        auto& ties = app.find<QAbstractButton>("sectionTies");
        ties.click();
        QVERIFY(shows(app, "tieSpacing") && !shows(app, "tieEndSpacing") && !shows(app, "tiesEveryBar"));
        app.find<QWidget>("tieSpacing").window()->hide();
        app.find<QAction>("add-earthquake").trigger();
        ties.click();
        QVERIFY(shows(app, "tieEndSpacing") && shows(app, "tieEndLength") && shows(app, "tiesEveryBar"));
        fill(ties, "tieEndSpacing", "200");
        QVERIFY(!app.column().section.ties->endSpacing);
        fill(ties, "tieEndSpacing", "100");
        QCOMPARE(ties.text(), "Ties Ø12 / 150, ends 100");
        fill(ties, "tieSpacing", "120");
        QCOMPARE(app.column().section.ties->spacingAtEnds(), 100.0);
        fill(ties, "tieSpacing", "80");
        QCOMPARE(app.column().section.ties->spacingAtEnds(), 80.0);
        QVERIFY(app.settle() && app.results().current()->problems.empty());
    }

    void aFileWithWiderEndsIsNotMendedInSilence() {
        Column column = unshaken();
        column.section.ties->endSpacing = 200.0;
        const Project read = parseProject(projectText({.columns = {column}})).project;
        QCOMPARE(read.columns.at(0).section.ties->endSpacing, 200.0);
    }

    void theCrossTiesOfAHeavyColumnAreDrawn() {
        Column column = shaken(SeismicFrame::Special);
        column.section.pattern->alongB = 5;
        column.section.pattern->alongH = 5;
        applyPattern(column.section);
        WindowFixture app({column});
        const auto drawn = [&] { return app.window().findChild<ui::SectionCanvas*>()->figure().crossTies.size(); };
        QTRY_COMPARE(drawn(), 2U); // every other bar
        app.document().editCurrent("past 0.3·Ag·f′c", [](Column& edited) { edited.loads[0].n = 3000e3; });
        QTRY_COMPARE(drawn(), 6U);
    }

    void bulkEditGivesAFrameAndWhatItReadsAtOnce() {
        Column second = shaken({});
        second.loads.push_back({.name = "SPEC Y", .kind = LoadKind::Wind});
        WindowFixture app({unshaken(), second});
        ui::BulkEditDialog dialog(app.document(), {}, nullptr);
        chooseItem(*dialog.findChild<QComboBox*>("bulk-seismic.frame"), "Special moment frame");
        fill(dialog, "bulk-seismic.sds", "1.1");
        fill(dialog, "bulk-section.ties.end_spacing_mm", "100");
        chooseItem(*dialog.findChild<QComboBox*>("bulk-which-loads"), "Name: SPEC Y");
        chooseItem(*dialog.findChild<QComboBox*>("bulk-loads.kind"), "Seismic");
        chooseItem(*dialog.findChild<QComboBox*>("bulk-loads.unsigned"), "yes");
        Column first = unshaken();
        dialog.applyTo(first);
        dialog.applyTo(second);
        QVERIFY(first.seismic.frame == SeismicFrame::Special && first.seismic.sds == 1.1);
        QCOMPARE(first.section.ties->endSpacing, 100.0);
        QVERIFY(second.loads[2].isSpectrum() && second.loads[3].isSpectrum() && second.loads[3].direction == Axis::Y);
    }

    void everySignOfAnOwnSpectrumIsOwnAndTheyGoOffTogether() {
        Column column = shaken({});
        column.loads[2].isUnsigned = true;
        column.ownCombinations = {{"Mine", {{"D", 2.0}, {"Ex", 3.0}}}};
        WindowFixture app({column});
        app.find<QTabWidget>("loads-tabs").setCurrentIndex(1);
        auto& table = app.find<QTableView>("combinations-table");
        const auto own = [&] {
            return table.model()->match(table.model()->index(0, 0), Qt::DisplayRole, "(own)", -1, Qt::MatchEndsWith);
        };
        QTRY_COMPARE(own().size(), 4); // N and My in either sense
        table.selectRow(own().last().row());
        app.find<QAction>("switch-combination").trigger();
        QTRY_COMPARE(own().size(), 1);
        QCOMPARE(own().first().siblingAtColumn(1).data().toString(), "off");
    }

    void aNarrowVerdictStillNamesTheCheckThatFails() {
        Column column = shaken(SeismicFrame::Special);
        column.seismic.sds = 1.0;
        column.fire = Fire{.required = 60.0};
        WindowFixture app({column});
        ui::VerdictBar verdict(app.document(), app.results());
        const auto named = [&](int digits) {
            verdict.resize(digits * verdict.fontMetrics().horizontalAdvance(u'0'), verdict.sizeHint().height());
            std::ignore = verdict.grab();
            QStringList ids{"strength", "detailing", "shear", "seismic", "fire"};
            ids.removeIf([&](const QString& id) { return !verdict.rect().contains(verdict.rectOfCheck(id)); });
            return ids.join(u' ');
        };
        QCOMPARE(named(200), "strength detailing shear seismic fire");
        QVERIFY2(named(55).remove("shear ") == "strength seismic fire", qPrintable(named(55)));
    }

    void theForcesStandBeforeTheFlags() {
        WindowFixture app({shaken(SeismicFrame::Special)});
        const auto& table = app.find<QTableView>("loads-table");
        const auto placeOf = [&](int column) { return table.columnViewportPosition(column); };
        for (int column = 0; column < table.model()->columnCount(); ++column) {
            if (!table.isColumnHidden(column) &&
                table.model()->headerData(column, Qt::Horizontal).toString().startsWith(u'M')) {
                QVERIFY(placeOf(column) < placeOf(columnHeaded(table, "Direction")));
            }
        }
    }

    void aLongCombinationKeepsItsEarthquakes() {
        const QFontMetricsF metrics(QApplication::font());
        const QString sum = "1.2 Dead + 1 Live − 0.3 EQX + 1 EQY";
        const auto within = [&](const QString& text, const QString& room) {
            return ui::elidedSum(text, metrics, metrics.horizontalAdvance(room) + 1.0);
        };
        QCOMPARE(within(sum, sum), sum);
        QCOMPARE(within(sum, "… − 0.3 EQX + 1 EQY"), "… − 0.3 EQX + 1 EQY");
        QVERIFY(within(sum + ", top, about x", sum + ", top").startsWith(sum));
        QVERIFY(within("The sum " + sum, sum).startsWith("The sum"));
    }

    void theBuildingIsSearchedByTheCheckThatFails() {
        Column wide = shaken(SeismicFrame::Special);
        wide.name = "C2";
        wide.seismic.sds = 1.0;
        WindowFixture app({unshaken(), wide});
        app.window().showView("building");
        app.find<QLineEdit>("building-search").setText("seismic");
        const QAbstractItemModel& rows = *app.find<QTableView>("building-table").model();
        QCOMPARE(rows.rowCount(), 1);
        QCOMPARE(rows.index(0, 0).data().toString(), "C2");
    }
};

PRUMO_REGISTER_TEST(SeismicWindowTest)

} // namespace prumo::testing

#include "seismic_window_test.moc"
