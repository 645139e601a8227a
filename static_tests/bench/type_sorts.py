"""types::sorted_t beside mp_sort, and types::sort beside hana::sort."""

import random
from collections.abc import Sequence

from .measure import COMPILERS, Cost, compile_once
from .report import progress, publish_table

PRELUDE = "template <int Size> struct t { char bytes[Size]; };\n"

PREDICATES = {
    "lambda": "[](auto a, auto b) { return hana::sizeof_(a) < hana::sizeof_(b); }",
    "`ordering`": "hana::ordering(hana::sizeof_)",
}


def sizes(count: int, order: str) -> list[int]:
    keys = list(range(1, count + 1))
    if order == "shuffled":
        random.Random(1).shuffle(keys)
    return keys[::-1] if order == "reversed" else keys


def spell(keys: Sequence[int], pattern: str = "t<{}>") -> str:
    return ", ".join(pattern.format(key) for key in keys)


def list_unit(head: str, call: str, keys: Sequence[int]) -> str:
    return f"""{head}
{PRELUDE}
template <class...> struct list;
using input = list<{spell(keys)}>;
static_assert(std::is_same_v<{call}, list<{spell(sorted(keys))}>>);
"""


def with_sorted_t(keys: Sequence[int]) -> str:
    call = "foldsort::types::sorted_t<input, boost::hana::sizeof_>"
    return list_unit("#include <foldsort/types/sorted.hpp>", call, keys)


def with_mp_sort(keys: Sequence[int]) -> str:
    head = """#include <boost/mp11/algorithm.hpp>
template <class A, class B> using smaller = boost::mp11::mp_bool<(sizeof(A) < sizeof(B))>;"""
    return list_unit(head, "boost::mp11::mp_sort<input, smaller>", keys)


def tuple_unit(headers: Sequence[str], sort: str, predicate: str, keys: Sequence[int]) -> str:
    includes = "\n".join(f"#include <{header}>" for header in headers)
    return f"""{includes}
#include <boost/hana/ordering.hpp>
#include <boost/hana/tuple.hpp>
namespace hana = boost::hana;
{PRELUDE}
constexpr auto output = {sort}(hana::tuple_t<{spell(keys)}>, {predicate});
using expected = hana::tuple<{spell(sorted(keys), "hana::type<t<{}>>")}>;
static_assert(std::is_same_v<decltype(output), const expected>);
"""


def cells(label: str, ours: str, peer: str | None) -> list[str]:
    """Our cost, the peer's and the ratio of the times, for each compiler."""
    row: list[str] = []
    for compiler in COMPILERS:
        progress(f"{label}, {compiler}")
        mine = compile_once(compiler, ours)
        if mine.error:
            raise SystemExit(mine.error[:2000])
        theirs = compile_once(compiler, peer) if peer else None
        row += [str(mine), str(theirs or "not run"), ratio(mine, theirs)]
    return row


def ratio(ours: Cost, peer: Cost | None) -> str:
    return f"{peer.seconds / ours.seconds:.1f}" if peer and not peer.error else ""


def columns(ours: str, peer: str) -> list[str]:
    return [
        title for compiler in COMPILERS for title in (f"`{ours}`, {compiler}", f"`{peer}`", "Ratio")
    ]


def compare_lists() -> None:
    cases = [(500, "shuffled"), (500, "sorted"), (1000, "shuffled"), (2000, "shuffled")]
    rows = []
    for count, order in cases:
        keys, label = sizes(count, order), f"{count:,} {order}"
        peer = with_mp_sort(keys) if count <= 1000 else None  # Beyond that it takes too long.
        rows.append([label, *cells(label, with_sorted_t(keys), peer)])
    publish_table("sorted_t", ["Types", *columns("sorted_t", "mp_sort")], rows)


def compare_tuples() -> None:
    rows = []
    for kind, predicate in PREDICATES.items():
        keys, label = sizes(500, "shuffled"), f"500 shuffled, {kind}"
        ours = tuple_unit(["foldsort/types/sort.hpp"], "foldsort::types::sort", predicate, keys)
        peer = tuple_unit(["boost/hana/sort.hpp"], "hana::sort", predicate, keys)
        rows.append([label, *cells(label, ours, peer)])
    publish_table("types_sort", ["Types, predicate", *columns("types::sort", "hana::sort")], rows)


def run() -> None:
    compare_lists()
    compare_tuples()
