"""The flash that each sort takes on a Cortex-M4, and the stack that the firmware measures."""

import re
import subprocess
import tempfile
from pathlib import Path

from static_tests.bench.chart import publish_chart
from static_tests.bench.measure import ROOT
from static_tests.bench.report import progress, publish_table

PRELUDE = """
#include <foldsort/sort.hpp>
#include <algorithm>
#include <cstdlib>
#include <functional>
struct row { unsigned short key, tag; };
"""
ELEMENTS = {
    "int": "using T = int; constexpr std::identity key;",
    "row": "using T = row; constexpr auto key = &row::key;",
}
BY_KEY = "[](const T& a, const T& b) { return std::invoke(key, a) < std::invoke(key, b); }"
THREE_WAY = """[](const void* a, const void* b) {
  const auto x = std::invoke(key, *static_cast<const T*>(a));
  const auto y = std::invoke(key, *static_cast<const T*>(b));
  return (x > y) - (x < y);
}"""
OURS = {
    "sort": "foldsort::sort(first, last, {}, key)",
    "stable_sort": "foldsort::stable_sort(first, last, {}, key)",
    "stable_sort_with": "foldsort::stable_sort_with(first, last, std::span(other, n), {}, key)",
    "partial_sort": "foldsort::partial_sort(first, other, last, {}, key)",
    "nth_element": "foldsort::nth_element(first, other, last, {}, key)",
}
PEERS = {
    "std::sort": f"std::sort(first, last, {BY_KEY})",
    "qsort": f"std::qsort(first, n, sizeof(T), {THREE_WAY})",
    "std::stable_sort": f"std::stable_sort(first, last, {BY_KEY})",
}


def linked_size(call: str, element: str, optimisation: str) -> int:
    """The code and data of one function that makes the call, with all that it needs."""
    entry = f'extern "C" void entry(T* first, T* last, T* other, unsigned n) {{ {call}; }}'
    with tempfile.TemporaryDirectory() as folder:
        image = str(Path(folder, "image.elf"))
        command = ["arm-none-eabi-g++", "-std=c++20", optimisation, "-mcpu=cortex-m4", "-mthumb"]
        command += ["-fno-exceptions", "-fno-rtti", "-ffunction-sections", "-fdata-sections"]
        command += ["-nostartfiles", "--specs=nano.specs", "--specs=nosys.specs"]
        command += ["-Wl,--gc-sections,--entry=entry", f"-I{ROOT / 'include'}"]
        source = f"{PRELUDE}{ELEMENTS[element]}\n{entry}"
        subprocess.run([*command, "-xc++", "-", "-o", image], input=source, text=True, check=True)
        sizes = subprocess.check_output(["arm-none-eabi-size", image], text=True)
    text, data = sizes.splitlines()[1].split()[:2]
    return int(text) + int(data)


def measured_stack() -> dict[str, dict[str, int]]:
    """What the image of each path reports."""
    with tempfile.TemporaryDirectory() as build:
        subprocess.check_output(["cmake", "-S", str(ROOT), "-B", build, "-DFOLDSORT_FIRMWARE=ON"])
        subprocess.check_output(["cmake", "--build", build, "--target", "firmware"])
        stack = {}
        for path in ("size", "speed"):
            test = ["ctest", "--test-dir", build, "--verbose", "-R", f"firmware.{path}.runs"]
            output = subprocess.check_output(test, text=True)
            lines = re.findall(r"(\w+): (\d+) bytes of stack", output)
            stack[path] = {name: int(count) for name, count in lines}
    return stack


def run() -> None:
    progress("running the firmware")
    stack = measured_stack()
    progress("linking each sort alone")
    flash = {
        name: {element: linked_size(call, element, "-Os") for element in ELEMENTS}
        for name, call in (OURS | PEERS).items()
    }

    def row(name: str) -> list[str]:
        cells = [f"`{name}`", *(f"{size:,}" for size in flash[name].values())]
        if name in PEERS:
            return [*cells, "", "", ""]
        speed = linked_size(OURS[name], "row", "-O2")
        return [*cells, *(f"{n:,}" for n in (stack["size"][name], speed, stack["speed"][name]))]

    publish_table(
        "flash",
        ["Bytes", "`-Os` flash, ints", "`-Os` flash, rows", "`-Os` stack, rows"]
        + ["`-O2` flash, rows", "`-O2` stack, rows"],
        [row(name) for name in flash],
    )
    publish_chart(
        "flash",
        "Bytes of flash to sort 4-byte rows, Cortex-M4, -Os",
        ["foldsort", "libstdc++", "newlib qsort"],
        {
            "unstable": [flash[name]["row"] for name in ("sort", "std::sort", "qsort")],
            "stable": [flash["stable_sort"]["row"], flash["std::stable_sort"]["row"], None],
        },
    )
