"""Chapter 1: transmissions."""

from course_lib.bank.motors import POWERS, SPEEDS
from course_lib.bank.order import in_order
from course_lib.core.formula import Formula
from course_lib.core.quantity import Quantity
from course_lib.core.result import Result
from course_lib.core.terms import pi
from course_lib.core.work import Work
from course_lib.drives import common
from course_lib.drives.transmissions import quantities as q
from course_lib.drives.transmissions import stage, train
from course_lib.language import tr
from course_lib.practice.exercise import Answer, Exercise, Given, Match, Matching, Question, steps
from course_lib.practice.slips import instead

_NO_TWO_PI = instead(
    "2π forgotten",
    tr("This is power over speed. Torque is power over the angle turned in a second, and one turn is 2π radians."),
    {q.Mk1: q.P / q.n1},
)

_LOAD = Quantity("G", "G", "N", tr("weight of the load"), "tíha břemene")
_LIFTING_SPEED = Quantity("v", "v", "m/s", tr("lifting speed"), "rychlost zvedání")
_DRUM = q.D.of(2, tr("diameter of the drum"), "průměr bubnu")
_DRUM_SPEED = Formula(q.n2, _LIFTING_SPEED / (pi * _DRUM), tr("section 1.3"))
_DRUM_TORQUE = Formula(q.Mk2, _LOAD * _DRUM / 2, tr("section 1.3"))


def _winch(G: float, v: float, D2: float, n1: float, eta: float) -> Result:
    work = Work(tr("A motor for a winch"))
    work.given_any({_LOAD: G, _LIFTING_SPEED: v, _DRUM: D2, q.n1: n1, q.eta: eta})
    work.apply(_DRUM_SPEED)
    work.apply(common.RATIO_OF_SPEEDS)
    work.apply(_DRUM_TORQUE)
    work.apply_all(common.DRIVING_TORQUE, common.POWER)
    return work.result()


_ALL = (
    Question(
        "1-1",
        tr("Pick a drive"),
        tr(
            "Five customers come to your workshop. What drive do you offer each, and why?\n\n"
            "a) A tiny motor has to turn the paper roll of a chart recorder, right beside it.\n"
            "b) A ship's engine sends hundreds of kilowatts to a propeller shaft that lies next to its own.\n"
            "c) A small motor stands half a metre from the spindle of a bench drill.\n"
            "d) Two rollers of a packing line, a metre apart, take several kilowatts and must never get out of step.\n"
            "e) A tractor has to run a threshing machine from the other side of the yard."
        ),
        model_answer=tr("""
            Ask two things. Must the ratio be exact? Then you need teeth. Are the shafts far apart? Then you
            need a belt or a chain.

            - **a) Friction wheels**, cheap and quiet. If a pointer must keep its place, use small gears.
            - **b) Gears.** Nothing else carries so much in so little room.
            - **c) A V-belt.** It is cheap, needs no oil and softens shocks.
            - **d) A chain** or a toothed belt, because neither can slip.
            - **e) A flat belt**, which is light and runs well over long spans.
            """),
        quiz=Matching(
            tr("Give each job the drive that suits it best. Each drive is used once."),
            (
                Match(
                    tr("a) tiny power, close shafts"),
                    tr("friction wheels"),
                    tr("The force is so small that the simplest pair of wheels will do."),
                ),
                Match(
                    tr("b) great power, close shafts"),
                    tr("gears"),
                    tr("Large forces in little room need steel pushing on steel."),
                ),
                Match(
                    tr("c) modest power, medium gap"),
                    tr("V-belt"),
                    tr("A little slip does no harm here. What is cheap and bridges a gap?"),
                ),
                Match(tr("d) medium gap, exact step"), tr("chain"), tr("It must bridge a gap and it must not slip.")),
                Match(
                    tr("e) long gap"),
                    tr("flat belt"),
                    tr("A long span wants something light that does not sag or whip."),
                ),
            ),
        ),
        letters="CEABD",
    ),
    Question(
        "1-2",
        tr("What a drive changes"),
        tr(
            "A small gear drives a large one, and nothing is lost on the way. You write down P, M_k, F, v, D, z and n "
            "for the small gear. Say what each letter stands for. Which of your numbers could you copy for the large "
            "gear, and which must you work out afresh?"
        ),
        model_answer=tr("""
            **The same on both wheels:** the power $P$, the tangential force $F$ and the rim speed $v$.
            The wheels share one contact or one belt, so they share its force and its speed, and $P = F v$.

            **Different:** the diameter $D$ and the number of teeth $z$, which the designer picks, and with them
            the speed $n$ and the torque $M_\\mathrm{k}$. The larger wheel turns more slowly and carries more torque.
            """),
        quiz=Matching(
            tr("The driven wheel is the larger one. On it, compared with the driving wheel:"),
            (
                Match(tr("the power P"), tr("is the same"), tr("With no losses, energy has nowhere else to go.")),
                Match(tr("the torque M_k"), tr("is greater"), tr("The same force acts on a longer arm.")),
                Match(
                    tr("the tangential force F"),
                    tr("is the same"),
                    tr("Each wheel pushes the other: think of action and reaction."),
                ),
                Match(tr("the rim speed v"), tr("is the same"), tr("If one rim were faster, they would be slipping.")),
                Match(tr("the speed n"), tr("is smaller"), tr("A longer rim needs more time to go round once.")),
                Match(
                    tr("the number of teeth z"),
                    tr("is greater"),
                    tr("The teeth are the same size, and the rim is longer."),
                ),
            ),
        ),
        letters="CBA",
    ),
    Exercise(
        "1-3",
        tr("A pulley for a generator"),
        tr(
            "A slow engine runs at {n1}. Its belt has to turn a generator at {n2}. The generator's pulley has "
            "{D2}, and the belt slips by {slip:value}. Find the ratio and the engine's pulley, first exactly and "
            "then as a size from the series R20."
        ),
        data=(
            Given(q.n1, 10, steps(8, 15), "1/s"),
            Given(q.n2, 25, (25, 50), "1/s"),
            Given(q.D2, 315, (140, 160, 180, 200, 224, 250, 280, 315)),
            Given(q.slip, 1.5, steps(1.5, 3, 0.5)),
        ),
        solve=stage,
        answers=(Answer(q.i), Answer(q.D1_exact, tolerance=0.005), Answer(q.D1, printed="D1")),
        idea=tr(
            "The generator must turn faster than the engine, so the engine needs the larger pulley. "
            "Slip steals some speed, and a still larger pulley makes up for it."
        ),
        valid=lambda result: result.v <= 30,
        remark=tr("The ratio is below 1: this drive speeds up. Slip adds about 12 mm to the exact diameter."),
    ),
    Exercise(
        "1-4",
        tr("Everything about one belt"),
        tr(
            "A stone crusher needs much torque and little speed, so a belt with the ratio {i} and the efficiency {eta} "
            "stands between it and its motor. The motor's plate reads {P} and {n1}, and its pulley measures {D1}. How "
            "fast does the crusher turn, and which pulley of the series R20 does it need? Then find what the parts "
            "must stand: both torques, the tangential force and the belt speed. Work with the given ratio throughout."
        ),
        data=(
            Given(q.P, 7.5, POWERS),
            Given(q.n1, 12, (12, 16, 24), "1/s"),
            Given(q.D1, 125, (100, 112, 125, 140, 160, 180, 200)),
            Given(q.i, 4.5, steps(2, 5, 0.5)),
            Given(q.eta, 0.9, (0.9, 0.92, 0.94, 0.95)),
        ),
        solve=stage,
        answers=(
            Answer(q.n2, unit="1/s", printed="n2"),
            Answer(q.D2, printed="D2"),
            Answer(q.Mk1, printed="Mk1"),
            Answer(q.Mk2, printed="Mk2"),
            Answer(q.F, printed="F"),
            Answer(q.v, printed="v"),
        ),
        idea=tr(
            "Follow the power from the motor to the driven shaft. The ratio divides the speed and multiplies "
            "the torque; the losses then take their share of the torque."
        ),
        slips=(_NO_TWO_PI,),
        remark=tr(
            "The speed falls 4.5 times, but the torque grows only $4.5 \\cdot 0.9 = 4.05$ times: the losses come out "
            "of the torque. The force is large because the belt is slow. A motor pulley twice the size would halve it."
        ),
    ),
    Exercise(
        "1-A",
        tr("A mixer's gearbox"),
        tr(
            "A mixer's motor gives {P} at {n1}. Its gearbox has two stages: a gear with {z1} teeth drives {z2}, and "
            "{z3} drives {z4}. Each stage has the efficiency {eta_z}, and the bearings of each of the three shafts "
            "{eta_L}. Find the total ratio, the output speed, the total efficiency and the output torque."
        ),
        data=(
            Given(q.P, 3, POWERS),
            Given(q.n1, 1440, SPEEDS),
            Given(q.z1, 19, steps(17, 23)),
            Given(q.z2, 76, steps(55, 95)),
            Given(q.z.of(3), 21, steps(17, 25)),
            Given(q.z.of(4), 68, steps(50, 80)),
            Given(q.eta_z, 0.97, (0.96, 0.97, 0.98)),
            Given(q.eta_L, 0.99),
        ),
        solve=train,
        answers=(Answer(q.i), Answer(q.n_out), Answer(q.eta, tolerance=0.003), Answer(q.Mk_out)),
        idea=tr("Each stage works on what the one before hands it, so ratios multiply, and so do efficiencies."),
        slips=(
            instead(
                "ratios added",
                tr("The stage ratios are added here. The second stage divides a speed that is already divided."),
                {q.i: q.i12 + q.i34},
            ),
            instead(
                "one stage's losses",
                tr("This counts the losses of one stage only. Count every mesh and every shaft."),
                {q.eta: q.eta_z * q.eta_L**2},
            ),
            instead(
                "a shaft counted twice",
                tr("The middle shaft's bearings are counted twice here. It is one shaft."),
                {q.eta: q.eta_z**2 * q.eta_L**4},
            ),
            instead("bearings forgotten", tr("This leaves out the bearings."), {q.eta: q.eta_z**2}),
            _NO_TWO_PI,
        ),
        remark=tr(
            "With $j = 2$ stages the power passes two meshes and three shafts. None of the five takes more than "
            "3 %, yet together they take almost 9 %."
        ),
    ),
    Exercise(
        "1-B",
        tr("A motor for a winch"),
        tr(
            "A winch lifts a load of {G} at {v}. The rope winds onto a drum with {D2}. The motor runs at {n1}, and "
            "the whole drive has the efficiency {eta}. Find the drum's speed, the ratio, the torque on the drum and "
            "the motor's power."
        ),
        data=(
            Given(_LOAD, 5, (2, 2.5, 4, 5, 8, 10), "kN"),
            Given(_LIFTING_SPEED, 0.5, (0.25, 0.3, 0.4, 0.5, 0.6, 0.8)),
            Given(_DRUM, 250, (160, 200, 250, 315)),
            Given(q.n1, 960, (720, 960, 1440)),
            Given(q.eta, 0.85, (0.75, 0.8, 0.85, 0.9)),
        ),
        solve=_winch,
        answers=(Answer(q.n2), Answer(q.i), Answer(q.Mk2), Answer(q.P)),
        idea=tr(
            "Start at the load and work back to the motor. The rope moves with the drum's rim, and the motor "
            "has to supply the losses as well as the lifting."
        ),
        remark=tr("A quick check needs no ratio at all: the power is $G v / \\eta$."),
    ),
    Exercise(
        "1-C",
        tr("Where the missing turns went"),
        tr(
            "A motor at {n1} drives a fan by a belt. Its pulley has {D1}, and the fan's has {D2}. The belt is worn and "
            "slips by {slip:value}. Find the true ratio and the fan's speed."
        ),
        data=(
            Given(q.D1, 112, (90, 100, 112, 125, 140)),
            Given(q.D2, 250, (180, 200, 224, 250, 280, 315)),
            Given(q.n1, 1440, SPEEDS),
            Given(q.slip, 4, steps(3, 5, 0.5)),
        ),
        solve=stage,
        answers=(Answer(q.i), Answer(q.n2)),
        idea=tr("Find what the pulleys alone would give. Then decide whether slip makes the fan faster or slower."),
        remark=tr(
            "The pulleys alone would give 645 min⁻¹. Slip can only lose turns, here 26 a minute, so the true ratio "
            "is larger than $D_2 / D_1$."
        ),
    ),
    Exercise(
        "1-D",
        tr("A bicycle"),
        tr(
            "A cyclist turns the pedals at {n1}. The sprocket at the pedals has {z1:value} teeth, and the one on the "
            "rear wheel has {z2:value}. How fast does the rear wheel turn?"
        ),
        data=(
            Given(q.n1, 60, steps(50, 90, 10)),
            Given(q.z1, 48, (36, 42, 44, 48, 52)),
            Given(q.z2, 16, steps(12, 24, 2)),
        ),
        solve=stage,
        answers=(Answer(q.n2),),
        idea=tr(
            "Each tooth at the pedals pulls one link, and each link moves the rear sprocket by one tooth. "
            "Count the links that go by in a minute."
        ),
        remark=tr(
            "One turn of the pedals pulls 48 links, which is three turns of the rear sprocket. A bicycle speeds "
            "up, so its ratio is below 1, and the wheel gets only a third of the torque."
        ),
    ),
)

EXERCISES = in_order(_ALL, "1-1 1-2 1-D 1-C 1-3 1-4 1-A 1-B")
