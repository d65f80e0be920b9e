#pragma once

#include "ui/kit/widgets/data_view.h"

namespace prumo::ui {

/// Shows a laboratory table, with its columns fitted to the width.
class TestTable final : public DataView {
    Q_OBJECT
public:
    enum class Kind : std::uint8_t {
        Summary, ///< as high as its rows
        List,    ///< scrolls, and sorts by a click on a heading
    };

    TestTable(Kind kind, const QString& name, const QString& tip);

    /// Keeps the current row.
    void display(DataTable table, const Wording& wording);

signals:
    /// By a double click or Enter.
    void rowOpened(std::size_t row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();

    Kind m_kind;
};

} // namespace prumo::ui
