#pragma once

#include "core/model/section/bar_pattern.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/views/column/section/section_canvas.h"

#include <QAbstractItemView>
#include <QAction>
#include <QComboBox>
#include <QLabel>

namespace prumo::testing {

/// The window on a 400 × 200 mm section with a pattern of four 20 mm corner bars, at (±150, ±50), anticlockwise from
/// the bottom left.
class SectionFixture final : public WindowFixture {
public:
    SectionFixture() : WindowFixture({cornerBarColumn()}) { canvas().setFocus(); }

    [[nodiscard]] static Column cornerBarColumn() {
        Column column = sampleWindowColumn();
        column.section = {Rectangle{400, 200}, {}, 30.0, Ties{10.0}, BarPattern{BarPattern::Kind::Corners, 20}};
        applyPattern(column.section);
        return column;
    }

    [[nodiscard]] ui::SectionCanvas& canvas() { return find<ui::SectionCanvas>("sectionCanvas"); }
    [[nodiscard]] const Section& section() { return column().section; }
    [[nodiscard]] Point bar(std::size_t index) { return {section().bars.at(index).x, section().bars.at(index).y}; }
    [[nodiscard]] const BarIndices& selected() { return document().selection().bars; }
    [[nodiscard]] int undoSteps() { return document().undoStack().index(); }
    [[nodiscard]] QString message() { return find<QLabel>("sectionMessage").toolTip(); }
    [[nodiscard]] QPoint pixel(Point point) { return canvas().viewport().toScreen(point).toPoint(); }

    void click(Point point, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mouseClick(&canvas(), Qt::LeftButton, modifiers, pixel(point));
    }
    void drag(Point from, Point to) { dragMouse(canvas(), pixel(from), pixel(to)); }
    void type(const char* field, const char* text) { typeInto(find<QWidget>(field), text); }

    /// Picks an entry from the opened list.
    void choose(const char* name, const QString& entry) {
        auto& box = find<QComboBox>(name);
        box.showPopup();
        box.view()->setCurrentIndex(box.model()->index(box.findText(entry), 0));
        QTest::keyClick(box.view(), Qt::Key_Return);
        window().activateWindow();
        canvas().setFocus();
        QCoreApplication::processEvents();
    }
};

} // namespace prumo::testing
