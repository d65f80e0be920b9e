#include "core/check/check.h"
#include "core/codes/registry/code_fields.h"
#include "core/codes/registry/registry.h"
#include "core/formats/files.h"
#include "core/formats/tables/table.h"
#include "core/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/support/kept_files.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/scratch.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/views/building/building_model.h"
#include "ui/views/building/building_tasks.h"
#include "ui/views/building/building_view.h"
#include "ui/views/building/bulk_edit_dialog.h"
#include "ui/views/building/line_panel.h"
#include "ui/views/column/column_tree_model.h"
#include "ui/views/memorial/page_view.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QInputDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QTabWidget>
#include <QToolButton>
#include <QTreeView>

namespace prumo::testing {
namespace {

using ui::BuildingModel;

class BuildingFixture : public WindowFixture {
public:
    explicit BuildingFixture(std::vector<Column> columns) : WindowFixture(std::move(columns)) {
        window().showView("building");
        QApplication::processEvents();
    }

    QTableView& table() { return find<QTableView>("building-table"); }
    const Column& at(std::size_t row) { return document().project().columns.at(row); }
    Verdict verdictAt(std::size_t row) { return results().outcome(at(row).id)->result.value().verdict; }
    bool finish() {
        return QTest::qWaitFor([this] { return !ui::BuildingTasks::of(window()).job().isBusy(); }, 60'000) && settle();
    }

    QString names() {
        QStringList shown;
        for (int row = 0; row < table().model()->rowCount(); ++row) {
            shown.append(table().model()->index(row, 0).data().toString());
        }
        return shown.join(',');
    }
    void clickRows(std::initializer_list<int> rows) {
        for (const int row : rows) {
            QTest::mouseClick(table().viewport(), Qt::LeftButton,
                              row == *rows.begin() ? Qt::NoModifier : Qt::ControlModifier,
                              table().visualRect(table().model()->index(row, BuildingModel::Bars)).center());
        }
    }
    void clickHeading(int field) {
        QHeaderView* header = table().horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionViewportPosition(field) + 20, 8});
    }
    void answer(const char* command, const QString& text) {
        whenDialogOpens<QInputDialog>(
            [text](QInputDialog& dialog) { typeInto(*dialog.findChild<QLineEdit*>(), text); });
        find<QAction>(command).trigger();
    }
};

std::vector<Column> threeLines() {
    return {stackedColumn("P10", "1", 2000), stackedColumn("P2", "1", 300), stackedColumn("P1", "2", 900)};
}

} // namespace

class BuildingViewTest final : public QObject {
    Q_OBJECT
private slots:
    void sortsAndFilters() {
        BuildingFixture f(threeLines());
        QCOMPARE(f.names(), "P10 1,P2 1,P1 2");
        f.clickHeading(BuildingModel::Name);
        QCOMPARE(f.names(), "P1 2,P2 1,P10 1");
        f.clickHeading(BuildingModel::Utilisation);
        QCOMPARE(f.names(), "P2 1,P1 2,P10 1");
        QTest::keyClicks(&f.find<QLineEdit>("building-search"), "p1");
        QCOMPARE(f.names(), "P1 2,P10 1");
        QTest::keyClick(&f.find<QComboBox>("building-verdicts"), Qt::Key_Down);
        QCOMPARE(f.names(), "P10 1");
        f.clickRows({0});
        QCOMPARE(f.column().name, "P10 1");
    }

    void aLineShowsItsHighestNumberBesideAnAssumption() {
        Column assumed = readProject(trialFile("brazilian-columns.prumo")).project.columns.at(4);
        assumed.line = "P1";
        assumed.storey = "1";
        Column fuller = stackedColumn("P1", "2", 1000);
        fuller.loads.front().n *= 0.995 / check(fuller).utilisation.value();
        BuildingFixture f({assumed, fuller});
        QVERIFY(f.finish());
        QVERIFY(!f.results().outcome(f.at(0).id)->result->assumptions.empty());
        QVERIFY(f.results().outcome(f.at(1).id)->result->assumptions.empty());
        const QAbstractItemModel& tree = *f.find<QTreeView>("columns-tree").model();
        const QModelIndex line = tree.index(0, 0);
        using enum ui::ColumnTreeModel::Role;
        QVERIFY(tree.index(0, 0, line).data(HeadlineRole) != tree.index(1, 0, line).data(HeadlineRole));
        QCOMPARE(line.data(HeadlineRole), tree.index(1, 0, line).data(HeadlineRole));
        QCOMPARE(line.data(VerdictColourRole), tree.index(0, 0, line).data(VerdictColourRole));
    }

    void editsSeveralInOneStep() {
        BuildingFixture f(threeLines());
        const Project before = f.document().project();
        f.clickRows({0, 2});
        whenDialogOpens<QDialog>([](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>("bulk-concrete.fck_mpa"), "42,5");
            QTest::keyClick(dialog.findChild<QComboBox*>("bulk-options.nbr_exposure"), Qt::Key_End);
            QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok), Qt::LeftButton);
        });
        f.find<QAction>("edit-selected").trigger();
        QCOMPARE(f.at(0).concrete.fck, 42.5);
        QCOMPARE(f.at(1).concrete.fck, 30.0);
        QCOMPARE(f.at(2).concrete.fck, 42.5);
        QVERIFY(f.at(2).options.at("nbr_exposure") == OptionValue(std::string("IV")));
        f.answer("rename-selected", "{line}/{n}");
        QCOMPARE(f.names(), "P10/1,P2 1,P1/2");
        f.find<QAction>("duplicate-selected").trigger();
        QCOMPARE(f.names(), "P10/1,P10/1 (2),P2 1,P1/2,P1/2 (2)");
        f.clickRows({0, 1, 2, 3, 4});
        f.press(Qt::Key_Delete);
        QCOMPARE(f.names(), "");
        QTest::qWait(200); // the panels meet an empty project
        QCOMPARE(f.document().undoStack().count(), 4);
        f.document().undoStack().setIndex(0);
        QVERIFY(f.document().project() == before);
    }

    void fireIsListedOnlyWhileSomeColumnHasOne() {
        BuildingFixture f(threeLines());
        const auto edit = [&](const std::function<void(QDialog&)>& fill) {
            whenDialogOpens<QDialog>([fill](QDialog& dialog) {
                fill(dialog);
                dialog.accept();
            });
            f.find<QAction>("edit-selected").trigger();
            return f.settle();
        };
        QVERIFY(f.table().isColumnHidden(BuildingModel::InFire));
        f.clickRows({1, 2});
        QVERIFY(edit([](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>("bulk-fire.required_min"), "90");
            QTest::keyClicks(dialog.findChild<QLineEdit*>("bulk-fire.load_level"), "0.7");
        }));
        QVERIFY(!f.table().isColumnHidden(BuildingModel::InFire));
        QCOMPARE(f.table().model()->index(0, BuildingModel::InFire).data().toString(), "");
        QCOMPARE(f.table().model()->index(1, BuildingModel::InFire).data().toString(), "80 of 90"); // by hand
        QVERIFY(edit([](QDialog& dialog) { dialog.findChild<QCheckBox*>("bulk-clear-fire.load_level")->click(); }));
        QVERIFY(f.at(1).fire == Fire{.required = 90.0});
        f.clickHeading(BuildingModel::InFire);
        QCOMPARE(f.names(), "P1 2,P2 1,P10 1");
        QVERIFY(edit([](QDialog& dialog) { dialog.findChild<QCheckBox*>("bulk-clear-fire.required_min")->click(); }));
        QVERIFY(!f.at(1).fire && f.table().isColumnHidden(BuildingModel::InFire));
    }

    void bulkEditGivesEachStoreyItsShorterLengthInFire() {
        std::vector columns{stackedColumn("P1", "1", 300), stackedColumn("P1", "2", 300), stackedColumn("", "", 300)};
        for (Column& column : columns) {
            column.member = Member{.length = 3000.0};
            column.fire = Fire{.required = 90.0};
        }
        WindowFixture f(columns);
        const ui::BulkEditDialog dialog(f.document(), {}, nullptr);
        dialog.findChild<QCheckBox*>("bulk-fire.shorter")->click();
        for (const auto& [row, length] : {std::pair{0U, 1500.0}, {1U, 2100.0}, {2U, 2100.0}}) {
            Column column = f.document().project().columns.at(row);
            dialog.applyTo(column);
            VERIFY_NEAR(column.fire->effectiveLength.x, length, 1e-9);
        }
    }

    void bulkEditReachesEveryFieldAndFitsALaptop() {
        const std::map<std::string_view, QRegularExpression> unreadBy{
            {"NBR 6118",
             QRegularExpression("stability_index|critical_load|le_braced|seismic\\.(?!frame|orthogonal|ductility)")},
            {"ACI 318", QRegularExpression("gamma_z|creep|seismic\\.(q0|t1_s|tc_s|steel_class|level)")},
            {"EN 1992-1-1", QRegularExpression("gamma_z|critical_load|seismic\\.(sds|rho|omega0|drift)")}};
        for (const Code* code : allCodes()) {
            Column column = stackedColumn("P1", "1", 300);
            column.code = code->info().id;
            column.seismic.frame = SeismicFrame::Ordinary;
            WindowFixture f({column});
            const ui::BulkEditDialog dialog(f.document(), {}, nullptr);
            for (const Fields<Column>& fields : {columnFields(), optionFields(code->info())}) {
                for (const FieldSpec& field : fields) {
                    const bool hasOwnCommand = field.key == "name" || field.key == "group";
                    const auto* control = dialog.findChild<QWidget*>(QString::fromStdString("bulk-" + field.key));
                    const bool isUnread =
                        unreadBy.at(code->info().family).match(QString::fromStdString(field.key)).hasMatch();
                    QVERIFY2((control == nullptr) == (hasOwnCommand || isUnread), field.key.c_str());
                }
            }
            QVERIFY(dialog.minimumSizeHint().width() < 1366 && dialog.minimumSizeHint().height() < 700);
            dialog.applyTo(column);
            QVERIFY(column.section == f.column().section && column.member == f.column().member &&
                    column.options.empty());
        }
    }

    void bulkEditReachesLoadsBarsAndCirclesWithinTheirRanges() {
        Column round = stackedColumn("P1", "1", 300);
        round.section.shape = Circle{500.0};
        round.loads = {{.name = "G", .kind = LoadKind::Permanent}, {.name = "Q", .kind = LoadKind::Live}};
        Column european = round;
        european.code = "en1992-2004";
        WindowFixture f({round, european});
        ui::BulkEditDialog dialog(f.document(), {}, nullptr);
        const auto type = [&](const char* key, const char* text) { dialog.findChild<QLineEdit*>(key)->setText(text); };
        type("bulk-section.d_mm", "600");
        type("bulk-section.bars.d_mm", "#9");
        const QTabWidget& pages = *dialog.findChild<QTabWidget*>("bulk-pages");
        QCOMPARE(pages.tabText(2), "Options of NBR 6118");
        pages.widget(2)->findChild<QLineEdit*>("bulk-options.gamma_c")->setText("1.6");
        type("bulk-loads.gamma", "15");
        chooseItem(*dialog.findChild<QComboBox*>("bulk-which-loads"), "Name: Q");
        chooseItem(*dialog.findChild<QComboBox*>("bulk-loads.category"), "Storage");
        dialog.accept();
        QCOMPARE(dialog.result(), QDialog::Rejected);
        QVERIFY(dialog.findChild<QWidget*>("bulk-loads.gamma")->toolTip().contains("between 1 and 3"));
        type("bulk-loads.gamma", "1.5");
        dialog.accept();
        QCOMPARE(dialog.result(), QDialog::Accepted);

        dialog.applyTo(round);
        dialog.applyTo(european);
        QCOMPARE(round.section.shape, (Shape{Circle{600.0}}));
        VERIFY_NEAR(round.section.bars.at(0).area(), 645.16, 1e-9); // 1.00 in²
        QVERIFY(round.loads[1].gamma == 1.5 && round.loads[1].category == LiveCategory::Storage &&
                !round.loads[0].gamma);
        QVERIFY(round.options.contains("gamma_c") && !european.options.contains("gamma_c"));
    }

    void bulkEditSaysWhatIsSkippedBeforeItCloses() {
        std::vector<Column> columns = threeLines();
        columns[0].member->support.x = Support::Sway;
        BuildingFixture f(columns);
        ui::BulkEditDialog dialog(f.document(), {f.at(0).id, f.at(1).id, f.at(2).id}, nullptr);
        for (const auto& [key, text] : {std::pair("bulk-member.gamma_z_about_x", "1.25"),
                                        {"bulk-section.d_mm", "400"},
                                        {"bulk-loads.gamma", "1.5"},
                                        {"bulk-concrete.fck_mpa", "40"}}) {
            dialog.findChild<QLineEdit*>(key)->setText(text);
        }
        dialog.accept();
        QCOMPARE(dialog.result(), QDialog::Rejected);
        const QStringList said = dialog.findChild<ui::NoticeBar*>()->text().split(u'\n');
        QCOMPARE(said.size(), 3);
        QVERIFY(said.filter("“Sway frame”").value(0).endsWith("Not given to P2 1, P1 2."));
        QVERIFY(said.filter("round sections").value(0).endsWith("any of the 3 columns."));
        dialog.accept();
        QCOMPARE(dialog.result(), QDialog::Accepted);
    }

    void oneButtonDesignsWhatTheFireTablesDoNotCover() {
        std::vector columns{stackedColumn("P1", "1", 300), stackedColumn("P2", "1", 300)};
        for (Column& column : columns) {
            column.fire = Fire{.required = 30.0};
        }
        columns[1].loads.front().moments.x = {30e6, 30e6}; // e = 100 mm > 0.15·b
        BuildingFixture f(columns);
        f.find<QAction>("design-all").trigger();
        QVERIFY(f.finish());
        QCOMPARE(f.verdictAt(1), Verdict::OutOfScope);
        QVERIFY(!f.find<ui::NoticeBar>("notice").text().contains("a section of"));
        auto& offer = f.find<QToolButton>("notice-offer");
        QVERIFY(offer.isVisible());
        offer.click();
        QVERIFY(f.finish());
        QVERIFY(!f.at(0).fire->isAdvanced() && f.at(1).fire->isAdvanced() && !offer.isVisible());
        QCOMPARE(f.verdictAt(1), Verdict::Pass);
        f.document().undoStack().setIndex(0);
        QVERIFY(!f.at(1).fire->isAdvanced());
    }

    void bulkEditLeavesAloneWhatDoesNotApply() {
        WindowFixture f({stackedColumn("P1", "1", 300)});
        const ui::BulkEditDialog dialog(f.document(), {}, nullptr);
        for (const auto& [key, text] : {std::pair("bulk-section.ties.d_mm", "10"),
                                        {"bulk-member.length_mm", "5.6"},
                                        {"bulk-member.gamma_z_about_x", "1.2"},
                                        {"bulk-options.gamma_c", "1.5"}}) {
            auto* control = dialog.findChild<QLineEdit*>(key);
            control->setText(text);
            emit control->editingFinished();
        }
        dialog.findChild<QComboBox*>("bulk-section.ties.spiral")->setCurrentText("yes");
        dialog.findChild<QComboBox*>("bulk-section.ties.cross_ties")->setCurrentText("no");

        Column swaying = f.column();
        swaying.member->support.x = Support::Sway;
        swaying.member->typedEffectiveLength.y = 1400.0;
        dialog.applyTo(swaying);
        QVERIFY(swaying.section.ties == (Ties{.diameter = 10.0, .spiral = false, .crossTies = false}));
        VERIFY_NEAR(std::abs(swaying.section.bars[0].x), 150.0 - 30.0 - 10.0 - 16.0 / 2.0, 1e-9);
        VERIFY_NEAR(swaying.member->sway.x.gammaZ, 1.2, 1e-12);
        VERIFY_NEAR(swaying.member->typedEffectiveLength.y, 2800.0, 1e-9);
        QCOMPARE(swaying.options, (Options{{"gamma_c", 1.5}}));

        Column bare = f.column();
        bare.code = "aci318-19";
        bare.section.ties.reset();
        dialog.applyTo(bare);
        QVERIFY(!bare.section.ties && !bare.member->sway.x.gammaZ && bare.options.empty());
    }

    void aGroupStaysAlike() {
        BuildingFixture f({stackedColumn("P1", "1", 300), heavilyReinforced(stackedColumn("P2", "1", 2000)),
                           stackedColumn("P3", "1", 300)});
        f.clickRows({0, 1});
        f.answer("group-selected", "Core");
        QCOMPARE(f.at(0).section.bars.size(), 8U);
        f.document().editCurrent("ties", [](Column& column) { column.section.ties->spacing = 110.0; });
        QCOMPARE(f.at(0).section.ties->spacing, 110.0);
        QCOMPARE(f.at(2).section.ties->spacing, 150.0);
        f.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(f.at(0).section.ties->spacing, 150.0);

        f.clickRows({0});
        f.find<QAction>("design-selected").trigger();
        QVERIFY(f.finish());
        QVERIFY(f.at(0).section == f.at(1).section && steelAreaOf(f.at(0).section) < 3900.0);
        QCOMPARE(f.verdictAt(1), Verdict::Pass);
    }

    void unlikeSectionsAreNotGrouped() {
        std::vector columns = threeLines();
        columns[1].section.shape = Rectangle{400.0, 300.0};
        BuildingFixture f(columns);
        f.clickRows({0, 1});
        f.answer("group-selected", "G");
        QCOMPARE(f.document().undoStack().count(), 0);
        QVERIFY(f.find<ui::NoticeBar>("notice").text().contains("differ"));
    }

    void barsFromBelowFailTheColumnAbove() {
        BuildingFixture f({stackedColumn("P1", "1", 500), heavilyReinforced(stackedColumn("P1", "2", 500))});
        QCOMPARE(f.verdictAt(1), Verdict::Pass);
        f.document().editCurrent("bars", [](Column& column) { column = heavilyReinforced(column); });
        QVERIFY(f.settle());
        QCOMPARE(f.verdictAt(0), Verdict::Pass);
        QCOMPARE(f.verdictAt(1), Verdict::Fail);
        const auto& line = f.find<prumo::ui::DataView>("line-table");
        QTRY_VERIFY(line.rowCount() == 2 &&
                    line.model()->index(0, ui::LinePanel::Laps).data().toString() == "7854 > 7200 mm²");

        whenDialogOpens<QDialog>([](QDialog& dialog) {
            dialog.findChild<QAbstractButton*>("storey-up-0")->click();
            dialog.accept();
        });
        f.find<QAction>("edit-storeys").trigger();
        QVERIFY(f.settle());
        QCOMPARE(f.verdictAt(0), Verdict::Fail);
        QCOMPARE(f.verdictAt(1), Verdict::Pass);
        f.document().undoStack().setIndex(0);
        QVERIFY(f.settle());
        QCOMPARE(f.verdictAt(1), Verdict::Pass);
    }

    void whateverGivesAVerdictKnowsTheBarsFromBelow() {
        BuildingFixture f(
            {heavilyReinforced(stackedColumn("P1", "1", 500)), heavilyReinforced(stackedColumn("P1", "2", 500))});
        QVERIFY(!f.at(1).below);
        const ColumnId upper = f.at(1).id;
        const Scratch scratch;
        ui::BuildingTasks::of(f.window()).writeSchedule(scratch.folder() + "/one.csv", {upper});
        QVERIFY(f.finish());
        QVERIFY(readFile(scratch.path("one.csv")).find("FAIL") != std::string::npos);

        chooseFileWhenAsked(scratch.folder() + "/one.pdf");
        ui::exportMemorial(f.window(), {upper});
        QVERIFY(textOfPdf(scratch.path("one.pdf")).contains("With the bars from"));

        f.document().selectColumn(upper);
        QVERIFY(f.document().groupOf(f.at(1)).front().below);
        f.window().showView("comparison");
        const QAbstractItemModel& compared = *f.find<QTableView>("comparison-table").model();
        const auto ownCodeFails = [&] {
            return !compared.match(compared.index(0, 0), Qt::DisplayRole, "FAIL").isEmpty();
        };
        QTRY_VERIFY(ownCodeFails());

        f.window().showView("memorial");
        const auto& memorial = f.find<ui::PageView>("memorial-pages");
        QTRY_VERIFY(memorial.pages() != nullptr);
        QVERIFY(std::ranges::any_of(memorial.pages()->pages.front().marks, [](const ui::typeset::Mark& mark) {
            const auto* piece = std::get_if<ui::typeset::TextMark>(&mark.ink);
            return piece != nullptr && piece->text.contains("FAIL");
        }));
    }

    void anEditChecksOnlyItsNeighbourAgain() {
        BuildingFixture f(towerOf(30, 1).columns);
        f.document().editCurrent("bars", [](Column& column) { column.section.bars.pop_back(); });
        QCOMPARE(f.results().pending(), 2U);
    }

    void designAllKeepsWhatWasEditedMeanwhile() {
        std::vector columns = threeLines();
        columns.push_back(stackedColumn("Bad", "1", 100));
        columns.back().concrete.fck = -1.0;
        columns.push_back(stackedColumn("Mate", "1", 100));
        columns[1].group = columns[4].group = "G";
        BuildingFixture f(columns);
        f.find<QAction>("design-all").trigger(); // its result comes through the event loop, so after this edit
        Column edited = f.at(1);
        edited.loads[0].n = 1500e3;
        f.document().replaceColumns("edit", {edited});
        const Project meanwhile = f.document().project();
        QVERIFY(f.finish());
        QCOMPARE(f.verdictAt(0), Verdict::Pass);
        QVERIFY(f.at(1) == meanwhile.columns[1] && f.at(4) == meanwhile.columns[4]);
        QVERIFY(f.find<ui::NoticeBar>("notice").text().startsWith("Columns designed: 2. Left as they were: 3."));
        f.press(Qt::CTRL | Qt::Key_Z);
        QVERIFY(f.document().project() == meanwhile);
    }

    void cancelChangesNothing() {
        BuildingFixture f(towerOf(30, 2).columns);
        f.find<QAction>("design-all").trigger();
        QTest::mouseClick(&f.find<QPushButton>("building-cancel"), Qt::LeftButton);
        f.find<QAction>("check-all").trigger();
        QTest::mouseClick(&f.find<QPushButton>("building-cancel"), Qt::LeftButton);
        QTRY_VERIFY(!f.results().isChecking());
        QVERIFY(f.results().pending() > 0 || QThread::idealThreadCount() >= 29);
        f.press(Qt::Key_F5);
        QVERIFY(f.finish());
        QCOMPARE(f.document().undoStack().count(), 0);
    }

    void openingAnotherProjectStopsTheDesign() {
        BuildingFixture f(towerOf(30, 2).columns);
        f.find<QAction>("design-all").trigger();
        QVERIFY(ui::BuildingTasks::of(f.window()).job().isBusy());
        f.window().session().start(towerOf(1, 1), "Other");
        QVERIFY(!ui::BuildingTasks::of(f.window()).job().isBusy());
    }

    void exportsTheSelection() {
        const Scratch scratch;
        BuildingFixture f(threeLines());
        f.clickRows({1});
        chooseFileWhenAsked(scratch.folder() + "/schedule");
        f.find<QAction>("schedule-selected").trigger();
        QVERIFY(f.finish());
        const Table table = readTables(scratch.path("schedule.xlsx")).front();
        QCOMPARE(table.rowCount(), 3U);
        QCOMPARE(table.text(1, 0), "P2 1");
        chooseFileWhenAsked(scratch.folder() + "/memorial.pdf");
        f.find<QAction>("memorial-selected").trigger();
        QVERIFY(QFile(scratch.folder() + "/memorial.pdf").size() > 10'000);
    }
};

PRUMO_REGISTER_TEST(BuildingViewTest)

} // namespace prumo::testing

#include "building_view_test.moc"
