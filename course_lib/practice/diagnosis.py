"""Finds what explains a wrong answer. It names a cause only when that cause gives the student's number."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from course_lib.book.printed import printed_values
from course_lib.core.notation import amount
from course_lib.core.quantity import Quantity
from course_lib.core.reading import Reading
from course_lib.core.steps import Step
from course_lib.core.traced import Site
from course_lib.core.units import convert
from course_lib.language import tr

from .causes import WORDS, Cause, Place, sentences, told
from .exercise import Answer
from .line_edits import MODES, SCALES, stem, unit_name
from .miswriting import LIKELY, RARE, REMOTE, USUAL
from .problem import Problem
from .replay import Edits, Held
from .route import Route
from .search import Search, Trial, look_at
from .slips import Slip
from .weighing import FURTHEST, Evidence

MISPRINT = "the book's misprint"  # not shown
LIMIT_BROKEN = "limit of the statement broken"  # not shown
_DECIMAL_COMMA = "decimal comma"  # not shown
_TWO_SLIPS = "two slips at once"  # not shown
_CONFUSED_UNITS = {
    "mm for m": ("mm", "m"),  # not shown
    "1/min for 1/s": ("1/min", "1/s"),  # not shown
    "degrees for radians": ("°", "rad"),  # not shown
    "kW for W": ("kW", "W"),  # not shown
    "N·mm for N·m": ("N·mm", "N·m"),  # not shown
    "N for kN": ("N", "kN"),  # not shown
    "per cent for a share": ("%", ""),  # not shown
}
GENERAL_KEYS = (MISPRINT, LIMIT_BROKEN, _DECIMAL_COMMA, _TWO_SLIPS, *_CONFUSED_UNITS, *WORDS)
"""Of the causes that are found without a `Slip`."""
# Another line of the solution can lie near a wrong number by chance, so it has to fit closely.
SAME_NUMBER = 0.002

_OWN_SLIP, _COMMON_SLIP = 0.25, 0.05
"""Weights, as in `miswriting`."""
_WORTH_ASKING, _CONVINCING = 6, 15
"""Odds. `python -m benchmarks.diagnosis` shows what they do to the share of random numbers that get a cause."""
_RIVAL = 0.35
"""Another cause is named too if it has this share of the best one's odds."""
_AGAIN = 10
"""How much likelier a slip is once the student has made it in an earlier answer."""
_MOST_NAMED = 3
# A factor of 2 or 1000 has more than one source, even within one line.
_VAGUE = ("radius for diameter", "diameter for radius", "N for kN")  # not shown
_PLAIN_RIVALS = ("the other wheel's value", "mm for m", "kW for W")  # not shown
_HALVINGS = ("term halved", "term doubled")  # not shown
_GROSS = 2.5
"""Few sizes and counts lie within this factor of the right one, so a common slip hits one of them by chance."""
_PAIRS_BY_CHANCE = 0.01
_ON_TOP = (("factor of 2", 2), ("factor of 60", 60), ("power of ten", 1000))  # not shown
_SECOND_SLIP = 0.04
"""The chance that one of these factors comes on top of another slip."""
_CERTAIN = 10 * _CONVINCING
_ROUGH = 3e-4
"""An earlier answer that is rounded by more than this share can move a slip's outcome out of reach."""
_OF_TABLES = ("not interpolated", "interpolated backwards")  # not shown


class _Suspect(NamedTuple):
    key: str
    odds: float
    outcome: float
    steps: Sequence[Step]
    words: Callable[[], str]
    values: Callable[[], Mapping[Site, float]] = dict
    is_named: bool = True
    passes_over: Sequence[str] = ()
    """The lines in whose place it takes another value."""
    gain: float = 1
    """The part of its odds that comes from a round outcome. That is ground for a question, and for no more."""
    is_guess: bool = False
    """Slips that were never tried give such a number as easily, so it is only asked about, whatever its odds."""
    parts: tuple[object, ...] = ()
    """What tells it from other slips of its kind in the same line."""

    @property
    def is_convincing(self) -> bool:
        return self.odds / self.gain >= _CONVINCING and not self.is_guess


def diagnose(
    problem: Problem, answer: Answer, reading: Reading, starts: Sequence[Held], made: Iterable[str] = ()
) -> Cause | None:
    """`starts` holds the earlier values that the student may have gone on from, the likeliest set first.

    `made` are the keys of the slips that were found in their earlier answers.
    """
    routes = [route for held in starts if not math.isnan((route := problem.route(answer, held)).value)]
    suspects: list[_Suspect] = []
    habits = set(made) - WORDS.keys()
    inquiries = [_Inquiry(problem, answer, reading, route) for route in routes]
    # Each stage costs more than the one before.
    for stage in (_Inquiry.named, _Inquiry.searched, _Inquiry.unrounded, _Inquiry.through_the_engine, _Inquiry.paired):
        for inquiry in inquiries[:1] if stage is _Inquiry.unrounded else inquiries:
            found = (inquiry.with_gain(one) for one in stage(inquiry) if one.odds)
            suspects += (one._replace(odds=_AGAIN * one.odds) if one.key in habits else one for one in found)
            is_clear = any(one.is_convincing for one in suspects)
            if is_clear and (stage is not _Inquiry.named or inquiry.is_beyond_doubt(suspects, habits)):
                return _verdict(suspects, problem.site_of(answer))
        is_searched = stage in (_Inquiry.searched, _Inquiry.unrounded)
        if is_searched and any(one.odds >= _WORTH_ASKING for one in suspects):
            break
    return _verdict(suspects, problem.site_of(answer))


def _verdict(suspects: list[_Suspect], asked: Site) -> Cause | None:
    distinct: list[_Suspect] = []
    for one in sorted(suspects, key=lambda one: -one.odds):
        if not any(_is_the_same(one, other) for other in distinct):
            distinct.append(one)
    if not distinct or distinct[0].odds < _WORTH_ASKING:
        return None
    best = distinct[0]
    place = Place.of(best.steps[0])
    # A factor of 2 in a line that the student has not shown cannot be told from one in the term that it goes into.
    is_unseen = best.key in _VAGUE and asked not in _sites(best)
    twins = [one for one in distinct if is_unseen and one.key in _HALVINGS and math.isclose(one.outcome, best.outcome)]
    rivals = [one for one in distinct if one.odds >= _RIVAL * best.odds or one in twins][:_MOST_NAMED]
    if len(rivals) > 1:
        listed = (f"({number}) {words}" for number, words in enumerate(dict.fromkeys(r.words() for r in rivals), 1))
        message = sentences(tr("More than one slip gives this number. Is one of these yours?"), *listed)
        return Cause(best.key, message, place, False, suspected=[step for one in rivals for step in one.steps])
    if not best.is_convincing:
        return Cause(
            best.key, sentences(tr("Could this be what happened?"), best.words()), place, False, suspected=best.steps
        )
    return Cause(best.key, best.words(), place, True, best.values())


def _is_the_same(one: _Suspect, likelier: _Suspect) -> bool:
    """Whether two suspects are one slip in other words."""
    is_common = likelier.is_named and likelier.key in _VAGUE
    if is_common and one.key != likelier.key and one.key in _PLAIN_RIVALS:
        return False
    if one.key == likelier.key and (one.is_named or not {s.site for s in one.steps}.isdisjoint(_sites(likelier))):
        share = SAME_NUMBER if one.parts == likelier.parts else 1e-6
        return one.is_named or math.isclose(one.outcome, likelier.outcome, rel_tol=share)
    # To leave a line's only factor out is to pass that line over.
    is_in_one_line = not _sites(one).isdisjoint(_sites(likelier)) or any(
        step.quantity.name in other.passes_over
        for own, other in ((one, likelier), (likelier, one))
        for step in own.steps
    )
    return is_in_one_line and math.isclose(one.outcome, likelier.outcome, rel_tol=1e-6)


def _sites(suspect: _Suspect) -> set[Site]:
    return {step.site for step in suspect.steps}


class _Inquiry:
    """Into one answer, from one set of earlier values."""

    def __init__(self, problem: Problem, answer: Answer, reading: Reading, route: Route) -> None:
        self._problem, self._answer, self._reading, self._route = problem, answer, reading, route
        self._step = problem.result.steps[answer.name]
        self._is_exact = problem.is_exact(answer)
        self._value, last_digit = (self._held(one) for one in (reading.value, reading.last_digit))
        if self._is_exact:
            last_digit = min(last_digit, 1)
        margin = problem.margin(answer, route.value)
        filled = 10.0 ** (reading.digits - 3) if reading.last_digit == 1 and 3 < reading.digits < 10 else 0
        coarsest = self._held(filled) if filled and not self._is_exact and not reading.value % filled else 0
        self._evidence = Evidence(self._value, last_digit, route.value, margin, answer.within is None, coarsest)
        self._search = Search(problem, answer, route)
        self._own_outcomes: list[tuple[Slip, float]] = []
        """Of the exercise's own slips, once `named` has run."""

    def is_beyond_doubt(self, suspects: Iterable[_Suspect], habits: set[str]) -> bool:
        """Whether a slip of this very exercise or student gives every typed digit. No search could do better."""
        own = {slip.key for slip in self._problem.exercise.slips} | habits
        half = self._evidence.last_digit / 2
        return any(one.key in own and abs(one.outcome - self._value) <= half for one in suspects)

    def with_gain(self, suspect: _Suspect) -> _Suspect:
        # These have the typed number itself for an outcome, so its roundness says nothing.
        if self._is_exact or suspect.key in (_DECIMAL_COMMA, "sign", "another choice"):  # not shown
            return suspect
        gain = self._evidence.gain(suspect.outcome)
        return suspect._replace(odds=suspect.odds * gain, gain=gain)

    def named(self) -> Iterator[_Suspect]:
        yield from self._listed()
        yield from self._misread()
        yield from self._other_lines()
        yield from self._misrounded()

    def searched(self) -> Iterator[_Suspect]:
        if self._step.kind == "chosen":
            if self._answer.quantity.whole and self._value.is_integer():
                yield from (one._replace(is_guess=True) for one in self._suspects(self._search.before_rounding(), 1))
            return
        trials = self._search.singles
        if self._is_exact:
            trials = [one for one in trials if one.weight >= USUAL and one.edits[0][0].site == self._step.site]
        yield from self._suspects(trials, _share(trials))

    def unrounded(self) -> Iterator[_Suspect]:
        """A calculator carries on with more digits than the student wrote down."""
        problem, route = self._problem, self._route
        held = {site: value for site, value in route.values.items() if site not in route.put_in}
        exact = {
            line.site: line.value
            for line in problem.lines
            if line.site in held and abs(held[line.site] - line.value) <= 0.005 * abs(line.value)
        }
        if not self._is_exact and any(abs(held[site] - one) > _ROUGH * abs(one) for site, one in exact.items()):
            other = problem.route(self._answer, held | exact)
            if not math.isnan(other.value):
                inquiry = _Inquiry(problem, self._answer, self._reading, other)
                yield from inquiry._listed()
                yield from inquiry.searched()

    def through_the_engine(self) -> Iterator[_Suspect]:
        if not self._is_exact and self._route.is_sure:
            yield from self._suspects(self._search.through_the_engine(), 1)

    def paired(self) -> Iterator[_Suspect]:
        """Pairs are so many that one of them must fit to the last digit, where they lie far apart."""
        if self._is_exact or self._reading.digits < 3 or not self._value:
            return
        yield from self._with_a_factor_on_top()
        if self._reading.digits < 4:
            return
        window = self._evidence.last_digit + 1e-4 * abs(self._value)
        most, around, fitting = _PAIRS_BY_CHANCE * math.log(4) * abs(self._value) / window, set[str](), []
        for pair in self._search.pairs():
            if 0.5 < pair.outcome / self._value < 2:
                around.add(f"{pair.outcome:.6g}")
                if len(around) > most:
                    return
            if abs(pair.outcome - self._value) <= window / 2:
                fitting.append(pair)
        for one in self._suspects(fitting, 5):
            words = sentences(tr("Two slips together give this number."), one.words())
            yield one._replace(key=_TWO_SLIPS, words=partial(str, words), is_named=True)

    def _with_a_factor_on_top(self) -> Iterator[_Suspect]:
        """A likely slip, and then a lost 2 or a wrong unit, in the last line."""
        right, share = self._route.value, _share(self._search.singles)
        slips: list[tuple[float, float, Callable[[], str]]] = [
            *((_OWN_SLIP, outcome, partial(str, slip.message)) for slip, outcome in self._own_outcomes),
            *((one.weight * share, one.outcome, one.words) for one in self._search.singles if one.weight >= RARE),
        ]
        for key, factor in _ON_TOP:
            for times in (factor, 1 / factor):
                before = self._value / times
                for weight, outcome, words in slips:
                    if abs(outcome - before) > FURTHEST * abs(before) or abs(outcome - right) <= self._evidence.margin:
                        continue
                    if odds := self._odds(_SECOND_SLIP * weight, outcome * times):
                        both = sentences(tr("Two slips together give this number."), words(), told(key))
                        suspect = _Suspect(_TWO_SLIPS, odds, outcome * times, [self._step], partial(str, both))
                        yield suspect._replace(is_guess=True)

    def _suspects(self, trials: Iterable[Trial], share: float) -> Iterator[_Suspect]:
        value, half = self._value, self._evidence.last_digit
        near = [one for one in trials if abs(value - one.outcome) <= half + FURTHEST * abs(one.outcome)]
        for trial in near:
            if (odds := self._odds(trial.weight * share, trial.outcome)) and not _only_hides_a_term(trial, near):
                steps = [step for step, _ in trial.edits]
                first = trial.edits[0][1]
                skipped = [old.name for old, _ in first.swaps if isinstance(old, Quantity)]
                values = partial(self._search.values_after, trial)
                # Whole data give round outcomes, and those of different slips coincide far more often than others.
                is_round = math.isclose(trial.outcome, float(f"{trial.outcome:.3g}"), rel_tol=1e-9)
                is_guess = is_round and first.weight <= RARE and first.key not in SCALES
                suspect = _Suspect(first.key, odds, trial.outcome, steps, trial.words, values, False, skipped)
                yield suspect._replace(is_guess=is_guess, parts=(first.parts, first.swaps))

    def _odds(self, weight: float, outcome: float) -> float:
        if self._is_exact and self._answer.tolerance and not math.isclose(outcome, self._value, rel_tol=1e-9):
            return 0
        return self._evidence.odds(weight, outcome)

    def _held(self, value: float, unit: str | None = None) -> float:
        return convert(value, self._answer.shown_unit if unit is None else unit, self._answer.quantity.unit)

    def _listed(self) -> Iterator[_Suspect]:
        problem, answer, earlier = self._problem, self._answer, self._route.recording.edits
        for place, (slip, edits, forecast) in enumerate(problem.foreseen(answer, earlier)):
            is_worth_a_run = forecast is None or any(self._odds_of(slip, outcome) for outcome in forecast)
            slipped = problem.step_after_slip(answer, {**edits, **earlier}) if is_worth_a_run else None
            if slip in problem.exercise.slips:
                self._own_outcomes += ((slip, one) for one in ((slipped.value,) if slipped else forecast or ()))
            if slipped:
                steps = [step for step in self._route.steps if step.site in edits] or [self._step]
                for outcome in slipped.sound or (slipped.value,):
                    # Of equals the first is named: that in the nearest line, and then that which is listed first.
                    fading = 0.999 if slip in problem.exercise.slips else 0.9
                    nearness = fading ** min(self._route.lines_after(steps[-1].site), 6) - 1e-6 * place
                    if odds := self._odds_of(slip, outcome) * nearness:
                        words = partial(self._with_place, slip, steps)
                        values, misread = partial(self._values_after, edits), _lines_passed_over(slip, steps)
                        yield _Suspect(slip.key, odds, outcome, steps, words, values, passes_over=misread)

    def _odds_of(self, slip: Slip, outcome: float) -> float:
        is_own, right = slip in self._problem.exercise.slips, self._route.value
        if not self._is_exact or not math.isfinite(outcome):
            return self._odds(_OWN_SLIP if is_own else _COMMON_SLIP, outcome)
        whole = round(outcome) if self._answer.quantity.whole and self._value.is_integer() else outcome
        if not math.isclose(whole, self._value, rel_tol=1e-9 if self._value.is_integer() else SAME_NUMBER):
            return 0
        if is_own:
            return _CERTAIN * (whole != right)
        is_gross = not right or not 1 / _GROSS < whole / right < _GROSS
        is_worked_out = self._step.kind != "chosen" and math.isclose(whole, outcome)
        return _WORTH_ASKING * 2 * (is_gross or is_worked_out) * (whole != right)

    def _values_after(self, edits: Edits) -> dict[Site, float]:
        lines = [step for step in self._route.steps if step.site in edits and step.site != self._step.site]
        made = self._problem.rerun({**edits, **self._route.recording.edits}) if lines else None
        return {step.site: made[step.quantity.name] for step in lines if made and step.quantity.name in made}

    def _with_place(self, slip: Slip, steps: Sequence[Step]) -> str:
        is_here = [step.site for step in steps] == [self._step.site]
        return sentences(str(slip.message), "" if is_here else look_at(steps))

    def _misread(self) -> Iterator[_Suspect]:
        """The working is right, and the slip came in writing the result down."""
        reading, unit, right = self._reading, self._answer.shown_unit, self._route.value

        def suspect(key: str, weight: float, outcome: float, words: str) -> _Suspect:
            return _Suspect(key, self._odds(weight, outcome), outcome, [self._step], partial(str, words))

        def passes(value: float) -> bool:
            return abs(value - right) <= self._evidence.margin

        if reading.other_reading is not None and passes(self._held(reading.other_reading)):
            words = tr(
                "This was read as {value}: a single comma or point is the decimal mark. If you meant thousands, leave "
                "it out or use a space.",
                value=amount(reading.value, unit, 8),
            )
            yield suspect(_DECIMAL_COMMA, 10, self._value, words)
        for key, pair in _CONFUSED_UNITS.items():
            if unit not in pair or not (unit or self._answer.quantity.high <= 1):
                continue
            other = pair[1 - pair.index(unit)]
            names = {"unit": unit_name(unit), "other": unit_name(other)}
            times = convert(1.0, unit, other)
            if reading.bare:
                words = tr(
                    "The digits fit, but in another unit: a bare number is read here as {unit}, and yours looks like "
                    "{other}. Convert it, or type its unit.",
                    **names,
                )
                yield suspect(key, 2 * _COMMON_SLIP, right * times, words)
            words = tr("This is off by just the factor between {unit} and {other}. Check the units.", **names)
            yield from (suspect(key, RARE, outcome, words) for outcome in (right * times, right / times))
        if passes(-self._value):
            yield suspect("sign", _COMMON_SLIP, self._value, told("sign"))
        if self._problem.accepts(self._answer, self._value, self._problem.result):
            yield suspect("another choice", 10, self._value, told("another choice"))
        if reading.digits > 2 and not self._is_exact:
            for outcome in _with_digits_swapped(right, reading.digits):
                yield suspect("digits swapped", REMOTE, outcome, told("digits swapped"))

    def _other_lines(self) -> Iterator[_Suspect]:
        wanted = self._answer.quantity
        for step, value in self._search.at_hand:
            if step.quantity.unit != wanted.unit:
                continue
            is_kin = step.quantity.symbol[0] == wanted.symbol[0]
            weight = (_COMMON_SLIP if is_kin else LIKELY) / (3 if step.kind == "given" else 1)
            odds = self._odds(weight, value)
            if self._is_exact and step.quantity.name not in self._problem.names:
                # Of the lines that are not asked for, only a count that goes straight into this one is no coincidence.
                is_stopped_at = step.kind != "given" and step.quantity.whole and step.quantity.name in self._inputs
                odds = _WORTH_ASKING * (is_stopped_at and value == self._value)
            if odds:
                words = partial(told, "another quantity", part=Place.of(step).text, wanted=Place.of(self._step).text)
                yield _Suspect("another quantity", odds, value, [self._step], words)

    @property
    def _inputs(self) -> Mapping[str, float]:
        """Of the answer's own formula."""
        return self._route.put_in.get(self._step.site, {}) if self._step.formula else {}

    def _misrounded(self) -> Iterator[_Suspect]:
        """A count on the other side of its exact value. That is as likely as any slip further up that gives it."""
        value, right = self._value, self._route.value
        if not (self._answer.quantity.whole and abs(value - right) == 1):
            return
        if any(min(value, right) < exact < max(value, right) for exact in self._inputs.values()):
            key = "rounded the wrong way"  # not shown
            yield _Suspect(key, _CERTAIN / 2, value, [self._step], partial(told, key), is_guess=True)


def _share(trials: Iterable[Trial]) -> float:
    """However many slips are tried, they share the same chance among them."""
    return 1 / max(1, sum(trial.weight for trial in trials))


def _only_hides_a_term(trial: Trial, others: Iterable[Trial]) -> bool:
    """A wrong unit can make a term too small to show. It is plainer to say that the term is missing."""
    step, edit = trial.edits[0]
    return edit.key in ("unit not converted", "units not converted") and any(  # not shown
        other.edits[0][1].key == "term dropped"
        and other.edits[0][0] is step
        and math.isclose(other.outcome, trial.outcome, rel_tol=1e-4)
        for other in others
    )


def _lines_passed_over(slip: Slip, steps: Sequence[Step]) -> list[str]:
    """To take one module for the other, or 1 for ψ, is the same slip as to skip the line that works it out."""
    inputs = ((quantity, step) for step in steps if step.formula for quantity in step.formula.inputs)
    return [one.name for one, step in inputs if one.role.endswith(("module", "slip")) and slip.misreads(one, step)]


def _with_digits_swapped(value: float, count: int) -> Iterator[float]:
    mantissa, exponent = f"{abs(value):.{min(count, 15) - 1}e}".split("e")
    digits = mantissa.replace(".", "")
    for place in range(len(digits) - 1):
        swapped = digits[:place] + digits[place + 1] + digits[place] + digits[place + 2 :]
        yield math.copysign(float(f"{swapped[0]}.{swapped[1:]}e{exponent}"), value)


def is_one_slip(key: str, first: Place | None, second: Place | None) -> bool:
    """Whether a cause that was found twice is one habit. "A factor is missing" is so only in twin lines."""
    if key in (MISPRINT, _TWO_SLIPS, "digits swapped") or not (first and second):  # not shown
        return False
    return key not in WORDS or key in (*MODES, *_OF_TABLES) or _family(first) == _family(second)


def _family(place: Place) -> str:
    """A least and a largest value are twins. A least value and the one that is then taken are not."""
    return stem(place.quantity).replace("_max", "_min")


def slip_outcomes(problem: Problem, answer: Answer, earlier: Edits, fits: Callable[[float], bool]) -> Iterator[float]:
    """The outcomes of the listed slips that `fits` lets through, the likeliest slip's first."""
    for _, edits, forecast in problem.foreseen(answer, earlier):
        if forecast is not None and not any(map(fits, filter(math.isfinite, forecast))):
            continue
        if slipped := problem.step_after_slip(answer, {**edits, **earlier}):
            yield from filter(fits, slipped.sound or (slipped.value,))


def misprint(problem: Problem, answer: Answer, value: float) -> str:
    row = printed_values().get((f"exercise {problem.exercise.id}", answer.printed)) if answer.printed else None
    if not (row and row.is_doubtful and problem.is_original):
        return ""
    if not math.isclose(value, convert(row.value, row.unit, answer.quantity.unit), rel_tol=SAME_NUMBER):
        return ""
    if row.status == "erratum":
        return tr("That is the number that the book prints, but it is a misprint. Trust your own calculation.")
    return tr("That is the number that the book prints, but its own method does not lead to it. Follow the method.")
