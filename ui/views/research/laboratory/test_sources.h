#pragma once

#include "core/studies/laboratory/specimen.h"

#include <QTextBrowser>
#include <QWidget>

class QLabel;
class QPushButton;

namespace prumo::ui {

class Document;

[[nodiscard]] std::vector<Specimen> shippedSpecimens();

/// The credits and caveats of the shipped laboratory tests.
class TestSourcesPage final : public QTextBrowser {
    Q_OBJECT
public:
    explicit TestSourcesPage(QWidget* parent = nullptr);

private:
    void addList(const QString& heading, const QStringList& items);

    QString m_html;
};

/// Holds the laboratory tests in use: the shipped ones, or those of a user's file.
class TestSourcePanel final : public QWidget {
    Q_OBJECT
public:
    explicit TestSourcePanel(const Document& document, QWidget* parent = nullptr);

    [[nodiscard]] const std::vector<Specimen>& specimens() const { return m_specimens; }

    /// A file that cannot be read changes nothing, and the panel says why.
    void openFile(const QString& path);
    void openShipped();

signals:
    void changed();

private:
    void chooseFile();
    /// 0 if the user cancels.
    [[nodiscard]] char askDecimalMark(const QString& problem);
    void use(std::vector<Specimen> specimens, const QString& name, bool shipped);
    void report(const QString& problem);

    const Document& m_document;
    std::vector<Specimen> m_specimens;
    QLabel* m_name;
    QLabel* m_problem;
    QPushButton* m_shipped;
};

} // namespace prumo::ui
