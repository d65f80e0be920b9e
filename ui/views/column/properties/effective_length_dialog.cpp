#include "ui/views/column/properties/effective_length_dialog.h"

#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"

#include <QFormLayout>
#include <QGridLayout>
#include <QGroupBox>
#include <QLabel>

namespace prumo::ui {

EffectiveLengthDialog::EffectiveLengthDialog(Document& document, Axis axis, QWidget* parent)
    : HelperDialog(document, Working::Helper::EffectiveLength, axis,
                   tr("Effective length about %1").arg(toQt(nameOf(axis))),
                   tr("Give the beams that run along %1 and the columns that meet this one; leave empty those that "
                      "are not there. Depths are in the plane of bending, and lengths between axes.")
                       .arg(toQt(nameOf(other(axis)))),
                   parent),
      m_clearLength(makeField("clear-length", tr("Clear height"),
                              tr("Between the faces of the beams or slabs. Left empty, it is the column's length; "
                                 "typed, it changes as that does"),
                              Dimension::MemberLength)) {
    auto* form = new QFormLayout;
    body().addLayout(form);
    form->addRow(m_clearLength->accessibleName(), m_clearLength);
    m_top = addEnd("top", tr("Top"), tr("Column above"));
    m_bottom = addEnd("bottom", tr("Bottom"), tr("Column below"));
    setFirstField(m_clearLength);
}

EffectiveLengthDialog::EndFields EffectiveLengthDialog::addEnd(const QString& id, const QString& title,
                                                               const QString& columnName) {
    EndFields end{new QGroupBox(title), new ChoiceField};
    body().addWidget(end.box);
    end.kind->setObjectName(id + "-kind");
    end.kind->setAccessibleName(tr("%1: support").arg(title));
    end.kind->setToolTip(tr("What holds this end against turning. With no beams it is a pin"));
    for (const Named<Joint::Kind>& kind : Names<Joint::Kind>::all) {
        end.kind->addItem(toQt(document().wording().text(kind.label)));
    }
    end.kind->setMinimumWidth(fontMetrics().horizontalAdvance(end.kind->itemText(0) + "00000"));

    auto* grid = new QGridLayout(end.box);
    grid->setVerticalSpacing(3);
    grid->addWidget(end.kind, 0, 0);
    int place = 0;
    for (const QString& heading : {tr("Width"), tr("Depth"), tr("Length")}) {
        grid->addWidget(new QLabel(heading), 0, ++place, Qt::AlignHCenter | Qt::AlignBottom);
    }
    end.beams = {addMember(*grid, id + "-beam-1", title, tr("First beam")),
                 addMember(*grid, id + "-beam-2", title, tr("Second beam"))};
    end.column = addMember(*grid, id + "-column", title, columnName);
    connect(end.kind, &QComboBox::currentIndexChanged, this, [this, box = end.box](int index) {
        for (NumberField* field : box->findChildren<NumberField*>()) {
            field->setEnabled(Names<Joint::Kind>::all.at(index).value == Joint::Kind::Framed);
        }
        refresh();
    });
    return end;
}

EffectiveLengthDialog::MemberFields EffectiveLengthDialog::addMember(QGridLayout& grid, const QString& id,
                                                                     const QString& end, const QString& name) {
    const MemberFields fields{
        makeField(id + "-width", tr("%1, %2: width").arg(end, name), tr("Across the plane of bending"),
                  Dimension::Length),
        makeField(id + "-depth", tr("%1, %2: depth").arg(end, name), tr("In the plane of bending"), Dimension::Length),
        makeField(id + "-length", tr("%1, %2: length").arg(end, name), tr("Between the axes of its supports"),
                  Dimension::MemberLength)};
    const int row = grid.rowCount();
    grid.addWidget(new QLabel(name), row, 0);
    int place = 0;
    for (NumberField* field : fields) {
        field->setOptional();
        grid.addWidget(field, row, ++place);
    }
    return fields;
}

std::optional<Joint> EffectiveLengthDialog::jointOf(const EndFields& end) {
    Joint joint{Names<Joint::Kind>::all.at(end.kind->currentIndex()).value};
    bool whole = true;
    const auto memberOf = [&whole](const MemberFields& fields) -> std::optional<FrameMember> {
        const auto given = std::ranges::count_if(
            fields, [](const NumberField* field) { return field->isEnabled() && field->value(); });
        if (given < std::ssize(fields)) {
            whole = whole && given == 0;
            return std::nullopt;
        }
        return FrameMember{*fields[0]->value(), *fields[1]->value(), *fields[2]->value()};
    };
    for (const MemberFields& fields : end.beams) {
        if (const std::optional<FrameMember> beam = memberOf(fields)) {
            joint.beams.push_back(*beam);
        }
    }
    joint.nextColumn = memberOf(end.column);
    return whole ? std::optional(joint) : std::nullopt;
}

void EffectiveLengthDialog::display(const Joint& joint, const EndFields& end) {
    const auto displayMember = [](const MemberFields& fields, const std::optional<FrameMember>& member) {
        const std::array sizes{&FrameMember::width, &FrameMember::depth, &FrameMember::length};
        for (std::size_t i = 0; i < sizes.size(); ++i) {
            fields.at(i)->setValue(member ? std::optional((*member).*sizes.at(i)) : std::nullopt);
        }
    };
    for (std::size_t i = 0; i < end.beams.size(); ++i) {
        displayMember(end.beams.at(i), i < joint.beams.size() ? std::optional(joint.beams[i]) : std::nullopt);
    }
    displayMember(end.column, joint.nextColumn);
    end.kind->setCurrentIndex(static_cast<int>(joint.kind));
}

void EffectiveLengthDialog::prepare(const Column& column) {
    const Member& member = column.member.value();
    const FrameInputs frame = member.frames[axis()].value_or(FrameInputs{});
    m_clearLength->setOptional(member.length);
    m_clearLength->setValue(
        frame.lengthLessClearHeight != 0.0 ? std::optional(member.length - frame.lengthLessClearHeight) : std::nullopt);
    m_top.box->setEnabled(member.support[axis()] != Support::Cantilever);
    if (member.frames[axis()]) {
        display(frame.top, m_top);
        display(frame.bottom, m_bottom);
    }
}

std::optional<QString> EffectiveLengthDialog::fillIn(Column& column) const {
    const std::optional<Joint> top = jointOf(m_top);
    const std::optional<Joint> bottom = jointOf(m_bottom);
    if (!top || !bottom) {
        return tr("Give each beam or column its width, depth and length, or leave all three empty.");
    }
    const double length = column.member->length;
    column.member->frames[axis()] = {length - m_clearLength->value().value_or(length), *top, *bottom};
    return std::nullopt;
}

} // namespace prumo::ui
