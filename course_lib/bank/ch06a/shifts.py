"""Block 6.2.5, first part: undercut, and the profile shift of one gear."""

from course_lib.bank.gear_teeth import MODULES, STANDARD_ANGLE, shifts
from course_lib.core.result import Result
from course_lib.core.terms import tan
from course_lib.core.work import Work
from course_lib.draw import spur as figures
from course_lib.drives.gears import formulas as f
from course_lib.drives.gears import gear
from course_lib.drives.gears import quantities as q
from course_lib.language import tr
from course_lib.practice.exercise import Answer, Choice, Exercise, Given, Match, Matching, Question, steps
from course_lib.practice.slips import instead

_PLAIN_TOOTH = q.s.of("N", tr("tooth thickness without shift"), "tloušťka zubu bez korekce")
_PLAIN_GAP = q.su.of("N", tr("width of the gap without shift"), "šířka zubní mezery bez korekce")


def _smallest_shift(z: float, m: float, alpha: float) -> Result:
    return gear(z=z, m=m, alpha=alpha, shift="smallest")


def _tooth_and_gap(z: float, m: float, alpha: float) -> Result:
    work = Work(tr("Tooth and gap, without and with a shift"))
    work.given_any({q.z: z, q.m: m, q.alpha: alpha})
    thickness = f.spur(f.THICKNESS)
    work.apply(f.PITCH)
    work.apply_all(thickness.where({q.s: _PLAIN_TOOTH, q.x: 0}), f.GAP.where({q.su: _PLAIN_GAP, q.s: _PLAIN_TOOTH}))
    work.apply_all(f.spur(f.MERRITT_V), thickness, f.GAP)
    return work.result()


SHIFTS = (
    Question(
        "6.2.5-1",
        tr("When undercut begins"),
        tr(
            "To save room you keep taking teeth off an unshifted spur pinion. Sooner or later the tool starts to eat "
            "into its roots. Say when."
        ),
        model_answer=tr("""
            Below the limiting count $z_\\mathrm{t} = 2 / \\sin^2 \\alpha$, which is **17** at 20° and 30 at 15°.
            A slight undercut does no harm, so the book allows five sixths of that: **14** teeth at 20°.
            """),
        quiz=Matching(
            tr("The pressure angle is 20°. How does each gear come out?"),
            (
                Match(tr("11 teeth"), tr("harmful undercut"), tr("Compare it with the practical limit.")),
                Match(tr("15 teeth"), tr("slight undercut"), tr("There are two limits, and this count is near both.")),
                Match(tr("19 teeth"), tr("no undercut"), tr("Work out 2 / sin² α.")),
            ),
        ),
        letters="ACB",
        derivation=tr("The fewest teeth"),
    ),
    Question(
        "6.2.5-2",
        tr("Why correct a gear"),
        tr(
            "A designer hands back your plain gears and asks for corrected ones. Say what she hopes to gain, and list "
            "the things that you could change."
        ),
        model_answer=tr("""
            She wants a pinion that lasts: no undercut, stronger roots, and less pressure and sliding on the flanks.
            Or she has to fit the pair to a given centre distance.

            Try a **profile shift** first: the same tool cuts it, at another setting. You could also get there with
            another **pressure angle** or another **tooth height**, but then you must buy a special tool.
            """),
        quiz=Choice(
            tr("Why is the profile shift the usual correction?"),
            tr("The standard tool cuts it; only its setting changes."),
            {
                tr("It changes the ratio without changing the tooth counts."): tr(
                    "The tooth counts alone fix the ratio."
                ),
                tr("It replaces the involute by a stronger curve."): tr(
                    "The base circle stays, and so does its involute."
                ),
                tr("It always raises the contact ratio."): tr("A positive shift usually lowers it. That is its price."),
            },
        ),
        letters="BDCA",
    ),
    Question(
        "6.2.5-3",
        tr("Three kinds of gear"),
        tr("Gears are sorted by where the rack stood when it cut them. Name the kinds."),
        model_answer=tr("""
            - **Gear N:** the rack's datum line touches the pitch circle, $x = 0$.
            - **Gear +V:** the rack is drawn back from the centre, $x > 0$.
            - **Gear −V:** the rack is pushed in towards the centre, $x < 0$.
            """),
        quiz=Matching(
            tr("Which kind of gear is it?"),
            (
                Match(
                    tr("tooth and gap are equal on the pitch circle"),
                    "N",
                    tr("They are equal on the rack's datum line."),
                ),
                Match(tr("the rack stood further from the centre"), "+V", tr("The sign tells whether the gear grows.")),
                Match(tr("the addendum is less than one module"), "−V", tr("The tip circle moves with the rack.")),
            ),
        ),
        letters="CAB",
        sketch=figures.shifted_teeth,
    ),
    Question(
        "6.2.5-4",
        tr("What a positive shift buys"),
        tr("Your pinion can be cut as a gear N or as a gear +V, at the same price. Make the case for the +V."),
        model_answer=tr("""
            It can have few teeth without undercut. Its teeth are thicker at the root, so they resist bending
            better. Its flanks use a flatter part of the involute, so the contact pressure is lower and its root
            slides less. The price is a thinner tip and, usually, a lower contact ratio.
            """),
        quiz=Choice(
            tr("Which of these does a positive shift make worse?"),
            tr("The thickness of the tip."),
            {
                tr("The thickness of the root."): tr("The root gets thicker. That is the main gain."),
                tr("The danger of undercut."): tr("Drawing the tool back is the very cure for undercut."),
                tr("The curvature of the flank."): tr(
                    "Further from the base circle the involute is flatter, which is good."
                ),
            },
        ),
        letters="CABD",
    ),
    Exercise(
        "6.2.5-5",
        tr("The smallest shift"),
        tr(
            "The crank of a sluice gate turns a pinion with {z}, {m} and {alpha}. It is seldom used, so the smallest "
            "shift will do. Take the book's rule, with the limiting counts rounded to whole teeth. Find the shift, the "
            "addendum, the dedendum and the depth of the teeth."
        ),
        data=(Given(q.z, 12, steps(9, 13)), Given(q.m, 10, MODULES), STANDARD_ANGLE),
        solve=_smallest_shift,
        answers=(*shifts(q.x), *(Answer(size, within=0.05, printed=size.name) for size in (q.ha, q.hf, q.h))),
        idea=tr("Ask how many teeth the pinion is short of the practical limit. The shift lifts tip and root alike."),
        slips=(
            instead(
                "theoretical limit",
                tr("This avoids undercut altogether. The smallest shift allows a slight one: use the practical limit."),
                {q.x_min: (q.z_t - q.z) / q.z_t},
            ),
            instead(
                "divided by the practical limit",
                tr("The practical limit belongs above the line only. Divide by the theoretical one."),
                {q.x_min: (q.z_p - q.z) / q.z_p},
            ),
            instead("clearance forgotten", tr("The dedendum includes the tip clearance."), {q.hf: q.hf - q.c_a}),
        ),
        valid=lambda result: result.sa >= 0.25 * result.m,
        remark=tr("The depth is still 2.25 modules. The shift has only moved the tooth outwards."),
    ),
    Question(
        "6.2.5-6",
        tr("The same and not the same"),
        tr(
            "Two spare pinions lie on the shelf. Each has 16 teeth, and both came from the same tool with α = 20°. But "
            "one is a gear N and the other a gear +V. Sort their sizes into those that would tell them apart and those "
            "that would not."
        ),
        model_answer=tr("""
            **The same:** module, pitch, base pitch, pitch circle, base circle and so the involute itself. The depth
            of the teeth is the same too, unless the tips are shortened.

            **Larger on the gear +V:** tip and root diameters, addendum, tooth thickness and span.
            **Smaller:** dedendum, gap and the thickness of the tip. The gear N is slightly undercut.
            """),
        quiz=Matching(
            tr("On the gear +V, compared with the gear N:"),
            (
                Match(
                    tr("the pitch diameter"), tr("is the same"), tr("It follows from the module and the tooth count.")
                ),
                Match(
                    tr("the base diameter"),
                    tr("is the same"),
                    tr("It follows from the pitch circle and the pressure angle."),
                ),
                Match(tr("the root diameter"), tr("is larger"), tr("The tool does not reach as deep.")),
                Match(
                    tr("the dedendum"),
                    tr("is smaller"),
                    tr("It is measured from the pitch circle, which has not moved."),
                ),
                Match(
                    tr("the tooth thickness s"),
                    tr("is larger"),
                    tr("A wider part of the rack's gap lies on the pitch circle."),
                ),
                Match(tr("the depth of a tooth"), tr("is the same"), tr("Tip and root move by the same amount.")),
            ),
        ),
        letters="BCA",
        sketch=figures.shifted_teeth,
    ),
    Exercise(
        "6.2.5-7",
        tr("Tooth and gap"),
        tr(
            "A conveyor's pinion keeps breaking teeth, and you want to know how much steel a shift would add. It has "
            "{z}, {m} and {alpha}. On the pitch circle, find the tooth thickness and the width of the gap a) as it is "
            "now, a gear N, b) on a new gear +V with Merritt's shift. Give that shift too."
        ),
        data=(Given(q.z, 22, steps(12, 24)), Given(q.m, 10, MODULES), STANDARD_ANGLE),
        solve=_tooth_and_gap,
        answers=(
            Answer(_PLAIN_TOOTH, within=0.02, printed="s, no shift"),
            Answer(_PLAIN_GAP, within=0.02),
            *shifts(q.x),
            Answer(q.s, within=0.02, printed="s, Merritt"),
            Answer(q.su, within=0.02, printed="gap, Merritt"),
        ),
        idea=tr("A tooth and a gap always make one pitch. What the shift adds to the tooth, it takes from the gap."),
        slips=(
            instead(
                "one flank only",
                tr("This moves one flank. The tooth grows on both sides."),
                {q.s: q.t / 2 + q.x * q.m * tan(q.alpha)},
            ),
        ),
        remark=tr(
            "Drawing the tool back by $x \\, m$ moves each flank out by $x \\, m \\tan \\alpha$. The pitch has not "
            "changed, so the gap loses what the tooth gains."
        ),
    ),
)
