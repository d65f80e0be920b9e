#!/usr/bin/env bash
# Compiles core/ for 64-bit Windows with mingw-w64, with warnings as errors, so that no POSIX-only call slips in.
# Debian has no Windows builds of the libraries: only their headers are used, and nothing is linked or run.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Only these, since the rest of /usr/include is the host's C library.
mkdir "$work/include"
ln -s /usr/include/{boost,fmt,nlohmann,oneapi,tbb,unicode,xlsxwriter,xlsxwriter.h,zip.h,zipconf.h,zlib.h,zconf.h} \
    /usr/include/{pugixml.hpp,pugiconfig.hpp} /usr/include/dxflib/* "$work/include"

# One unit for each folder, as in the ordinary build.
while read -r source; do
    folder=$(dirname "$source")
    echo "#include \"$source\"" >>"$work/${folder//\//_}.cpp"
done < <(find core -name '*.cpp' | sort)

find "$work" -maxdepth 1 -name '*.cpp' -print0 | xargs -0 -P "$(nproc)" -I '{}' \
    x86_64-w64-mingw32-g++-posix -std=c++20 -c '{}' -o '{}.obj' -I . -isystem "$work/include" -Wa,-mbig-obj \
    -DPRUMO_VERSION='"0"' -Wall -Wextra -Werror -Wno-missing-field-initializers -Wno-subobject-linkage -Wno-psabi
echo "core compiles for Windows: $(find "$work" -name '*.obj' | wc -l) units."
