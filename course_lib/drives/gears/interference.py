"""Two faults that only a ring has: tips that collide as they leave the mesh, and a gear that cannot be pushed in.

Angles count from the line of centres on the side of the mesh. Both gaps are arcs of the ring's tip circle between
the corner of a tooth of gear 1 and the corner of the ring's tooth ahead of it, and are negative in a collision.
"""

from functools import partial

from course_lib.core.formula import Formula, Replacements
from course_lib.core.quantity import Quantity
from course_lib.core.terms import Term, arccos, arcsin, arctan, cos, inv, largest, radians, sin, smallest, sqrt
from course_lib.core.work import Work
from course_lib.drives import common
from course_lib.language import tr

from . import quantities as q
from .quantities import Da1, Da2, a_v, alpha_v, z1, z2
from .sheet import Wheel, unlisted

_gap = partial(Quantity, low=common.SIGNED, digits=4)
_angle = partial(Quantity, low=0, high=180, digits=6)

c_far = _gap(
    "c_far", "c_o", "mm", tr("room between the tips opposite the mesh"), czech="vůle mezi hlavami naproti záběru"
)
c_exit = _gap(
    "c_exit", "c_h", "mm", tr("gap between the tips leaving the mesh"), czech="vůle mezi hlavami při výstupu ze záběru"
)
c_push = _gap(
    "c_push", "c_m", "mm", tr("gap between the tips in radial assembly"), czech="vůle mezi hlavami při radiální montáži"
)
theta1 = _angle(
    "theta1",
    "θ_1",
    "°",
    tr("angle of the tip circles' crossing on gear 1"),
    czech="úhel průsečíku hlavových kružnic na kole 1",
)
theta2 = _angle(
    "theta2",
    "θ_2",
    "°",
    tr("angle of the tip circles' crossing on the ring"),
    czech="úhel průsečíku hlavových kružnic na korunovém kole",
)
push1 = _angle(
    "push1",
    "θ_m1",
    "°",
    tr("worst place for radial assembly on gear 1"),
    czech="nejhorší místo pro radiální montáž na kole 1",
)
push2 = _angle(
    "push2",
    "θ_m2",
    "°",
    tr("worst place for radial assembly on the ring"),
    "nejhorší místo pro radiální montáž na korunovém kole",
)


def _corner_gap(on_gear: Quantity, on_ring: Quantity) -> Term:
    turn1 = radians(on_gear) + inv(q.alpha_a.of(1)) - inv(alpha_v)
    turn2 = radians(on_ring) + inv(q.alpha_a.of(2)) - inv(alpha_v)
    return Da2 / 2 * (z1 / z2 * turn1 - turn2)


FAR_ROOM = Formula(c_far, a_v + (Da2 - Da1) / 2)
CROSSING_1 = Formula(theta1, arccos((Da2**2 - Da1**2 - 4 * a_v**2) / (4 * a_v * Da1)))
CROSSING_2 = Formula(theta2, arccos((Da2**2 - Da1**2 + 4 * a_v**2) / (4 * a_v * Da2)))
# The loaded flanks touch, so all the backlash lies on the other side and is no help here.
EXIT_GAP = Formula(c_exit, _corner_gap(theta1, theta2))
# Beyond the crossing a tooth is clear of the ring from the start.
PUSH_1 = Formula(
    push1, smallest(arcsin(sqrt(largest(1 - (z1 * Da2 / (z2 * Da1)) ** 2, 0) / (1 - (z1 / z2) ** 2))), theta1)
)
PUSH_2 = Formula(push2, arcsin(Da1 * sin(push1) / Da2))
# A fitter can hold the gear in the middle of its backlash.
PUSH_GAP = Formula(c_push, _corner_gap(push1, push2) + q.backlash * Da2 / (2 * q.Db2 * cos(q.beta_b)))

_UNLISTED = unlisted(c_far, theta1, theta2, c_exit)


def _real_tips(work: Work) -> Replacements:
    """What stands in for a tip that is pointed, or that lies inside its base circle."""
    case: dict[Quantity, Term] = {}
    for wheel in (Wheel(work, 1), Wheel(work, 2)):
        pointed = q.sa in wheel and wheel[q.sa] < 0
        base, curvature = wheel.own(q.Db), wheel.own(q.rho_a)
        if pointed or q.alpha_a not in wheel:
            case[wheel.own(q.alpha_a)] = arctan(2 * curvature / base)
        if pointed:
            case[wheel.own(q.Da)] = sqrt(base**2 + 4 * curvature**2)
    return case


def tip_gap(work: Work, *, listed: bool) -> None:
    """Follows a tip of gear 1 out of the ring, to where the two tip circles cross."""
    if not listed:
        work.assume(_UNLISTED)
    tips = _real_tips(work)
    room = work.apply(FAR_ROOM.where(tips))
    if 0 < room < 2 * work[a_v]:
        work.apply_all(*(formula.where(tips) for formula in (CROSSING_1, CROSSING_2, EXIT_GAP)))


def check_tips(work: Work) -> None:
    if c_exit in work:
        warning = tr(
            "Tip interference: as they leave the mesh, the tips of gear 1 strike those of the ring ({gap}); shorten "
            "the tips, shift the ring outwards, or widen the difference in teeth.",
            gap=Wheel(work).stated(c_exit),
        )
        work.check(tr("Tip interference"), c_exit, ">=", 0, warning)
    elif work[c_far] <= 0:
        warning = tr(
            "Tip interference: even opposite the mesh the tips of gear 1 do not get clear of the ring's teeth "
            "({gap}), so the pair cannot turn; shorten the tips, shift the ring outwards, or widen the difference "
            "in teeth.",
            gap=Wheel(work).stated(c_far),
        )
        # Tip circles that just touch leave no room either.
        work.check(tr("Tip interference"), c_far, ">=", 1e-6, warning)


def assembly_gap(work: Work) -> bool:
    """Whether gear 1 can be pushed into mesh from the ring's centre, however it is turned. Needs `tip_gap` first."""
    tips = _real_tips(work)
    # Less the centre distance, this is how much larger the ring's bore is than the gear.
    if work[c_far] <= work[a_v]:
        return False
    if theta1 not in work:
        return True
    work.apply_all(PUSH_1.where(tips), PUSH_2.where(tips))
    return work.apply(PUSH_GAP.where({**tips, **({} if work[q.backlash] else {q.backlash: 0})})) >= 0
