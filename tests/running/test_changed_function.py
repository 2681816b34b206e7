"""A resumed log returns no stale value, and a noisy function still goes on."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import maoea

from toys import minimize, simplex

pytestmark = pytest.mark.usefixtures("here")


def sound(x):
    return simplex(x[None])[0] * [5e3, 1, 1], [x[0] - 0.9]


def resume(function, calls=None, **settings):
    def counted(x):
        (calls if calls is not None else []).append(x)
        return function(x)

    problem = maoea.Problem(counted, 0, [1, 1, 1], vectorized=False)
    return minimize(problem, log="run.db", **{"evaluations": 210} | settings)


CHANGES = {
    "a price": lambda x: (sound(x)[0] * [10, 1, 1], sound(x)[1]),
    "a small change": lambda x: (sound(x)[0] * [1, 1, 1.0001], sound(x)[1]),
    "a limit": lambda x: (sound(x)[0], [x[0] - 0.8123]),
    "only good designs": lambda x: (sound(x)[0] * (1.1 if x[2] < 0.2 else 1), sound(x)[1]),
    "another objective": lambda x: ([*sound(x)[0], x[0]], sound(x)[1]),
    "no constraint": lambda x: sound(x)[0],
}


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("evaluations", [210, 2100])
def test_a_changed_function_is_refused_after_two_evaluations(change, evaluations, here):
    resume(sound)
    before, calls = (here / "run.db").read_bytes(), []
    with pytest.raises(ValueError, match="the function has changed"):
        resume(CHANGES[change], calls, evaluations=evaluations)
    assert len(calls) <= 2 and (here / "run.db").read_bytes() == before
    assert [file.name for file in here.iterdir()] == ["run.db"]
    assert resume(sound, evaluations=420).evaluations == 420


def test_a_change_is_seen_through_a_pool_and_after_failures_were_forgotten(here):
    resume(lambda x: None if x[1] > 0.8 else sound(x), failures="skip")
    maoea.forget_failures("run.db")
    before = (here / "run.db").read_bytes()
    with ThreadPoolExecutor(2) as pool, pytest.raises(ValueError, match="f1 was"):
        resume(CHANGES["a price"], executor=pool, failures="skip")
    assert (here / "run.db").read_bytes() == before


@pytest.mark.parametrize("rounding", [0, 1e-15, 1e-7])
def test_the_same_function_costs_two_evaluations_even_if_it_rounds_otherwise(rounding):
    first, calls = resume(sound), []
    again = resume(lambda x: (sound(x)[0] * (1 + rounding), sound(x)[1]), calls)
    assert len(calls) == 2 and np.array_equal(again.F, first.F)


NOISES = {
    "normal": lambda F, rng: F + rng.normal(size=3),
    "slight": lambda F, rng: F * rng.normal(1, 1e-4, 3),
    "in one objective": lambda F, rng: F + np.array([0, 0, rng.normal()]),
    "a count": lambda F, rng: F + np.array([rng.poisson(3), 0, 0]),
    "rounded": lambda F, rng: (F + rng.normal(size=3)).round(),
}


@pytest.mark.parametrize("noise", NOISES)
def test_a_noisy_function_goes_on(noise):
    rng = np.random.default_rng(1)

    def noisy(x):
        return NOISES[noise](sound(x)[0], rng)

    for generations in range(1, 21):
        assert resume(noisy, evaluations=21 * generations).evaluations == 21 * generations


@pytest.mark.parametrize("noise", [[0, 0, 0.1], [0.01, 0.01, 0.01]])
def test_noise_does_not_hide_a_change_that_is_far_larger(noise):
    rng = np.random.default_rng(1)
    resume(lambda x: sound(x)[0] + rng.normal(0, noise))
    with pytest.raises(ValueError, match="the function has changed"):
        resume(lambda x: sound(x)[0] + [1234.567, 0, 0] + rng.normal(0, noise))


def test_a_function_that_fails_now_and_then_goes_on_but_not_one_that_always_does():
    rng = np.random.default_rng(1)

    def flaky(x):
        return None if rng.random() < 0.3 else sound(x)

    for evaluations in range(42, 420, 42):
        resume(flaky, evaluations=evaluations, failures="skip")
    before = set(map(tuple, maoea.Result.load("run.db").X))
    with pytest.raises(ValueError, match="now fail"):
        resume(lambda x: None, failures="skip")
    assert set(map(tuple, maoea.Result.load("run.db").X)) == before
