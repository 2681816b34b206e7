"""The indicators that a study can score by. docs/protocol.md defines each."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from moocore import is_nondominated

from maoea.indicators.distance import igd
from maoea.indicators.volume import hypervolume
from maoea.problems.benchmark import Benchmark
from maoea.problems.problem import Problem
from maoea.study.measures import projection
from maoea.study.measures.references import Reference
from maoea.support.arrays import Floats

_MOST_FOR_HV = 20_000  # more would take minutes


@dataclass(frozen=True, kw_only=True)
class Indicator:
    """A column of runs.csv."""

    title: str
    compute: Callable[[Floats, Reference], float]
    larger_is_better: bool = False
    front: str | None = None  # the kind of reference set that it asks for, whatever the scoring
    follows_scoring: bool = False  # whether the study's scoring chooses its reference set
    depends_on_units: bool = False
    uses_range: bool = False  # whether it divides the objectives by the reference's range
    printed_as: str | None = None  # the published indicator that it can be compared with
    projects: bool = False  # whether it moves the solutions onto the front

    @property
    def sign(self) -> int:
        """The factor that turns a score into a cost, for which smaller is better."""
        return -1 if self.larger_is_better else 1

    def front_under(self, scoring: str) -> str | None:
        """The kind of reference set that it takes in a study with this scoring, if any."""
        if self.follows_scoring:
            return "paper" if scoring == "paper" else "random"
        return self.front

    def refusal(self, problem: Problem) -> str | None:
        """Why it cannot score this problem, if it cannot."""
        has_formula = isinstance(problem, Benchmark) and problem.name in projection.PROBLEMS
        if self.projects and not has_formula:
            return f"{self.title} is defined only on DTLZ1-4 and WFG1-9, not on {problem.name}"
        return None


def _igd(title: str, kind: str | None, printed_as: str | None = None) -> Indicator:
    """IGD on raw objectives, against this kind of reference set or else the scoring's own."""

    def compute(points: Floats, reference: Reference) -> float:
        return igd(points, reference.front(kind or reference.kind_for_igd))

    return Indicator(
        title=title,
        compute=compute,
        front=kind,
        follows_scoring=kind is None,
        depends_on_units=True,
        printed_as=printed_as,
    )


def _igd_plus(title: str, kind: str) -> Indicator:
    """IGD+ on objectives divided by the front's range, against this kind of reference set."""

    def compute(points: Floats, reference: Reference) -> float:
        return igd(points / reference.span, reference.front(kind) / reference.span, plus=True)

    return Indicator(title=title, compute=compute, front=kind, uses_range=True)


def _projected(title: str, indicator: Indicator) -> Indicator:
    """The score that is left once every solution is moved onto the front: that of spread alone."""

    def compute(points: Floats, reference: Reference) -> float:
        lengths = projection.lengths_over_front(reference.name, points)
        return indicator.compute(points / lengths[:, None], reference)

    return replace(indicator, title=title, compute=compute, projects=True)


def _distance(points: Floats, reference: Reference) -> float:
    """Convergence alone: the median solution lies this share of the front's length beyond it."""
    if not len(points):
        return np.inf
    return float(np.median(projection.lengths_over_front(reference.name, points))) - 1


def _hypervolume(points: Floats, reference: Reference) -> float:
    n, m = points.shape
    if m > 4 and n > _MOST_FOR_HV:
        count = is_nondominated(points).sum()
        if count > _MOST_FOR_HV:
            raise ValueError(
                f"with more than 4 objectives, HV is limited to {_MOST_FOR_HV:,} non-dominated"
                f" points, not {count:,}"
            )
    return hypervolume((points - reference.low) / (1.1 * reference.span), np.ones(m))


INDICATORS = {
    "igd": _igd("IGD", None, printed_as="IGD"),
    "igd_paper": _igd("IGD (paper front)", "paper"),
    "igd_shrunk": _igd("IGD (shrunk front)", "shrunk", printed_as="IGD"),
    "igd_faces": _igd("IGD (faces front)", "faces"),
    "hv": Indicator(
        title="HV", compute=_hypervolume, larger_is_better=True, uses_range=True, printed_as="HV"
    ),
    "igd_plus": _igd_plus("IGD+", "random"),
    "igd_plus_paper": _igd_plus("IGD+ (paper front)", "paper"),
    "igd_plus_shrunk": _igd_plus("IGD+ (shrunk front)", "shrunk"),
    "igd_plus_faces": _igd_plus("IGD+ (faces front)", "faces"),
    "distance": Indicator(title="Distance", compute=_distance, projects=True),
    "igd_projected": _projected("IGD (projected)", _igd("IGD", "random")),
    "igd_plus_projected": _projected("IGD+ (projected)", _igd_plus("IGD+", "random")),
}


def score(objectives: Floats, reference: Reference, indicator: str) -> float:
    """One indicator of a set of feasible solutions, which have the problem's own signs."""
    return INDICATORS[indicator].compute(objectives * reference.signs, reference)
