"""Marks one student, and writes their feedback."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from course_lib.core.errors import CourseError
from course_lib.language import current_language, speaking, tr
from course_lib.practice.exercise import Exercise, Question
from course_lib.practice.problem import Problem
from course_lib.storage.tables import noting_tables

from . import paper
from .assignment import TEACHER, Assignment, Student, Task, exercises_of, tasks_of
from .correction_sheet import CorrectionSheet, header_of
from .corrections import WHOLE, Correction, Corrections, read_corrections
from .grade_scale import Scale, per_cent
from .pages import part_html, write_page
from .points import read_number
from .record import Entry, Final
from .report import MOST_PAGES
from .scoring import Answered, Grade, Marked, Status, score, share_earned
from .work import Notice, Work


class Job(NamedTuple):
    student: Student
    work: Work
    before: Entry | None
    """From the last run."""


class Marking(NamedTuple):
    """All that is kept of one student. It holds no solution, so it can be sent from another process."""

    grade: Grade
    entry: Entry
    answers: Sequence[Answered]
    """For each exercise, or none if they handed in nothing."""
    drifted: set[str]
    tables: set[str]


@dataclass
class Marker:
    """Use it inside `as_when_set`. It can be sent to another process."""

    assignment: Assignment
    folder: Path
    scale: Scale
    sheet: CorrectionSheet
    language: str = field(default_factory=current_language)

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "exercises"}

    @cached_property
    def exercises(self) -> Sequence[Exercise | Question]:
        return exercises_of(self.assignment)

    def mark(self, job: Job) -> Marking:
        with speaking(self.language), noting_tables() as tables:
            return self._mark(*job, tables)

    def _mark(self, student: Student, work: Work, before: Entry | None, tables: set[str]) -> Marking:
        assignment, notices = self.assignment, work.notices(student.label)
        cells = self.sheet.cells.get(student.code, {})
        corrections, faults = read_corrections(cells, assignment.items)
        causes = [
            tr("{column} is left out: {cause}", column=header_of(key), cause=fault) for key, fault in faults.items()
        ]
        causes += _outdated(corrections, work, before)
        notices += [Notice("correction", student.label, self.sheet.name, cause) for cause in causes]
        has_points = any(corrections.to(item.id).gives_points for item in assignment.items)
        marked = list(self._marked(student, work, notices)) if work.texts or has_points else []
        grade = self._grade(student, work, marked, corrections, notices)
        body = part_html("feedback", assignment=assignment, grade=grade, marked=marked)
        if student.language == current_language():
            self._write_feedback(student, body)
        else:
            # A mark holds its explanation as text, so the answers are marked again to be explained.
            with speaking(student.language):
                theirs = list(self._marked(student, work, [])) if marked else []
                told = replace(grade, notices=work.notices(student.label))
                self._write_feedback(student, part_html("feedback", assignment=assignment, grade=told, marked=theirs))
        is_teachers = any(one.gives_points or one.grade for one in corrections.parts.values())
        final = Final(grade.total, grade.on_scale, grade.status == "awaiting", is_teachers)
        total = _sum([one.points for one in marked]) if work.texts else None
        return Marking(
            replace(grade, feedback=body) if len(assignment.students) <= MOST_PAGES else grade,
            Entry(student.label, total, work, corrections=cells, final=final),
            [Answered(one.item, one.marks, one.words) for one in marked if work.texts],
            {one.item.id for one in marked if _has_drifted(student, one.task)},
            tables,
        )

    def _write_feedback(self, student: Student, body: str) -> None:
        page = self.folder / "feedback" / student.file_name(".html")
        title = tr("Feedback for {student}", student=student.label)
        write_page(page, "page", assignment=self.assignment, title=title, body=body)

    def _grade(
        self, student: Student, work: Work, marked: Sequence[Marked], corrections: Corrections, notices: list[Notice]
    ) -> Grade:
        assignment, whole = self.assignment, corrections.whole
        points = [_corrected(one, corrections.to(one.item.id), assignment.follow_credit) for one in marked]
        status: Status = "awaiting" if None in points else "marked"
        total = _sum(points)
        if whole.points is not None:
            status, total = "marked", whole.points
        elif not marked:
            status = "empty" if work.notebooks else "missing"
        if whole.points is not None or all(corrections.to(item.id).points is not None for item in assignment.items):
            notices = [notice for notice in notices if notice.kind != "missing"]
        earned = self.scale.grade_for(per_cent(total, assignment.points)) if status == "marked" else ""
        points = points or [None] * len(assignment.items)
        return Grade(student, status, points, total, notices, corrections=corrections, on_scale=whole.grade or earned)

    def _marked(self, student: Student, work: Work, notices: list[Notice]) -> Iterator[Marked]:
        """What cannot be read on paper is added to `notices`."""
        texts, on_paper = work.texts, work.on_paper
        for item, task in zip(self.assignment.items, tasks_of(student, self.exercises), strict=True):
            try:
                one = score(item, task, texts, self.assignment.follow_credit)
            except CourseError as error:
                cause = tr(
                    "Exercise {id} can no longer be solved with the numbers of {student}; restore {folder} as it "
                    "was written, and use the version of the course that assigned it.",
                    id=item.id,
                    student=student.label,
                    folder=f"{TEACHER}/",
                )
                raise CourseError(f"{cause} {error}") from None
            for name, mark in one.marks.items():
                if mark.verdict == "unreadable" and (item.id, name) in on_paper:
                    cause = tr("{answer} earns nothing: {cause}", answer=f"{item.id} {name}", cause=mark.message)
                    notices.append(Notice("paper", student.label, "", cause))
            # Only from the answer sheet: a notebook could award itself any points.
            if not item.answer_units and (awarded := on_paper.get((item.id, paper.POINTS))):
                try:
                    one = replace(one, points=read_number(awarded, item.points))
                except CourseError as error:
                    notices.append(Notice("paper", student.label, "", f"{item.id}: {error}"))
            yield one


def _has_drifted(student: Student, task: Task) -> bool:
    return isinstance(task, Problem) and not all(
        math.isclose(task.result[name], value, rel_tol=1e-6, abs_tol=1e-9)
        for name, value in student.key.get(task.exercise.id, {}).items()
    )


def _sum(points: Sequence[float | None]) -> float | None:
    return round(sum(filter(None, points)), 2) if points else None


def _corrected(one: Marked, correction: Correction, follow_credit: float) -> float | None:
    if correction.points is not None:
        return correction.points
    if not correction.answers:
        return one.points
    worth = one.item.points / len(one.item.answer_units)
    shares = {name: share_earned(mark, follow_credit) for name, mark in one.marks.items()}
    # A third of a point is typed as 0.33, and three of them make the whole.
    shares |= {name: given / round(worth, 2) if given else 0 for name, given in correction.answers.items()}
    return round(worth * sum(shares.values()) + 1e-9, 2)


def _outdated(corrections: Corrections, work: Work, before: Entry | None) -> Iterator[str]:
    """The teacher's points stand, though they were given before these answers came."""
    if not (before and before.corrections):
        return
    changed = {key[0] for key, _ in before.work.texts.items() ^ work.texts.items()} if work.texts else set()
    corrected = {key[0] for key in before.corrections}
    for name in sorted(changed & corrected):
        if corrections.to(name).gives_points:
            yield tr("The answers to {id} have changed since you gave points for it. Your points stand.", id=name)
    if changed and WHOLE in corrected and (corrections.whole.gives_points or corrections.whole.grade):
        yield tr("The answers have changed since you set the total or the grade. What you set stands.")
