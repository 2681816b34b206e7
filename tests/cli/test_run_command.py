"""`maoea run` with options changed, and `maoea list`, which names what it takes."""

import pytest

import maoea
from maoea import problems

SMALL = ("-m", 5, "--evaluations", 60, "--population", 20)


def test_the_list_names_every_problem(command):
    assert {"MaF15", *problems.NAMES} <= set(command("list")[1].split())


def test_options_change_only_what_they_name_and_the_output_says_so(here, command):
    options = ("--option", "density=recomputed", "--option", "mutation_index=5")
    status, output = command("run", "AnD", "DTLZ2", *SMALL, *options, "--save", "run.npz")
    assert status == 0 and "published options, but for the changes below" in output
    assert [line for line in output.splitlines() if line.startswith("Changed")] == [
        "Changed: density=recomputed instead of once",
        "Changed: mutation_index=5 instead of 20.0",
        "Changed: evaluations=60 instead of 90000",
        "Changed: population=20 instead of 212",
    ]
    algorithm = maoea.get_algorithm("AnD", parents="older", density="recomputed", mutation_index=5)
    expected = maoea.minimize(
        maoea.get_problem("DTLZ2", 5), algorithm, evaluations=60, population=20, seed=1
    )
    assert (maoea.Result.load("run.npz").F == expected.F).all()


def test_an_option_that_changes_nothing_is_pointed_out(command):
    output = command("run", "AnD", "DTLZ2", *SMALL, "--sound", "--option", "parents=random")[1]
    assert "sound options\n" in output and "Not changed: parents=random" in output


def test_sound_options_are_named_where_they_are_not_the_published_ones(command):
    output = command("run", "AnD", "WFG1", *SMALL, "--sound")[1]
    assert "parents=random instead of older" in output and "rounded=False instead of" in output


def test_nothing_is_called_published_on_a_problem_that_the_paper_lacks(command):
    status, output = command("run", "AnD", "DTLZ7", *SMALL)
    assert status == 0 and "published" not in output and "does not have this problem" in output


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["parent=random"], ["'parent'", "parents"]),
        (["parents=youngest"], ["'youngest'", "older"]),
        (["parents=[a"], ["'[a'", "older"]),
        (["parents"], ["NAME=VALUE", "'parents'"]),
        (["parents="], ["NAME=VALUE"]),
        (["mutation_index=high"], ["mutation_index", "'high'"]),
        (["parents=older", "parents=random"], ["parents", "twice"]),
    ],
)
def test_a_bad_option_is_refused_by_name(options, words, command):
    status, output = command("run", "AnD", "DTLZ2", *(f"--option={word}" for word in options))
    assert status == 2 and all(word in output for word in words), output


@pytest.mark.parametrize("m", [5, 15])
def test_a_population_that_the_algorithm_itself_shrinks_is_no_change(m, command):
    short = "run", "RVEA", "DTLZ2", "-m", m, "--evaluations", 500
    output = command(*short)[1]
    assert output.count("Changed") == 1 and "Changed: evaluations=500" in output
    assert "Changed: population=211 instead of" in command(*short, "--population", 211)[1]


def test_an_algorithm_that_the_paper_lacks_runs_with_its_own_options(command):
    status, output = command("run", "SPEA2+SDE normalised", "DTLZ2", *SMALL)
    assert status == 0 and "sound options" in output and "published" not in output


@pytest.mark.parametrize(("m", "kind"), [(5, "paper"), (4, "random")])
def test_the_papers_scoring_serves_only_beside_its_cells(m, kind, here, command):
    words = "-m", m, "--evaluations", 60, "--population", 20, "--save", "run.npz"
    output = command("run", "AnD", "DTLZ2", *words)[1]
    front = maoea.get_problem("DTLZ2", m).reference_front(kind)
    expected = maoea.igd(maoea.Result.load("run.npz").F, front)
    assert f"IGD {expected:.5g}" in output and ("published mean" in output) == (kind == "paper")


def test_a_problem_without_a_front_is_rescaled_as_in_minimize(here, command):
    words = "--sound", "--evaluations", 300, "--population", 20, "--save", "run.npz"
    assert command("run", "MOEA/D", "RE41", *words)[0] == 0
    problem = maoea.get_problem("RE41")
    expected = maoea.minimize(problem, "MOEA/D", evaluations=300, population=20, seed=1)
    result = maoea.Result.load("run.npz")
    assert result.settings["scale"] and (result.F == expected.F).all()
