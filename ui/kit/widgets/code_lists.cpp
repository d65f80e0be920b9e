#include "ui/kit/widgets/code_lists.h"

#include "core/codes/code.h"
#include "core/codes/registry/registry.h"
#include "core/model/names.h"
#include "ui/render/text/qt_wording.h"

#include <QComboBox>

namespace prumo::ui {

void listCodes(QComboBox& list) {
    std::string_view family = allCodes().front()->info().family;
    for (const Code* code : allCodes()) {
        if (std::exchange(family, code->info().family) != code->info().family) {
            list.insertSeparator(list.count());
        }
        list.addItem(toQt(code->info().name), toQt(code->info().id));
    }
    list.setMaxVisibleItems(list.count());
}

void listUnits(QComboBox& list) {
    for (const Named<UnitSystem>& system : Names<UnitSystem>::all) {
        list.addItem(QString::fromUtf8(system.label.source), toQt(system.id));
    }
}

} // namespace prumo::ui
