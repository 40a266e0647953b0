"""The class report: how the class did, where it went wrong, and why."""

import statistics
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from course_lib.draw.kit.chart import Axis, Chart
from course_lib.draw.kit.palette import Color
from course_lib.language import joined, tr, tr_data, tr_in, tr_plural
from course_lib.practice.causes import WORDS
from course_lib.practice.exercise import Exercise, Question
from course_lib.practice.marking import Mark

from .assignment import Assignment, Student, Task
from .grade_scale import Scale
from .pages import Asked, asked_in, write_page
from .scoring import Answered, Grade
from .surnames import by_surname
from .teach_again import WrongSteps
from .work import Notice

_OUTCOMES: dict[str, tuple[str, Color]] = {
    "wrong": (tr_in("answers", "wrong"), "alert"),
    "follows": (tr_in("answers", "follows"), "gold"),
    "unreadable": (tr_in("answers", "unreadable"), "accent"),
    "": (tr_in("answers", "not answered"), "muted"),
    "right": (tr_in("answers", "right"), "third"),
}
_MOST_SLIPS = 10
MOST_PAGES = 150
"""Up to so many students, the report holds their feedback: JupyterLab lets a page follow no link to another file."""


@dataclass
class SlipCount:
    name: str
    message: str
    students: int = 0
    exercises: dict[str, None] = field(default_factory=dict)


class Tally:
    """Takes one student at a time, so that a large class needs little memory."""

    def __init__(self) -> None:
        self.outcomes: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        self.slips: dict[str, SlipCount] = {}
        self.words: list[tuple[str, str, str]] = []
        """Student, exercise and text."""
        self.wrong_steps = WrongSteps()

    def add(self, student: Student, answers: Sequence[Answered], tasks: Iterable[Task]) -> None:
        self.wrong_steps.add(answers, tasks)
        made = set()
        for one in answers:
            if one.words:
                self.words.append((student.label, one.item.id, one.words))
            for name in one.item.answer_units:
                mark = one.marks.get(name)
                self.outcomes[one.item.id, name][mark.verdict if mark else ""] += 1
                if mark and mark.slip:
                    made.add(self._count(one.item.id, mark))
        for key in made:
            self.slips[key].students += 1

    def _count(self, exercise_id: str, mark: Mark) -> str:
        """A dropped factor is another slip in each line, so those that the search finds are counted by their line."""
        key, name = mark.slip, tr_data(mark.slip)
        if mark.place and key in WORDS:
            key, name = f"{key}/{mark.place.quantity.name}", f"{name}: {mark.place.quantity.symbol}"
        count = self.slips.setdefault(key, SlipCount(name, mark.message))
        count.exercises[exercise_id] = None
        return key


def _students_axis(most: int) -> Axis:
    step = next(step * 10**power for power in range(5) for step in (1, 2, 5) if most <= 8 * step * 10**power)
    return Axis(tr("students"), 0, most, ticks=range(0, most + 1, step))


def _bars(alt: str, names: Sequence[str], most: int, legend: int = 0) -> Chart:
    """For level bars, the first at the top."""
    y = Axis("", -0.6, len(names) - 0.4, ticks=[textwrap.shorten(name, 46, placeholder="…") for name in names][::-1])
    return Chart(alt, _students_axis(most), y, 780, 70 + legend + 26 * len(names))


def scores_chart(shares: Sequence[float]) -> Chart:
    counts = Counter(min(int(10 * share + 1e-9), 9) for share in shares)
    x = Axis(tr("share of the points (%)"), 0, 100, ticks=range(0, 101, 10))
    bands = (tr("{count} from {share} %", count=counts[band], share=10 * band) for band in sorted(counts))
    alt = tr("Students by score: {bands}", bands=joined(bands))
    chart = Chart(alt, x, _students_axis(max(counts.values()) + 1), 780, 230)
    for band, count in counts.items():
        chart.bar(10 * band + 5, count, breadth=9)
    return chart


def slips_chart(slips: Sequence[SlipCount]) -> Chart:
    alt = tr("Students who made each slip: {counts}", counts=joined(f"{one.name} {one.students}" for one in slips))
    chart = _bars(alt, [slip.name for slip in slips], slips[0].students + max(slips[0].students // 10, 1))
    for row, slip in enumerate(reversed(slips)):
        chart.rectangle((0, row - 0.35), (slip.students, row + 0.35), "driven", width=1.2)
        chart.label((slip.students, row), str(slip.students), "e", size=12)
    return chart


def _step_name(asked: Asked) -> str:
    return f"{textwrap.shorten(asked.title, 36, placeholder='…')} {asked.symbol}".replace("**", "").strip()


def steps_chart(exercise: Exercise | Question, tally: Tally) -> Chart:
    steps = [(_step_name(asked), tally.outcomes[exercise.id, asked.name]) for asked in asked_in(exercise)]
    alt = tr("Wrong answers at each step: {counts}", counts=joined(f"{name} {one['wrong']}" for name, one in steps))
    total = steps[0][1].total()
    chart = _bars(alt, [name for name, _ in steps], total, legend=20)
    for row, (_, counts) in enumerate(reversed(steps)):
        left = 0
        for outcome, (_, color) in _OUTCOMES.items():
            if count := counts[outcome]:
                chart.rectangle((left, row - 0.36), (left + count, row + 0.36), color, width=1)
                if count / total > 0.012 * (len(str(count)) + 1):
                    chart.label((left + count / 2, row), str(count), size=12)
                left += count
    for name, color in _OUTCOMES.values():
        chart.key(str(name), color)
    return chart


def _summary(exercise: Exercise | Question, tally: Tally) -> str:
    worst = max(asked_in(exercise), key=lambda asked: tally.outcomes[exercise.id, asked.name]["wrong"])
    wrong = tally.outcomes[exercise.id, worst.name]["wrong"]
    if not wrong:
        counts = [tally.outcomes[exercise.id, asked.name] for asked in asked_in(exercise)]
        return tr("No answer was wrong.") if any(one[""] < one.total() for one in counts) else tr("Nobody answered.")
    if len(asked_in(exercise)) == 1:
        return tr_plural("{count} student got it wrong.", "{count} students got it wrong.", wrong)
    answer = f"{worst.title} {worst.symbol}".strip()
    return tr_plural(
        "Most often wrong: {answer} ({count} student).",
        "Most often wrong: {answer} ({count} students).",
        wrong,
        answer=answer,
    )


def write_report(
    path: Path,
    assignment: Assignment,
    exercises: Sequence[Exercise | Question],
    grades: Sequence[Grade],
    tally: Tally,
    notices: Sequence[Notice],
    notes: Sequence[str],
    scale: Scale,
) -> None:
    shares = [grade.total / assignment.points for grade in grades if grade.total is not None]
    tiles = [(tr("students marked"), tr("{part} of {whole}", part=len(shares), whole=len(grades)))]
    if shares:
        tiles += [
            (tr("mean"), f"{100 * statistics.mean(shares):.0f} %"),
            (tr("median"), f"{100 * statistics.median(shares):.0f} %"),
            (tr("lowest to highest"), f"{100 * min(shares):.0f}–{100 * max(shares):.0f} %"),
        ]
    slips = sorted(tally.slips.values(), key=lambda slip: (-slip.students, slip.name))[:_MOST_SLIPS]
    written = {one: [(label, text) for label, name, text in tally.words if name == one.id] for one in exercises}
    write_page(
        path,
        "report",
        assignment=assignment,
        title=tr("Class report"),
        tiles=tiles,
        notes=notes,
        notices=notices,
        grades=by_surname(grades, lambda grade: grade.student.person),
        scale=scale,
        given=Counter(grade.on_scale for grade in grades if grade.on_scale),
        scores=scores_chart(shares).svg(inline=True) if shares else "",
        topics=tally.wrong_steps.commonest(),
        marked=len(shares),
        slips=slips,
        slips_chart=slips_chart(slips).svg(inline=True) if slips else "",
        steps=[
            (exercise, _summary(exercise, tally), steps_chart(exercise, tally).svg(inline=True))
            for exercise in exercises
            if shares and asked_in(exercise)
        ],
        words=[(exercise, texts) for exercise, texts in written.items() if texts],
    )
