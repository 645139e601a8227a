"""The time and memory that a whole translation unit takes to compile, beside the standard sorts."""

from collections.abc import Sequence

from . import tables as t
from .chart import publish_chart
from .measure import COMPILERS, Cost, compile_in_turns
from .report import progress, publish_table
from .tables import Workload, unit

SORTERS = ("sorted", "std::sort", "std::ranges::sort")
SIDE_BY_SIDE = [
    *((t.INTS, size) for size in (32, 1638, 16_384)),
    (t.ENTITY_NAMES, t.ENTITY_NAMES.most),
]
REAL = [
    *(("sorted", w, w.most) for w in (t.PCI_IN_ORDER, t.PCI_MOVED, t.PCI_BY_PARTS, t.PCI_BY_TIE)),
    ("sorted_v", t.PCI_IN_ORDER_BY_TIE, t.DEVICE_COUNT),
    ("sorted", t.ROWS_IN_ORDER, t.ROWS_IN_ORDER.most),
    *((call, t.ENTITIES, t.ENTITIES.most) for call in ("make_map", "packed_map_v")),
    ("sorted_v", t.NAMES, t.NAMES.most),
    ("sorted_v", t.BY_LAMBDA, 50_000),
]
LARGE = [
    *(("sorted_v", t.INTS, size) for size in (25_000, 250_000, 1_000_000)),
    *(("sorted_v", w, 250_000) for w in (t.BY_MEMBER, t.WIDE_INTS, t.FLOATS)),
]


def costs_of(compiler: str, sorters: Sequence[str], workload: Workload, size: int) -> list[Cost]:
    # The standard sorts would not get through the larger tables at the default limits.
    raised = "-fconstexpr-steps=2000000000" if "clang" in compiler else "-fconstexpr-ops-limit=2000000000"
    units = [(unit(s, workload, size), [raised] if s.startswith("std::") else []) for s in sorters]
    costs = compile_in_turns(compiler, units)
    for sorter, cost in zip(sorters, costs):
        if cost.error:
            raise SystemExit(f"{sorter} failed on {size:,} {workload.label}:\n{cost.error[:2000]}")
        progress(f"{compiler}, {sorter}, {size:,} {workload.label}: {cost}")
    return costs


def run() -> None:
    results = {
        (f"{size:,} {workload.label}", compiler): costs_of(compiler, SORTERS, workload, size)
        for workload, size in SIDE_BY_SIDE
        for compiler in COMPILERS
    }
    publish_table(
        "compile-time",
        ["Table", "Compiler", "`sorted`", "`std::sort`", "Ratio"],  # The chart has std::ranges::sort too.
        [[*case, *costs[:2], f"{costs[1].seconds / costs[0].seconds:.1f}"] for case, costs in results.items()],
    )
    publish_chart(
        "compile-time",
        "Seconds to compile the whole file (less is better)",
        SORTERS,
        {", ".join(case): [c.seconds for c in costs] for case, costs in results.items()},
        "{:.2f}",
    )


def over_the_floor(compiler: str, sorter: str, workload: Workload, size: int) -> str:
    floor, whole = costs_of(compiler, ("no sort", sorter), workload, size)
    return f"{whole.seconds / floor.seconds:.1f}× ({whole})"


def publish_over_the_floor(name: str, cases: list[tuple[str, Workload, int]]) -> None:
    publish_table(
        name,
        ["Table", "Call", *COMPILERS],
        [
            [f"{size:,} {w.label}", f"`{sorter}`", *(over_the_floor(c, sorter, w, size) for c in COMPILERS)]
            for sorter, w, size in cases
        ],
    )


def run_real() -> None:
    publish_over_the_floor("real-tables", REAL)


def run_large() -> None:
    publish_over_the_floor("large-tables", LARGE)
