"""How the time and the memory of the derived sorts grow with their input."""

import subprocess

from static_tests.bench.measure import COMPILERS
from static_tests.bench.report import publish_text

from .program import built


def run() -> None:
    with built(COMPILERS[0], "derived") as program:
        lines = subprocess.check_output([program], text=True).splitlines()
    forms = [[float(figure) for figure in line.split()[1:]] for line in lines]
    times = [large / small for small, large, _, _ in forms]
    memory = max(large / small for _, _, small, large in forms)
    publish_text(
        "derived",
        f"From 10,000 to 100,000 random `int`s, the time of each of the {len(forms)} forms grows "
        f"{min(times):.0f} to {max(times):.0f} times,\nand its memory {memory:.0f} times. "
        f"The slowest then takes {max(form[1] for form in forms):.0f} ms.\n",
    )
