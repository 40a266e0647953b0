"""Turns a tree of terms into a function."""

import math
from collections.abc import Callable, Mapping
from operator import itemgetter
from typing import Any

from .operations import OPERATIONS
from .quantity import Quantity
from .terms import Call, Constant, Term
from .units import factor

Evaluator = Callable[[Mapping[str, Any]], Any]


class Compiler:
    """For terms that give `target` and are worked in `units`. A part that several of them share is compiled once."""

    def __init__(self, target: Quantity, units: Mapping[str, str], *, arrays: bool = False) -> None:
        self._units, self._arrays = units, arrays
        self._back = factor(units[target.name], target.unit)
        # By identity, since hashing a tree takes as long as compiling it. Holding the term keeps its id taken.
        self._parts: dict[int, tuple[Term, Evaluator]] = {}

    def __call__(self, term: Term) -> Evaluator:
        """The function takes and gives values in the quantities' own units."""
        compute, back = self._part(term), self._back
        return compute if back == 1 else lambda values: compute(values) * back

    def _part(self, term: Term) -> Evaluator:
        if (known := self._parts.get(id(term))) is None:
            known = self._parts[id(term)] = term, self._new(term)
        return known[1]

    def _new(self, term: Term) -> Evaluator:
        if isinstance(term, Call):
            operation = OPERATIONS[term.operation]
            function = operation.array if self._arrays else operation.scalar
            return _applied(function, term.arguments, list(map(self._part, term.arguments)))
        if isinstance(term, Quantity):
            name, scale = term.name, factor(term.unit, self._units[term.name])
            return itemgetter(name) if scale == 1 else lambda values: values[name] * scale
        assert isinstance(term, Constant)
        value = math.radians(term.value) if term.unit == "°" else term.value
        return lambda _: value


def _applied(function: Callable[..., Any], arguments: tuple[Term, ...], parts: list[Evaluator]) -> Evaluator:
    match parts:
        case [only]:
            return lambda values: function(only(values))
        case [left, right] if isinstance(arguments[0], Constant):
            constant = left({})
            return lambda values: function(constant, right(values))
        case [left, right] if isinstance(arguments[1], Constant):
            constant = right({})
            return lambda values: function(left(values), constant)
        case [left, right]:
            return lambda values: function(left(values), right(values))
        case _:
            return lambda values: function(*(part(values) for part in parts))
