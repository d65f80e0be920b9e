#!/usr/bin/env bash
# Usage: libraries.sh CACHE [PACKAGE...]
# Cross-compiles Prumo's libraries, or those named, from Debian's sources into CACHE/prefix. A library is skipped while
# its recipe below stays the same. Delete CACHE to take Debian's updates.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$1"
cache=$(cd "$1" && pwd)
prefix=$cache/prefix

# Each recipe is named after its source package. It finds the sources in $source, and works in $build.

recipe_qt6-base() {
    local feature off=()
    # Debian's source lacks the header that tablets need. Prumo uses none of the rest.
    for feature in tabletevent network sql dbus xml concurrent vulkan pkg_config icu zstd future sharedmemory \
        systemsemaphore jalalicalendar islamiccivilcalendar concatenatetablesproxymodel transposeproxymodel \
        gif ico movie textodfwriter textmarkdownwriter systemtrayicon tuiotouch style_windowsvista mdiarea wizard \
        lcdnumber dial columnview datawidgetmapper splashscreen fontdialog fontcombobox commandlinkbutton toolbox \
        errormessage undoview direct2d1_1; do
        off+=("-DFEATURE_$feature=OFF")
    done
    with_cmake "$source" "${off[@]}" -DINPUT_opengl=no -DBUILD_SHARED_LIBS=ON -DQT_BUILD_EXAMPLES=OFF \
        -DQT_BUILD_TESTS=OFF -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON \
        -DCMAKE_{C,CXX}_FLAGS_RELEASE='-O1 -DNDEBUG' -DCMAKE_CXX_FLAGS='-w --param=ggc-min-heapsize=1000000'
}

recipe_qtsvg-opensource-src() {
    cp -rT "$source/src/svg" "$build/ported"
    sed -E -i -f "$here/qtsvg/port.sed" "$build"/ported/*.{cpp,h}
    with_cmake "$here/qtsvg" -DSOURCE="$build/ported" -DCMAKE_CXX_FLAGS_RELEASE='-O1 -DNDEBUG -w'
}

recipe_qcustomplot() {
    with_cmake "$source" -DUSE_QT_VERSION=6 -DCMAKE_CXX_FLAGS_RELEASE='-O1 -DNDEBUG -w -Wa,-mbig-obj'
}

recipe_onetbb() {
    with_cmake "$source" -DBUILD_SHARED_LIBS=ON -DTBB_{TEST,STRICT,ENABLE_IPO}=OFF -DTBBMALLOC_BUILD=OFF \
        -DTBB_DISABLE_HWLOC_AUTOMATIC_SEARCH=ON
}

recipe_fmtlib() {
    with_cmake "$source" -DFMT_{TEST,DOC}=OFF
}

recipe_pugixml() {
    with_cmake "$source"
}

recipe_libzip() {
    with_cmake "$source" -DBUILD_SHARED_LIBS=ON -DBUILD_{TOOLS,REGRESS,EXAMPLES,DOC}=OFF \
        -DENABLE_{COMMONCRYPTO,GNUTLS,MBEDTLS,OPENSSL,WINDOWS_CRYPTO,BZIP2,LZMA}=OFF
}

recipe_libxlsxwriter() {
    with_cmake "$source" -DBUILD_SHARED_LIBS=ON
}

recipe_dxflib() {
    cd "$build"
    x86_64-w64-mingw32-g++-posix -O2 -w -c "$source"/src/*.cpp
    x86_64-w64-mingw32-ar rcs "$prefix/lib/libdxflib.a" ./*.o
    install -D -m 644 -t "$prefix/include/dxflib" "$source"/src/*.h
    sed -e "s|@\(exec_\)\?prefix@|$prefix|; s|@libdir@|$prefix/lib|; s|@includedir@|$prefix/include|" \
        -e 's|@PACKAGE_VERSION@|3.26|' "$source/dxflib.pc.in" >"$prefix/lib/pkgconfig/dxflib.pc"
}

recipe_icu() {
    with_cmake "$here/icu" -DSOURCE="$source" -DCMAKE_CXX_FLAGS_RELEASE='-O1 -DNDEBUG'
}

with_cmake() {
    cmake -S "$1" -B "$build" -G Ninja --toolchain "$here/toolchain.cmake" -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_{INSTALL_PREFIX,PREFIX_PATH}="$prefix" -DBUILD_SHARED_LIBS=OFF \
        -DCMAKE_{C,CXX}_FLAGS_RELEASE='-O2 -DNDEBUG' "${@:2}"
    cmake --build "$build" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}"
    cmake --install "$build" --strip
}

# apt-get, with the source packages of the machine's own archives and with lists that are kept in the cache.
apt_for_sources() {
    apt-get -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts="$cache/apt/sources.list.d" \
        -o Dir::State::Lists="$cache/apt/lists" -o Dir::Cache="$cache/apt/cache" "$@"
}

list_source_packages() {
    local list own=$cache/apt/sources.list.d
    mkdir -p "$own" "$cache"/apt/{lists/partial,cache}
    for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
        if [[ -f $list ]]; then
            sed -E '/^deb-src\s/d; s/^deb\s/deb-src /; s/^Types:.*/Types: deb-src/' "$list" >"$own/${list##*/}"
        fi
    done
    apt_for_sources update || true # another vendor's archive may have no sources; a missing package fails below
}

unpack() {
    mkdir -p "$cache"/{downloads,src}
    cd "$cache/downloads"
    [[ -n ${listed:-} ]] || list_source_packages
    listed=yes
    rm -rf "$1"_*.dsc "$source.part"
    apt_for_sources source --only-source --download-only "$1"
    dpkg-source --no-copy --extract "$1"_*.dsc "$source.part"
    mv "$source.part" "$source"
}

# What a library was built by: its recipe, and the folder of this one's that the recipe names.
fingerprint() {
    local recipe folder
    recipe=$(declare -f "recipe_$1")
    echo "$recipe"
    for folder in icu qtsvg; do
        [[ $recipe != *"\$here/$folder"* ]] || cat "$here/$folder"/*
    done
}

build_library() {
    local source=$cache/src/$1 build=$cache/build/$1 stamp=$cache/built/$1
    if fingerprint "$1" | cmp -s - "$stamp"; then
        return
    fi
    echo "== $1"
    [[ -d $source ]] || unpack "$1"
    mkdir -p "$build"
    ("recipe_$1")
    cp "$source/debian/copyright" "$prefix/licenses/$1.txt"
    fingerprint "$1" >"$stamp"
}

# Headers and translations are the same on every system, so these are the host's.
link_portable_files() {
    local package
    ln -sf /usr/include/{boost,CLI,nlohmann} "$prefix/include"
    cp -r /usr/share/cmake/{CLI11,nlohmann_json} "$prefix/share/cmake"
    ln -sfT /usr/share/qt6/translations "$prefix/translations"
    for package in libboost1.74-dev libcli11-dev nlohmann-json3-dev qt6-translations-l10n libz-mingw-w64 \
        gcc-mingw-w64-base mingw-w64-common; do
        cp "/usr/share/doc/$package/copyright" "$prefix/licenses/$package.txt"
    done
    for package in libstdc++-6 libgcc_s_seh-1 libssp-0 libwinpthread-1 zlib1; do
        x86_64-w64-mingw32-strip -o "$prefix/bin/$package.dll" \
            "$(x86_64-w64-mingw32-g++-posix -print-file-name="$package.dll")"
    done
}

packages=("${@:2}")
if ((${#packages[@]} == 0)); then
    packages=(fmtlib pugixml onetbb libzip libxlsxwriter dxflib icu qt6-base qtsvg-opensource-src qcustomplot)
fi
mkdir -p "$cache/built" "$prefix"/{bin,include,lib/pkgconfig,licenses,share/cmake}
link_portable_files
for package in "${packages[@]}"; do
    build_library "$package"
done
