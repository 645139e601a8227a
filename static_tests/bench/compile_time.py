"""The time and memory that a whole translation unit takes to compile, beside the standard sorts."""

from . import tables as t
from .chart import publish_chart
from .measure import COMPILERS, NEWER_GCC, Cost, compile_cost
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
    ("make_map", t.ENTITIES, t.ENTITIES.most),
    ("sorted_v", t.NAMES, t.NAMES.most),
    ("sorted_v", t.BY_LAMBDA, 50_000),
]
LARGE = [
    *(("sorted_v", t.INTS, size) for size in (25_000, 100_000, 250_000, 1_000_000)),
    *(("sorted_v", w, size) for w in (t.BY_MEMBER, t.WIDE_INTS, t.FLOATS) for size in (25_000, 250_000)),
]


def cost(compiler: str, sorter: str, workload: Workload, size: int) -> Cost:
    # The standard sorts would not get through the larger tables at the default limits.
    raised = "-fconstexpr-steps=2000000000" if "clang" in compiler else "-fconstexpr-ops-limit=2000000000"
    flags = [raised] if sorter.startswith("std::") else []
    measured = compile_cost(compiler, unit(sorter, workload, size), flags)
    if measured.error:
        raise SystemExit(f"{sorter} failed on {size:,} {workload.label}:\n{measured.error[:2000]}")
    progress(f"{compiler}, {sorter}, {size:,} {workload.label}: {measured}")
    return measured


def run() -> None:
    results = {
        (f"{size:,} {workload.label}", compiler): [cost(compiler, s, workload, size) for s in SORTERS]
        for workload, size in SIDE_BY_SIDE
        for compiler in COMPILERS
    }
    publish_table(
        "compile-time",
        ["Table", "Compiler", *(f"`{sorter}`" for sorter in SORTERS), "`std::sort` ÷ `sorted`"],
        [[*case, *costs, f"{costs[1].seconds / costs[0].seconds:.1f}"] for case, costs in results.items()],
    )
    publish_chart(
        "compile-time",
        "Seconds to compile the whole file (less is better)",
        SORTERS,
        {", ".join(case): [c.seconds for c in costs] for case, costs in results.items()},
        "{:.2f}",
    )


def over_the_floor(compiler: str, sorter: str, workload: Workload, size: int) -> str:
    floor, whole = (cost(compiler, s, workload, size) for s in ("no sort", sorter))
    return f"{whole.seconds / floor.seconds:.1f}× ({whole})"


def publish_over_the_floor(name: str, cases: list[tuple[str, Workload, int]], *compilers: str) -> None:
    publish_table(
        name,
        ["Table", "Call", *compilers],
        [
            [f"{size:,} {w.label}", f"`{sorter}`", *(over_the_floor(c, sorter, w, size) for c in compilers)]
            for sorter, w, size in cases
        ],
    )


def run_real() -> None:
    publish_over_the_floor("real-tables", REAL, *COMPILERS, NEWER_GCC)


def run_large() -> None:
    publish_over_the_floor("large-tables", LARGE, *COMPILERS)
