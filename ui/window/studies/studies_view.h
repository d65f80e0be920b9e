#pragma once

#include <QCoreApplication>
#include <QTabWidget>

namespace prumo::ui {

class Document;
class Results;

/// Sweeps and design charts.
class StudiesView final : public QTabWidget {
    Q_DECLARE_TR_FUNCTIONS(StudiesView)
public:
    StudiesView(Document& document, Results& results);
};

} // namespace prumo::ui
