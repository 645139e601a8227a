"""Writes the Unicode character names as C++ initialisers, shuffled, to the file given."""

import random
import sys
import unicodedata
from pathlib import Path

BUILT_FROM_CODE_POINT = ("CJK UNIFIED IDEOGRAPH-", "HANGUL SYLLABLE ")


def unicode_names() -> list[str]:
    """There are 34,527 in Unicode 14, which Python 3.11 has."""
    every = (unicodedata.name(chr(code), "") for code in range(sys.maxunicode + 1))
    names = [name for name in every if name and not name.startswith(BUILT_FROM_CODE_POINT)]
    random.Random(1).shuffle(names)
    return names


if __name__ == "__main__":
    Path(sys.argv[1]).write_text("".join(f'NAME("{name}")\n' for name in unicode_names()))
