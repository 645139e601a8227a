"""`interval_index_v` beside `std::upper_bound` by hand: time on this machine, and cost on a Cortex-M4."""

from static_tests.bench.measure import COMPILERS
from static_tests.bench.report import publish_table

from .program import built, one_round
from .small_cores import CORTEX_M4

CONTENDERS = {"rows in order": "in_order", "rows shuffled": "shuffled", "by hand": "by_hand"}


def times(compiler: str) -> list[list[str]]:
    """The best of five rounds, in which the contenders take turns."""
    best: dict[str, dict[str, float]] = {}
    with built(compiler, "intervals") as program:
        for _ in range(5):
            for case, contender, result in one_round(program, 0.03):
                so_far = best.setdefault(case, {})
                so_far[contender] = min(result["cpu_time"], so_far.get(contender, result["cpu_time"]))
    return [[f"{case}, {compiler}, ns", *(f"{each[name]:.1f}" for name in CONTENDERS)] for case, each in best.items()]


def code_size(unit: str, function: str) -> int:
    """The bytes of one function and of those that it calls, without their tables."""
    image = CORTEX_M4.link(f"-Wl,--entry={function} {unit}")
    sections = (line.split() for line in CORTEX_M4.run(f"{CORTEX_M4.tools}-size -A {image}").splitlines())
    return next(int(words[1]) for words in sections if words[:1] == [".text"])


def on_a_small_core() -> list[list[str]]:
    unit = CORTEX_M4.compile("runtime_tests/bench/firmware/intervals.cpp", "-Os")
    instructions = {name: count for name, count in CORTEX_M4.execute(unit)}
    functions = CONTENDERS.values()
    return [
        ["2048 intervals, Cortex-M4 at `-Os`, instructions", *(instructions[name] for name in functions)],
        ["The same, bytes of code", *(str(code_size(unit, name)) for name in functions)],
    ]


def rows() -> list[list[str]]:
    return [row for compiler in COMPILERS for row in times(compiler)] + on_a_small_core()


def run() -> None:
    header = ["One lookup", "`interval_index_v`, rows in order", "Rows shuffled", "`std::upper_bound`"]
    publish_table("intervals", header, rows())
