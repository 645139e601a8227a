"""Every run-time function, on a small input and a large, beside what a user would write instead."""

from collections import defaultdict

from static_tests.bench.measure import COMPILERS
from static_tests.bench.report import publish_table

from .program import built, one_round

PROGRAMS = ("wide_lists", "wide_sorts", "wide_text", "wide_tables", "wide_checks", "wide_derived")
ROUNDS = 5
PUBLISHED = 8


def ratios_of(compiler: str) -> dict[str, float]:
    """Our best time over the rival's, for each case. The two take turns."""
    times: defaultdict[str, defaultdict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    for name in PROGRAMS:
        # Where a short loop lies can halve its speed.
        with built(compiler, name, "-falign-loops=64", "-Wno-deprecated-declarations") as program:
            for _ in range(ROUNDS):
                for case, contender, result in one_round(program, 0.004):
                    times[case][contender].append(result["cpu_time"])
    return {case: min(sides["foldsort"]) / min(sides["rival"]) for case, sides in times.items()}


def run() -> None:
    columns = [ratios_of(compiler) for compiler in COMPILERS]
    worst_first = sorted(columns[0], key=lambda case: max(column[case] for column in columns), reverse=True)
    rows = [[*case.split(" | "), *(f"{column[case]:.2f}" for column in columns)] for case in worst_first]
    for call, given, rival, *ratios in rows:
        print(*ratios, f"{call}, {given}, against {rival}".replace("`", ""))

    # One call that is slow on all its inputs must not crowd out the others. Nor may the derived sorts,
    # which are there to be read.
    worst_of_call: dict[str, list[str]] = {}
    for row in rows:
        if not row[0].startswith("`derive::"):
            worst_of_call.setdefault(row[0], row)
    publish_table("wide", ["Call", "Input", "Rival", *COMPILERS], list(worst_of_call.values())[:PUBLISHED])
