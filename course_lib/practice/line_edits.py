"""The other ways in which one line gets worked. They hold no numbers, so a whole class shares them."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import combinations, product
from operator import mul, truediv
from typing import NamedTuple

from course_lib.core.compiling import Compiler
from course_lib.core.formula import Formula
from course_lib.core.notation import unit_text
from course_lib.core.putting_in import shown_units
from course_lib.core.quantity import Quantity
from course_lib.core.steps import Step
from course_lib.core.terms import Call, Term, cos, pi, substitute
from course_lib.core.typeset import TEXT, symbolic
from course_lib.core.units import factor
from course_lib.language import joined, tr

from .causes import sentences, told
from .miswriting import LIKELY, RARE, REMOTE, USUAL, Miswritten, miswritings
from .route import Compute, safely

MODES = ("calculator in radians", "calculator in grads", "arc in degrees", "radians in degree mode")  # not shown
_MISTAKEN_UNITS = (
    *(("mm", "m"), ("mm²", "m²"), ("mm³", "m³"), ("µm", "mm"), ("N", "kN"), ("W", "kW"), ("N·mm", "N·m")),
    *(("Pa", "MPa"), ("1/s", "1/min"), ("s", "h"), ("min", "h"), ("", "%"), ("mm/s", "m/s"), ("N/m", "N/mm")),
)
_SCALE = "@"
"""The key, among the numbers that go in, of the factor between a line in its own units and the right one."""

_Units = tuple[tuple[str, str], ...]


class Neighbour(NamedTuple):
    """Another value on the student's page."""

    quantity: Quantity
    is_given: bool

    @property
    def key(self) -> str:
        """Among the numbers that go in."""
        return f"@{self.quantity.name}"


class Edit(NamedTuple):
    """One line, worked another way."""

    key: str
    weight: float
    compute: Compute
    term: Term | None = None
    """The line as it was written, unless it looks like the right one."""
    parts: tuple[Term, ...] = ()
    units: tuple[str, str] = ("", "")
    """The one used, and the one needed."""
    swaps: tuple[tuple[Term, Term], ...] = ()
    """Makes `term` from the right one. Few of the edits are ever shown."""
    habit: str = ""
    """See `habit_of`."""

    def words(self, step: Step) -> str:
        used, needed = map(unit_name, self.units)
        part = joined(symbolic(part, TEXT) for part in self.parts)
        term = substitute(step.formula.term, dict(self.swaps)) if self.swaps and step.formula else self.term
        line = f"{step.quantity.symbol} = {symbolic(term, TEXT)}" if term else ""
        return sentences(
            told(self.key, part=part, used=used, needed=needed),
            tr("You seem to have written {line}.", line=line) if line else "",
        )


def unit_name(unit: str) -> str:
    names = {"": tr("a share of one"), "%": tr("per cent"), "°": tr("degrees"), "rad": tr("radians")}
    return names.get(unit, unit_text(unit))


def edits_of(step: Step, page: Mapping[Neighbour, float], *, is_last: bool) -> tuple[list[Edit], dict[str, float]]:
    """For a line with a formula, the likeliest first. With the numbers that they need besides the line's own."""
    assert step.formula
    formula, put_in = step.formula, step.put_in
    units, own = tuple(shown_units(formula, put_in).items()), _own_units(formula)
    plain = own != units and not formula.empirical and safely(formula.evaluator(dict(own)), put_in)
    numbers = {other.key: value for other, value in page.items()} | {_SCALE: step.value / plain if plain else 1}
    zeros = tuple(other for other, value in page.items() if not value)
    return _shared_edits(formula, units, tuple(page), zeros, bool(plain), is_last), numbers


@lru_cache(maxsize=1024)
def _shared_edits(
    formula: Formula,
    units: _Units,
    page: tuple[Neighbour, ...],
    zeros: tuple[Neighbour, ...],
    in_own_units: bool,
    is_last: bool,
) -> list[Edit]:
    edits = [
        *_edits_in(formula, units),
        *(_in_own_units(formula) if in_own_units else ()),
        *_mix_ups(formula, page),
        *_intruders(formula, [other for other in page if other not in zeros or other.quantity.unit == "°"], is_last),
    ]
    edits.sort(key=lambda edit: -edit.weight)
    return [edit._replace(habit=habit_of(formula.target, edit)) if edit.weight >= USUAL else edit for edit in edits]


def _mix_ups(formula: Formula, page: Sequence[Neighbour]) -> Iterator[Edit]:
    kin: list[tuple[Quantity, Quantity, str]] = []
    for wanted, other in product(formula.inputs, page):
        used = other.quantity
        if used.unit == wanted.unit and used.name != wanted.name:
            key, weight = _kinship(wanted, used)
            yield _put_in_place(key, weight, formula, [(wanted, used, other.key)])
            if weight >= USUAL:
                kin.append((wanted, used, other.key))
    for first, second in combinations(kin, 2):
        if first[0] != second[0] and first[1] != second[1]:
            is_swap = (first[0].name, second[0].name) == (second[1].name, first[1].name)
            key = "values swapped" if is_swap else "the other wheel's value"  # not shown
            is_one_wheel = _index(first[1]) == _index(second[1]) or not (_index(first[1]) and _index(second[1]))
            weight = LIKELY if is_swap else RARE if is_one_wheel else REMOTE / 2
            yield _put_in_place(key, weight, formula, [first, second])


def _intruders(formula: Formula, page: Sequence[Neighbour], is_last: bool) -> Iterator[Edit]:
    """An efficiency, a ratio or a cosine that belongs in another line."""
    for other in page:
        quantity = other.quantity
        part: Term | None = None
        if quantity.role in ("efficiency", "slip", "ratio") or (other.is_given and not quantity.unit):
            part = quantity if quantity.unit == "" else None
        elif quantity.unit == "°" and formula.target.unit != "°":
            part = cos(quantity)
        if part and quantity not in formula.inputs:
            weight = (RARE if quantity.role else REMOTE) / (1 if is_last else 2)
            for operation in (mul, truediv):
                compute = _combined(formula.unchecked, operation, other.key, is_angle=part is not quantity)
                yield Edit("factor added", weight, compute, operation(formula.term, part), (part,))


def look_alikes(step: Step, earlier: Step) -> Iterator[Edit]:
    """An earlier line's value gives way to its kin without the angle, as the axial pitch does to the normal one."""
    if step.formula and earlier.formula and earlier.value:
        part = earlier.formula.target
        for kin in _without_an_angle(earlier.formula):
            times = safely(kin.unchecked, earlier.put_in) / earlier.value
            compute = _with_input(step.formula.unchecked, part.name, times.__mul__)
            yield Edit("another value", RARE, compute, parts=(part,), swaps=((part, kin.term),))


@lru_cache(maxsize=1024)
def _without_an_angle(formula: Formula) -> list[Formula]:
    return [
        replace(formula, term=one.term)
        for one in miswritings(formula.term)
        if one.key == "factor dropped" and isinstance(one.part, Call) and one.part.operation in ("sin", "cos", "tan")
    ]


def _combined(
    compute: Compute, operation: Callable[[float, float], float], key: str, *, is_angle: bool = False
) -> Compute:
    if is_angle:
        return lambda put_in: operation(compute(put_in), math.cos(math.radians(put_in[key])))
    return lambda put_in: operation(compute(put_in), put_in[key])


def _scaled(compute: Compute, times: float) -> Compute:
    return lambda put_in: compute(put_in) * times


def _with_input(compute: Compute, name: str, change: Callable[[float], float]) -> Compute:
    return lambda put_in: compute({**put_in, name: change(put_in[name])})


def _minutes_as_decimals(angle: float) -> float:
    return math.trunc(angle) + round(math.fmod(angle, 1) * 60) / 100


def stem(quantity: Quantity) -> str:
    return re.sub(r"\d+$|_(?:I+|in|out|[a-c])$", "", quantity.name)


def _index(quantity: Quantity) -> str:
    return quantity.name.removeprefix(stem(quantity))


def habit_of(quantity: Quantity, edit: Edit) -> str:
    """Equal for edits that a student would make in all such lines at once, as for both wheels of a pair."""
    if edit.key in MODES:
        return edit.key
    shape = re.sub(r"\d", "", repr([_names(edit.parts), _names([new for _, new in edit.swaps])]))
    constants = [part for part in edit.term.walk() if not isinstance(part, Call | Quantity)] if edit.term else []
    return repr((stem(quantity), edit.key, shape, edit.units, constants))


def _names(terms: Sequence[Term]) -> list[str]:
    return [part.name for term in terms for part in term.walk() if isinstance(part, Quantity)]


def _kinship(wanted: Quantity, used: Quantity) -> tuple[str, float]:
    """How easily one value is taken for another of the same unit."""
    if {wanted.name, used.name} == {"d", "D"}:  # The two pulleys of a belt
        return "the other wheel's value", 2 * LIKELY  # not shown
    if stem(wanted) == stem(used) and _index(wanted) and _index(used) and wanted.unit != "°":
        return "the other wheel's value", LIKELY  # not shown
    if wanted.unit == "°" and not (_index(wanted) or _index(used)):
        return "another value", USUAL  # not shown
    if wanted.symbol[0] == used.symbol[0]:
        is_other_wheel = _index(wanted) and _index(used) and _index(wanted) != _index(used) and wanted.unit == "mm"
        return "another value", REMOTE if is_other_wheel else USUAL  # not shown
    return "another value", RARE if wanted.unit else REMOTE  # not shown


def _put_in_place(key: str, weight: float, formula: Formula, mixed: list[tuple[Quantity, Quantity, str]]) -> Edit:
    (name, source), (second, its_source) = ((wanted.name, at) for wanted, _, at in (mixed[0], mixed[-1]))
    right = formula.unchecked
    parts, swaps = tuple(wanted for wanted, _, _ in mixed), tuple((wanted, used) for wanted, used, _ in mixed)

    def compute(put_in: Mapping[str, float]) -> float:
        return float(right({**put_in, name: put_in[source], second: put_in[its_source]}))

    return Edit(key, weight, compute, parts=parts, swaps=swaps)


def _as_edits(formula: Formula, miswritten: Iterable[Miswritten], units: _Units) -> list[Edit]:
    compiled = Compiler(formula.target, dict(units))
    return [
        Edit(key, weight, compiled(term), None if key in MODES else term, (part,) if part else ())
        for key, weight, term, part in miswritten
    ]


@lru_cache(maxsize=1024)
def _edits_in(formula: Formula, units: _Units) -> list[Edit]:
    """`units` are those in which the line is worked. They matter once an edit upsets its dimensions."""
    edits = _as_edits(formula, miswritings(formula.term), units)
    if formula.target.unit == "°":
        edits = [edit for edit in edits if edit.key != "arc in degrees"]
    if not any(quantity.symbol[0] == "m" and quantity.unit == "mm" for quantity in formula.inputs):
        edits = [edit for edit in edits if edit.key != "another clearance"]
    return [*edits, *_unit_slips(formula, dict(units))]


@lru_cache(maxsize=4096)
def second_edits(formula: Formula, term: Term, units: _Units) -> list[Edit]:
    edits = _as_edits(formula, (one for one in miswritings(term) if one.weight >= LIKELY), units)
    slips = _unit_slips(replace(formula, term=term), dict(units))
    return [*edits, *(edit._replace(term=term) for edit in slips if edit.weight >= LIKELY)]


def _own_units(formula: Formula) -> _Units:
    return tuple((q.name, "rad" if q.unit == "°" else q.unit) for q in (formula.target, *formula.inputs))


def _in_own_units(formula: Formula) -> Iterator[Edit]:
    """For a student who puts the numbers in as they stand, beside a constant such as 9550."""
    for edit in _edits_in(formula, _own_units(formula)):
        if edit.term:
            yield edit._replace(weight=edit.weight / 2, compute=_combined(edit.compute, mul, _SCALE))


def _unit_slips(formula: Formula, units: Mapping[str, str]) -> Iterator[Edit]:
    compute, target = formula.evaluator(units), formula.target
    unconverted = {}
    for quantity in formula.inputs:
        name, needed = quantity.name, units[quantity.name]
        for used in _mistaken_for(needed, quantity):
            # The number as it stands in the solution or in most statements is the one that tempts.
            weight = LIKELY if used in (quantity.unit, "kN") else RARE
            wrong = _with_input(compute, name, factor(needed, used).__mul__)
            yield Edit("unit not converted", weight, wrong, parts=(quantity,), units=(used, needed))
        if quantity.unit == "°":
            yield Edit("minutes as decimals", REMOTE, _with_input(compute, name, _minutes_as_decimals))
        elif quantity.unit != needed:
            unconverted[name] = factor(needed, quantity.unit)
        if quantity.unit == "%":
            yield Edit("per cent misplaced", USUAL, _with_input(compute, name, (10.0).__mul__), parts=(quantity,))
        if needed == "1/s":
            yield Edit("60 too many", USUAL, _with_input(compute, name, (1 / 60).__mul__))
            yield Edit("angular velocity for speed", RARE, _with_input(compute, name, math.tau.__mul__))
            if 2 * pi in formula.term.walk():  # P / n for P / ω
                wrong = _with_input(compute, name, (60 / math.tau).__mul__)
                yield Edit("unit not converted", USUAL, wrong, parts=(quantity,), units=("1/min", "rad/s"))
    if len(unconverted) > 1:
        parts = tuple(quantity for quantity in formula.inputs if quantity.name in unconverted)

        def as_they_stand(put_in: Mapping[str, float]) -> float:
            return float(compute({**put_in, **{name: put_in[name] * times for name, times in unconverted.items()}}))

        yield Edit("units not converted", USUAL, as_they_stand, parts=parts)
    if (made := units[target.name]) != target.unit:
        wrong = _scaled(compute, factor(target.unit, made))
        yield Edit("result not converted", USUAL if made == "rad" else LIKELY, wrong, units=(made, target.unit))
    for key, weight, times in _SCALES:
        yield from (Edit(key, weight, _scaled(compute, one)) for one in (times, 1 / times))


# These only say how far off a line is. That is true whatever the cause, so it goes before a rare edit of equal value.
_SCALES = (
    ("power of ten", 1.1 * RARE, 10.0),  # not shown
    *(("power of ten", REMOTE, 10.0**power) for power in (2, 3, 6)),  # not shown
    ("factor of 60", REMOTE, 60.0),  # not shown
    ("factor of 2", 1.1 * RARE, 2.0),  # not shown
)
SCALES = frozenset(key for key, _, _ in _SCALES)


def _mistaken_for(unit: str, quantity: Quantity) -> list[str]:
    if not unit and quantity.unit != "%" and quantity.high > 1:
        return []
    return [pair[1 - pair.index(unit)] for pair in _MISTAKEN_UNITS if unit in pair]
