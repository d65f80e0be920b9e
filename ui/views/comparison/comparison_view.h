#pragma once

#include "core/design/comparison/comparison.h"
#include "core/diagrams/comparison_diagram.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/document/results.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QTextBrowser;
class QToolButton;

namespace prumo::ui {

class ComparisonControls;
class ComparisonTable;
class FigureView;

/// What is compared, and how it is drawn.
class ComparisonControls final : public QWidget {
    Q_OBJECT
public:
    ComparisonControls();

    /// Ticks the codes that go with a column, until the user has chosen. Its own code is always ticked.
    void follow(const Column& column);

    [[nodiscard]] ComparisonSettings settings() const;
    /// Empty for the governing one.
    [[nodiscard]] std::optional<Axis> axis() const;
    [[nodiscard]] bool isDimensionless() const;
    /// Whether the editions of the column's code take the place of the ticked codes.
    [[nodiscard]] bool comparesEditions() const;

signals:
    void changed();

private:
    QCheckBox* addBox(const QString& name, const QString& text, const QString& tip);

    void addCodeMenu();

    std::vector<QAction*> m_codes;       ///< in the order of allCodes()
    std::vector<const Code*> m_editions; ///< of the column's code
    QToolButton* m_codeMenu = nullptr;
    QCheckBox* m_onlyEditions = nullptr;
    QCheckBox* m_everyMethod = nullptr;
    QCheckBox* m_dimensionless = nullptr;
    QComboBox* m_axis = nullptr;
    bool m_userChoseCodes = false;
};

/// The current column under several codes: their diagrams laid over each other, their numbers, and why they differ.
class ComparisonView final : public QWidget {
    Q_OBJECT
public:
    ComparisonView(Document& document, Results& results);

signals:
    /// All but the required steel shows the document as it is.
    void upToDate();

private:
    struct Shown {
        Comparison comparison;
        ComparisonDiagram diagram;
        bool hasRequiredSteel = false;
    };

    void layOut();
    void refresh();
    void refreshRequiredSteel();
    void draw();
    void showNotes();
    void showText(const QString& text);

    Document& m_document;
    ComparisonControls* m_controls;
    QLabel* m_notes;
    FigureView* m_envelopes;
    FigureView* m_origins;
    ComparisonTable* m_table;
    QTextBrowser* m_reasons;
    std::optional<Shown> m_shown;
    std::vector<Axis> m_tableAxes;
    LiveResult* m_live;
    LiveResult* m_requiredSteel;
};

} // namespace prumo::ui
