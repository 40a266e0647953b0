"""Marks what a class handed in, and writes the gradebooks, the feedback and the report."""

import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from course_lib.drives.tables import whose_tables
from course_lib.language import tr, tr_plural
from course_lib.storage.tables import noting_tables

from . import paper
from .assignment import TEACHER, Assignment, as_when_set, load
from .collecting import Collection
from .correction_sheet import FILE_NAME as CORRECTIONS
from .correction_sheet import is_correction_sheet, load_corrections, offer_rows
from .file_sets import drafting
from .files import Pile
from .grade_scale import Scale, load_scale, save_scale
from .gradebook import write_gradebook, write_moodle_csv
from .marker import Marker
from .marking_run import MarkingRun
from .marks_folder import MARKS, earlier_marks, free_folder, last_record, put_marks
from .moodle_worksheet import load_worksheet, read_worksheet, save_worksheet
from .moodle_zips import pack_marks
from .progress import Progress, no_progress
from .record import write_record
from .report import write_report
from .scoring import Grade
from .teach_again import Topic
from .work import KINDS, Notice

_READING = 0.1  # Of the whole run.


@dataclass(frozen=True)
class Outcome:
    assignment: Assignment
    folder: Path
    grades: Sequence[Grade]
    notices: Sequence[Notice]
    notes: Sequence[str]
    """About the run as a whole."""
    tables: Sequence[str]
    """On those of the teacher's own that were used."""
    topics: Sequence[Topic]
    """What to teach again."""

    @property
    def summary(self) -> str:
        totals = [grade.total for grade in self.grades if grade.total is not None]
        marked = tr_plural(
            "Marked {marked} of {count} student.",
            "Marked {marked} of {count} students.",
            len(self.grades),
            marked=len(totals),
        )
        if not totals:
            return marked
        mean = tr("The mean is {mean:.1f} of {points:g}.", mean=statistics.fmean(totals), points=self.assignment.points)
        return f"{marked} {mean}"


def grade(
    folder: Path,
    hand_ins: Sequence[Path],
    out: Path | None = None,
    progress: Progress = no_progress,
    *,
    add: bool = False,
    scale: Scale | None = None,
    worksheet: Path | None = None,
) -> Outcome:
    """With `add`, the hand-ins of the earlier marks count too. A `scale` and a `worksheet` are kept for later runs."""
    assignment, wanted = load(folder), out or folder / MARKS
    collection, earlier = _collect(assignment, hand_ins, folder / TEACHER, progress), earlier_marks(wanted, assignment)
    for marks in reversed(earlier) if add else ():
        collection.add_earlier(marks.to_add_to())
    before = last_record(earlier)
    sheet = load_corrections(folder, assignment, {code: entry.corrections for code, entry in before.items()})
    scale = load_scale(folder) if scale is None else scale
    moodle = read_worksheet(worksheet, assignment) if worksheet else load_worksheet(folder)
    with as_when_set(folder), noting_tables() as read, drafting(wanted.resolve().parent) as draft:
        run = MarkingRun(marker := Marker(assignment, draft, scale, sheet))
        run.mark(collection.work, before, lambda done: progress(_READING + (1 - _READING) * done))
        grades, record = run.grades, run.record
        notices = [*(notice for one in grades for notice in one.notices), *collection.strays, *sheet.notices]
        notices.sort(key=lambda notice: list(KINDS).index(notice.kind))
        target, notes = free_folder(earlier, record, adding=add)
        notes += _notes(grades, run.drifted)
        write_record(draft, record)
        write_gradebook(draft / "gradebook.xlsx", assignment, grades, notices, run.tally.words, scale)
        notes += write_moodle_csv(draft / "gradebook.csv", assignment, grades)
        notes += pack_marks(draft, assignment, grades, record, moodle)
        write_report(draft / "report.html", assignment, marker.exercises, grades, run.tally, notices, notes, scale)
        tables = whose_tables(read | run.tables)
        put_marks(draft, target)
    save_scale(scale, folder)
    if worksheet and moodle:
        save_worksheet(moodle, folder)
    offer_rows(sheet, folder, assignment)
    return Outcome(assignment, target, grades, notices, notes, tables, run.tally.wrong_steps.commonest())


def _collect(assignment: Assignment, paths: Sequence[Path], teacher_folder: Path, progress: Progress) -> Collection:
    collection, (sheets, others) = Collection(assignment), paper.typed_sheets(teacher_folder)
    named = {path.resolve(): path for path in paths}
    for sheet in (*sheets, *filter(is_correction_sheet, others)):
        named.pop(sheet.resolve(), None)
    with Pile() as pile:
        files = [file for path in named.values() for file in pile.files_at(path)]
        files += [replace(file, always_read=True) for path in sheets for file in pile.files_at(path)]
        for done, file in enumerate(files):
            collection.take(pile, file)
            progress(_READING * done / len(files))
    cause = tr("It is not read. If it holds answers, start its name with `{start}`.", start=paper.NAME_START)
    unread = (path for path in others if path.resolve() not in named and not is_correction_sheet(path))
    collection.strays += [Notice("paper", "", f"{TEACHER}/{path.name}", cause) for path in unread]
    return collection


def _notes(grades: Sequence[Grade], drifted: set[str]) -> Iterator[str]:
    for exercise_id in sorted(drifted):
        yield tr(
            "The course now solves exercise {id} differently from your key. The marks follow the course; to follow "
            "the key, mark with the version and the tables that assigned it.",
            id=exercise_id,
        )
    if waiting := sum(one.status == "awaiting" for one in grades):
        yield tr_plural(
            "Questions in words are not in the totals of {count} student. Read them in the report, type the points "
            "into {sheet}, and mark again with `--add`.",
            "Questions in words are not in the totals of {count} students. Read them in the report, type the points "
            "into {sheet}, and mark again with `--add`.",
            waiting,
            sheet=f"{TEACHER}/{CORRECTIONS}",
        )
