#include "core/check/check.h"
#include "core/codes/registry/project_defaults.h"
#include "core/project/import/load_merge.h"
#include "core/project/project_file.h"
#include "tests/support/gravity_column.h"
#include "tests/support/testing.h"

namespace prumo::testing {

class ProjectFireTest final : public QObject {
    Q_OBJECT

    static Fire withItsOwnPlace(Fire fire) {
        fire.exposed = {FireFace::PlusY};
        fire.effectiveLength = {1500.0, 1400.0};
        return fire;
    }

    /// By way of the file, so that nothing rests on what is not saved.
    static void giveFire(Project& project, std::optional<Fire> fire, Overrides own = Overrides::Kept) {
        changeDefaults(project, *project.defaults, {.code = project.defaults->code, .fire = std::move(fire)}, own);
        project = parseProject(projectText(project)).project;
    }

private slots:
    void columnsFollowTheProjectsTimeUnlessTheyHaveTheirOwn() {
        Project project{.columns = {gravityColumn(), gravityColumn()},
                        .defaults = ProjectDefaults{.code = gravityColumn().code}};
        project.columns[1].fire = Fire{.required = 120.0};
        const auto advanced = [](double minutes) { return Fire{.required = minutes, .method = FireMethod::Advanced}; };
        giveFire(project, advanced(60.0));
        QVERIFY(project.columns[0].fire == advanced(60.0) && project.columns[1].fire == advanced(120.0));

        project.columns[0].fire = withItsOwnPlace(advanced(60.0));
        QVERIFY(!overridesAny(project.columns[0], *project.defaults));
        for (const double minutes : {120.0, 90.0}) { // through the second column's own
            giveFire(project, advanced(minutes));
            QVERIFY(project.columns[0].fire == withItsOwnPlace(advanced(minutes)));
            QVERIFY(project.columns[1].fire == advanced(120.0));
        }

        Project replaced = project;
        giveFire(replaced, Fire{.required = 30.0}, Overrides::Dropped);
        QVERIFY(replaced.columns[0].fire == withItsOwnPlace({.required = 30.0}));
        QVERIFY(replaced.columns[1].fire == Fire{.required = 30.0});

        giveFire(project, std::nullopt);
        QVERIFY(!project.columns[0].fire && project.columns[1].fire == advanced(120.0));
    }

    void aNewColumnTakesNoFacesOrLengthsFromAnother() {
        Column model = gravityColumn();
        model.fire = withItsOwnPlace({.required = 90.0, .loadLevel = 0.2});
        const Fire plain{.required = 90.0};
        QVERIFY(withValuesOf(model, {}).fire == plain && columnWith({.fire = model.fire}).fire == plain);
        const std::array members{ImportedMember{.name = "P9"}};
        QVERIFY(mergeLoads({}, members, {.newColumn = model}).project.columns.at(0).fire == plain);
    }

    void aMisspeltKeyOfTheProjectsFireKeepsItsColumnsFromPassing() {
        Project project{.columns = {gravityColumn()}, .defaults = ProjectDefaults{}};
        project.defaults->fire = Fire{.required = 30.0, .extras = {{"metod", "\"advanced\""}}};
        project = parseProject(projectText(parseProject(projectText(project)).project)).project;
        QCOMPARE(project.columns[0].fire->extras.size(), 1U);
        QCOMPARE(check(project.columns[0]).checks.back().status, CheckStatus::NeedsInput);
    }
};

PRUMO_REGISTER_TEST(ProjectFireTest)

} // namespace prumo::testing

#include "project_fire_test.moc"
