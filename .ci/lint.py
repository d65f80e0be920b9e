#!/usr/bin/env python3
"""Runs clang-tidy on the project's code, tests included, after a build.

It takes the unity sources of compile_commands.json, so that heavy headers are read once for several files.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# The build is g++'s: clang must pass over its flags, and leave compiler warnings to it. Boost 1.74 needs the last.
CLANG_FLAGS = ["-w", "-Wno-unknown-warning-option", "-Wno-enum-constexpr-conversion"]


def own_sources(unit: Path, build: Path) -> list[str]:
    """The project's files that a translation unit compiles: none for the output of moc or rcc."""
    files = [unit]
    if unit.is_relative_to(build):
        included = re.findall(r'^#include "(.+)"', unit.read_text(), re.MULTILINE) if "Unity" in unit.parts else []
        files = [Path(name).resolve() for name in included]
    return [str(file.relative_to(ROOT)) for file in files if file.is_relative_to(ROOT) and not file.is_relative_to(build)]


def commands_for_clang(build: Path) -> tuple[Path, set[Path]]:
    """Writes the build's commands without what only g++ reads. Returns their folder and the units."""
    entries = json.loads((build / "compile_commands.json").read_text())
    for entry in entries:
        entry["command"] = re.sub(r"-include \S+cmake_pch\.hxx|-fno-thread-jumps", "", entry["command"])
    folder = build / "lint"
    folder.mkdir(exist_ok=True)
    (folder / "compile_commands.json").write_text(json.dumps(entries))
    return folder, {Path(entry["file"]).resolve() for entry in entries}


def lint(unit: Path, commands: Path) -> bool:
    started = time.monotonic()
    command = ["clang-tidy-19", "--quiet", "-p", str(commands), f"--config-file={ROOT / '.clang-tidy'}", str(unit)]
    command += [f"--extra-arg={flag}" for flag in CLANG_FLAGS]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    report = run.stdout + (run.stderr if run.returncode != 0 else "")
    print(f"{time.monotonic() - started:4.0f} s  {unit.name}\n{report}", end="", flush=True)
    return run.returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", help="only units with a source whose path starts so, such as core/formats")
    parser.add_argument("--build", type=Path, default=ROOT / "build")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    arguments = parser.parse_args()
    build: Path = arguments.build.resolve()
    prefixes = tuple(arguments.paths or [""])

    commands, compiled = commands_for_clang(build)
    sources = {unit: own_sources(unit, build) for unit in sorted(compiled)}
    units = [unit for unit, files in sources.items() if any(file.startswith(prefixes) for file in files)]
    units.sort(key=lambda unit: -len(sources[unit]))  # the longest first, so that the jobs end together
    with ThreadPoolExecutor(arguments.jobs) as pool:
        failures = list(pool.map(lambda unit: lint(unit, commands), units)).count(False)
    print(f"clang-tidy: findings in {failures} of {len(units)} units")
    return int(failures > 0 or not units)


if __name__ == "__main__":
    sys.exit(main())
