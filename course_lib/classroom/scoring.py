"""Turns one student's answers into points, by the teacher's copy of their numbers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from course_lib.core.result import Result
from course_lib.language import tr_in
from course_lib.practice.exercise import Stage
from course_lib.practice.marking import Mark, mark, with_choices
from course_lib.practice.problem import Problem
from course_lib.practice.quizzes import mark_quiz, picks
from course_lib.practice.typed import DECISIONS

from .answers import WORDS
from .assignment import Item, Student, Task
from .corrections import Corrections
from .work import Notice

Status = Literal["marked", "awaiting", "empty", "missing"]
_STATUSES: dict[Status, str] = {
    "marked": tr_in("a student's status", "marked"),
    "awaiting": tr_in("a student's status", "words to mark"),
    "empty": tr_in("a student's status", "no answers"),
    "missing": tr_in("a student's status", "missing"),
}


@dataclass(frozen=True)
class Marked:
    item: Item
    task: Task
    typed: dict[str, str]
    marks: dict[str, Mark]
    words: str
    points: float | None
    """None while an answer in words waits for the teacher."""
    solution: Result | None = None
    """As it goes on from the student's sound choices."""

    @property
    def all_right(self) -> bool:
        return sum(one.verdict == "right" for one in self.marks.values()) == len(self.item.answer_units)

    def right_in(self, stage: Stage) -> int:
        return sum(one.name in self.marks and self.marks[one.name].verdict == "right" for one in stage.answers)


class Answered(NamedTuple):
    """What the class report counts of a `Marked`."""

    item: Item
    marks: dict[str, Mark]
    words: str


@dataclass(frozen=True)
class Grade:
    student: Student
    status: Status
    points: Sequence[float | None]
    total: float | None
    """None if there was nothing to mark."""
    notices: Sequence[Notice]
    feedback: str = ""
    """The body of their page, if the report is to hold it."""
    corrections: Corrections = field(default_factory=Corrections)
    """The points and the total already follow them."""
    on_scale: str = ""
    """Their grade, such as 2 or B."""

    @property
    def status_text(self) -> str:
        return str(_STATUSES[self.status])


def share_earned(one: Mark, follow_credit: float) -> float:
    return {"right": 1, "follows": follow_credit * one.earns}.get(one.verdict, 0)


def score(item: Item, task: Task, texts: Mapping[tuple[str, str], str], follow_credit: float) -> Marked:
    """The points of an exercise are shared equally among its answers."""
    typed = {name: texts[item.id, name] for name in item.answer_units if (item.id, name) in texts}
    marks = mark(task, typed, ask=False) if isinstance(task, Problem) else mark_quiz(task, typed)
    earned = sum(share_earned(one, follow_credit) for one in marks.values())
    points = round(item.points * earned / len(item.answer_units) + 1e-9, 2) if item.answer_units else None
    if not isinstance(task, Problem):
        # A form stores an option's id, and a page shows its text.
        typed |= {
            pick.name: str(pick.option(text)) for pick in picks(task) if (text := typed.get(pick.name)) in pick.ids
        }
        return Marked(item, task, typed, marks, texts.get((item.id, WORDS), ""), points)
    # A right answer that is not the solution's own value says why, so without one there is no choice to follow.
    has_strayed = any(one.verdict == "right" and one.explanation for one in marks.values())
    has_strayed |= bool(task.exercise.stages and typed)
    solution = with_choices(task, typed) if has_strayed else task.result
    solution = solution if all(name in solution for name in task.names) else task.result
    for decision in task.exercise.decisions:
        if (text := typed.get(decision.name)) in DECISIONS:
            typed[decision.name] = str(DECISIONS[text])
    return Marked(item, task, typed, marks, "", points, solution)
