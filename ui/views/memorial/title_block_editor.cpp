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
    addField("title-project", tr("Project"), tr("The project's name, also shown at the head of every page"),
             &TitleBlock::project);
    addField("title-client", tr("Client"), tr("Who the memorial is for"), &TitleBlock::client);
    addField("title-engineer", tr("Engineer"), tr("Who signs the memorial"), &TitleBlock::engineer);
    addField("title-registration", tr("Registration"), tr("The engineer's professional registration"),
             &TitleBlock::registration);
    addField("title-revision", tr("Revision"), tr("The memorial's revision, shown at the foot of every page"),
             &TitleBlock::revision);
    addField("title-date", tr("Date"), tr("The date of issue, printed as you type it"), &TitleBlock::date);
    addLogoRow();
}

void TitleBlockEditor::addField(const char* name, const QString& label, const QString& tip,
                                std::string TitleBlock::* field) {
    auto* edit = new TextField;
    edit->setObjectName(name);
    edit->setAccessibleName(label);
    edit->setToolTip(tip);
    static_cast<QFormLayout*>(layout())->addRow(label, edit);

    const auto show = [this, edit, field] {
        edit->setText(toQt(m_document.project().titleBlock.*field));
        edit->setCursorPosition(0);
    };
    connect(&m_document, &Document::projectChanged, edit, show);
    connect(edit, &QLineEdit::editingFinished, this, [this, edit, field] {
        m_document.editProject(tr("Edit the title block"),
                               [&](Project& project) { project.titleBlock.*field = edit->text().toStdString(); });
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
