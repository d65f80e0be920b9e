#!/usr/bin/env bash
# Usage: assemble.sh LLVM_MC OBJECT SOURCE
# Assembles g++'s output with LLVM, which knows no .ident and wants each section to be marked .linkonce only once.
set -euo pipefail
awk '$1 == ".section" { section = $2; sub(/,.*/, "", section) }
    $1 != ".ident" && !($1 == ".linkonce" && marked[section]++)' "$3" |
    "$1" -triple x86_64-w64-windows-gnu -filetype=obj -o "$2"
