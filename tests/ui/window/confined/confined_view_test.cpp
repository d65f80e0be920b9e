#include "tests/support/confined_columns.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/figure_view.h"

#include <QCheckBox>
#include <QLineEdit>

using namespace prumo;
using namespace prumo::testing;

class ConfinedViewTest final : public QObject {
    Q_OBJECT

    static bool draws(const ui::FigureView& view, std::string_view name) {
        return std::ranges::any_of(view.figure().series,
                                   [name](const ui::Series& series) { return series.name.starts_with(name); });
    }

private slots:
    void aColumnThatReportsItsDuctilityShowsIt() {
        Column column = hoopedColumn();
        column.loads.front().moments.x = {300e6, 300e6};
        WindowFixture fixture({column});
        QWidget& tab = *fixture.window().showView("curvature");
        const auto& view = *tab.findChild<ui::FigureView*>();
        QTRY_VERIFY(draws(view, "Confined: ductility 10.9"));
        QVERIFY(draws(view, "Unconfined: ductility 1.5"));
        QCOMPARE(view.figure().labels.front().text, "Ultimate: a bar reaches its limit");
        QVERIFY(view.figure().notes.front().starts_with("For understanding only: it uses unfactored strengths"));

        typeInto(fixture.find<QLineEdit>("curvature-force"), "6000");
        QTRY_COMPARE(view.figure().labels.front().text, "Ultimate: the core crushes");
        typeInto(fixture.find<QLineEdit>("curvature-force"), "20000");
        QTRY_VERIFY(view.figure().emptyText.starts_with("There is no confined curve: the section cannot bend"));
        typeInto(fixture.find<QLineEdit>("curvature-force"), "1000");
        fixture.find<QCheckBox>("curvature-confined").click();
        QTRY_VERIFY(draws(view, "Strength law"));
    }

    void anyOtherShowsItOnRequestAndIsNotEdited() {
        Column tied = sampleWindowColumn();
        tied.section.ties = Ties{};
        WindowFixture fixture({tied});
        const Column before = fixture.column();
        const auto& view = *fixture.window().showView("curvature")->findChild<ui::FigureView*>();
        QTRY_VERIFY(draws(view, "Strength law"));
        fixture.find<QCheckBox>("curvature-confined").click();
        QTRY_VERIFY(draws(view, "Confined"));
        QVERIFY(!draws(view, "Strength law"));
        QVERIFY(fixture.column() == before);
    }
};

PRUMO_REGISTER_TEST(ConfinedViewTest)
#include "confined_view_test.moc"
