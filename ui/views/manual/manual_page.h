#pragma once

#include <QTextBrowser>

namespace prumo::ui {

/// Shows the manual's Markdown pages and follows their links, in the window's language where they have it.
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
