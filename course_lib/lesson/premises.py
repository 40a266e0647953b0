"""Decides with SymPy whether an equation follows from those before it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from random import Random
from typing import Any

import mpmath
import sympy

from course_lib.core.operations import inverse_involute

_DIGITS, _POINTS, _TRIES = 30, 5, 400
# The inverse involute is found in ordinary floats.
EXACT = 1e-11


class WrongStep(AssertionError):
    pass


class Premises:
    """Each premise is solved for one symbol. What follows from them all is then an identity in the symbols left."""

    def __init__(self, zeros: Sequence[Any], usual: Mapping[Any, float], keep: Iterable[Any] = ()) -> None:
        """`zeros` are left minus right. `usual` has a typical value of each symbol; those in `keep` stay free."""
        self._usual, self._keep = usual, set(keep)
        self._solved: dict[Any, Any] = {}
        self._zeros: list[Any] = []
        self.extend_to(zeros)

    def extend_to(self, zeros: Sequence[Any]) -> None:
        """Those that are solved already are not solved again, if `zeros` starts with them."""
        if list(zeros[: len(self._zeros)]) != self._zeros:
            self._zeros, self._solved = [], {}
        for zero in zeros[len(self._zeros) :]:
            self._eliminate(zero)
            self._zeros.append(zero)

    def reduced(self, expression: Any) -> Any:
        return expression.xreplace(self._solved)

    def imply(self, left: Any, right: Any, within: float = EXACT) -> bool:
        """By algebra, or where roots and inverse functions leave a branch open, at several real machines."""
        left, right = self.reduced(left), self.reduced(right)
        if sympy.expand(sympy.numer(sympy.together(left - right))) == 0:
            return True
        points = [values for values, _ in zip(self._values_of(left, right), range(_POINTS), strict=False)]
        if len(points) < _POINTS:
            raise WrongStep("No real values fit the lines so far; give typical ones with derive(near=...).")
        return all(abs(one - other) <= within * max(abs(one), abs(other), 1e-9) for one, other in points)

    def _eliminate(self, zero: Any) -> None:
        rest = sympy.numer(sympy.together(self.reduced(zero)))
        if sympy.expand(rest) == 0:
            return
        # A symbol that stands alone on one side is the one that the line is about.
        alone = {part for term in sympy.Add.make_args(zero) for part in (term, -term) if part.is_Symbol}
        unknowns = sorted(rest.free_symbols - self._keep, key=lambda s: (s not in alone, not zero.has(s), s.name))
        for solutions in (_linear, sympy.solve):
            for unknown in unknowns:
                for solution in solutions(rest, unknown):
                    before = self._solved
                    self._solved = {s: e.xreplace({unknown: solution}) for s, e in before.items()} | {unknown: solution}
                    if next(self._values_of(), None) is not None:
                        return
                    self._solved = before
        raise WrongStep(f"No real machine has {zero} = 0 together with the lines before it.")

    def _values_of(self, *expressions: Any) -> Iterator[list[Any]]:
        """At points where every symbol is real and has the sign of its quantity."""
        wanted = [*self._solved.values(), *expressions]
        free = sorted(set().union(*(one.free_symbols for one in wanted)), key=str)
        functions = [{"arcinv": lambda x: inverse_involute(float(x))}, "mpmath"]
        evaluate = sympy.lambdify(free, wanted, functions, dummify=True, docstring_limit=0)
        random = Random(0)
        for attempt in range(_TRIES):
            spread = 1.05 + 3 * attempt / _TRIES
            with mpmath.workdps(_DIGITS):
                try:
                    point = [mpmath.mpf(self._usual[symbol] * spread ** random.uniform(-1, 1)) for symbol in free]
                    values = [mpmath.mpmathify(value) for value in evaluate(*point)]
                except (ArithmeticError, ValueError, TypeError):
                    continue
            is_real = all(isinstance(value, mpmath.mpf) and mpmath.isfinite(value) for value in values)
            if is_real and all(_has_its_sign(symbol, v) for symbol, v in zip(self._solved, values, strict=False)):
                yield values[len(self._solved) :]


def _has_its_sign(symbol: Any, value: Any) -> bool:
    return bool(value > 0 if symbol.is_positive else value >= 0 or not symbol.is_nonnegative)


def _linear(zero: Any, unknown: Any) -> list[Any]:
    slope = sympy.diff(zero, unknown)
    return [] if slope == 0 or slope.has(unknown) else [-zero.xreplace({unknown: sympy.S.Zero}) / slope]
