"""A cause is given only where its numeric condition holds."""

import numpy as np
import pandas as pd
import pytest

from maoea.paper.cells import agreement, causes, original_code, second_look
from maoea.study.file.loading import load_study
from maoea.study.scores.collecting import committed_table

from made_up import made_up

ROW = np.linspace(0.5, 0.85, 8)
OTHER_ROW = ROW[[3, 7, 0, 5, 1, 6, 2, 4]]


def causes_of(monkeypatch, published, ours, readings=None, rechecks=None):
    """The causes for rows of made-up means, by m.

    `readings` has runs by algorithm and problem, and `rechecks` has those of A0 by their guess.
    """
    runs = readings or {}
    more = {("A0", guess): each for guess, each in (rechecks or {}).items()}
    monkeypatch.setattr(
        second_look, "all_runs", lambda cell, guess="": more.get((cell.algorithm, guess))
    )
    monkeypatch.setattr(causes, "_readings_runs", lambda cell, *names: runs.get(names))
    cells = pd.DataFrame(
        {"algorithm": f"A{k}", "m": m, "published": printed, "ours": ours[m][k]}
        for m, row in published.items()
        for k, printed in enumerate(row)
    ).assign(indicator="HV", problem="P", counted=True)
    cells["gap"] = cells["ours"] / cells["published"] - 1
    cells["agreement"] = np.where(cells["gap"].abs() > 0.02, "differs", "close")
    found = causes.with_causes(cells).query("agreement == 'differs'")
    return set(zip(found["cause"], found["certainty"], strict=True))


UNEXPLAINED = {(causes.UNEXPLAINED, "")}


@pytest.mark.parametrize(
    ("printed", "rest", "expected"),
    [
        (0.04, 1, (causes.OTHER_BOUND, "likely")),
        (0.025, 1, (causes.OTHER_BOUND, "in part")),  # single runs get that, but no mean does
        (0.01, 1, None),  # no run with that bound gets it
        (0.04, 1.06, None),  # we do not reproduce the rest of the row
    ],
)
def test_another_bound(printed, rest, expected, monkeypatch):
    rechecks = {"line": np.linspace(0.02, 0.06, 220)}
    published, ours = {5: [printed, *ROW]}, {5: [0.6, *(ROW * rest)]}
    found = causes_of(monkeypatch, published, ours, rechecks=rechecks)
    assert found == ({expected} if expected else UNEXPLAINED)


@pytest.mark.parametrize(
    ("first", "failures", "expected"),
    [
        (0.9, 10, (causes.FEW_SEEDS, "shown")),
        (0.9, 0, None),
        (0.8, 10, None),  # the study does not repeat our mean
    ],
)
def test_too_few_seeds(first, failures, expected, monkeypatch):
    runs = np.concatenate([np.full(20, first), np.where(np.arange(200) < failures, 0, 0.9)])
    found = causes_of(monkeypatch, {5: [0.82, 0.5]}, {5: [0.9, 0.5]}, rechecks={"": runs})
    assert found == ({expected} if expected else UNEXPLAINED)


@pytest.mark.parametrize(("errors", "cause"), [(2.9, causes.PRINTED_SPREAD), (3.1, "unexplained")])
def test_the_printed_spread(errors, cause, monkeypatch):
    monkeypatch.setattr(second_look, "errors_by_printed_spread", lambda cell: errors)
    ((found, _),) = causes_of(monkeypatch, {5: [0.82, 0.5]}, {5: [0.9, 0.5]})
    assert found == cause


def test_swapped_rows(monkeypatch):
    printed = {10: ROW, 15: OTHER_ROW}
    swapped = {10: OTHER_ROW * 0.9, 15: ROW * 1.1}
    assert causes_of(monkeypatch, printed, swapped) == {(causes.SWAPPED, "in part")}
    assert causes_of(monkeypatch, printed, {10: OTHER_ROW, 15: ROW}) == {(causes.SWAPPED, "likely")}
    assert causes_of(monkeypatch, printed, {10: OTHER_ROW, 15: ROW[::-1]}) == UNEXPLAINED
    rough = {10: OTHER_ROW + 0.06 * np.resize([1, -1], 8), 15: ROW}  # a correlation of about 0.9
    assert causes_of(monkeypatch, printed, rough) == UNEXPLAINED
    alike = {10: ROW, 15: ROW + 0.1}  # rows that correlate with both tell nothing
    assert causes_of(monkeypatch, alike, {10: ROW + 0.1, 15: ROW}) == UNEXPLAINED
    # Both rows match the other's print, but one matches its own as well.
    printed = {10: ROW, 15: ROW + 0.05 * np.resize([1, -1, -1, 1], 8)}
    ours = {10: (printed[10] + printed[15]) / 2 + 0.2, 15: 1.3 * printed[10] - 0.3 * printed[15]}
    assert causes_of(monkeypatch, printed, ours) == UNEXPLAINED
    short = (
        {m: row[:7] for m, row in rows.items()} for rows in ({10: ROW, 15: OTHER_ROW}, swapped)
    )
    assert causes_of(monkeypatch, *short) == UNEXPLAINED


NOISE = np.linspace(-0.001, 0.001, 10)


@pytest.mark.parametrize(
    ("changed", "usual", "runs", "expected"),
    [
        (("A0", "P short"), 0.9, 0.505 + NOISE, (causes.SHORT_RUNS, "likely")),
        (("A0", "P short"), 0.9, 0.6 + 300 * NOISE, None),  # noisy, and not close
        (("A0", "P short"), 0.7, 0.505 + NOISE, None),  # the readings do not repeat our mean
        (("A0 other solver", "P"), 0.9, 0.505 + NOISE, (causes.SOLVER, "shown")),
        (("A0 other solver", "P"), 0.9, 0.4 + NOISE, (causes.SOLVER, "in part")),
        (("A0 other solver", "P"), 0.9, 0.6 + NOISE, None),  # not far enough
        (("A0 other solver", "P"), 0.9, 0.9 + 900 * NOISE, None),  # agrees only by its noise
        (("A0 other solver", "P"), 0.7, 0.505 + NOISE, None),
    ],
)
def test_causes_from_runs_with_one_thing_changed(changed, usual, runs, expected, monkeypatch):
    readings = {("A0", "P"): usual + NOISE, changed: runs}
    found = causes_of(monkeypatch, {5: [0.5, 0.5]}, {5: [0.9, 0.5]}, readings)
    assert found == ({expected} if expected else UNEXPLAINED)


@pytest.mark.parametrize("spread", [0.001, 0.1])
def test_with_noise_for_scores_no_cell_is_blamed_on_the_authors(spread, tmp_path):
    study, rng = load_study("paper", {"seeds": 4}), np.random.default_rng(1)
    means = {(*pair, name): rng.random() for pair in study.pairs for name in ("igd", "hv")}
    scores = made_up(study, tmp_path, lambda *run: means[run[:3]] + spread * rng.normal())
    cells = agreement.cells(scores).query("problem in ('WFG1', 'WFG3')")  # where we blame them
    found = causes.with_causes(cells).query("agreement == 'differs'")
    assert len(found) > 80 and set(found["cause"]) == {causes.UNEXPLAINED}


def test_the_table_counts_each_distinct_cell_under_its_own_cause():
    columns = ["cause", "certainty", "counted", "algorithm", "indicator", "problem", "m"]
    cells = [
        (causes.SOLVER, "shown", True, "A", "HV", "P", 5),
        (causes.SOLVER, "shown", False, "B", "HV", "P", 5),
        (causes.SOLVER, "in part", True, "A", "IGD", "Q", 5),
        (causes.SOLVER, "in part", True, "A", "IGD", "R", 5),
        (causes.UNEXPLAINED, "", True, "B", "HV", "P", 10),
        ("", "", True, "C", "HV", "P", 10),
    ]
    rows = causes.table(pd.DataFrame(cells, columns=columns)).rows
    assert [row for row in rows if row[1]] == [
        [causes.SOLVER, "3", "1", "", "2", "A, m = 5"],
        [causes.UNEXPLAINED, "1", "", "", "", "B, HV, P, m = 10"],
    ]


def test_the_changed_runs_are_those_of_the_cells_own_instance():
    cell = pd.Series({"m": 10, "indicator": "HV"})
    runs = pd.read_csv(committed_table("readings"))
    own = runs.query("algorithm == 'NSGA-III other solver' and problem == 'WFG4' and m == 10")
    found = causes._readings_runs(cell, "NSGA-III other solver", "WFG4")
    assert found == pytest.approx(own["hv"].tolist()) and len(found) == 10
    assert causes._readings_runs(cell, "AnD other solver", "WFG4") is None


def test_the_original_codes_runs_stand_beside_their_own_cell():
    cell = {"algorithm": "C-AnD", "problem": "C3-DTLZ4", "published": 0.3, "ours": 0.2}
    cases = [("IGD", 5), ("HV", 5), ("IGD", 10)]
    cells = pd.DataFrame(cell | {"indicator": indicator, "m": m} for indicator, m in cases)
    (row,) = original_code.table(cells).rows
    assert row == ["C-AnD on C3-DTLZ4, m = 5", "0.3000", "0.2655 (0.2606 to 0.2693)", "0.2000"]
