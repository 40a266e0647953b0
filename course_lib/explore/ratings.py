"""The explorers of chapter 10."""

from typing import Any

from course_lib.core.result import Result
from course_lib.draw.kit.picture import beside
from course_lib.draw.ratings.loads import PUMP, face_loads
from course_lib.draw.ratings.strength import safety_bars
from course_lib.drives.gears.iso6336 import iso6336
from course_lib.drives.gears.iso6336 import quantities as q
from course_lib.language import tr
from course_lib.storage.tables import kept_while_tables_stay

from .kit.controls import Sizes, Slider, Switch
from .kit.explorer import Scene, explorer

_START: dict[str, Any] = {"grade": 8, "nu40": 100, "Rz": 6, "Lh": 20_000}


@kept_while_tables_stay
def _at_the_start() -> Result:
    return iso6336(**PUMP | _START)


@explorer(
    tr("The load across the face of the pump's gears"),
    Slider(q.grade, 4, 10, 1, 8),
    Slider(q.b, 18, 120, 6, 42),
    Slider(q.P, 5, 55, 1, 37),
    values=("fsh", "fma", "Fby", "KHbeta", "sigma_H1"),
    kind="chart",
)
def across_the_face(grade: float, b: float, P: float) -> Scene:
    pair: dict[str, Any] = {**PUMP, "grade": grade, "b": b, "P": P}
    result = iso6336(**pair)
    return result.only("KHbeta", "sigma_H1"), face_loads(result)


@explorer(
    tr("What a better grade, oil or finish buys, and what a longer life costs"),
    Slider(q.grade, 4, 10, 1, _START["grade"]),
    Sizes(q.nu40, (32, 46, 68, 100, 150, 220, 320, 460), _START["nu40"], tr("viscosity of the oil")),
    Sizes(q.Rz, (1, 1.6, 2.5, 4, 6, 10, 16), _START["Rz"], tr("roughness")),
    Sizes(q.Lh, (10, 100, 500, 2000, 5000, 20_000, 50_000, 100_000), _START["Lh"]),
    Switch("helix", tr("Across the face"), {"none": tr("straight"), "crowning": tr("crowned")}),
    values=("Kv", "KHbeta", "ZL", "ZR", "ZNT1", "sigma_H1", "sigma_HG1"),
    kind="chart",
)
def what_it_buys(grade: float, nu40: float, Rz: float, Lh: float, helix: str) -> Scene:
    result = iso6336(**PUMP, grade=grade, nu40=nu40, Rz=Rz, Lh=Lh, helix=helix)
    alt = tr("The load across the face, and bars for the four safeties beside what they were at the start.")
    return result, beside(face_loads(result, 360), safety_bars(result, _at_the_start()), alt=alt)
