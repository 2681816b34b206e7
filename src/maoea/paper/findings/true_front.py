"""HV beside that of the true front. On several MaF problems, even the front's HV is tiny."""

from functools import cache

import numpy as np

from maoea.paper.findings.contest import Case, Contest
from maoea.problems import get_problem
from maoea.study.measures.indicators import score
from maoea.study.measures.references import reference_for
from maoea.support.arrays import Floats

POINTS = 500  # of the reference set: about twice as many as a population has members


@cache
def hypervolume(case: Case) -> float:
    """The HV of `POINTS` points of the true front, taken evenly from the reference set."""
    reference = reference_for(get_problem(*case), "independent")
    front = reference.front("random")
    return score(front[:: len(front) // POINTS], reference, "hv")


def shares_reached(contest: Contest, name: str) -> Floats:
    """An algorithm's mean HV on each instance, as a share of the true front's."""
    return contest.means(name, "hv") / np.array([hypervolume(case) for case in contest.cases])
