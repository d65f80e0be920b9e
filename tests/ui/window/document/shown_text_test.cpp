#include "app/gui/features.h"
#include "core/codes/registry/registry.h"
#include "core/model/fields.h"
#include "core/project/project_file.h"
#include "tests/support/kept_files.h"
#include "tests/support/refusal.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/document/latest_job.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/render/text/field_names.h"
#include "ui/views/building/bulk_edits.h"

#include <QAbstractItemView>
#include <QLabel>
#include <QRegularExpression>
#include <QTextBrowser>

namespace prumo::testing {

class ShownTextTest final : public QObject {
    Q_OBJECT
private slots:
    /// Spoils each number of a column that has every optional part, one after another.
    void everyBadValueIsNamedInWords() {
        Column full = readProject(faultFile("columns/slow-compare.prumo")).project.columns.at(0);
        full.member->sway.x = full.member->sway.y = {false, 0.1, 0.1, 1.1, 2000.0};
        full.loads[0].vx = full.loads[0].vy = full.loads[0].sustainedRatio = 0.5;
        full.loads[0].moments = full.loads[0].swayMoments = {{1.0, 1.0, 1.0}, {1.0, 1.0, 1.0}};
        full.loads.resize(1);
        full.section.bars.resize(1);
        const QString text = QString::fromStdString(projectText({.columns = {full}}));
        std::map<std::string, std::string> keyOfName;
        for (const QRegularExpressionMatch& number : QRegularExpression("(?<=: )-?[0-9.]+").globalMatch(text)) {
            const QString spoilt = QString(text).replace(number.capturedStart(), number.capturedLength(), "-1e30");
            Column column;
            if (refusalOf([&] { column = parseProject(spoilt.toStdString()).project.columns.at(0); }) != "accepted") {
                continue; // the reader names the key, for someone who edits the file
            }
            for (const InputProblem& problem : inputProblems(column)) {
                const std::string name = ui::fieldName(problem.field, column, {});
                QVERIFY2(!name.empty() && name.find_first_of("_[") == std::string::npos, problem.field.c_str());
                if (problem.bars.empty()) { // no two fields share a name
                    QCOMPARE(keyOfName.try_emplace(name, problem.field).first->second, problem.field);
                }
            }
        }
        QVERIFY(keyOfName.size() > 40);
        QCOMPARE(keyOfName["Aggregate size"], "concrete.aggregate_mm");
        QCOMPARE(keyOfName["Lap length"], "section.laps.length_mm");
        QCOMPARE(keyOfName["γz, about y"], "member.gamma_z_about_y");
        QCOMPARE(ui::fieldName("section.holes_mm[1][4].x", full, {}), "Hole 2");
        QCOMPARE(ui::fieldName("member.some_later_key", full, {}), "Member");
    }

    void everyFieldHasANameOfItsOwn() {
        std::set<std::string> names;
        const auto isNamed = [&](const std::string& key) {
            const std::string name = ui::fieldName(key, Column(), {});
            return !name.empty() && name.find_first_of("_[{") == std::string::npos && names.insert(name).second;
        };
        for (const FieldSpec& field : columnFields()) {
            QVERIFY2(isNamed(field.key), field.key.c_str());
        }
        for (const FieldSpec& field : fieldsOf<Load>()) {
            QVERIFY2(isNamed("loads[0]." + field.key), field.key.c_str());
        }
        QVERIFY(names.contains("Load “1”, My sway top"));
    }

    void everyViewNamesTheBadField() {
        Column column = sampleWindowColumn();
        column.concrete.aggregateSize = 500.0;
        WindowFixture f({column});
        const QString named = "Aggregate size: the value must be between";
        f.window().showFindings();
        QTRY_VERIFY(f.find<QTextBrowser>("findings").toPlainText().contains(named));
        for (const char* view : {"n-m", "comparison"}) {
            const auto* plot = f.window().showView(view)->findChild<ui::FigureView*>();
            QTRY_VERIFY(std::ranges::any_of(plot->parent()->findChildren<ui::FigureView*>(), [&](const auto* each) {
                return QString::fromStdString(each->figure().emptyText).contains(named);
            }));
        }
        f.window().showView("design");
        QTRY_VERIFY(f.find<QLabel>("design-summary").text().contains(named));
        f.window().showView("reliability");
        QTRY_VERIFY(f.find<QLabel>("reliability-headline").text() == u"No β");
        QVERIFY(f.find<QWidget>("reliability-notice").findChild<QLabel*>()->text().contains(named));
    }

    void markupInANameIsNeverObeyed() {
        const QString markup = "<u>X</u>";
        Column column = sampleWindowColumn();
        column.name = column.line = column.storey = column.group = column.loads[0].name = markup.toStdString();
        column.loads[0].kind = LoadKind::Permanent;
        WindowFixture f({column});
        const auto isObeyed = [&](const QString& text) { return Qt::mightBeRichText(text) && text.contains(markup); };
        for (const ui::ViewSpec& spec : ui::allFeatures().views) {
            f.window().showView(spec.id);
            QTest::qWait(100); // views refresh a moment late
            QVERIFY(ui::backgroundEndsWithin(std::chrono::minutes(1)));
            QApplication::processEvents();
            for (const QWidget* widget : f.window().findChildren<QWidget*>()) {
                const auto* label = qobject_cast<const QLabel*>(widget);
                const auto* browser = qobject_cast<const QTextBrowser*>(widget);
                QVERIFY2(!isObeyed(widget->toolTip()), spec.id);
                QVERIFY2(!label || label->textFormat() == Qt::PlainText || !isObeyed(label->text()), spec.id);
                QVERIFY2(!browser || !browser->toHtml().contains("underline;\">X<"), spec.id);
                const auto* table = qobject_cast<const QAbstractItemView*>(widget);
                const QAbstractItemModel* model = table != nullptr ? table->model() : nullptr;
                for (int field = 0; model != nullptr && field < model->columnCount(); ++field) {
                    QVERIFY2(!isObeyed(model->index(0, field).data(Qt::ToolTipRole).toString()), spec.id);
                }
            }
        }
    }

    void bracesInALineAreNotAPattern() {
        ui::Document document;
        document.reset({.columns = {{.name = "A", .line = "{name}"}}});
        ui::BulkEdits(document, {document.selection().column}).rename("{line}-{n}");
        QCOMPARE(document.current()->name, "{name}-1");
    }
};

PRUMO_REGISTER_TEST(ShownTextTest)

} // namespace prumo::testing

#include "shown_text_test.moc"
