"""Bar charts, scatter plots and line charts, as SVG."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape

from .measure import ROOT

COLOURS = ("#0072b2", "#e69f00", "#999999", "#009e73", "#cc79a7", "#56b4e9")
WIDTH, LABELS, BARS, BAR, GAP, TOP = 820, 290, 440, 15, 12, 64
LETTER, LINE = 6.6, 14  # The room that a label takes.

Point = tuple[float, float]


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


def round_numbers(least: float, most: float) -> list[float]:
    """Of 1, 2, 5, 10, 20 and so on, the fewest that span the two."""
    decades = range(math.floor(math.log10(least)), math.ceil(math.log10(most)) + 1)
    every = [digit * 10.0**decade for decade in decades for digit in (1, 2, 5)]
    return [x for x in every if max(x for x in every if x <= least) <= x <= min(x for x in every if x >= most)]


@dataclass(frozen=True)
class Plot:
    """A logarithmic x axis, and a y axis from zero. To its right there is room for labels."""

    xs: Sequence[float]
    ys: Sequence[float]

    LEFT, RIGHT, TOP, BOTTOM = 60, 640, 60, 420

    @staticmethod
    def around(points: Sequence[Point]) -> "Plot":
        xs, ys = zip(*points)
        step = round_numbers(max(ys) / 8, max(ys) / 8)[-1]
        return Plot(round_numbers(min(xs), max(xs)), [step * i for i in range(math.ceil(max(ys) / step) + 1)])

    def place(self, x: float, y: float) -> Point:
        across = math.log(x / self.xs[0]) / math.log(self.xs[-1] / self.xs[0])
        return self.LEFT + (self.RIGHT - self.LEFT) * across, self.BOTTOM - (self.BOTTOM - self.TOP) * y / self.ys[-1]

    def publish(self, name: str, title: str, axes: tuple[str, str], marks: Sequence[str]) -> None:
        parts = [text(12, 24, title, 'font-size="15" font-weight="bold"'), text(12, 48, axes[1])]
        parts.append(text((self.LEFT + self.RIGHT) / 2, self.BOTTOM + 38, axes[0], 'text-anchor="middle"'))
        for x in self.xs:
            across, _ = self.place(x, 0)
            parts.append(path([(across, self.TOP), (across, self.BOTTOM)], "#ddd"))
            parts.append(text(across, self.BOTTOM + 16, f"{x:,.10g}", 'text-anchor="middle"'))
        for y in self.ys:
            _, down = self.place(self.xs[0], y)
            parts.append(path([(self.LEFT, down), (self.RIGHT, down)], "#ddd"))
            parts.append(text(self.LEFT - 6, down + 4, f"{y:,.10g}", 'text-anchor="end"'))
        write_picture(name, self.BOTTOM + 50, [*parts, *marks])


def dot(at: Point, colour: str) -> str:
    return f'<circle cx="{at[0]:.0f}" cy="{at[1]:.0f}" r="4" fill="{colour}"/>'


def path(points: Sequence[Point], colour: str, width: int = 1) -> str:
    steps = "L".join(f"{x:.0f} {y:.0f}" for x, y in points)
    return f'<path d="M{steps}" fill="none" stroke="{colour}" stroke-width="{width}"/>'


class Labels:
    """Puts each label as near to its point as it can be without covering a point or another label."""

    def __init__(self, points: Sequence[Point]) -> None:
        self.taken = [(x - 5, x + 5, y) for x, y in points]  # Left, right and middle.

    def is_free(self, left: float, right: float, middle: float) -> bool:
        inside = Plot.LEFT < left and right < WIDTH and Plot.TOP - LINE < middle < Plot.BOTTOM - LINE / 3
        return inside and not any(left < r and l < right and abs(middle - m) < LINE for l, r, m in self.taken)

    def add(self, words: str, at: Point, colour: str, sides: Sequence[int] = (1, -1)) -> str:
        """A side is 1 for the right of the point, or -1 for its left."""
        for rise in sorted(range(-200, 200), key=abs):
            for side in sides:
                near, middle = at[0] + 12 * side, at[1] - rise
                left, right = sorted((near, near + side * LETTER * len(words)))
                if self.is_free(left, right, middle):
                    self.taken.append((left, right, middle))
                    anchor = f'text-anchor="{"start" if side == 1 else "end"}"'
                    return path([at, (near - 2 * side, middle)], colour) + text(near, middle + 4, words, anchor)
        raise SystemExit(f"the chart has no room for the label {words!r}")


def publish_scatter(
    name: str, title: str, axes: tuple[str, str], points: Sequence[tuple[str, float, float, bool]]
) -> None:
    """A point is a label, an x, a y, and whether it is ours. The x axis is logarithmic."""
    plot = Plot.around([(x, y) for _, x, y, _ in points])
    labels = Labels([plot.place(x, y) for _, x, y, _ in points])
    marks = []
    for label, x, y, is_ours in sorted(points, key=lambda point: -point[2]):
        at, colour = plot.place(x, y), COLOURS[0 if is_ours else 1]
        marks += [dot(at, colour), labels.add(label, at, colour)]
    plot.publish(name, title, axes, marks)


def publish_lines(name: str, title: str, axes: tuple[str, str], series: Mapping[str, Sequence[Point]]) -> None:
    """A line for each of up to six series, labelled at its end. The x axis is logarithmic."""
    plot = Plot.around([point for points in series.values() for point in points])
    lines = {label: [plot.place(x, y) for x, y in sorted(points)] for label, points in series.items()}
    labels = Labels([at for line in lines.values() for at in line])
    colours = dict(zip(lines, COLOURS))
    marks = []
    for label, line in sorted(lines.items(), key=lambda item: -item[1][-1][1]):
        colour = colours[label]
        marks += [path(line, colour, 2), *(dot(at, colour) for at in line), labels.add(label, line[-1], colour, [1])]
    plot.publish(name, title, axes, marks)


def write_picture(name: str, height: int, parts: Sequence[str]) -> None:
    frame = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" '
        'font-family="sans-serif" font-size="12" fill="#222">'
    )
    background = '<rect width="100%" height="100%" fill="white"/>'
    file = ROOT / "docs" / "pictures" / f"{name}.svg"
    file.parent.mkdir(exist_ok=True)
    file.write_text("\n".join([frame, background, *parts, "</svg>\n"]))
