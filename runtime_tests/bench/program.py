"""Builds and runs the benchmark programs."""

import json
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from static_tests.bench.measure import ROOT
from static_tests.bench.report import progress


@contextmanager
def built(compiler: str, name: str, *options: str) -> Iterator[Path]:
    """The program made from this folder's <name>.cpp, for as long as the block lasts."""
    source = Path(__file__).with_name(f"{name}.cpp")
    progress(f"{compiler}: compiling {source.name}")
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, name)
        flags = ["-std=c++20", "-O2", "-pthread", f"-I{ROOT / 'include'}", f"-I{ROOT}"]
        subprocess.run([compiler, *flags, *options, source, "-o", program, "-lbenchmark"], check=True)
        yield program


def one_round(program: Path, seconds: float, cases: str = ".") -> Iterator[tuple[str, str, Any]]:
    """The case, the contender and the results of each benchmark named <case>/<contender>."""
    options = [f"--benchmark_filter={cases}", f"--benchmark_min_time={seconds}"]
    output = subprocess.check_output([program, *options, "--benchmark_format=json"], cwd=ROOT)
    for result in json.loads(output)["benchmarks"]:
        case, _, contender = result["name"].rpartition("/")
        yield case, contender, result
