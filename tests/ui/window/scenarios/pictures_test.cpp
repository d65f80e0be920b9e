// Sets up each scene of the manual, in each language, and holds it to a laptop's screen. docs/take_screenshots.sh takes
// the pictures from it.
#include "core/project/project_file.h"
#include "tests/support/kept_files.h"
#include "tests/ui/window/scenarios/user.h"
#include "ui/render/text/languages.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/building/building_tasks.h"
#include "ui/views/import/import_dialog.h"

#include <QAbstractButton>
#include <QSettings>
#include <QTextBrowser>
#include <memory>

namespace prumo::testing {

class PicturesTest final : public QObject {
    Q_OBJECT

    static QString said(const char* english, const char* portuguese) {
        return QString::fromUtf8(ui::installedLanguage().id == "pt_BR" ? portuguese : english);
    }
    /// Saves a part of the window, or a dialog.
    static void keep(QWidget& part, const QString& name) {
        if (const QString folder = qEnvironmentVariable("PRUMO_SCREENSHOTS"); !folder.isEmpty()) {
            QTest::qWait(1500);
            QVERIFY(part.grab().save(QStringLiteral("%1/%2-%3.png").arg(folder, name, QTest::currentDataTag())));
        }
    }
    static void lookAtResult(User& user, const QString& view) {
        user.run("show-" + view);
        if (qEnvironmentVariableIsSet("PRUMO_SCREENSHOTS")) {
            QTest::qWait(4000); // these views compute once they are shown
        }
        user.look(view);
    }
    static void addLanguages() {
        QTest::addColumn<QString>("language");
        for (const ui::Language& language : ui::allLanguages()) {
            QTest::newRow(std::string(language.id).c_str()) << ui::toQt(language.id);
        }
    }
    void openTrial(const char* name, std::size_t column) {
        ui::Document& document = m_user->window().document();
        document.reset(readProject(trialFile(name)).project);
        document.selectColumn(document.project().columns.at(column).id);
    }

    std::unique_ptr<User> m_user;

private slots:
    void init() {
        QFETCH(const QString, language);
        ui::installLanguage(ui::languageOrEnglish(language.toStdString()));
        m_user = std::make_unique<User>(Hands::Mouse, ui::Theme::Light);
        QSettings().setValue("language", language); // or else the window would follow each project's
    }
    void cleanup() { m_user.reset(); }

    void aFirstColumn_data() { addLanguages(); }
    void aFirstColumn() {
        User& user = *m_user;
        QVERIFY(user.verdict().startsWith(said("PASS", "ATENDE")));
        user.look("window");
        user.run("new");
        user.enter("sectionB", "400");
        user.enter("sectionH", "200");
        user.choose("barPattern", said("Bars per face", "Barras por face"));
        user.enter("barsAlongB", "4");
        user.enter("barsAlongH", "2");
        user.choose("barDiameter", "16");
        user.enter("member.length_mm", "3,2");
        user.choose("options.nbr_exposure", "II,");
        user.pasteLoads(QStringLiteral("%1 1\t850\t24\t12\t30\t-22\n%1 2\t620\t28\t-20\t48\t-40\n"
                                       "%1 3\t380\t14\t-12\t62\t-55\n")
                            .arg(said("ULS", "ELU")));
        QVERIFY2(user.verdict().contains(said("Strength 0.79", "Resistência 0,79")), qPrintable(user.verdict()));
        auto& findings = user.find<QTextBrowser>("findings");
        QTRY_VERIFY(findings.toHtml().contains("fault:0"));
        emit findings.anchorClicked(QUrl("fault:0"));
        QTRY_VERIFY(findings.toPlainText().contains("130 mm"));
        user.look("first-column-fails");
        user.push("sectionTies");
        user.enter("tieSpacing", "120");
        user.press(Qt::Key_Escape);
        QVERIFY(user.verdict().startsWith(said("PASS", "ATENDE")));
        user.run("show-memorial");
        user.look("first-column-memorial");
    }

    void theFirstExample_data() { addLanguages(); }
    void theFirstExample() {
        QVERIFY(m_user->verdict().startsWith(said("PASS", "ATENDE")));
        for (const char* view : {"comparison", "reliability"}) {
            lookAtResult(*m_user, view);
        }
    }

    void aColumnsViews_data() { addLanguages(); }
    void aColumnsViews() {
        User& user = *m_user;
        openTrial("brazilian-columns.prumo", 0);
        QVERIFY(user.verdict().startsWith(said("PASS", "ATENDE")));
        user.look("diagram");
        for (const char* view : {"design", "studies", "laboratory"}) {
            lookAtResult(user, view);
        }
    }

    void anAssumptionStandsBesideTheVerdict_data() { addLanguages(); }
    void anAssumptionStandsBesideTheVerdict() {
        User& user = *m_user;
        openTrial("brazilian-columns.prumo", 4);
        QVERIFY2(user.verdict().contains(said("as storage, 1.05", "1,05")), qPrintable(user.verdict()));
        user.push("verdict");
        user.look("assumption");
    }

    void aSectionInItsEditor_data() { addLanguages(); }
    void aSectionInItsEditor() {
        User& user = *m_user;
        openTrial("brazilian-columns.prumo", 3);
        user.enter("barsTotal", "12");
        QVERIFY(user.verdict().startsWith(said("PASS", "ATENDE")));
        user.look("sections");
    }

    void aSpecialFrame_data() { addLanguages(); }
    void aSpecialFrame() {
        User& user = *m_user;
        openTrial("us-special-frame.prumo", 4);
        QVERIFY2(user.verdict().startsWith(said("PASS", "ATENDE")), qPrintable(user.verdict()));
        user.push("verdict");
        user.look("earthquake");
        user.run("show-curvature");
        user.find<QAbstractButton>("curvature-confined").click();
        keep(*user.window().showView("curvature"), "confined");
    }

    void aFire_data() { addLanguages(); }
    void aFire() {
        User& user = *m_user;
        user.window().document().selectColumn(user.project().columns.at(2).id);
        user.enter("fire.required_min", "90");
        user.choose("fire.method", said("Advanced", "Avançado"));
        user.push("fire.shorter-0.5");
        user.run("show-fire");
        QVERIFY2(user.verdict().contains(said("of 90 min required", "90 min")), qPrintable(user.verdict()));
        QTRY_VERIFY_WITH_TIMEOUT(user.find<QWidget>("fire-time").isVisible(), 60'000);
        user.look("fire");
    }

    void aBuilding_data() { addLanguages(); }
    void aBuilding() {
        User& user = *m_user;
        user.run("new");
        chooseFileWhenAsked(QString::fromStdString(trialFile("brazilian-building.csv")));
        whenDialogOpens<ui::ImportDialog>([](ui::ImportDialog& dialog) {
            auto& button = *dialog.findChild<QAbstractButton*>("import");
            if (QTest::qWaitFor([&button] { return button.isEnabled(); }, 60'000)) {
                keep(dialog, "import");
                button.click();
            } else {
                dialog.reject();
            }
        });
        user.run("import-forces");
        QTRY_COMPARE(user.project().columns.size(), 60U);
        user.run("design-all");
        QTRY_VERIFY_WITH_TIMEOUT(!ui::BuildingTasks::of(user.window()).job().isBusy(), 120'000);
        QVERIFY(user.verdict().startsWith(said("PASS", "ATENDE")));
        user.find<QWidget>("notice").hide();
        for (const char* view : {"building", "drawings", "memorial"}) {
            lookAtResult(user, view);
        }
    }
};

PRUMO_REGISTER_TEST(PicturesTest)

} // namespace prumo::testing

#include "pictures_test.moc"
