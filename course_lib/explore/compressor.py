"""The explorers of chapter 8."""

from functools import cache

from course_lib.draw.compressor.bearings import candidates
from course_lib.draw.compressor.charts import helix_trade, load_against_thrust
from course_lib.draw.compressor.shaft import two_planes
from course_lib.drives.bearings import bearing, bearing_choice
from course_lib.drives.bearings import quantities as bq
from course_lib.drives.bearings.catalogue import find
from course_lib.drives.bearings.choice import trials
from course_lib.drives.compressor import quantities as q
from course_lib.drives.compressor import thesis_design
from course_lib.language import tr
from course_lib.storage.tables import kept_while_tables_stay

from .kit.controls import Slider, Switch
from .kit.explorer import Scene, explorer

_THRUST = Switch(
    "thrust_to", tr("Axial force points"), {"B": tr("towards B, to the motor"), "A": tr("towards A, to the block")}
)
_SPEED, _BEARING = 2960, "6210"
_ANGLES = tuple(range(31))
_THRUSTS = (*range(0, 1000, 50), *range(1000, 2001, 200))


@cache
def _loads_on_a(thrust_to: str) -> tuple[tuple[float, float], ...]:
    """Radial and axial, at each helix angle. No table and no face width enters them, so they can be kept."""
    return tuple((box.FA, box.Fa) for box in (thesis_design(beta=beta, thrust_to=thrust_to) for beta in _ANGLES))


@kept_while_tables_stay
def _lives_of_a(designation: str, thrust_to: str) -> list[float]:
    one = find(designation)
    return [bearing(C=one.C, C0=one.C0, f0=one.f0, Fr=Fr, Fa=Fa, n=_SPEED).L10h for Fr, Fa in _loads_on_a(thrust_to)]


@kept_while_tables_stay
def _equivalent_loads(Fr: float) -> list[float]:
    one = find(_BEARING)
    return [bearing(C=one.C, C0=one.C0, f0=one.f0, Fr=Fr, Fa=thrust, n=_SPEED).P_eq for thrust in _THRUSTS]


@explorer(
    tr("The input shaft in two planes"),
    Slider(q.beta, 0, 25, 1, 15),
    Slider(q.place, 30, 60, 1, 45, tr("from A to the gear")),
    _THRUST,
    values=("Fa", "FA", "FB"),
)
def input_shaft(beta: float, place: float, thrust_to: str) -> Scene:
    result = thesis_design(beta=beta, place=place, thrust_to=thrust_to, Lh=None)
    return result, two_planes(result)


@explorer(
    tr("Bearing {designation} under two loads", designation=_BEARING),
    Slider(bq.Fr, 600, 3600, 100, 1200),
    Slider(bq.Fa, 0, 2000, 50, 650),
    Slider(bq.n, 370, 5920, 370, _SPEED),
    values=("e", "load_ratio", "Y", "P_eq", "L10h"),
    kind="chart",
)
def equivalent_load(Fr: float, Fa: float, n: float) -> Scene:
    result = bearing(designation=_BEARING, Fr=Fr, Fa=Fa, n=n)
    return result, load_against_thrust(result, _THRUSTS, _equivalent_loads(Fr))


@explorer(
    tr("Pick a bearing for {n:g} min⁻¹", n=_SPEED),
    Slider(bq.d, 20, 80, 5, 50),
    Slider(bq.Fr, 500, 4000, 100, 1200),
    Slider(bq.Fa, 0, 1500, 50, 650),
    Slider(bq.Lh, 5000, 60_000, 5000, 30_000),
    values=("designation", "P_eq", "C_needed", "C", "L10h"),
)
def pick_a_bearing(d: float, Fr: float, Fa: float, Lh: float) -> Scene:
    result = bearing_choice(d=d, Fr=Fr, Fa=Fa, n=_SPEED, Lh=Lh)
    return result, candidates(trials(result.bore, Fr, Fa, _SPEED, Lh), result)


@explorer(
    tr("The helix angle: overlap against bearing life"),
    Slider(q.beta, 0, 30, 1, 15),
    Slider(q.b, 20, 50, 2, 40),
    Switch("bearing_A", tr("Bearing A"), {number: number for number in ("6210", "6010", "6310")}),
    _THRUST,
    values=("sum_x", "eps_beta", "eps_gamma", "Fa", "L10h_A"),
    kind="chart",
)
def helix_angle(beta: float, b: float, bearing_A: str, thrust_to: str) -> Scene:
    result = thesis_design(beta=beta, b=b, bearing_A=bearing_A, thrust_to=thrust_to)
    return result, helix_trade(result, _ANGLES, _lives_of_a(bearing_A, thrust_to))
