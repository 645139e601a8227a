"""A whole firmware on a Cortex-M4 at -Os: with foldsort, and by hand."""

from dataclasses import dataclass

from static_tests.bench.report import progress, publish_table

from .small_cores import BOARDS, CORTEX_M4

PARTS = {
    "commands": "12 commands by name",
    "can_ids": "8 CAN ids",
    "curve": "A curve of 30 points",
    "median": "A median of 9",
    "timers": "A queue of 8 timers",
    "whole": "The whole",
}


@dataclass(frozen=True)
class Version:
    flash: dict[str, int]
    instructions: dict[str, int]
    digests: dict[str, str]


def measure(version: str) -> Version:
    progress(f"{CORTEX_M4.name}, the controller {version}")
    unit = CORTEX_M4.compile(f"{BOARDS}/controller.cpp", f"-Os -ffreestanding -DVERSION={version}")
    lines = CORTEX_M4.execute(unit)
    instructions = {part: int(count) for part, count, _ in lines}
    return Version(
        {part: CORTEX_M4.flash(unit, part) for part in PARTS},
        instructions | {"whole": sum(instructions.values())},
        {part: digest for part, _, digest in lines},
    )


def run() -> None:
    ours, theirs = measure("with_foldsort"), measure("by_hand")
    if ours.digests != theirs.digests:
        raise SystemExit(f"The two controllers answer differently: {ours.digests} and {theirs.digests}")

    def cells(with_foldsort: int, by_hand: int) -> list[str]:
        return [f"{with_foldsort:,}", f"{by_hand:,}", f"{with_foldsort / by_hand:.2f}"]

    rows = [
        [
            label,
            *cells(ours.flash[part], theirs.flash[part]),
            *cells(ours.instructions[part], theirs.instructions[part]),
        ]
        for part, label in PARTS.items()
    ]
    publish_table("controller", ["Part", "Flash", "By hand", "Ratio", "Instructions", "By hand", "Ratio"], rows)
