"""What a student sees while dragging a slider, in JupyterLab under Chromium."""

import statistics
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from nbformat.v4 import new_code_cell
from playwright.sync_api import Locator

from course_lib.explore.kit.controls import Switch
from course_lib.explore.kit.explorer import all_explorers
from tools.lab_driver import Lab, new_page, running_lab, write_notebook

from .hand import Hand, hand_on_chromium
from .heaviest import Sweep, heaviest
from .measuring import ROOT, Row

SWEEP_S = 1.0
_ROUNDS = 5
_RIVALS = ("ours", "floor", "baseline")

# A picture moves during its own turn only, so that it takes no time from the others.
_MOTION = """(cell, on) => cell.querySelectorAll('svg.cl, svg.cl svg')
    .forEach(svg => on ? svg.unpauseAnimations() : svg.pauseAnimations())"""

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


def in_cell(hand: Hand, cell: Locator, slider: int, steps: int) -> list[Seen]:
    handle = cell.locator(".noUi-handle").nth(slider)
    cell.locator(".jp-OutputArea").first.evaluate("node => node.scrollIntoView()")
    track = cell.locator(".noUi-base").nth(slider).bounding_box()
    assert track

    def drag(way: int) -> float:
        box = handle.bounding_box()
        assert box
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        return hand.drag(cell.page, x, y, way * track["width"], SWEEP_S)

    return there_and_back(cell, drag, steps)


def there_and_back(cell: Locator, drag: Callable[[int], float], steps: int) -> list[Seen]:
    """`drag` takes 1 or -1 for its way along the whole slider, and gives the time at which it set off."""
    cell.evaluate(_MOTION, True)
    found = []
    for goal in (steps, 0):
        cell.evaluate(_WATCH)
        set_off = drag(1 if goal else -1)
        cell.page.wait_for_function("goal => painted.at(-1)?.[1] === goal", arg=goal, polling=200, timeout=60_000)
        frames = [(at - set_off, step if goal else steps - step) for at, step in cell.page.evaluate("painted")]
        found.append(seen(frames, steps))
        time.sleep(0.1)
    cell.evaluate(_MOTION, False)
    return found


def measure(hand: Hand, lab: Lab, sweep: Sweep, rounds: int = _ROUNDS) -> list[Seen]:
    """For each of the rivals, the medians of its drags. They take turns, so that a busy moment hits them alike."""
    name = f"{len(list(lab.workspace.glob('*.ipynb')))}.ipynb"
    setup = (
        f"import sys; sys.path.insert(0, {str(ROOT)!r})\nfrom benchmarks.rivals import Sweep, {', '.join(_RIVALS)}\n"
    )
    write_notebook(lab.workspace / name, *(new_code_cell(f"{setup}{rival}({sweep!r})") for rival in _RIVALS))
    lab.open(name)
    lab.run_all()
    if errors := lab.errors():
        raise RuntimeError("\n".join(errors))
    cells = [lab.notebook.locator(".jp-CodeCell").nth(index) for index in range(len(_RIVALS))]
    lab.notebook.evaluate(_MOTION, False)
    sliders = [c.name for c in all_explorers()[sweep.explorer].controls if not isinstance(c, Switch)]
    steps, drags = len(sweep.positions()) - 1, [list[Seen]() for _ in cells]
    for _ in range(rounds):
        for cell, slider, found in zip(cells, (sliders.index(sweep.slider), 0, 0), drags, strict=True):
            found += in_cell(hand, cell, slider, steps)
    return [Seen(*map(statistics.median, zip(*found, strict=True))) for found in drags]


def rows() -> Iterator[Row]:
    worst = heaviest()
    cases = [
        ("the drawing that is slowest to draw", worst["drawing", "milliseconds"], 1 / 4),
        ("the drawing with the longest SVG", worst["drawing", "size"], 1 / 4),
        ("the chart that is slowest to draw", worst["chart", "milliseconds"], 1 / 3),
    ]
    with (
        TemporaryDirectory(ignore_cleanup_errors=True) as folder,
        hand_on_chromium() as hand,
        running_lab(new_page(hand.browser), Path(folder)) as lab,
    ):
        for what, sweep, most in cases:
            ours, floor, baseline = measure(hand, lab, sweep)
            which = f"`{sweep.explorer}`, {len(sweep.positions()) - 1} steps of `{sweep.slider}`"
            yield Row(f"Lag in a drag, {what} ({which})", ours.lag_ms, baseline.lag_ms, most)
            yield Row("The same for the floor, a bare widget with the same SVG", floor.lag_ms, baseline.lag_ms, None)
            rates = f"{ours.pictures:.0f} a second; floor {floor.pictures:.0f}, baseline {baseline.pictures:.1f}"
            yield Row(f"Time between pictures ({rates})", 1000 / ours.pictures, 1000 / baseline.pictures, None)
