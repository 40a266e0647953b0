"""The steps at which most of a class went wrong."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from course_lib.core.notation import capitalised
from course_lib.core.quantity import Quantity
from course_lib.core.steps import Step
from course_lib.language import tr_data
from course_lib.practice.marking import Mark
from course_lib.practice.problem import Problem

from .assignment import Task, exercise_of
from .lesson_sections import Section, section_for
from .scoring import Answered

_MOST_TOPICS = 5


@dataclass
class Topic:
    title: str
    symbol: str
    step: Step | None
    students: int = 0
    exercises: Counter[str] = field(default_factory=Counter)
    slips: Counter[str] = field(default_factory=Counter)

    @property
    def section(self) -> Section | None:
        return section_for(self.exercises.most_common(1)[0][0], self.step)

    @property
    def slip(self) -> str:
        """The commonest, if any is known."""
        return next((tr_data(key) for key, _ in self.slips.most_common(1)), "")


class WrongSteps:
    """An answer that only follows from a wrong one is not counted, and one formula is one topic in every exercise."""

    def __init__(self) -> None:
        self._topics: dict[object, Topic] = {}

    def add(self, answers: Sequence[Answered], tasks: Iterable[Task]) -> None:
        """Of one student."""
        failed = set()
        for one, task in zip(answers, tasks, strict=False):
            for name, mark in one.marks.items():
                if mark.verdict == "wrong":
                    key, new = _topic(task, name, mark)
                    topic = self._topics.setdefault(key, new)
                    topic.exercises[one.item.id] += 1
                    topic.slips.update([mark.slip] if mark.slip else [])
                    failed.add(key)
        for key in failed:
            self._topics[key].students += 1

    def commonest(self) -> list[Topic]:
        return sorted(self._topics.values(), key=lambda topic: -topic.students)[:_MOST_TOPICS]


def _topic(task: Task, name: str, mark: Mark) -> tuple[object, Topic]:
    exercise = exercise_of(task)
    steps = task.result.steps if isinstance(task, Problem) else {}
    step = steps.get(mark.place.quantity.name if mark.place else name)
    quantity: Quantity | None = mark.place.quantity if mark.place else step.quantity if step else None
    if quantity is None:
        return exercise.id, Topic(str(exercise.title), "", None)
    key = step.formula if step and step.formula else (exercise.id, quantity.name)
    return key, Topic(capitalised(quantity.english), quantity.symbol, step)
