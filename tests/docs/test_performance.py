"""What the sentences of docs/performance.md claim, against benchmarks/results.

Each test quotes its sentence, so a sentence cannot change or go without its check.
"""

from ast import literal_eval

import pandas as pd

from conftest import ROOT

RESULTS = ROOT / "benchmarks/results"
PAGE = " ".join((ROOT / "docs/performance.md").read_text("utf-8").split())


def read(name, *index):
    return pd.read_csv(RESULTS / f"{name}.csv", index_col=list(index) or None)


def by_library():
    seconds = read("against_peers", "problem", "m", "algorithm", "library")["seconds"]
    return seconds.unstack("library")


def leads():
    times = by_library()
    return (times.drop(columns="maoea").min(axis=1) / times["maoea"]).dropna()


def test_ours_is_the_fastest_in_every_case():
    assert "ours is the fastest in every case" in PAGE
    cases = [["DTLZ2", "WFG7"], [3, 5, 10, 15], ["RVEA", "MOEA/D", "NSGA-III"]]
    assert set(leads().index) == set(pd.MultiIndex.from_product(cases))
    assert leads().min() > 1


def test_pymoo_is_the_slowest():
    assert "pymoo is the slowest" in PAGE
    assert set(by_library().dropna(subset="pymoo").idxmax(axis=1)) == {"pymoo"}


def test_and_from_parts_takes_at_most_half_as_long_again():
    assert "AnD from its public parts takes" in PAGE
    seconds = by_library()["maoea"].unstack()
    assert (seconds["AnD from parts"] < 1.5 * seconds["AnD"]).all()


def test_the_large_populations_are_those_that_the_page_names():
    assert "With 2,000 members and m = 5, or 2,760 and m = 10" in PAGE
    runs = read("large_populations")
    assert set(zip(runs["population"], runs["m"], strict=True)) == {(2_000, 5), (2_760, 10)}
    assert len(runs) == 16


def test_on_a_python_function_the_calls_decide():
    assert "Those calls take much of the time, so our lead is gone" in PAGE
    seconds = read("own_problem", "what")["seconds"]
    theirs = seconds["pygmo's MOEA/D"]
    assert seconds["the calls alone"] > max(theirs, seconds["MOEA/D"], seconds["MOEA/DD"]) / 3
    assert 1 / 1.5 < seconds["MOEA/D"] / theirs < 2 and seconds["MOEA/DD"] / theirs < 2.5


def test_the_first_calls_are_the_slow_ones():
    assert "the slowest to compile" in PAGE
    order = read("first_call", "what")["seconds"].sort_values().index.tolist()
    assert order[2:] == ["maoea, first call", "MOEA/DD, first call"]


def test_whole_numbers_do_no_worse_than_binary_operators():
    assert "ours is never significantly smaller than pymoo's" in PAGE
    for _, rows in read("knapsack", "algorithm").groupby("m"):
        assert ((rows["hv"] >= rows["hv"]["pymoo's NSGA-III"]) | (rows["p"] > 0.05)).all()


def test_a_log_needs_no_more_memory_as_it_grows():
    assert "Memory stays flat while a log is written or replayed" in PAGE
    memory = read("long_log", "step", "evaluations")["memory_mb"]
    for step in ("writing", "replaying"):
        assert memory[step, 1_000_000] < 1.1 * memory[step, 100_000]


def test_the_sampled_hypervolume_beats_uniform_samples():
    assert "more precise than a million uniform samples" in PAGE and "m = 10 and 15" in PAGE
    sets = read("hypervolume")
    assert set(sets["m"]) == {10, 15} and (sets["error"] < sets["error_of_a_million"]).all()


def test_the_selection_grows_within_the_papers_bound():
    assert "That is within the bound" in PAGE
    times = read("growth", "N", "m")["ms"]
    assert times[2760, 10] < 100 * times[276, 10]


def test_the_selection_takes_most_and_its_loops_use_vector_instructions():
    assert "and not the problem" in PAGE and "finds vector instructions in each" in PAGE
    profiles, loops = (RESULTS / "hot_spots.txt").read_text("utf-8").strip().split("\n\n")
    largest = [line.split()[1] for line in profiles.splitlines()]
    assert len(largest) >= 8 and "_evaluate_rows" not in largest
    assert all(literal_eval(line.split(": ", 1)[1]) for line in loops.splitlines())
