#include "core/check/check.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/project/project_file.h"
#include "tests/support/gravity_column.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

namespace prumo::testing {

class ProjectDefaultsTest final : public QObject {
    Q_OBJECT

    /// The first column follows; the second has its own concrete and γc; the third has another family's code.
    static Project threeColumns() {
        Project project{.columns = {gravityColumn(), gravityColumn(), gravityColumn()},
                        .defaults = ProjectDefaults{.code = "nbr6118-2014"}};
        project.columns[1].concrete.fck = 50.0;
        project.columns[1].options["gamma_c"] = 1.6;
        project.columns[2].code = "en1992-2004";
        return project;
    }

    static ProjectDefaults stronger() {
        return {.code = "nbr6118-2023", .concrete = {.fck = 40.0}, .options = {{"gamma_c", 1.5}}};
    }

    static std::string fileWith(const std::string& defaults) {
        return R"({"format": "prumo", "version": 1, "defaults": )" + defaults + R"(, "columns": [{"name": "P1",
            "method": "section", "section": {"shape": "rectangle", "b_mm": 300, "h_mm": 300}}]})";
    }

private slots:
    void columnsFollowUnlessTheyHaveTheirOwn() {
        Project project = threeColumns();
        changeDefaults(project, *project.defaults, stronger(), Overrides::Kept);
        const std::vector<Column>& columns = project.columns;
        QCOMPARE(columns[0].code, "nbr6118-2023");
        QCOMPARE(columns[0].concrete.fck, 40.0);
        QVERIFY(columns[0].options == (Options{{"gamma_c", 1.5}}) && !overridesAny(columns[0], stronger()));
        QCOMPARE(columns[1].concrete.fck, 50.0);
        QVERIFY(columns[1].options == (Options{{"gamma_c", 1.6}}) && overridesAny(columns[1], stronger()));
        QCOMPARE(columns[2].code, "en1992-2004");
        QCOMPARE(columns[2].concrete.fck, 40.0);
        QVERIFY(columns[2].options.empty());

        changeDefaults(project, stronger(), {.code = "nbr6118-2023"}, Overrides::Kept);
        QVERIFY(columns[0].options.empty() && columns[1].options.contains("gamma_c"));
    }

    void anOwnValueOutlastsAProjectThatPassesThroughIt() {
        Project project = threeColumns();
        const ProjectDefaults first = *project.defaults;
        const ProjectDefaults equal{.code = "en1992-2004", .concrete = {.fck = 50.0}};
        changeDefaults(project, first, equal, Overrides::Kept);
        project = parseProject(projectText(project)).project;
        Project following = project;
        changeDefaults(project, equal, stronger(), Overrides::Kept);
        QCOMPARE(project.columns[0].concrete.fck, 40.0);
        QCOMPARE(project.columns[1].concrete.fck, 50.0);
        QCOMPARE(project.columns[2].code, "en1992-2004");
        QVERIFY(project.columns[1].keptValues.empty());

        dropOverride(*findField(columnFields(), "concrete.fck_mpa"), following.columns[1], equal);
        dropOwnCode(following.columns[2], equal);
        changeDefaults(following, equal, stronger(), Overrides::Kept);
        QCOMPARE(following.columns[1].concrete.fck, 40.0);
        QCOMPARE(following.columns[2].code, "nbr6118-2023");
    }

    void overridesCanBeDropped() {
        Project project = threeColumns();
        changeDefaults(project, *project.defaults, stronger(), Overrides::Dropped);
        for (const Column& column : project.columns) {
            QCOMPARE(column.code, "nbr6118-2023");
            QCOMPARE(column.concrete.fck, 40.0);
            QVERIFY(column.options == (Options{{"gamma_c", 1.5}}));
        }
    }

    void adoptingSharedDefaultsChangesNoColumn() {
        Project project = threeColumns();
        std::swap(project.columns[0], project.columns[1]);
        project.columns[0].options["gamma_c"] = 1.2; // which would flatter the others
        project.columns[0].concrete.creepCoefficient = 0.5;
        project.columns[0].options["nbr_exposure"] = project.columns[1].options["nbr_exposure"] = std::string("II");
        const std::vector<Column> before = project.columns;
        const ProjectDefaults shared = sharedDefaults(before);
        QCOMPARE(shared.concrete.fck, 30.0);
        QVERIFY(shared.options == (Options{{"nbr_exposure", std::string("II")}}));
        changeDefaults(project, shared, shared, Overrides::Kept);
        QVERIFY(project.columns == before);
    }

    void aUsProjectStartsInRoundKsi() {
        const ProjectDefaults us = usualDefaults(*findCode("aci318-19"), UnitSystem::Us);
        VERIFY_NEAR(us.concrete.fck, 34.4738, 1e-4);
        VERIFY_NEAR(us.steel.fyk, 413.685, 1e-3);
        QVERIFY(us.windAtStrengthLevel && us.options == (Options{{"aci_constants", std::string("inch-pound")}}));
        const ProjectDefaults en = usualDefaults(*findCode("en1992-2004"), UnitSystem::Us);
        QVERIFY(!en.windAtStrengthLevel && en.options.empty());
    }

    void theFileKeepsThemAndEveryColumnStandsAlone() {
        Project project = threeColumns();
        ProjectDefaults next = stronger();
        next.units = UnitSystem::TonneForce;
        next.language = "pt_BR";
        next.paper = PaperSize::Letter;
        next.windAtStrengthLevel = true;
        changeDefaults(project, *project.defaults, next, Overrides::Kept);
        const std::string text = projectText(project);
        VERIFY_CONTAINS(text, R"("version": 1)");
        const LoadedProject loaded = parseProject(text);
        QVERIFY(loaded.warnings.empty() && loaded.project.defaults == next);

        std::string unseen = text; // as a reader that knows no defaults takes it
        unseen.replace(unseen.find("\"defaults\""), 10, "\"unknown\"");
        QVERIFY(parseProject(unseen).project.columns == loaded.project.columns);
    }

    void aColumnInAFileMayLeaveThemOut() {
        const std::string materials = R"("concrete": {"fck_mpa": 45}, "steel": {"fyk_mpa": 600})";
        const auto read = [&](const std::string& code, const std::string& gamma) {
            return parseProject(fileWith(R"({"code": ")" + code + R"(", "options": {"gamma_c": )" + gamma + "}, " +
                                         materials + "}"))
                .project;
        };
        const Column column = read("en1992-2004", "1.6").columns.at(0);
        QVERIFY(column.code == "en1992-2004" && column.concrete.fck == 45.0 && column.steel.fyk == 600.0);
        QVERIFY(column.options == (Options{{"gamma_c", 1.6}}));
        // A slip in the defaults must not leave the columns with the code's own values.
        QCOMPARE(projectErrors(read("en1992-2004", "\"1.6\"")).size(), 1U);
        VERIFY_CONTAINS(refusalOf([&] { std::ignore = read("en1992", "1.6"); }), "defaults.code");
    }
};

PRUMO_REGISTER_TEST(ProjectDefaultsTest)

} // namespace prumo::testing

#include "project_defaults_test.moc"
