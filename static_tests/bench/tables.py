"""Translation units that sort one constant table, with foldsort or with the standard library."""

import random
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from ..support.real_tables import unicode_names
from .measure import ROOT


@dataclass(frozen=True)
class Workload:
    """A kind of row, and the order as the arguments that follow the table."""

    label: str
    row: str
    rows: Callable[[int], list[str]]
    most: int
    order: str = ""
    order_for_std_sort: str = ""


def ints(size: int) -> list[str]:
    generator = random.Random(1)
    return [str(generator.randint(-(2**31) + 1, 2**31 - 1)) for _ in range(size)]


def two_ints(size: int) -> list[str]:
    return [f"{{{key}, {tag}}}" for tag, key in enumerate(ints(size))]


@cache
def all_names() -> list[str]:
    return [f'{{"{name}", {len(name)}}}' for name in unicode_names()]


def entities(size: int) -> list[str]:
    lines = (ROOT / "static_tests/examples/html_entities.inc").read_text().splitlines()
    return [line.removesuffix(",") for line in lines if line.startswith("{")][:size]


def entity_names(size: int) -> list[str]:
    return [row[1:].split(",")[0] for row in entities(size)]


LAMBDA = ", [](const Row& a, const Row& b) { return a.key < b.key; }"
PAIR = "std::pair<std::string_view, std::string_view>"

INTS = Workload("ints", "int", ints, 250_000)
BY_MEMBER = Workload("rows by `&Row::key`", "Row", two_ints, 250_000, ", {}, &Row::key", LAMBDA)
BY_LAMBDA = Workload("rows by a lambda", "Row", two_ints, 250_000, LAMBDA, LAMBDA)
NAMES = Workload("Unicode names", "std::string_view", lambda n: all_names()[:n], len(all_names()))
ENTITY_NAMES = Workload("entity names", "std::string_view", entity_names, 2231)
ENTITIES = Workload("entities, as pairs", PAIR, entities, 2231)


def in_place(call: str) -> str:
    return f"[] {{ auto a = table; {call}; return a; }}()"


def unit(sorter: str, workload: Workload, size: int) -> str:
    """A whole source file, with only the headers that this sorter and this row need."""
    order = workload.order
    header, result = {
        "sorted": ("foldsort/sort/sorted.hpp", f"foldsort::sorted(table{order})"),
        "sorted_v": ("foldsort/sort/sorted_v.hpp", f"foldsort::sorted_v<table{order}>"),
        "foldsort::sort": ("foldsort/sort/sort.hpp", in_place(f"foldsort::sort(a{order})")),
        "std::ranges::sort": ("algorithm", in_place(f"std::ranges::sort(a{order})")),
        "std::sort": (
            "algorithm",
            in_place(f"std::sort(a.begin(), a.end(){workload.order_for_std_sort})"),
        ),
    }[sorter]
    headers = [header, "array"] + (["string_view"] if "string_view" in workload.row else [])
    return "\n".join(
        [
            *(f"#include <{name}>" for name in headers),
            "struct Row { int key, tag; };",
            f"constexpr std::array<{workload.row}, {size}> table{{{{",
            ",\n".join(workload.rows(size)),
            "}};",
            f"extern constexpr auto result = {result};",
        ]
    )
