#pragma once

#include "core/check/result.h"
#include "core/model/validation.h"
#include "ui/kit/document/document.h"

namespace prumo::ui {

/// A column as it was when it was checked, and what came of it.
struct Outcome {
    Column column;
    std::vector<InputProblem> problems;
    std::optional<ColumnResult> result; ///< empty if there are problems
    /// During a drag: all else passes, and the fire is still to be checked. The result's verdict is then no pass.
    bool awaitsFire = false;
};

/// The combination that the selection points at: the one chosen, the worst that holds the chosen load, or the
/// governing one. Null where there is none.
[[nodiscard]] const CombinationResult* shownCombination(const Outcome& outcome, const Selection& selection);

/// Where a result has the combination of the same loads and factors, if it has it. An index means nothing across
/// results: another code, load or flag makes another list.
[[nodiscard]] std::optional<std::size_t> indexOfSame(const Combination& combination, const ColumnResult& result);

/// Keeps every column of a document checked, off the GUI thread, the current column first. During a drag it leaves out
/// the assumptions and what is slow in fire, and takes them up as soon as the drag comes to rest.
class Results final : public QObject {
    Q_OBJECT
public:
    explicit Results(Document& document, QObject* parent = nullptr);
    ~Results() override;

    /// The newest outcome, which may be out of date; null before the first.
    [[nodiscard]] std::shared_ptr<const Outcome> outcome(ColumnId id) const;
    [[nodiscard]] std::shared_ptr<const Outcome> current() const;
    [[nodiscard]] bool isUpToDate(ColumnId id) const;
    /// Whether the current column is still to be checked.
    [[nodiscard]] bool isAwaitingCurrent() const;
    /// Whether the current column has waited for an outcome long enough for the eye to notice. Views that grey out
    /// on this, and not on `isUpToDate`, do not flicker during a drag.
    [[nodiscard]] bool isLagging() const;
    /// How many columns are still to be checked.
    [[nodiscard]] std::size_t pending() const;
    /// False once every column is checked, or soon after `stop`.
    [[nodiscard]] bool isChecking() const;

    /// Selects the current column's combination of the same loads and factors, or none if it no longer has one.
    void selectSame(const Combination& combination);

    /// Checks every column again.
    void checkAll();
    /// Leaves the waiting columns unchecked until they are edited, selected or asked for again.
    void stop();

signals:
    void outcomeChanged(prumo::ColumnId id);
    /// The current column has a new outcome, its outcome has gone out of date, or another column has become current.
    void currentChanged();
    void laggingChanged(bool lagging);

private:
    void invalidate(const std::vector<ColumnId>& ids);
    void forgetRemoved();
    void schedule();
    void start(ColumnId id);
    void accept(std::shared_ptr<const Outcome> outcome, std::uint64_t revision, bool wasDragged);
    void watchLag();
    void setLagging(bool lagging);

    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace prumo::ui
