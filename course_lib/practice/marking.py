"""Judges answers as a teacher would: in order, following the student's own values through."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Literal

from course_lib.core.calculation import suggest
from course_lib.core.errors import CourseError
from course_lib.core.reading import Reading
from course_lib.core.result import Result
from course_lib.core.steps import Step
from course_lib.core.traced import Site
from course_lib.core.units import convert
from course_lib.language import joined, tr
from course_lib.storage.tables import holding_tables

from .causes import Cause, Place, sentences, told
from .diagnosis import MISPRINT, SAME_NUMBER, diagnose, is_one_slip, misprint, slip_outcomes
from .exercise import Answer, YesNo
from .identities import by_another_way
from .narrowing import misrounded, narrow, question
from .problem import Problem
from .replay import Held, as_edits
from .typed import is_rounding_of, read_answer, read_decision

Verdict = Literal["right", "follows", "wrong", "unreadable"]
_FOLLOWS = tr("This step is right, but it starts from an earlier wrong value. Mend that one first.")


@dataclass(frozen=True)
class Mark:
    verdict: Verdict
    explanation: str = ""
    """What there is to say beyond the verdict."""
    slip: str = ""
    """The key of the slip that explains a wrong answer, if one does."""
    place: Place | None = None
    """The line in which a wrong answer went wrong, if that is known."""
    is_sure: bool = True
    """False if the message only asks whether that was the slip."""
    asks: str = ""
    """The name of an earlier line whose value would show where the slip is."""
    earns: bool = True
    """False for an answer that follows, but only as a zero, with an impossible sign, or by repeating a slip."""
    lines: Mapping[str, "Mark"] = field(default_factory=dict)
    """On the values that the student gave for earlier lines."""

    @property
    def waits(self) -> bool:
        """It can be read, but rests on a choice of a project that is not made. `asks` names that."""
        return self.verdict == "unreadable" and bool(self.asks)

    @property
    def message(self) -> str:
        return sentences(tr("Right.") if self.verdict == "right" else "", self.explanation)


def refuse_unknown(exercise_id: str, typed: Iterable[str], asked: Mapping[str, object]) -> None:
    for name in typed:
        if name not in asked:
            remedy = suggest(name, asked) if asked else tr("it is answered in words, so compare with the model answer.")
            raise CourseError(
                tr("Exercise {id} does not ask for {name!r:.40}; {remedy}", id=exercise_id, name=name, remedy=remedy)
            )


def mark(problem: Problem, typed: Mapping[str, object], *, explain: bool = True, ask: bool = True) -> dict[str, Mark]:
    """A mark for each answer in `typed`, which holds text or numbers, and may hold values of earlier lines too.

    Without `explain`, no slip is looked for. Without `ask`, no message asks for an earlier line.
    """
    with holding_tables():
        if problem.exercise.stages:
            from .project import judging

            return judging.mark(problem, typed, explain=explain, ask=ask)
        return _Trail(problem, typed, explain=explain, ask=ask).marks


def read_only(problem: Problem, typed: Mapping[str, str]) -> dict[str, Mark]:
    """Tells readable from unreadable, without a look at the solution. What can be read is marked "wrong"."""
    marks = {}
    for asked in _asked_in(problem, typed):
        try:
            if isinstance(asked, YesNo):
                read_decision(typed[asked.name])
            is_rough = isinstance(asked, Answer) and asked.is_rough(read_answer(asked, typed[asked.name]).last_digit)
        except CourseError as error:
            marks[asked.name] = Mark("unreadable", str(error))
        else:
            marks[asked.name] = Mark("wrong", tr("If this is rounded, give more digits.") if is_rough else "")
    return marks


def _asked_in(problem: Problem, typed: Mapping[str, object]) -> list[Answer | YesNo]:
    asked: list[Answer | YesNo] = [*problem.exercise.answers, *problem.exercise.decisions]
    return [one for one in asked if one.name in typed]


def with_choices(problem: Problem, typed: Mapping[str, object]) -> Result:
    """The solution as it goes on from the student's sound choices."""
    if problem.exercise.stages:
        from .project.judging import attempt

        return attempt(problem, typed).solution
    return problem.rerun(as_edits(_Trail(problem, typed, explain=False).choices)) or problem.result


class _Trail:
    """The student's values so far, by the line that each stands for."""

    def __init__(self, problem: Problem, typed: Mapping[str, object], *, explain: bool, ask: bool = False) -> None:
        self.problem, self._typed, self._explain, self._ask = problem, typed, explain, ask
        self.choices: dict[Site, float] = {}
        self.right: dict[Site, float] = {}
        """Those within their tolerance."""
        self.rough: dict[Site, float] = {}
        """Those that are right only as a rounding."""
        self.everything: dict[Site, float] = {}
        self.unrounded: dict[Site, float] = {}
        """Without the answers that follow: a calculator holds more digits than the student wrote down."""
        self.inferred: dict[Site, float] = {}
        """What a slip that was found did to lines that are not asked for."""
        self.accepted: list[tuple[Answer, float]] = []
        self.marks: dict[str, Mark] = {}
        self._swapped: dict[str, Cause] = {}
        strangers = [name for name in typed if name not in problem.asked and name not in problem.earlier_lines]
        refuse_unknown(problem.exercise.id, strangers, dict.fromkeys(problem.asked))
        for asked in _asked_in(problem, typed):
            try:
                if isinstance(asked, YesNo):
                    self.marks[asked.name] = self._judge_decision(asked, read_decision(typed[asked.name]))
                    continue
                reading = read_answer(asked, typed[asked.name])
            except CourseError as error:
                self.marks[asked.name] = Mark("unreadable", str(error))
            else:
                self.marks[asked.name] = self._judge(asked, reading)

    def _judge(self, answer: Answer, reading: Reading) -> Mark:
        value = convert(reading.value, answer.shown_unit, answer.quantity.unit)
        step = self.problem.result.steps[answer.name]
        remark, broken = misprint(self.problem, answer, value), self._broken_rule(answer, value)
        rounded = None
        if not broken and (message := self._why_right(answer, value)) is not None:
            self.right[step.site] = value
            self.accepted.append((answer, value))
            if step.kind == "chosen":
                self.choices[step.site] = value
            if remark and not math.isclose(value, step.value, rel_tol=SAME_NUMBER):
                message = sentences(message, tr("It is within the tolerance, but take care."), remark)
            judged = Mark("right", message)
        elif not broken and (rounded := self._as_rounding(answer, reading)) and rounded.verdict == "right":
            self.rough[step.site] = value
            judged = rounded
        elif followed := self._as_following(answer, reading, value):
            more = broken.message if broken else remark
            judged = replace(followed, explanation=sentences(followed.explanation, more))
        elif rounded:
            judged = rounded
        elif swap := self._swapped.get(answer.name):
            judged = Mark("follows", swap.message)
        elif remark:
            judged = Mark("wrong", remark, MISPRINT, Place.of(step))
        else:
            judged = self._as_wrong(answer, reading, value, broken) if self._explain else Mark("wrong")
            if not broken:
                judged = self._as_repeated(judged) or self._by_another_way(answer, value) or judged
        self.everything[step.site] = value
        if judged.verdict != "follows" or self.problem.is_exact(answer):
            self.unrounded[step.site] = value
        return judged

    def _broken_rule(self, answer: Answer, value: float) -> Cause | None:
        problem = self.problem
        for rule in problem.exercise.rules:
            if rule.quantity.name == answer.name and rule.is_broken(value, problem.result):
                return Cause(rule.key, problem.filled(rule.message), Place.of(problem.result.steps[answer.name]))
        return None

    def _why_right(self, answer: Answer, value: float) -> str | None:
        """None if the value is not right, and otherwise what there is to add."""
        problem = self.problem
        step = self._step(answer, self.choices)
        if step and problem.fits(answer, value, step):
            is_other_choice = step.kind == "chosen" and not math.isclose(value, step.value)
            return (
                tr("That is a sound choice too, and your later answers are judged from it.") if is_other_choice else ""
            )
        # Half the tolerance, so that rounding is forgiven but errors cannot pile up from answer to answer.
        if any(self._beats_slips(answer, value, held, share=0.5) for held in _distinct(self.right, self._sound)):
            return tr(
                "It follows from your own rounded values; with more digits carried it comes out a little different."
            )
        for chosen, option in self._unstated_choices(answer):
            choices = self.choices | {chosen.site: option}
            if self._beats_slips(answer, value, choices, share=1) and all(
                problem.fits(earlier, typed, self._step(earlier, _without(choices, problem, earlier)))
                for earlier, typed in self.accepted
            ):
                for held in (self.choices, self.right, self.everything, self.unrounded):
                    held[chosen.site] = option
                return tr("It belongs to another sound choice ({quantity}).", quantity=chosen.quantity.english)
        return None

    @property
    def _sound(self) -> Held:
        return self.right | self.rough

    def _step(self, answer: Answer, held: Held) -> Step | None:
        return self.problem.step_with(answer, as_edits(held))

    def _beats_slips(self, answer: Answer, value: float, held: Held, share: float) -> bool:
        """Whether `held` leads to the value, and no known mistake leads to it more closely."""
        problem, step = self.problem, self._step(answer, held)
        if step is None or not problem.fits(answer, value, step, share):
            return False
        if (sound := self._step(answer, self.choices)) is None:
            return True

        def miss(outcome: float) -> float:
            return abs(value - (round(outcome) if answer.quantity.whole and value.is_integer() else outcome))

        def fits(outcome: float) -> bool:
            return miss(outcome) <= min(problem.margin(answer, outcome), abs(outcome - sound.value) / 3)

        misses = list(map(miss, slip_outcomes(problem, answer, as_edits(self.choices), fits)))
        likeliest = next((one for one in misses if one <= min(misses) + SAME_NUMBER * abs(value)), math.inf)
        return likeliest >= min(abs(value - option) for option in step.sound or (step.value,))

    def _unstated_choices(self, answer: Answer) -> Iterator[tuple[Step, float]]:
        """The other sound options of each earlier choice that the student has not typed."""
        solution = self.problem.recorded(as_edits(self.choices)).result if self.choices else None
        for step in solution.leading_to(answer.name) if solution else self.problem.steps_to(answer):
            name = step.quantity.name
            is_typed = name in self.marks and self.marks[name].verdict != "unreadable"
            if name != answer.name and not is_typed and step.site not in self.choices:
                yield from ((step, option) for option in step.sound if option != step.value)

    def _as_rounding(self, answer: Answer, reading: Reading) -> Mark | None:
        """For the right value with fewer digits than the tolerance needs."""
        problem = self.problem
        if answer.quantity.whole or problem.result.steps[answer.name].kind == "chosen":
            return None
        steps = (self._step(answer, held) for held in _distinct(self.choices, self.right))
        if not (step := next((one for one in steps if one and is_rounding_of(reading, answer, one.value)), None)):
            return None
        tolerance = problem.tolerance_text(answer)
        if answer.is_for_the_workshop or problem.is_exact(answer):
            message = tr("Give more digits: the workshop needs this size to {tolerance}.", tolerance=tolerance)
            return Mark("unreadable", message if answer.tolerance else tr("Give every digit of this value."))

        def hides(outcome: float) -> bool:
            return is_rounding_of(reading, answer, outcome) and not problem.fits(answer, outcome, step)

        if next(slip_outcomes(problem, answer, as_edits(self.choices), hides), None) is not None:
            return Mark("unreadable", tr("Give more digits: with so few, a common slip would give the same number."))
        return Mark("right", tr("It is rounded correctly. Carry more digits into the next step."))

    def _as_following(self, answer: Answer, reading: Reading, value: float) -> Mark | None:
        problem = self.problem
        if self.everything.keys() == self.right.keys():
            return None
        sound = self._step(answer, self.right)
        possible = {site: one for site, one in self.everything.items() if problem.is_possible(site, one)}
        tame = {site: one for site, one in self.everything.items() if problem.is_tame(site, one)}
        for held in _distinct(tame, possible, self.unrounded, self.inferred | self.unrounded, self.everything):
            options = problem.options(answer, held)
            if sound and options == (sound.sound or (sound.value,)):
                continue
            if any(self._is_near(answer, reading, value, option) for option in options):
                used = problem.route(answer, held).values
                is_sensible = all(problem.is_possible(site, held[site]) for site in used.keys() & held.keys())
                earns = bool(value) and is_sensible and problem.is_possible(problem.site_of(answer), value)
                return Mark("follows", str(_FOLLOWS), earns=earns)
        return None

    def _by_another_way(self, answer: Answer, value: float) -> Mark | None:
        """For a student who went on from a wrong value by a sound formula that the solution does not use."""
        problem = self.problem
        wrong = {site: one for site, one in self.everything.items() if site not in self._sound}
        for outcome, start in by_another_way(problem, answer, wrong, self.everything):
            if abs(value - outcome) <= problem.margin(answer, outcome) / 2:
                is_sensible = problem.is_possible(start, wrong[start]) and problem.is_possible(
                    problem.site_of(answer), value
                )
                return Mark("follows", str(_FOLLOWS), earns=bool(value) and is_sensible)
        return None

    def _as_repeated(self, judged: Mark) -> Mark | None:
        """The slip of an earlier field, made again. It is red only there, but this line earns nothing either."""
        for name, earlier in self.marks.items():
            if judged.slip and earlier.slip == judged.slip and is_one_slip(judged.slip, earlier.place, judged.place):
                message = tr(
                    "This seems to repeat the slip that you made in {symbol}, so it does not count. Mend it in both.",
                    symbol=self.problem.answer_for(name).quantity.symbol,
                )
                is_clearer = judged.is_sure and not earlier.is_sure
                return Mark("follows", sentences(message, judged.explanation if is_clearer else ""), earns=False)
        return None

    def _is_near(self, answer: Answer, reading: Reading, value: float, followed: float) -> bool:
        problem = self.problem
        if abs(value - followed) <= problem.margin(answer, followed):
            return True
        if problem.is_exact(answer):
            return False
        right = abs(problem.result[answer.name])
        # A tolerance in millimetres means nothing for a value that is a thousand times too large.
        is_wild = abs(followed) > 10 * right and abs(value - followed) <= SAME_NUMBER * abs(followed)
        vanishes = not value and abs(followed) < 1e-3 * right
        return is_wild or vanishes or is_rounding_of(reading, answer, followed)

    def _as_wrong(self, answer: Answer, reading: Reading, value: float, broken: Cause | None) -> Mark:
        problem = self.problem
        starts = _distinct(self.everything, self._sound)
        made = [one.slip for one in self.marks.values() if one.is_sure]
        swap, cause = self._swap(answer, value), broken or diagnose(problem, answer, reading, starts, made)
        if swap and not broken and not (cause and cause.key in {slip.key for slip in problem.exercise.slips}):
            cause = swap
        if not (cause and cause.is_sure):
            cause = misrounded(problem, answer, reading, self.everything) or cause
        if cause and cause.is_sure:
            self.inferred |= {site: one for site, one in cause.values.items() if site != problem.site_of(answer)}
            return Mark("wrong", cause.message, cause.key, cause.place)
        found, asks, lines = narrow(problem, answer, reading, self.everything, self._typed if self._ask else None)
        marks = {name: _on_earlier_line(one) for name, one in lines.items()}
        if cause and not lines:
            open_lines = [*problem.earlier_lines, *problem.names] if self._ask else []
            suspected = (step.quantity.name for step in cause.suspected)
            asks = next((name for name in suspected if name in open_lines and name not in self._typed), asks)
            message = sentences(cause.message, question(problem.answer_for(asks)) if asks else "")
            return Mark("wrong", message, cause.key, cause.place, is_sure=False, asks=asks)
        return Mark("wrong", found.message, found.key, found.place, found.is_sure, asks, lines=marks)

    def _swap(self, answer: Answer, value: float) -> Cause | None:
        """Whether this answer and a later one each hold the other's value."""
        problem, answers = self.problem, self.problem.exercise.answers
        for other in answers[answers.index(answer) + 1 :]:
            if other.name not in self._typed or other.quantity.unit != answer.quantity.unit:
                continue
            with suppress(CourseError):
                theirs = convert(
                    read_answer(other, self._typed[other.name]).value, other.shown_unit, other.quantity.unit
                )
                step = self._step(answer, self.choices)
                if problem.fits(answer, theirs, step) and problem.fits(other, value, self._step(other, self.choices)):
                    part = joined([answer.quantity.symbol, other.quantity.symbol])
                    place = Place.of(problem.result.steps[answer.name])
                    self._swapped[other.name] = Cause("answers swapped", told("answers swapped", part=part), place)
                    return self._swapped[other.name]
        return None

    def _judge_decision(self, decision: YesNo, says_yes: bool) -> Mark:
        problem = self.problem
        if says_yes == decision.is_yes(problem.rerun(as_edits(self.choices)) or problem.result):
            return Mark("right")
        own = problem.rerun(problem.tame(self.everything)) if self.everything.keys() != self.right.keys() else None
        if own and says_yes == decision.is_yes(own):
            return Mark("follows", tr("This fits your own numbers, but one of them is wrong. Mend that one first."))
        return Mark("wrong", str(decision.clue))


def _on_earlier_line(finding: bool | str) -> Mark:
    if isinstance(finding, str):
        return Mark("unreadable", finding)
    return Mark("right" if finding else "wrong")


def _distinct(*sets: Held) -> list[Held]:
    return [held for place, held in enumerate(sets) if held not in sets[:place]]


def _without(held: Held, problem: Problem, answer: Answer) -> Held:
    return {site: value for site, value in held.items() if site != problem.site_of(answer)}
