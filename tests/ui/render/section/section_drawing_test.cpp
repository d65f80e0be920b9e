#include "tests/support/testing.h"

#include "core/model/section/bar_pattern.h"
#include "ui/render/section/section_drawing.h"

#include <QPainter>

using namespace prumo;
using namespace prumo::ui;

class SectionDrawingTest final : public QObject {
    Q_OBJECT

    static Column column() {
        return {.method = Method::Section, .section = {Rectangle{200, 400}, {{0, -150, 20}, {0, 150, 20}}}};
    }
    /// The colour at a point of the section, drawn at full size.
    static QColor colourAt(const SectionFigure& figure, Point point) {
        const SectionViewport viewport{1.0, {200, 300}};
        QImage image(700, 600, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        drawSection(painter, image.rect(), viewport, figure, SectionStyle::light(), {});
        return image.pixelColor(viewport.toScreen(point).toPoint());
    }

private slots:
    void theNeutralAxisFollowsTheStrains() { // 3.5 ‰ at the top and −3.5 ‰ at a depth of 350 mm
        const Section section = column().section;
        const UltimateSection ultimate(section, {.peakStress = 20, .yieldStress = 435, .steelModulus = 2e5});
        SectionFigure figure = sectionFigure(column());
        figure.state = stateFigure(section, ultimate, ultimate.stateWithBarStrain(0.0, -3.5e-3));
        VERIFY_NEAR(figure.state->neutralDepth, 175.0, 1e-6);
        QCOMPARE(figure.state->concrete.front().stress, 20.0);
        QCOMPARE(figure.state->bars.back().stress, -435.0);
        QCOMPARE(colourAt(figure, {50, 20}), SectionStyle::light().concrete);
        QVERIFY(colourAt(figure, {50, 30}).red() < colourAt(figure, {50, 20}).red() - 30);
    }
    void drawsTheCrossTiesThatTheCodeAsksFor() { // NBR 6118 18.2.4: the middle bars are over 20 × 5 mm from a corner
        Column tied = column();
        tied.section = {
            Rectangle{200, 400}, {}, 30.0, Ties{5.0}, BarPattern{BarPattern::Kind::FacesAlongH, 20, {}, 2, 3}};
        applyPattern(tied.section);
        const auto hasLeg = [&] {
            const SectionFigure figure = sectionFigure(tied);
            return colourAt(figure, {20, 12.5}) == SectionStyle::light().tie ||
                   colourAt(figure, {20, -12.5}) == SectionStyle::light().tie;
        };
        QVERIFY(hasLeg());
        tied.section.ties->crossTies = false;
        QVERIFY(!hasLeg());
    }
    void onlyAnInvalidBarIsMarked() {
        Column stray = column();
        stray.section.bars[1].y = 195;
        QCOMPARE(colourAt(sectionFigure(stray), {0, 195}), SectionStyle::light().fault);
        QCOMPARE(colourAt(sectionFigure(stray), {0, -150}), SectionStyle::light().ink);
    }
    void anUnusableShapeStillShowsItsBars() {
        for (const Shape& shape :
             std::vector<Shape>{Rectangle{NAN, 400}, Rectangle{-200, 0}, Circle{1e300}, Polygon{}}) {
            Column broken = column();
            broken.section.shape = shape;
            broken.section.cover = 30;
            broken.section.ties = Ties{};
            const SectionFigure figure = sectionFigure(broken);
            QVERIFY(std::isfinite(fitSection({0, 0, 400, 300}, figure).scale));
            QCOMPARE(colourAt(figure, {0, 150}), SectionStyle::light().ink);
        }
    }
};

PRUMO_REGISTER_TEST(SectionDrawingTest)
#include "section_drawing_test.moc"
