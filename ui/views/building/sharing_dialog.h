#pragma once

#include "core/design/shared_details.h"
#include "ui/kit/document/document.h"

#include <QDialog>

namespace prumo::ui {

class DataView;

/// Offers lines one detail, with the price. Accepting gives it to the selected sets, as one undo step.
class SharingDialog final : public QDialog {
    Q_OBJECT
public:
    /// The offers are for the document's project as it stands.
    SharingDialog(Document& document, std::vector<SharedDetail> offers, QWidget* parent);

    void accept() override;

private:
    Document& m_document;
    std::vector<SharedDetail> m_offers;
    DataView* m_table;
};

} // namespace prumo::ui
