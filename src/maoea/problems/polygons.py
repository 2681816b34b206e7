"""MaF8 and MaF9: a design is a point of the plane, and its objectives are distances.

Both have a regular polygon with m vertices on the unit circle, and that polygon is the Pareto set.
Directions are counted clockwise from the top, in steps of 1/m of a turn. Vertex k lies in direction
k, from 1 to m, and edge k joins it to the next, so the edge's middle lies in direction k + 1/2.
"""

import math

from maoea.operators.elementary import cos, sin, to_bits
from maoea.support.arrays import Floats
from maoea.support.compiler import jit_inline, jit_no_alloc

BOUND = 10_000.0  # of both variables, on either side of 0

_ON_THE_EDGE = 1e-12  # rounding must not push a point of the polygon's edge into a forbidden region
_MODULUS, _MULTIPLIER = 2**31 - 1, 48_271  # of Park and Miller's random number generator


@jit_no_alloc
def maf8(x: Floats, f: Floats, work: Floats) -> None:
    """The distances to the vertices."""
    m = len(f)
    for k in range(m):
        vertex_x, vertex_y = _unit_vector(k + 1.0, m)
        dx, dy = x[0] - vertex_x, x[1] - vertex_y
        f[k] = math.sqrt(dx * dx + dy * dy)


@jit_no_alloc
def maf9(x: Floats, f: Floats, work: Floats) -> None:
    """The distances to the lines through the edges.

    The suite replaces a design in a forbidden region by a random one. Here that replacement is
    seeded by the design itself, and gives only the objectives: x stays as it is.
    """
    m, at_x, at_y = len(f), x[0], x[1]
    seed = to_bits(at_x) % _MODULUS * _MULTIPLIER + to_bits(at_y) % _MODULUS
    state = 1 + seed % (_MODULUS - 1)
    while is_forbidden(at_x, at_y, m):
        state, at_x = _random_coordinate(state)
        state, at_y = _random_coordinate(state)
    for k in range(m):
        f[k] = abs(_beyond_edge(at_x, at_y, k + 1, m))


@jit_no_alloc
def is_forbidden(x: float, y: float, m: int) -> bool:
    """Whether a point lies in one of MaF9's forbidden regions, which exist from m = 5 on.

    Take a chain of adjacent edges, so short that the lines through the edges before and after it
    cross on its side of the polygon. Turn the polygon half a turn about that crossing. The strip
    between the chain and its image is forbidden. Without these regions, points outside the polygon
    would be Pareto-optimal too.
    """
    if _in_polygon(x, y, m):
        return False
    for edges in range(1, (m - 1) // 2):  # in the chain
        # Along the strip's axis, the chain's ends are at `start` and the crossing at `crossing`.
        half_width, start = _unit_vector(edges / 2, m)
        crossing = cos(math.pi / m) / cos(math.pi * (edges + 1) / m)
        for first in range(m):
            axis_x, axis_y = _unit_vector(first + edges / 2, m)
            along, across = x * axis_x + y * axis_y, x * axis_y - y * axis_x
            if abs(across) <= half_width and start <= along <= 2 * crossing - start:
                turned_x, turned_y = 2 * crossing * axis_x - x, 2 * crossing * axis_y - y
                if not _in_polygon(turned_x, turned_y, m):
                    return True
    return False


@jit_no_alloc
def _in_polygon(x: float, y: float, m: int) -> bool:
    for edge in range(m):  # noqa: SIM110 (numba has no generator expressions)
        if _beyond_edge(x, y, edge, m) > _ON_THE_EDGE:
            return False
    return True


@jit_inline
def _beyond_edge(x: float, y: float, edge: int, m: int) -> float:
    """The distance from the line through an edge, negative on the polygon's side of it."""
    normal_x, normal_y = _unit_vector(edge + 0.5, m)
    return x * normal_x + y * normal_y - cos(math.pi / m)


@jit_inline
def _unit_vector(direction: float, m: int) -> tuple[float, float]:
    angle = 2 * math.pi * direction / m
    return sin(angle), cos(angle)


@jit_inline
def _random_coordinate(state: int) -> tuple[int, float]:
    """The generator's next state, and a uniform value within the bounds."""
    state = state * _MULTIPLIER % _MODULUS
    return state, BOUND * (2 * state / _MODULUS - 1)
