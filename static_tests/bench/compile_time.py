"""The time and memory that a whole translation unit takes to compile, beside the standard sorts."""

from .chart import publish_chart
from .measure import COMPILERS, Cost, compile_cost
from .report import progress, publish_table
from .tables import BY_LAMBDA, ENTITIES, ENTITY_NAMES, INTS, NAMES, Workload, unit

SORTERS = ("sorted", "std::sort", "std::ranges::sort")
SIDE_BY_SIDE = [
    *((INTS, size) for size in (32, 164, 1638, 16_384)),
    (ENTITY_NAMES, ENTITY_NAMES.most),
    (ENTITIES, ENTITIES.most),
]
LARGE = [
    *((INTS, size) for size in (2500, 25_000, 250_000)),
    *((NAMES, size) for size in (NAMES.most // 10, NAMES.most)),
    *((BY_LAMBDA, size) for size in (5000, 50_000)),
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
    publish_table(
        "sorted-v",
        ["Table", *COMPILERS],
        [
            [f"{size:,} {workload.label}", *(cost(c, "sorted_v", workload, size) for c in COMPILERS)]
            for workload, size in LARGE
        ],
    )
