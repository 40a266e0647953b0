import re
from xml.etree import ElementTree

import numpy as np
import pytest

from course_lib.draw.kit import plane
from course_lib.draw.kit.chart import Axis, Chart
from course_lib.draw.kit.drawing import Drawing
from course_lib.drives.gears import quantities as q


def elements(picture, tag):
    return list(ElementTree.fromstring(picture.svg()).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


def test_a_drawing_is_true_to_scale_and_fits():
    drawing = Drawing("two circles", 400, 200)
    drawing.circle((0, 0), 10)
    drawing.circle((30, 40), 25)
    small, large = ([float(circle.get(name)) for name in ("cx", "cy", "r")] for circle in elements(drawing, "circle"))
    scale = small[2] / 10
    assert np.subtract(large, small) == pytest.approx(np.array([30, -40, 15]) * scale, abs=0.3)
    assert large[1] - large[2] > 0 and small[1] + small[2] < 200


def test_a_dashed_circle_is_drawn_wherever_it_shows_and_little_further():
    random, lengths = np.random.default_rng(1), []
    for _ in range(60):
        radius = 10 ** random.uniform(1, 3.5)
        centre = plane.polar(radius + random.uniform(-300, 300), random.uniform(0, 360), (200, 100))
        drawing = Drawing("a close-up", 400, 200)
        drawing.window(0, 0, 400, 200)
        drawing.circle(centre, radius, dash="dashed")
        if elements(drawing, "circle"):
            assert radius < 230
            continue
        middle = complex(centre[0], 200 - centre[1])
        true = middle + radius * np.exp(2j * np.pi * np.arange(5000) / 5000)
        shows = true[(abs(true.real - 200) < 200) & (abs(true.imag - 100) < 100)]
        if not (arcs := elements(drawing, "path")):
            assert not len(shows)
            continue
        drawn = np.array(re.findall(r"-?[\d.]+", arcs[0].get("d")), dtype=float).view(complex).cumsum()
        assert abs(np.concatenate([drawn, (drawn[1:] + drawn[:-1]) / 2]) - middle) == pytest.approx(radius, abs=0.13)
        chords = np.diff(drawn)
        assert (abs(shows[:, None] - drawn).min(axis=1, initial=np.inf) <= abs(chords).max() / 2 + 0.2).all()
        lengths.append(abs(chords).sum())
    assert len(lengths) > 20 and max(lengths) < 2 * np.pi * 230


def test_a_dashed_circle_that_moves_stays_whole():
    drawing = Drawing("a close-up")
    drawing.window(-1, -1, 1, 1)
    with drawing.turning((0, 0), 2):
        drawing.circle((0, 50), 50, dash="dashed")
    assert len(elements(drawing, "circle")) == 1


def test_labels_step_aside_and_report_when_they_cannot():
    drawing = Drawing("labels")
    drawing.circle((0, 0), 10)
    for count in range(12):
        drawing.label((0, 0), "the same place")
        assert drawing.problems() == [] or count > 2
    assert drawing.problems()


def test_text_stays_text():
    drawing = Drawing('<b> & "quotes"')
    drawing.label((0, 0), "<script>x</script>")
    assert [text.text for text in elements(drawing, "text")] == ["<script>x</script>"]


def test_motion_can_be_stopped():
    drawing = Drawing("a turning dot")
    with drawing.turning((0, 0), 2):
        drawing.dot((1, 0))
    assert "<animate" in drawing.svg() and "<animate" not in drawing.svg(motion=False)


def test_an_axis_parts_a_gears_number_from_its_symbol():
    assert Axis(q.x1).caption == "profile shift of gear 1, x_1"
    assert Axis(q.m).caption == "module m (mm)"


def test_a_curve_breaks_where_it_has_no_value():
    chart = Chart("a gap", Axis("x"), Axis("y"))
    chart.plot(range(5), [1, 2, np.nan, 2, 1])
    assert len(re.findall('class="s-driver"', chart.svg())) == 2


@pytest.mark.parametrize(("crossed", "length"), [(False, 4965.738), (True, 5157.4)])
def test_a_belt_loop_has_the_length_of_the_belt(crossed, length):
    loop = plane.belt_loop((0, 0), 157.5, (1500, 0), 450, crossed)
    assert np.hypot(*np.diff(loop, axis=0).T).sum() == pytest.approx(length, rel=5e-4)
