"""Picking a bearing from the table."""

from functools import cache, partial
from typing import Annotated

from course_lib.core.calculation import UNLESS_ZERO, calculation
from course_lib.core.errors import CourseError
from course_lib.core.listing import Listing
from course_lib.core.result import Result
from course_lib.core.work import Work
from course_lib.language import formatted, tr

from . import formulas as f
from . import quantities as q
from .catalogue import FACTORS, Y_COLUMN, Bearing, bores_from, find, with_bore
from .life import bearing
from .seat import MOST_LOAD, MOST_THRUST, Seat, rate, take_ratings

Trials = dict[Bearing, Result]


def trials(bore: float, Fr: float, Fa: float, n: float, Lh: float) -> Trials:
    """Every bearing of this bore under the same load, the smallest first. Each has its own Y."""
    return {one: _trial(one, Fr, Fa, n, Lh) for one in with_bore(bore)}


def _trial(one: Bearing, Fr: float, Fa: float, n: float, Lh: float) -> Result:
    return bearing(C=one.C, C0=one.C0, f0=one.f0, Fr=Fr, Fa=Fa, n=n, Lh=Lh)


def _obstacle(trial: Result) -> tuple[float, str]:
    """The worst of its loads over what is allowed, and what that load is."""
    return max(
        (trial.C_needed / trial.C, tr("its life is too short")),
        (trial.P_eq / (MOST_LOAD * trial.C), tr("the load is over half of C")),
        (1 / trial.s0, tr("the static load is over C_0")),
        (trial.values.get(q.Fa.name, 0) / (MOST_THRUST * trial.C0), tr("the axial load is over half of C_0")),
        key=lambda pair: pair[0],
    )


def will_do(trial: Result) -> bool:
    return _obstacle(trial)[0] <= 1 + 1e-10


def _listing(tried: Trials) -> Listing:
    rows = [
        (
            one.designation,
            " × ".join(map(formatted, (one.d, one.D, one.B))),
            one.C / 1000,
            round(trial.P_eq),
            q.L10h.text(trial.L10h),
            tr("✓ will do") if will_do(trial) else tr("✗ too small: {obstacle}", obstacle=_obstacle(trial)[1]),
        )
        for one, trial in tried.items()
    ]
    return Listing(
        tr("Candidates"), (tr("Bearing"), "d × D × B (mm)", "C (kN)", "P_eq (N)", "L_10h", tr("Verdict")), rows
    )


@calculation(
    "bearing-choice",
    tr("Choice of a deep-groove ball bearing"),
    q,
    examples=("d=50 Fr=1196 Fa=648 n=2960 Lh=30000", "d=32 Fr=2500 n=960 Lh=20000"),
)
def bearing_choice(
    work: Work, *, d: float, Fr: float, Fa: Annotated[float, UNLESS_ZERO] = 0, n: float, Lh: float
) -> Result:
    """The smallest deep-groove ball bearing of the table that lasts the required life.

    `d` is the least bore that the shaft allows. The next standard bore is tried first, from the lightest series
    to the heaviest, and a larger one only if none of these will do.

    >>> bearing_choice(d=50, Fr=1196, Fa=648, n=2960, Lh=30000).facts["bearing"]
    '6210'
    """
    bores = bores_from(d)
    # No row of the factors gives an equivalent load below this one, so weaker bearings need no trial.
    factors = FACTORS.load()
    mildest = max(Fr, Fa * min(factors.span(Y_COLUMN)[0], 1 / factors.span("e")[1]))
    least = f.BALL_RATING_NEEDED(P_eq=mildest, n=n, Lh=Lh) * (1 - 1e-9)
    hopeful = (one for bore in bores for one in with_bore(bore) if least <= one.C)
    trial = cache(partial(_trial, Fr=Fr, Fa=Fa, n=n, Lh=Lh))
    if not (pick := next((one for one in hopeful if will_do(trial(one))), None)):
        tried = {one: trial(one) for bore in bores for one in with_bore(bore)}
        nearest = min(tried, key=lambda one: _obstacle(tried[one])[0])
        raise CourseError(
            tr(
                "No bearing of the table lasts Lh = {Lh} under Fr = {Fr} and Fa = {Fa} (nearest: {designation}, "
                "{obstacle}); lower the load, or look for a roller bearing in a catalogue.",
                Lh=q.Lh.text(Lh),
                Fr=q.Fr.text(Fr),
                Fa=q.Fa.text(Fa),
                designation=nearest.designation,
                obstacle=_obstacle(tried[nearest])[1],
            )
        )
    if pick.d > bores[0]:
        work.warn(
            tr(
                "No bearing with a bore of {bore} will do; the shaft must grow to {d} here.",
                bore=q.d.text(bores[0]),
                d=q.d.text(pick.d),
            )
        )
    work.show(_listing({one: trial(one) for one in with_bore(pick.d)}))
    picked_by: tuple[float, ...] = (d, Fr, Fa, n, Lh)
    if pick.designation.isdecimal() and not pick.designation.startswith("0"):
        number = work.choose(q.designation, int(pick.designation), tr("the smallest that will do"), reads=picked_by)
        pick, picked_by = find(str(round(number))), (number,)
    work.state("bearing", tr("Bearing"), pick.designation)
    for size, value in ((q.bore, pick.d), (q.D, pick.D), (q.B, pick.B)):
        work.implied(size, value, reads=picked_by)
    seat = Seat(work)
    take_ratings(seat, pick, picked_by)
    rate(seat)
    return work.result()
