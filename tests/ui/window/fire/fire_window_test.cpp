#include "app/gui/autosave.h"
#include "core/model/section/bar_pattern.h"
#include "core/project/project_file.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/frame/verdict_bar.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/views/fire/fire_view.h"
#include "ui/views/project/project_settings_dialog.h"

#include <QAction>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSlider>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTextBrowser>

namespace prumo::testing {

class FireWindowTest final : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 60'000;

    /// 400 mm square and 3 m long. It passes when cold, and in an hour's fire by either method.
    static Column stocky(std::optional<Fire> fire) {
        Column column{.name = "P1",
                      .section = {.shape = Rectangle{400.0, 400.0},
                                  .cover = 35.0,
                                  .ties = Ties{},
                                  .pattern = BarPattern{.kind = BarPattern::Kind::Perimeter, .total = 8}},
                      .member = Member{.length = 3000.0},
                      .loads = {{.name = "ULS", .n = 2200e3}},
                      .fire = std::move(fire)};
        applyPattern(column.section);
        return column;
    }

    static Fire advanced(double minutes) { return {.required = minutes, .method = FireMethod::Advanced}; }

    static bool hasFireTab(WindowFixture& app) {
        for (const QTabWidget* tabs : app.window().findChildren<QTabWidget*>()) {
            for (int tab = 0; tab < tabs->count(); ++tab) {
                if (tabs->tabText(tab) == u"Fire" && tabs->isTabVisible(tab)) {
                    return true;
                }
            }
        }
        return false;
    }

    static bool studied(WindowFixture& app) {
        const auto& view = app.find<ui::FireView>("fire");
        return QTest::qWaitFor([&] { return view.isUpToDate(); }, patienceMs);
    }

    /// Clicks the findings' link that starts with these words, once there is one.
    static bool follow(WindowFixture& app, const QString& words) {
        auto& findings = app.find<QTextBrowser>("findings");
        const QRegularExpression link("href=\"([^\"]+)\"><span[^>]*>" + words);
        if (!app.settle() || !QTest::qWaitFor([&] { return link.match(findings.toHtml()).hasMatch(); })) {
            return false;
        }
        emit findings.anchorClicked(QUrl(link.match(findings.toHtml()).captured(1)));
        return true;
    }

    static void enterInSettings(const char* text) {
        whenDialogOpens<ui::ProjectSettingsDialog>([text](QDialog& dialog) {
            auto* field = dialog.findChild<QLineEdit*>("fire.required_min");
            field->setText(text);
            emit field->editingFinished();
            dialog.accept();
        });
    }

private slots:
    void notCheckedLeadsToATimeAndTheTimeToTheView() {
        WindowFixture app({stocky({})});
        const auto shows = [&](const char* key) { return app.find<QWidget>(key).isVisible(); };
        QVERIFY(shows("fire.required_min") && !shows("fire.method") && !shows("fire.exposed") &&
                !shows("fire.shorter"));
        QVERIFY(!hasFireTab(app) && app.find<QWidget>("fire.required_min").toolTip().contains("NBR 14432"));
        QVERIFY(follow(app, "Give this column a time"));
        QCOMPARE(QApplication::focusWidget()->objectName(), "fire.required_min");
        typeInto(*QApplication::focusWidget(), "60");
        QVERIFY(app.settle() && hasFireTab(app) && shows("fire.method") && !shows("fire.moisture_pct"));

        auto& verdict = app.find<ui::VerdictBar>("verdict");
        QVERIFY2(verdict.text().contains(QRegularExpression("Fire: PASS, [0-9.]+ min, of 60 min required")),
                 qPrintable(verdict.text()));
        verdict.repaint();
        QTest::mouseClick(&verdict, Qt::LeftButton, {}, verdict.rectOfCheck("fire").center());
        QVERIFY(shows("fire") && studied(app));
        QVERIFY(app.find<QLabel>("fire-summary").text().contains("second opinion"));
        app.window().showView("n-m");
        QVERIFY(follow(app, "[0-9.]+.min,.of.60") && shows("fire"));

        app.document().undoStack().undo();
        QVERIFY(!app.column().fire && !hasFireTab(app) && shows("n-m"));
    }

    void theSliderMovesThroughTheFire() {
        WindowFixture app({stocky(advanced(60.0)), stocky(advanced(90.0))});
        app.window().showView("fire");
        QVERIFY(studied(app) && !app.find<QLabel>("fire-summary").text().contains("second opinion"));
        auto& time = app.find<QSlider>("fire-time");
        const auto firstBar = [&] {
            return app.find<ui::FigureView>("fire-section").figure().series.at(0).points.at(0).tip;
        };
        QCOMPARE(time.value(), 60);
        QCOMPARE(app.find<QLabel>("fire-clock").text(), "60 min, gas at 945 °C"); // ISO 834
        QCOMPARE(firstBar(),
                 "Bar 1: " + std::to_string(std::lround(app.results().current()->result->fire->barTemperatures.at(0))) +
                     " °C");
        time.setValue(0);
        QCOMPARE(firstBar(), "Bar 1: 20 °C");

        time.setValue(30);
        app.document().editCurrent("load", [](Column& column) { column.loads[0].n = 2000e3; });
        QVERIFY(!app.find<ui::FireView>("fire").isUpToDate() && studied(app));
        QCOMPARE(time.value(), 30);
        VERIFY_NEAR(app.find<ui::FigureView>("fire-capacity").figure().lines.at(1).value, 1400e3, 1.0);
        app.document().selectColumn(app.document().project().columns[1].id);
        QVERIFY(studied(app));
        QCOMPARE(time.value(), 90);

        app.document().editCurrent("beyond the laws", [](Column& column) { column.concrete.fck = 100.0; });
        QVERIFY(studied(app) && !time.isVisible());
        QVERIFY(app.find<QLabel>("fire-message").text().contains("90 MPa"));
    }

    void aFaceStaysExposedAndAnotherShapeBurnsAllRound() {
        WindowFixture app({stocky(Fire{})});
        for (const char* face : {"+x", "-x", "-y", "+y"}) {
            app.find<QAbstractButton>(QStringLiteral("fire.exposed") + face).click();
        }
        QVERIFY(app.column().fire->exposed == std::vector{FireFace::PlusY});
        QVERIFY(app.find<QAbstractButton>("fire.exposed+y").isChecked());
        app.document().editCurrent("round", [](Column& column) { column.section.shape = Circle{600.0}; });
        QVERIFY(app.settle() && app.results().current()->problems.empty());
        QVERIFY(!app.find<QWidget>("fire.exposed").isVisible());
        app.document().undoStack().undo();
        QVERIFY(app.column().fire->exposed == std::vector{FireFace::PlusY});
    }

    void shorterLengthsAreOfferedAndNeverOutliveTheirMember() {
        WindowFixture app({stocky(Fire{.required = 30.0})});
        using Lengths = PerAxis<std::optional<double>>;
        const auto lengths = [&] { return app.column().fire->effectiveLength; };
        auto& half = app.find<QAbstractButton>("fire.shorter-0.5");
        QVERIFY(!half.isVisible());
        typeInto(app.find<QWidget>("fire.required_min"), "60");
        QVERIFY(half.isVisible() && lengths() == Lengths{});
        app.find<QAbstractButton>("fire.shorter-0.7").click();
        VERIFY_NEAR(lengths().y, 2100.0, 1e-9);
        half.click();
        QVERIFY(lengths() == (Lengths{1500.0, 1500.0}) && !app.find<QAbstractButton>("fire.shorter-0.7").isChecked());
        typeInto(app.find<QWidget>("member.length_mm"), "4");
        QVERIFY(lengths() == (Lengths{2000.0, 2000.0}) && half.isChecked());
        chooseItem(app.find<QComboBox>("member.support_about_x"), "Cantilever");
        QVERIFY(lengths() == (Lengths{std::nullopt, 2000.0}) && !half.isVisible());
    }

    void whatAcisTableDoesNotReadIsHidden() {
        Column column = stocky(Fire{});
        column.code = "aci318-19";
        WindowFixture app({column});
        for (const char* key : {"fire.le_about_x_mm", "fire.load_level", "fire.design_load_factor", "fire.shorter"}) {
            QVERIFY2(!app.find<QWidget>(key).isVisible(), key);
        }
        chooseItem(app.find<QComboBox>("fire.method"), "Advanced");
        QVERIFY(app.find<QWidget>("fire.le_about_x_mm").isVisible());
    }

    void theProjectsTimeReachesItsColumns() {
        WindowFixture app({stocky({}), stocky(Fire{.required = 120.0})});
        const Project before = app.document().project();
        const auto times = [&] {
            std::vector<double> all;
            for (const Column& column : app.document().project().columns) {
                all.push_back(column.fire ? column.fire->required : 0.0);
            }
            return all;
        };
        enterInSettings("60");
        QVERIFY(follow(app, "Give the project one"));
        QCOMPARE(times(), (std::vector{60.0, 120.0}));

        app.find<QAbstractButton>("fire.exposed+x").click();
        typeInto(app.find<QWidget>("fire.required_min"), "30");
        QVERIFY(app.find<QWidget>("fire.required_min-revert").isVisible());
        typeInto(app.find<QWidget>("fire.required_min"), "");
        QVERIFY(app.column().fire->required == 60.0 && !app.column().fire->burns(FireFace::PlusX));
        app.find<QAction>("duplicate-column").trigger();
        QVERIFY(!app.column().fire->burns(FireFace::PlusX));
        app.find<QAction>("add-column").trigger();
        QVERIFY(app.column().fire == Fire{.required = 60.0});

        enterInSettings("90");
        app.find<QAction>("project-settings").trigger();
        QCOMPARE(times(), (std::vector{90.0, 90.0, 120.0, 90.0}));
        const QTemporaryDir folder;
        ui::RecoverySlot slot(folder.path());
        slot.write(app.document().project(), {});
        const Project recovered = readProject(slot.projectPath().toStdString()).project;
        QVERIFY(recovered.defaults == app.document().project().defaults);
        QVERIFY(
            std::ranges::equal(recovered.columns, app.document().project().columns, {}, &Column::fire, &Column::fire));

        enterInSettings("");
        app.find<QAction>("project-settings").trigger();
        QCOMPARE(times(), (std::vector{0.0, 0.0, 120.0, 0.0}));
        app.document().undoStack().undo();
        QVERIFY(!app.document().project().columns[0].fire->burns(FireFace::PlusX));
        app.document().undoStack().setIndex(0);
        QVERIFY(app.document().project() == before);
    }

    void outOfScopeOffersTheAdvancedMethod() {
        Column column = stocky(Fire{.required = 30.0});
        column.member = Member{.length = 1500.0, .support = {Support::Cantilever, Support::Cantilever}};
        WindowFixture app({column});
        QCOMPARE(app.results().current()->result->checks.back().status, CheckStatus::OutOfScope);
        QVERIFY(follow(app, "Use the advanced method") && app.settle());
        QCOMPARE(app.results().current()->result->checks.back().status, CheckStatus::Pass);
    }

    void aSlowCheckNeverReplacesANewerDrag() {
        ui::Document document;
        ui::Results results(document);
        std::vector<double> forces;
        connect(&results, &ui::Results::outcomeChanged, &results,
                [&] { forces.push_back(results.current()->column.loads[0].n); });
        document.reset({.columns = {stocky(advanced(60.0))}});
        document.editCurrent("drag", [](Column& column) { column.loads[0].n = 9000e3; }, document.beginGesture());
        QTRY_VERIFY_WITH_TIMEOUT(results.current() && results.current()->result->fire && !results.isChecking(),
                                 patienceMs);
        QVERIFY(std::ranges::is_sorted(forces) && forces.back() == 9000e3);
    }

    void aDragShowsNoPassUntilTheFireIsChecked() {
        WindowFixture app({stocky(advanced(60.0))});
        const auto& verdict = app.find<QAbstractButton>("verdict");
        QVERIFY2(verdict.text().startsWith("PASS") && verdict.text().contains("\nFire 0."), qPrintable(verdict.text()));
        std::vector<std::pair<Verdict, QString>> seen;
        const QObject listener;
        connect(&app.results(), &ui::Results::currentChanged, &listener, [&] {
            if (!app.results().current()->result->fire) {
                seen.emplace_back(app.results().current()->result->verdict, verdict.text());
            }
        });
        const ui::GestureId drag = app.document().beginGesture();
        app.document().editCurrent("drag", [](Column& column) { column.loads[0].n = 2100e3; }, drag);
        QTRY_VERIFY_WITH_TIMEOUT(!seen.empty() && verdict.text().startsWith("PASS"), patienceMs);
        QVERIFY(seen.front().first != Verdict::Pass && seen.front().second.startsWith("Checking…"));
        QVERIFY(app.results().current()->result->fire->passes());
        QCOMPARE(app.results().current()->column.loads[0].n, 2100e3);
    }
};

PRUMO_REGISTER_TEST(FireWindowTest)

} // namespace prumo::testing

#include "fire_window_test.moc"
