"""How the time and the memory of the derived sorts grow with their input."""

import subprocess

from static_tests.bench.measure import COMPILERS
from static_tests.bench.report import progress, publish_table

from .program import built

HEADER = ("Form", "10,000, ms", "100,000, ms", "Ratio", "10,000, kB", "100,000, kB", "Ratio")


def row(line: str) -> list[str]:
    name, *figures = line.split()
    progress(name)
    small_time, large_time, small_stack, large_stack = map(float, figures)
    return [
        f"`{name}`",
        f"{small_time:.2f}",
        f"{large_time:.2f}",
        f"{large_time / small_time:.1f}",
        f"{small_stack / 1000:,.0f}",
        f"{large_stack / 1000:,.0f}",
        f"{large_stack / small_stack:.1f}",
    ]


def run() -> None:
    with built(COMPILERS[0], "derived") as program:
        with subprocess.Popen([program], stdout=subprocess.PIPE, text=True) as process:
            rows = [row(line) for line in process.stdout or ()]
    if process.returncode:
        raise SystemExit(f"derived.cpp failed with status {process.returncode}")
    publish_table("derived", HEADER, rows)
