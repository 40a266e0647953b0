"""Marks a whole class, a large one on several cores, and adds it up."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from .assignment import tasks_of
from .marker import Job, Marker
from .progress import Progress
from .record import Entry, Record
from .report import Tally
from .scoring import Grade
from .side_by_side import cores, side_by_side
from .work import Work

_WORTH_A_PROCESS = 40
"""Students. A process needs some seconds to start and to warm up."""
_MOST_PROCESSES = 2
"""With a third, the largest class would need more than 500 MB."""


@dataclass
class MarkingRun:
    """Keeps no solutions, so that a large class needs little memory. Use it inside `as_when_set`."""

    marker: Marker
    grades: list[Grade] = field(default_factory=list)
    record: dict[str, Entry] = field(default_factory=dict)
    tally: Tally = field(default_factory=Tally)
    drifted: set[str] = field(default_factory=set)
    """Exercises that the course now solves differently from the key."""
    tables: set[str] = field(default_factory=set)
    """The names of those that were read."""

    def mark(self, work: Mapping[str, Work], before: Record, progress: Progress) -> None:
        """`before` is from the last run."""
        marker, students = self.marker, self.marker.assignment.students
        (marker.folder / "feedback").mkdir()
        jobs = [Job(one, work[one.code], before.get(one.code)) for one in students]
        processes = min(cores(), sum(bool(job.work.texts) for job in jobs) // _WORTH_A_PROCESS, _MOST_PROCESSES)
        with side_by_side(marker.mark, jobs, processes) as markings:
            for student, marking in zip(students, markings, strict=True):
                self.grades.append(marking.grade)
                self.record[student.code] = marking.entry
                self.drifted |= marking.drifted
                self.tables |= marking.tables
                self.tally.add(student, marking.answers, tasks_of(student, marker.exercises))
                progress(len(self.grades) / len(students))
