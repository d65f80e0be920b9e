#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/render/figure/figure_plot.h"

#include <QApplication>
#include <QClipboard>

using namespace prumo;
using namespace prumo::ui;

class FigureViewTest final : public QObject {
    Q_OBJECT
private slots:
    void init() {
        m_view = std::make_unique<FigureView>();
        m_view->resize(600, 400);
        m_view->setFigure(
            {.x = figureAxis("M", Dimension::Moment, {}),
             .y = figureAxis("N", Dimension::Force, {}),
             .series = {
                 {.name = "line", .points = {{0.0, 0.0}, {100e6, 1e6}}},
                 {.kind = Series::Kind::Points, .name = "tests", .style = {Hue::Blue}, .points = {{20e6, 8e5, 42}}}}});
        m_view->show();
        QVERIFY(QTest::qWaitForWindowExposed(m_view.get()));
    }
    void cleanup() { m_view.reset(); }

    void aPointIsDrawnAndClickedWhereItLies() {
        const QPoint pixel = m_view->pixelOf(20e6, 8e5).toPoint();
        QTRY_COMPARE(m_view->grab().toImage().pixelColor(pixel), m_view->plot().look().colour(Hue::Blue));
        std::int64_t clicked = 0;
        connect(m_view.get(), &FigureView::pointClicked, [&](const FigureHit& hit) { clicked = hit.point.id; });
        QTest::mouseClick(m_view.get(), Qt::LeftButton, {}, pixel);
        QCOMPARE(clicked, 42);
        QCOMPARE(m_view->tipAt(pixel), "tests\nM: 20 kN·m\nN: 800 kN");
    }
    void zoomOutlivesANewFigureUntilReset() {
        const QPointF before = m_view->pixelOf(20e6, 8e5);
        QTest::keyClick(m_view.get(), Qt::Key_Plus);
        testing::dragMouse(*m_view, {400, 300}, {440, 300});
        const QPointF moved = m_view->pixelOf(20e6, 8e5);
        QVERIFY((moved - before).manhattanLength() > 10.0);
        m_view->setFigure(m_view->figure());
        QCOMPARE(m_view->pixelOf(20e6, 8e5), moved);
        QTest::keyClick(m_view.get(), Qt::Key_Home);
        QCOMPARE(m_view->pixelOf(20e6, 8e5), before);
    }
    void theLegendHidesASeries() {
        QTest::mouseClick(m_view.get(), Qt::LeftButton, {}, m_view->plot().captions().entries().at(1).rect.center());
        QCOMPARE(m_view->shownFigure().series.size(), 1U);
        QVERIFY(m_view->tipAt(m_view->pixelOf(20e6, 8e5).toPoint()).isEmpty());
    }
    void copiesAPicture() {
        QTest::keyClick(m_view.get(), Qt::Key_C, Qt::ControlModifier);
        QVERIFY(QApplication::clipboard()->image().width() > 1000);
    }

private:
    std::unique_ptr<FigureView> m_view;
};

PRUMO_REGISTER_TEST(FigureViewTest)
#include "figure_view_test.moc"
