"""A dry run evaluates no problem of the user's, and still plans the right jobs."""

import sys

import pytest

from maoea.workflow.plan import open_study

from conftest import edit, write_study
from scheduler import bring_up_to_date, due_jobs

SIMULATOR = """
import numpy as np, maoea
from pymoo.core.problem import Problem

calls = []

def simulate(X):
    calls.append(len(X))
    return X, X[:, :1] - 0.9

class FromPymoo(Problem):
    def __init__(self):
        super().__init__(n_var=3, n_obj=3, n_ieq_constr=1, xl=0, xu=1)
    def _evaluate(self, X, out, *arguments, **options):
        out["F"], out["G"] = simulate(X)

def plain(**stated):
    return maoea.Problem(simulate, [0] * 3, [1] * 3, **stated)

def scalable(n_obj):
    return plain()
"""


@pytest.fixture
def simulator_study(here):
    def write(use="plain", **keys):
        problem = {"name": "Own", "use": f"simulator:{use}", **keys}
        return write_study(here, seeds=1, algorithms=["AnD"], problems=[problem])

    (here / "simulator.py").write_text(SIMULATOR)
    yield write
    del sys.modules["simulator"]


def dry_run(file):
    study = open_study(file, dry_run=True)
    return study, [rule for rule, _ in due_jobs(study, call_own_code=False)]


@pytest.mark.filterwarnings("error:a dry run")
@pytest.mark.parametrize(
    "keys",
    [
        {"objectives": 3},
        {"options": {"objective_names": ["a", "b", "c"]}},
        {"options": {"front": [[0, 0, 0]]}},
        {"use": "scalable"},
        {"use": "FromPymoo"},
    ],
    ids=str,
)
def test_the_number_of_objectives_is_taken_from_what_is_stated(keys, simulator_study):
    study, _ = dry_run(simulator_study(**keys))
    assert study.all_instances[0].m == 3 and sys.modules["simulator"].calls == []


def test_a_first_dry_run_says_what_it_assumes_and_later_ones_know(simulator_study):
    file = simulator_study()
    with pytest.warns(UserWarning, match="takes it to have 2 objectives"):
        assert dry_run(file)[1] == ["run", "pool", "score"]
    calls = sys.modules["simulator"].calls
    assert calls == []
    bring_up_to_date(file)
    calls.clear()
    assert dry_run(file)[1] == [] and calls == []


def test_a_dry_run_sees_a_changed_input(simulator_study, here):
    (here / "limit.txt").write_text("0.9")
    edit(here / "simulator.py", "0.9", "float(np.loadtxt('limit.txt'))")
    bring_up_to_date(file := simulator_study())
    edit(here / "limit.txt", "9", "8")
    assert dry_run(file)[1] == ["run", "pool", "score"]
