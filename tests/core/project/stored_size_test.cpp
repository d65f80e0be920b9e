#include "core/formats/files.h"
#include "core/project/project_file.h"
#include "core/project/stored_size.h"
#include "tests/support/buildings.h"
#include "tests/support/kept_files.h"
#include "tests/support/refusal.h"
#include "tests/support/scratch.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace prumo::testing {
namespace {

using Spoil = std::function<void(Project&)>;

std::size_t valuesByQt(const QJsonValue& value) {
    std::size_t count = 1;
    for (const QJsonValueConstRef item : value.toArray()) {
        count += valuesByQt(item);
    }
    for (const QJsonValueConstRef member : value.toObject()) {
        count += valuesByQt(member);
    }
    return count;
}

} // namespace

class StoredSizeTest final : public QObject {
    Q_OBJECT
private slots:
    void whatTheReaderWouldRefuseIsNotWritten_data() {
        QTest::addColumn<Spoil>("spoil");
        QTest::addColumn<QString>("refusal");
        QTest::newRow("2001 bars") << Spoil([](Project& p) { p.columns[0].section.bars.resize(2001); })
                                   << "column \"P1 1\": the number of bars is over the limit of 2000";
        QTest::newRow("20 001 loads") << Spoil([](Project& p) { p.columns[0].loads.resize(20'001); })
                                      << "loads of one column is over the limit of 20000";
        QTest::newRow("2001 vertices, with the holes'")
            << Spoil([](Project& p) { p.columns[0].section.shape = Polygon{Ring(1000), {Ring(1001)}}; })
            << "vertices is over the limit of 2000";
        QTest::newRow("100 001 storeys") << Spoil([](Project& p) { p.storeys.resize(100'001); })
                                         << "storeys is over the limit of 100000";
        QTest::newRow("an infinite force") << Spoil([](Project& p) { p.columns[0].loads[0].n = INFINITY; })
                                           << "loads[0].n_kn: the value is not a finite number";
        QTest::newRow("a shear that would vanish") << Spoil([](Project& p) { p.columns[0].loads[0].vx = NAN; })
                                                   << "loads[0].vx_kn: the value is not a finite number";
        QTest::newRow("a rate") << Spoil([](Project& p) { p.rates.steelPrice = NAN; }) << "rates.steel_price_per_kg";
    }
    void whatTheReaderWouldRefuseIsNotWritten() {
        QFETCH(Spoil, spoil);
        QFETCH(QString, refusal);
        const Scratch scratch;
        const std::string path = scratch.write("tower.prumo", "old");
        Project project = towerOf(1, 1);
        spoil(project);
        VERIFY_REFUSED(writeProject(path, project), refusal.toStdString());
        VERIFY_REFUSED(writeProject(path, project), "tower.prumo");
        QCOMPARE(readFile(path), "old");
    }

    void tooManyColumnsOrBytesAreRefused() {
        VERIFY_REFUSED(requireStorableBesideColumns({.columns = std::vector<Column>(100'001)}), "columns is over");
        VERIFY_REFUSED(requireStorable(StoredSize{.bytes = 256 * 1024 * 1024 + 1}), "too large to open again");
        VERIFY_REFUSED(requireStorable(StoredSize{.values = 20'000'001}), "too large to open again");
        VERIFY_REFUSED(requireStorable(StoredSize{256 * 1024 * 1024, 20'000'000}), "accepted");
    }

    void aProjectAtTheLimitsComesBack() {
        Project project = towerOf(1, 20'000);
        Column& column = project.columns[0];
        column.section.bars.resize(2000);
        column.section.shape = Polygon{Ring(1000), {Ring(1000)}};
        column.reliability.seed = std::numeric_limits<int>::max(); // the most that the window takes
        const Column back = parseProject(projectText(project)).project.columns.at(0);
        QCOMPARE(back.loads.size(), 20'000U);
        QCOMPARE(back.section.bars.size(), 2000U);
        QCOMPARE(back.reliability.seed, 2147483647);
    }

    void thePartsAddUpToTheFile() {
        Project project = readProject(trialFile("brazilian-columns.prumo")).project;
        project.columns[0].extras = {{"notes", R"([1, {"a": 2}])"}};
        StoredSize total = storedSizeBesideColumns(project);
        for (const Column& column : project.columns) {
            total += storedSizeOf(column);
        }
        const std::string text = projectText(project);
        QVERIFY(total.bytes >= text.size() && total.bytes <= text.size() + 2);
        QCOMPARE(total.values, valuesByQt(QJsonDocument::fromJson(QByteArray::fromStdString(text)).object()));
    }
};

PRUMO_REGISTER_TEST(StoredSizeTest)

} // namespace prumo::testing

#include "stored_size_test.moc"
