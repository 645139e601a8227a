"""The speed of the in-place sorts beside their peers, from in_place.cpp."""

import subprocess
import tempfile
from collections import defaultdict
from statistics import median

from static_tests.bench.chart import publish_chart
from static_tests.bench.measure import COMPILERS, ROOT
from static_tests.bench.report import progress, publish_table

from .program import built, one_round

# Nanoseconds per element in each round, by case (element/pattern/length) and then by sorter.
Times = dict[str, dict[str, list[float]]]

ELEMENTS = ("int", "double", "16-byte row", "string", "256-byte row")
SWEEP = f"^({'|'.join(ELEMENTS)})/[^/]*"

# The machine's speed drifts, so peers take turns, and a ratio is taken within each round.
ROUNDS = {
    "^(uint64_t|int array|8-byte row|8 keys|2 keys)/[^/]*/(8|16|10000)/": 15,
    "^8-byte row/[^/]*/1000000/": 3,
    f"{SWEEP}/(100|10000)/": 3,
    f"{SWEEP}/1000000/": 1,
}

WORDS = "uint64_t/random/10000"
ROWS = "8-byte row/random/10000"
MANY_ROWS = "8-byte row/random/1000000"
HEADLINES = (
    ("10,000 `uint64_t`", WORDS, "sort", "pdqsort_branchless"),
    ("10,000 `uint64_t`", WORDS, "sort", "std::sort"),
    ("10,000 8-byte rows", ROWS, "sort", "std::sort"),
    ("10,000 rows, `by` two members", "2 keys/random/10000", "sort", "by hand"),
    ("`std::array<int, 8>`", "int array/random/8", "sort", "std::sort"),
    ("`std::array<int, 16>`", "int array/random/16", "sort", "std::sort"),
    ("10,000 8-byte rows", ROWS, "stable_sort", "std::stable_sort"),
    ("The same, with eight keys", "8 keys/random/10000", "stable_sort", "std::stable_sort"),
    ("1,000,000 8-byte rows", MANY_ROWS, "stable_sort", "std::stable_sort"),
    ("1,000,000 8-byte rows", MANY_ROWS, "stable_sort_with", "std::stable_sort"),
    ("10,000 `uint64_t`", WORDS, "nth_element", "std::nth_element"),
)


def measure(compiler: str) -> Times:
    times: Times = defaultdict(lambda: defaultdict(list))
    with built(compiler, "in_place") as program:
        for cases, rounds in ROUNDS.items():
            progress(f"{compiler}: {rounds} rounds of {cases}")
            for _ in range(rounds):
                for case, sorter, result in one_round(program, 0.001, cases):
                    times[case][sorter].append(result["ns"])
    return times


def speedup(times: Times, case: str, ours: str, peer: str) -> float:
    return median(theirs / mine for mine, theirs in zip(times[case][ours], times[case][peer]))


def worst_case(times: Times, element: str, sorter: str) -> str:
    cases = (case for case in times if case.startswith(f"{element}/"))
    ratio, case = min((speedup(times, case, sorter, f"std::{sorter}"), case) for case in cases)
    _, pattern, length = case.split("/")
    return f"{ratio:.2f}× ({int(length):,}, {pattern})"


def code_size(compiler: str, call: str, element: str) -> str:
    """The code and constants of an object file that makes one call."""
    includes = "".join(f"#include <{name}>\n" for name in ("foldsort/sort.hpp", "algorithm", "string"))
    source = f"{includes}void order({element}* first, {element}* last) {{ {call}(first, last); }}"
    with tempfile.NamedTemporaryFile() as output:
        command = [compiler, "-std=c++20", "-O2", f"-I{ROOT / 'include'}", "-xc++", "-c", "-", "-o", output.name]
        subprocess.run(command, input=source, text=True, check=True)
        return f"{int(subprocess.check_output(['size', output.name]).split()[6]):,}"


def run() -> None:
    publish_table(
        "code-size",
        ["Bytes of code", *(f"`{call}`, {c}" for c in COMPILERS for call in ("sort", "std::sort"))],
        [
            [f"`{element}`", *(code_size(c, call, element) for c in COMPILERS for call in ("foldsort::sort", "std::sort"))]
            for element in ("int", "std::string")
        ],
    )
    results = [measure(compiler) for compiler in COMPILERS]

    def headline(times: Times, case: str, ours: str, peer: str) -> str:
        return f"{speedup(times, case, ours, peer):.2f}× ({median(times[case][ours]):.1f} ns)"

    publish_table(
        "in-place-speed",
        ["Random input", "foldsort", "Peer", *COMPILERS],
        [
            [label, f"`{ours}`", peer if " " in peer else f"`{peer}`", *(headline(t, case, ours, peer) for t in results)]
            for label, case, ours, peer in HEADLINES
        ],
    )
    publish_table(
        "in-place-worst",
        ["foldsort", "Element", *COMPILERS],
        [
            [f"`{sorter}`", element, *(worst_case(times, element, sorter) for times in results)]
            for sorter in ("sort", "stable_sort")
            for element in ELEMENTS
        ],
    )

    def bars(case: str, *sorters: str) -> list[float | None]:
        return [median(results[0][case][sorter]) for sorter in sorters]

    stable = ("stable_sort", "std::stable_sort", "spinsort")
    publish_chart(
        "run-time",
        f"Nanoseconds per element, random input, {COMPILERS[0]} -O2",
        ["foldsort", "std", "Boost.Sort (pdqsort_branchless, spinsort)"],
        {
            "sort, 10,000 uint64_t": bars(WORDS, "sort", "std::sort", "pdqsort_branchless"),
            "sort, array of 16 ints": [*bars("int array/random/16", "sort", "std::sort"), None],
            "stable_sort, 10,000 8-byte rows": bars(ROWS, *stable),
            "stable_sort, 1,000,000 8-byte rows": bars(MANY_ROWS, *stable),
        },
        "{:.1f}",
    )
