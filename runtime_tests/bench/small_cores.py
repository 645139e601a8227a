"""Instructions, flash and stack of each sort on a Cortex-M4 and on a 32-bit RISC-V core, under QEMU."""

import subprocess
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from static_tests.bench.chart import publish_scatter
from static_tests.bench.measure import IN_DEBIAN_13, ROOT
from static_tests.bench.report import progress, publish_table

BOARDS = "runtime_tests/firmware"
WORK = "build/small_cores"
LENGTHS = (8, 32, 256, 1024)
SAMPLES = (5, 9, 16, 25)


@dataclass(frozen=True)
class Core:
    """`system` is the command that runs the tools, if they are not this machine's own."""

    name: str
    board: str
    tools: str
    flags: str
    libraries: str
    machine: str
    system: tuple[str, ...] = ()

    def run(self, command: str) -> str:
        words = [*self.system, *command.split()]
        done = subprocess.run(words, cwd=ROOT, text=True, capture_output=True)
        if done.returncode:
            raise SystemExit(f"{command}\n{done.stderr[:3000]}")
        return done.stdout + done.stderr

    def compile(self, source: str, flags: str) -> str:
        output = f"{WORK}/{self.board}.{Path(source).stem}.o"
        options = "-std=c++20 -fno-exceptions -fno-rtti -ffunction-sections -fdata-sections -Iinclude -I."
        self.run(f"mkdir -p {WORK}")
        self.run(f"{self.tools}-g++ {self.flags} {options} {flags} -c {source} -o {output}")
        return output

    def link(self, arguments: str) -> str:
        image = f"{WORK}/{self.board}.elf"
        options = f"-nostartfiles -Wl,--gc-sections {self.libraries}"
        self.run(f"{self.tools}-g++ {self.flags} {options} {arguments} -o {image}")
        return image

    @cached_property
    def board_units(self) -> str:
        return " ".join(self.compile(f"{BOARDS}/{name}.cpp", "-Os") for name in (self.board, "board"))

    def execute(self, unit: str) -> list[list[str]]:
        """The words of each line that the unit prints on the board."""
        # The peers get the rest of the RAM as their heap.
        heap = "-Wl,--defsym=end=bss_end,--defsym=__heap_start=bss_end,--defsym=__heap_end=bss_end+65536"
        image = self.link(f"-L {BOARDS} -T {BOARDS}/{self.board}.ld {heap} {unit} {self.board_units}")
        output = self.run(f"{self.machine} -nographic -nic none -semihosting -icount shift=6 -kernel {image}")
        return [line.split() for line in output.splitlines() if not line.startswith("qemu")]

    def flash(self, unit: str, function: str) -> int:
        """The code and data of one function, with all that it needs."""
        image = self.link(f"-Wl,--entry={function} {unit}")
        text, data = self.run(f"{self.tools}-size {image}").splitlines()[1].split()[:2]
        return int(text) + int(data)


CORTEX_M4 = Core(
    "Cortex-M4",
    "arm",
    "arm-none-eabi",
    "-mcpu=cortex-m4 -mthumb",
    "--specs=nano.specs --specs=nosys.specs",
    "qemu-system-arm -M mps2-an386",
)
RISC_V = Core(
    "RISC-V",
    "riscv",
    "riscv64-unknown-elf",
    "-march=rv32imac -mabi=ilp32 --specs=picolibcpp.specs",
    "",
    "qemu-system-riscv32 -M virt -bios none",
    (IN_DEBIAN_13,),
)


@dataclass
class Cost:
    flash: int = 0
    stack: int = 0
    instructions: dict[int, int] = field(default_factory=dict)


def measure(core: Core, flags: str) -> dict[str, Cost]:
    progress(f"{core.name}, {flags}")
    unit = core.compile("runtime_tests/bench/firmware/contenders.cpp", flags)
    costs: dict[str, Cost] = {}
    for name, length, instructions, stack in core.execute(unit):
        cost = costs.setdefault(name, Cost())
        cost.instructions[int(length)] = int(instructions)
        cost.stack = max(cost.stack, int(stack))
    for name, cost in costs.items():
        cost.flash = core.flash(unit, f"call_{name}")
    return costs


SIZE, SMALL_SPEED, SPEED = "-Os", "-Os -DFOLDSORT_OPTIMIZE_SIZE=0", "-O2"
PATHS = {SIZE: "size path, `-Os`", SMALL_SPEED: "speed path, `-Os`", SPEED: "speed path, `-O2`"}
Costs = dict[str, dict[str, Cost]]


def lines(name: str, *, with_lambda: bool = False) -> list[tuple[str, str, str]]:
    """The label, the flags and the function of each way to do one job."""
    ours = [(f"`{name}`, {path}", flags, name) for flags, path in PATHS.items()]
    by_lambda = [(f"`{name}` by a lambda, `-O2`", SPEED, f"{name}_lambda")] if with_lambda else []
    return ours + by_lambda + [(f"`std::{name}`, `{flags}`", flags, f"std_{name}") for flags in (SIZE, SPEED)]


LOOP = "Hand-written loop, `-Os`"
RIVALS = [("`qsort`, `-Os`", SIZE, "qsort"), (LOOP, SIZE, "loop")]
SORTS = [*lines("sort", with_lambda=True), *RIVALS, *lines("stable_sort")]
SELECTIONS = [*lines("nth_element"), *lines("partial_sort")]


def publish_costs(table: str, costs: Costs, chosen: list[tuple[str, str, str]]) -> None:
    def row(label: str, cost: Cost) -> list[str]:
        each = (f"{cost.instructions[n] / n:,.0f}" for n in LENGTHS)
        return [label, f"{cost.flash:,}", f"{cost.stack:,}", *each]

    header = ["Call", "Flash", "Stack", *(f"{n:,} rows" for n in LENGTHS)]
    # The speed path at -Os takes an override, and is left to the chart.
    rows = [row(label, costs[flags][name]) for label, flags, name in chosen if flags != SMALL_SPEED]
    publish_table(table, header, rows)


def measure_medians(core: Core, flags: str, samples: int) -> dict[str, tuple[int, int]]:
    """Instructions and flash, by function. Each length has an image of its own, as it would in a product."""
    progress(f"{core.name}, {flags}, median of {samples}")
    unit = core.compile(f"{BOARDS}/median.cpp", f"{flags} -DSAMPLES={samples}")
    return {name: (int(instructions), core.flash(unit, name)) for name, instructions in core.execute(unit)}


def publish_medians() -> None:
    def row(core: Core, samples: int) -> list[str]:
        size, speed = (measure_medians(core, flags, samples) for flags in (SIZE, SPEED))
        costs = (size["median"], size["loop_median"], speed["median"], speed["std_median"])
        cells = (f"{instructions:,} ({flash:,} B)" for instructions, flash in costs)
        return [f"of {samples}, {core.name}", *cells]

    header = ["Median", PATHS[SIZE], LOOP, PATHS[SPEED], "`std::nth_element`, `-O2`"]
    publish_table("medians", header, [row(core, n) for core in (CORTEX_M4, RISC_V) for n in SAMPLES])


def run() -> None:
    arm, riscv = ({flags: measure(core, flags) for flags in PATHS} for core in (CORTEX_M4, RISC_V))
    publish_costs("cortex-m4", arm, SORTS + SELECTIONS)
    publish_costs("risc-v", riscv, SORTS)
    publish_medians()
    publish_scatter(
        "small-cores",
        "Sorting 256 rows on a Cortex-M4 (down and left is better)",
        ("Bytes of flash", "Instructions for each row"),
        [
            (label.replace("`", ""), arm[flags][name].flash, arm[flags][name].instructions[256] / 256, "path" in label)
            for label, flags, name in SORTS
            if "lambda" not in name
        ],
    )
