"""Points that are better than the front allows, as files of another problem or sign have."""

from maoea.indicators.distance import largest_lead
from maoea.study.measures.references import Reference
from maoea.support.arrays import Floats

_BEYOND = 0.02  # of the front's range: more than a file's rounding explains
_FAR_BEYOND = 0.1  # a front that the user gives may be only the best that was known


def lies_beyond_the_front(objectives: Floats, reference: Reference) -> bool:
    """Whether some point is clearly better than any solution of the problem can be."""
    if reference.origin == "pooled" or not len(objectives):
        return False
    points = reference.normalised(objectives * reference.signs)
    front = reference.normalised(reference.front("random"))
    margin = _BEYOND if reference.origin == "true" else _FAR_BEYOND
    return bool(points.min() < -margin or largest_lead(points, front) > margin)
