"""Instructions and flash of lookups on a small core, beside the same written by hand."""

import tempfile
from pathlib import Path

from static_tests.bench.measure import ROOT
from static_tests.bench.report import progress, publish_table

from .lookup_keys import write_keys
from .small_cores import CORTEX_M4, RISC_V, Core

WORDS = {"12 words": "commands", "300 words": "words300"}
TEXT_TABLES = {
    "map of C strings": "text_map",
    "index of C strings": "text_index",
    "map of views": "text_map_of_views",
    "packed map": "text_packed",
}
# The label, our function, and the one written by hand.
OTHERS = [
    ("200 rows, index `by` two integers", "parts_index", "parts_by_hand"),
    ("4 integers, map", "four_map", "four_by_hand"),
    ("12 integers, map", "twelve_map", "twelve_by_hand"),
]


def costs(core: Core, words: str) -> dict[str, str]:
    progress(f"{core.name}, {words}")
    # Not in build/, since Debian 13 has a folder of its own there.
    with tempfile.TemporaryDirectory(dir=ROOT) as keys:
        write_keys(Path(keys))
        unit = core.compile("runtime_tests/bench/firmware/lookups.cpp", f"-Os -I{Path(keys).name} -DWORDS={words}")
    return {name: f"{int(count):,} ({core.flash(unit, name):,} B)" for name, count in core.execute(unit)}


def run() -> None:
    cores = (CORTEX_M4, RISC_V)
    rows = []
    for label, words in WORDS.items():
        measured = [costs(core, words) for core in cores]
        texts = [(f"{label}, {kind}", name, "text_by_hand") for kind, name in TEXT_TABLES.items()]
        for title, *functions in texts + (OTHERS if words == "words300" else []):
            rows.append([title, *(own[name] for own in measured for name in functions)])
    publish_table("small-core-lookups", ["Keys", "Cortex-M4", "By hand", "RISC-V", "By hand"], rows)
