"""A simple planetary train seen along its axis, with its real teeth in motion."""

import math
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace

from course_lib.core.arrays import np
from course_lib.core.errors import CourseError
from course_lib.core.notation import number
from course_lib.core.quantity import Quantity
from course_lib.core.result import Result
from course_lib.draw.gears.teeth import put_gear
from course_lib.draw.kit import plane
from course_lib.draw.kit.drawing import Drawing
from course_lib.draw.kit.palette import Color
from course_lib.draw.kit.picture import Panels, beside
from course_lib.drives.gears.planetary import planetary
from course_lib.drives.gears.planetary.members import SPEEDS, roles
from course_lib.drives.gears.planetary.meshing import Motion, Wheels, slow_motion, wheels
from course_lib.language import tr

STILL = Motion()
MEMBER_NAMES = {"sun": tr("sun"), "planet": tr("planet"), "ring": tr("ring"), "carrier": tr("carrier")}


def in_role(member: str, role: str) -> str:
    if role == "held":
        return tr("{member}: held", member=member)
    return tr("{member}: driving", member=member) if role == "driver" else tr("{member}: driven", member=member)


def role_colors(train: Result, speeds: Sequence[Quantity]) -> list[Color]:
    drivers: list[Color] = ["accent", "driver"]
    return [
        drivers.pop() if role == "driver" else "steel" if role == "held" else "driven" for role in roles(train, speeds)
    ]


def member_colors(train: Result) -> dict[str, Color]:
    return dict(zip(SPEEDS, role_colors(train, tuple(SPEEDS.values())), strict=True))


def spinning(drawing: Drawing, turns: float) -> AbstractContextManager[None]:
    return drawing.turning(plane.ORIGIN, 1 / abs(turns), (0, math.copysign(360, turns))) if turns else nullcontext()


def put_carrier(drawing: Drawing, placed: Wheels, color: Color) -> None:
    """See-through arms, so that the teeth behind them show."""
    planet, count = placed.planets[0].tooth, len(placed.planets)
    half = 0.3 * min(planet.root_radius, 1.3 * placed.sun.tooth.root_radius)
    edge = []
    for one, bearing in zip(placed.planets, placed.bearings, strict=True):
        edge.append(plane.polar(half, bearing + np.arange(-90, 91, 20), one.centre))
        if count == 1:
            edge.append(plane.polar(half, bearing + np.arange(90, 271, 20)))
        else:
            edge.append(plane.polar(half / math.sin(math.pi / count), [bearing + 180 / count]))
    drawing.shape(np.concatenate(edge), color, "glass", 1.2)
    for one in placed.planets:
        drawing.circle(one.centre, 0.65 * half, color, "solid", 0)


def put_train(
    drawing: Drawing, placed: Wheels, colors: Mapping[str, Color], motion: Motion = STILL, faulty: Sequence[int] = ()
) -> None:
    """Every part repeats after one whole turn of its own, so the motion has no seam."""
    # The ring sets the scale. With so many points a planet's flank is true to about a tenth of a pixel.
    points = max(3, round(300 / placed.ring.tooth.z)) if placed.planets[0].tooth.z < 60 else None
    with spinning(drawing, motion.carrier):
        put_gear(drawing, *placed.ring, colors["ring"], turns=motion.ring)
        for index, planet in enumerate(placed.planets):
            put_gear(drawing, *planet, "alert" if index in faulty else "third", turns=motion.planet, points=points)
        put_gear(drawing, *placed.sun, colors["sun"], turns=motion.sun)
        put_carrier(drawing, placed, colors["carrier"])


def describe(train: Result) -> str:
    return tr(
        "A planetary train with a sun of {z_sun:g} teeth in a ring of {z_ring:g}.",
        z_sun=train.z_sun,
        z_ring=train.z_ring,
    )


def running_train(train: Result, width: int = 420, height: int = 420, title: str = "") -> Drawing:
    """The result of `planetary`, slowed down. A train that cannot be assembled stands still, its misfits in red."""
    if "z_planet" not in train or "n_sun" not in train:
        raise CourseError(
            tr("{title!r} has no sun and ring with speeds; give a result of planetary.", title=train.title)
        )
    drawing, placed = Drawing(describe(train), width, height, title=title), wheels(train)
    crowded = len(placed.planets) > train.values.get("planets_room", 1)
    faulty = [index for index in range(len(placed.planets)) if crowded or placed.misfit(index)]
    put_train(drawing, placed, member_colors(train), STILL if faulty else slow_motion(train), faulty)
    return drawing


def ride_the_carrier() -> Panels:
    train = planetary(z_sun=18, z_ring=42, n_sun=1000, n_ring=0, planets=3)
    motion, views = slow_motion(train), []
    for title, rider, seen in (
        (tr("Seen from the housing, with speeds in min⁻¹"), 0, motion),
        (tr("Seen from the carrier, with speeds in min⁻¹"), train.n_carrier, replace(motion, carrier=0)),
    ):
        view = Drawing("", 400, 360, title=title)
        colors = member_colors(train)
        put_train(view, wheels(train), colors, seen)
        for row, (member, name) in enumerate(MEMBER_NAMES.items()):
            speed = number(round(train[f"n_{member}"] - rider))
            view.label((28, 15 - 10 * row), f"{name}\n{speed}", "e", colors.get(member, "third"), size=14)
        views.append(view)
    return beside(
        *views, alt=tr("One train seen twice: from the housing the planets orbit, from the carrier they do not.")
    )


def three_ways() -> Panels:
    views = []
    for held, driver, title in (
        ("ring", "sun", tr("Ring held, sun drives\nmuch slower")),
        ("sun", "ring", tr("Sun held, ring drives\na little slower")),
        ("carrier", "sun", tr("Carrier held, sun drives\nbackwards")),
    ):
        speeds = {f"n_{held}": 0, f"n_{driver}": 1000}
        train = planetary(z_sun=18, z_ring=54, planets=3, **speeds)
        views.append(running_train(train, 270, 310, f"{title}: i = {number(train.i, 3)}"))
    return beside(*views, alt=tr("The same train three times, with the ring, the sun and the carrier held in turn."))
