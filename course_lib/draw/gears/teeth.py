"""One gear or ring on a drawing."""

import math
from contextlib import nullcontext
from functools import lru_cache

from course_lib.core.arrays import ArrayLike, np
from course_lib.draw.kit import plane
from course_lib.draw.kit.canvas import Fill
from course_lib.draw.kit.drawing import Drawing
from course_lib.draw.kit.palette import Color
from course_lib.drives.gears import Tooth, outline
from course_lib.drives.gears.outlines import tooth_outline

# Beyond this a tooth is about a pixel wide in a picture of the whole gear.
_MOST_TEETH_DRAWN = 400

# All planets have one shape, and a slider leaves most gears of a picture as they were.
_at_rest, _one_pitch = lru_cache(8)(outline), lru_cache(8)(tooth_outline)


def outer_radius(tooth: Tooth) -> float:
    """Of the gear as `put_gear` draws it: the tip circle, or the outside of a ring's rim."""
    return tooth.root_radius + max(2 * tooth.m, 0.06 * tooth.radius) if tooth.internal else tooth.Da / 2


def put_gear(
    drawing: Drawing,
    tooth: Tooth,
    centre: ArrayLike = plane.ORIGIN,
    angle: float = 0,
    color: Color = "driver",
    *,
    turns: float = 0,
    points: int | None = None,
    hub: bool = True,
) -> None:
    """A whole gear or ring, making `turns` a second, anticlockwise if positive.

    `points` on each part of a flank suits a whole gear by default. A spot marks the tooth at `angle`.
    """
    middle = plane.points(centre)[0]
    if tooth.z > _MOST_TEETH_DRAWN and points is None:
        edge = plane.polar(tooth.radius, np.arange(0, 360, 2), centre)
    else:
        edge = plane.rotated(_at_rest(tooth, points or max(2, min(10, round(140 / tooth.z) + 1))), angle) + middle
    # Without a graphics card, a browser draws a line of up to one pixel four times faster than a wider one.
    width, root = (1 if tooth.z < 70 else 0.8), tooth.root_radius
    with drawing.turning(centre, 1 / abs(turns), (0, math.copysign(360, turns))) if turns else nullcontext():
        if tooth.internal:
            rim = outer_radius(tooth)
            drawing.shape(plane.polar(rim, np.arange(0, 360, 3), centre), color, "tint", width, holes=[edge])
            spot, size = (root + rim) / 2, (rim - root) / 4
        else:
            drawing.shape(edge, color, "tint", width)
            spot, size = 0.7 * root, min(0.08 * root, 1.2 * tooth.m + 0.01 * root)
        if hub:
            drawing.circle(plane.polar(spot, angle, centre), size, color, "solid", 0)
    if hub and not tooth.internal:
        drawing.circle(centre, 0.3 * root, color, width=1)
        drawing.circle(centre, 0.17 * root, "steel", "solid", 0)


def put_teeth(
    drawing: Drawing,
    tooth: Tooth,
    centre: ArrayLike,
    angle: float,
    towards: float,
    reach: float,
    color: Color = "driver",
    *,
    points: int = 12,
    fill: Fill = "tint",
) -> None:
    """For a close-up: only the teeth within `reach` of the pitch circle's point in the direction `towards`.

    One more pitch is drawn on each side, so the gear may turn by a pitch inside `drawing.turning`.
    """
    pitch = 360 / tooth.z
    spread = math.degrees(math.asin(reach / tooth.radius)) if reach < tooth.radius else 180
    each_side, middle = math.ceil(spread / pitch) + 2, round((towards - angle) / pitch)
    whole = 2 * each_side + 1 >= tooth.z
    steps = np.arange(round(tooth.z)) if whole else np.arange(middle - each_side, middle + each_side + 1)
    bearings = angle + pitch * steps
    one = _one_pitch(tooth, points).view(complex).ravel()
    edge = np.outer(np.exp(1j * np.radians(bearings)), one).view(float).reshape(-1, 2) + np.asarray(centre)
    behind = max(tooth.root_radius + (2 * reach if tooth.internal else -2 * reach), 0)
    back = plane.arc_points(centre, behind, bearings[-1] + pitch * 0.7, bearings[0] - pitch * 0.3)
    if not whole:
        drawing.shape(np.concatenate((edge, back)), color, fill)
    elif tooth.internal:
        drawing.shape(back, color, fill, holes=[edge])
    else:
        drawing.shape(edge, color, fill)
