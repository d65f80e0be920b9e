#pragma once

#include "ui/render/research/laboratory_tables.h"

#include <QTableView>

namespace prumo::ui {

/// Shows a laboratory table, read only. Ctrl+C copies all of it.
class TestTable final : public QTableView {
    Q_OBJECT
public:
    enum class Kind : std::uint8_t {
        Summary, ///< as high as its rows
        List,    ///< scrolls, and sorts by a click on a heading
    };

    TestTable(Kind kind, const QString& name, const QString& tip, QWidget* parent = nullptr);

    /// Keeps the current row. `rowTips` may be empty.
    void display(LaboratoryTable table, const Wording& wording, std::vector<std::string> rowTips = {});
    [[nodiscard]] const LaboratoryTable& table() const;

signals:
    /// Rows are numbered as in the table that was given, however they are sorted.
    void rowChosen(std::size_t row);
    /// By a double click or Enter.
    void rowOpened(std::size_t row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;

    void fitColumns();

    Kind m_kind;
    Model* m_model;
};

} // namespace prumo::ui
