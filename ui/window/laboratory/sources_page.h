#pragma once

#include <QTextBrowser>

namespace prumo::ui {

/// The credits and caveats of the shipped laboratory tests.
class TestSourcesPage final : public QTextBrowser {
    Q_OBJECT
public:
    explicit TestSourcesPage(QWidget* parent = nullptr);

private:
    void addList(const QString& heading, const QStringList& items);

    QString m_html;
};

} // namespace prumo::ui
