// Under Wine, NAME.exe runs the host's /usr/bin/NAME. Wine would start that program by itself, but would neither wait
// for it nor pass its output on.

#include <fcntl.h>
#include <filesystem>
#include <fstream>
#include <io.h>
#include <iostream>
#include <string>
#include <vector>
#include <windows.h>

namespace {

template <typename Function>
Function* fromWine(const char* library, const char* name) {
    return reinterpret_cast<Function*>(reinterpret_cast<void*>(GetProcAddress(GetModuleHandleA(library), name)));
}

std::string onHost(const std::filesystem::path& path) {
    return fromWine<char*(const wchar_t*)>("kernel32", "wine_get_unix_file_name")(path.c_str());
}

void passOn(const std::filesystem::path& path, std::ostream& stream) {
    stream << std::ifstream(path, std::ios::binary).rdbuf();
    std::filesystem::remove(path);
}

} // namespace

int main(int argc, char** argv) {
    const auto spawn = fromWine<LONG(char* const*, int)>("ntdll", "__wine_unix_spawnvp");
    if (spawn == nullptr) {
        std::cerr << "This program runs under Wine alone.\n";
        return 1;
    }
    const std::filesystem::path folder = std::filesystem::temp_directory_path();
    const std::filesystem::path out = folder / (std::to_string(GetCurrentProcessId()) + ".out");
    const std::filesystem::path err = folder / (std::to_string(GetCurrentProcessId()) + ".err");
    std::vector<std::string> words{
        "/bin/sh",   "-c",        R"(err=$1; shift; exec "$@" >"$0" 2>"$err")",
        onHost(out), onHost(err), "/usr/bin/" + std::filesystem::path(argv[0]).stem().string()};
    for (const std::string& word : std::vector<std::string>(argv + 1, argv + argc)) {
        const bool hasDrive = word.find(':') == 1;
        words.push_back(hasDrive ? onHost(std::u8string(word.begin(), word.end())) : word);
    }
    std::vector<char*> command;
    for (std::string& word : words) {
        command.push_back(word.data());
    }
    command.push_back(nullptr);
    const LONG status = spawn(command.data(), TRUE);
    _setmode(_fileno(stdout), _O_BINARY);
    passOn(out, std::cout);
    passOn(err, std::cerr);
    return status;
}
