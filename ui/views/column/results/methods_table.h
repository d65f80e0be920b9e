#pragma once

#include "ui/kit/document/live_result.h"
#include "ui/kit/document/results.h"
#include "ui/kit/widgets/data_view.h"

namespace prumo::ui {

/// The current column by each method of its code. The column's own method follows every edit; the others, which cost
/// several times as much, are checked once the edits pause.
class MethodResults final : public QObject {
    Q_OBJECT
public:
    struct Entry {
        Method method = Method::Auto;
        const ColumnResult* result = nullptr; ///< null until it is known; it lasts until `changed` or `follow`
        bool isUsed = false;                  ///< the verdict comes from it
        bool isUpToDate = false;
    };

    explicit MethodResults(QWidget& view);

    /// The outcome must have a result.
    void follow(std::shared_ptr<const Outcome> outcome);
    [[nodiscard]] std::vector<Entry> entries() const;
    /// Why the other methods have no result; empty unless their check has failed.
    [[nodiscard]] const QString& failure() const { return m_failure; }

signals:
    void changed();

private:
    void checkOthers();

    std::shared_ptr<const Outcome> m_outcome;
    std::shared_ptr<const Outcome> m_othersOf;
    std::vector<ColumnResult> m_others;
    QString m_failure;
    LiveResult* m_live;
};

/// The methods side by side: each one's verdict, and its numbers for the combination that is shown.
class MethodsTable final : public DataView {
    Q_OBJECT
public:
    MethodsTable(Document& document, Results& results);

    /// The first column names the rows; then each method has one column for x and one for y.
    enum Row : std::uint8_t {
        Name,
        Judgement,
        Utilisation,
        SectionUtilisation,
        Axes,
        FirstOrder,
        Imperfection,
        SecondOrder,
        Total,
        RowCount
    };

private:
    void refresh();
    [[nodiscard]] DataTable titles() const;
    void addMethod(DataTable& table, const MethodResults::Entry& entry, const CombinationResult* combination) const;
    [[nodiscard]] Cell judgement(const ColumnResult* result) const;
    void layOut();
    void useMethodAt(int column);
    void leadToMemorial(int row, int column);

    Document& m_document;
    Results& m_results;
    MethodResults m_methods{*this};
    std::vector<Method> m_shown;
};

} // namespace prumo::ui
