"""Writes results into docs/performance.md and docs/pictures/."""

import re
import sys
from collections.abc import Sequence

from .measure import ROOT

PAGE = ROOT / "docs" / "performance.md"


def progress(text: str) -> None:
    print(f"  {text}", file=sys.stderr, flush=True)


def publish_text(name: str, text: str) -> None:
    """Prints the text, and puts it between the page's `<!-- name -->` and `<!-- end -->`."""
    print(text, flush=True)
    slot = re.compile(rf"(<!-- {re.escape(name)} -->\n).*?(<!-- end -->)", re.DOTALL)
    page, found = slot.subn(lambda match: match[1] + text + match[2], PAGE.read_text())
    if not found:
        raise SystemExit(f"{PAGE} has no <!-- {name} --> block")
    PAGE.write_text(page)


def publish_table(name: str, header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    lines = [header, ["---"] * len(header), *rows]
    publish_text(name, "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines))
