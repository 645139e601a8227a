"""Writes the Unicode character names as C++ initialisers, shuffled, into the folder given."""

import random
import sys
import unicodedata
from collections.abc import Iterable
from pathlib import Path

BUILT_FROM_CODE_POINT = ("CJK UNIFIED IDEOGRAPH-", "HANGUL SYLLABLE ")


def unicode_names() -> list[str]:
    """There are 34,527 in Unicode 14, which Python 3.11 has."""
    every = (unicodedata.name(chr(code), "") for code in range(sys.maxunicode + 1))
    names = [name for name in every if name and not name.startswith(BUILT_FROM_CODE_POINT)]
    random.Random(1).shuffle(names)
    return names


def write(path: Path, lines: Iterable[str]) -> None:
    """Only if it differs, or every configure would rebuild the slowest tests."""
    text = "".join(f"{line}\n" for line in lines)
    if not path.exists() or path.read_text() != text:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)


if __name__ == "__main__":
    folder, names = Path(sys.argv[1]), unicode_names()
    write(folder / "unicode_names.inc", (f'NAME("{name}")' for name in names))
    rows = (f'{{"{name}", {number}U}},' for number, name in enumerate(names[:10_000]))
    write(folder / "unicode_name_rows.inc", rows)
