#include "ui/kit/widgets/field_marks.h"

#include "ui/kit/widgets/fold.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QFrame>
#include <QScrollArea>
#include <QTimer>

#include <algorithm>

namespace prumo::ui {
namespace {

constexpr auto keyProperty = "fieldKey";
constexpr auto markName = "fault-mark";

/// Over the control, and as large.
void frameControl(QWidget& control) {
    auto* frame = new QFrame(&control);
    frame->setObjectName(markName);
    frame->setAttribute(Qt::WA_TransparentForMouseEvents);
    frame->setFrameStyle(QFrame::Box | QFrame::Plain);
    frame->setLineWidth(2);
    QPalette red;
    red.setColor(QPalette::WindowText, toneColour(Tone::Bad, control.palette()));
    frame->setPalette(red);
    frame->setGeometry(control.rect());
    frame->show();
}

void revealControl(QWidget& control) {
    for (QWidget* above = control.parentWidget(); above != nullptr; above = above->parentWidget()) {
        if (auto* fold = qobject_cast<Fold*>(above)) {
            fold->open();
        } else if (auto* area = qobject_cast<QScrollArea*>(above); area != nullptr && control.isVisible()) {
            QTimer::singleShot(0, &control, [area, &control] { area->ensureWidgetVisible(&control); }); // once laid out
        }
    }
}

} // namespace

void offerToMark(QWidget& control, std::string_view key) {
    control.setProperty(keyProperty, toQt(key));
}

void markFields(QWidget& window, std::span<const std::string> keys) {
    qDeleteAll(window.findChildren<QFrame*>(markName));
    for (QWidget* control : window.findChildren<QWidget*>()) {
        if (std::ranges::count(keys, control->property(keyProperty).toString().toStdString()) > 0) {
            revealControl(*control);
            frameControl(*control);
        }
    }
}

} // namespace prumo::ui
