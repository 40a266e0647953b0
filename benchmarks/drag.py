"""What a student sees while dragging a slider, in JupyterLab under Chromium."""

import json
import statistics
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import nbformat
from nbformat.v4 import new_code_cell

from tools.lab_driver import Lab, running_lab, write_notebook

from .hand import Hand, open_desk
from .heaviest import Sweep, heaviest
from .measuring import ROOT, Row

SWEEP_S = 1.0
_ROUNDS = 5
_REST_S = 0.5  # Long enough for a picture to be in motion again.
_CHAPTER = ROOT / "notebooks" / "06a_spur_gears.ipynb"
_RIVALS = ("ours", "floor", "baseline")

# A picture moves during its own turn only, so that it takes no time from the others.
_MOTION = """(cell, on) => cell.querySelectorAll('svg.cl, svg.cl svg')
    .forEach(svg => on ? svg.unpauseAnimations() : svg.pauseAnimations())"""

# Where the mouse goes down, and how far it goes to the slider's other end. `way` is 1 or -1.
_GRIP = """(cell, place, way) => {
    cell.querySelector('.jp-OutputArea').scrollIntoView()
    const box = selector => cell.querySelectorAll(selector)[place].getBoundingClientRect(), handle = box('.noUi-handle')
    return [handle.x + handle.width / 2, handle.y + handle.height / 2, way * box('.noUi-base').width]
}"""

# Notes the step that each painted frame shows. A picture that is replaced before a frame is painted does not count.
_WATCH = """cell => {
    const stepOf = picture => +/step=(\\d+);/.exec(picture.ariaLabel ?? atob(picture.src.slice(22, 422)))[1]
    const frames = window.painted = []
    let waiting = false
    const note = () => {
        waiting = false
        const picture = cell.querySelector('svg.cl, .jp-RenderedImage img')
        if (!picture) return
        if (picture.complete === false) return atNextFrame()
        const step = stepOf(picture), after = new MessageChannel()
        after.port1.onmessage = () => frames.push([Date.now() / 1000, step])
        after.port2.postMessage(0)
    }
    const atNextFrame = () => { waiting ||= requestAnimationFrame(note) }
    window.watcher?.disconnect()
    window.watcher = new MutationObserver(atNextFrame)
    watcher.observe(cell, {childList: true, subtree: true, attributeFilter: ['aria-label', 'src']})
}"""


class Seen(NamedTuple):
    lag_ms: float
    """From the hand's reaching a step until that step or a later one is painted: the mean over all steps."""
    pictures: float
    """Different pictures painted in a second, from the start until the picture has caught up."""


def seen(frames: Sequence[tuple[float, int]], steps: int) -> Seen:
    """`frames` are the seconds since the hand set off, each with the number of steps that its picture has come."""
    # A handle snaps to a step when the hand is half a step short of it.
    lags = [
        next(at for at, shown in frames if shown >= step) - SWEEP_S * (step - 0.5) / steps
        for step in range(1, steps + 1)
    ]
    caught_up = next(at for at, shown in frames if shown == steps)
    return Seen(1000 * statistics.mean(lags), len({shown for _, shown in frames if shown}) / caught_up)


class Track(NamedTuple):
    """A slider of `steps` steps. `cell` is JavaScript for an element that holds it and its picture."""

    hand: Hand
    cell: str
    place: int
    steps: int
    grip: str = _GRIP

    def there_and_back(self) -> list[Seen]:
        self.hand.bring_to_front()
        self._on_cell(_MOTION, True)
        # Cells that come into view take their true height, which moves the slider.
        self._on_cell(self.grip, self.place, 1)
        time.sleep(_REST_S)
        found = []
        for goal in (self.steps, 0):
            x, y, pixels = self._on_cell(self.grip, self.place, 1 if goal else -1)
            self._on_cell(_WATCH)
            set_off = self.hand.drag(x, y, pixels, SWEEP_S)
            self.hand.wait_until(f"painted.at(-1)?.[1] === {goal}")
            frames = [(at - set_off, step if goal else self.steps - step) for at, step in self.hand.evaluate("painted")]
            found.append(seen(frames, self.steps))
            time.sleep(_REST_S)
        self._on_cell(_MOTION, False)
        return found

    def _on_cell(self, function: str, *arguments: object) -> Any:
        return self.hand.evaluate(f"({function})({self.cell}, ...{json.dumps(arguments)})")


def in_cell(hand: Hand, index: int, place: int, sweep: Sweep) -> Track:
    return Track(hand, f"document.querySelectorAll('.jp-Cell')[{index}]", place, sweep.steps())


def run_rivals(lab: Lab, sweep: Sweep, rivals: Sequence[str], chapter: Sequence[Any] = ()) -> None:
    """Opens a notebook with a cell for each, in the middle of `chapter`. Nothing in it moves."""
    setup = f"import sys; sys.path.insert(0, {str(ROOT)!r})\nfrom benchmarks.rivals import Sweep, {', '.join(rivals)}\n"
    cells = [new_code_cell(f"{setup}{rival}({sweep!r})") for rival in rivals]
    middle = len(chapter) // 2
    write_notebook(lab.workspace / "drag.ipynb", *chapter[:middle], *cells, *chapter[middle:])
    lab.open("drag.ipynb")
    lab.run_all()
    if errors := lab.errors():
        raise RuntimeError("\n".join(errors))
    lab.notebook.evaluate(_MOTION, False)


def in_turns(tracks: Sequence[Track], rounds: int = _ROUNDS) -> list[Seen]:
    """For each, the medians of its drags. They take turns, so that a busy moment hits them alike."""
    drags = [list[Seen]() for _ in tracks]
    for _ in range(rounds):
        for track, found in zip(tracks, drags, strict=True):
            found += track.there_and_back()
    return [Seen(*map(statistics.median, zip(*found, strict=True))) for found in drags]


def measure(sweep: Sweep, chapter: Sequence[Any] = ()) -> list[Seen]:
    with (
        TemporaryDirectory(ignore_cleanup_errors=True) as folder,
        open_desk() as desk,
        running_lab(desk.new_page(), Path(folder), all_drawn=not chapter) as lab,
    ):
        run_rivals(lab, sweep, _RIVALS, chapter)
        (hand,) = desk.hand_over(lab.page)
        first = len(chapter) // 2
        return in_turns([in_cell(hand, at, place, sweep) for at, place in enumerate((sweep.place(), 0, 0), first)])


def rows() -> Iterator[Row]:
    worst = heaviest()
    chapter: Any = nbformat.read(_CHAPTER, 4)
    cases: list[tuple[str, Sweep, Sequence[Any], float | None]] = [
        ("the drawing that is slowest to draw", worst["drawing", "milliseconds"], [], 1 / 4),
        ("that drawing amid a long chapter", worst["drawing", "milliseconds"], chapter.cells, None),
        ("the drawing with the longest SVG", worst["drawing", "size"], [], 1 / 4),
        ("the chart that is slowest to draw", worst["chart", "milliseconds"], [], 1 / 3),
    ]
    for what, sweep, around, most in cases:
        ours, floor, baseline = measure(sweep, around)
        which = f"`{sweep.explorer}`, {sweep.steps()} steps of `{sweep.slider}`"
        yield Row(f"Lag in a drag, {what} ({which})", ours.lag_ms, baseline.lag_ms, most)
        yield Row("The same for the floor, a bare widget with the same SVG", floor.lag_ms, baseline.lag_ms, None)
        rates = f"{ours.pictures:.0f} a second; floor {floor.pictures:.0f}, baseline {baseline.pictures:.1f}"
        yield Row(f"Time between pictures ({rates})", 1000 / ours.pictures, 1000 / baseline.pictures, None)
