#include "ui/kit/widgets/field_marks.h"

#include "ui/kit/widgets/fold.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QScrollArea>
#include <QTimer>

#include <QEvent>
#include <QPainter>
#include <algorithm>

namespace prumo::ui {
namespace {

constexpr auto keyProperty = "fieldKey";
constexpr auto markName = "fault-mark";

/// Over its control, and as large.
class FaultFrame final : public QWidget {
public:
    explicit FaultFrame(QWidget& control) : QWidget(&control) {
        setObjectName(markName);
        setAttribute(Qt::WA_TransparentForMouseEvents);
        resize(control.size());
        control.installEventFilter(this);
        show();
    }

protected:
    bool eventFilter(QObject* /*control*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) {
            resize(parentWidget()->size());
        }
        return false;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(QPen(toneColour(Tone::Bad, palette()), 2));
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
};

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
    qDeleteAll(window.findChildren<QWidget*>(markName));
    for (QWidget* control : window.findChildren<QWidget*>()) {
        const std::string own = control->property(keyProperty).toString().toStdString();
        const auto isItsOwn = [&](const std::string& key) { return key == own || key.starts_with(own + '.'); };
        if (std::ranges::any_of(keys, isItsOwn)) { // the ties' button stands for the fields behind it
            revealControl(*control);
            new FaultFrame(*control);
        }
    }
}

void focusField(QWidget& window, std::string_view key) {
    for (QWidget* control : window.findChildren<QWidget*>()) {
        if (control->window() == &window && control->property(keyProperty) == toQt(key)) {
            revealControl(*control);
            control->setFocus();
        }
    }
}

} // namespace prumo::ui
