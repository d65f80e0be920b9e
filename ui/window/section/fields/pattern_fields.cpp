#include "ui/window/section/fields/pattern_fields.h"

#include "core/model/bar_pattern.h"
#include "core/model/shapes.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/section/fields/diameter_box.h"
#include "ui/window/section/fields/ties_button.h"

#include <QBoxLayout>
#include <QSpinBox>
#include <QStandardItemModel>

namespace prumo::ui {
namespace {

/// The list starts with "By hand"; the kinds follow in their order.
int patternEntry(BarPattern::Kind kind) {
    return 1 + static_cast<int>(kind);
}

/// A pattern that starts with about as many bars as the section has.
BarPattern firstPattern(const Section& section, BarPattern::Kind kind, const Bar& model) {
    const int bars = static_cast<int>(section.bars.size());
    BarPattern pattern = section.pattern.value_or(BarPattern{kind, model.diameter, model.listedArea});
    pattern.kind = kind;
    if (kind == BarPattern::Kind::Perimeter) {
        pattern.total = std::max(bars + bars % 2, 6);
    } else if (kind == BarPattern::Kind::FacesAlongB) {
        pattern.alongB = std::max(bars / 2, 3);
    } else if (kind == BarPattern::Kind::FacesAlongH) {
        pattern.alongH = std::max(bars / 2, 3);
    } else if (kind == BarPattern::Kind::PerFace) {
        pattern.alongB = std::max(pattern.alongB, 3);
        pattern.alongH = std::max(pattern.alongH, 3);
    }
    return pattern;
}

} // namespace

PatternFields::PatternFields(SectionEditor& editor, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_kind(new QComboBox),
      m_diameter(new DiameterBox(editor.document(), &CodeInfo::bars)) {
    m_kind->setObjectName(QStringLiteral("barPattern"));
    m_kind->setAccessibleName(tr("Bar pattern"));
    m_kind->setToolTip(
        tr("A pattern replaces the bars and follows every resize. Editing one bar ends it and keeps the bars."));
    m_kind->addItem(tr("Bars by hand"));
    for (const auto& kind : Names<BarPattern::Kind>::all) {
        m_kind->addItem(toQt(editor.document().wording().text(kind.label)));
    }
    m_kind->setMinimumWidth(64);
    m_alongB = makeCount("barsAlongB", &BarPattern::alongB, tr("Bars along b"),
                         tr("Bars on each face along x, its corners included"));
    m_alongH = makeCount("barsAlongH", &BarPattern::alongH, tr("Bars along h"),
                         tr("Bars on each face along y, its corners included"));
    m_total = makeCount("barsTotal", &BarPattern::total, tr("Number of bars"),
                        tr("Bars in all; every corner always has one"));
    {
        const QSignalBlocker blocker(m_total); // a new range moves the value, which must not edit the column
        m_total->setRange(4, mostPatternBars);
    }
    m_diameter->setObjectName(QStringLiteral("barDiameter"));
    m_diameter->setAccessibleName(tr("Bar diameter"));
    m_diameter->setToolTip(
        tr("The diameter of the selected bars, of the pattern, and of new bars, from the code's catalogue"));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(3);
    for (QWidget* field :
         std::initializer_list<QWidget*>{m_kind, m_alongB, m_alongH, m_total, m_diameter, new TiesButton(editor)}) {
        row->addWidget(field);
    }
    row->addStretch();

    connect(m_kind, &QComboBox::activated, this, &PatternFields::choosePattern);
    connect(m_diameter, &DiameterBox::chosen, &editor, &SectionEditor::chooseBarSize);
    connect(&editor, &SectionEditor::changed, this, &PatternFields::refresh);
    refresh();
}

QSpinBox* PatternFields::makeCount(const char* name, int BarPattern::* count, const QString& title,
                                   const QString& tip) {
    auto* box = new QSpinBox;
    box->setObjectName(QLatin1String(name));
    box->setAccessibleName(title);
    box->setToolTip(tip);
    box->setRange(2, 99);
    box->setKeyboardTracking(false);
    connect(box, &QSpinBox::valueChanged, this, [this, count](int value) {
        m_editor.edit(tr("Change the number of bars"), [&](Section& section) {
            if (section.pattern) {
                (*section.pattern).*count = value;
                applyPattern(section);
            }
        });
    });
    return box;
}

void PatternFields::choosePattern(int index) {
    if (index == (m_editor.section().pattern ? patternEntry(m_editor.section().pattern->kind) : 0)) {
        return;
    }
    const Bar model = m_editor.modelBar();
    m_editor.selectBars({});
    m_editor.edit(tr("Change the bar pattern"), [&](Section& section) {
        if (index == 0) {
            section.pattern.reset();
        } else {
            section.pattern = firstPattern(section, static_cast<BarPattern::Kind>(index - 1), model);
            applyPattern(section);
        }
    });
}

void PatternFields::refresh() {
    using Kind = BarPattern::Kind;
    const Section& section = m_editor.section();
    const BarPattern pattern = section.pattern.value_or(BarPattern{});
    const bool round = isRound(section);
    m_kind->setCurrentIndex(section.pattern ? patternEntry(pattern.kind) : 0);
    for (const auto& kind : Names<Kind>::all) {
        qobject_cast<QStandardItemModel*>(m_kind->model())
            ->item(patternEntry(kind.value))
            ->setEnabled(!round || kind.value == Kind::Perimeter);
    }
    const auto display = [](QSpinBox* box, bool shown, int value) {
        const QSignalBlocker blocker(box);
        box->setVisible(shown);
        if (box->value() != value) {
            box->setValue(value);
        }
    };
    display(m_alongB, pattern.kind == Kind::FacesAlongB || pattern.kind == Kind::PerFace, pattern.alongB);
    display(m_alongH, pattern.kind == Kind::FacesAlongH || pattern.kind == Kind::PerFace, pattern.alongH);
    display(m_total, pattern.kind == Kind::Perimeter, pattern.total);
    m_total->setSingleStep(round ? 1 : 2);

    const double diameter = m_editor.modelBar().diameter;
    const bool isOneSize = std::ranges::all_of(m_editor.selectedBars(),
                                               [&](std::size_t bar) { return section.bars[bar].diameter == diameter; });
    m_diameter->display(isOneSize && std::isfinite(diameter) ? std::optional(diameter) : std::nullopt);
}

} // namespace prumo::ui
