#pragma once

#include "ui/kit/document/results.h"

#include <QWidget>

class QComboBox;

namespace prumo::ui {

/// The toolbar's lists: the current column's code and method, and the display units, which are remembered.
class CheckChoices final : public QWidget {
    Q_OBJECT
public:
    CheckChoices(Document& document, Results& results);

private:
    QComboBox* addList(const char* id, const QString& name, const QString& meaning, int characters);
    void setUpUnits();
    void showColumn();
    void listMethods(const Column& column);
    void nameAutomaticMethod();
    void chooseCode(const std::string& id);

    Document& m_document;
    Results& m_results;
    QComboBox* m_code;
    QComboBox* m_method;
    std::vector<Method> m_methods;
};

} // namespace prumo::ui
