#include "ui/views/column/properties/fire_controls.h"

#include "core/codes/registry/fire_inputs.h"
#include "core/model/names.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace prumo::ui {

ExposedFaces::ExposedFaces(Document& document) : m_document(document) {
    auto* line = new QHBoxLayout(this);
    line->setContentsMargins({});
    line->setSpacing(2);
    for (const Named<FireFace>& face : Names<FireFace>::all) {
        const QString name = toQt(document.wording().text(face.label));
        auto* box = described(new QCheckBox(name), qPrintable("fire.exposed" + toQt(face.id)), tr("Face %1").arg(name),
                              tr("Whether the fire reaches the face towards %1. At least one face burns").arg(name));
        connect(box, &QCheckBox::clicked, this, &ExposedFaces::enter);
        line->addWidget(box);
        m_boxes.emplace_back(face.value, box);
    }
}

bool ExposedFaces::concerns(const Column& column) {
    return column.fire && (std::holds_alternative<Rectangle>(column.section.shape) || !column.fire->exposed.empty());
}

void ExposedFaces::display(const Column& column) {
    for (const auto& [face, box] : m_boxes) {
        box->setChecked(column.fire->burns(face));
    }
}

void ExposedFaces::enter() {
    std::vector<FireFace> faces;
    for (const auto& [face, box] : m_boxes) {
        if (box->isChecked()) {
            faces.push_back(face);
        }
    }
    if (!faces.empty()) {
        m_document.editCurrent(tr("Change the exposed faces"), [&](Column& column) {
            column.fire->exposed = faces.size() < m_boxes.size() ? faces : std::vector<FireFace>();
        });
    }
    display(*m_document.current());
}

ShorterLengths::ShorterLengths(Document& document) : m_document(document) {
    auto* stack = new QVBoxLayout(this);
    stack->setContentsMargins(0, 0, 0, 3);
    stack->setSpacing(0);
    for (const ShorterLength& length : shorterLengths) {
        const Wording& wording = document.wording();
        auto* box = new QCheckBox(toQt(wording.trimmed(length.share, 2) + "·l " + wording.text(length.storey)));
        box->setObjectName(QStringLiteral("fire.shorter-%1").arg(length.share));
        box->setToolTip(tr("Takes this share of the column's length as both effective lengths in fire"));
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(box, &QCheckBox::clicked, this, [this, length](bool isTaken) {
            m_document.editCurrent(tr("Change the lengths in fire"), [&](Column& column) {
                column.fire->effectiveLength = {};
                if (isTaken) {
                    takeShorterLength(column, length);
                }
            });
        });
        stack->addWidget(box);
        m_boxes.push_back(box);
    }
}

bool ShorterLengths::concerns(const Column& column) {
    return mayTakeShorterLength(column);
}

void ShorterLengths::display(const Column& column) {
    for (std::size_t i = 0; i < m_boxes.size(); ++i) {
        m_boxes[i]->setChecked(hasShorterLength(column, shorterLengths.at(i)));
    }
}

} // namespace prumo::ui
