"""Grouped horizontal bar charts, as SVG."""

from collections.abc import Mapping, Sequence
from html import escape

from .measure import ROOT

COLOURS = ("#0072b2", "#e69f00", "#999999", "#009e73", "#cc79a7", "#56b4e9")
WIDTH, LABELS, BARS, BAR, GAP, TOP = 820, 290, 440, 15, 12, 64


def text(x: float, y: float, words: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{escape(words)}</text>'


def box(x: float, y: float, width: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.1f}" height="{BAR - 2}" fill="{colour}"/>'


def publish_chart(
    name: str,
    title: str,
    series: Sequence[str],
    groups: Mapping[str, Sequence[float | None]],
    number_format: str = "{:,.0f}",
) -> None:
    """Writes docs/pictures/<name>.svg. A group has one value for each series, or None."""
    largest = max(value for values in groups.values() for value in values if value is not None)
    parts = [text(12, 24, title, 'font-size="15" font-weight="bold"')]

    x = 12.0
    for label, colour in zip(series, COLOURS):
        parts += [box(x, 36, BAR - 2, colour), text(x + BAR + 3, 47, label)]
        x += 7.2 * len(label) + 36

    y = TOP
    for label, values in groups.items():
        bars = [(value, colour) for value, colour in zip(values, COLOURS) if value is not None]
        parts.append(text(LABELS - 8, y + len(bars) * BAR / 2 + 3, label, 'text-anchor="end"'))
        for value, colour in bars:
            length = max(BARS * value / largest, 1)
            parts.append(box(LABELS, y, length, colour))
            parts.append(text(LABELS + length + 5, y + 11, number_format.format(value)))
            y += BAR
        y += GAP

    frame = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{y}" '
        'font-family="sans-serif" font-size="12" fill="#222">'
    )
    background = '<rect width="100%" height="100%" fill="white"/>'
    path = ROOT / "docs" / "pictures" / f"{name}.svg"
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join([frame, background, *parts, "</svg>\n"]))
