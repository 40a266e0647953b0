"""A formula is written once, and gives the number, the line of a solution and the SymPy expression."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cache, cached_property
from typing import Any

from course_lib.language import list_mark, tr

from .arrays import Array, ArrayLike, np
from .compiling import Compiler, Evaluator
from .errors import CourseError
from .operations import OPERATIONS
from .quantity import Quantity
from .terms import Call, Constant, Term, as_term, substitute
from .typeset import LATEX, TEXT, symbolic
from .units import si_unit

Replacements = Mapping[Quantity, Term | float]

# These fit together as they are, so a formula made only of them needs no conversion.
WORKSHOP_UNITS = frozenset({"", "rad", "mm", "mm²", "mm³", "N", "N/mm", "N·mm", "MPa", "√MPa"})


@dataclass(frozen=True, eq=False)
class Formula:
    """`target = term`, written without conversion factors: v = π D n is right in any units.

    A rule of thumb that holds only in certain units sets `empirical`: its quantities then enter in their
    own units, or in those named in `units`. Angles always enter in radians.
    """

    target: Quantity
    term: Term
    source: str = ""
    """Its place in the book, such as "Tab. 17"."""
    _: KW_ONLY
    impossible: str = ""
    """The cause and the remedy when it has no real value: a clause that starts in lower case."""
    empirical: bool = False
    units: Mapping[Quantity, str] = field(default_factory=dict)

    @cached_property
    def inputs(self) -> tuple[Quantity, ...]:
        return tuple({part.name: part for part in self.term.walk() if isinstance(part, Quantity)}.values())

    @cached_property
    def working_units(self) -> dict[str, str]:
        """The unit in which each quantity enters the arithmetic, by name."""
        named = {quantity.name: unit for quantity, unit in self.units.items()}
        own = {q.name: "rad" if q.unit == "°" else named.get(q.name, q.unit) for q in (self.target, *self.inputs)}
        if self.empirical or WORKSHOP_UNITS.issuperset(own.values()):
            return own
        return {name: si_unit(unit) for name, unit in own.items()}

    def evaluator(self, units: Mapping[str, str], *, arrays: bool = False) -> Evaluator:
        """Does the arithmetic in `units`. Takes and gives values in the quantities' own units."""
        return Compiler(self.target, units, arrays=arrays)(self.term)

    @cached_property
    def unchecked(self) -> Evaluator:
        """The bare arithmetic of `evaluate`. It may raise, or give a value that is not finite."""
        return self.evaluator(self.working_units)

    @cached_property
    def _array(self) -> Evaluator:
        return self.evaluator(self.working_units, arrays=True)

    def evaluate(self, values: Mapping[str, float]) -> float:
        try:
            value = self.unchecked(values)
        except (ValueError, ZeroDivisionError, OverflowError):
            value = math.nan
        if not math.isfinite(value):
            data = list_mark().join(f"{q.name} = {q.text(values[q.name])}" for q in self.inputs)
            cause = self.impossible or tr("these values do not fit together, so check them and their units")
            raise CourseError(
                tr(
                    "{quantity} has no value for {data}: {cause}.",
                    quantity=self._named,
                    data=data,
                    cause=cause,
                )
            )
        # Converting units must not turn 36 mm into 36.00000000000001 mm.
        rounded = round(value * 1e6) / 1e6 if abs(value) < 1e9 else value
        return float(rounded if abs(rounded - value) <= 1e-14 * abs(value) else value) + 0.0

    @property
    def _named(self) -> str:
        return f"{self.target.name} ({self.target.english})"

    def __call__(self, **values: float) -> float:
        """The value for numbers in the quantities' own units. Names that it does not use are ignored."""
        if missing := [quantity.name for quantity in self.inputs if quantity.name not in values]:
            raise CourseError(
                tr(
                    "The formula for {quantity} needs {missing} too; add it by name.",
                    quantity=self._named,
                    missing=", ".join(missing),
                )
            )
        return self.evaluate(values)

    def over(self, **values: ArrayLike) -> Array:
        """The values over NumPy arrays, with NaN where there is none."""
        with np.errstate(all="ignore"):
            arrays = {q.name: np.asarray(values[q.name], dtype=float) for q in self.inputs}
            return np.asarray(self._array(arrays), dtype=float)

    @property
    def expr(self) -> Any:
        """The right-hand side in SymPy."""
        return to_sympy(self.term)

    def of(self, index: int | str) -> Formula:
        """The same formula for one wheel: every `indexed` quantity gets the index."""
        return _of(self, index)

    def where(self, replacements: Replacements) -> Formula:
        """A special case, or the same law for other quantities: `where({beta: 0, alpha_t: alpha})`."""
        return _where(self, tuple(replacements.items()))

    def __repr__(self) -> str:
        return f"{self.target.symbol} = {symbolic(self.term, TEXT)}"

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self.target.latex} = {symbolic(self.term, LATEX)}$"


@cache
def _of(formula: Formula, index: int | str) -> Formula:
    return formula.where({q: q.of(index) for q in (formula.target, *formula.inputs) if q.indexed})


@cache
def _where(formula: Formula, pairs: tuple[tuple[Quantity, Term | float], ...]) -> Formula:
    # Matched by name, because `z.of(1)` may carry a fuller description in one place than in another.
    by_name = {
        old.name: new if isinstance(new, Term) else Constant(new, "°" if old.unit == "°" else "") for old, new in pairs
    }

    def renamed(quantity: Quantity) -> Quantity:
        new = by_name.get(quantity.name)
        return new if isinstance(new, Quantity) else quantity

    replacements: dict[Term, Term] = {q: as_term(by_name[q.name]) for q in formula.inputs if q.name in by_name}
    return replace(
        formula,
        target=renamed(formula.target),
        term=substitute(formula.term, replacements),
        units={renamed(quantity): unit for quantity, unit in formula.units.items()},
    )


def to_sympy(term: Term) -> Any:
    import sympy

    if isinstance(term, Quantity):
        return term.sympy()
    if isinstance(term, Constant):
        exact = sympy.pi if term.name == "π" else sympy.Rational(str(term.value))
        return exact * sympy.pi / 180 if term.unit == "°" else exact
    assert isinstance(term, Call)
    return OPERATIONS[term.operation].symbolic(sympy, *map(to_sympy, term.arguments))
