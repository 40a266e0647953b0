"""Block 6.2.5, second part: pairs VN and V."""

from random import Random

from course_lib.bank.gear_teeth import MODULES, STANDARD_ANGLE, passes_checks, shifts, sizes, tooth_slips
from course_lib.core.formula import Formula
from course_lib.core.quantity import Quantity
from course_lib.core.result import Result
from course_lib.core.terms import smallest
from course_lib.core.work import Work
from course_lib.draw import spur as figures
from course_lib.drives.gears import gear_pair, pair_for_distance
from course_lib.drives.gears import quantities as q
from course_lib.drives.gears.for_distance import usual_counts
from course_lib.language import tr
from course_lib.practice.exercise import Answer, Choice, Exercise, Given, Match, Matching, Question, steps
from course_lib.practice.slips import instead

_PLAIN_WHEEL = Quantity(
    "z2_N", "z_2,N", "", tr("teeth of the wheel in the pair N"), "počet zubů kola v soukolí N", whole=True
)
_PLAIN_DISTANCE = Quantity("a_N", "a_N", "mm", tr("centre distance of the pair N"), "vzdálenost os soukolí N")
_DIAMETERS = (q.Da1, q.Da2, q.Df1, q.Df2)
_THICKNESSES = (q.s.of(1), q.s.of(2))
_WORKING_ANGLE = Answer(q.alpha_v, within=0.05)

_BOTH_POSITIVE = instead(
    "both shifts alike",
    tr("In a pair VN the wheel gives up what the pinion gains. Check the sign."),
    {q.x2: q.x1},
    of_shift=True,
)
_TEETH_WITHOUT_SHIFT = Formula(_PLAIN_WHEEL, q.i * q.z_p)
_DISTANCE_WITHOUT_SHIFT = Formula(_PLAIN_DISTANCE, (q.z_p + _PLAIN_WHEEL) * q.m / 2, tr("Tab. 17"))


def _smallest_against_plain(z1: float, z2: float, m: float, alpha: float) -> Result:
    pair = gear_pair(z1=z1, z2=z2, m=m, alpha=alpha, shift="smallest")
    work = Work(tr("A pair VN, and the smallest pair N of the same ratio"))
    work.include(pair)
    work.section(tr("The pair N"))
    work.apply(_TEETH_WITHOUT_SHIFT)
    work.apply(_DISTANCE_WITHOUT_SHIFT)
    return work.result()


def _whole_ratio(random: Random) -> dict[str, float]:
    z1 = random.randint(9, 12)
    return {"z1": z1, "z2": z1 * random.randint(3, 5)}


def _merritt(z1: float, z2: float, m: float, alpha: float) -> Result:
    return gear_pair(z1=z1, z2=z2, m=m, alpha=alpha, shift="merritt")


def _sound_by_rounding(pair: Result) -> bool:
    """A student rounds the tooth counts, and does not try their neighbours out."""
    return passes_checks(pair) and (pair.z1, pair.z2) == usual_counts(pair)


SHIFTED_PAIRS = (
    Question(
        "6.2.5-8",
        tr("VN or V"),
        tr(
            "A small pinion has been given a positive shift, and its thicker teeth need room. A pair VN finds that "
            "room in one way, and a pair V in another. Describe both, and say what decides between them."
        ),
        model_answer=tr("""
            In a **pair VN** the shifts cancel, $x_2 = -x_1$. The centre distance and the pressure angle stay those
            of a pair N. It needs a wheel with teeth to spare: 28 teeth in all for the smallest shift, 60 for Merritt's.

            In a **pair V** the shifts do not cancel. The centre distance and the working pressure angle change, and
            the tips are shortened. It is used when both gears are small, or to meet a given centre distance.
            """),
        quiz=Matching(
            tr("Which pair does each job call for?"),
            (
                Match(tr("12 and 60 teeth, Merritt's shift"), "VN", tr("Add the tooth counts.")),
                Match(tr("12 and 15 teeth, Merritt's shift"), "V", tr("Has either gear anything to spare?")),
                Match(
                    tr("shafts 1 mm further apart than a pair N needs"), "V", tr("Shifts that cancel move no shaft.")
                ),
                Match(tr("a stronger pinion in the housing of a pair N"), "VN", tr("The bores cannot move.")),
            ),
        ),
        letters="BA",
        derivation=tr("Why sixty teeth divide VN from V"),
    ),
    Exercise(
        "6.2.5-9",
        tr("Half the size"),
        tr(
            "A hand jack has little room for its gears. You try a pair VN with the smallest shift: {z1}, {z2}, {m} "
            "and {alpha}. Find the pitch diameters, the centre distance, the shifts, the tip and root diameters and "
            "the tooth thicknesses. A pair N would need a pinion of 14 teeth. To see what you have saved, find its "
            "wheel's teeth and its centre distance, for the same module and ratio."
        ),
        data=(Given(q.z1, 7), Given(q.z2, 21), Given(q.m, 3, MODULES), STANDARD_ANGLE),
        solve=_smallest_against_plain,
        answers=(
            *sizes(q.D1, q.D2, q.a),
            *shifts(q.x1, q.x2),
            *sizes(*_DIAMETERS, *_THICKNESSES),
            Answer(_PLAIN_WHEEL),
            *sizes(_PLAIN_DISTANCE),
        ),
        idea=tr(
            "Find the shift that the pinion needs, and take the same from the wheel. The pitch circles do not move."
        ),
        slips=(_BOTH_POSITIVE, *tooth_slips(1, 2)),
        vary=_whole_ratio,
        valid=lambda result: result.sa1 >= 0.25 * result.m,
        remark=tr(
            "The shifted pair needs half the room. But read the warnings: the pinion's tips are only 0.3 mm thick, "
            "and the contact ratio is far below 1.4. Such a pair belongs in a jack turned by hand, not behind a motor."
        ),
    ),
    Question(
        "6.2.5-10",
        tr("Which circles roll"),
        tr(
            "Draw the pitch circles of a pair V at its working centre distance, and they do not touch. Explain the "
            "gap, and find the two circles that do roll on each other."
        ),
        model_answer=tr("""
            A pitch circle belongs to one gear, and $D = z \\, m$ whatever the shift. With a positive total shift,
            the two teeth together are thicker than a pitch there, so the shafts must move apart. The pitch circles
            then no longer touch.

            The line of action still crosses the line of centres in one point V. The **working circles** through V
            roll on each other. They belong to the pair, and their diameters are still in the ratio $z_2 / z_1$.
            """),
        quiz=Choice(
            tr("Why do the pitch circles not roll?"),
            tr("They keep their size while the centre distance changes, so they no longer touch."),
            {
                tr("The shift makes them larger."): tr("A pitch diameter is z · m, with or without a shift."),
                tr("The shift changes the ratio, so they would slip."): tr(
                    "The ratio is still that of the tooth counts."
                ),
                tr("The shortened tips no longer reach them."): tr(
                    "The tips are shortened by only a small part of a module."
                ),
            },
        ),
        letters="ACBD",
        sketch=figures.working_circles,
    ),
    Exercise(
        "6.2.5-11",
        tr("Merritt without moving the shafts"),
        tr(
            "The pinion of a crane's hoist wears out too soon. The bores must stay where they are, so the new "
            "external pair will be a pair VN with Merritt's shift. It keeps {z1}, {z2}, {m} and {alpha}. Find the "
            "pitch diameters, the centre distance, the shifts, the tip and root diameters and the tooth thicknesses."
        ),
        data=(
            Given(q.z1, 12, steps(12, 20)),
            Given(q.z2, 51, steps(48, 85)),
            Given(q.m, 11, MODULES),
            STANDARD_ANGLE,
        ),
        solve=_merritt,
        answers=(*sizes(q.D1, q.D2, q.a), *shifts(q.x1, q.x2), *sizes(*_DIAMETERS, *_THICKNESSES)),
        idea=tr("Merritt offers the pinion two shifts. Work out both before you choose. The wheel gives up the same."),
        slips=(
            instead(
                "the smaller rule",
                tr("This is the smaller of Merritt's two values. The pinion gets the larger."),
                {q.x1: smallest(0.02 * (30 - q.z1), 0.4 * (1 - q.z1 / q.z2))},
            ),
            _BOTH_POSITIVE,
            *tooth_slips(1, 2),
        ),
        remark=tr(
            "With 63 teeth in all, the wheel can give up what the pinion gains. So the pitch circles stay, and only "
            "the tips and roots move. A quick check: in a pair VN the two tooth thicknesses add up to one pitch."
        ),
    ),
    Exercise(
        "6.2.5-12",
        tr("Merritt with the shafts moved apart"),
        tr(
            "Two shafts of a wire feeder are linked by small external gears with {z1}, {z2}, {m} and {alpha}. Neither "
            "gear has teeth to spare, so Merritt's rule makes them a pair V, and the frame will be bored to suit. Find "
            "the shifts, the working pressure angle, the working centre distance, the tip shortening, the working "
            "diameters, and the tip and root diameters."
        ),
        data=(
            Given(q.z1, 12, steps(12, 16)),
            Given(q.z2, 12, steps(16, 25)),
            Given(q.m, 2.5, MODULES[:6]),
            STANDARD_ANGLE,
        ),
        solve=_merritt,
        answers=(
            *shifts(q.x1, q.x2),
            _WORKING_ANGLE,
            *sizes(q.a_v, within=0.03),
            Answer(q.k, within=0.01),
            *sizes(q.Dv1, q.Dv2, *_DIAMETERS),
        ),
        idea=tr(
            "Each gear gets its own shift. Their sum fixes the working pressure angle, and that fixes the centre "
            "distance. The shafts part by less than the teeth have grown, so the tips are cut back."
        ),
        slips=(
            instead(
                "shifts added to the distance",
                tr(
                    "This moves the shafts apart by the whole of both shifts, which leaves the teeth loose. "
                    "Go through the working pressure angle."
                ),
                {q.a_v: q.a + q.sum_x * q.m},
                of_shift=True,
            ),
            instead(
                "tips not shortened",
                tr("These tips are not shortened, so they eat into the clearance."),
                {q.ha.of(1): (1 + q.x1) * q.m, q.ha.of(2): (1 + q.x2) * q.m},
            ),
            *tooth_slips(1, 2),
        ),
        valid=lambda result: result.eps_usable >= 1.2,
        remark=tr(
            "To find arcinv, work out the bracket and look for that value in the chapter's table of the involute "
            "function. The teeth have grown by 0.72 modules, but the shafts part by only 0.62, so the rest comes off "
            "the tips.\n\n"
            "Both gears are free of undercut, but the contact ratio is only 1.18. Merritt's rule does not promise the "
            "1.4 that the book asks for; two gears this small cannot give both."
        ),
    ),
    Exercise(
        "6.2.5-13",
        tr("A pair for a given housing"),
        tr(
            "A packing machine needs a new ratio, near {i}, from a housing that is already bored at {a_v}. Your "
            "cutter has {m} and {alpha}. Choose the tooth counts of an external spur pair. Then find the working "
            "pressure angle, the total shift, the two shifts, and the tip and root diameters. Share the total shift "
            "inversely to the tooth counts."
        ),
        data=(
            Given(q.a_v, 70.75, (80, 90, 100, 112, 125, 140, 160, 180, 200)),
            Given(q.i, 4.81, (2, 2.24, 2.5, 2.8, 3.15, 3.55, 4, 4.5)),
            Given(q.m, 1.5, (1.5, 2, 2.5, 3, 4)),
            STANDARD_ANGLE,
        ),
        solve=pair_for_distance,
        answers=(
            Answer(q.z1),
            Answer(q.z2),
            _WORKING_ANGLE,
            Answer(q.sum_x, within=0.01),
            Answer(q.x1, within=0.01),
            Answer(q.x2, within=0.01),
            *sizes(*_DIAMETERS, within=0.03),
        ),
        idea=tr(
            "Find how many teeth fit between the shafts, round down, and share them by the ratio. "
            "The shifts make up the distance that is left."
        ),
        slips=(
            instead(
                "larger share to the wheel",
                tr("This gives the wheel the larger share. It is the pinion that needs it."),
                {q.x1: q.sum_x * q.z1 / (q.z1 + q.z2)},
            ),
            *tooth_slips(1, 2),
        ),
        valid=_sound_by_rounding,
        remark=tr(
            "Unshifted, 94 teeth fall 0.25 mm short of the bores, and the shifts make up that distance. "
            "With 16 and 77 teeth the ratio is 4.81 almost exactly, at the price of a larger shift. The form "
            "accepts that choice too. The book's own way to share the shift is unreadable in our copy."
        ),
    ),
)
