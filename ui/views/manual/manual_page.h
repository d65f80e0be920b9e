#pragma once

#include <QTextBrowser>

namespace prumo::ui {

/// The address of a file of the manual, given by its path in the source tree, such as `docs/window.md`.
[[nodiscard]] QUrl manualUrl(const QString& path);

/// Shows the manual's Markdown pages and follows their links, as a web page of the repository would.
class ManualPage final : public QTextBrowser {
    Q_OBJECT
public:
    explicit ManualPage(QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void follow(const QUrl& link);
    void finishPage(const QUrl& page);
    void fitPictures();

    QUrl m_address; ///< `source()` is still the page before, when a new one is announced
};

} // namespace prumo::ui
