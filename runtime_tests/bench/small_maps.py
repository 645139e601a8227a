"""What a file of thirty small maps costs to compile, beside the same written by hand."""

import random
import subprocess
import tempfile
from collections.abc import Callable

from static_tests.bench.measure import COMPILERS, ROOT, compile_in_turns
from static_tests.bench.report import publish_table

from .lookup_keys import KEYWORDS

BY_HAND = """#include <algorithm>
#include <array>
#include <string_view>
template <class Value, std::size_t N>
constexpr auto make(const std::pair<std::string_view, Value> (&given)[N]) {
  auto rows = std::to_array(given);
  std::sort(rows.begin(), rows.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  return rows;
}
template <class Rows, class Value>
Value value_or(const Rows& rows, std::string_view key, Value fallback) {
  auto row = std::lower_bound(rows.begin(), rows.end(), key, [](const auto& a, auto b) { return a.first < b; });
  return row != rows.end() && row->first == key ? row->second : fallback;
}
"""


def unit(by_hand: bool, value_of: Callable[[int], str], size_of: Callable[[int], int]) -> str:
    """Thirty maps from words to an enum, each with a function that searches it."""
    lines = [BY_HAND if by_hand else "#include <foldsort/table/make_map.hpp>"]
    for nth in range(30):
        value, words = value_of(nth), random.Random(nth).sample(KEYWORDS, size_of(nth))
        rows = ", ".join(f'{{"{word}", {value}{{{i}}}}}' for i, word in enumerate(words))
        make = f"make<{value}>" if by_hand else f"foldsort::make_map<std::string_view, {value}>"
        lookup = f"value_or(map{nth}, " if by_hand else f"map{nth}.value_or("
        lines += [
            f"enum class kind{nth} {{}};",
            f"constexpr auto map{nth} = {make}({{{rows}}});",
            f"{value} find{nth}(std::string_view key) {{ return {lookup}key, {value}{{-1}}); }}",
        ]
    return "\n".join(lines)


FILES: dict[str, tuple[Callable[[int], str], Callable[[int], int]]] = {
    "Each of its own type, 3 to 16 rows": (lambda nth: f"kind{nth}", lambda nth: 3 + nth % 14),
    "All of one type, 8 rows": (lambda _: "kind0", lambda _: 8),
}


def object_size(compiler: str, source: str) -> int:
    """The bytes of code and data."""
    with tempfile.NamedTemporaryFile() as output:
        flags = ["-std=c++20", "-O2", f"-I{ROOT / 'include'}", "-xc++", "-c", "-", "-o", output.name]
        subprocess.run([compiler, *flags], input=source, text=True, check=True)
        return int(subprocess.check_output(["size", output.name], text=True).splitlines()[1].split()[3])


def run() -> None:
    rows = []
    for label, shape in FILES.items():
        for compiler in COMPILERS:
            sources = [unit(by_hand, *shape) for by_hand in (False, True)]
            costs = compile_in_turns(compiler, [(source, ["-O2"]) for source in sources])
            cells = (f"{c.seconds:.2f} s, {object_size(compiler, s):,} B" for c, s in zip(costs, sources))
            rows.append([label, compiler, *cells])
    publish_table("small-maps", ["30 maps", "Compiler", "`make_map`", "`std::sort` and `lower_bound`"], rows)
