"""Where a function on a grid is zero, by marching squares. It needs NumPy alone, so a browser can draw it too."""

from collections import defaultdict
from functools import lru_cache

from course_lib.core.arrays import Array, np

_Node = tuple[int, int]
_Edge = tuple[_Node, _Node]
"""From its positive end to the other."""


def zero_lines(x: Array, y: Array, values: Array) -> list[Array]:
    """`values[row, column]` belongs to `x[column]`, `y[row]`. A line ends where a value is not finite."""
    return [line.copy() for line in _zero_lines(*(np.asarray(one, dtype=float).tobytes() for one in (x, y, values)))]


# A slider mostly moves a point over a map that stays as it is.
@lru_cache(maxsize=16)
def _zero_lines(*packed: bytes) -> list[Array]:
    x, y, values = (np.frombuffer(one) for one in packed)
    values = values.reshape(len(y), len(x))
    positive, finite = values > 0, np.isfinite(values)
    cells = [(slice(row, len(y) - 1 + row), slice(column, len(x) - 1 + column)) for row in (0, 1) for column in (0, 1)]
    crossed = np.all([finite[cell] for cell in cells], axis=0) & (
        np.sum([positive[cell] for cell in cells], axis=0) % 4 > 0
    )
    neighbours: dict[_Edge, list[_Edge]] = defaultdict(list)
    for row, column in np.argwhere(crossed).tolist():
        corners = [(row, column), (row, column + 1), (row + 1, column + 1), (row + 1, column)]
        sides = zip(corners, corners[1:] + corners[:1], strict=True)
        edges = [(a, b) if positive[a] else (b, a) for a, b in sides if positive[a] != positive[b]]
        # At a saddle, the corners that differ from the middle are cut off.
        if len(edges) == 4 and (sum(values[corner] for corner in corners) > 0) != positive[corners[0]]:
            edges.append(edges.pop(0))
        for one, other in zip(edges[::2], edges[1::2], strict=True):
            neighbours[one].append(other)
            neighbours[other].append(one)

    def crossing(edge: _Edge) -> tuple[float, float]:
        a, b = edge
        share = values[a] / (values[a] - values[b])
        return x[a[1]] + share * (x[b[1]] - x[a[1]]), y[a[0]] + share * (y[b[0]] - y[a[0]])

    lines = []
    # Open lines go first, each from one of its ends. What is left are loops.
    for start in sorted(neighbours, key=lambda edge: len(neighbours[edge])):
        path = [start]
        while neighbours[path[-1]]:
            following = neighbours[path[-1]].pop()
            neighbours[following].remove(path[-1])
            path.append(following)
        if len(path) > 1:
            lines.append(np.array([crossing(edge) for edge in path]))
    return lines


def positive_outlines(x: Array, y: Array, values: Array) -> list[Array]:
    """The closed outlines of where finite `values` are above zero. They may run along the grid's border."""
    return zero_lines(np.pad(x, 1, "edge"), np.pad(y, 1, "edge"), np.pad(values, 1, constant_values=-1))
