#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/figure_view.h"

#include <QLabel>
#include <QLineEdit>

using namespace prumo;
using namespace prumo::testing;

class MemberViewTest final : public QObject {
    Q_OBJECT
private slots:
    void theCurvatureTabFollowsATypedForce() {
        WindowFixture fixture;
        const auto* view = fixture.window().showView("curvature")->findChild<ui::FigureView*>();
        QTRY_COMPARE(view->figure().series.size(), 4); // two laws, the secant and its point
        QCOMPARE(view->figure().series.front().name, "Strength law, N = 600 kN");
        typeInto(fixture.find<QLineEdit>("curvature-force"), "9000");
        QTRY_VERIFY(view->figure().series.empty());
    }

    void theMemberTabSaysWhenThereIsNoEquilibrium() {
        Column column = sampleWindowColumn();
        column.member->support = {Support::Cantilever, Support::Cantilever};
        column.loads.front().n = 150e3;
        column.loads.front().moments = {};
        WindowFixture fixture({column});
        fixture.window().showView("member");
        const QLabel& summary = fixture.find<QLabel>("member-summary");
        QTRY_VERIFY(summary.text().contains("the footing takes N = 150 kN"));
        fixture.document().editCurrent("", [](Column& edited) { edited.loads.front().n = 1500e3; });
        QTRY_VERIFY(summary.text().contains("no stable equilibrium"));
        fixture.document().editCurrent("", [](Column& edited) { edited.code = "aci318-19"; });
        QTRY_VERIFY(summary.text().isEmpty());
    }
};

PRUMO_REGISTER_TEST(MemberViewTest)
#include "member_view_test.moc"
