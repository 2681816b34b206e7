"""The remarks on objectives with unlike units. No run is made here."""

import pytest

from maoea.report.remarks import remarks

from made_up import in_order, made_up_scores

OWN = """
import maoea
from maoea.algorithms.rvea import RVEA

class Mended(RVEA):
    pass

def select(objectives, n, rng):
    return range(n)

def make(front):
    return maoea.Problem(lambda X: X, [0, 0], [1, 1], front=front)
"""


@pytest.fixture
def said(here):
    def about(algorithm="AnD", problem="RE42", shown=None, **keys):
        keys |= {"algorithms": [algorithm], "problems": [problem]}
        scores = made_up_scores(here, lambda name, instance, indicator, seed: seed, **keys)
        return " ".join(remarks(scores, scores.study.experiments[0], indicators=shown))

    (here / "units.py").write_text(OWN)
    return about


@pytest.mark.parametrize(
    ("own", "of_study", "is_named"),
    [
        ({}, None, True),  # a problem with a known front runs it as published
        ({}, True, False),
        ({"scale": False}, True, True),
        ({"scale": True}, False, False),
        ({"scale": "front"}, False, False),
    ],
)
def test_an_algorithm_that_depends_on_units_is_named_unless_scaled(own, of_study, is_named, said):
    problem = {"name": "Own", "use": "units:make", "options": {"front": [[0, 1], [1000, 0]]}}
    assert ("MOEA/D" in said({"name": "MOEA/D"} | own, problem, scale=of_study)) == is_named


def test_on_real_work_it_is_held_back_only_if_the_study_turns_rescaling_off(said):
    assert "MOEA/D" not in said("MOEA/D")
    assert "MOEA/D" in said("MOEA/D", scale=False)


@pytest.mark.parametrize(
    "use", ["units:select", "units:Mended", "pymoo.algorithms.moo.nsga2:NSGA2"]
)
def test_nothing_is_said_of_the_units_of_other_peoples_algorithms(use, said):
    assert said({"name": "Other", "use": use}, shown=["hv"]) == ""


def test_raw_igd_is_named_wherever_it_is_shown(said):
    assert "In IGD, the widest" in said() and "hold back" not in said()
    assert "In IGD, the widest" in said(scale=True, indicators="igd")
    assert said(indicators="igd_plus", shown=["hv", "igd_plus"]) == ""


@pytest.mark.parametrize(
    ("front", "is_unlike"), [([[0, 1], [1, 0]], False), ([[0, 1], [1000, 0]], True), (None, True)]
)
def test_a_known_front_tells_whether_units_are_unlike(front, is_unlike, said):
    problem = {"name": "Own", "use": "units:make", "options": {"front": front}}
    assert ("IGD" in said("AnD", problem)) == is_unlike


def test_the_summary_names_whom_the_ranges_of_a_test_problem_hold_back(here):
    names = ["SPEA2+SDE", "MOEA/D", "AnD"]
    keys = {"algorithms": names, "problems": ["DTLZ2", "WFG2", "WFG4"]}
    scores = made_up_scores(here, in_order(*names), **keys)
    (experiment,) = scores.study.experiments
    (remark,) = remarks(scores, experiment)
    named = [name for name in names + keys["problems"] if name in remark]
    assert named == ["SPEA2+SDE", "MOEA/D", "WFG2", "WFG4"]
    assert remarks(scores, experiment, for_readers=True) == []
