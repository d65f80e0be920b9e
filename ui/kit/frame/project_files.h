#pragma once

#include "ui/kit/frame/examples.h"

#include <QFileDialog>

namespace prumo::ui {

class MainWindow;

/// New, open and save as the user meets them: with their dialogs, the prompt for unsaved work and the recent files.
class ProjectFiles final : public QObject {
    Q_OBJECT
public:
    explicit ProjectFiles(MainWindow& window);

    // Each asks about unsaved work first.
    void startNew();
    void openExample(const Example& example);
    void chooseAndOpen();
    void open(const QString& path);

    /// False if the user cancels or the file cannot be written.
    bool save();
    bool saveAs();
    /// Whether the project may be closed: it is saved, or the user has just saved it or given it up.
    [[nodiscard]] bool mayClose();

    /// The newest first.
    [[nodiscard]] static QStringList recentFiles();
    static void forgetRecentFiles();

private:
    void read(const QString& path);
    bool write(const QString& path);
    bool writeUnlessChanged(const QString& path);
    [[nodiscard]] QString askForPath(QFileDialog::AcceptMode mode);
    void showError(const QString& summary, const QString& cause);
    void remember();

    MainWindow& m_window;
};

} // namespace prumo::ui
