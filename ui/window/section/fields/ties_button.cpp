#include "ui/window/section/fields/ties_button.h"

#include "core/model/bar_pattern.h"
#include "core/model/shapes.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/fields/number_field.h"
#include "ui/window/section/fields/diameter_box.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QScreen>

namespace prumo::ui {
namespace {

class TiesPopup final : public QFrame {
public:
    explicit TiesPopup(QWidget* parent) : QFrame(parent, Qt::Popup) { setFrameShape(StyledPanel); }

protected:
    /// A click elsewhere closes the popup, and must not lose what was being typed.
    void hideEvent(QHideEvent* /*event*/) override {
        if (auto* field = qobject_cast<NumberField*>(focusWidget())) {
            emit field->editingFinished();
        }
    }
};

} // namespace

TiesButton::TiesButton(SectionEditor& editor, QWidget* parent)
    : QToolButton(parent), m_editor(editor), m_popup(new TiesPopup(this)),
      m_diameter(new DiameterBox(editor.document(), &CodeInfo::ties)),
      m_spacing(new NumberField(editor.document(), Dimension::Length)),
      m_strength(new NumberField(editor.document(), Dimension::Stress)) {
    setObjectName(QStringLiteral("sectionTies"));
    setAccessibleName(tr("Ties"));
    setToolTip(tr("The ties' diameter and spacing; click to change them"));
    m_diameter->setObjectName(QStringLiteral("tieDiameter"));
    m_diameter->setAccessibleName(tr("Tie diameter"));
    m_diameter->setToolTip(tr("The ties' diameter, from the code's catalogue"));
    m_spacing->setObjectName(QStringLiteral("tieSpacing"));
    m_spacing->describe(tr("Tie spacing"), tr("The ties' spacing along the column, or the spiral's pitch"));
    m_strength->describe(tr("Tie strength"), tr("The ties' characteristic yield strength; that of the bars if empty"));

    auto* form = new QFormLayout(m_popup);
    m_given = addSwitch(*form, "tiesGiven", tr("The column has ties"),
                        tr("Without ties, the rules that need them are not checked"));
    form->addRow(tr("Diameter"), m_diameter);
    form->addRow(tr("Spacing"), m_spacing);
    form->addRow(tr("Yield strength"), m_strength);
    m_crossTies =
        addSwitch(*form, "tiesCross", tr("Cross-ties"), tr("Place cross-ties wherever the code asks for them"));
    m_spiral =
        addSwitch(*form, "tiesSpiral", tr("Spiral"), tr("A continuous spiral instead of hoops, in a circle or a ring"));

    connectFields();
    connect(this, &QToolButton::clicked, this, &TiesButton::open);
    connect(&editor, &SectionEditor::changed, this, &TiesButton::refresh);
    refresh();
}

QCheckBox* TiesButton::addSwitch(QFormLayout& form, const char* name, const QString& text, const QString& tip) {
    auto* box = new QCheckBox(text);
    box->setObjectName(QLatin1String(name));
    box->setAccessibleName(text);
    box->setToolTip(tip);
    form.addRow(box);
    return box;
}

void TiesButton::connectFields() {
    const auto setter = [this]<typename Value>(Value Ties::* member) {
        return [this, member](Value value) {
            editTies([&](std::optional<Ties>& ties) {
                if (ties) {
                    (*ties).*member = value;
                }
            });
        };
    };
    connect(m_given, &QCheckBox::clicked, this, [this](bool given) {
        editTies([given](std::optional<Ties>& ties) { ties = given ? std::optional(Ties{}) : std::nullopt; });
    });
    connect(m_diameter, &DiameterBox::chosen, this, setter(&Ties::diameter));
    connect(m_spacing, &NumberField::edited, this,
            [set = setter(&Ties::spacing)](std::optional<double> value) { set(*value); });
    connect(m_strength, &NumberField::edited, this, setter(&Ties::fyk));
    connect(m_crossTies, &QCheckBox::clicked, this, setter(&Ties::crossTies));
    connect(m_spiral, &QCheckBox::clicked, this, setter(&Ties::spiral));
}

void TiesButton::editTies(const std::function<void(std::optional<Ties>&)>& change) {
    m_editor.edit(tr("Change the ties"), [&](Section& section) {
        dropOutdatedPattern(section);
        change(section.ties);
        applyPattern(section);
    });
}

void TiesButton::open() {
    m_popup->adjustSize();
    const QRect room = screen()->availableGeometry();
    const QPoint below = mapToGlobal(rect().bottomLeft());
    m_popup->move(std::min(below.x(), room.right() - m_popup->width()),
                  std::min(below.y(), room.bottom() - m_popup->height()));
    m_popup->show();
    m_given->setFocus();
}

void TiesButton::refresh() {
    const Document& document = m_editor.document();
    const Section& section = m_editor.section();
    const Ties ties = section.ties.value_or(Ties{});
    const Unit unit = document.wording().unit(Dimension::Length);
    const QString summary = (ties.spiral ? tr("Spiral %1 / %2") : tr("Ties %1 / %2"))
                                .arg(diameterLabel(document, &CodeInfo::ties, ties.diameter),
                                     toQt(document.wording().trimmed(unit.fromInternal(ties.spacing), unit.decimals)));
    setText(section.ties ? summary : tr("No ties"));
    m_given->setChecked(section.ties.has_value());
    m_diameter->display(ties.diameter);
    m_spacing->setValue(ties.spacing);
    m_strength->setOptional(document.current() != nullptr ? std::optional(document.current()->steel.fyk)
                                                          : std::nullopt);
    m_strength->setValue(ties.fyk);
    m_crossTies->setChecked(ties.crossTies);
    m_spiral->setChecked(ties.spiral);
    for (QWidget* field : std::initializer_list<QWidget*>{m_diameter, m_spacing, m_strength, m_crossTies}) {
        field->setEnabled(section.ties.has_value());
    }
    m_spiral->setEnabled(section.ties && (ties.spiral || isRound(section)));
}

} // namespace prumo::ui
