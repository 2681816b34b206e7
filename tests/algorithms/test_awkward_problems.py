"""Every algorithm on awkward and bad problems and settings."""

import numpy as np
import pytest

import maoea

from toys import (
    Greedy,
    each_algorithm,
    run,
    simplex,
)

SHRINKING = ("RVEA", "Two_Arch2")  # by design: one member a vector, and the non-dominated
pytestmark = pytest.mark.filterwarnings("error", "ignore:.*a penalty")


@each_algorithm
@pytest.mark.parametrize(
    "function",
    [
        lambda X: np.column_stack([simplex(X)[:, 1:], np.full(len(X), 5)]),
        lambda X: np.ones((len(X), 3)),
        lambda X: simplex(X) - 10,
        lambda X: simplex(X) * [1e-9, 1, 1e9],
        lambda X: np.where(X[:, :1] > 0.5, 1e150, simplex(X)),
        lambda X: np.array([[0, 0, 0], [1, 2, 3], [3, 2, 1]])[(X[:, 0] * 2.9).astype(int)],
    ],
    ids=["one constant", "all the same", "negative", "scales", "penalty", "one ideal"],
)
def test_awkward_objectives(algorithm, function):
    result = run(function, algorithm)
    assert np.isfinite(result.X).all() and (function(result.X) == result.F).all()
    assert len(result) == 21 or (algorithm in SHRINKING and 1 <= len(result) < 21)


@each_algorithm
def test_fixed_variables_stay_fixed(algorithm):
    assert (run(simplex, algorithm, (0, 0, 2), (1, 1, 2)).X[:, 2] == 2).all()
    assert (run(simplex, algorithm, (2, 2, 2), (2, 2, 2)).X == 2).all()


@pytest.mark.parametrize(
    ("lower", "upper", "message"),
    [
        ([0, 2], [1, 1], "variable 1 needs finite bounds with lower <= upper, not 2.0, 1.0"),
        ([0, 0], [np.inf, 1], "variable 0 needs finite"),
        ([0, np.nan], [1, 1], "variable 1 needs finite"),
        ([0, 0, 0], [1, 1], "variable 2 has only one bound"),
    ],
)
def test_bad_bounds(lower, upper, message):
    with pytest.raises(ValueError, match=message):
        maoea.Problem(simplex, lower, upper)


@each_algorithm
@pytest.mark.parametrize("bad", [np.nan, np.inf, 1e300])
def test_a_bad_objective_shows_its_solution(algorithm, bad):
    seen = []

    def function(X):
        seen.extend(X.tolist())
        return simplex(X) + (bad if len(seen) > 100 else 0)

    with pytest.raises(ValueError, match="NaN, infinity") as error:
        run(function, algorithm)
    assert any(str(x) in str(error.value) for x in seen[21:])


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (lambda X: (simplex(X), X[:, :1] * np.nan), r"solution \[0.5.*constraints \[nan\]"),
        (lambda X: simplex(X).T, r"shape \(3, 1\), where \(1, number of objectives\)"),
        (lambda X: simplex(X)[:1], r"shape \(1, 3\), where \(20, number"),
        (lambda X: X[:, 0], r"shape \(1,\).*vectorized=False"),
        (lambda X: X[:, :1], "number of objectives .* from 2 to 100, not 1"),
        (lambda X: None, r'returned None.*failures="skip"'),
        (lambda X: "words", "not numbers"),
        (lambda X: X[:, : 2 + (len(X) > 1)], "changed the shape"),
        (lambda X: (simplex(X), X.T), r"constraints of shape \(3, 1\)"),
        (lambda X: (simplex(X), X > 0.5), "booleans as constraints.*g <= 0"),
    ],
)
def test_bad_answers(function, message):
    with pytest.raises(ValueError, match=message):
        run(function)


@each_algorithm
def test_a_function_that_writes_to_its_argument_does_no_harm(algorithm):
    def vandal(X):
        F, X[:] = simplex(X), -1
        return F

    assert (run(vandal, algorithm).X == run(simplex, algorithm).X).all()


@each_algorithm
@pytest.mark.parametrize("kind", [RuntimeError, KeyboardInterrupt])
def test_the_last_generation_survives_an_exception(algorithm, kind, tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    seen = []

    def function(X):
        seen.extend(X)
        if len(seen) > 115:
            raise kind
        return simplex(X)

    with pytest.raises(kind) as error:
        run(function, algorithm)
    (file,) = tmp_path.glob("*/rescued.npz")
    assert str(file) in error.value.__notes__[-1]
    for rescued in (error.value.result, maoea.Result.load(file)):
        assert rescued.evaluations == 105
        if algorithm != "RVEA":  # its course depends on the budget
            assert (rescued.X == run(simplex, algorithm, evaluations=105).X).all()


@pytest.mark.parametrize("algorithm", ["AnD", "NSGA-III"])
def test_constraints(algorithm):
    result = run(lambda X: (simplex(X), 0.9 - X[:, 0]), algorithm)
    assert result.settings["algorithm"] == f"C-{algorithm}" and (result.X[:, 0] >= 0.9).all()
    assert (result.X == run(lambda X: (simplex(X), 0.9 - X[:, 0]), f"C-{algorithm}").X).all()

    with pytest.warns(UserWarning, match="no feasible solution"):
        hopeless = run(lambda X: (simplex(X), 1 + X[:, 0]), algorithm)
    assert len(hopeless) == 21 and hopeless.G.max() < 1.02
    front = hopeless.front().F
    assert (maoea.igd(front, np.eye(3)), maoea.hypervolume(front, [9, 9, 9])) == (np.inf, 0)


@pytest.mark.parametrize("algorithm", ["AnD-WoA", "AnD-WoD", Greedy()])
def test_no_constrained_form(algorithm):
    with pytest.raises(ValueError, match=r"no constrained form.*handles_constraints = True"):
        maoea.minimize(maoea.get_problem("c1dtlz1"), algorithm)


@each_algorithm
def test_small_and_odd_populations(algorithm):
    assert 1 <= len(run(simplex, algorithm, population=9)) <= 9
    assert 1 <= len(run(lambda X: X[:, :2] * [1, -1], algorithm, population=2)) <= 2
    if hasattr(maoea.get_algorithm(algorithm), "inner_layer"):
        with pytest.raises(ValueError, match="population must be at least 3, not 2"):
            run(simplex, algorithm, population=2)
    else:
        assert len(run(simplex, algorithm, population=2)) == 2
    with pytest.raises(ValueError, match="20 evaluations do not cover one population of 21"):
        run(simplex, algorithm, evaluations=20)


@each_algorithm
def test_the_size_really_used_is_reported(algorithm):
    result = run(simplex, algorithm, population=100)
    assert result.population == (91 if algorithm.startswith("MOEA") else 100)
    assert len(result) == result.population or algorithm in SHRINKING
    generation = result.population * (2 if algorithm == "Two_Arch2" else 1)
    assert 400 <= result.evaluations < 400 + generation


@each_algorithm
@pytest.mark.parametrize("m", [2, 30])
def test_few_and_very_many_objectives(algorithm, m):
    problem, history = maoea.get_problem("DTLZ2", m), []
    result = maoea.minimize(problem, algorithm, evaluations=6000, seed=1, callback=history.append)
    first, last = (np.square(r.X[:, m - 1 :] - 0.5).sum(axis=1).min() for r in (history[0], result))
    assert result.F.shape[1] == m and last < first


def test_names():
    for given, name in {"nsga3": "NSGA-III", "NSGA_III": "NSGA-III", "moea/d": "MOEA/D"}.items():
        assert maoea.get_algorithm(given).name == name
    assert maoea.get_problem("c1dtlz1").name == "C1-DTLZ1"
    with pytest.raises(ValueError, match=r"'NSGA-IV'.*Choose from: AnD, AnD-WoA.*Two_Arch2"):
        run(simplex, "NSGA-IV")


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("AnD", {"densty": "once"}, "Did you mean 'density'"),
        ("AnD", {"density": "twice"}, "Choose from: once, recomputed"),
        ("MOEA/D", {"neighbours": 1}, "at least 2, not 1"),
        ("MOEA/D", {"max_replacements": 0}, "at least 1, not 0"),
        ("MOEA/DD", {"theta": -1}, "theta must be a number from 0"),
        ("RVEA", {"alpha": "2"}, "alpha must be a number"),
        ("SPEA2+SDE", {"mutation_index": np.nan}, "mutation_index must be a number"),
    ],
)
def test_bad_options(name, options, message):
    with pytest.raises(ValueError, match=message):
        maoea.get_algorithm(name, **options)


@each_algorithm
def test_every_option_has_its_effect(algorithm):
    usual, defaults = run(simplex, algorithm), vars(maoea.get_algorithm(algorithm))
    others = {"crossover_index": 3, "mutation_index": 2.5, "theta": 0.1, "alpha": 30}
    for option, value in (others | {"parents": "older"}).items():
        if option in defaults:
            changed = run(simplex, maoea.get_algorithm(algorithm, **{option: value}))
            assert changed.X.tobytes() != usual.X.tobytes(), option
    if "size" in defaults:
        shrunk = maoea.get_algorithm(algorithm, size="vectors")
        assert run(simplex, shrunk, population=100).population == 91


@each_algorithm
def test_a_huge_population_is_refused_before_any_evaluation(algorithm):
    with pytest.raises(ValueError, match="population must be a whole number from 2 to 5,000"):
        run(pytest.fail, algorithm, population=10**6, evaluations=10**9)
