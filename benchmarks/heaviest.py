"""Which explorers cost most, at which settings, and along which slider."""

import itertools
from collections.abc import Iterator
from random import Random
from typing import Any, NamedTuple

from course_lib.core.errors import CourseError
from course_lib.explore.kit.controls import Switch
from course_lib.explore.kit.explorer import Explorer, all_explorers

from .measuring import milliseconds

Settings = dict[str, Any]
_FINALISTS, _MOST_CORNERS = 3, 16


class Sweep(NamedTuple):
    """One slider from end to end, with the other controls at `settings`."""

    explorer: str
    settings: Settings
    slider: str

    def positions(self) -> list[Settings]:
        stops = all_explorers()[self.explorer].control(self.slider).stops
        return [self.settings | {self.slider: stop} for stop in stops]

    def steps(self) -> int:
        return len(self.positions()) - 1

    def place(self) -> int:
        """How many sliders stand before it."""
        controls = all_explorers()[self.explorer].controls
        return [control.name for control in controls if not isinstance(control, Switch)].index(self.slider)


class Cost(NamedTuple):
    milliseconds: float
    size: int


def _cost(explorer: Explorer, settings: Settings) -> Cost:
    """Nothing, where the input is impossible."""
    drawn: list[str] = []
    try:
        return Cost(milliseconds(lambda: drawn.append(explorer.scene(**settings)[1].svg(styled=False))), len(drawn[0]))
    except CourseError:
        return Cost(0, 0)


def _extremes(explorer: Explorer) -> Iterator[Settings]:
    yield explorer.start
    for control in explorer.controls:
        yield from (explorer.start | {control.name: end} for end in control.ends)
    corners = list(itertools.product(*((control.ends[0], control.ends[-1]) for control in explorer.controls)))
    for ends in Random(1).sample(corners, min(len(corners), _MOST_CORNERS)):
        yield dict(zip(explorer.start, ends, strict=True))


def longest_sweep(name: str, settings: Settings) -> Sweep | None:
    """Along the slider with the most steps, among those that give a picture at every step."""
    explorer = all_explorers()[name]
    sweeps = [Sweep(name, settings, control.name) for control in explorer.controls if not isinstance(control, Switch)]
    sweeps.sort(key=lambda sweep: -len(sweep.positions()))
    return next((sweep for sweep in sweeps if all(_cost(explorer, at).size for at in sweep.positions())), None)


def heaviest() -> dict[tuple[str, str], Sweep]:
    """By the kind of explorer and by a field of `Cost`: the sweep with the highest mean."""
    explorers = all_explorers()
    costs = {name: [(_cost(one, at), at) for at in _extremes(one)] for name, one in explorers.items()}

    def sweep_of(name: str, field: int) -> Sweep | None:
        ranked = sorted(costs[name], key=lambda entry: -entry[0][field])
        return next(filter(None, (longest_sweep(name, settings) for _, settings in ranked)), None)

    def mean(sweep: Sweep, field: int) -> float:
        some = sweep.positions()[::3]
        return sum(min(_cost(explorers[sweep.explorer], at)[field] for _ in range(2)) for at in some) / len(some)

    def worst(kind: str, field: int) -> Sweep:
        # The second highest, because a first call fills caches and any call may meet a busy moment.
        names = [name for name in costs if explorers[name].kind == kind]
        names.sort(key=lambda name: -sorted(cost[field] for cost, _ in costs[name])[-2])
        finalists = filter(None, (sweep_of(name, field) for name in names[:_FINALISTS]))
        return max(finalists, key=lambda sweep: mean(sweep, field))

    wanted = (("drawing", "milliseconds"), ("drawing", "size"), ("chart", "milliseconds"))
    return {(kind, field): worst(kind, Cost._fields.index(field)) for kind, field in wanted}
