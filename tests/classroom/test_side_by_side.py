import os
import sys
from functools import partial
from operator import call, truediv

import pytest

from course_lib.classroom import marker, marking_run
from course_lib.classroom.grading import grade
from course_lib.classroom.side_by_side import side_by_side
from course_lib.drives.tables import copy_table
from course_lib.language import speaking
from tests.classroom.school import EVA, JAN, ZOFIE, School, contents


def test_jobs_are_done_elsewhere_and_come_back_in_order(tmp_path, monkeypatch):
    (tmp_path / "pickle.py").write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path)
    with side_by_side(call, [partial(abs, -2), os.getpid, partial(print, "noise"), partial(abs, -1)], 2) as done:
        first, process, *rest = done
    assert (first, rest) == (2, [None, 1])
    assert process != os.getpid()


def test_a_job_that_fails_raises_its_own_error():
    with side_by_side(partial(truediv, 6), [1, 2, 0, 3], 2) as done:
        assert [next(done), next(done)] == [6, 3]
        with pytest.raises(ZeroDivisionError):
            next(done)


def test_what_no_other_process_can_do_is_done_here(monkeypatch):
    with side_by_side(lambda number: number + 1, [1, 2], 2) as done:
        assert list(done) == [2, 3]
    monkeypatch.setattr(sys, "executable", "no such program")
    with side_by_side(abs, [-1, -2], 2) as done:
        assert list(done) == [1, 2]


def test_several_processes_write_what_one_does(tmp_path, monkeypatch):
    copy_table("vbelt_wrap_factor_c1", as_csv=True)
    roster = "Jméno;Příjmení;Jazyk\nŽofie;Černá;česky\nJan;Novák;English\nEva;Malá;\n"
    school = School(tmp_path / "school", "--lang", "cs", roster=roster, exercises="1-4,3-9,1-1")
    slipped = {name: str(2 * float(text)) for name, text in school.right(JAN, "3-9").items()}
    school.hand_in("jan.ipynb", school.answered(JAN, {"1-4": school.right(JAN), "3-9": slipped}))
    school.hand_in("zofie.ipynb", school.answered(ZOFIE, {"1-4": {"F": "12 kg", "n2": "7"}, "1-1": {"words": "Ano"}}))

    def marked(name):
        with speaking("cs"):
            outcome = grade(school.folder, [school.inbox], tmp_path / name)
        pages = {path: text for path, text in contents(outcome.folder).items() if path.suffix in (".html", ".csv")}
        return pages, outcome.grades, outcome.tables, [(one.title, one.section) for one in outcome.topics]

    alone = marked("alone")
    monkeypatch.setattr(marking_run, "cores", lambda: 2)
    monkeypatch.setattr(marking_run, "_WORTH_A_PROCESS", 1)
    monkeypatch.setattr(marker.Marker, "_mark", None)
    assert marked("shared") == alone
    assert all(alone)
    assert [one.student.label for one in alone[1] if one.total is None] == [EVA]
