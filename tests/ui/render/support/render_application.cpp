#include "tests/support/testing.h"

#include <QApplication>
#include <clocale>

namespace {

[[maybe_unused]] const bool drawsWithWidgets = prumo::testing::useApplication([](int& argc, char** argv) {
    auto application = std::make_unique<QApplication>(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    return application;
});

} // namespace
