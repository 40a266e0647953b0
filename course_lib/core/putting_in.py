"""A formula with its numbers put in, in the units in which a student would type them."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache

from .compiling import Evaluator
from .formula import WORKSHOP_UNITS, Formula
from .quantity import Quantity
from .terms import Constant
from .typeset import LATEX, TRIGONOMETRIC, Piece, Printer, Style, amount_piece
from .units import convert, kind_of, si_unit


def shown_units(formula: Formula, values: Mapping[str, float]) -> Mapping[str, str]:
    """The most familiar units in which the numbers, typed into a calculator as they stand, give the result."""
    if formula.empirical:
        return formula.working_units
    expected = formula.evaluate(values)
    for units, evaluate in _familiar_units(formula):
        try:
            if math.isclose(evaluate(values), expected, rel_tol=1e-9):
                return units
        except (ValueError, ArithmeticError):
            continue
    return {name: si_unit(unit) for name, unit in _familiar_units(formula)[0][0].items()}


@lru_cache(maxsize=4096)
def _familiar_units(formula: Formula) -> list[tuple[dict[str, str], Evaluator]]:
    own = {q.name: "rad" if q.unit == "°" else q.unit for q in (formula.target, *formula.inputs)}
    workshop = {name: next((u for u in kind_of(unit).units if u in WORKSHOP_UNITS), unit) for name, unit in own.items()}
    mixed = {**workshop, formula.target.name: own[formula.target.name]}
    return [(units, formula.evaluator(units)) for units in (own, workshop, mixed)]


def with_numbers(formula: Formula, values: Mapping[str, float], style: Style) -> str:
    return Printer(style, number_leaf(formula, values, style), numbers=True).piece(formula.term)[0]


def number_leaf(formula: Formula, values: Mapping[str, float], style: Style) -> Callable[[Quantity, str], Piece]:
    units = shown_units(formula, values)
    in_degrees = formula.target.unit == "°" or any(
        isinstance(part, Constant) and part.unit == "°" for part in formula.term.walk()
    )

    def leaf(quantity: Quantity, inside: str) -> Piece:
        unit = units[quantity.name]
        if quantity.unit == "°" and inside != "radians" and (in_degrees or inside in TRIGONOMETRIC):
            unit = "°"
        value = convert(values[quantity.name], quantity.unit, unit)
        return amount_piece(
            value, "" if formula.empirical and unit != "°" else unit, quantity.shown_digits, style == LATEX
        )

    return leaf
