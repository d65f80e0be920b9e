#include "app/cli/commands/command.h"

#include "core/codes/registry/registry.h"

namespace prumo::cli {

Parameter codeParameter() {
    Parameter parameter{"--code", "CODE", PRUMO_TEXT("core", "Use this code for every column")};
    for (const Code* code : allCodes()) {
        parameter.choices.emplace_back(code->info().id);
    }
    return parameter;
}

Parameter methodParameter() {
    Parameter parameter{"--method", "METHOD", PRUMO_TEXT("core", "Use this method for every column")};
    for (const Named<Method>& method : Names<Method>::all) {
        parameter.choices.emplace_back(method.id);
    }
    return parameter;
}

Parameter columnParameter() {
    return {.names = "--column",
            .valueName = "NAME",
            .help = PRUMO_TEXT("core", "Take only this column; may be repeated"),
            .repeatable = true};
}

Parameter outputParameter(Text help, bool required) {
    return {.names = "-o,--output", .valueName = "FILE", .help = help, .required = required};
}

} // namespace prumo::cli
