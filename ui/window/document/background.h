#pragma once

#include <chrono>
#include <functional>

class QObject;

/// The threads of the window. Nothing on the GUI thread waits for a task, so a task must own all that it reads.
namespace prumo::ui {

void runInBackground(std::function<void()> task);

/// What `task` returns is then called on the GUI thread, unless the receiver has gone by then.
void runInBackground(QObject& receiver, std::function<std::function<void()>()> task);

/// False if a task still runs after this long. The application object waits for those when it is destroyed.
[[nodiscard]] bool backgroundEndsWithin(std::chrono::milliseconds patience);

} // namespace prumo::ui
