"""Each variant and problem under config/ is what it says."""

import json
import math
from itertools import product

import numpy as np
import pytest

import maoea
from maoea.algorithms.spea2_sde import survivors
from maoea.study.file.loading import load_study

from conftest import ROOT
from oracles.and_ import and_woa, thin_out
from oracles.shared import isolation, levels, normalise, shifted_distances
from oracles.spea2_sde import spea2_sde
from toys import minimize

SWITCHES = "tournament", "dominance", "no_angles", "nearest"


def selection(study, name):
    return next(e.algorithm.function for e in load_study(study).algorithms if e.name == name)


@pytest.fixture(scope="module")
def mixture():
    return selection("mixtures", "AnD from parts")


def select(function, F, n, **switches):
    return function(F, n, np.random.default_rng(0), F.min(axis=0), **switches)


def shuffled(F):
    """The order in which a selection sees the members, which settles ties."""
    return np.random.default_rng(0).permutation(len(F))


def test_the_study_has_each_mixture_once_under_a_name_that_says_which():
    entries = load_study("mixtures").algorithms
    found = [tuple(s in entry.algorithm.options for s in SWITCHES) for entry in entries]
    assert sorted(found) == list(product([False, True], repeat=4))
    for entry in entries:
        on = [s.replace("_", " ") for s in SWITCHES if entry.algorithm.options.get(s)]
        assert entry.name.split(" + ")[1:] == on


def test_the_study_of_the_halves_names_what_it_runs():
    halves = {"nearest once": {"nearest": True, "again": False}, "k-th again": {"again": True}}
    for entry in load_study("density").algorithms:
        *switches, half = entry.name.split(" + ")[1:]
        options = {switch.replace(" ", "_"): True for switch in switches} | halves[half]
        assert entry.algorithm.options == options


def test_with_no_switch_a_run_is_ands(mixture):
    wfg4 = maoea.get_problem("WFG4", 5)
    assert np.array_equal(minimize(wfg4, mixture).X, minimize(wfg4, "AnD").X)


@pytest.mark.parametrize("n", [20, 40])
def test_with_all_four_it_selects_as_normalised_spea2_sde(mixture, F, n):
    kept, parents = select(mixture, F, n, **dict.fromkeys(SWITCHES, True))
    order = shuffled(F)
    literal, fitness = spea2_sde(normalise(F[order]), n)
    built_in = survivors(normalise(F[order]), n)[0]
    assert sorted(kept) == sorted(order[literal]) == sorted(order[built_in])

    rng = np.random.default_rng(0)
    rng.permutation(len(F))
    fitness_of = dict(zip(order, fitness, strict=True))
    winners = [min(pair, key=fitness_of.get) for pair in rng.choice(kept, (2, n)).T]
    assert parents.tolist() == winners


def test_each_switch_alone_changes_its_one_thing(mixture, F):
    order = shuffled(F := F[:40])
    P, everyone = normalise(F[order]), range(len(F))

    def kept(**switch):
        return sorted(np.argsort(order)[select(mixture, F, 15, **switch)])

    def nearest(i, alive):
        distances = shifted_distances(P, i, alive)
        return distances[0] or -distances.count(0)

    def kth(i, alive):
        distances = shifted_distances(P, i, alive)
        return distances[math.isqrt(len(P)) - 1] or -distances.count(0)

    assert kept(nearest=True) == thin_out(P, 15, nearest)
    assert kept(nearest=True, again=False) == thin_out(
        P, 15, lambda i, _: shifted_distances(P, i, everyone)[0]
    )
    assert kept(again=True) == thin_out(P, 15, kth)
    assert kept(no_angles=True) == sorted(and_woa(P, 15))
    assert np.array_equal(select(mixture, F, 15, tournament=True)[0], select(mixture, F, 15))
    best = np.flatnonzero(levels(P) == 0)
    if len(best) > 15:
        among = thin_out(P[best], 15, lambda i, _: isolation(P, best[i], everyone))
        assert kept(dominance=True) == best[among].tolist()
    else:
        assert kept(dominance=True) == sorted(spea2_sde(P, 15)[0])


def test_not_normalised_is_algorithm_2_on_shifted_objectives(F):
    order = shuffled(F)
    P = F[order] - F.min(axis=0)
    expected = thin_out(P, 30, lambda i, _: isolation(P, i, range(len(P))))
    assert sorted(select(selection("why", "AnD not normalised"), F, 30)) == sorted(order[expected])


def test_the_other_solver_differs_from_ours_only_in_the_order_of_its_sums():
    solvers = {entry.name: entry.algorithm for entry in load_study("readings").algorithms}
    ours, other = solvers["NSGA-III"], solvers["NSGA-III other solver"]
    rng = np.random.default_rng(0)
    extremes = np.eye(8) + 0.1 * rng.random((8, 8))
    assert other.plane(extremes.copy()) == pytest.approx(1 / np.linalg.solve(extremes, np.ones(8)))
    for extremes in rng.random((50, 2, 2)):  # with two objectives, no sum has an order
        extremes[1, 0] = -extremes[0, 0]  # a tie for the pivot
        assert np.array_equal(other.plane(extremes.copy()), ours.plane(extremes.copy()))


def test_the_cre_problems_have_the_values_of_the_suites_own_program():
    cases = json.loads((ROOT / "tests/data/engineering-cases.json").read_text())
    for name, source in {"CRE31": "RE41", "CRE32": "RE42", "CRE51": "RE61"}.items():
        F = np.array(cases[source]["F"])  # there, the total violation is the last objective
        cases[name] = cases[source] | {"F": F[:, :-1], "G": F[:, -1:]}
    instances = load_study("advice").experiment("constrained_engineering").instances
    assert len(instances) == 8
    for instance in instances:
        problem, case = instance.problem, cases[instance.name]
        assert (problem.lower == case["lower"]).all() and (problem.upper == case["upper"]).all()
        F, G = problem.evaluate(case["X"])
        assert pytest.approx(np.array(case["F"]), rel=1e-10) == F
        assert pytest.approx(np.array(case["G"]), rel=1e-9, abs=1e-12) == G
