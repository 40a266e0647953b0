"""Circles as SVG. All sizes are in pixels."""

import math

from course_lib.core.arrays import np

from .labels import Box
from .view import View

_SAG = 0.05
"""How far a chord may lie from its arc."""


def circle(centre: tuple[float, float], radius: float, paint: str) -> str:
    return f'<circle {paint} cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius + 1e-4:.1f}"/>'


def arc_within(frame: Box, centre: tuple[float, float], radius: float, paint: str) -> str:
    """As much of a circle as can show in the frame, and a little more."""
    left, top, right, bottom = frame
    across, down = (left + right) / 2 - centre[0], (top + bottom) / 2 - centre[1]
    away, reach = math.hypot(across, down), math.hypot(right - left, bottom - top) / 2 + 2
    if away + radius <= reach:
        return circle(centre, radius, paint)
    if abs(away - radius) >= reach:
        return ""
    half = math.acos(max(-1, min((radius**2 + away**2 - reach**2) / (2 * radius * away), 1)))
    chords = 1 + int(half * math.sqrt(radius / (2 * _SAG)))
    angles = math.atan2(down, across) - half + np.arange(chords + 1) * (2 * half / chords)
    points = (complex(*centre) + radius * np.exp(1j * angles)).view(float).reshape(-1, 2)
    return f'<path {paint} d="{View(np.ones(2), np.zeros(2)).path(points)}"/>'
