#pragma once

#include "core/model/fields.h"
#include "ui/kit/document/document.h"

#include <QGroupBox>

namespace prumo::ui {

/// Edits the project's title block; each change is an undo step.
class TitleBlockEditor final : public QGroupBox {
    Q_OBJECT
public:
    explicit TitleBlockEditor(Document& document);

    /// Gives what is wrong with the file, or nothing.
    QString loadLogo(const QString& path);

private:
    void addField(const Field<TitleBlock>& field);
    void addLogoRow();
    void chooseLogo();
    void setLogo(const std::string& encoded);

    Document& m_document;
};

} // namespace prumo::ui
