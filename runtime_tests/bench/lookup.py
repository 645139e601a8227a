"""The speed and the size of our tables beside their peers, from lookup.cpp."""

import re
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path

from static_tests.bench.measure import COMPILERS, ROOT
from static_tests.bench.report import progress, publish_table

from .lookup_keys import write_keys
from .program import built, one_round

CONTENDERS = ("sorted_map", "packed_map_v", "index_v", "gperf", "std::unordered_map", "std::lower_bound")
ROUNDS = 7

# The body of a function that looks up `key` among the entities.
LOOKUPS = {
    "`sorted_map`": "return foldsort::sorted_map_v<entities::rows>.value_or(key, -1);",
    "`packed_map_v`": "return foldsort::packed_map_v<entities::rows>.value_or(key, -1);",
    "gperf": "auto* r = entities::Perfect_Hash::in_word_set(key.data(), key.size()); return r ? r->number : -1;",
}
SHARED_LIBRARY = [COMPILERS[0], "-O2", "-fPIC", "-shared"]
FIRMWARE = "arm-none-eabi-g++ -Os -mcpu=cortex-m4 -mthumb -fno-exceptions -nostartfiles --specs=nano.specs".split()
FIRMWARE += ["-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections,--entry=find"]


def speed(compiler: str, keys: str) -> list[list[str]]:
    times: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    with built(compiler, "lookup", f"-I{keys}") as program:
        progress(f"{compiler}: {ROUNDS} rounds")
        for _ in range(ROUNDS):
            for case, contender, result in one_round(program, 0.01):
                times[case][contender].append(result["cpu_time"])

    def cell(table: str, contender: str) -> str:
        both = [times[f"{table}/{probes}"][contender] for probes in ("all", "half")]
        return " / ".join(f"{min(rounds):.1f}" for rounds in both if rounds)

    tables = [case.removesuffix("/all") for case in times if case.endswith("/all")]
    return [[table, compiler, *(cell(table, contender) for contender in CONTENDERS)] for table in tables]


def linked(command: list[str], body: str, keys: str) -> tuple[int, int]:
    """The bytes that are loaded, and the number of relocations."""
    image = f"{keys}/image"
    source = '#include "lookup_keys.hpp"\n#include <foldsort/table.hpp>\n'
    source += f'extern "C" int find(std::string_view key) {{ {body} }}'
    flags = ["-std=c++20", f"-I{ROOT / 'include'}", f"-I{keys}", "-xc++", "-", "-o", image]
    subprocess.run([*command, *flags], input=source, text=True, check=True)
    text, data = subprocess.check_output(["size", image], text=True).splitlines()[1].split()[:2]
    relocations = subprocess.check_output(["readelf", "-rW", image], text=True)
    return int(text) + int(data), len(re.findall("_RELATIVE", relocations))


def size(label: str, body: str, keys: str) -> list[str]:
    """What the lookup adds to a function that does nothing."""
    row = [label]
    for command in (SHARED_LIBRARY, FIRMWARE):
        (floor, own), (whole, relocations) = (linked(command, b, keys) for b in ("return 0;", body))
        row += [f"{whole - floor:,}", f"{relocations - own:,}"]
    return row[:-1]


def run() -> None:
    with tempfile.TemporaryDirectory() as keys:
        write_keys(Path(keys))
        names = (name if name == "gperf" else f"`{name}`" for name in CONTENDERS)
        publish_table("lookup", ["Keys", "Compiler", *names], [r for c in COMPILERS for r in speed(c, keys)])
        publish_table(
            "table-size",
            ["Table", "Bytes in a shared library", "Relocations", "Bytes on a Cortex-M4"],
            [size(label, body, keys) for label, body in LOOKUPS.items()],
        )
