"""What one compilation costs."""

import errno
import os
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COMPILERS = ("g++-12", "clang++-19")
IN_DEBIAN_13 = str(ROOT / ".ci" / "debian13")
COMMAND_NOT_FOUND = 127


@dataclass(frozen=True)
class Cost:
    """CPU time and peak resident memory of the compiler, and what it said if it failed."""

    seconds: float
    megabytes: float
    error: str | None

    def __str__(self) -> str:
        return "fails" if self.error else f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def compile_once(compiler: str, source: str, flags: Sequence[str] = ()) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        unit = Path(folder, "unit.cpp")
        unit.write_text(source)
        # A child of this process would inherit its peak memory, so GNU time starts the compiler.
        peak = unit.with_suffix(".kib")
        command = ["time", "--quiet", "--format=%M", f"--output={peak}"]
        command += [compiler, "-std=c++20", "-Iinclude", "-I.", *flags, "-xc++", "-c", "-", "-o", os.devnull]
        with unit.open() as text, unit.with_suffix(".log").open("w+", errors="replace") as log:
            process = subprocess.Popen(command, stdin=text, stderr=log, cwd=ROOT)
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            log.seek(0)
            error = (log.read() or "killed") if process.returncode else None
        if process.returncode == COMMAND_NOT_FOUND:
            raise FileNotFoundError(errno.ENOENT, error, compiler)
        return Cost(usage.ru_utime + usage.ru_stime, int(peak.read_text()) / 1024, error)


def compile_in_turns(compiler: str, units: Sequence[tuple[str, Sequence[str]]]) -> list[Cost]:
    """The fastest compilation of each source and its flags, in up to nine rounds that start within 30 s.

    Taking turns gives them all the same share of the machine's slow spells.
    """
    rounds: list[list[Cost]] = []
    while len(rounds) < 9 and sum(cost.seconds for costs in rounds for cost in costs) < 30:
        rounds.append([compile_once(compiler, source, flags) for source, flags in units])
        if any(cost.error for cost in rounds[-1]):
            return rounds[-1]
    return [min(costs, key=attrgetter("seconds")) for costs in zip(*rounds)]
