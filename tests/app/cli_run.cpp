#include "tests/app/cli_run.h"

#include "app/cli/run.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <clocale>
#include <sstream>

namespace prumo::testing {
namespace {

[[maybe_unused]] const bool commandsCanDraw = useApplication([](int& argc, char** argv) {
    auto application = std::make_unique<QApplication>(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    return application;
});

} // namespace

CliRun runCli(const std::vector<std::string>& arguments) {
    std::ostringstream out;
    std::ostringstream err;
    const int status = cli::run(arguments, out, err);
    return {status, out.str(), err.str()};
}

Json valueAt(const Json& root, std::string_view path) {
    const Json* value = &root;
    for (const QString& key : QString::fromUtf8(path.data(), static_cast<qsizetype>(path.size())).split(u'.')) {
        if (const auto* items = value->as<Json::Array>()) {
            value = key.toUInt() < items->size() ? &(*items)[key.toUInt()] : nullptr;
        } else {
            value = value->find(key.toStdString());
        }
        if (value == nullptr) {
            return {};
        }
    }
    return *value;
}

} // namespace prumo::testing
