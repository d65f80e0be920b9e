#include "ui/views/column/section/shape_fields.h"

#include "core/model/section/bar_pattern.h"
#include "core/model/section/geometry.h"
#include "core/model/section/shapes.h"
#include "ui/kit/widgets/field_marks.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace prumo::ui {
namespace {

/// The entries of the list: the profiles lie between the circle and the polygon.
constexpr int rectangleEntry = 0;
constexpr int circleEntry = 1;
constexpr int firstProfileEntry = 2;
constexpr int polygonEntry = firstProfileEntry + static_cast<int>(Names<Profile::Kind>::all.size());

int entryOf(const Section& section) {
    if (const Profile* profile = profileOf(section)) {
        return firstProfileEntry + static_cast<int>(profile->kind);
    }
    if (std::holds_alternative<Polygon>(section.shape)) {
        return polygonEntry;
    }
    return std::holds_alternative<Circle>(section.shape) ? circleEntry : rectangleEntry;
}

/// The dimensions of any shape, in a profile's fields.
Profile dimensionsOf(const Section& section) {
    if (const Profile* profile = profileOf(section)) {
        return *profile;
    }
    const PerAxis<double> depth = propertiesOf(section).depth;
    return {.b = depth.y, .h = depth.x};
}

void setDimensions(Section& section, int entry, const Profile& dimensions) {
    if (entry == rectangleEntry) {
        reshape(section, Rectangle{dimensions.b, dimensions.h});
    } else if (entry == circleEntry) {
        reshape(section, Circle{dimensions.b});
    } else {
        reshape(section, dimensions);
    }
}

} // namespace

ShapeFields::ShapeFields(SectionEditor& editor, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_shape(new QComboBox) {
    m_shape->setObjectName(QStringLiteral("sectionShape"));
    m_shape->setAccessibleName(tr("Shape"));
    m_shape->setToolTip(tr("The shape of the section. \"Polygon\" lets you edit the present shape by its vertices."));
    m_shape->addItem(icon(QStringLiteral("shape-rectangle")), tr("Rectangle"));
    m_shape->addItem(icon(QStringLiteral("shape-circle")), tr("Circle"));
    for (const auto& kind : Names<Profile::Kind>::all) {
        m_shape->addItem(icon(QStringLiteral("shape-") + toQt(kind.id)),
                         toQt(editor.document().wording().text(kind.label)));
    }
    m_shape->addItem(icon(QStringLiteral("shape-polygon")), tr("Polygon"));
    m_shape->setMinimumWidth(64);
    connect(m_shape, &QComboBox::activated, this, &ShapeFields::chooseShape);

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(3);
    auto* first = new QHBoxLayout;
    auto* second = new QHBoxLayout;
    auto* third = new QHBoxLayout;
    first->addWidget(m_shape);
    m_b = addDimension(*second, "sectionB", &Profile::b);
    m_h = addDimension(*second, "sectionH", &Profile::h);
    m_cover = addField(*first, "sectionCover");
    m_web = addDimension(*third, "sectionWeb", &Profile::web);
    m_flange = addDimension(*third, "sectionFlange", &Profile::flange);
    for (QHBoxLayout* row : {first, second, third}) {
        rows->addLayout(row);
        row->addStretch();
    }
    offerToMark(*m_cover.field, "section.cover_mm");
    for (QWidget* size : {m_b.field, m_h.field, m_web.field, m_flange.field}) {
        offerToMark(*size, "section.shape");
    }
    m_h.field->describe(tr("Depth h"), tr("The overall size along y"));
    m_flange.field->describe(tr("Thickness tf"), tr("The thickness of the parts that run along x"));
    m_cover.field->describe(tr("Cover"),
                            tr("The cover, from the face to the outside of the ties; left empty, it is not checked"));
    m_cover.field->setOptional();
    connect(m_cover.field, &NumberField::edited, this, [this](std::optional<double> cover) {
        m_editor.edit(tr("Change the cover"), [&](Section& section) {
            dropOutdatedPattern(section);
            section.cover = cover;
            applyPattern(section);
        });
    });
    connect(&editor, &SectionEditor::changed, this, &ShapeFields::refresh);
    refresh();
}

void ShapeFields::Labelled::display(const QString& symbol, std::optional<double> value) const {
    label->setText(symbol);
    label->setVisible(value.has_value());
    field->setVisible(value.has_value());
    field->setValue(value);
    fitText();
}

void ShapeFields::Labelled::fitText() const {
    constexpr int frame = 10;
    const QString digits = field->text().rightJustified(4, u'0');
    field->setMinimumWidth(field->fontMetrics().horizontalAdvance(digits) + field->textMargins().right() + frame);
}

ShapeFields::Labelled ShapeFields::addField(QBoxLayout& row, const char* name) {
    const Labelled added{new QLabel(this), new NumberField(m_editor.document(), Dimension::Length, this)};
    added.label->setBuddy(added.field);
    added.label->setIndent(3);
    added.field->setObjectName(QLatin1String(name));

    row.addWidget(added.label);
    row.addWidget(added.field);
    added.field->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    return added;
}

ShapeFields::Labelled ShapeFields::addDimension(QBoxLayout& row, const char* name, double Profile::* dimension) {
    const Labelled added = addField(row, name);
    connect(added.field, &NumberField::edited, this, [this, dimension](std::optional<double> value) {
        m_editor.edit(tr("Resize the section"), [&](Section& section) {
            Profile dimensions = dimensionsOf(section);
            dimensions.*dimension = *value;
            setDimensions(section, entryOf(section), dimensions);
        });
    });
    return added;
}

void ShapeFields::chooseShape(int index) {
    if (index == entryOf(m_editor.section())) {
        return;
    }
    m_editor.edit(tr("Change the shape"), [this, index](Section& section) {
        Profile dimensions = dimensionsOf(section);
        if (index == polygonEntry) {
            reshape(section, toPolygon(section.shape));
            return;
        }
        if (index == circleEntry) {
            dimensions.b = std::max(dimensions.b, dimensions.h);
        } else if (index != rectangleEntry) {
            dimensions =
                usualProfile(static_cast<Profile::Kind>(index - firstProfileEntry), dimensions.b, dimensions.h,
                             m_editor.document().wording().units == UnitSystem::Us ? 8.0 * unit::inch : usualWall);
        }
        setDimensions(section, index, dimensions);
    });
    emit m_editor.outlineReplaced();
}

void ShapeFields::refresh() {
    const Section& section = m_editor.section();
    const int entry = entryOf(section);
    const Profile dimensions = dimensionsOf(section);
    const bool round = isRound(section);
    const bool isProfile = profileOf(section) != nullptr;
    const auto shownIf = [](bool shown, double value) { return shown ? std::optional(value) : std::nullopt; };
    m_shape->setCurrentIndex(entry);
    if (const QString name = round ? tr("Diameter D") : tr("Width b"); name != m_b.field->accessibleName()) {
        m_b.field->describe(name, round ? tr("The outer diameter") : tr("The overall size along x"));
        m_web.field->describe(round ? tr("Thickness t") : tr("Thickness tw"),
                              round ? tr("The thickness of the wall")
                                    : tr("The thickness of the parts that run along y"));
    }
    m_b.display(QLatin1String(round ? "D" : "b"), shownIf(entry != polygonEntry, dimensions.b));
    m_h.display(QStringLiteral("h"), shownIf(entry != polygonEntry && !round, dimensions.h));
    m_web.display(QLatin1String(round ? "t" : "tw"), shownIf(isProfile, dimensions.web));
    m_flange.display(QStringLiteral("tf"), shownIf(isProfile && !round, dimensions.flange));
    m_cover.label->setText(tr("cover"));
    m_cover.field->setValue(section.cover);
    m_cover.fitText();
}

} // namespace prumo::ui
