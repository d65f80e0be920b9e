#pragma once

#include <QTest>
#include <functional>
#include <memory>
#include <optional>

namespace prumo::testing {

/// Returns true, so that it can initialise a constant. The test is known by its file's name.
bool registerTest(const char* file, std::function<std::unique_ptr<QObject>()> make);

/// Makes the application object; tests of widgets replace the default, a QCoreApplication.
using MakeApplication = std::function<std::unique_ptr<QCoreApplication>(int&, char**)>;
bool useApplication(MakeApplication make);

/// Empty if `actual` is within `tolerance` of `expected`; otherwise both values. NaN and no value are never near.
[[nodiscard]] QByteArray difference(std::optional<double> actual, double expected, double tolerance);

} // namespace prumo::testing

#define PRUMO_REGISTER_TEST(Class)                                                                                     \
    [[maybe_unused]] const bool registered##Class =                                                                    \
        ::prumo::testing::registerTest(__FILE__, [] { return std::make_unique<Class>(); });

/// Fails unless |actual − expected| ≤ tolerance.
#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        const QByteArray prumoDifference = ::prumo::testing::difference((actual), (expected), (tolerance));            \
        QVERIFY2(prumoDifference.isEmpty(), (#actual ": " + prumoDifference).constData());                             \
    } while (false)

/// Fails unless |actual − expected| ≤ fraction·|expected|.
#define VERIFY_CLOSE(actual, expected, fraction) VERIFY_NEAR(actual, expected, (fraction) * std::abs(expected))
