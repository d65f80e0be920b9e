#include "core/formats/files.h"
#include "core/model/provenance.h"
#include "core/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/support/kept_files.h"
#include "tests/support/scratch.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/frame/new_project.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/views/import/import_dialog.h"

#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTextBrowser>

namespace prumo::testing {
namespace {

constexpr auto forcesWithNoUnits = "Story;Column;Load;Loc;P;V2;V3;T;M2;M3\n"
                                   "L2;C1;U1;0;-50.5;0;0;0;1;2\nL2;C1;U1;2.8;-50.5;0;0;0;1;2\n"
                                   "L1;C1;U1;0;-80.5;0;0;0;1;2\nL1;C1;U1;2.8;-80.5;0;0;0;1;2\n";

/// Works the dialog by the keyboard.
struct ImportDriver {
    QDialog& dialog;

    template <typename T>
    T& find(const char* name) {
        return *dialog.findChild<T*>(name);
    }
    QString status() {
        std::ignore = QTest::qWaitFor([&] { return find<QLabel>("import-status").text() != u"Reading…"; }, 30'000);
        return find<QLabel>("import-status").text();
    }
    bool mayImport() { return !status().isEmpty() && find<QPushButton>("import").isEnabled(); }
    QString question() {
        std::ignore = status();
        const auto& bar = find<QWidget>("import-question");
        return bar.isVisible() ? bar.accessibleDescription() : QString();
    }
    void choose(const char* name, const QString& text) {
        auto& list = find<QComboBox>(name);
        for (int steps = list.findText(text) - list.currentIndex(); steps != 0; steps += steps > 0 ? -1 : 1) {
            QTest::keyClick(&list, steps > 0 ? Qt::Key_Down : Qt::Key_Up);
        }
    }
    void click(const char* name) { QTest::keyClick(&find<QAbstractButton>(name), Qt::Key_Space); }
    void finish() { mayImport() ? click("import") : dialog.reject(); }
};

void importFromClipboard(WindowFixture& f, const QString& table, std::function<void(ImportDriver)> answer) {
    QGuiApplication::clipboard()->setText(table);
    whenDialogOpens<ui::ImportDialog>([answer](ui::ImportDialog& dialog) {
        answer({dialog});
        ImportDriver{dialog}.finish();
    });
    f.press(Qt::CTRL | Qt::SHIFT | Qt::Key_I);
}

QString faultText(const std::string& name) {
    return QString::fromStdString(readFile(PRUMO_SOURCE_DIR "/tests/faults/import/" + name));
}

std::vector<Column> faultColumns(const std::string& name) {
    return readProject(PRUMO_SOURCE_DIR "/tests/faults/import/" + name + ".prumo").project.columns;
}

void pasteIntoLoads(WindowFixture& f, const QString& text) {
    QGuiApplication::clipboard()->setText(text);
    f.find<QAction>("paste-loads").trigger();
}

} // namespace

class ImportDialogTest final : public QObject {
    Q_OBJECT
private slots:
    void importedColumnsFollowTheProjectAndNotTheCurrentColumn() {
        const ProjectDefaults defaults{
            .code = "en1992-2004", .concrete = {.fck = 25.0}, .options = {{"alpha_cc", 0.85}}};
        Column own = sampleWindowColumn();
        own.concrete.fck = 60.0;
        for (const Column& first : {own, ui::starterColumn("C1", defaults)}) {
            WindowFixture f;
            f.window().session().start({.columns = {first}, .defaults = defaults}, "Test");
            importFromClipboard(f, "name\tload\tn_kn\nC7\tULS 1\t500\n", [](ImportDriver driver) {
                if (auto& add = driver.find<QAbstractButton>("add-columns"); !add.isChecked()) {
                    add.click();
                }
            });
            const Project& project = f.document().project();
            const Column& added = project.columns.back();
            QCOMPARE(added.name, "C7");
            QVERIFY(project.defaults == defaults);
            QVERIFY(added.code == defaults.code && added.concrete.fck == 25.0 && added.options == defaults.options);
        }
    }

    void theTrialBuildingComesInWithNoQuestion() {
        WindowFixture f;
        f.window().session().start(ui::newProject({.defaults = ProjectDefaults{}}), "Test");
        const Project before = f.document().project();
        chooseFileWhenAsked(QString::fromStdString(trialFile("brazilian-building.csv")));
        bool showsConcrete = false;
        whenDialogOpens<ui::ImportDialog>([&](ui::ImportDialog& dialog) {
            ImportDriver driver{dialog};
            showsConcrete = driver.mayImport() && driver.find<QWidget>("import-concrete").isVisible();
            driver.finish();
        });
        f.press(Qt::CTRL | Qt::Key_I);
        QVERIFY(showsConcrete);
        const Project& project = f.document().project();
        QCOMPARE(project.columns.size(), 60U);
        QVERIFY((project.columns[5].section.shape == Shape(Rectangle{190.0, 500.0})));
        QVERIFY(std::ranges::none_of(project.columns, awaitsConfirmation));
        QCOMPARE(project.storeys.at(1).level, 6480.0);
        f.press(Qt::CTRL | Qt::Key_Z);
        QVERIFY(f.document().project() == before);
    }

    void characteristicCombinationsWithWindAskForAFactorAndAboutSway() {
        WindowFixture f;
        f.window().session().start(ui::newProject({.defaults = ProjectDefaults{}}), "Test");
        importFromClipboard(f, "name\tload\tn_kn\nA\tG+Q+0.6W\t500\n", [](ImportDriver driver) {
            QVERIFY(!driver.mayImport() && driver.question().contains("unfactored"));
            driver.click("usual-factor");
            QVERIFY(driver.mayImport() && driver.question().contains("sways"));
            driver.click("sway-second-order");
            QCOMPARE(driver.question(), "");
        });
        const Column& column = f.document().project().columns.back();
        VERIFY_CLOSE(column.loads.at(0).n, 700e3, 1e-12);
        QVERIFY(column.member->support.x == Support::Sway && column.member->sway.x.secondOrderMoments);
    }

    void theTypedConcreteServesWhereTheTableGivesNone() {
        WindowFixture f;
        f.window().session().start(ui::newProject({.defaults = ProjectDefaults{}}), "Test");
        const QString table = "name\tload\tn_kn\tb\th\tfck\nA\tU\t9\t20\t40\t30\nB\tU\t9\t20\t%1\t\n";
        importFromClipboard(f, table.arg(40), [](ImportDriver driver) {
            QVERIFY(!driver.mayImport() && driver.status().contains("unit of its sections"));
            driver.choose("section-unit", "cm");
            QVERIFY(driver.mayImport());
            auto& concrete = driver.find<QLineEdit>("import-concrete");
            concrete.setText("25");
            concrete.setModified(true);
            emit concrete.editingFinished();
        });
        const Project& project = f.document().project();
        QCOMPARE(project.columns.at(0).concrete.fck, 30.0);
        QCOMPARE(project.columns.at(1).concrete.fck, 25.0);
        QCOMPARE(project.defaults->concrete.fck, 25.0);
        importFromClipboard(f, table.arg(50), [](ImportDriver driver) { driver.click("take-geometry"); });
        QVERIFY((project.columns[1].section.shape == Shape(Rectangle{200.0, 400.0})));
        importFromClipboard(f, table.arg(50), [](ImportDriver) {});
        QVERIFY(f.find<ui::NoticeBar>("notice").text().contains("B – Section from 200 × 400"));
        QVERIFY((project.columns[1].section.shape == Shape(Rectangle{200.0, 500.0})));
    }

    void oneAnswerTakesXAsTheMembersAxis() {
        WindowFixture f(faultColumns("torsion-as-mx"));
        importFromClipboard(f, faultText("torsion-as-mx.csv"), [](ImportDriver driver) {
            QVERIFY(!driver.mayImport());
            driver.click("member-axis");
            QVERIFY(driver.question().contains("compression"));
            driver.click("sign-negative");
            QVERIFY(driver.question().contains("equilibrium") && !driver.mayImport());
            driver.click("torsion-compatibility");
        });
        QCOMPARE(f.column().loads.at(0).moments.y.bottom, 290e6);
        QVERIFY(f.column().hasTorque() &&
                f.column().options.at("torsion") == OptionValue(std::string("compatibility")));
    }

    void asksForUnitsAndImportsAFile() {
        const Scratch scratch;
        WindowFixture f;
        chooseFileWhenAsked(QString::fromStdString(scratch.write("forces.csv", forcesWithNoUnits)));
        bool asked = false;
        whenDialogOpens<ui::ImportDialog>([&](ui::ImportDialog& dialog) {
            ImportDriver driver{dialog};
            asked = !driver.mayImport() && driver.status().contains("units");
            driver.choose("force-unit", "tf");
            driver.choose("length-unit", "m");
            driver.finish();
        });
        f.press(Qt::CTRL | Qt::Key_I);
        QVERIFY(asked);
        const std::vector<Column>& columns = f.document().project().columns;
        QCOMPARE(columns.size(), 3U);
        VERIFY_CLOSE(columns[1].loads.at(0).n, 50.5 * 9806.65, 1e-9);
        QCOMPARE(f.document().toCheck(columns[1]).below.value().column, "C1 L1");
        f.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(f.document().project().columns.size(), 1U);
    }

    void asksForAnEncodingThatCannotBeTold() {
        const Scratch scratch;
        WindowFixture f;
        std::string table = "name;load;n_kn\n";
        for (char letter = 'b'; letter <= 'z'; ++letter) {
            table += std::string("Kx\xBAzq;Uqxz") + letter + "kxwzqvj;500\n";
        }
        chooseFileWhenAsked(QString::fromStdString(scratch.write("forces.csv", table)));
        bool asked = false;
        whenDialogOpens<QInputDialog>([&](QInputDialog& dialog) {
            asked = true;
            dialog.accept();
        });
        whenDialogOpens<ui::ImportDialog>([&](ui::ImportDialog& dialog) { ImportDriver{dialog}.finish(); });
        f.press(Qt::CTRL | Qt::Key_I);
        QVERIFY(asked);
        QCOMPARE(f.document().project().columns.back().name, "Kxºzq");
    }

    void readsAFileAgainInAnotherEncoding() {
        const Scratch scratch;
        WindowFixture f;
        chooseFileWhenAsked(QString::fromStdString(scratch.write("forces.csv", "name;load;n_kn\nS\xB3up;ULS;500\n")));
        QString shown;
        bool refused = false;
        whenDialogOpens<ui::ImportDialog>([&](ui::ImportDialog& dialog) {
            ImportDriver driver{dialog};
            shown = driver.find<QComboBox>("encoding").currentText();
            driver.choose("encoding", "UTF-8");
            refused = !driver.mayImport() && driver.status().contains("line 2: this is not text in UTF-8");
            driver.choose("encoding", "windows-1250");
            driver.finish();
        });
        f.press(Qt::CTRL | Qt::Key_I);
        QCOMPARE(shown, "ISO-8859-1");
        QVERIFY(refused);
        QCOMPARE(f.document().project().columns.back().name, "Słup");
        bool offered = true;
        importFromClipboard(f, "name\tload\tn_kn\nP1\tULS\t750\n", [&](ImportDriver driver) {
            offered = driver.dialog.findChild<QComboBox*>("encoding") != nullptr;
        });
        QVERIFY(!offered);
    }

    void importingAgainKeepsTheSections() {
        WindowFixture f({heavilyReinforced(stackedColumn("P1", "1", 500)), stackedColumn("P2", "1", 500)});
        const Project before = f.document().project();
        importFromClipboard(f, "name\tload\tn_kn\nP1 1\tULS\t750\nP1 1\tNew\t20\n", [](ImportDriver) {});
        QCOMPARE(f.column().loads.at(0).n, 750e3);
        QVERIFY(f.column().section == before.columns[0].section);
        const QString report = f.find<ui::NoticeBar>("notice").text();
        QVERIFY2(report.contains("P1 1 – Added: New. Changed: ULS.") && report.contains("P2 1 – Not in the table"),
                 qPrintable(report));
        f.press(Qt::CTRL | Qt::Key_Z);
        QVERIFY(f.document().project() == before);
    }

    void importingAgainKeepsTheAxesAndUnits() {
        WindowFixture f;
        importFromClipboard(f, forcesWithNoUnits, [](ImportDriver driver) {
            driver.choose("force-unit", "tf");
            driver.choose("length-unit", "m");
            driver.click("swap-axes");
        });
        importFromClipboard(f, QString(forcesWithNoUnits).replace(";1;2", ";1;3"), [](ImportDriver) {});
        const Load& load = f.document().project().columns.back().loads.at(0);
        VERIFY_CLOSE(load.moments.y.top, 3 * 9806.65e3, 1e-9); // M3, which is Mx unless the axes are swapped
    }

    void asksAboutAnAmbiguousNumber() {
        WindowFixture f;
        importFromClipboard(f, "name\tload\tn_kn\nP1\tU\t1.234\n", [](ImportDriver driver) {
            QVERIFY(!driver.mayImport());
            driver.choose("decimal-mark", "Comma: 1.234,5");
        });
        QCOMPARE(f.column().loads.at(0).n, 1234e3);
    }

    void guessedKindsMustBeConfirmed() {
        WindowFixture f;
        importFromClipboard(f,
                            "Story\tColumn\tOutput Case\tCase Type\tStation\tP\tV2\tV3\tT\tM2\tM3\n"
                            "\t\t\t\tm\tkN\tkN\tkN\tkN-m\tkN-m\tkN-m\n"
                            "L1\tC1\tDead\tLinStatic\t0\t-100\t0\t0\t0\t0\t0\n"
                            "L1\tC1\tDead\tLinStatic\t3\t-100\t0\t0\t0\t0\t0\n",
                            [](ImportDriver driver) {
                                QVERIFY(!driver.mayImport());
                                driver.click("confirm-kinds");
                            });
        QCOMPARE(f.document().project().columns.back().loads.at(0).kind, LoadKind::Permanent);
    }

    void aCaseOfUnknownKindIsNotConfirmedWithTheGuesses() {
        WindowFixture f(faultColumns("earthquake-case"));
        importFromClipboard(f, faultText("earthquake-case.csv").replace("EQX", "TANK"), [](ImportDriver driver) {
            driver.choose("force-unit", "kN");
            driver.choose("length-unit", "m");
            QVERIFY(driver.question().contains("DEAD, LIVE, TANK") && !driver.mayImport());
            driver.click("confirm-kinds");
            QVERIFY(driver.question().contains(": TANK") && !driver.mayImport());
            QVERIFY(!driver.find<QWidget>("import-frame").isVisible());
            driver.click("all-left-out");
        });
        QCOMPARE(f.column().loads.size(), 2U);
        QVERIFY(f.column().loads[0].kind == LoadKind::Permanent && f.column().loads[1].kind == LoadKind::Live);
    }

    void asksForAnEarthquakesDirectionAndSds() {
        std::vector<Column> columns = faultColumns("earthquake-case");
        columns.at(0).code = "aci318-19";
        WindowFixture f(columns);
        importFromClipboard(f, faultText("earthquake-case.csv").replace("EQX", "QUAKE"), [](ImportDriver driver) {
            driver.choose("force-unit", "kN");
            driver.choose("length-unit", "m");
            QVERIFY(!driver.mayImport());
            driver.click("confirm-kinds");
            QVERIFY(driver.question().contains("along x or y") && !driver.mayImport());
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            driver.choose("kind-QUAKE", "Seismic along y");
            QVERIFY(driver.status().contains("SDS") && driver.find<QWidget>("import-frame").isVisible());
            driver.choose("import-frame", "Special moment frame");
            QTest::keyClicks(&driver.find<QWidget>("import-sds"), "0.8");
            emit driver.find<QLineEdit>("import-sds").editingFinished();
        });
        QVERIFY(f.column().loads.at(2).isSeismic() && f.column().loads[2].direction == Axis::Y);
        QVERIFY(f.column().seismic.sds == 0.8 && f.column().seismic.frame == SeismicFrame::Special);
    }

    void asksAboutADoubtfulCombinationAndTakesACorrection() {
        WindowFixture f(faultColumns("earthquake-case"));
        importFromClipboard(f, "name\tload\tn_kn\nC1 S1\t1.2D+1.0E\t500\nC1 S1\t1.4X+1.2D\t600\n",
                            [](ImportDriver driver) {
                                QVERIFY(driver.question().contains(": 1.4X+1.2D.") && !driver.mayImport());
                                driver.click("all-earthquake");
                                QVERIFY(driver.status().contains("marked as seismic"));
                                QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
                                driver.choose("kind-1.2D+1.0E", "Design");
                            });
        QVERIFY(!f.column().loads.at(0).earthquake && f.column().loads.at(1).earthquake);
    }

    void asksAboutUnusedForcesAndTheSignOfCompression() {
        WindowFixture f(faultColumns("torsion-as-mx"));
        importFromClipboard(f, faultText("torsion-as-mx.csv"), [](ImportDriver driver) {
            QVERIFY(driver.question().contains("Mz [kNm]") && !driver.mayImport());
            driver.choose("heading-mx", "My [kNm]");
            driver.choose("heading-my", "Mz [kNm]");
            QVERIFY(driver.question().contains("Mx [kNm]") && !driver.question().contains("Mz [kNm]"));
            driver.click("ignore-columns");
            QVERIFY(driver.question().contains("compression") && !driver.mayImport());
            driver.click("sign-negative");
        });
        QCOMPARE(f.column().loads.at(0).n, 900e3);
        QCOMPARE(f.column().loads[0].moments.y.top, 290e6);
    }

    void asksAboutTwoMembersOfOneName() {
        WindowFixture f(faultColumns("two-members-one-label"));
        importFromClipboard(f, faultText("two-members-one-label.csv"), [](ImportDriver driver) {
            QVERIFY(driver.question().contains("C1 S1") && !driver.mayImport());
            driver.click("join-members");
        });
        QCOMPARE(f.column().loads.size(), 2U);
        QVERIFY((f.column().loads[1].moments.x == MomentDiagram{-170e6, -170e6}));
    }

    void aPasteAsksForKindsAsAFileDoes() {
        WindowFixture f;
        f.document().setUnits(UnitSystem::Us);
        const Project before = f.document().project();
        whenDialogOpens<ui::ImportDialog>([](ui::ImportDialog& dialog) { ImportDriver{dialog}.finish(); });
        pasteIntoLoads(f, faultText("pasted-service-loads.txt"));
        QVERIFY(f.document().project() == before);

        whenDialogOpens<ui::ImportDialog>([](ui::ImportDialog& dialog) {
            ImportDriver driver{dialog};
            if (driver.question().contains("Dead, Live, Wind")) {
                driver.click("confirm-kinds");
            }
            driver.finish();
        });
        pasteIntoLoads(f, faultText("pasted-service-loads.txt"));
        const std::vector<Load>& loads = f.column().loads;
        QCOMPARE(loads.size(), 4U);
        QVERIFY(loads[1].kind == LoadKind::Permanent && loads[2].kind == LoadKind::Live &&
                loads[3].kind == LoadKind::Wind);
        VERIFY_CLOSE(loads[1].n, 520 * 4448.2216, 1e-7);
    }

    void aPasteInOtherUnitsAsksForThoseThatItLacks() {
        WindowFixture f;
        bool asked = false;
        whenDialogOpens<ui::ImportDialog>([&](ui::ImportDialog& dialog) {
            ImportDriver driver{dialog};
            asked = !driver.mayImport() && driver.status().contains("units");
            driver.choose("force-unit", "tf");
            driver.choose("length-unit", "m");
            driver.finish();
        });
        pasteIntoLoads(f, "Name\tN (tf)\tMx top\tMx bottom\nELU1\t35\t6\t-5\n");
        QVERIFY(asked);
        VERIFY_CLOSE(f.column().loads.back().moments.x.top, 6 * 9.80665e6, 1e-9);
    }

    void aLastingWarningCanBeDismissed() {
        WindowFixture f(faultColumns("drawn-top-down"));
        importFromClipboard(f, faultText("drawn-top-down.csv"), [](ImportDriver driver) {
            QVERIFY(driver.find<QWidget>("mapping-sketch").accessibleDescription().contains("seen from below"));
        });
        f.window().showFindings();
        auto& findings = f.find<QTextBrowser>("findings");
        const auto warns = [&] { return findings.toPlainText().contains("drawn from the top down"); };
        QTRY_VERIFY(warns());
        const QTextCursor link = findings.document()->find("Dismiss");
        emit findings.anchorClicked(QUrl(link.charFormat().anchorHref()));
        QTRY_VERIFY(!warns());
        f.document().undoStack().undo();
        QTRY_VERIFY(warns());
    }

    void refusesMoreLoadsThanAFileMayHold() {
        Column column = sampleWindowColumn();
        column.section.bars.front().diameter = 0.0; // bad input, so that no time goes in checking it
        column.loads.resize(20'000);
        WindowFixture f({column});
        importFromClipboard(f, "name\tload\tn_kn\nP1\tNew\t20\n", [](ImportDriver driver) {
            driver.click("keep-loads");
            QVERIFY(!driver.mayImport() && driver.status().contains("over the limit of 20000"));
        });
        pasteIntoLoads(f, "New\t20\n");
        QVERIFY(f.find<ui::NoticeBar>("loads-notice").text().contains("over the limit of 20000"));
        QCOMPARE(f.document().undoStack().count(), 0);
    }

    void aMappingIsSavedAsAPreset() {
        const Scratch scratch;
        const QString table = "aa\tbb\tcc\tdd\nP1\tU\t-%1\t12\n";
        WindowFixture f;
        importFromClipboard(f, table.arg(300), [&](ImportDriver driver) {
            driver.choose("heading-member", "aa");
            driver.choose("heading-load", "bb");
            driver.choose("heading-n", "cc");
            driver.choose("heading-mx", "dd");
            driver.choose("force-unit", "kN");
            driver.choose("length-unit", "m");
            driver.click("compression-negative");
            driver.click("swap-axes");
            QCOMPARE(driver.find<QWidget>("mapping-sketch").accessibleDescription(), "N = −cc, Mx = +?, My = +dd");
            chooseFileWhenAsked(scratch.folder() + "/office.json");
            driver.click("save-preset");
        });
        QCOMPARE(f.column().loads.at(0).n, 300e3);
        importFromClipboard(f, table.arg(400), [](ImportDriver driver) { driver.choose("presets", "office"); });
        QCOMPARE(f.column().loads.at(0).n, 400e3);
        QCOMPARE(f.column().loads.at(0).moments.y.top, 12e6);
    }

    void anEmptyClipboardChangesNothing() {
        WindowFixture f;
        QGuiApplication::clipboard()->clear();
        f.press(Qt::CTRL | Qt::SHIFT | Qt::Key_I);
        QVERIFY(f.find<ui::NoticeBar>("notice").text().startsWith("Nothing was imported."));
    }
};

PRUMO_REGISTER_TEST(ImportDialogTest)

} // namespace prumo::testing

#include "import_dialog_test.moc"
