"""The log of evaluations: going on from it, and reading it."""

import shutil
import sqlite3
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import closing, suppress
from itertools import count
from multiprocessing import get_context
from threading import Event
from unittest.mock import Mock

import moocore
import numpy as np
import pandas as pd
import pytest

import maoea

from conftest import ROOT
from toys import ALL, Greedy, every_algorithm, minimize, simplex


@pytest.fixture(autouse=True)
def rescued_files_go_here(here, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(here))


@pytest.fixture
def unchecked(monkeypatch):
    """For a test that counts calls: leave out the two that test_changed_function.py counts."""
    monkeypatch.setattr("maoea.running.logged_evaluator.find_change", lambda *arguments: None)


def simulator(finished, interrupt_at=None, **settings):
    def function(x):
        if len(finished) == interrupt_at:
            raise KeyboardInterrupt
        finished.append(x.copy())
        return None if x[0] > 0.8 else simplex(x[None])[0]

    return maoea.Problem(function, 0, [1, 1, 1], vectorized=False, **settings)


def same(a, b):
    arrays = all(np.array_equal(getattr(a, name), getattr(b, name)) for name in "XFG")
    return arrays and repr(a) == repr(b)


def owed(designs):
    """The calls of `simulator` that a log cannot spare: each success once, and every failure."""
    designs = list(map(tuple, designs))
    return sorted([*{x for x in designs if x[0] <= 0.8}, *(x for x in designs if x[0] > 0.8)])


@every_algorithm
@pytest.mark.usefixtures("unchecked")
def test_an_interrupted_run_ends_as_an_unbroken_one_and_pays_nothing_twice(algorithm):
    settings = {"evaluations": 200, "failures": "skip", "scale": True}
    variables = {"integrality": [False, False, True]}
    unbroken, paid = [], []
    expected = minimize(simulator(unbroken, **variables), algorithm, **settings)
    for interrupt_at in (0, 1, 10, 77, 77, 77):  # Ctrl-C blames no design, however often
        with pytest.raises(KeyboardInterrupt):
            minimize(simulator(paid, interrupt_at, **variables), algorithm, log="a.db", **settings)
    for _ in range(2):
        result = minimize(simulator(paid, **variables), algorithm, log="a.db", **settings)
        assert sorted(map(tuple, paid)) == owed(unbroken) and same(result, expected)


@every_algorithm
@pytest.mark.usefixtures("unchecked")
def test_another_budget_gives_the_arrays_of_an_unbroken_run(algorithm, here):
    def with_budget(evaluations, calls, **log):
        return minimize(
            simulator(calls), algorithm, evaluations=evaluations, failures="skip", **log
        )

    paid, unbroken = [], []
    first = with_budget(120, paid, log="run.db")
    if algorithm == "RVEA":
        before = (here / "run.db").read_bytes()
        with pytest.raises(ValueError, match=r"plans by its budget.*evaluations=120.*start="):
            with_budget(2000, paid, log="run.db")
        assert (here / "run.db").read_bytes() == before
    else:
        assert same(with_budget(200, paid, log="run.db"), with_budget(200, unbroken))
        assert sorted(map(tuple, paid)) == owed(unbroken)
        assert maoea.Result.load("run.db").settings["budget"] == 200
    paid.clear()
    assert same(with_budget(120, paid, log="run.db"), first) and not paid


@pytest.mark.parametrize("algorithm", [name for name in ALL if "-Wo" not in name])
def test_constraints_with_everything_else(algorithm):
    def function(X):
        F = simplex(X / [1, 1, 4]) * [1, 100, 1]
        return np.where(X[:, :1] > 0.8, np.nan, F), 0.5 - X[:, 1]

    problem = maoea.Problem(function, 0, [1, 1, 4], integrality=[False, False, True])
    settings = {"evaluations": 250, "failures": "skip", "scale": True}
    expected = minimize(problem, algorithm, **settings)
    minimize(problem, algorithm, log="run.db", callback=lambda r: r.evaluations > 90, **settings)
    result = minimize(problem, algorithm, log="run.db", **settings)
    assert same(result, expected) and result.failed and result.feasible.mean() > 0.8
    assert (maoea.Result.load("run.db").front().X[:, 1] >= 0.5).all()


@pytest.mark.parametrize("how", ["one at a time", "vectorised", "threads"])
@pytest.mark.usefixtures("unchecked")
def test_a_design_that_has_succeeded_is_not_evaluated_again(how):
    calls = []

    def function(X):
        calls.extend(map(tuple, np.atleast_2d(X)))
        return simplex(np.atleast_2d(X) / 5)

    problem = maoea.Problem(function, 0, [5] * 3, integrality=True, vectorized=how == "vectorised")
    expected, designs = minimize(problem, evaluations=400), sorted(set(calls))
    assert len(designs) < len(calls) / 2
    calls.clear()
    with ThreadPoolExecutor(3) as pool:
        executor = pool if how == "threads" else None
        for evaluations in (200, 400):
            result = minimize(problem, evaluations=evaluations, log="run.db", executor=executor)
    assert sorted(calls) == designs and same(result, expected)
    assert len(maoea.Result.load("run.db")) == result.evaluations


def test_a_noisy_design_keeps_its_first_values_even_among_copies_and_after_a_failure():
    answers = iter([None, [1, 2], [3, 4]])
    problem = maoea.Problem(lambda x: next(answers), 0, 1, vectorized=False)
    start = [[0.1], [0.1], [0.2], [0.1], [0.2]]
    minimize(problem, population=5, evaluations=5, start=start, failures="skip", log="run.db")
    assert maoea.Result.load("run.db").F.tolist() == [[1, 2], [3, 4], [1, 2], [3, 4]]


@pytest.mark.usefixtures("unchecked")
def test_with_an_executor_what_finishes_after_a_crash_is_kept_too():
    finished, broken = [], [True]

    def function(x):
        if broken and len(finished) >= 30 and x[0] < 0.5:
            raise RuntimeError("licence server down")
        finished.append(x)
        return simplex(x[None])[0]

    problem = maoea.Problem(function, 0, [1, 1, 1], vectorized=False)
    with ThreadPoolExecutor(4) as pool:
        with pytest.raises(RuntimeError):
            minimize(problem, log="run.db", executor=pool)
        broken.clear()
        result = minimize(problem, log="run.db", executor=pool)
    assert len(finished) == len(np.unique(maoea.Result.load("run.db").X, axis=0))
    assert same(result, minimize(problem))


@pytest.mark.slow
def test_a_process_pool_and_a_built_in_problem():
    problem = maoea.get_problem("C2-DTLZ2")
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        result = minimize(problem, evaluations=42, log="run.db", executor=pool)
    assert (result.X == minimize(problem, evaluations=42).X).all()
    assert maoea.Result.load("run.db").G.shape == (42, 1)


def test_the_log_gives_all_successes_to_load_and_to_pandas(here):
    paid = []
    problem = simulator(paid, objective_names=["a", "b", "c"], maximize="c")
    result = minimize(problem, log="new folder/run.db", failures="skip")
    paid.clear()
    minimize(problem, failures="skip")
    assert [file.name for file in (here / "new folder").iterdir()] == ["run.db"]
    logged, X = maoea.Result.load("new folder/run.db"), np.array([x for x in paid if x[0] <= 0.8])
    assert (logged.X == X).all() and (simplex(X) == logged.F).all()
    assert (logged.evaluations, logged.failed) == (result.evaluations, result.failed)
    best = moocore.is_nondominated(simplex(X), maximise=[False, False, True], keep_weakly=True)
    assert (X[best] == logged.front().X).all() and list(logged.to_frame())[:3] == ["a", "b", "c"]
    with closing(sqlite3.connect("new folder/run.db")) as database:
        table = pd.read_sql("SELECT * FROM evaluations", database)
    assert list(table) == ["number", "failure", "x1", "x2", "x3", "f1", "f2", "f3"]
    assert table["failure"].notna().sum() == result.failed and len(table) == len(paid)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"seed": 2}, "its seed is 1, not 2"),
        ({"algorithm": "RVEA"}, "its algorithm"),
        ({"algorithm": maoea.get_algorithm("AnD", mutation_index=5)}, "its options"),
        ({"algorithm": maoea.get_algorithm("AnD", dominance="first")}, "its options"),
        ({"population": 22}, "its population"),
        ({"scale": True}, "its scale"),
        ({"start": [[0, 0, 0]]}, "its start"),
        ({"failures": "raise"}, 'a run with failures="skip"'),
    ],
)
@pytest.mark.usefixtures("unchecked")
def test_a_log_from_other_settings_is_refused_and_unharmed(change, message, here):
    settings = {"log": "run.db", "failures": "skip", "evaluations": 60}
    minimize(simulator([]), **settings)
    before, paid = (here / "run.db").read_bytes(), []
    with pytest.raises(ValueError, match=message):
        minimize(simulator(paid), **settings | change)
    assert (here / "run.db").read_bytes() == before and not paid


def test_a_run_that_does_not_repeat_is_refused():
    def unseeded(objectives, n, rng):
        return np.random.default_rng().permutation(len(objectives))[:n]

    minimize(simulator([]), unseeded, log="run.db", failures="skip")
    with pytest.raises(ValueError, match="other designs than this run asks for"):
        minimize(simulator([]), unseeded, log="run.db", failures="skip")


def test_other_files_are_left_alone(here):
    (here / "notes.txt").write_text("mine" * 999)
    (here / "one byte").write_text("1")
    with closing(sqlite3.connect("other.db")) as database:
        database.execute("CREATE TABLE mine (x)")
    for name in ("notes.txt", "one byte", "other.db"):
        before = (here / name).read_bytes()
        with pytest.raises(ValueError, match="not a log of maoea's"):
            minimize(simulator([]), log=name)
        assert (here / name).read_bytes() == before


def test_a_mended_simulator_gets_another_try():
    broken = [True]

    def function(x):
        return None if broken else simplex(x[None])[0]

    problem = maoea.Problem(function, 0, [1, 1, 1], vectorized=False)
    with pytest.raises(ValueError, match="nearly all"):
        minimize(problem, log="run.db", failures="skip")
    broken.clear()
    assert minimize(problem, log="run.db", failures="skip").failed == 0


def test_a_call_that_was_refused_does_not_claim_the_log():
    with pytest.raises(ValueError, match="out of bounds"):
        minimize(simulator([]), log="run.db", start=[[2, 0, 0]])
    assert minimize(simulator([]), log="run.db", failures="skip", evaluations=21).evaluations >= 21


@pytest.mark.parametrize(
    ("algorithm", "population", "lucky_call"),
    [("AnD", 100, 399), ("AnD", 100, 160), ("AnD", 4, 250), ("MOEA/D", 6, 250)],
)
@pytest.mark.usefixtures("unchecked")
def test_after_an_outage_the_run_ends_as_if_there_had_been_none(algorithm, population, lucky_call):
    calls, paid, is_down = [], [], True

    def function(x):
        calls.append(x)
        if is_down and len(calls) > 150 and len(calls) != lucky_call:
            raise ConnectionError("no server")
        paid.append(tuple(x))
        return simplex(x[None])[0]

    problem = maoea.Problem(function, 0, [1, 1, 1], vectorized=False)
    settings = {"population": population, "evaluations": 600, "failures": "skip"}
    for _ in range(2):
        with pytest.raises(ValueError, match=r"nearly all designs fail.*no server"):
            minimize(problem, algorithm, log="run.db", **settings)
    assert len(paid) == 151 and set(map(tuple, maoea.Result.load("run.db").X)) == set(paid)
    is_down = False
    result = minimize(problem, algorithm, log="run.db", **settings)
    assert len(paid) == len(set(paid))
    assert same(result, minimize(problem, algorithm, **settings))


@pytest.mark.parametrize("population", [20, 300])
def test_an_outage_is_undone_for_a_slow_design_that_others_have_overtaken(population):
    calls, overtaken, is_mended = count(1), Event(), False

    def function(x):
        call = next(calls)
        if is_mended or population + 2 != call <= 2 * population:
            if call == 2 * population:
                overtaken.set()
            return simplex(x[None])[0]
        assert overtaken.wait(600)
        raise ConnectionError("no server")

    problem = maoea.Problem(function, 0, [1] * 20, vectorized=False)  # so that no design repeats
    settings = {"population": population, "evaluations": 3 * population + 240, "failures": "skip"}
    with ThreadPoolExecutor(2) as pool, pytest.raises(ValueError, match="nearly all designs"):
        minimize(problem, Greedy(), log="run.db", executor=pool, **settings)
    is_mended = True
    result = minimize(problem, Greedy(), log="run.db", **settings)
    assert same(result, minimize(problem, Greedy(), **settings))
    assert maoea.Result.load("run.db").evaluations == result.evaluations  # none is there twice


@pytest.mark.parametrize("algorithm", [name for name in ALL if "-Wo" not in name])
def test_repeated_designs_do_not_hide_an_outage(algorithm):
    calls, is_down = count(1), True

    def function(x):
        return None if is_down and next(calls) >= 150 else simplex(x[None] / 9)[0]

    problem = maoea.Problem(function, 0, [9] * 3, vectorized=False, integrality=True)
    settings = {"population": 50, "evaluations": 700, "failures": "skip"}
    with pytest.raises(ValueError, match="nearly all designs fail"):
        minimize(problem, algorithm, log="run.db", **settings)
    is_down = False
    result = minimize(problem, algorithm, log="run.db", **settings)
    assert same(result, minimize(problem, algorithm, **settings))


def test_a_small_space_in_which_only_failing_designs_are_left_to_try_is_no_outage():
    paid = []
    problem = simulator(paid, integrality=True)
    expected = minimize(problem, failures="skip")
    paid.clear()
    assert same(minimize(problem, failures="skip", log="run.db"), expected)
    successes = [x for x in paid if x[0] == 0]
    assert 4 < len(successes) <= 4 + 3  # four designs, and one check in about 200 evaluations


@pytest.mark.usefixtures("unchecked")
def test_an_outage_that_lasts_over_many_short_calls_stops_the_run_too():
    calls, is_down = [], False

    def function(x):
        calls.append(x)
        if is_down and len(calls) % 50 == 0:
            raise KeyboardInterrupt
        return None if is_down else simplex(x[None])[0]

    problem = maoea.Problem(function, 0, [1, 1, 1], vectorized=False)
    minimize(problem, log="run.db", failures="skip", evaluations=42)
    is_down = True
    with pytest.raises(ValueError, match="nearly all designs fail"):
        for _ in range(6):
            with suppress(KeyboardInterrupt):
                minimize(problem, log="run.db", failures="skip")
    is_down = False
    assert same(minimize(problem, log="run.db", failures="skip"), minimize(problem))


@pytest.mark.usefixtures("unchecked")
def test_forgotten_failures_are_tried_again_and_nothing_else_is():
    paid, settings = [], {"log": "run.db", "failures": "skip", "evaluations": 100}
    first = minimize(simulator([]), **settings)
    before = maoea.Result.load("run.db")
    assert maoea.forget_failures("run.db") == first.failed > 0
    assert maoea.forget_failures("run.db") == 0
    assert set(map(tuple, maoea.Result.load("run.db").X)) == set(map(tuple, before.X))
    assert same(minimize(simulator(paid), **settings), first) and len(paid) == first.failed
    assert same(maoea.Result.load("run.db"), before)


def test_only_a_log_that_no_run_is_writing_to_can_forget(here):
    def function(X):
        with pytest.raises(ValueError, match="another run is writing"):
            maoea.forget_failures("run.db")
        return simplex(X)

    with pytest.raises(FileNotFoundError, match=r"no log run\.db"):
        maoea.forget_failures("run.db")
    assert not list(here.iterdir())
    minimize(maoea.Problem(function, 0, [1, 1, 1]), log="run.db", evaluations=21).save("run.npz")
    with pytest.raises(ValueError, match="not a log of maoea's"):
        maoea.forget_failures("run.npz")


class WithNaN(maoea.Algorithm):
    def evolve(self, search):
        population = search.start(search.size)
        while True:
            yield population
            X = search.rng.random(population.X.shape)
            X[0, 0] = np.nan
            population = search.evaluate(X)


def test_a_log_with_designs_that_hold_nan_goes_on():
    problem, settings = maoea.Problem(simplex, 0, [1, 1, 1]), {"failures": "skip"}
    expected = minimize(problem, WithNaN(), **settings)
    for _ in range(2):
        assert same(minimize(problem, WithNaN(), log="run.db", **settings), expected)


@pytest.mark.parametrize("name", ["DTLZ4", "WFG1"])
def test_a_built_in_problem_makes_no_number_of_nan(name):
    assert minimize(maoea.get_problem(name), WithNaN(), failures="skip", evaluations=63).failed == 2


def test_a_commit_is_synced_once_a_second_even_while_a_reader_holds_a_cursor(monkeypatch):
    """SQLite syncs a commit if it is made under ``synchronous = FULL``, whoever is reading."""
    statements, now, connect = [], [10.0], sqlite3.connect

    def traced(*arguments, **options):
        database = connect(*arguments, **options)
        database.set_trace_callback(statements.append)
        return database

    def function(x):
        now[0] += 0.6
        return simplex(x[None])[0]

    monkeypatch.setattr("sqlite3.connect", traced)
    monkeypatch.setattr("maoea.formats.evaluation_log.time", Mock(monotonic=lambda: now[0]))
    minimize(maoea.Problem(function, 0, [1] * 3, vectorized=False), log="run.db", evaluations=21)
    mode, synced = None, 0
    for statement in statements:
        mode = statement.split()[-1] if "synchronous" in statement else mode
        synced += statement == "COMMIT" and mode == "FULL"
    assert synced == 11  # every second evaluation


def test_the_failures_that_a_log_holds_do_not_stop_the_run():
    calls = []

    def function(x):
        calls.append(x)
        if len(calls) == 595:
            raise KeyboardInterrupt
        return None if 300 < len(calls) < 595 else simplex(x[None])[0]

    problem = maoea.Problem(function, 0, [1, 1, 1], vectorized=False)
    settings = {"population": 100, "evaluations": 700, "failures": "skip", "log": "run.db"}
    with pytest.MonkeyPatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("maoea.running.evaluator.NEARLY_ALL", 1)  # release 1.1 could leave such logs
        minimize(problem, **settings)
    assert minimize(problem, **settings).failed == 294


def test_a_second_run_is_refused_while_the_first_one_writes():
    def function(X):
        with pytest.raises(ValueError, match="another run is writing"):
            minimize(problem, log="run.db", evaluations=42)
        return simplex(X)

    problem = maoea.Problem(function, 0, [1, 1, 1])
    assert minimize(problem, log="run.db", evaluations=42).evaluations == 42


@pytest.mark.parametrize(
    "algorithm",
    ["AnD", "RVEA", "SPEA2+SDE", "MOEA/D", "NSGA-III", "MOMBI-II", "MOEA/DD", "Two_Arch2"],
)
def test_logs_of_release_1_1_open_and_go_on(algorithm):
    """Each was interrupted at call 100. The replay checks every design, bit for bit."""
    name = "".join(filter(str.isalnum, algorithm.lower()))
    shutil.copy(ROOT / f"tests/data/logs-of-1.1/{name}.db", "run.db")
    logged, paid = maoea.Result.load("run.db"), []
    assert logged.evaluations == 99 and (simplex(logged.X) == logged.F).all()
    settings = {"evaluations": 120, "population": 10, "failures": "skip"}
    result = minimize(simulator(paid), algorithm, log="run.db", **settings)
    assert 2 < len(paid) <= 2 + result.evaluations - 99
    assert same(result, minimize(simulator([]), algorithm, scale=False, **settings))


@pytest.mark.parametrize("name", ["and", "moeadd"])
def test_an_old_log_supplies_the_algorithm_and_the_scale_that_were_then_the_defaults(name):
    shutil.copy(ROOT / f"tests/data/logs-of-1.1/{name}.db", "run.db")
    settings = {"evaluations": 120, "failures": "skip"}
    result = maoea.minimize(simulator([]), log="run.db", **settings)
    assert same(result, minimize(simulator([]), name, population=10, scale=False, **settings))


@pytest.mark.parametrize("name", ["MOEA/D", "Two_Arch2"])
def test_a_log_supplies_all_that_a_call_leaves_out(name):
    algorithm = maoea.get_algorithm(name, mutation_index=5)
    minimize(simulator([]), algorithm, log="run.db", failures="skip", evaluations=60)
    result = maoea.minimize(simulator([]), log="run.db", failures="skip", evaluations=600)
    assert same(result, minimize(simulator([]), algorithm, failures="skip"))


def test_a_log_cannot_supply_a_users_algorithm():
    minimize(simulator([]), Greedy(), log="run.db", failures="skip", evaluations=60)
    with pytest.raises(ValueError, match="your algorithm Greedy"):
        maoea.minimize(simulator([]), log="run.db", failures="skip")


def test_format_1_opens_and_goes_on_and_a_newer_one_is_named():
    shutil.copy(ROOT / "tests/data/log-format-1.db", "run.db")
    logged, paid = maoea.Result.load("run.db"), []
    assert logged.evaluations == 30 and (simplex(logged.X) == logged.F).all()
    with pytest.raises(ValueError, match="its options"):
        minimize(simulator(paid), maoea.get_algorithm("AnD", dominance="first"), log="run.db")
    result = minimize(simulator(paid), log="run.db", failures="skip", evaluations=60)
    assert len(paid) == 2 + result.evaluations - 30
    with closing(sqlite3.connect("run.db")) as database, database:
        database.execute("UPDATE settings SET value = '3' WHERE name = 'format_version'")
    with pytest.raises(ValueError, match="needs a newer maoea"):
        maoea.Result.load("run.db")


def test_format_2_opens_and_goes_on():
    """It holds 40 evaluations, 9 that an outage set aside, and two crashes of the 32nd."""
    shutil.copy(ROOT / "tests/data/log-format-2.db", "run.db")
    logged = maoea.Result.load("run.db")
    assert logged.evaluations == 49 and (simplex(logged.X) == logged.F).all()
    problem = maoea.Problem(simplex, 0, [1, 1, 1])
    result = minimize(problem, log="run.db", failures="skip", evaluations=60)
    assert result.failed == 1 and "crashed" in result.first_failure
