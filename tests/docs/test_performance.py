"""What the sentences of docs/performance.md claim, against benchmarks/results."""

from ast import literal_eval

import pandas as pd

from conftest import ROOT

RESULTS = ROOT / "benchmarks/results"


def read(name, *index):
    return pd.read_csv(RESULTS / f"{name}.csv", index_col=list(index) or None)


def by_library():
    seconds = read("against_peers", "problem", "m", "algorithm", "library")["seconds"]
    return seconds.unstack("library")


def leads():
    times = by_library()
    return (times.drop(columns="maoea").min(axis=1) / times["maoea"]).dropna()


def test_ours_is_the_fastest_in_every_case():
    cases = [["DTLZ2", "WFG7"], [3, 5, 10, 15], ["RVEA", "MOEA/D", "NSGA-III"]]
    assert set(leads().index) == set(pd.MultiIndex.from_product(cases))
    assert leads().min() > 1


def test_pymoo_is_the_slowest():
    assert set(by_library().dropna(subset="pymoo").idxmax(axis=1)) == {"pymoo"}


def test_and_from_parts_takes_at_most_half_as_long_again():
    seconds = by_library()["maoea"].unstack()
    assert (seconds["AnD from parts"] < 1.5 * seconds["AnD"]).all()


def test_the_large_populations_are_those_that_the_page_names():
    runs = read("large_populations")
    assert set(zip(runs["population"], runs["m"], strict=True)) == {(2_000, 5), (2_760, 10)}
    assert len(runs) == 16


def test_ties_never_cost_three_times_as_much():
    seconds = read("ties", "algorithm", "population", "case")["seconds"].unstack()
    assert set(seconds.index.unique("population")) == {212, 2_120} and seconds.shape == (22, 5)
    assert (seconds.max(axis=1) < 3 * seconds["plain"]).all()


def test_on_a_python_function_the_calls_decide():
    seconds = read("own_problem", "what")["seconds"]
    theirs = seconds["pygmo's MOEA/D"]
    assert seconds["the calls alone"] > max(theirs, seconds["MOEA/D"], seconds["MOEA/DD"]) / 3
    assert 1 / 1.5 < seconds["MOEA/D"] / theirs < 2 and seconds["MOEA/DD"] / theirs < 2.5


def test_the_first_calls_are_the_slow_ones():
    order = read("first_call", "what")["seconds"].sort_values().index.tolist()
    assert order[2:] == ["maoea, first call", "MOEA/DD, first call"]


def test_whole_numbers_do_no_worse_than_binary_operators():
    for _, rows in read("knapsack", "algorithm").groupby("m"):
        assert ((rows["hv"] >= rows["hv"]["pymoo's NSGA-III"]) | (rows["p"] > 0.05)).all()


def test_a_log_needs_no_more_memory_as_it_grows():
    memory = read("long_log", "step", "evaluations")["memory_mb"]
    for step in ("writing", "replaying"):
        assert memory[step, 1_000_000] < 1.1 * memory[step, 100_000]


def test_the_sampled_hypervolume_beats_uniform_samples():
    sets = read("hypervolume")
    assert set(sets["m"]) == {10, 15} and (sets["error"] < sets["error_of_a_million"]).all()


def test_the_selection_grows_within_the_papers_bound():
    times = read("growth", "N", "m")["ms"]
    assert times[2760, 10] < 100 * times[276, 10]


def test_the_selection_takes_most_and_its_loops_use_vector_instructions():
    profiles, loops = (RESULTS / "hot_spots.txt").read_text("utf-8").strip().split("\n\n")
    largest = [line.split()[1] for line in profiles.splitlines()]
    assert len(largest) >= 8 and "_evaluate_rows" not in largest
    assert all(literal_eval(line.split(": ", 1)[1]) for line in loops.splitlines())
