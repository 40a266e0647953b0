"""The ways in which a formula gets miswritten: each is one edit to its tree of terms.

A weight is roughly the chance that a wrong answer comes from that edit. The weights are the course's own estimates.
"""

import math
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import combinations
from typing import NamedTuple

from course_lib.core.quantity import Quantity
from course_lib.core.terms import Call, Constant, Term, call, degrees, pi, substitute

LIKELY, USUAL, RARE, REMOTE = 0.02, 0.01, 0.004, 0.0015


class Miswritten(NamedTuple):
    key: str
    weight: float
    term: Term
    part: Term | None = None
    """The piece of the right formula that the message points at."""


_Parts = Sequence[tuple[Term, bool]]
"""The factors of a product or the terms of a sum. True marks one that divides, or that is subtracted."""

_FORWARD, _INVERSE = ("sin", "cos", "tan"), ("arcsin", "arccos", "arctan", "arctan2")
_FUNCTION, _ROOT, _ROUNDING = "another function", "another root", "rounded the wrong way"  # not shown
_MISTAKEN_FOR = {
    "sin": ((_FUNCTION, LIKELY, "cos"), (_FUNCTION, USUAL, "tan")),
    "cos": ((_FUNCTION, LIKELY, "sin"), (_FUNCTION, RARE, "tan")),
    "tan": ((_FUNCTION, USUAL, "sin"), (_FUNCTION, RARE, "cos")),
    "arcsin": ((_FUNCTION, USUAL, "arccos"), (_FUNCTION, USUAL, "arctan")),
    "arccos": ((_FUNCTION, USUAL, "arcsin"), (_FUNCTION, RARE, "arctan")),
    "arctan": ((_FUNCTION, USUAL, "arcsin"), (_FUNCTION, RARE, "arccos")),
    "inv": ((_FUNCTION, USUAL, "tan"),),
    "arcinv": ((_FUNCTION, RARE, "arctan"),),
    "ln": ((_FUNCTION, LIKELY, "log10"),),
    "log10": ((_FUNCTION, LIKELY, "ln"),),
    "max": ((_FUNCTION, USUAL, "min"),),
    "min": ((_FUNCTION, USUAL, "max"),),
    "sqrt": ((_ROOT, RARE, "cbrt"),),
    "cbrt": ((_ROOT, LIKELY, "sqrt"),),
    "floor": ((_ROUNDING, 3 * LIKELY, "ceil"),),
    "ceil": ((_ROUNDING, 3 * LIKELY, "floor"),),
    "round": ((_ROUNDING, LIKELY, "floor"), (_ROUNDING, LIKELY, "ceil")),
}
# Older books, and other rules of the course, have these in place of a tip clearance of a quarter of the module.
_OTHER_CLEARANCES = {
    0.25: (0.167, 1 / 6, 0.2),
    1.25: (1.167, 7 / 6, 1.2),
    2.25: (2.167, 13 / 6, 2.2),
    2.5: (2.334, 7 / 3, 2.4),
}
# The heights of a tooth in modules, once or twice.
_OTHER_HEIGHTS = {1.25: (1, 2.25), 2.25: (2, 2.5, 1.25), 2.5: (2, 2.25)}


def miswritings(term: Term) -> list[Miswritten]:
    """Every term that is one edit away."""
    found = [*_edits(term), *_in_another_mode(term)]
    if isinstance(term, Call):
        found += [*_one_mixed_up(term), *_wrong_throughout(term)]
    return found


def _edits(term: Term, within: str = "") -> Iterator[Miswritten]:
    if isinstance(term, Constant):
        yield from _of_constant(term)
    if not isinstance(term, Call):
        return
    family = _family(term)
    if family == "*" != within:
        yield from _of_product(_parts(term, "*", "/"))
    elif family == "+" != within:
        yield from _of_sum(_parts(term, "+", "-"))
    elif term.operation == "^":
        yield from _of_power(term)
    elif not family:
        yield from _of_function(term)
    for place, argument in enumerate(term.arguments):
        for key, weight, edited, part in _edits(argument, family):
            yield Miswritten(key, weight, _with_argument(term, place, edited), part)


def _with_argument(term: Call, place: int, argument: Term) -> Term:
    return Call(term.operation, (*term.arguments[:place], argument, *term.arguments[place + 1 :]))


def _family(term: Term) -> str:
    return {"*": "*", "/": "*", "+": "+", "-": "+"}.get(term.operation, "") if isinstance(term, Call) else ""


def _parts(term: Term, plain: str, opposite: str, turned: bool = False) -> list[tuple[Term, bool]]:
    if not isinstance(term, Call) or term.operation not in (plain, opposite):
        return [(term, turned)]
    first, second = term.arguments
    return _parts(first, plain, opposite, turned) + _parts(
        second, plain, opposite, turned != (term.operation == opposite)
    )


def _product(parts: _Parts) -> Term:
    above, below = ([part for part, divides in parts if divides == side] for side in (False, True))
    top = reduce(Term.__mul__, above) if above else Constant(1)
    return top / reduce(Term.__mul__, below) if below else top


def _sum(parts: _Parts) -> Term:
    (first, is_negative), *rest = parts
    total = -first if is_negative else first
    for part, is_subtracted in rest:
        total = total - part if is_subtracted else total + part
    return total


def _without(parts: _Parts, *places: int) -> _Parts:
    return [part for place, part in enumerate(parts) if place not in places]


def _turned(parts: _Parts, *places: int) -> _Parts:
    return [(part, side != (place in places)) for place, (part, side) in enumerate(parts)]


def _replaced(parts: _Parts, place: int, part: Term) -> _Parts:
    return [*parts[:place], (part, parts[place][1]), *parts[place + 1 :]]


def _of_product(parts: _Parts) -> Iterator[Miswritten]:
    places = range(len(parts))
    for place, (part, divides) in enumerate(parts):
        is_pure = not any(isinstance(leaf, Quantity) and leaf.unit not in ("", "°") for leaf in part.walk())
        # A missing length or force shows in the units, so it is left out less often than a pure number.
        yield Miswritten("factor dropped", LIKELY if is_pure else RARE, _product(_without(parts, place)), part)
        weight = USUAL if (is_pure and not isinstance(part, Constant)) or divides else REMOTE
        yield Miswritten("factor on the wrong side", weight, _product(_turned(parts, place)), part)
        weight = RARE if is_pure and part != Constant(2) else REMOTE
        yield Miswritten("factor twice", weight, _product(_replaced(parts, place, part**2)), part)
        if _family(part) == "+":
            yield from _brackets_lost(parts, place)
        if isinstance(part, Call) and part.operation in ("sqrt", "cbrt"):
            inside = [(Call(part.operation, (_product(_replaced(parts, place, part.arguments[0])),)), False)]
            yield Miswritten("brackets misplaced", REMOTE, _product(inside))
    for first, second in combinations(places, 2):
        if parts[first][1] != parts[second][1]:
            yield Miswritten("fraction upside down", USUAL, _product(_turned(parts, first, second)))
        if len(parts) > 2:
            (one, side), (other, other_side) = parts[first], parts[second]
            pair = one * other if side == other_side else _product([parts[first], parts[second]])
            is_one_fraction = side != other_side and other in one.walk()  # (i + 1) / i
            weight = 1.5 * LIKELY if is_one_fraction else USUAL if second == first + 1 else REMOTE
            yield Miswritten("factor dropped", weight, _product(_without(parts, first, second)), pair)
        if len(parts) == 2 and parts[1][1]:
            yield Miswritten("subtracted for divided", REMOTE, parts[0][0] - parts[1][0])
        if second == first + 1 and not (parts[first][1] or parts[second][1]):
            added = _replaced(parts, first, parts[first][0] + parts[second][0])
            yield Miswritten("added for multiplied", REMOTE, _product(_without(added, second)))
    if len(parts) > 2 and any(divides for _, divides in parts):
        yield Miswritten("fraction upside down", USUAL, _product(_turned(parts, *places)))
    below = [place for place in places if parts[place][1]]
    if len(below) > 2:  # a / b · c · d, typed for a / (b · c · d)
        yield Miswritten("brackets misplaced", RARE, _product(_turned(parts, *below[1:])))


def _brackets_lost(parts: _Parts, place: int) -> Iterator[Miswritten]:
    """The other factors act on only one term of a sum."""
    terms = _parts(parts[place][0], "+", "-")
    for end in (0, len(terms) - 1):
        alone = _product(_replaced(parts, place, terms[end][0]))
        yield Miswritten("brackets misplaced", RARE, _sum(_replaced(terms, end, alone)))


def _of_sum(parts: _Parts) -> Iterator[Miswritten]:
    for place, (part, _) in enumerate(parts):
        is_main = place == 0 and not isinstance(part, Constant)
        yield Miswritten("term dropped", USUAL if is_main else LIKELY, _sum(_without(parts, place)), part)
        yield Miswritten("sign turned", LIKELY if place else REMOTE, _sum(_turned(parts, place)), part)
        yield Miswritten("term doubled", RARE, _sum(_replaced(parts, place, 2 * part)), part)
        yield Miswritten("term halved", RARE, _sum(_replaced(parts, place, part / 2)), part)
    if len(parts) > 2:
        for first, second in combinations(range(1, len(parts)), 2):
            pair = _sum([parts[first], parts[second]])
            yield Miswritten("term dropped", RARE, _sum(_without(parts, first, second)), pair)
            yield Miswritten("sign turned", RARE, _sum(_turned(parts, first, second)), pair)
    elif parts[1][1]:
        yield Miswritten("difference reversed", USUAL, parts[1][0] - parts[0][0])
        yield Miswritten("term dropped", USUAL, parts[1][0], parts[0][0])  # The minus goes with it.


def _of_power(term: Call) -> Iterator[Miswritten]:
    base, exponent = term.arguments
    yield Miswritten("power lost", LIKELY, base, term)
    yield Miswritten("multiplied for raised", RARE, exponent * base, term)
    yield Miswritten("another power", RARE, base ** (1 / exponent), term)
    for other in (Constant(2), Constant(3)):
        if other != exponent:
            yield Miswritten("another power", USUAL, base**other, term)
    if exponent == Constant(3) or isinstance(exponent, Quantity):  # A roller bearing's life for a ball bearing's
        yield Miswritten("another power", USUAL, base ** call("/", 10, 3), term)
    if isinstance(base, Call) and _family(base):
        first, second = base.arguments
        if _family(base) == "+":
            yield Miswritten("brackets misplaced", RARE, call(base.operation, first**exponent, second**exponent))
        yield Miswritten("brackets misplaced", RARE, call(base.operation, first, second**exponent))
        yield Miswritten("brackets misplaced", REMOTE, call(base.operation, first**exponent, second))


def _of_function(term: Call) -> Iterator[Miswritten]:
    name, inside = term.operation, term.arguments[0]
    for key, weight, other in _MISTAKEN_FOR.get(name, ()):
        yield Miswritten(key, weight, Call(other, term.arguments), term)
    if name in ("sqrt", "cbrt"):
        yield Miswritten("root lost", LIKELY, inside, term)
        yield from _of_root(name, inside)
    elif name == "neg":
        yield Miswritten("sign turned", LIKELY, inside, inside)
    elif name == "exp":
        yield Miswritten("function lost", USUAL, inside, term)
        yield Miswritten(_FUNCTION, USUAL, 10**inside, term)
    elif name in _FORWARD:
        if name == "cos":  # As in a helical gear's virtual teeth
            yield Miswritten("another power", RARE, term**3, term)
        yield Miswritten("angle doubled", RARE, call(name, 2 * inside), inside)
        yield Miswritten("angle halved", RARE, call(name, inside / 2), inside)
    elif name in ("max", "min"):
        yield from (Miswritten("function lost", USUAL, one, term) for one in term.arguments)
    elif name in _INVERSE[:3]:
        yield Miswritten("function lost", RARE, inside * degrees(1), term)
    elif name in ("floor", "ceil", "round"):
        yield Miswritten("not rounded", LIKELY, inside)


def _of_root(name: str, inside: Term) -> Iterator[Miswritten]:
    if _family(inside) == "+":
        terms = _parts(inside, "+", "-")
        roots = [(p.arguments[0] if isinstance(p, Call) and p.operation == "^" else call(name, p), s) for p, s in terms]
        yield Miswritten("root term by term", USUAL, _sum(roots))
    elif _family(inside) == "*":
        factors = _parts(inside, "*", "/")
        for cut in range(1, len(factors)):
            root = call(name, _product(factors[:cut]))
            yield Miswritten("brackets misplaced", REMOTE, _product([(root, False), *factors[cut:]]))


def _of_constant(term: Constant) -> Iterator[Miswritten]:
    if term == pi:
        yield Miswritten("π too short", USUAL, Constant(3.14))
    elif term.unit == "°":
        for other in (2 * term.value, term.value / 2):
            yield Miswritten("another constant", USUAL, degrees(other), term)
    elif not term.name:
        for other in _OTHER_CLEARANCES.get(term.value, ()):
            yield Miswritten("another clearance", LIKELY, Constant(other))
        for other in _OTHER_HEIGHTS.get(term.value, ()):
            yield Miswritten("another constant", USUAL, Constant(other), term)
        if float(term.value).is_integer():
            others = [other for other in (term.value - 1, term.value + 1, 2 * term.value) if other > 1]
        else:
            others = [10 * term.value, term.value / 10, 2 * term.value, term.value / 2]
        for other in dict.fromkeys(others):
            yield Miswritten("another constant", REMOTE, Constant(other), term)


def _one_mixed_up(term: Call) -> Iterator[Miswritten]:
    """A quantity that stands in several places gives way to another of the formula in just one of them."""
    leaves = [leaf for leaf in term.walk() if isinstance(leaf, Quantity)]

    def edits(part: Term) -> Iterator[Miswritten]:
        if isinstance(part, Quantity) and leaves.count(part) > 1:
            for other in dict.fromkeys(leaves):
                if other != part and other.unit == part.unit and other.symbol[0] == part.symbol[0]:
                    yield Miswritten("another value", RARE, other, part)
        elif isinstance(part, Call):
            for place, argument in enumerate(part.arguments):
                yield from (one._replace(term=_with_argument(part, place, one.term)) for one in edits(argument))

    return edits(term)


def _wrong_throughout(term: Call) -> Iterator[Miswritten]:
    """A pure number that stands in several places has the wrong sign in all of them."""
    leaves = [leaf for leaf in term.walk() if isinstance(leaf, Quantity) and not leaf.unit]
    for leaf in reversed(dict.fromkeys(leaves)):
        if leaves.count(leaf) > 1:
            yield Miswritten("sign turned", USUAL, substitute(term, {leaf: -leaf}), leaf)


def _in_another_mode(term: Term) -> Iterator[Miswritten]:
    """A calculator's mode holds for the whole line."""
    radian = 180 / math.pi
    modes = (
        ("calculator in radians", 1.5 * LIKELY, radian, 1 / radian),
        ("calculator in grads", USUAL, 0.9, 1 / 0.9),
        ("arc in degrees", LIKELY, 1, radian),
        ("radians in degree mode", RARE, 1 / radian, 1),
    )
    for key, weight, going_in, coming_out in modes:
        if (other := _angles_scaled(term, going_in, coming_out)) != term:
            yield Miswritten(key, weight, other)


def _angles_scaled(term: Term, going_in: float, coming_out: float) -> Term:
    if not isinstance(term, Call):
        return term
    inner = tuple(_angles_scaled(argument, going_in, coming_out) for argument in term.arguments)
    if term.operation in _FORWARD and going_in != 1:
        return call(term.operation, inner[0] * going_in)
    same = Call(term.operation, inner)
    return same * coming_out if term.operation in _INVERSE and coming_out != 1 else same
