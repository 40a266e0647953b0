import datetime

import openpyxl
import pytest

from course_lib.cli.main import main
from course_lib.core.errors import CourseError
from course_lib.drives.tables import copy_table, shipped, shipped_tables
from course_lib.storage.tables import kept_while_tables_stay, noting_tables
from tests.storage.open_document import ods
from tests.storage.open_document import row as ods_row
from tests.storage.test_workbooks import SAMPLES

WRAP = "vbelt_wrap_factor_c1"
every_table = pytest.mark.parametrize("table", shipped_tables(), ids=lambda table: table.name)


@pytest.fixture
def replace(workspace):
    def write(name, text, suffix=".csv", encoding="utf-8"):
        (workspace / "tables").mkdir(exist_ok=True)
        (workspace / "tables" / (name + suffix)).write_bytes(text.encode(encoding))
        return shipped(name).load()

    return write


def values(table):
    return [{**row.texts, **row.numbers} for row in table]


@every_table
@pytest.mark.parametrize("as_csv", [False, True])
def test_a_copy_replaces_its_table_with_the_same_values(table, as_csv):
    original = table.load()
    assert original.source == table.origin != ""
    path = copy_table(table.name, as_csv=as_csv)
    assert table.load().source == f"your file tables/{path.name}"
    assert values(table.load()) == values(original)
    path.unlink()
    assert table.load() is original


@every_table
def test_a_table_as_a_czech_excel_saves_it(table, replace):
    original = table.load()
    columns = original.columns[::-1]
    rows = [
        [row.text(column).replace(".", ",") if column in row.numbers else row.text(column) for column in columns]
        for row in original.rows[::-1]
    ]
    lines = [["Řemeny, řetězy"], [], [*columns, "poznámka"], *rows]
    text = "\r\n".join(";".join(f'"{cell}"' for cell in line) for line in lines)
    assert values(replace(table.name, text, encoding="utf-16")) == values(original)


@pytest.mark.parametrize(
    "text",
    [
        "beta_deg,c1\n180,1\n90,0.5",
        '"# origin: GOST; mine";;\nBETA (deg);C1;\n90;0,500;\n180;1,000;\n;;celkem\n',
        'c1,note,beta_deg\n"1,0",open,180\n"0,5",,90\n# checked in May',
        "beta_deg,c1\n180,1.000,\n90,5E-01,\n",
        "beta_deg;c1\n180 deg;1\n90 deg;0,5\nCelkem;1,5",
    ],
)
def test_forms_of_one_replacement(text, replace):
    assert values(replace(WRAP, text)) == [{"beta_deg": 180, "c1": 1}, {"beta_deg": 90, "c1": 0.5}]


@pytest.mark.parametrize("thousand", ["1 000", "1,000", "1.000", "1.000,0", "1,000.0", "1'000"])
def test_thousands_are_not_taken_for_decimals(thousand, replace):
    table = replace("vbelt_standard_lengths", f"Lp_mm;classical_sections\n900;Z\n{thousand};z a")
    assert table.column("Lp_mm") == (900, 1000)
    assert table.choices("classical_sections") == ("Z", "Z A")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        *((f"180;{date}", "line 2: .* into a date") for date in ["01.V", "1.5.2026", "1-May", "led.75", "46143"]),
        ("180;1\n170;asi 1", "line 3: “asi 1” in the column c1 is not a number"),
        ("180;#REF!", "line 2: .* not a number"),
        ("3 rad;1", "line 2: “3 rad” .* not a number"),
        ("180;nan", "line 2: .* not a number"),
        ("180;1e999", "line 2: .* too large"),
        ("180;", "line 2: the column c1 has no value"),
        ("180;-1", "line 2: .* negative"),
        ("180;0", "line 2: .* above zero"),
        ("180;1\n\n180,0;0,9", "line 4: beta_deg “180” is already on line 2"),
        ("", "has no rows"),
    ],
)
def test_a_bad_row_is_named(rows, message, replace):
    with pytest.raises(CourseError, match=rf"^tables/{WRAP}\.csv,? {message}.*; "):
        replace(WRAP, "beta_deg;c1\n" + rows)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        (WRAP, "Title\nbeta_deg;c\n180;1", "line 2: the column c1 is missing"),
        (WRAP, "beta_deg;c1;C1\n180;1;2", "c1 is there 2 times"),
        (WRAP, "180;1\n170;0,98", "has no header"),
        (WRAP, "beta_deg,c1\n180,1\n170,0,98", "line 3: .* decimal comma"),
        ("bearings_deep_groove", "DESIGNATION,D_MM,D_MM,B_MM,C_KN,C0_KN,F0\n1,2,3,4,5,6,7", "d_mm and D_mm"),
        ("flat_belt_standard_sizes", "kind;value_mm\nbelt_width;2,500", "could be 2.5 or 2500"),
    ],
)
def test_a_bad_shape_is_named(name, text, message, replace):
    with pytest.raises(CourseError, match=message):
        replace(name, text)


def test_a_date_in_a_workbook_is_named():
    path = copy_table(WRAP)
    book = openpyxl.load_workbook(path)
    book.active["B4"] = datetime.date(2026, 6, 1)
    book.save(path)
    with pytest.raises(CourseError, match=r"line 4: “2026-06-01” .* into a date"):
        shipped(WRAP).load()


def test_a_replacement_is_read_again_only_when_it_changes(replace):
    table = shipped(WRAP)
    replace(WRAP, "beta_deg,c1\n180,1")
    assert table.load() is table.load()
    replace(WRAP, "beta_deg,c1\n180,0.9")
    assert table.load().column("c1") == (0.9,)


def test_an_outcome_is_kept_until_its_arguments_or_its_table_change(replace):
    calls = []

    @kept_while_tables_stay
    def largest(times):
        calls.append(times)
        return times * max(shipped(WRAP).load().column("c1"))

    replace(WRAP, "beta_deg,c1\n180,1")
    assert [largest(1), largest(2)] == [1, 2]
    with noting_tables() as read:
        assert largest(2) == 2
    assert (calls, read) == ([1, 2], {WRAP})
    replace(WRAP, "beta_deg,c1\n180,0.9")
    assert largest(2) == 1.8


def test_the_file_name_may_have_any_case_but_only_one_file_may_match(replace):
    assert replace(WRAP, "beta_deg,c1\n180,1", ".CSV").source == f"your file tables/{WRAP}.CSV"
    with pytest.raises(CourseError, match="move one of them away"):
        replace(WRAP, "beta_deg,c1\n180,1", ".txt")


@pytest.mark.parametrize("suffix", [".xls", ".ods"])
def test_other_workbooks_replace_a_table(replace, suffix):
    rows = [("beta_deg", "c1"), (90, 0.7), (180, 1)]
    data = ods({"c1": rows}) if suffix == ".ods" else (SAMPLES / "wrap.xls").read_bytes()
    assert replace(WRAP, data.decode("latin-1"), suffix, "latin-1").column("c1") == (1, 0.7)


def test_a_filter_left_on_changes_no_table(replace):
    rows = [("beta_deg", "c1"), ods_row((90, 0.7), 'table:visibility="collapse"'), (180, 1)]
    table = replace(WRAP, ods({"c1": rows}).decode("latin-1"), ".ods", "latin-1")
    assert table.column("c1") == (1, 0.7)


def test_a_workbook_that_cannot_be_read_is_not_passed_over(replace):
    with pytest.raises(CourseError, match="damaged workbook"):
        replace(WRAP, "PK\x03\x04", ".numbers", "latin-1")


def test_the_command_copies_once_and_lists_sources(workspace, capsys):
    assert main(["tables", WRAP.upper(), "--csv"]) == 0
    copy = workspace / "tables" / f"{WRAP}.csv"
    copy.write_text("beta_deg,c1\n180,1", encoding="utf-8")
    assert main(["tables", WRAP]) == main(["tables", "../nothing"]) == 2
    assert copy.read_text(encoding="utf-8") == "beta_deg,c1\n180,1"
    copy.with_stem("wrap").touch()
    assert main(["tables"]) == 0
    listing = capsys.readouterr().out
    assert all(part in listing for part in (f"your file tables/{WRAP}.csv", "DIN 3990-11", "wrap.csv is not used"))
    copy.write_text("beta_deg,c1\n180,x", encoding="utf-8")
    assert main(["tables"]) == 2
    assert "line 2" in capsys.readouterr().err
