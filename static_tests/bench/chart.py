"""Grouped horizontal bar charts and scatter plots, as SVG."""

import math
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

    write_picture(name, y, parts)


def publish_scatter(
    name: str, title: str, axes: tuple[str, str], points: Sequence[tuple[str, float, float, bool]]
) -> None:
    """A point is a label, an x, a y, and whether it is ours. The x axis is logarithmic."""
    left, bottom, width, height = 60, 420, 600, 360
    least, most = 100, 5000
    top = 50 * math.ceil(max(y for _, _, y, _ in points) / 50)

    def across(x: float) -> float:
        return left + width * math.log(x / least) / math.log(most / least)

    def up(y: float) -> float:
        return bottom - height * y / top

    parts = [text(12, 24, title, 'font-size="15" font-weight="bold"'), text(12, 48, axes[1])]
    parts.append(text(left + width / 2, bottom + 38, axes[0], 'text-anchor="middle"'))
    for x in (100, 200, 500, 1000, 2000, 5000):
        parts.append(f'<path d="M{across(x):.0f} {bottom}v-{height}" stroke="#ddd"/>')
        parts.append(text(across(x), bottom + 16, f"{x:,}", 'text-anchor="middle"'))
    for y in range(0, top + 1, 50):
        parts.append(f'<path d="M{left} {up(y):.0f}h{width}" stroke="#ddd"/>')
        parts.append(text(left - 6, up(y) + 4, str(y), 'text-anchor="end"'))

    taken: list[tuple[float, float]] = []
    for label, size, count, is_ours in sorted(points, key=lambda point: -point[2]):
        x_at, y_at, colour = across(size), up(count), COLOURS[0 if is_ours else 1]
        line = y_at - 6
        while any(abs(x_at - x) < 170 and abs(line - y) < 13 for x, y in taken):
            line += 4
        taken.append((x_at, line))
        parts.append(f'<circle cx="{x_at:.0f}" cy="{y_at:.0f}" r="4" fill="{colour}"/>')
        parts.append(f'<path d="M{x_at:.0f} {y_at:.0f}L{x_at + 9:.0f} {line - 4:.0f}" stroke="{colour}"/>')
        parts.append(text(x_at + 10, line, label))
    write_picture(name, bottom + 50, parts)


def write_picture(name: str, height: int, parts: Sequence[str]) -> None:
    frame = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" '
        'font-family="sans-serif" font-size="12" fill="#222">'
    )
    background = '<rect width="100%" height="100%" fill="white"/>'
    path = ROOT / "docs" / "pictures" / f"{name}.svg"
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join([frame, background, *parts, "</svg>\n"]))
