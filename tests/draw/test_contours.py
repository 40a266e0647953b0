import numpy as np
import pytest
from shapely import Polygon

from course_lib.draw.kit.contours import positive_outlines, zero_lines

AXIS = np.linspace(-1, 1, 61)
X, Y = np.meshgrid(AXIS, AXIS)


def test_a_circle_is_one_closed_line_on_its_radius():
    (line,) = zero_lines(AXIS, AXIS, 0.49 - (X - 0.2) ** 2 - Y**2)
    assert line[0] == pytest.approx(line[-1])
    assert np.hypot(line[:, 0] - 0.2, line[:, 1]) == pytest.approx(0.7, abs=1e-3)


def test_a_line_is_broken_where_there_are_no_values():
    lines = zero_lines(AXIS, AXIS, np.where(abs(X) < 0.25, np.nan, Y - X / 2 - 0.01))
    assert sorted(sorted(line[[0, -1], 0].round(1)) for line in lines) == [[-1, -0.3], [0.3, 1]]


@pytest.mark.parametrize("offset", [1e-4, -1e-4])
def test_the_branches_at_a_saddle_keep_to_their_own_quadrants(offset):
    lines = zero_lines(AXIS, AXIS, (X - 1 / 60) * (Y - 1 / 60) - offset)
    assert len(lines) == 2
    assert all(len(np.unique(np.sign(line - 1 / 60), axis=0)) == 1 for line in lines)


def test_a_patch_is_closed_along_the_border():
    (outline,) = positive_outlines(AXIS, AXIS, 1 - (X - 1) ** 2 - (Y - 1) ** 2)
    assert Polygon(outline).area == pytest.approx(np.pi / 4, rel=1e-3)


def test_changing_a_line_does_not_change_the_next_one_of_the_same_map():
    values = 0.49 - X**2 - Y**2
    zero_lines(AXIS, AXIS, values)[0][:] = 0
    assert np.hypot(*zero_lines(AXIS, AXIS, values)[0].T) == pytest.approx(0.7, abs=1e-3)
