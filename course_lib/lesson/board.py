"""A derivation as a teacher writes it: each line with its reason, and each line checked."""

from __future__ import annotations

import math
from collections.abc import Mapping
from itertools import pairwise
from random import Random
from typing import Any, NamedTuple

from course_lib.core.formula import Formula, to_sympy
from course_lib.core.quantity import LARGEST, SMALLEST, Quantity
from course_lib.core.solution import as_prose
from course_lib.core.terms import Term, as_term
from course_lib.core.typeset import LATEX, TEXT, Style, symbolic
from course_lib.core.units import convert
from course_lib.language import tr, tr_data

Side = Term | float


def letter(symbol: str, unit: str = "", *, signed: bool = False) -> Quantity:
    """A symbol that only one derivation needs. It is positive unless `signed`; an angle has the unit "°"."""
    return Quantity(symbol, symbol, unit, symbol, symbol, low=-LARGEST if signed else SMALLEST)


class _Line(NamedTuple):
    reason: str
    sides: tuple[Term, ...]
    relation: str = "="
    is_result: bool = False

    def spelt(self, style: Style) -> list[str]:
        return [symbolic(side, style) for side in self.sides]


class Board:
    """Every method takes the reason first, adds one line and raises if that line is wrong.

    Terms are shown in the order in which they are written. Angles are in radians unless written with `degrees`.
    """

    def __init__(self, after: Board | None, near: Mapping[Quantity, float]) -> None:
        self._lines: list[_Line] = []
        self._given: list[tuple[Term, Term]] = list(after._given) if after else []
        self._usual: dict[Any, float] = dict(after._usual) if after else {}
        for quantity, value in near.items():
            self._usual[quantity.sympy()] = convert(value, "°", "rad") if quantity.unit == "°" else value
        self._premises: Any = None

    def given(self, reason: str, left: Side, right: Side) -> Board:
        """A starting point: a balance, a piece of geometry or a definition."""
        self._assume(as_term(left), as_term(right))
        return self._write(reason, left, right)

    def use(self, reason: str, formula: Formula) -> Board:
        """A formula that the reader knows already."""
        return self.given(reason, formula.target, formula.term)

    def then(self, reason: str, *sides: Side) -> Board:
        """What follows from the lines so far: `then(reason, a, b, c)` writes a = b = c."""
        for left, right in pairwise(sides):
            self._require(self._follows(left, right), reason)
        return self._write(reason, *sides)

    def proves(self, reason: str, formula: Formula) -> Board:
        """The last line, which is the engine's own formula."""
        self._require((formula.target, formula.term) not in self._given, "it only repeats a starting point")
        self._require(self._follows(formula.target, formula.term), f"{reason} The engine computes {formula}")
        self._lines.append(_Line(reason, (formula.target, formula.term), is_result=True))
        return self

    def nearly(self, reason: str, left: Side, right: Side, *, small: Quantity, power: int = 1) -> Board:
        """The sides differ only beyond this power of a small quantity. This replaces what was said of `left`."""
        import sympy

        error, tiny = self._sympy(as_term(left) - right), small.sympy()
        series = sympy.series(self._solved(tiny).reduced(error), tiny, 0, power + 1).removeO()
        self._require(sympy.simplify(series) == 0, reason)
        return self._replace(reason, as_term(left), as_term(right))

    def rounded(self, reason: str, left: Side, right: Side, *, within: float = 0.005) -> Board:
        """A constant is rounded, by at most this share. This replaces what was said of `left`."""
        sides = self._sympy(left), self._sympy(right)
        self._require(self._solved().imply(*sides, within), reason)
        return self._replace(reason, as_term(left), as_term(right))

    def slope(self, reason: str, of: Quantity, along: Quantity, slope: Side, *, fixed: tuple[Quantity, ...]) -> Board:
        """How fast one quantity grows with another, while those in `fixed` stay as they are."""
        height, place, claimed = (self._sympy(one) for one in (of, along, slope))
        premises = self._solved(place, *map(self._sympy, fixed))
        self._require(premises.imply(premises.reduced(height).diff(place), claimed), reason)
        return self._write(reason, letter(f"d{of.symbol}") / letter(f"d{along.symbol}"), slope)

    def adds_up(self, reason: str, total: Quantity, value: Term, *, along: Quantity, rate: Term, start: Side) -> Board:
        """`total` is `start` where `along` is zero and grows at `rate`, such as dT / dφ, which the lines so far fix."""
        whole, place, claimed, growth = (self._sympy(one) for one in (total, along, value, rate))
        first = self._sympy(start)
        self._assume(total, value)
        premises = self._solved()
        self._require(premises.imply(claimed.diff(place), growth), reason)
        self._require(premises.imply(claimed.subs(place, 0), first) and not claimed.has(whole), reason)
        return self._write(reason, total, value)

    def _sympy(self, side: Side) -> Any:
        for part in as_term(side).walk():
            if isinstance(part, Quantity):
                low, high = (0.2, 0.6) if part.unit in ("°", "rad") else (0.3, 0.9) if part.high <= 1 else (1.2, 4)
                self._usual.setdefault(part.sympy(), math.exp(Random(part.name).uniform(*map(math.log, (low, high)))))
        return to_sympy(as_term(side))

    def _solved(self, *keep: Any) -> Any:
        from .premises import Premises

        zeros = [self._sympy(left) - self._sympy(right) for left, right in self._given]
        if keep:
            return Premises(zeros, self._usual, keep)
        self._premises = self._premises or Premises([], self._usual)
        self._premises.extend_to(zeros)
        return self._premises

    def _follows(self, left: Side, right: Side) -> bool:
        sides = self._sympy(left), self._sympy(right)
        return bool(self._solved().imply(*sides))

    def _assume(self, left: Term, right: Term) -> None:
        self._given.append((left, right))

    def _replace(self, reason: str, left: Term, right: Term) -> Board:
        self._given = [sides for sides in self._given if left not in sides]
        # With "* 1", the result may repeat this line without counting as a starting point.
        self._assume(left, right * 1)
        self._lines.append(_Line(reason, (left, right), "≈"))
        return self

    def _write(self, reason: str, *sides: Side) -> Board:
        self._lines.append(_Line(reason, tuple(map(as_term, sides))))
        return self

    def _require(self, holds: bool, what: str) -> None:
        from .premises import WrongStep

        if not holds:
            raise WrongStep(f"Line {len(self._lines) + 1} does not follow: {what}")

    def __repr__(self) -> str:
        return "\n".join(
            f"{tr_data(line.reason)}\n    {f' {line.relation} '.join(line.spelt(TEXT))}" for line in self._lines
        )

    def _repr_markdown_(self) -> str:
        rows = [f"| {tr('Why')} | {tr('Step')} |", "|:--|:--|"]
        for line in self._lines:
            relation = "=" if line.relation == "=" else r"\approx"
            first, second, *rest = line.spelt(LATEX)
            # One span for each side, so that a long line can wrap.
            spans = [f"{first} {relation} {second}", *(f"{{}}{relation} {side}" for side in rest)]
            spans = [rf"\boxed{{{spans[0]}}}"] if line.is_result else spans
            written = " ".join(rf"$\displaystyle {span}$" for span in spans)
            rows.append(f"| {as_prose(tr_data(line.reason))} | {written} |")
        return "\n".join(rows)


def derive(after: Board | None = None, *, near: Mapping[Quantity, float] | None = None) -> Board:
    """An empty board, or one that goes on from the starting points of another.

    `near` gives the values of a real machine, in the quantities' own units, where a step holds only for such.

    >>> F, r, M = letter("F"), letter("r"), letter("M")
    >>> derive().given("Force times lever.", M, F * r).then("Divide by r.", F, M / r)
    Force times lever.
        M = F · r
    Divide by r.
        F = M / r
    """
    return Board(after, near or {})
