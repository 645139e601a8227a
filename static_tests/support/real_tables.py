"""Writes the large tables of the tests as C++ initialisers, into the folder given.

A second argument shortens the table of a million ints, for tools that only read the code.
"""

import random
import re
import subprocess
import sys
import unicodedata
from collections.abc import Iterable
from pathlib import Path

BUILT_FROM_CODE_POINT = ("CJK UNIFIED IDEOGRAPH-", "HANGUL SYLLABLE ")
PCI_IDS = Path("/usr/share/misc/pci.ids")


def unicode_names() -> list[str]:
    """There are 34,527 in Unicode 14, which Python 3.11 has."""
    every = (unicodedata.name(chr(code), "") for code in range(sys.maxunicode + 1))
    names = [name for name in every if name and not name.startswith(BUILT_FROM_CODE_POINT)]
    random.Random(1).shuffle(names)
    return names


def pci_devices() -> list[str]:
    """The rows `{vendor, device, name}` of Debian's pci.ids, in its order: 17,616 in Debian 12."""
    rows, vendor = [], ""
    for line in PCI_IDS.read_text(encoding="utf-8").partition("\nC 00")[0].splitlines():
        if re.match("[0-9a-f]{4}  ", line):
            vendor = line[:4]
        elif re.match("\t[0-9a-f]{4}  ", line):
            name = re.sub(r'["\\?]', r"\\\g<0>", line[7:])
            rows.append(f'{{0x{vendor}, 0x{line[1:5]}, "{name}"}}')
    return rows


def pci_vendors() -> list[str]:
    listed = PCI_IDS.read_text(encoding="utf-8").partition("\nC 00")[0]
    return [f"0x{number}" for number in re.findall("^([0-9a-f]{4})  ", listed, re.MULTILINE)]


def unicode_scripts() -> list[str]:
    """The rows `{first, last, script}` from Perl's copy of the Unicode data, by script: 942 in Unicode 14."""
    program = 'print "@$_\\n" for map { @$_ } values %{charscripts()}'
    lines = subprocess.check_output(["perl", "-MUnicode::UCD=charscripts", "-e", program], text=True).splitlines()
    ranges = sorted((name, int(first), int(last)) for first, last, name in map(str.split, lines))
    return [f'{{{first}, {last}, "{name}"}}' for name, first, last in ranges]


def write(path: Path, lines: Iterable[str]) -> None:
    """Only if it differs, or every configure would rebuild the slowest tests."""
    text = "".join(f"{line}\n" for line in lines)
    if not path.exists() or path.read_text(encoding="utf-8") != text:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    folder, names = Path(sys.argv[1]), unicode_names()
    write(folder / "unicode_names.inc", (f'NAME("{name}")' for name in names))
    rows = (f'{{"{name}", {number}U}},' for number, name in enumerate(names[:10_000]))
    write(folder / "unicode_name_rows.inc", rows)
    numbers, count = random.Random(1), int(sys.argv[2]) if len(sys.argv) > 2 else 1_000_000
    write(folder / "million_ints.inc", (f"{numbers.getrandbits(32) - 2**31}," for _ in range(count)))
    write(folder / "pci_devices.inc", (f"{row}," for row in pci_devices()))
    write(folder / "pci_vendors.inc", (f"{number}," for number in pci_vendors()))
    write(folder / "unicode_scripts.inc", (f"{row}," for row in unicode_scripts()))
