#!/usr/bin/env python3
"""Times Prumo and a peer on the same work, on one core and in the same run, and prints their ratios.

The peer is a command that prints one JSON object. With the argument `section` it gives `diagram_ms`, `surface_ms` and
`moment_curvature_ms`; with `columns FILE --collection leite` it gives `ms_per_column`. docs/speed.md describes the work.
"""

import argparse
import json
import os
import subprocess
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
LABORATORY = ROOT / "resources" / "laboratory" / "lab-columns.csv"
MICROSECONDS = {"ns": 1e-3, "us": 1.0, "ms": 1e3, "s": 1e6}

# What is timed, Prumo's benchmark, and the peer's key.
WORK = [
    ("N–M diagram, 100 points", "diagramOf100Points", "diagram_ms"),
    ("Surface, 36 × 36", "surfaceOf36By36", "surface_ms"),
    ("Moment–curvature, 100 points", "momentCurvatureOf100Points", "moment_curvature_ms"),
    ("Peak load of one of Leite's columns", "peakLoadOfLeitesColumns", "ms_per_column"),
    ("One sample of a reliability run", "reliabilitySample", "ms_per_column"),
]


def output_of(command: list[str]) -> dict[str, Any]:
    result: dict[str, Any] = json.loads(subprocess.run(command, capture_output=True, text=True, check=True).stdout)
    return result


def best_time(program: Path, name: str) -> float:
    """In microseconds for one item: the best of several runs, as the peer reports."""
    options = ["--benchmark_format=json", "--benchmark_repetitions=7", "--benchmark_min_time=0.1"]
    runs = output_of([str(program), f"--benchmark_filter=^{name}", *options])["benchmarks"]
    runs = [run for run in runs if run["run_type"] == "iteration" and run["run_name"] == runs[0]["run_name"]]
    per_item = [key for key in runs[0] if key.startswith("per_") and key != "per_family_instance_index"]
    if per_item:
        return min(float(run[per_item[0]]) * 1e6 for run in runs)
    return min(float(run["real_time"]) * MICROSECONDS[run["time_unit"]] for run in runs)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=ROOT / "build" / "bin" / "core_benchmarks")
    parser.add_argument("peer", nargs="+", help="the peer's command")
    arguments = parser.parse_args()
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    peer = output_of([*arguments.peer, "section"])
    peer |= output_of([*arguments.peer, "columns", str(LABORATORY), "--collection", "leite"])
    print("| Work | Prumo, µs | Peer, µs | Ratio |\n|---|---|---|---|")
    for title, name, key in WORK:
        ours = best_time(arguments.program, name)
        theirs = peer[key] * 1e3
        print(f"| {title} | {ours:.1f} | {theirs:.0f} | {theirs / ours:.0f} |")


if __name__ == "__main__":
    main()
