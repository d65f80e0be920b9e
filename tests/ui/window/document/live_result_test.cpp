#include "core/base/input_error.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/document/live_result.h"

#include <QLabel>
#include <QSemaphore>
#include <QSignalSpy>
#include <QThread>
#include <atomic>

namespace prumo::testing {
namespace {

using Pace = ui::LiveResult::Pace;

/// Shows the square of a number. Each piece of work waits until the test lets it through, or it is cancelled.
class SquareView final : public QLabel {
public:
    struct Bench {
        QSemaphore gate;
        std::atomic<int> started = 0;
        std::atomic<int> cancelled = 0;
        std::atomic<bool> ranOnGuiThread = false;
    };

    explicit SquareView(Pace pace) : live(new ui::LiveResult(*this, pace, [this] { refresh(); })) {
        live->greys(this);
        connect(live, &ui::LiveResult::failed, this, &QLabel::setText);
    }

    void enter(int number) {
        m_number = number;
        live->invalidate();
    }

    std::shared_ptr<Bench> bench = std::make_shared<Bench>();
    ui::LiveResult* live;
    std::vector<int> shown;

private:
    static int squareOf(int number, Bench& bench, const Progress& progress) {
        bench.ranOnGuiThread = bench.ranOnGuiThread || QThread::currentThread() == qApp->thread();
        ++bench.started;
        while (!bench.gate.tryAcquire(1, 1)) {
            bench.cancelled += progress.isCancelled() ? 1 : 0;
            progress.throwIfCancelled();
        }
        if (number < 0) {
            throw InputError({}, {"negative", Text{"the number is negative."}});
        }
        return number * number;
    }

    void refresh() {
        live->compute(
            [number = m_number, bench = bench](const Progress& progress) { return squareOf(number, *bench, progress); },
            [this](int square) {
                shown.push_back(square);
                setNum(square);
            });
    }

    int m_number = 1;
};

} // namespace

class LiveResultTest final : public QObject {
    Q_OBJECT
private slots:
    void nothingIsComputedWhileHidden() {
        SquareView view(Pace::EveryStep);
        view.enter(2);
        view.enter(3);
        QVERIFY(!view.live->isComputing());
        view.bench->gate.release();
        view.show();
        QTRY_COMPARE(view.text(), "9");
        QCOMPARE(view.bench->started.load(), 1);
        QVERIFY(!view.bench->ranOnGuiThread);
        view.hide();
        view.show();
        QVERIFY(view.live->isUpToDate() && view.isEnabled());
    }

    void hidingCancelsAndShowingStartsAgain() {
        SquareView view(Pace::Soon);
        view.enter(4);
        view.show();
        view.hide();
        QTRY_COMPARE(view.bench->cancelled.load(), 1);
        view.bench->gate.release();
        view.show();
        QTRY_COMPARE(view.text(), "16");
    }

    void aDragIsFollowedAndItsNewestStepWins() {
        SquareView view(Pace::EveryStep);
        const QSignalSpy upToDate(view.live, &ui::LiveResult::upToDate);
        view.show();
        for (int number = 2; number <= 5; ++number) {
            view.enter(number);
        }
        view.bench->gate.release(2);
        QTRY_COMPARE(view.text(), "25");
        QCOMPARE(view.shown, (std::vector{1, 25}));
        QCOMPARE(upToDate.size(), 1);
    }

    void aSupersededRunIsCancelled_data() {
        QTest::addColumn<int>("pace");
        QTest::newRow("every step") << static_cast<int>(Pace::EveryStep);
        QTest::newRow("soon") << static_cast<int>(Pace::Soon);
        QTest::newRow("at rest") << static_cast<int>(Pace::AtRest);
    }
    void aSupersededRunIsCancelled() {
        QFETCH(int, pace);
        SquareView view(static_cast<Pace>(pace));
        const QSignalSpy failed(view.live, &ui::LiveResult::failed);
        view.show();
        view.enter(6);
        QTRY_COMPARE(view.bench->cancelled.load(), 1);
        view.bench->gate.release();
        QTRY_COMPARE(view.shown, std::vector{36});
        QVERIFY(failed.isEmpty());
    }

    void anErrorTakesThePlaceOfTheResult() {
        SquareView view(Pace::EveryStep);
        view.bench->gate.release(4);
        view.show();
        QTRY_COMPARE(view.text(), "1");
        view.enter(-1);
        QTRY_COMPARE(view.text(), "The number is negative.");
        QVERIFY(view.isEnabled());

        const QSignalSpy failed(view.live, &ui::LiveResult::failed);
        view.enter(-2);
        view.enter(7);
        QTRY_COMPARE(view.text(), "49");
        QVERIFY(failed.isEmpty()); // that of an input which has gone
    }

    void whatIsOutOfDateIsGreyed() {
        SquareView view(Pace::EveryStep);
        view.bench->gate.release();
        view.show();
        QTRY_COMPARE(view.text(), "1");
        view.enter(2);
        QVERIFY(view.isEnabled()); // for a blink
        QTRY_VERIFY(!view.isEnabled());
        view.bench->gate.release();
        QTRY_COMPARE(view.text(), "4");
        QVERIFY(view.isEnabled());

        view.hide();
        view.enter(3);
        view.show();
        QVERIFY(!view.isEnabled()); // at once
    }

    void aViewIsOutOfDateWhileItsOutcomeIs() {
        ui::Document document;
        ui::Results results(document);
        QLabel view;
        auto* live = new ui::LiveResult(view, Pace::EveryStep, [] {});
        live->followOutcome(results);
        view.show();
        document.reset({.columns = {sampleWindowColumn()}});
        QVERIFY(!live->isUpToDate());
        QTRY_VERIFY(live->isUpToDate());
    }

    void thePartsOfARunAddUpAndStopTogether() {
        const Progress whole;
        const Progress first = whole.part(0.25);
        const Progress second = whole.part(0.75).part(1.0);
        first.expect(2);
        first.advance(2);
        second.expect(3);
        second.advance();
        VERIFY_CLOSE(whole.share(), 0.5, 1e-12);
        whole.cancel();
        QVERIFY_THROWS_EXCEPTION(RunCancelled, second.throwIfCancelled());
    }
};

PRUMO_REGISTER_TEST(LiveResultTest)

} // namespace prumo::testing

#include "live_result_test.moc"
