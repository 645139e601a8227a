"""Draws each derivation's tree, and the road from insertion sort to each sort, with Graphviz."""

import shutil
import subprocess
import tempfile
from pathlib import Path

from .measure import COMPILERS, ROOT
from .report import progress

NUMBERS = ("4", "2", "6", "1", "7", "3", "5")
STYLE = (
    "-Gbgcolor=white -Gfontname=sans-serif -Nfontname=sans-serif -Efontname=sans-serif "
    "-Ncolor=#0072b2 -Ecolor=#666666 -Nstyle=filled -Nfillcolor=#e3f1fa"
).split()
TREE_STYLE = "-Nshape=circle -Nwidth=0.4 -Nmargin=0 -Earrowhead=none -Granksep=0.3".split()

# Each sort's tree, the paper's names for its two ends, and the everyday function that it leads to.
ROADS = {
    "merge_sort": ("leaf tree", "isortLT", "msort", None),
    "stable_merge_sort": ("rotated tree", "not in the paper", "stable", None),
    "heap_sort": ("heap", "isortH", "hsort", "the guard of sort"),
    "quick_sort": ("search tree", "isortBST", "qsort, with &lt;", "sort"),
}


def stop(name: str, title: str, note: str, fill: str = "#e3f1fa") -> str:
    label = f'{title}<br/><font point-size="10" color="#555555">{note}</font>'
    return f'{name} [label=<{label}>, fillcolor="{fill}"];'


def road() -> str:
    lines = [
        'rankdir=LR; nodesep=0.2; ranksep=0.35; pad=0.1; edge [fontsize=10, arrowsize=0.7];',
        'node [shape=box, fontsize=12, width=1.8];',
        stop("isort", "insertion_sort", "the specification", "#fdf0d5"),
    ]
    for sort, (tree, first, last, everyday) in ROADS.items():
        lines += [
            stop(f"{sort}_1", f"{sort}<br/>::by_insertion", first),
            stop(f"{sort}_2", "::by_hylo", "to_list after unfold"),
            stop(f"{sort}_3", "::deforested", last),
            f'isort -> {sort}_1 [label="{tree}"];',
            f'{sort}_1 -> {sort}_2 [label="build = unfold"];',
            f'{sort}_2 -> {sort}_3 [label="no tree"];',
        ]
        if everyday:
            lines += [stop(f"{sort}_4", everyday, "tuned", "#dff3ec"), f"{sort}_3 -> {sort}_4;"]
    lines += [
        stop("runs", "merge any runs,<br/>in any grouping", "section 2 of the paper"),
        stop("everyday", "sorted, sorted_v,<br/>stable_sort", "tuned", "#dff3ec"),
        'isort -> runs [label="a homomorphism"];',
        'runs -> everyday [label="merge is associative", minlen=3];',
    ]
    return "digraph {\n" + "\n".join(lines) + "\n}\n"


def render(name: str, graph: str, *style: str) -> None:
    path = ROOT / "docs" / "pictures" / f"{name}.svg"
    progress(str(path.relative_to(ROOT)))
    path.parent.mkdir(exist_ok=True)
    subprocess.run(["dot", "-Tsvg", *STYLE, *style, "-o", path], input=graph, text=True, check=True)


def run() -> None:
    if shutil.which("dot") is None:
        raise SystemExit("The pictures need Graphviz (Debian: graphviz).")
    render("road", road())
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "derivation_trees")
        source = ROOT / "static_tests" / "examples" / "derivation_trees.cpp"
        flags = ["-std=c++20", f"-I{ROOT / 'include'}"]
        subprocess.run([COMPILERS[0], *flags, source, "-o", program], check=True)
        for sort in ROADS:
            graph = subprocess.check_output([program, "--dot", sort, *NUMBERS], text=True)
            render(f"{sort}_tree", graph, *TREE_STYLE)
