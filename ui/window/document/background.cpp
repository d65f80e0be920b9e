#include "ui/window/document/background.h"

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>
#include <limits>

namespace prumo::ui {
namespace {

class BackgroundPool final : public QThreadPool {
public:
    static QThreadPool& instance() {
        static BackgroundPool pool;
        return pool;
    }

private:
    BackgroundPool() {
        setMaxThreadCount(std::numeric_limits<int>::max()); // each user limits its own, and none waits for another's
        qAddPostRoutine([] { instance().waitForDone(); });  // tasks need the application's fonts and translators
    }
};

} // namespace

void runInBackground(std::function<void()> task) {
    BackgroundPool::instance().start(std::move(task));
}

void runInBackground(QObject& receiver, std::function<std::function<void()>()> task) {
    runInBackground([alive = QPointer(&receiver), task = std::move(task)] {
        QMetaObject::invokeMethod(
            QCoreApplication::instance(),
            [alive, delivery = task()] {
                if (alive) {
                    delivery();
                }
            },
            Qt::QueuedConnection);
    });
}

bool backgroundEndsWithin(std::chrono::milliseconds patience) {
    return BackgroundPool::instance().waitForDone(static_cast<int>(patience.count()));
}

} // namespace prumo::ui
