"""Shows that each law about a method of the everyday sorts can fail.

For each law, this copies the headers, puts one fault into the method that the law is about, and
checks that the law then does not hold. Usage: python3 -m static_tests.derive.faults [COMPILER]
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
DOES_NOT_HOLD = 3  # An exit status that neither a crash nor a compile error gives.


class Laws(NamedTuple):
    header: str
    namespace: str
    specifier: str  # `constexpr` has the compiler evaluate the verdict.


class Fault(NamedTuple):
    header: str
    right: str
    wrong: str


LAWS = [
    Laws("static_tests/derive/everyday_methods.hpp", "everyday", "constexpr"),
    Laws("runtime_tests/laws/in_place_methods.hpp", "in_place", "const"),
]

FAULTS = {
    "merge": Fault("sort/constant/merge.hpp", "(comp(keys[b], keys[a])", "(!comp(keys[a], keys[b])"),
    "radix": Fault("sort/constant/radix.hpp", " + bias<Key>", ""),
    "float_ranks": Fault("sort/constant/radix.hpp", "rank_of(keys[i])", "rank_of(keys[i] * keys[i])"),
    "text": Fault("sort/constant/text.hpp", ": a.size < b.size)", ": a.size > b.size)"),
    "folded_text": Fault("sort/constant/text.hpp", ": a.head < b.head", ": a.head > b.head"),
    "packed_members": Fault("sort/constant/rank_column.hpp", "(0 + ... + Rest::bits)", "0"),
    "columns_in_turn": Fault("sort/constant/stable_permutation.hpp", "if (perm.has_ties)", "if (false)"),
    "sort_keys": Fault(
        "sort/constant/stable_permutation.hpp", "comp, sort_key<Key>{})", "greater_fn{}, sort_key<Key>{})"
    ),
    "merge_tree": Fault(
        "sort/staged/merge_tree.hpp",
        "before(rows[right.at[r]], rows[left.at[l]])",
        "!before(rows[left.at[l]], rows[right.at[r]])",
    ),
    "in_order_already": Fault("sort/staged/job_permutation.hpp", "(first + i)", "((first + i) ^ 1)"),
    "counting_passes": Fault("sort/staged/counting_passes.hpp", "(has_sign ?", "(false ?"),
    "table_of_ranks": Fault("sort/constant/rank_column.hpp", "(0 + ... + Rest::bits)", "0"),
    "table_of_texts": Fault(
        "sort/staged/key_table.hpp",
        "project_each(keys, Count, Job::rows + first",
        "project_each(keys, Count, Job::rows",
    ),
    "network": Fault("sort/runtime/shared/network_sort.hpp", "table.end(size)", "table.end(size) - 1"),
    "quicksort": Fault("sort/runtime/large_core/quicksort.hpp", "quarters == 4", "quarters == 5"),
    "ranks_in_place": Fault(
        "sort/runtime/large_core/fast_sort.hpp", "(ranks, end, is_less)", "(ranks + 1, end, is_less)"
    ),
    "row_numbers": Fault(
        "sort/runtime/large_core/positions.hpp", "is_less(first[a], first[b])", "is_less(first[b], first[a])"
    ),
    "lean_quicksort": Fault(
        "sort/runtime/small_core/lean_quicksort.hpp", "first : place + 1,", "first + 1 : place + 1,"
    ),
    "compact_heapsort": Fault("sort/runtime/size_path/compact_heap.hpp", "size > 1;", "size > 2;"),
    "compact_insertion": Fault(
        "sort/runtime/size_path/compact_insertion.hpp",
        "!is_less(key, runtime::pivot_at(hole - 1, is_less))",
        "is_less(runtime::pivot_at(hole - 1, is_less), key)",
    ),
    "merge_by_copies": Fault(
        "sort/runtime/large_core/copy_workspace.hpp",
        "is_less(first[right.begin], first[left.begin])",
        "!is_less(first[left.begin], first[right.begin])",
    ),
    "common_keys": Fault(
        "sort/runtime/large_core/few_keys.hpp", "*place = *--behind", "*place = *(behind - (last - place))"
    ),
    "lean_merge": Fault(
        "sort/runtime/small_core/lean_workspace.hpp", "is_less(*right, *left)", "!is_less(*left, *right)"
    ),
    "merge_by_swaps": Fault(
        "sort/runtime/shared/merge_sort.hpp",
        "is_less(middle[i + 1], middle[-i - 2])",
        "!is_less(middle[-i - 2], middle[i + 1])",
    ),
    "copies_in_scratch": Fault(
        "sort/runtime/scratch_workspace.hpp", "both_ends(first, middle, last,", "both_ends(first, middle, last - 1,"
    ),
    "moves_in_scratch": Fault(
        "sort/runtime/scratch_workspace.hpp", "is_less(*middle, *left.next)", "!is_less(*left.next, *middle)"
    ),
    "quickselect": Fault("sort/runtime/large_core/quicksort.hpp", "nth >= middle.last", "nth > middle.last + 4"),
    "lean_quickselect": Fault(
        "sort/runtime/small_core/lean_quicksort.hpp", "place == nth", "place + 1 == nth || place == nth"
    ),
    "heap_select": Fault("sort/runtime/shared/heap.hpp", "if (first != nth)", "if (false)"),
    "partial_insertion": Fault("sort/runtime/size_path/compact_insertion.hpp", "*next = *back;", ""),
    "compact_partial_sort": Fault("sort/runtime/size_path/compact_heap.hpp", "--size == 0", "--size <= 1"),
}


def verdicts(laws: Laws) -> dict[str, str]:
    """The name and the expression of each `LAW(name, expression)` in a header."""
    return dict(re.findall(r"^  LAW\((\w+), (.*)\)[ \\]*$", (ROOT / laws.header).read_text(), re.M))


def complaint(compiler: str, laws: Laws, name: str) -> str:
    """What went wrong in trying this law on its fault; or nothing, if the law noticed it."""
    fault = FAULTS[name]
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        shutil.copytree(ROOT / "include/foldsort", work / "foldsort")
        header = work / "foldsort" / fault.header
        text = header.read_text()
        if text.count(fault.right) != 1:
            return f"{name}: {fault.header} must contain `{fault.right}` exactly once"
        header.write_text(text.replace(fault.right, fault.wrong))

        (work / "law.cpp").write_text(
            f'#include "{laws.header}"\nusing namespace {laws.namespace};\n'
            f"int main() {{ {laws.specifier} bool holds = {laws.namespace}::{verdicts(laws)[name]}.holds;"
            f" return holds ? 0 : {DOES_NOT_HOLD}; }}\n"
        )
        command = [compiler, "-std=c++20", "-w", f"-I{work}", f"-I{ROOT}", "law.cpp", "-o", "law"]
        built = subprocess.run(command, cwd=work, capture_output=True, text=True, check=False)
        if built.returncode != 0:
            return f"{name}: the faulty headers do not compile:\n{built.stderr}"
        status = subprocess.run([work / "law"], timeout=60, check=False).returncode
        return "" if status == DOES_NOT_HOLD else f"{name}: the law missed its fault (exit status {status})"


def main() -> int:
    compiler = sys.argv[1] if len(sys.argv) > 1 else "c++"
    trials = [(laws, name) for laws in LAWS for name in verdicts(laws)]
    if {name for _, name in trials} != FAULTS.keys():
        sys.exit("Each law needs one fault, of the same name.")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        complaints = [text for text in pool.map(lambda trial: complaint(compiler, *trial), trials) if text]
    print(*complaints, f"The laws noticed {len(trials) - len(complaints)} of {len(trials)} faults.", sep="\n")
    return 1 if complaints else 0


if __name__ == "__main__":
    sys.exit(main())
