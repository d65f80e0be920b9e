#include "tests/support/testing.h"

#include <QApplication>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <clocale>

namespace {

/// Keeps its settings in a folder of its own, so that tests touch neither the user's nor each other's.
class TestApplication final : public QApplication {
public:
    TestApplication(int& argc, char** argv) : QApplication(argc, argv) {
        std::setlocale(LC_NUMERIC, "C");
        QLocale::setDefault(QLocale::c());
        setOrganizationName("Prumo");
        setApplicationName("Prumo tests");
        QStandardPaths::setTestModeEnabled(true);
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_settingsFolder.path());
    }

private:
    QTemporaryDir m_settingsFolder;
};

[[maybe_unused]] const bool usesWidgets = prumo::testing::useApplication(
    [](int& argc, char** argv) { return std::make_unique<TestApplication>(argc, argv); });

} // namespace
