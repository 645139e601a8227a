"""The speed of sorted_map beside its peers, from lookup.cpp."""

from collections import defaultdict

from static_tests.bench.measure import COMPILERS
from static_tests.bench.report import progress, publish_table

from .program import built, one_round

CONTENDERS = ("sorted_map", "std::lower_bound", "std::map")
ROUNDS = 9


def measure(compiler: str) -> list[list[str]]:
    times: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    with built(compiler, "lookup") as program:
        progress(f"{compiler}: {ROUNDS} rounds")
        for _ in range(ROUNDS):
            for case, contender, result in one_round(program, 0.02):
                times[case][contender].append(result["cpu_time"])
    return [
        [case, compiler, *(f"{min(rounds[contender]):.1f}" for contender in CONTENDERS)]
        for case, rounds in times.items()
    ]


def run() -> None:
    rows = [row for compiler in COMPILERS for row in measure(compiler)]
    publish_table("lookup", ["Keys", "Compiler", *(f"`{name}`" for name in CONTENDERS)], rows)
