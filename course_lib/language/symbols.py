"""The words inside formulas that a language writes its own way. Names in Python and in JSON never change."""

import re

from .choice import current_language

_FUNCTIONS = {"cs": {"tan": "tg", "arctan": "arctg", "arctan2": "arctg2", "cot": "cotg", "round": "zaokr"}}
_SUBSCRIPTS = {
    "cs": {
        "actual": "skut",
        "cage": "klec",
        "carrier": "un",
        "eq": "ekv",
        "exact": "teor",
        "fine": "přes",
        "fixed": "stál",
        "flex": "pruž",
        "inner": "vnitř",
        "left": "levý",
        "mean": "stř",
        "mid": "stř",
        "out": "výst",
        "outer": "vněj",
        "pin": "čep",
        "planet": "sat",
        "res": "rez",
        "rest": "zb",
        "right": "pravý",
        "ring": "kor",
        "room": "možn",
        "side": "plan",
        "slow": "pom",
        "spin": "rel",
        "sun": "centr",
        "sup": "nad",
        "touch": "mez",
        "wheel": "kolo",
    }
}
_WORD = re.compile(r"(?<![^\W\d_])(?<!\\)[a-z]{2,}(?![^\W\d_])")


def function_name(name: str) -> str:
    return _FUNCTIONS.get(current_language(), {}).get(name, name)


def subscript(text: str) -> str:
    """What follows the underscore of a symbol, as in `k,ring`."""
    words = _SUBSCRIPTS.get(current_language())
    return _WORD.sub(lambda word: words.get(word[0], word[0]), text) if words else text
