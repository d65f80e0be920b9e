#include "ui/views/memorial/title_block_editor.h"

#include "core/base/input_error.h"
#include "core/formats/files.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/report/logo.h"
#include "ui/render/text/qt_wording.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QMessageBox>
#include <QPushButton>

namespace prumo::ui {

TitleBlockEditor::TitleBlockEditor(Document& document) : QGroupBox(tr("Title block")), m_document(document) {
    new QFormLayout(this);
    for (const Field<TitleBlock>& field : fieldsOf<TitleBlock>()) {
        if (field.shown.inForm) {
            addField(field);
        }
    }
    addLogoRow();
}

void TitleBlockEditor::addField(const Field<TitleBlock>& field) {
    const QString label = toQt(m_document.wording().text(field.label));
    auto* edit = new TextField;
    edit->setObjectName("title-" + toQt(field.key));
    edit->setAccessibleName(label);
    edit->setToolTip(toQt(m_document.wording().text(field.help)));
    static_cast<QFormLayout*>(layout())->addRow(label, edit);

    const auto show = [this, edit, &field] {
        edit->setText(toQt(std::get<std::string_view>(field.get(m_document.project().titleBlock))));
        edit->setCursorPosition(0);
    };
    connect(&m_document, &Document::projectChanged, edit, show);
    connect(edit, &QLineEdit::editingFinished, this, [this, edit, &field] {
        m_document.editProject(tr("Edit the title block"),
                               [&](Project& project) { field.set(project.titleBlock, edit->text().toStdString()); });
    });
    show();
}

void TitleBlockEditor::addLogoRow() {
    auto* choose = new QPushButton(tr("Choose…"));
    choose->setAccessibleName(tr("Choose a logo"));
    choose->setToolTip(tr("A PNG or JPEG picture for the title block; it is kept in the project's file"));
    auto* remove = new QPushButton(tr("Remove"));
    remove->setObjectName("title-remove-logo");
    remove->setAccessibleName(tr("Remove the logo"));
    remove->setToolTip(tr("Leave the title block with no logo"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(choose);
    buttons->addWidget(remove);
    static_cast<QFormLayout*>(layout())->addRow(tr("Logo"), buttons);

    const auto show = [this, remove] { remove->setEnabled(!m_document.project().titleBlock.logoBase64.empty()); };
    connect(&m_document, &Document::projectChanged, remove, show);
    connect(choose, &QPushButton::clicked, this, &TitleBlockEditor::chooseLogo);
    connect(remove, &QPushButton::clicked, this, [this] { setLogo({}); });
    show();
}

void TitleBlockEditor::chooseLogo() {
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Choose a logo"), {}, tr("Pictures (*.png *.jpg *.jpeg)"));
    if (const QString problem = path.isEmpty() ? QString() : loadLogo(path); !problem.isEmpty()) {
        QMessageBox::warning(this, tr("Choose a logo"), asRichText(problem));
    }
}

QString TitleBlockEditor::loadLogo(const QString& path) {
    try {
        const std::string encoded = report::encodeLogo(QByteArray::fromStdString(readFile(path.toStdString())));
        if (encoded.empty()) {
            return tr("%1 is not a PNG or JPEG picture that can be read.").arg(path);
        }
        setLogo(encoded);
        return {};
    } catch (const InputError& error) {
        return toQt(describe(error, m_document.wording()));
    }
}

void TitleBlockEditor::setLogo(const std::string& encoded) {
    m_document.editProject(tr("Change the logo"), [&](Project& project) { project.titleBlock.logoBase64 = encoded; });
}

} // namespace prumo::ui
