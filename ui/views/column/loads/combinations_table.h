#pragma once

#include "ui/kit/document/results.h"

#include <QTableView>

namespace prumo::ui {

class CombinationsModel;

/// The combinations that the code makes of the loads, with their forces and utilisations. The one selected here is
/// shown everywhere.
class CombinationsTable final : public QTableView {
    Q_OBJECT
public:
    CombinationsTable(Document& document, Results& results);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void copy();

    Document& m_document;
    Results& m_results;
    CombinationsModel* m_model;
    bool m_following = false;
};

} // namespace prumo::ui
