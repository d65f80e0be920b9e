#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/frame/new_project.h"
#include "ui/kit/frame/project_files.h"
#include "ui/kit/widgets/number_field.h"

#include <QAbstractButton>
#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QRegularExpression>
#include <QTableView>

namespace prumo::testing {

class OwnTermsTest final : public QObject {
    Q_OBJECT

    static void startUsProject(WindowFixture& app) {
        ui::saveOfficeTemplate({.defaults = usualDefaults(*findCode("aci318-19"), UnitSystem::Us)});
        app.window().files().startNew();
        app.settle();
    }

    static QString textInSight(const QWidget& window) {
        QStringList texts;
        for (const QWidget* each : window.findChildren<QWidget*>()) {
            for (const char* property : {"text", "currentText", "placeholderText", "plainText"}) {
                texts << (each->isVisible() ? each->property(property).toString() : QString());
            }
        }
        return texts.join(u'\n');
    }

private slots:
    void labelsAndFieldsFollowTheCode() {
        Column column = sampleWindowColumn();
        column.loads.push_back({.name = "G", .kind = LoadKind::Permanent, .n = 100e3});
        column.loads.push_back({.name = "W", .kind = LoadKind::Wind, .n = 10e3});
        WindowFixture app({column});
        auto& loads = app.find<QTableView>("loads-table");
        app.find<QAction>("all-load-fields").trigger();
        QCOMPARE(app.find<QWidget>("concrete.fck_mpa").accessibleName(), "Concrete, fck");
        QVERIFY(loads.isColumnHidden(columnHeaded(loads, "Strength\nlevel")) &&
                !loads.isColumnHidden(columnHeaded(loads, "ψ0")));

        chooseItem(app.find<QComboBox>("code"), "ACI 318-19");
        QCOMPARE(app.find<QWidget>("concrete.fck_mpa").accessibleName(), "Concrete, f′c");
        QVERIFY(!app.find<QWidget>("concrete.creep_coefficient").isVisible());
        QCOMPARE(loads.model()->index(1, 1).data(), "Dead");
        QCOMPARE(columnHeaded(loads, "P\nkN"), 2);
        QVERIFY(!loads.isColumnHidden(columnHeaded(loads, "Strength\nlevel")) &&
                loads.isColumnHidden(columnHeaded(loads, "ψ0")));
        app.find<QAction>("copy-loads").trigger();
        const QString copied = QGuiApplication::clipboard()->text();
        QVERIFY2(copied.contains("N (kN)") && copied.contains("Permanent"), qPrintable(copied));

        app.document().undoStack().undo();
        QCOMPARE(loads.model()->index(1, 1).data(), "Permanent");
        QCOMPARE(app.find<QWidget>("concrete.fck_mpa").accessibleName(), "Concrete, fck");
    }

    void materialsArePickedByClass() {
        WindowFixture app;
        QCOMPARE(app.find<QComboBox>("steel.fyk_mpa-class").currentText(), "CA-50");
        chooseItem(app.find<QComboBox>("code"), "EN 1992-1-1:2004");
        auto& classes = app.find<QComboBox>("concrete.fck_mpa-class");
        QCOMPARE(classes.currentText(), "C30/37");
        chooseItem(classes, "C45/55");
        QCOMPARE(app.column().concrete.fck, 45.0);
        typeInto(app.find<QWidget>("concrete.fck_mpa"), "33");
        QCOMPARE(classes.currentIndex(), -1);
        typeInto(app.find<QWidget>("concrete.fck_mpa"), "25/30");
        QCOMPARE(app.column().concrete.fck, 33.0);
    }

    void aNewUsColumnPassesWithNothingMetricInSight() {
        WindowFixture app;
        startUsProject(app);
        VERIFY_NEAR(std::get<Rectangle>(app.column().section.shape).b, 457.2, 1e-9);
        VERIFY_NEAR(app.column().section.cover, 38.1, 1e-9);
        QCOMPARE(app.results().current()->result->verdict, Verdict::Pass);
        QVERIFY(!app.results().current()->result->hasWarnings());
        QCOMPARE(app.find<QComboBox>("barDiameter").currentText(), "#8");
        QCOMPARE(app.find<QAbstractButton>("sectionTies").text(), "Ties #3 @ 12");
        QTRY_VERIFY(textInSight(app.window()).contains("Not checked"));
        static const QRegularExpression metric(QStringLiteral(R"(.*(\b(mm|cm|MPa|kN|fck|fyk)\b|m[²³]|Ø|0\.748).*)"));
        QCOMPARE(metric.match(textInSight(app.window())).captured(), QString());
        app.window().showView("design");
        QTRY_VERIFY_WITH_TIMEOUT(app.find<QTableView>("design-proposals").model()->rowCount() > 0, 30'000);
        QCOMPARE(metric.match(textInSight(app.window())).captured(), QString());
        QCOMPARE(app.find<QTableView>("design-proposals").model()->index(0, 2).data(), "18 × 18, 5 ksi");
        QVERIFY(app.find<QWidget>("search-b").toolTip().endsWith("steps of 2 in"));
        typeInto(app.find<QWidget>("concrete_price_per_m3"), "153");
        VERIFY_NEAR(app.document().project().rates.concretePrice, 153.0 / 0.764555, 1e-3);
    }

    void lengthsAreTypedInFeetAndInches() {
        WindowFixture app;
        startUsProject(app);
        auto& length = app.find<ui::NumberField>("member.length_mm");
        typeInto(length, "14'-6\"");
        VERIFY_NEAR(app.column().member->length, 4419.6, 1e-9);
        QCOMPARE(length.text(), "14.5");
        typeInto(length, "14-6");
        QVERIFY(length.isMarked() && length.toolTip().contains("is not a length"));
        VERIFY_NEAR(app.column().member->length, 4419.6, 1e-9);
        typeInto(app.find<QWidget>("concrete.aggregate_mm"), "1 1/2");
        VERIFY_NEAR(app.column().concrete.aggregateSize, 38.1, 1e-9);

        const auto read = [](const char* text, UnitSystem units, Dimension dimension) {
            return ui::TypedNumber(text, {units}, dimension, ui::TypedNumber::Empty::Refused).value;
        };
        VERIFY_NEAR(read("#9", UnitSystem::SiMm, Dimension::Diameter), 28.6512, 1e-9);
        VERIFY_NEAR(read("6\"", UnitSystem::Us, Dimension::MemberLength), 152.4, 1e-9);
        VERIFY_NEAR(read("6\"", UnitSystem::SiCm, Dimension::Length), 152.4, 1e-9);
        VERIFY_NEAR(read("4", UnitSystem::Us, Dimension::Diameter), 12.7, 1e-9);
        VERIFY_NEAR(read("1", UnitSystem::Us, Dimension::Diameter), 25.4, 1e-9);
        VERIFY_NEAR(read("5000 psi", UnitSystem::Us, Dimension::Stress), 34.4738, 1e-4);
        QVERIFY(!read("5,000 psi", UnitSystem::Us, Dimension::Stress));
        QVERIFY(!read("#12", UnitSystem::Us, Dimension::Diameter) && !read("#8", UnitSystem::Us, Dimension::Length));
        QVERIFY(!read("3/4", UnitSystem::SiMm, Dimension::Diameter) && !read("6\"", UnitSystem::Us, Dimension::Force));
    }

    void choosingAciInUsUnitsTakesItsInchPoundConstants() {
        WindowFixture app;
        app.document().setUnits(UnitSystem::Us);
        chooseItem(app.find<QComboBox>("code"), "ACI 318-25");
        QVERIFY(app.column().options == (Options{{"aci_constants", std::string("inch-pound")}}));
    }

    void aTypedWindIsAtStrengthLevelAndNothingElseIs() {
        WindowFixture app;
        startUsProject(app);
        auto& loads = app.find<QTableView>("loads-table");
        const auto giveKind = [&](int row, LoadKind kind) {
            loads.model()->setData(loads.model()->index(row, 1), static_cast<int>(kind));
        };
        giveKind(0, LoadKind::Wind);
        app.find<QAction>("add-load").trigger();
        QVERIFY(app.column().loads.at(0).strengthLevel && app.column().loads.at(1).strengthLevel);
        const int mark = columnHeaded(loads, "Strength\nlevel");
        QVERIFY(!loads.isColumnHidden(mark));
        QCOMPARE(loads.model()->index(1, mark).data(Qt::CheckStateRole), Qt::Checked);
        giveKind(1, LoadKind::Snow);
        QVERIFY(!app.column().loads.at(1).strengthLevel);

        QGuiApplication::clipboard()->setText("Name\tKind\tN\nW9\twind\t10\n");
        app.find<QAction>("replace-loads").trigger();
        QVERIFY(app.column().loads.at(0).name == "W9" && !app.column().loads.at(0).strengthLevel);
    }
};

PRUMO_REGISTER_TEST(OwnTermsTest)

} // namespace prumo::testing

#include "own_terms_test.moc"
