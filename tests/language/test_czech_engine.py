"""What the engine and the commands do differently in Czech, and what they do not."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from course_lib.cli.main import main
from course_lib.core.calculation import KINDS, Option
from course_lib.core.discovery import import_all
from course_lib.core.notation import rich
from course_lib.core.quantity import Quantity
from course_lib.core.typeset import LATEX, TEXT, symbolic
from course_lib.drives.friction import friction_wheels
from course_lib.drives.gears.strength.materials import in_words, material
from course_lib.language import current_language, speak, speaking, tr_data
from course_lib.language.typed_words import as_typed
from course_lib.lesson import letter, tan
from tests.package_scan import members

STAGE = ["stage", "P=7.5", "n1=1440", "z1=20", "z2=60"]


def test_a_formula_has_czech_functions_and_subscripts():
    term = letter("n_sun") * tan(letter("α", "°"))
    with speaking("cs"):
        assert symbolic(term, TEXT) == "n_sun · tg α"
        assert symbolic(term, LATEX) == r"n_{\mathrm{centr}}\,\operatorname{tg} \alpha"
        assert rich("M_k,ring `n_sun`") == "<i>M</i><sub>k,kor</sub> <code>n_sun</code>"
    assert "tan" in symbolic(term, LATEX) and "ring" in rich("M_k,ring `n_sun`")


@pytest.mark.parametrize("package", ["course_lib.drives", "course_lib.bank"])
def test_a_quantity_has_one_czech_name_in_both_editions(package):
    with speaking("cs"):
        names = {(one.czech, str(one.english).replace("\xa0", " ")) for one in members(package, Quantity).values()}
    assert names
    assert [pair for pair in names if pair[0] != pair[1]] == []


def test_a_czech_table_has_the_english_names_beside_and_semicolons_between_numbers():
    with speaking("cs"):
        wheels = friction_wheels(P=0.5, n1=900, D1=80, D2=240, material=str(tr_data("rubber")))
        assert wheels.facts["material"] == "rubber" != wheels.in_words("material")
        assert wheels.table("Fn").rows[0][1] == "pressing force"
        assert "P = 0,5 kW; " in repr(wheels)


def test_every_choice_can_be_typed_as_it_is_listed():
    import_all("course_lib.drives")
    options = {one for kind in KINDS.values() for one in kind.parameters.values() if isinstance(one, Option)}
    with speaking("cs"):
        for option in options:
            assert [option.accept(as_typed(choice)) for choice in option.choices] == list(option.choices)
        assert material(str(in_words("grey_iron"))).name == "grey_iron"


def test_a_notebook_speaks_its_language_in_other_threads_too():
    speak("cs")
    try:
        with ThreadPoolExecutor() as pool:
            assert pool.submit(current_language).result() == "cs"
    finally:
        speak("en")


@pytest.mark.parametrize("arguments", [["--lang", "cs", "calc", *STAGE], ["calc", *STAGE, "--lang=CZ"]])
def test_the_option_stands_anywhere_and_changes_no_value(arguments, capsys):
    assert main(arguments) == 0 and "7,5 kW" in capsys.readouterr().out
    values = []
    for command in (arguments, ["calc", *STAGE]):
        main([*command, "--json"])
        values.append(json.loads(capsys.readouterr().out)["values"])
    assert values[0] == values[1]


def test_an_unknown_language_gets_one_sentence(capsys, monkeypatch):
    assert main(["calc", "--lang", "de"]) == 2
    assert capsys.readouterr().err == "The course has no language 'de' (--lang); choose from en, cs.\n"
    monkeypatch.setenv("COURSE_LANG", "de")
    assert main(["calc"]) == 2 and "COURSE_LANG" in capsys.readouterr().err
