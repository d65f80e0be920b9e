#include "ui/kit/widgets/typing.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QPointer>
#include <QShortcutEvent>
#include <QTabBar>
#include <QTextEdit>

namespace prumo::ui {
namespace {

template <typename... Widgets>
bool isWidgetAmong(const QObject* object) {
    return ((qobject_cast<const Widgets*>(object) != nullptr) || ...);
}

bool startsCommand(const QObject* receiver, const QEvent& event) {
    if (event.type() == QEvent::Shortcut) {
        return static_cast<const QShortcutEvent&>(event).key() != QKeySequence(Qt::Key_Escape);
    }
    return event.type() == QEvent::MouseButtonPress && isWidgetAmong<QAbstractButton, QTabBar, QMenuBar>(receiver) &&
           receiver->parent() != QApplication::focusWidget(); // as the button that clears a field
}

class TypingGuard final : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override {
        if (!startsCommand(receiver, *event)) {
            return false;
        }
        const QPointer<QObject> survivor = receiver;
        enterTyping();
        return survivor.isNull();
    }
};

} // namespace

void enterTyping() {
    const QPointer<QWidget> typing = QApplication::focusWidget();
    if (!isWidgetAmong<QLineEdit, QAbstractSpinBox, QComboBox, QPlainTextEdit, QTextEdit>(typing)) {
        return;
    }
    const QPointer<QWidget> around = typing->parentWidget();
    typing->clearFocus();
    if (typing && typing->isVisible()) {
        typing->setFocus();
    } else if (around && around->focusProxy() != nullptr) { // a cell's editor has closed, in its table's viewport
        around->setFocus();
    }
}

void enterTypingBeforeCommands(QObject& owner) {
    QCoreApplication::instance()->installEventFilter(new TypingGuard(&owner));
}

} // namespace prumo::ui
