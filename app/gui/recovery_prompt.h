#pragma once

namespace prumo::ui {

class Autosave;
class MainWindow;

/// Offers the work that programs left when they were killed, the newest first, until one is recovered. What the user
/// neither recovers nor discards is offered again at the next start.
void offerRecovery(MainWindow& window, Autosave& autosave);

} // namespace prumo::ui
