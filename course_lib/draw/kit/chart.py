"""A chart: a canvas with two axes and a legend.

It is SVG like the drawings, so it follows the theme, is the same on every machine, and redraws in a
millisecond or two where a matplotlib figure takes tens.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from course_lib.core.arrays import Array, ArrayLike, np
from course_lib.core.notation import number, unit_text
from course_lib.core.quantity import Quantity

from .canvas import Dash, Fill, View
from .drawing import Drawing
from .labels import Box, Label, Placed, Side, misplaced
from .palette import Color
from .plane import Points


@dataclass(frozen=True)
class Axis:
    """A limit left out follows the data. `ticks` are numbers, or names for the positions 0, 1, 2…"""

    label: Quantity | str
    low: float | None = None
    high: float | None = None
    log: bool = False
    ticks: Sequence[float | str] = ()

    @property
    def caption(self) -> str:
        if isinstance(self.label, str):
            return str(self.label)
        unit = f" ({unit_text(self.label.unit)})" if self.label.unit else ""
        name = str(self.label.english)
        # Without a comma, "gear 1 x_1" reads as a product.
        return f"{name}{',' * name[-1:].isdigit()} {self.label.symbol}{unit}"

    def position(self, values: ArrayLike) -> Array:
        values = np.asarray(values, dtype=float)
        return np.log10(np.maximum(values, 1e-30)) if self.log else values

    def span(self, data: Array, pixels: float) -> tuple[float, float, list[tuple[float, str]]]:
        """The two ends, and the ticks between them."""
        low = float(data.min() if self.low is None else self.position(self.low))
        high = float(data.max() if self.high is None else self.position(self.high))
        if high - low < 1e-9:
            low, high = low - 0.5, low + 0.5
        rough = (high - low) / max(pixels / 75, 3)
        decade = 10.0 ** math.floor(math.log10(rough))
        step = 1 if self.log else min((k * decade for k in (1, 2, 5, 10)), key=lambda s: abs(math.log(s / rough)))
        low = math.floor(low / step + 1e-9) * step if self.low is None else low
        high = math.ceil(high / step - 1e-9) * step if self.high is None else high
        whole_steps = range(math.floor(low / step), math.ceil(high / step) + 1)
        if self.log:
            values = [k * 10.0**power for power in whole_steps for k in ((1, 2, 5) if high - low < 3.5 else (1,))]
        else:
            values = [k * step for k in whole_steps]
        ticks = [
            (float(place), str(tick)) if isinstance(tick, str) else (float(self.position(tick)), number(tick))
            for place, tick in enumerate(self.ticks or values)
        ]
        return low, high, [tick for tick in ticks if low - 1e-9 <= tick[0] <= high + 1e-9]


class Chart(Drawing):
    """Besides these methods, `dot`, `label`, `shape`, `arrow` and `callout` work in the axes' units."""

    def __init__(self, alt: str, x: Axis, y: Axis, width: int = 760, height: int = 340, *, title: str = "") -> None:
        super().__init__(alt, width, height, title=title)
        self.x, self.y = x, y
        self._legend: list[tuple[Label, str]] = []
        self._limits: list[tuple[int, float, Label]] = []
        # Worked out by `_fit`, once for each showing.
        self._plot_area: Box = (0, 0, width, height)
        self._spans: list[tuple[float, float, list[tuple[float, str]]]] = []

    def plot(
        self,
        x: ArrayLike,
        y: ArrayLike,
        label: str = "",
        color: Color = "driver",
        width: float = 2.2,
        dash: Dash = "",
    ) -> None:
        """A curve, broken where a value is NaN. With `label` it enters the legend."""
        pairs = np.column_stack(np.broadcast_arrays(x, y)).astype(float)
        gaps = np.flatnonzero(~np.isfinite(pairs).all(axis=1))
        for index, run in enumerate(np.split(pairs, gaps)):
            if len(run := run[1:] if index else run) > 1:
                self.line(run, color, width, dash)
        self._key(label, f'<path {self._paint(color, "none", width, dash)} d="M0,0h24"/>')

    def band(
        self,
        x: ArrayLike,
        low: ArrayLike,
        high: ArrayLike,
        label: str = "",
        color: Color = "third",
        fill: Fill = "glass",
    ) -> None:
        """The area between two curves, or two levels."""
        xs, lows, highs = np.broadcast_arrays(x, low, high)
        self.shape(np.column_stack([np.append(xs, xs[::-1]), np.append(lows, highs[::-1])]), color, fill, 0)
        self.key(label, color, fill)

    def bar(self, x: float, height: float, color: Color = "driver", breadth: float = 0.7, base: float = 0) -> None:
        self.rectangle((x - breadth / 2, base), (x + breadth / 2, base + height), color, width=1.2)

    def key(self, label: str, color: Color, fill: Fill = "tint") -> None:
        """A legend entry for areas or bars."""
        self._key(label, f'<path {self._paint(color, fill, 1, "")} d="M4,-6h18v12h-18Z"/>')

    def level(self, y: float, label: str = "", color: Color = "alert", side: Side = "nw") -> None:
        """A dashed line across the chart, labelled at its right end ("nw", "sw") or its left ("ne", "se")."""
        self._limits.append((1, float(self.y.position(y)), Label(str(label), side, color, 12)))

    def mark(self, x: float, label: str = "", color: Color = "muted", side: Side = "se") -> None:
        """A dashed upright line, labelled at its top ("se", "sw") or its foot ("ne", "nw")."""
        self._limits.append((0, float(self.x.position(x)), Label(str(label), side, color, 12)))

    def problems(self) -> list[str]:
        upright = self._axis_captions()[1]
        along = Placed(self.height / 2, self.width / 2, upright, upright.box(self.height / 2, self.width / 2))
        return [*super().problems(), *misplaced([along], (0, 0, self.height, self.width))]

    def _key(self, label: str, sample: str) -> None:
        if label:
            self._legend.append((Label(str(label), "e", size=12).within(self.width - 96), sample))

    def _take(self, values: Points) -> Array:
        if not (self.x.log or self.y.log):
            return super()._take(values)
        pairs = np.asarray(values, dtype=float).reshape(-1, 2)
        return super()._take(np.column_stack([self.x.position(pairs[:, 0]), self.y.position(pairs[:, 1])]))

    def _legend_places(self) -> tuple[list[tuple[float, float]], float]:
        """Where each entry's sample starts, and where the legend ends."""
        places, x, top = [], 62.0, super()._frame()[1] + 8.5
        bottom = top - 1
        for label, _ in self._legend:
            if x + label.width + 36 > self.width and x > 62:
                x, top = 62, bottom + 3
            places.append((x, top + label.height / 2))
            x, bottom = x + label.width + 46, max(bottom, top + label.height)
        return places, bottom

    def _axis_captions(self) -> tuple[Label, Label]:
        return Label(self.x.caption).within(self.width - 70), Label(self.y.caption).within(self.height - 8)

    def _tick(self, name: str, upright: bool, left: float = 0) -> Label:
        if upright:
            return Label(str(name), "w", "muted", 12, gap=5).within(0.36 * self.width)
        return Label(str(name), "s", "muted", 12, gap=5.6).within(
            (self.width - 20 - left) / max(len(self.x.ticks), 1) - 4
        )

    def _frame(self) -> Box:
        return self._plot_area

    def _inside_captions(self) -> Box:
        below, beside = (15 * caption.text.count("\n") for caption in self._axis_captions())
        names = [self._tick(tick, True).width for tick in self.y.ticks if isinstance(tick, str)]
        left = round(max([34, *names])) + 32 + beside
        lines = [self._tick(tick, False, left).text.count("\n") for tick in self.x.ticks if isinstance(tick, str)]
        bottom = self.height - 46 - below - 15 * max(lines, default=0)
        return left, self._legend_places()[1] + 6.5, self.width - 20, bottom

    def _captions(self, view: View) -> list[Placed]:
        left, _, right, bottom = self._frame()
        texts = []
        for along, (_, _, ticks) in enumerate(self._spans):
            for at, name in ticks:
                pixel = float(at * view.scale[along] + view.offset[along] + 1e-4)
                texts.append((*((left, pixel) if along else (pixel, bottom)), self._tick(name, bool(along), left)))
        caption = self._axis_captions()[0]
        middle = min((left + right) / 2, self.width - 2 - caption.width / 2)
        texts.append((middle, self.height - 5.875 - caption.height / 2, caption))
        texts += [(x + 24, y, label) for (x, y), (label, _) in zip(self._legend_places()[0], self._legend, strict=True)]
        return [Placed(x, y, label, label.box(x, y)) for x, y, label in texts]

    def _fit(self, everything: Array) -> View:
        left, top, right, bottom = self._plot_area = self._inside_captions()
        limits = [[at for along, at, _ in self._limits if along == index] for index in (0, 1)]
        self._spans = [
            axis.span(np.append(everything[:, index], limits[index]), pixels)
            for index, (axis, pixels) in enumerate(((self.x, right - left), (self.y, 1.5 * (bottom - top))))
        ]
        (x0, x1, _), (y0, y1, _) = self._spans
        scale = np.array([(right - left) / (x1 - x0), (top - bottom) / (y1 - y0)])
        return View(scale, np.array([left, bottom]) - scale * (x0, y0))

    def _placed_labels(self, view: View) -> list[tuple[float, float, Label]]:
        left, top, right, bottom = self._frame()
        limits = []
        for along, at, label in self._limits:
            x, y = view.point(np.array([at, at]))
            if label.text and along and top - 1 <= y <= bottom + 1:
                limits.append((right if "w" in label.side else left, float(y), label))
            elif label.text and not along and left - 1 <= x <= right + 1:
                limits.append((float(x), top if "s" in label.side else bottom, label))
        return limits + super()._placed_labels(view)

    def _shapes(self, view: View) -> str:
        left, top, right, bottom = self._frame()

        def across(along: int, at: float) -> str:
            pixel = at * view.scale[along] + view.offset[along] + 1e-4
            return f"M{left:g},{pixel:.1f}H{right:g}" if along else f"M{pixel:.1f},{top:g}V{bottom:g}"

        grid, front = [], []
        for along, (low, high, ticks) in enumerate(self._spans):
            grid += [across(along, at) for at, _ in ticks]
            front += [
                f'<path {self._paint(label.color, "none", 1.3, "dashed")} d="{across(along, at)}"/>'
                for axis, at, label in self._limits
                if axis == along and low <= at <= high
            ]
        front.append(f'<path class="s-muted" d="M{left:g},{top:g}V{bottom:g}H{right:g}"/>')
        front += [one.label.svg(one.box) for one in self._captions(view)]
        upright = self._axis_captions()[1]
        middle = min(max((top + bottom) / 2, upright.width / 2 + 2), self.height - upright.width / 2 - 2)
        front.append(
            f'<g transform="translate({5 + upright.height / 2:.0f} {middle:.0f}) rotate(-90)">{upright.at(0, 0)}</g>'
        )
        for (x, y), (_, sample) in zip(self._legend_places()[0], self._legend, strict=True):
            front.append(f'<g transform="translate({x:.0f} {y:.0f})">{sample}</g>')
        return f'<path class="s-faint" d="{"".join(grid)}"/>{super()._shapes(view)}{"".join(front)}'
