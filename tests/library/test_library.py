"""Running one's own problem, and what can be done with the result."""

import json
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import moocore
import numpy as np
import pytest

import maoea
from maoea.algorithms.search import default_population

from conftest import ROOT
from toys import (
    each_algorithm,
    run,
    simplex,
)


@each_algorithm
def test_a_python_function_gets_the_same_run_as_a_compiled_problem(algorithm):
    built_in = maoea.get_problem("WFG4", 3)
    wrapped = maoea.Problem(built_in.evaluate, built_in.lower, built_in.upper)
    one_by_one = maoea.Problem(
        lambda x: tuple(built_in.evaluate(x)[0][0]),
        built_in.lower,
        built_in.upper,
        vectorized=False,
    )
    expected, *others = (
        maoea.minimize(problem, algorithm, evaluations=300, population=20, seed=4, scale=False)
        for problem in (built_in, wrapped, one_by_one)
    )
    assert all((r.X == expected.X).all() and r.evaluations == expected.evaluations for r in others)


@each_algorithm
def test_maximising_mirrors_minimising(algorithm):
    names = ["a", "b", "c"]
    problem = maoea.Problem(
        lambda X: simplex(X) * [1, -1, -1],
        [0] * 3,
        [1] * 3,
        maximize=["b", 2],
        objective_names=names,
    )
    result = maoea.minimize(problem, algorithm, evaluations=400, population=21, seed=1)
    plain = run(simplex, algorithm)
    assert (plain.F * [1, -1, -1] == result.F).all()
    assert (result.front().X == plain.front().X).all()


def test_one_solution_at_a_time_with_constraints():
    def problem(g):
        return maoea.Problem(lambda x: ([x[0], -x[0]], g(x)), [0], [1], vectorized=False)

    for g in (lambda x: 0.5 - x[0], lambda x: [0.5 - x[0], -1]):
        assert maoea.minimize(problem(g), evaluations=1000, seed=1).X.min() >= 0.5
    with pytest.raises(ValueError, match="booleans"):
        maoea.minimize(problem(lambda x: [0.1, x[0] > 0.5]))


@each_algorithm
def test_every_constant_of_a_method_is_honoured(algorithm):
    def objectives(**options):
        chosen = maoea.get_algorithm(algorithm, **options)
        problem = maoea.get_problem("WFG4", 3)
        return maoea.minimize(problem, chosen, evaluations=1000, population=21, seed=1).F.tobytes()

    usual = {"crossover_index": 20, "mutation_index": 20, "theta": 5, "alpha": 2}
    for name in usual.keys() & vars(maoea.get_algorithm(algorithm)):
        assert objectives(**{name: usual[name]}) == objectives() != objectives(**{name: 0.5}), name


def test_default_populations():
    assert [default_population(m) for m in (2, 5, 10, 15)] == [100, 212, 276, 136]
    assert all(2 * m <= default_population(m) <= 500 for m in range(2, 101))


def test_callback_and_progress(capsys):
    seen = []
    run(simplex, callback=lambda r: seen.append(r.evaluations) or "a figure", progress=True)
    assert seen == list(range(21, 421, 21)) and "400/400" in capsys.readouterr().err
    assert run(simplex, callback=lambda r: r.evaluations > 50).evaluations == 63


def test_a_run_without_a_seed_can_be_repeated():
    first = run(simplex, seed=None)
    assert (run(simplex, seed=first.seed).X == first.X).all()
    assert run(simplex, seed=None).seed != first.seed


@each_algorithm
def test_going_on_from_a_result(algorithm):
    first, history = run(simplex), []
    run(simplex, algorithm, start=first, population=None, callback=history.append)
    assert history[0].population == 21
    assert set(map(tuple, history[0].X)) <= set(map(tuple, first.X))


def test_a_start_is_filled_up_or_refused():
    assert list(run(simplex, start=[[0.1, 0.2, 0.3]], evaluations=21).X[0]) == [0.1, 0.2, 0.3]
    with pytest.raises(ValueError, match="row 1 has variable 2 out of bounds"):
        run(simplex, start=[[0, 0, 0], [0, 0, 7]])
    with pytest.raises(ValueError, match=r"1 to 21 rows.*\(30, 3\)"):
        run(simplex, start=np.zeros((30, 3)))


def test_executors_change_nothing():
    with ThreadPoolExecutor(3) as pool:
        assert (run(simplex, "MOEA/D", executor=pool).X == run(simplex, "MOEA/D").X).all()
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        assert (run(np.square, executor=pool).X == run(np.square).X).all()


def test_own_selection():
    def lowest(objectives, n, rng, column=0):
        return np.argsort(objectives[:, column])[:n]

    assert run(simplex, maoea.get_algorithm(lowest, column=2)).F[:, 2].max() < 0.01
    with pytest.raises(ValueError, match="must return 21 row indices from 0 to 41"):
        run(simplex, lambda objectives, n, rng: [1, 2])
    for repeated in ([0] * 21, [*range(20), 3], ([5] * 21, range(21))):
        with pytest.raises(ValueError, match="21 different survivors"):
            run(simplex, lambda objectives, n, rng, answer=repeated: answer)
    with pytest.raises(ValueError, match=r"cannot be called as select\(objectives, n, rng\)"):
        run(simplex, lambda objectives: [1, 2])


def test_a_subclass_with_options_works_or_says_what_to_add():
    class Plain(maoea.Algorithm):
        pressure: float = 1

        def evolve(self, search):
            yield search.start(search.size)

    class WithInit(Plain):
        def __init__(self, pressure=1):
            self.pressure = pressure

    with pytest.raises(ValueError, match=r"put @dataclass\(frozen=True\) above the class"):
        maoea.get_algorithm(Plain, pressure=2)
    assert maoea.get_algorithm(WithInit, pressure=2).pressure == 2


def test_save_load_frame_front_and_plot(tmp_path):
    names = ["cost in $ or $_", "=A1", "größe"]
    problem = maoea.Problem(
        lambda X: (simplex(X), X[:, 0] - 0.5), [0] * 3, [1] * 3, objective_names=names
    )
    result = maoea.minimize(problem, evaluations=60, population=60, seed=2)
    result.save(tmp_path / "new folder/run.npz")
    loaded = maoea.Result.load(tmp_path / "new folder/run.npz")
    assert loaded.to_frame().equals(result.to_frame()) and loaded.settings == result.settings
    assert list(loaded.to_frame()) == [*names, "x1", "x2", "x3", "g1", "feasible"]
    with np.load(tmp_path / "new folder/run.npz", allow_pickle=False) as file:
        assert (file["format_version"], file["seed"], file["evaluations"]) == (1, 2, 60)
        assert json.loads(str(file["settings"]))["algorithm"] == "C-SPEA2+SDE normalised"

    feasible = result.F[result.X[:, 0] <= 0.5]
    assert (feasible[moocore.is_nondominated(feasible)] == result.front().F).all()
    ax = loaded.plot()
    ax.figure.savefig(tmp_path / "plot.png")
    assert [len(c.get_segments()) for c in ax.collections] == [60 - len(feasible), len(feasible)]


def test_format_1_opens_and_other_files_are_named(tmp_path):
    stored = ROOT / "tests/data/run-format-1.npz"
    result = maoea.Result.load(stored)
    assert (
        repr(result)
        == "<Result of C-AnD on C2-DTLZ2: 12 solutions, 12 feasible, 240 evaluations, seed 1>"
    )
    assert (maoea.get_problem("C2-DTLZ2").evaluate(result.X)[0] == result.F).all()
    whole, file = stored.read_bytes(), tmp_path / "run.npz"
    for content in (b"", whole[:2000], whole[:500] + bytes(50) + whole[550:]):
        file.write_bytes(content)
        with pytest.raises(ValueError, match=r"run\.npz is damaged"):
            maoea.Result.load(file)
    np.savez(file, format_version=2)
    with pytest.raises(ValueError, match="needs a newer maoea"):
        maoea.Result.load(file)
