"""Shapes, text and motion in real coordinates, fitted into a picture when it is shown."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Literal

from course_lib.core.arrays import Array, ArrayLike, np

from . import plane
from .circles import arc_within, circle
from .ink import Ink, Mark, Pose
from .labels import Box, Label, Placed, Side, misplaced, place
from .palette import Color
from .picture import UNIQUE, Picture
from .plane import Points
from .view import View

if TYPE_CHECKING:
    from numpy.typing import NDArray

__all__ = ["Canvas", "Dash", "Fill", "View"]

Dash = Literal["", "dashed", "dotted", "dash-dot", "marks"]
Fill = Literal["none", "tint", "solid", "glass", "hatch", "back-hatch"]

_DASHES = {"dashed": "6 4", "dotted": "1.5 3.5", "dash-dot": "12 3 2 3", "marks": "3 27"}
_MARGIN = 12
_SMOOTH = 200
"""Rounding the joins of an outline with more points does not show, and costs the browser half as much again."""
_LABEL_WIDTHS = (230, 170, 125, 95)
_WORTH_A_BREAK = 0.88
"""Labels break where they would otherwise shrink the drawing to less than this share."""


class Canvas(Picture):
    """Line widths, text sizes and gaps are in pixels; everything else is in the drawing's own units."""

    def __init__(self, alt: str, width: int = 760, height: int = 360, *, title: str = "") -> None:
        self.alt, self.width, self.height, self.title = str(alt), width, height, str(title)
        self._parts: list[Callable[[View], str]] = []
        self._extent: list[Array] = []
        self._labels: list[tuple[Array, Label]] = []
        self._room: list[tuple[Array, Box]] = []
        self._marks: list[Mark] = []
        self._poses: list[Pose] = []
        self._hatches: dict[str, str] = {}
        self._window: Array | None = None
        self._moving = 0

    def window(self, left: float, bottom: float, right: float, top: float) -> None:
        """Shows this region and cuts off the rest: for a close-up, or to keep one scale as sliders move."""
        self._window = plane.points([(left, bottom), (right, top)])

    def include(self, *points: ArrayLike) -> None:
        """Keeps room for points that are not drawn."""
        self._take(np.asarray(points))

    def line(
        self, points: Points, color: Color = "ink", width: float = 1.5, dash: Dash = "", *, flow: float = 0
    ) -> None:
        """With `flow`, in units a second, its dashes run along it, like marks on a belt."""
        path, paint = self._take(points), self._paint(color, "none", width, dash)
        self._mark(path, False, color, "none", width)

        def draw(view: View) -> str:
            if not flow:
                return f'<path {paint} d="{view.path(path)}"/>'
            period = sum(map(float, _DASHES[dash or "dashed"].split()))
            return (
                f'<path {self._paint(color, "none", width, dash or "dashed")} d="{view.path(path)}">'
                f'<animate attributeName="stroke-dashoffset" values="0;{-math.copysign(period, flow):g}" '
                f"{_repeat(period / abs(flow * view.scale[0]))}/></path>"
            )

        self._parts.append(draw)

    def shape(
        self,
        points: Points,
        color: Color = "steel",
        fill: Fill = "tint",
        width: float = 1.5,
        dash: Dash = "",
        *,
        holes: Sequence[Points] = (),
    ) -> None:
        rings, paint = [self._take(ring) for ring in (points, *holes)], self._paint(color, fill, width, dash)
        for ring in rings:
            self._mark(ring, True, color, "none" if holes else fill, width)
        if width > 1 and len(rings[0]) > _SMOOTH:
            paint += ' stroke-linejoin="miter" stroke-miterlimit="1.5"'
        self._parts.append(
            lambda view: f'<path {paint} fill-rule="evenodd" d="{"".join(view.path(ring, True) for ring in rings)}"/>'
        )

    def rectangle(
        self,
        corner: ArrayLike,
        opposite: ArrayLike,
        color: Color = "steel",
        fill: Fill = "tint",
        width: float = 1.5,
    ) -> None:
        (x0, y0), (x1, y1) = plane.points([corner, opposite])
        self.shape([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], color, fill, width)

    def circle(
        self,
        centre: ArrayLike,
        radius: float,
        color: Color = "ink",
        fill: Fill = "none",
        width: float = 1.5,
        dash: Dash = "",
    ) -> None:
        middle = self._take(centre)[0]
        self._extent.append(rim := (complex(*middle.tolist()) + radius * _unit_circle()).view(float).reshape(-1, 2))
        self._mark(rim, True, color, fill, width)
        paint = self._paint(color, fill, width, dash)
        if dash and fill == "none" and not self._moving:
            # A browser works out every dash, also far outside a close-up, and again for each frame of any motion.
            self._parts.append(
                lambda view: arc_within(self._frame(), view.point(middle), radius * view.scale[0], paint)
            )
        else:
            self._parts.append(lambda view: circle(view.point(middle), radius * view.scale[0], paint))

    def dot(
        self, point: ArrayLike, label: str = "", side: Side = "ne", color: Color = "ink", size: float = 3.5
    ) -> None:
        middle = self._take(point)[0]
        self._parts.append(lambda view: circle(view.point(middle), size, f'class="f-{color} s-paper"'))
        if label:
            self.label(point, label, side, color, gap=size + 3)

    def label(
        self,
        point: ArrayLike,
        text: str,
        side: Side = "c",
        color: Color = "ink",
        *,
        size: float = 13,
        bold: bool = False,
        gap: float = 6,
        width: float | None = None,
        over: bool = False,
    ) -> None:
        """`side` is the compass direction from the point. `D_a1` gets its subscript; `\\n` parts two statements.

        The text breaks into lines at `width` pixels, or else where it runs out of room.
        `over` says that it is meant to lie over the drawing's lines.
        """
        self._label(self._take(point)[0], Label(str(text), side, color, size, bold, gap, room=width, over=over))

    def morph(
        self, frames: ArrayLike, seconds: float, color: Color = "ink", fill: Fill = "none", width: float = 1.5
    ) -> None:
        """A line, or with `fill` a shape, that passes through `frames`. All have the same number of points."""
        paths, paint = (
            [self._take(frame) for frame in np.asarray(frames)],
            self._paint(color, fill, width, ""),
        )

        def draw(view: View) -> str:
            drawn = [view.path(path, fill != "none") for path in paths]
            animation = f'<animate attributeName="d" values="{";".join(drawn)}" {_repeat(seconds)}/>'
            return f'<path {paint} d="{drawn[0]}">{animation}</path>'

        self._parts.append(draw)

    def markup(self, draw: Callable[[View], str]) -> None:
        """SVG of your own, written once the scale is known. Keep room for it with `include`."""
        self._parts.append(draw)

    @contextmanager
    def turning(self, centre: ArrayLike, seconds: float, angles: ArrayLike = (0, 360)) -> Iterator[None]:
        """What is drawn inside turns through `angles` in `seconds`, over and over. Blocks can be nested.

        A gear that turns by one pitch looks as if it never stopped. At rest, the first angle is shown.
        """
        pivot, turns = plane.points(centre)[0], np.asarray(angles, dtype=float).tolist()

        def poses(view: View) -> list[str]:
            about = view.pair(pivot)
            return [f"{1e-7 - angle:.3f} {about}" for angle in turns]

        with self._group(
            "rotate", seconds, poses, lambda points: plane.rotated(points, turns[0], pivot) if turns[0] else points
        ) as drawn:
            yield
        reach, least, most = (
            np.ascontiguousarray(np.concatenate(drawn)).view(complex) - complex(*pivot.tolist()),
            min(turns),
            max(turns),
        )
        if most - least > 90:
            rim = complex(*pivot.tolist()) + np.abs(reach).max() * _unit_circle()
            self._extent.append(rim.view(float).reshape(-1, 2))
        else:
            swept = np.outer(np.exp(1j * np.radians([least, (least + most) / 2, most])), reach)
            self._extent.append((swept + complex(*pivot.tolist())).view(float).reshape(-1, 2))

    @contextmanager
    def moving(self, offsets: Points, seconds: float) -> Iterator[None]:
        """What is drawn inside passes through `offsets` at equal times, over and over."""
        moves = plane.points(offsets)

        def poses(view: View) -> list[str]:
            return [f"{x:.2f} {y:.2f}" for x, y in (moves * view.scale + 1e-5).tolist()]

        with self._group("translate", seconds, poses, lambda points: points + moves[0]) as drawn:
            yield
        inside = np.concatenate(drawn)
        self._extent.append(np.array([inside.min(axis=0) + moves.min(axis=0), inside.max(axis=0) + moves.max(axis=0)]))

    def title_height(self) -> float:
        return 24 + 18 * self._heading()[0].label.text.count("\n") if self.title else 0

    def body(self) -> str:
        view, placed, _ = self._laid_out()
        shapes = self._shapes(view)
        text = "".join(one.label.svg(one.box) for one in placed + self._heading())
        return "".join(self._hatches.values()) + shapes + text

    def problems(self) -> list[str]:
        view, placed, ink = self._laid_out()
        return [
            *misplaced(placed, self._frame()),
            *misplaced(self._heading() + self._captions(view), (0, 0, self.width, self.height)),
            *(f"The label {one.label.text!r} lies over the drawing." for one in placed if ink.under(one)),  # not shown
        ]

    @contextmanager
    def _group(
        self, kind: str, seconds: float, poses: Callable[[View], list[str]], at_rest: Callable[[Array], Array]
    ) -> Iterator[list[Array]]:
        def opening(view: View) -> str:
            values = poses(view)
            return (
                f'<g transform="{kind}({values[0]})"><animateTransform attributeName="transform" type="{kind}" '
                f'values="{";".join(values)}" {_repeat(seconds)}/>'
            )

        outside, self._extent, first = self._extent, [], len(self._marks)
        self._parts.append(opening)
        self._moving += 1
        yield self._extent
        self._moving -= 1
        self._parts.append(lambda _: "</g>")
        self._extent = outside
        if first < len(self._marks):
            self._poses.append(Pose(first, len(self._marks), at_rest))

    def _take(self, values: Points) -> Array:
        taken = plane.points(values)
        self._extent.append(taken)
        return taken

    def _mark(self, points: Array, closed: bool, color: Color, fill: Fill, width: float) -> None:
        stroked, hides = width >= 1 and color not in ("faint", "paper"), fill not in ("none", "glass")
        if (stroked or hides) and len(points):
            self._marks.append(Mark(points, closed, stroked, hides))

    def _label(self, point: Array, label: Label) -> None:
        if self._moving:
            self._parts.append(lambda view: label.within(self.width).at(*view.point(point)))
        elif label.text:
            self._labels.append((point, label))

    def _paint(self, color: Color, fill: Fill, width: float, dash: Dash) -> str:
        paint = _strokes(color, fill, width)
        if fill == "glass":
            paint += ' fill-opacity=".18"'
        elif "hatch" in fill:
            name = f"{fill}{color}{UNIQUE}"
            self._hatches[name] = (
                f'<pattern id="{name}" width="7" height="7" patternUnits="userSpaceOnUse" '
                f'patternTransform="rotate({45 if fill == "hatch" else -45})"><rect class="t-{color}" width="7" '
                f'height="7"/><path class="s-{color}" stroke-width=".8" d="M3,0v7"/></pattern>'
            )
            paint += f' fill="url(#{name})"'
        return paint + (f' stroke-dasharray="{_DASHES[dash]}"' if dash else "")

    def _heading(self) -> list[Placed]:
        if not self.title:
            return []
        label = Label(str(self.title), "s", size=14, bold=True, gap=7).within(self.width - 4)
        return [Placed(self.width / 2, 0, label, label.box(self.width / 2, 0))]

    def _captions(self, view: View) -> list[Placed]:
        """Text that has a place of its own outside the frame."""
        return []

    def _frame(self) -> Box:
        return 0, max(self.title_height(), self.title_room), self.width, self.height

    def _fit(self, everything: Array) -> View:
        """The largest scale, the same along both axes, at which the shapes and their labels fit."""
        left, top, right, bottom = self._frame()
        if self._window is not None:
            x0, y0, x1, y1 = self._window.ravel().tolist()
            scale = min(max(right - left, 20) / (abs(x1 - x0) or 1e-9), max(bottom - top, 20) / (abs(y1 - y0) or 1e-9))
            middle = (left + right - scale * (x0 + x1)) / 2, (top + bottom + scale * (y0 + y1)) / 2
            return View(np.array([scale, -scale]), np.array(middle))
        labels, room = self._labels, self._room
        anchors = np.array([*_corners(everything), *(point for point, _ in (*room, *labels))]) * (1, -1)
        space = np.array([right - left, bottom - top]) - 2 * _MARGIN
        apart = anchors[:, None] - anchors[None, :]
        parted = apart > 1e-12

        def fitted(width: float) -> tuple[float, Array]:
            fixed = [(0, 0, 0, 0), (0, 0, 0, 0), *(box for _, box in room)]
            boxes = np.array([*fixed, *(label.within(width).box() for _, label in labels)], dtype=float)
            spare = np.maximum(space - (boxes[:, None, 2:] - boxes[None, :, :2]), 20)
            return float((spare[parted] / apart[parted]).min(initial=1e6)), boxes

        fits = [fitted(right - left - 4)]
        if fits[0][0] < _WORTH_A_BREAK * (space / np.maximum(apart.max(axis=(0, 1)), 1e-12)).min():
            widest = max((label.width for _, label in labels), default=0)
            fits += [fitted(width) for width in _LABEL_WIDTHS if width < min(widest, right - left)]
        scale, boxes = next(fit for fit in fits if fit[0] >= _WORTH_A_BREAK * max(scale for scale, _ in fits))
        low, high = (anchors * scale + boxes[:, :2]).min(axis=0), (anchors * scale + boxes[:, 2:]).max(axis=0)
        return View(np.array([scale, -scale]), (np.array([left + right, top + bottom]) - low - high) / 2)

    def _shapes(self, view: View) -> str:
        left, top, right, bottom = self._frame()
        size = f"{right - left:g} {bottom - top:g}"
        return (
            f'<svg x="{left:g}" y="{top:g}" width="{right - left:g}" height="{bottom - top:g}" '
            f'viewBox="{left:g} {top:g} {size}">{"".join(part(view) for part in self._parts)}</svg>'
        )

    def _placed_labels(self, view: View) -> list[tuple[float, float, Label]]:
        return [(*view.point(point), label) for point, label in self._labels]

    def _laid_out(self) -> tuple[View, list[Placed], Ink]:
        everything = np.concatenate(self._extent or [np.zeros((1, 2))])
        if not np.isfinite(everything).all():
            raise ValueError(f"A point of the picture {self.alt!r} is not finite.")
        view = self._fit(everything)
        left, top, right, bottom = self._frame()
        ink = Ink(self._marks, self._poses, view)
        return view, place(self._placed_labels(view), (left + 2, top + 2, right - 2, bottom - 2), ink.under), ink


def _corners(points: Array) -> tuple[tuple[float, float], tuple[float, float]]:
    # Column by column, because NumPy is ten times slower down the long axis of a narrow array.
    x, y = points.T
    return (x.min(), y.min()), (x.max(), y.max())


@lru_cache(maxsize=512)
def _strokes(color: Color, fill: Fill, width: float) -> str:
    filled = {"tint": f" t-{color}", "solid": f" f-{color}", "glass": f" f-{color}"}.get(fill, "")
    return f'class="s-{color}{filled}" stroke-width="{width:.3g}"'


@cache
def _unit_circle() -> "NDArray[np.complex128]":
    """As complex numbers."""
    return np.asarray(np.exp(2j * np.pi * np.arange(32) / 32))


def _repeat(seconds: float) -> str:
    return f'dur="{seconds:.6g}s" repeatCount="indefinite"'
