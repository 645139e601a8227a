"""Runs the benchmarks, and rewrites the tables and charts of docs/performance.md."""

import argparse
import sys
from collections.abc import Callable

from runtime_tests.bench import (
    controller,
    derived,
    in_place,
    intervals,
    lookup,
    small_core_lookups,
    small_cores,
    small_maps,
    wide,
)

from . import compile_time, derivation_pictures, reach, type_sorts

BENCHMARKS: dict[str, Callable[[], None]] = {
    "reach": reach.run,
    "compile_time": compile_time.run,
    "real_tables": compile_time.run_real,
    "large_tables": compile_time.run_large,
    "lookup": lookup.run,
    "key_kinds": lookup.run_key_kinds,
    "searches": lookup.run_searches,
    "intervals": intervals.run,
    "small_maps": small_maps.run,
    "in_place": in_place.run,
    "wide": wide.run,
    "small_cores": small_cores.run,
    "small_core_lookups": small_core_lookups.run,
    "controller": controller.run,
    "derived": derived.run,
    "type_sorts": type_sorts.run,
    "pictures": derivation_pictures.run,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m static_tests.bench", description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(BENCHMARKS)}; by default all")
    names = parser.parse_args().names or list(BENCHMARKS)
    if unknown := [name for name in names if name not in BENCHMARKS]:
        parser.error(f"no benchmark is called {unknown[0]}; there are {', '.join(BENCHMARKS)}")
    for number, name in enumerate(names, 1):
        print(f"[{number}/{len(names)}] {name}", file=sys.stderr, flush=True)
        try:
            BENCHMARKS[name]()
        except FileNotFoundError as missing:
            raise SystemExit(f"{missing.filename} is missing; `.ci/run install` installs it")


main()
