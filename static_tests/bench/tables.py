"""Translation units that sort one constant table, with foldsort or with the standard library."""

import random
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from ..support.real_tables import pci_devices, unicode_names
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
    preamble: str = ""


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
BY_LAMBDA = Workload("rows by a lambda", "Row", two_ints, 60_000, LAMBDA, LAMBDA)
SORT_KEY = """#include <foldsort/core/sort_key.hpp>
template <> struct foldsort::sort_key<Row> {
  constexpr int operator()(const Row& row) const { return row.key; }
};"""
BY_SORT_KEY = Workload("rows with a `sort_key`", "Row", two_ints, 250_000, "", LAMBDA, SORT_KEY)
NAMES = Workload("Unicode names", "std::string_view", lambda n: all_names()[:n], len(all_names()))
ENTITY_NAMES = Workload("entity names", "std::string_view", entity_names, 2231)
ENTITIES = Workload("entities, as pairs", PAIR, entities, 2231)


def shuffled_devices(size: int) -> list[str]:
    return random.Random(1).sample(pci_devices(), size)


def devices_with_20_moved(size: int) -> list[str]:
    rows = pci_devices()[:size]
    chosen = random.Random(1).sample(rows, 20)
    return [row for row in rows if row not in chosen] + chosen


def wide_ints(size: int) -> list[str]:
    generator = random.Random(1)
    return [f"{generator.getrandbits(64)}U" for _ in range(size)]


def floats(size: int) -> list[str]:
    return [f"{int(number) / 1000}F" for number in ints(size)]


DEVICE_COUNT = len(pci_devices())
BY_HAND = """, [](const Device& a, const Device& b) {
  return a.vendor != b.vendor ? a.vendor < b.vendor : a.device < b.device;
}"""
BY_TIE = ", {}, [](const Device& d) { return std::tie(d.vendor, d.device); }"
BY_PARTS = ", {}, foldsort::by(&Device::vendor, &Device::device)"


def devices(label: str, rows: Callable[[int], list[str]], order: str) -> Workload:
    return Workload(f"PCI devices {label}", "Device", rows, DEVICE_COUNT, order)


def devices_in_order(size: int) -> list[str]:
    return pci_devices()[:size]


PCI_IN_ORDER = devices("in order, by a comparator", devices_in_order, BY_HAND)
PCI_MOVED = devices("with 20 moved to the end, by a comparator", devices_with_20_moved, BY_HAND)
PCI_BY_PARTS = devices("shuffled, `by(vendor, device)`", shuffled_devices, BY_PARTS)
PCI_BY_TIE = devices("shuffled, by `std::tie`", shuffled_devices, BY_TIE)
PCI_IN_ORDER_BY_TIE = devices("in order, by `std::tie`", devices_in_order, BY_TIE)
ROWS_IN_ORDER = Workload(
    "rows in order, by a lambda", "Row", lambda n: [f"{{{i}, {i}}}" for i in range(n)], 100_000, LAMBDA
)
WIDE_INTS = Workload("64-bit keys", "unsigned long long", wide_ints, 250_000)
FLOATS = Workload("floats", "float", floats, 250_000)


def in_place(call: str) -> str:
    return f"[] {{ auto a = table; {call}; return a; }}()"


def unit(sorter: str, workload: Workload, size: int) -> str:
    """A whole source file, with only the headers that this sorter and this row need."""
    order = workload.order
    header, result = {
        "no sort": ("array", "table"),
        "make_map": ("foldsort/table/make_map.hpp", "foldsort::make_map(table)"),
        "packed_map_v": ("foldsort/table/packed.hpp", "foldsort::packed_map_v<table>"),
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
    headers += ["tuple"] if "std::tie" in order else []
    return "\n".join(
        [
            *(f"#include <{name}>" for name in headers),
            "struct Row { int key, tag; };",
            "struct Device { unsigned short vendor, device; const char* name; };",
            workload.preamble,
            f"constexpr std::array<{workload.row}, {size}> table{{{{",
            ",\n".join(workload.rows(size)),
            "}};",
            f"extern constexpr auto result = {result};",
        ]
    )
