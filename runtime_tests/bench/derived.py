"""How the time and the memory of the derived sorts grow with their input."""

import subprocess
import tempfile
from pathlib import Path

from static_tests.bench.measure import COMPILERS, ROOT
from static_tests.bench.report import progress, publish_table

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
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "derived")
        flags = ["-std=c++20", "-O2", "-pthread", f"-I{ROOT / 'include'}", f"-I{ROOT}"]
        source = Path(__file__).with_suffix(".cpp")
        progress(f"compiling {source.name}")
        subprocess.run([COMPILERS[0], *flags, source, "-o", program, "-lbenchmark"], check=True)
        with subprocess.Popen([program], stdout=subprocess.PIPE, text=True) as process:
            rows = [row(line) for line in process.stdout or ()]
    if process.returncode:
        raise SystemExit(f"{source.name} failed with status {process.returncode}")
    publish_table("derived", HEADER, rows)
