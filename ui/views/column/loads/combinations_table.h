#pragma once

#include "ui/kit/document/results.h"
#include "ui/kit/widgets/data_view.h"

namespace prumo::ui {

/// The combinations that the code makes of the loads, the worst first, with their forces and utilisations. The one
/// selected here is shown everywhere.
class CombinationsTable final : public DataView {
    Q_OBJECT
public:
    CombinationsTable(Document& document, Results& results);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();

    Document& m_document;
    Results& m_results;
    std::shared_ptr<const Outcome> m_outcome; ///< of the rows
    bool m_following = false;
};

} // namespace prumo::ui
