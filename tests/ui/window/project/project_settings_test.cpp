#include "app/gui/first_start.h"
#include "app/gui/window_keeper.h"
#include "core/check/check.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/model/section/bar_pattern.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/frame/examples.h"
#include "ui/kit/frame/new_project.h"
#include "ui/kit/frame/project_files.h"
#include "ui/views/memorial/memorial_commands.h"
#include "ui/views/project/project_settings_dialog.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QScopeGuard>
#include <QSettings>

namespace prumo::testing {

class ProjectSettingsTest final : public QObject {
    Q_OBJECT

    static void editSettings(WindowFixture& app, const std::function<void(QDialog&)>& edit) {
        whenDialogOpens<ui::ProjectSettingsDialog>([edit](QDialog& dialog) {
            edit(dialog);
            dialog.accept();
        });
        app.find<QAction>("project-settings").trigger();
    }

    static void enter(QDialog& dialog, const char* key, const char* text) {
        auto* field = dialog.findChild<QLineEdit*>(key);
        field->setText(text);
        emit field->editingFinished();
    }

    static void choose(QDialog& dialog, const char* id, const char* text) {
        chooseItem(*dialog.findChild<QComboBox*>(id), text);
    }

private slots:
    void columnsInheritOverrideAndGoBack() {
        Column own = sampleWindowColumn();
        own.concrete.fck = 50.0;
        WindowFixture app({sampleWindowColumn(), sampleWindowColumn(), own});
        const Project before = app.document().project();
        QVERIFY(!app.find<QWidget>("concrete.fck_mpa-revert").isVisible());
        editSettings(app, [](QDialog& dialog) {
            choose(dialog, "project-code", "NBR 6118:2026");
            choose(dialog, "project-units", "tf, cm, MPa");
            enter(dialog, "concrete.fck_mpa", "35");
            enter(dialog, "options.gamma_c", "1.5");
        });
        const auto column = [&](std::size_t row) { return app.document().project().columns.at(row); };
        QVERIFY(column(1).code == "nbr6118-2026" && column(1).concrete.fck == 35.0 && column(2).concrete.fck == 50.0);
        QVERIFY(column(2).options == (Options{{"gamma_c", 1.5}}));
        QCOMPARE(app.document().wording().units, UnitSystem::TonneForceMpa);
        QCOMPARE(app.document().undoStack().count(), 1);

        typeInto(app.find<QWidget>("options.gamma_c"), ""); // an emptied value is the project's, not the code's
        QCOMPARE(app.find<QLineEdit>("options.gamma_c").text(), "1.5");
        app.document().selectColumn(column(2).id);
        auto& revert = app.find<QAbstractButton>("concrete.fck_mpa-revert");
        QVERIFY(revert.isVisible() && revert.toolTip().contains("35 MPa"));
        app.find<QAction>("add-column").trigger();
        QVERIFY(column(3).concrete.fck == 35.0 && column(3).options == column(1).options && !revert.isVisible());
        app.document().selectColumn(column(2).id);
        revert.click();
        QVERIFY(column(2).concrete.fck == 35.0 && !revert.isVisible());

        chooseItem(app.find<QComboBox>("code"), "ACI 318-19");
        QVERIFY(app.find<QWidget>("code-revert").isVisible());
        app.find<QAbstractButton>("code-revert").click();
        QVERIFY(column(2).code == "nbr6118-2026" && column(2).options == column(1).options);
        app.document().undoStack().setIndex(0);
        QVERIFY(app.document().project() == before);
    }

    void aValueOutOfRangeIsRefused() {
        WindowFixture app;
        ui::ProjectSettingsDialog dialog(app.document(), &app.window());
        enter(dialog, "options.gamma_c", "0.2");
        dialog.accept();
        QVERIFY(!app.document().project().defaults);
    }

    void theTemplateStartsNewProjects() {
        WindowFixture app;
        app.window().files().startNew();
        QVERIFY(!app.document().project().defaults && app.column().code == "nbr6118-2023");
        editSettings(app, [](QDialog& dialog) {
            choose(dialog, "project-code", "ACI 318-25");
            choose(dialog, "project-units", "kip, in, ksi");
            choose(dialog, "project-paper", "Letter");
            choose(dialog, "concrete.fck_mpa-class", "6000 psi");
            dialog.findChild<QAbstractButton*>("save-template")->click();
        });
        VERIFY_NEAR(app.column().section.cover, 38.1, 1e-9); // the untouched starter gives way to the code's own
        app.window().session().start({.columns = {sampleWindowColumn()}}, "Other");
        app.document().setUnits(UnitSystem::SiCm);
        app.window().files().startNew();
        QCOMPARE(app.column().code, "aci318-25");
        VERIFY_NEAR(app.column().concrete.fck, 41.3685, 1e-4);
        QCOMPARE(app.document().wording().units, UnitSystem::Us);
        QVERIFY(app.document().project().defaults->windAtStrengthLevel &&
                ui::holdsOnlyTheStarter(app.document().project()));
    }

    void usUnitsPrintOnLetter() {
        WindowFixture app;
        app.document().setUnits(UnitSystem::Us);
        QVERIFY(ui::savedMemorialOptions(app.document()).paper == ui::report::Paper::Letter);
        app.document().setUnits(UnitSystem::SiMm);
        editSettings(app, [](QDialog& dialog) {
            choose(dialog, "project-paper", "A4");
            choose(dialog, "project-units", "kip, in, ksi");
        });
        QVERIFY(app.document().project().defaults->paper == PaperSize::Letter);
    }

    void theMemorialTakesTheProjectsChoicesBeforeTheUsers() {
        WindowFixture app;
        QSettings().setValue(ui::memorialKey::units, "tf");
        QSettings().setValue(ui::memorialKey::paper, "a4");
        QCOMPARE(ui::savedMemorialOptions(app.document()).units, UnitSystem::TonneForce);
        app.document().editProject("settings", [](Project& project) {
            project.defaults =
                ProjectDefaults{.units = UnitSystem::Us, .language = "pt_BR", .paper = PaperSize::Letter};
        });
        const ui::MemorialOptions options = ui::savedMemorialOptions(app.document());
        QVERIFY(options.units == UnitSystem::Us && options.language.id == "pt_BR" &&
                options.paper == ui::report::Paper::Letter);
        app.window().showView("memorial");
        chooseItem(app.find<QComboBox>(ui::memorialKey::paper), "A4");
        QVERIFY(app.document().project().defaults->paper == PaperSize::A4);
    }

    void theWindowSpeaksTheProjectsLanguageUnlessOneWasChosen() {
        const auto restore = qScopeGuard([] { ui::installLanguage(ui::allLanguages().front()); });
        QSettings().clear();
        ui::Session session;
        ui::WindowKeeper keeper(session);
        session.start({.columns = {sampleWindowColumn()}, .defaults = ProjectDefaults{.language = "pt_BR"}}, "Obra");
        QTRY_COMPARE(ui::installedLanguage().id, "pt_BR");
        QCOMPARE(session.document().wording().decimalMark, ',');
        keeper.window().findChild<QAction*>("language-en")->trigger();
        QTRY_COMPARE(ui::installedLanguage().id, "en");
        session.start({.defaults = ProjectDefaults{.language = "pt_BR"}}, "Outra");
        QTest::qWait(200);
        QCOMPARE(ui::installedLanguage().id, "en");
    }

    void theFirstStartProposesWhatTheCountryUses() {
        for (const auto& [locale, code, units, first] : {std::tuple("en_US", "aci318-19", UnitSystem::Us, 406.4),
                                                         {"es_MX", "aci318-19", UnitSystem::SiMm, 400.0},
                                                         {"pt_BR", "nbr6118-2026", UnitSystem::SiCm, 400.0},
                                                         {"pt_PT", "en1992-2004", UnitSystem::SiMm, 300.0}}) {
            QSettings().clear();
            QVERIFY(ui::isFirstStart());
            ui::FirstStartDialog(QLocale(locale)).reject();
            QVERIFY(!ui::isFirstStart());
            const Project examples = ui::welcomeProject(ui::officeTemplate().value().defaults);
            QCOMPARE(examples.columns.back().code, code);
            QVERIFY(examples.defaults->units == units);
            VERIFY_NEAR(std::get<Rectangle>(examples.columns.front().section.shape).b, first, 1e-9);
        }
    }

    void theFirstStartProposesTheCountrysAnnex() {
        for (const auto& [locale, annexes] :
             {std::pair("en_GB", Options{{"en_annex", std::string("uk")}}), {"de_DE", Options()}}) {
            ui::FirstStartDialog(QLocale(locale)).accept();
            QVERIFY(ui::officeTemplate().value().defaults->options == annexes);
        }
    }

    void theExamplesPassUnderEachAnnex() {
        for (const std::string annex : {"uk", "es", "nl"}) {
            const ProjectDefaults office{.code = "en1992-2004", .options = {{"en_annex", annex}}};
            std::vector<Column> columns = ui::welcomeProject(office).columns;
            columns.push_back(ui::starterColumn("starter", office));
            for (const Column& column : columns) {
                const ColumnResult result = check(column);
                QVERIFY2(column.options.contains("en_annex") && result.verdict == Verdict::Pass,
                         (annex + ", " + column.name + ": " + Wording().text(describeReason(result))).c_str());
            }
        }
    }

    void everyCodesExamplesAndStarterPass() {
        for (const Code* code : allCodes()) {
            for (const UnitSystem units : {UnitSystem::SiMm, UnitSystem::Us}) {
                const ProjectDefaults office = usualDefaults(*code, units);
                std::vector<Column> columns = ui::welcomeProject(office).columns;
                columns.push_back(ui::starterColumn("starter", office));
                for (const Column& column : columns) {
                    const ColumnResult result = check(column);
                    const std::string which = column.code + ", " + column.name;
                    QVERIFY2(column.code == code->info().id && result.verdict == Verdict::Pass, which.c_str());
                    QVERIFY2(column.name == "starter" || (!result.hasWarnings() && *result.utilisation > 0.65),
                             which.c_str());
                    Section section = column.section;
                    dropOutdatedPattern(section);
                    QVERIFY2(section.pattern, which.c_str());
                }
            }
        }
    }
};

PRUMO_REGISTER_TEST(ProjectSettingsTest)

} // namespace prumo::testing

#include "project_settings_test.moc"
