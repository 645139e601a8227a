"""How many rows each sort takes before the compiler's default limits stop it."""

import math
import re
from concurrent.futures import ThreadPoolExecutor

from .chart import publish_chart
from .measure import COMPILERS, compile_once
from .report import progress, publish_table
from .tables import BY_LAMBDA, BY_MEMBER, BY_SORT_KEY, INTS, NAMES, Workload, unit

SORTERS = ("sorted", "foldsort::sort", "std::sort")
PRECISION = 1.05
# If GCC runs out inside the arguments of a builtin, it blames the builtin.
OUT_OF_BUDGET = re.compile("exceeds limit|maximum step limit|error: .__builtin_memcmp")


def fits(compiler: str, sorter: str, workload: Workload, size: int) -> bool:
    error = compile_once(compiler, unit(sorter, workload, size), ["-fsyntax-only"]).error
    if error and not OUT_OF_BUDGET.search(error):
        raise SystemExit(f"{sorter} failed on {workload.label} for another reason:\n{error[:2000]}")
    return not error


def reach(compiler: str, sorter: str, workload: Workload) -> int:
    """The largest size that compiled, by bisection on a logarithmic scale."""
    good, bad = 1000, workload.most
    if not sorter.startswith("std::") and fits(compiler, sorter, workload, bad):
        good = bad
    while bad > good * PRECISION:
        size = round(math.sqrt(good * bad))
        good, bad = (size, bad) if fits(compiler, sorter, workload, size) else (good, size)
    progress(f"{compiler}, {sorter}, {workload.label}: {good:,}")
    return good


def run() -> None:
    cases = [(w, compiler) for w in (INTS, BY_MEMBER, BY_SORT_KEY, BY_LAMBDA, NAMES) for compiler in COMPILERS]
    with ThreadPoolExecutor(2) as pool:  # Nothing is timed here.
        found = list(pool.map(lambda case: [reach(case[1], s, case[0]) for s in SORTERS], cases))

    publish_table(
        "reach",
        ["Table", "Compiler", *(f"`{sorter}`" for sorter in SORTERS)],
        [[w.label, c, *(f"{n:,}" + "+" * (n == w.most) for n in sizes)] for (w, c), sizes in zip(cases, found)],
    )
    publish_chart(
        "reach",
        "Rows sorted in one constant evaluation, at default limits (more is better)",
        SORTERS,
        {f"{w.label.replace('`', '')}, {c}": sizes for (w, c), sizes in zip(cases, found)},
    )
