"""The speed and the size of our tables beside their peers, from lookup.cpp."""

import math
import statistics
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path

from static_tests.bench.chart import publish_lines
from static_tests.bench.measure import COMPILERS, ROOT
from static_tests.bench.report import progress, publish_table

from .lookup_keys import write_keys
from .program import built, one_round

OURS = ("sorted_map", "packed_map_v", "index_v", "map_view")
TEXT_PEERS = ("gperf", "std::unordered_map", "std::lower_bound")
NUMBER_PEERS = ("array", "switch", "std::unordered_map", "std::lower_bound")
ROUNDS = 7
HITS = ("all", "half", "none")
# The heading of each column of times over gperf's, with our contender and its peer.
OVER_GPERF = {
    **{f"`{name}`": (name, "gperf") for name in ("sorted_map", "sorted_set", "index_v", "map_view", "packed_map_v")},
    "`sorted_map`, branching": ("sorted_map, branching", "gperf, branching"),
}

# The least time of each contender, for each of keys/all, keys/half and keys/none.
Times = dict[str, dict[str, float]]

# The body of a function that looks up `key` in one set of keys.
LOOKUPS = {
    "`sorted_map`": "static constexpr auto map = foldsort::make_map(KEYS::rows); return map.value_or(key, -1);",
    "`packed_map_v`": "return foldsort::packed_map_v<KEYS::rows>.value_or(key, -1);",
    "gperf": "auto* r = KEYS::Perfect_Hash::in_word_set(key.data(), key.size()); return r ? r->number : -1;",
}
SIZED = {**{f"{n} words": f"words{n}" for n in (4, 9, 32, 92)}, "2,231 entities": "entities"}
SHARED_LIBRARY = [COMPILERS[0], "-O2", "-fPIC", "-shared"]
FIRMWARE = "arm-none-eabi-g++ -Os -mcpu=cortex-m4 -mthumb -fno-exceptions -nostartfiles --specs=nano.specs".split()
FIRMWARE += ["-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections,--entry=find"]
TARGETS = (SHARED_LIBRARY, FIRMWARE)


def speed(compiler: str, name: str, keys: str) -> Times:
    times: Times = defaultdict(dict)
    # A call takes a few cycles, so where its code happens to lie could change its time by a third.
    with built(compiler, name, f"-I{keys}", "-falign-functions=64") as program:
        progress(f"{compiler}: {ROUNDS} rounds")
        for _ in range(ROUNDS):
            for case, contender, result in one_round(program, 0.005):
                times[case][contender] = min(result["cpu_time"], times[case].get(contender, math.inf))
    return times


def tables_with(peer: str, times: Times) -> list[str]:
    return [case.removesuffix("/all") for case in times if case.endswith("/all") and peer in times[case]]


def publish_numbers(times: dict[str, Times]) -> None:
    def cell(own: Times, table: str, contender: str) -> str:
        cases = (own[f"{table}/{hits}"] for hits in HITS)
        return " / ".join(f"{case[contender]:.1f}" for case in cases if contender in case)

    contenders = [*OURS, *NUMBER_PEERS[:-1]]
    rows = [
        [table, compiler, *(cell(own, table, contender) for contender in contenders)]
        for compiler, own in times.items()
        for table in tables_with("array", own)
    ]
    names = (each if each == "array" else f"`{each}`" for each in contenders)
    publish_table("number-lookup", ["Keys", "Compiler", *names], rows)


def publish_texts(times: dict[str, Times]) -> None:
    """Each row is the geometric mean of some tables, or else their worst, for each kind of probe."""

    def row(
        label: str,
        compiler: str,
        tables: Sequence[str],
        kinds: Sequence[str] = HITS,
        sum_up: Callable[[list[float]], float] = statistics.geometric_mean,
    ) -> list[str]:
        def cell(figure: Callable[[dict[str, float]], float], digits: int) -> str:
            each = (sum_up([figure(times[compiler][f"{table}/{kind}"]) for table in tables]) for kind in kinds)
            return " / ".join(f"{value:.{digits}f}" for value in each)

        def ratio(ours: str, peer: str) -> str:
            return cell(lambda case: case[ours] / case[peer], 2)

        return [label, compiler, *(ratio(*pair) for pair in OVER_GPERF.values()), cell(lambda case: case["gperf"], 1)]

    rows = []
    for compiler, own in times.items():
        tables = tables_with("gperf", own)
        words = [table for table in tables if table.endswith(" words")]
        rows += [
            row("4 to 500 words, mean", compiler, words),
            row("4 to 500 words, worst", compiler, words, sum_up=max),
            row("C++'s keywords, in real source", compiler, ["source"], ["some"]),
            *(row(table, compiler, [table]) for table in tables if table not in words),
        ]
    publish_table("text-lookup", ["Keys", "Compiler", *OVER_GPERF, "gperf, ns"], rows)


def publish_chart(times: Times) -> None:
    tables = [table for table in tables_with("gperf", times) if table[0].isdigit()]
    series = {
        contender: [(float(t.split()[0].replace(",", "")), times[f"{t}/half"][contender]) for t in tables]
        for contender in ("sorted_map", *TEXT_PEERS)
    }
    publish_lines("lookup", f"Finding a word when half the probes miss, {COMPILERS[0]} -O2", ("Rows", "Nanoseconds"), series)


def publish_beside_yardsticks(program: str, table: str) -> None:
    with tempfile.TemporaryDirectory() as keys:
        write_keys(Path(keys))
        times = [speed(compiler, program, keys) for compiler in COMPILERS]
    rows = [
        [*work.split("|"), *(f"{own[work]['ours'] / own[work]['yardstick']:.2f}" for own in times)]
        for work in times[0]
    ]
    publish_table(table, ["Lookup", "Yardstick", *COMPILERS], rows)


def run_key_kinds() -> None:
    publish_beside_yardsticks("key_kinds", "key-kinds")


def run_searches() -> None:
    publish_beside_yardsticks("searches", "searches")


def linked(command: list[str], body: str, keys: str) -> int:
    """The bytes that are loaded."""
    image = f"{keys}/image"
    source = '#include "lookup_keys.hpp"\n#include <foldsort/table.hpp>\n'
    source += f'extern "C" int find(std::string_view key) {{ {body} }}'
    flags = ["-std=c++20", f"-I{ROOT / 'include'}", f"-I{keys}", "-xc++", "-", "-o", image]
    subprocess.run([*command, *flags], input=source, text=True, check=True)
    text, data = subprocess.check_output(["size", image], text=True).splitlines()[1].split()[:2]
    return int(text) + int(data)


def size(body: str, floors: Sequence[int], keys: str) -> str:
    """What the lookup adds to a function that does nothing."""
    shared, firmware = (linked(command, body, keys) - floor for command, floor in zip(TARGETS, floors))
    return f"{shared:,} / {firmware:,}"


def run() -> None:
    with tempfile.TemporaryDirectory() as keys:
        write_keys(Path(keys))
        times = {compiler: speed(compiler, "lookup", keys) for compiler in COMPILERS}
        publish_texts(times)
        publish_numbers(times)
        publish_chart(times[COMPILERS[0]])
        floors = [linked(command, "return 0;", keys) for command in TARGETS]
        rows = [
            [label, *(size(body.replace("KEYS", name), floors, keys) for body in LOOKUPS.values())]
            for label, name in SIZED.items()
        ]
        publish_table("table-size", ["Keys", *LOOKUPS], rows)
