#include <core/api/prumo.h>
#include <iostream>
int main(int argc, char** argv) try {
    for (const prumo::ColumnResult& column : prumo::api::check(prumo::api::load(argc > 1 ? argv[1] : "tower.prumo"))) {
        std::cout << column.name << (column.verdict == prumo::Verdict::Pass ? " passes\n" : " does not pass\n");
    }
} catch (const prumo::InputError& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
