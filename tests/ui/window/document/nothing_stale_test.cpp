#include "core/check/check.h"
#include "core/codes/registry/code_fields.h"
#include "core/codes/registry/registry.h"
#include "core/model/provenance.h"
#include "core/project/project_file.h"
#include "tests/support/kept_files.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/views/building/bulk_edits.h"
#include "ui/views/column/diagrams/diagram_view.h"
#include "ui/views/column/loads/loads_model.h"
#include "ui/views/memorial/page_view.h"

#include <QAbstractButton>
#include <QAction>
#include <QDialog>
#include <QTableView>
#include <QTextBrowser>

using namespace prumo;
using namespace prumo::testing;

namespace {

/// It has every helper: a frame and floors about x, where it sways, and wind on a cantilever about y.
Column columnWithEveryHelper() {
    Column column = sampleWindowColumn();
    column.code = "en1992-2004";
    column.method = Method::Curvature;
    column.section.laps = Laps{};
    column.concrete.creepInputs = CreepInputs{};
    column.member->support = {Support::Sway, Support::Cantilever};
    column.member->frames.x = FrameInputs{400.0, {Joint::Kind::Framed, {{200.0, 500.0, 5000.0}}}, {Joint::Kind::Fixed}};
    column.member->sway.x.floors = {{3000.0, 10e3, 1000e3, 2.0}};
    column.loads = {{.name = "G", .kind = LoadKind::Permanent, .n = 200e3},
                    {.name = "Q", .kind = LoadKind::Live, .n = 80e3},
                    {.name = "W", .kind = LoadKind::Wind}};
    column.loads.back().lateral.y = {3e3, 1.0};
    return column;
}

/// Another value that the field takes.
InputValue anotherValue(const FieldSpec& field, const InputValue& value) {
    if (field.type == FieldSpec::Type::Flag) {
        return value != InputValue(true);
    }
    if (field.type == FieldSpec::Type::Choice) {
        return field.words.at(static_cast<std::size_t>(field.choiceOf(value) + 1) % field.words.size());
    }
    if (field.type == FieldSpec::Type::Words) {
        return std::string_view(field.key == "code" ? "nbr6118-2023" : "Other");
    }
    const double now = numberIn(value).value_or(field.measure.dimension == Dimension::None ? 0.2 : 500.0);
    const double changed = now == 0.0 && field.measure.dimension != Dimension::None
                               ? 5.0 * std::pow(10.0, static_cast<int>(field.measure.scale))
                               : 0.93 * now;
    const double typed = QString::number(changed).toDouble(); // saving drops rounding noise, which a plot would show
    return std::clamp(typed, field.measure.low, field.measure.high);
}

bool isAtRest(WindowFixture& fixture) {
    return std::ranges::all_of(fixture.window().findChildren<ui::LiveResult*>(), [](const ui::LiveResult* live) {
        return !static_cast<QWidget*>(live->parent())->isVisible() || (live->isUpToDate() && !live->isComputing());
    });
}

/// All that a view shows, as text.
QString shownIn(WindowFixture& fixture, const QString& view) {
    QString shown = fixture.find<QAbstractButton>("verdict").text();
    if (view == "memorial") {
        if (const auto* pages = fixture.find<ui::PageView>("memorial-pages").pages()) {
            for (const auto& page : pages->pages) {
                for (const ui::typeset::Mark& mark : page.marks) {
                    const auto* piece = std::get_if<ui::typeset::TextMark>(&mark.ink);
                    shown += piece != nullptr ? piece->text : QString();
                }
            }
        }
        return shown;
    }
    for (const ui::NumberField* field : fixture.window().findChildren<ui::NumberField*>()) {
        shown += field->isVisible() ? field->text() + field->placeholderText() + u'|' : QString();
    }
    for (const QTableView* table : fixture.window().findChildren<QTableView*>()) {
        for (int row = 0; table->isVisible() && row < table->model()->rowCount(); ++row) {
            for (int column = 0; column < table->model()->columnCount(); ++column) {
                shown += table->model()->index(row, column).data().toString() + u'|';
            }
        }
    }
    for (const ui::Series& series : fixture.find<ui::DiagramView>(view).figureView().figure().series) {
        for (const ui::FigurePoint& point : series.points) {
            shown += QStringLiteral("%1 %2|").arg(point.x, 0, 'g', 6).arg(point.y, 0, 'g', 6);
        }
    }
    return shown;
}

void clickFinding(WindowFixture& fixture, const QString& label) {
    fixture.find<QAbstractButton>("verdict").click();
    auto& findings = fixture.find<QTextBrowser>("findings");
    if (!fixture.settle() || !QTest::qWaitFor([&] { return findings.toPlainText().contains(label); })) {
        throw std::runtime_error("no such link: " + label.toStdString());
    }
    emit findings.anchorClicked(QUrl(findings.document()->find(label).charFormat().anchorHref()));
}

} // namespace

class NothingStaleTest final : public QObject {
    Q_OBJECT
private slots:
    void everyInputReachesEveryView_data() {
        QTest::addColumn<QString>("view");
        QTest::newRow("forms, tables and the plot") << "n-m";
        QTest::newRow("the memorial") << "memorial";
    }
    /// After each edit, the window shows what another does that has just opened the saved file, which holds no result.
    void everyInputReachesEveryView() {
        QFETCH(QString, view);
        std::vector<std::pair<std::string, std::function<void(Column&)>>> edits;
        for (const Fields<Column>& fields : {columnFields(), optionFields(findCode("en1992-2004")->info())}) {
            for (const Field<Column>& field : fields) {
                edits.emplace_back(field.key, [field](Column& column) {
                    field.set(column, anotherValue(field, field.valueIn(column)));
                });
            }
        }
        for (const Field<Load>& field : fieldsOf<Load>()) {
            edits.emplace_back(field.key, [&field](Column& column) {
                field.set(column.loads.back(), anotherValue(field, field.valueIn(column.loads.back())));
            });
        }
        edits.emplace_back("size", [](Column& column) { column.section.shape = Rectangle{450.0, 260.0}; });
        edits.emplace_back("humidity", [](Column& column) { column.concrete.creepInputs->humidity = 0.5; });
        edits.emplace_back("beam", [](Column& column) { column.member->frames.x->top.beams.front().depth = 300.0; });
        edits.emplace_back("floor", [](Column& column) { column.member->sway.x.floors.front().displacement = 4.0; });

        WindowFixture edited({columnWithEveryHelper()});
        WindowFixture opened;
        edited.window().showView(view);
        opened.window().showView(view);
        for (const auto& [key, edit] : edits) {
            const int steps = edited.document().undoStack().index();
            edited.document().editCurrent("Edit", edit);
            opened.document().reset(parseProject(projectText(edited.document().project())).project);
            const auto agree = [&] {
                return isAtRest(edited) && isAtRest(opened) && shownIn(edited, view) == shownIn(opened, view);
            };
            QVERIFY(edited.settle() && opened.settle());
            QVERIFY2(QTest::qWaitFor(agree, 20000), key.c_str());
            edited.document().undoStack().setIndex(steps);
        }
    }

    void emptyingTheLengthLosesNothing() {
        Column column = sampleWindowColumn();
        column.member->support.x = Support::Cantilever;
        WindowFixture fixture({column});
        auto& length = fixture.find<QLineEdit>("member.length_mm");
        length.setFocus();
        length.clear();
        QTest::keyClick(&length, Qt::Key_Return);
        QVERIFY(!fixture.column().member);
        typeInto(length, "3");
        column.member->length = 3000.0;
        QVERIFY(fixture.column().member == column.member);
    }

    void oneClickStatesAnAssumption() {
        WindowFixture fixture({readProject(trialFile("brazilian-columns.prumo")).project.columns.at(4)});
        auto& verdict = fixture.find<QAbstractButton>("verdict");
        QVERIFY(verdict.text().contains("only if the live load “ponte” is residential; as storage, 1.05"));
        clickFinding(fixture, "State: “ponte” as storage");
        QTRY_VERIFY(verdict.text().startsWith("FAIL"));
        fixture.document().undoStack().undo();
        clickFinding(fixture, "State: “ponte” as residential");
        QTRY_VERIFY(verdict.text().startsWith("PASS") && !verdict.text().contains("only if"));
    }

    void assumptionsWaitForADragToRest() {
        WindowFixture fixture({readProject(trialFile("european-columns.prumo")).project.columns.at(0)});
        std::vector<std::size_t> counts;
        connect(&fixture.results(), &ui::Results::outcomeChanged, this,
                [&] { counts.push_back(fixture.results().current()->result->assumptions.size()); });
        fixture.document().editCurrent(
            "Drag", [](Column& column) { column.loads.front().n += 10.0; }, fixture.document().beginGesture());
        QTRY_COMPARE(counts, (std::vector<std::size_t>{0, 1}));
    }

    void aDefaultLooksLikeOneUntilItIsChosen() {
        WindowFixture fixture({columnWithEveryHelper()});
        auto& law = fixture.find<ui::ChoiceField>("options.concrete_law");
        QVERIFY(law.showsDefault());
        emit law.activated(law.currentIndex());
        QVERIFY(!law.showsDefault());
        auto& aggregate = fixture.find<QLineEdit>("concrete.aggregate_mm");
        QCOMPARE(aggregate.text() + u'/' + aggregate.placeholderText(), "/19");

        auto& loads = *static_cast<ui::LoadsModel*>(fixture.find<QTableView>("loads-table").model());
        const auto place = std::ranges::find(loads.fields(), "category", &ui::LoadField::key) - loads.fields().begin();
        const QModelIndex category = loads.index(1, static_cast<int>(place));
        QVERIFY(category.data(Qt::ForegroundRole).isValid());
        loads.setData(category, category.data(Qt::EditRole), Qt::EditRole);
        QCOMPARE(fixture.column().loads.at(1).category, LiveCategory::Residential);
        QVERIFY(!category.data(Qt::ForegroundRole).isValid());
    }

    void anAssumedSectionIsGivenOrConfirmed() {
        Column column = sampleWindowColumn();
        column.section.isAssumed = true;
        WindowFixture fixture({column});
        auto& verdict = fixture.find<QAbstractButton>("verdict");
        QVERIFY(verdict.text().startsWith("NEEDS INPUT"));
        clickFinding(fixture, "Confirm the section");
        QTRY_VERIFY(verdict.text().startsWith("PASS"));
        fixture.document().undoStack().undo();
        fixture.document().editCurrent("Cover", [](Column& edited) { edited.section.cover = 25.0; });
        QVERIFY(fixture.column().section.isAssumed);
        fixture.document().editCurrent("Size", [](Column& edited) { edited.section.shape = Rectangle{410.0, 200.0}; });
        QVERIFY(!fixture.column().section.isAssumed);
    }

    void removingAnImportedLoadLeavesAWarning() {
        Column column = columnWithEveryHelper();
        for (Load& load : column.loads) {
            markImported(load, "forces.csv");
        }
        WindowFixture fixture({column});
        fixture.document().editCurrent("Remove", [](Column& edited) { edited.loads.pop_back(); });
        QVERIFY(fixture.column().importDoubts == (std::vector<ImportDoubt>{{ImportDoubt::Kind::LoadsRemoved, "W"}}));
        clickFinding(fixture, "Dismiss");
        QTRY_VERIFY(fixture.find<QTextBrowser>("findings").toPlainText().contains("left out these imported loads: W."));
    }

    void anAssumedLengthIsGivenOrConfirmed() {
        Column column = sampleWindowColumn();
        column.member->lengthIsAssumed = true;
        WindowFixture fixture({column});
        auto& verdict = fixture.find<QAbstractButton>("verdict");
        QVERIFY(verdict.text().startsWith("NEEDS INPUT"));
        clickFinding(fixture, "Confirm the length");
        QTRY_VERIFY(verdict.text().startsWith("PASS"));
        fixture.document().undoStack().undo();
        typeInto(fixture.find<QLineEdit>("member.length_mm"), "2.5");
        QVERIFY(!fixture.column().member->lengthIsAssumed);
    }

    void groupingConfirmsNoSection() {
        Column copied = sampleWindowColumn();
        copied.section.isAssumed = true;
        WindowFixture fixture({sampleWindowColumn(), copied});
        const std::vector<Column>& columns = fixture.document().project().columns;
        QVERIFY(ui::BulkEdits(fixture.document(), {columns.front().id, columns.back().id})
                    .group("G1")
                    .contains("copied by an import"));
        QVERIFY(columns.back().section.isAssumed && columns.back().group.empty());
    }

    void aWorkedOutValueIsShortEnoughForItsField() {
        WindowFixture fixture({columnWithEveryHelper()});
        const auto& length = fixture.find<QLineEdit>("member.le_about_x_mm");
        QCOMPARE(length.text().size(), 5);
        VERIFY_NEAR(length.text().toDouble(), fixture.column().member->effectiveLength(Axis::X) / 1000.0, 5e-4);
    }

    void anItemIsMarkedAsCheckedElsewhere() {
        WindowFixture fixture({sampleWindowColumn(), sampleWindowColumn()});
        whenDialogOpens<QDialog>([](QDialog& dialog) {
            dialog.findChild<QAbstractButton*>("outside-every-column")->click();
            typeInto(*dialog.findChild<QWidget*>("outside-note"), "Report 12");
        });
        const std::string first(fixture.results().current()->result->notChecked.front().id);
        clickFinding(fixture, "Checked elsewhere…");
        QVERIFY(fixture.document().project().columns.back().checkedElsewhere ==
                (std::vector<OutsideCheck>{{first, "Report 12"}}));
        clickFinding(fixture, "Remove the mark");
        QVERIFY(fixture.column().checkedElsewhere.empty());
    }
};

PRUMO_REGISTER_TEST(NothingStaleTest)
#include "nothing_stale_test.moc"
