"""Wrong answers as students give them. The mistakes are model-made."""

import json
import shlex

import pytest

from benchmarks.diagnosis import random_wrong_numbers
from course_lib import check
from course_lib.classroom.assignment import as_it_was_set, units_of
from course_lib.practice import finding, record_format
from course_lib.practice.causes import Place
from course_lib.practice.checking import task_of
from course_lib.practice.diagnosis import is_one_slip
from course_lib.practice.forms import NumericForm, Policy
from course_lib.practice.hints import hints
from course_lib.practice.marking import mark
from course_lib.practice.overview import progress_in
from course_lib.practice.problem import Problem
from course_lib.practice.record import MemoryStore, Record, Round


def marks(line):
    exercise, *pairs = shlex.split(line)
    return mark(task_of(exercise), dict(pair.split("=", 1) for pair in pairs))


@pytest.mark.parametrize(
    ("line", "key", "place", "words"),
    [
        ("3-8 b_needed=158", "not interpolated", "F1", "Interpolate"),
        ("3-8 d=315 D=630", "pulley too large for the room", "d", "500 mm"),
        ("6c-E Ft=1658 sigma_H=379", "factor dropped", "sigma_H", "(i + 1) / i"),
        ("6a-B Da=80 s=9.674 alpha_a=40.23 sa=1592", "degrees for radians", "sa", "radians"),
        ("6.2.5-12 Da1=36.8", "tips not shortened", "ha1", "not shortened"),
        ("3-C F=365 grip=3,15e21 FS2=0 FS1=365 FS0=182", "degrees in the exponent", "grip", "radians"),
        ("4-A D=21.07", "calculator in radians", "D", "RAD"),
        ("6.6-6 delta1=25.216", "calculator in grads", "delta1", "GRAD"),
        ("4-F D1=28,65 D2=95,49 L_wanted=1348", "arc in degrees", "L_wanted", "radians"),
        ("6.6-6 delta1=22.41", "minutes as decimals", "delta1", "60 minutes"),
        ("3-C FS1=265.7 FS2=630.5", "answers swapped", "FS2", "changed places"),
        ("3-D v_best=1067", "root lost", "v_best", "(σ_D − σ_o) / (3 · ρ)"),
        ("3-B q=36.25", "power lost", "q", "q = 0.125 · (D − d)"),
        ("1-4 Mk1=5969", "60 too many", "Mk1", "9550"),
        ("4-C kd=0.01707", "unit not converted", "ks", "kN"),
        ("7-A i=-3.4", "sign turned", "i", "1 − z_ring / z_sun"),
        ("6c-C kF1=2.24", "factor dropped", "sigma_FD1", "Y_R"),
        ("6d-H Mk_II=49.7", "the other wheel's value", "Mk_II", "n_1"),
        ("6.2.2-9 Df1=234.99", "another clearance", "c_a", "0.167 · m"),
        ("7-F z_sun=16", "too few teeth", "z_sun", "17"),
        ("3-D v_best=36.51", "term dropped", "v_best", "σ_o"),
        ("6.5-3 Mk2=3000", "power of ten", "Mk2", "zeros"),
        ("6c-D b_H=0.15989", "factor of 2", "b_H", "halves"),
        ("7-C n_sun=840", "sign turned", "n_sun", "z_ring"),
        ("6b-B tx=34.19 eps_beta=4.244", "another value", "eps_beta", "b / (π · m)"),
        ("6c-F Mk1=5.21", "unit not converted", "Mk1", "rad/s"),
        ("8-D Ft=2000 Fr=786 Fa=498 FBr=14.5", "axial force reversed", "FBr", "towards A"),
        ("8-F Y=1.8748", "interpolated backwards", "Y", "wrong end"),
        ("8-F e=0.26 Y=1.71", "not interpolated", "e", "Interpolate"),
        ("2-1 N=1545 FT=1391 gain=7.727", "one flank to a groove", "N", "both sides"),
        ("4-B X=121", "odd number of links", "X", "cranked link"),
    ],
)
def test_one_slip_gives_one_red_field_with_its_cause(line, key, place, words):
    (wrong,) = [one for one in marks(line).values() if one.verdict == "wrong"]
    assert (wrong.slip, wrong.place.quantity.name) == (key, place)
    assert words in wrong.message


def test_a_choice_beyond_the_statements_limit_is_not_right():
    for line in ("3-8 d=315 D=630", "3-8 D=630"):
        assert marks(line)["D"].verdict != "right"
        assert "500 mm" in marks(line)["D"].message


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        ("1-A eta=0,91", "right"),
        ("6c-C kF1=2.1", "right"),
        ("6c-C kF1=2", "wrong"),
        ("6c-C kF1=2.10", "wrong"),
        ("6c-E Ft=1700", "wrong"),
        ("6c-E Ft=1,7kN", "right"),
        ("6.2.5-12 Da1=36", "unreadable"),
        ("6.6-6 delta1=23", "unreadable"),
        ("1-4 'D2=volím 560 mm'", "right"),
        ("1-4 'D2=562,5 => 560'", "right"),
        ("1-4 'Mk1=7500/(2*pi*12)=99,5 Nm'", "right"),
        ("1-3 'D1=800 (R20)'", "right"),
        ("6c-C 'kF1=2,13 >= 1,7 => vyhovuje'", "right"),
        ("1-4 'Mk1=7500/(2*pi*12)'", "unreadable"),
        ("1-4 'D2=minus 560'", "unreadable"),
        ("4-C passes=ano", "right"),
        ("6e-E runs_down=yes", "wrong"),
        ("4-C passes=maybe", "unreadable"),
    ],
)
def test_answers_as_they_stand_in_an_exercise_book(line, verdict):
    assert [one.verdict for one in marks(line).values()] == [verdict]


def test_where_two_causes_fit_it_asks():
    judged = marks("6c-E Ft=1658 sigma_H=379")["sigma_H"]
    assert not judged.is_sure
    assert "K_I" in judged.message
    assert marks("6c-E Ft=1658 sigma_H=379 FHt=41.45")["sigma_H"].is_sure


def test_few_random_numbers_get_a_cause_and_all_get_help():
    found = [judged for judged, _ in random_wrong_numbers(1)]
    assert sum(bool(one.slip) for one in found) <= 0.05 * len(found)
    assert all(one.slip or one.asks or one.place for one in found)


def fields(view):
    return [row["field"]["name"] for part in view if part["kind"] == "rows" for row in part["rows"]]


def test_the_form_narrows_down_to_the_first_line_that_differs():
    problem, store = task_of("6c-E"), MemoryStore()
    form, own = NumericForm(problem, store), {**problem.result.values, "FHt": 57.77}
    form.act("type", "sigma_H", "500.7")
    view = form.act("check")
    for _ in range(4):
        if asked := form.marks["sigma_H"].asks:
            assert asked in fields(view)
            form.act("type", asked, f"{own[asked]:.4g}")
            view = form.act("check")
    assert form.marks["sigma_H"].place.quantity.name == "FHt"
    assert "41.4" not in json.dumps(view)


def test_a_form_without_feedback_gives_no_digit_away():
    def view(text):
        form = NumericForm(task_of("6.2.5-12"), MemoryStore(), Policy(feedback=False, hints=False))
        form.act("type", "Da1", text)
        return json.dumps(form.act("check")).replace(f'"{text}"', "")

    assert view("36") == view("37")


def test_progress_tells_whether_the_solution_came_first():
    problem, store = task_of("3-B"), MemoryStore()
    form = NumericForm(problem, store)
    for _ in range(4):
        form.act("hint")
    for name in problem.names:
        form.act("type", name, str(problem.result[name]))
    form.act("check")
    assert "after seeing the solution: 3-B" in repr(progress_in(store))


def test_what_was_solved_stays_solved():
    problem, store = task_of("4-C"), MemoryStore()
    typed = {name: str(problem.result[name]) for name in problem.names}
    stored = json.loads(record_format.to_text(Record([Round(typed=typed, checked=typed, hints={"v": 4}, solved=True)])))
    del stored["rounds"][0]["after_solution"]
    store.records["4-C"] = record_format.from_bytes(json.dumps(stored | {"version": 1}).encode(), "4-C")
    assert "✓ Solved." in json.dumps(NumericForm(problem, store).act("check"), ensure_ascii=False)


def test_an_older_assignment_keeps_its_fields():
    exercise, names = finding.find("4-C"), ["v", "Fo", "Ft", "kd", "pv"]
    assert list(units_of(exercise)[1]) == [*names, "passes"]
    assert list(units_of(as_it_was_set(exercise, names))[1]) == names
    assert check("4-C", passes=True).verdicts == {"passes": "right"}


def test_hints_show_their_conversions():
    assert "P = 7.5 kW = 7500 W" in hints(task_of("1-4"), "Mk1")[2]
    assert r"\frac{P}" in hints(task_of("1-4"), "Mk1", style="latex")[1]


@pytest.mark.parametrize(
    ("line", "earns"),
    [
        ("3-C F=364.7 grip=2.372 FS2=153.7 FS1=518.5", True),
        ("7-C Mk_sun=41.5 Mk_ring=66.5", True),
        ("5-A range=3.3333 n2_min=250 n2_max=833.33", False),
        ("5-D range=7.716 n2_min=93.312 n2_max=5555.6", False),
        ("6b-C Da=47.57 Df=34.07", False),
        ("6.2.5-11 Df1=96.58 Df2=541.42", False),
    ],
)
def test_a_short_cut_or_a_repeated_slip_gives_no_second_red_field(line, earns):
    *_, first, second = marks(line).values()
    assert (first.verdict, second.verdict, second.earns) == ("wrong", "follows", earns)


@pytest.mark.parametrize(
    ("exercise_id", "names", "are_twins"),
    [("5-D", ("n2_min", "n2_max"), True), ("4-I", ("b_min", "b"), False), ("6.2.5-5", ("x_min", "x"), False)],
)
def test_a_least_value_is_the_twin_of_the_largest_alone(exercise_id, names, are_twins):
    steps = Problem.original(finding.find(exercise_id)).result.steps
    assert is_one_slip("factor dropped", *(Place.of(steps[name]) for name in names)) == are_twins


def test_two_different_slips_are_both_red():
    assert [one.verdict for one in marks("6b-B tx=10.9 eps_beta=0.272").values()] == ["wrong", "wrong"]


@pytest.mark.parametrize(
    ("line", "key"), [("3-8 d=250 D=500 i=2", "slip forgotten"), ("6.2.5-9 x1=0.5", "another value")]
)
def test_a_round_outcome_is_asked_about(line, key):
    *_, judged = marks(line).values()
    assert (judged.slip, judged.is_sure) == (key, False)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("4-D v_max=0.313 v_min=0.12", ["v_max · sin"]),
        ("6.2.2-5 m=7.2", ["h / 2.5"]),
        ("6b-D z1=28", ["Σz / i"]),
        ("6f-D partners=6", ["value of another line: u"]),
        ("6c-A Ft=3620 Fa=1320", ["F_t · tan α", "F_n · tan β"]),
        ("6d-C Dm1=74.16", ["radius and a diameter", "half counted"]),
        ("7-E planets_room=6", ["tip circles", "wrong direction"]),
        ("6d-C Dm1=68.32 Ft=1243", ["large end", "factor of 2"]),
        ("3-D P_max=14370", ["term is missing", "decimal point"]),
        ("6f-G shim=1.1069", ["term is missing", "factor of 2"]),
    ],
)
def test_what_the_digits_cannot_settle_is_asked_with_each_likely_cause(line, words):
    *_, judged = marks(line).values()
    assert not judged.is_sure
    assert [one for one in words if one not in judged.message] == []


def test_a_number_that_is_only_near_the_unrounded_one_gets_a_question():
    assert not marks("3-9 Li=2757")["Li"].is_sure


def test_one_slip_is_not_offered_as_two():
    assert "More than one" not in marks("8-A a=106")["a"].message


@pytest.mark.parametrize(
    ("exercise", "is_yes"), [("4-C", True), ("6e-E", False), ("4-6", True), ("2-1", False), ("6d-F", True)]
)
def test_the_answers_of_the_first_release_still_solve_an_exercise(exercise, is_yes):
    problem = task_of(exercise)
    numbers = {one.name: f"{problem.result[one.name]} {one.quantity.unit}" for one in problem.exercise.answers}
    (decision,) = problem.exercise.decisions
    assert check(exercise, **numbers).text().endswith("Solved.")
    assert check(exercise, **numbers, **{decision.name: is_yes}).solved
    assert not check(exercise, **numbers, **{decision.name: not is_yes}).solved
    assert decision.name in fields(NumericForm(problem, MemoryStore()).view())
