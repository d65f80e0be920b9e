#include "tests/support/testing.h"

#include <QFileInfo>
#include <clocale>
#include <map>

namespace prumo::testing {
namespace {

struct Registry {
    std::map<QString, std::function<std::unique_ptr<QObject>()>> tests;
    MakeApplication makeApplication = [](int& argc, char** argv) {
        return std::make_unique<QCoreApplication>(argc, argv);
    };
};

Registry& registry() {
    static Registry instance;
    return instance;
}

} // namespace

bool registerTest(const char* file, std::function<std::unique_ptr<QObject>()> make) {
    registry().tests.emplace(QFileInfo(QString::fromUtf8(file)).baseName(), std::move(make));
    return true;
}

bool useApplication(MakeApplication make) {
    registry().makeApplication = std::move(make);
    return true;
}

QByteArray difference(std::optional<double> actual, double expected, double tolerance) {
    if (actual && std::abs(*actual - expected) <= tolerance) {
        return {};
    }
    return (actual ? QByteArray::number(*actual, 'g', 10) : QByteArray("no value")) + ", expected " +
           QByteArray::number(expected, 'g', 10) + " ± " + QByteArray::number(tolerance, 'g', 3);
}

} // namespace prumo::testing

/// Usage: `tests [FILE_STEM [Qt Test's arguments]]`. With no argument it runs every test.
int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const auto& registry = prumo::testing::registry();
    const auto application = registry.makeApplication(argc, argv);
#ifdef _WIN32
    if (qEnvironmentVariableIsSet("PRUMO_EXPECT_DECIMAL_COMMA")) {
        std::setlocale(LC_ALL, "Portuguese_Brazil"); // there Qt leaves the C library's locale alone
    }
#endif
    QStringList arguments = QCoreApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !registry.tests.contains(wanted)) {
        qCritical("No test is registered in %s.cpp", qUtf8Printable(wanted));
        return 2;
    }
    int failures = 0;
    for (const auto& [name, make] : registry.tests) {
        if (wanted.isEmpty() || name == wanted) {
            failures += QTest::qExec(make().get(), arguments);
        }
    }
    return failures == 0 ? 0 : 1;
}
