"""Each claim of our text holds, and its check fails on scores that contradict it."""

import zlib
from functools import cache

import numpy as np
import pytest

from maoea.paper.cells import published
from maoea.paper.claims import worked_example
from maoea.paper.findings.results import Results
from maoea.report.scores import Scores, committed_scores
from maoea.study.measures.indicators import INDICATORS

from findings import of_advice, of_explanation, of_replication

SIZES = 1 + np.arange(20) / 1000  # of the runs of a cell


@pytest.mark.parametrize("module", [of_replication, of_explanation, of_advice])
def test_every_claim_holds(module):
    found = module.checks(Results(committed_scores("paper")))
    assert [claim for claim, holds in found if not holds] == []


def judged(monkeypatch, module, spoil):
    """Each phrase and whether it holds, once `spoil` has changed the runs of every cell."""
    of = Scores.of
    with monkeypatch.context() as patch:
        patch.setattr(
            Scores, "of", lambda self, a, case, i: spoil(of(self, a, case, i), a.name, case, i)
        )
        return dict(module.checks(Results(committed_scores("paper"))))


def noise(runs, name, instance, indicator):
    return drawn_for(f"{name} {instance.title} {indicator}") * SIZES[: len(runs)]


@cache
def drawn_for(cell):
    return np.random.default_rng(zlib.crc32(cell.encode())).random()


def first(algorithm):
    """All algorithms are equal, but for those with this in their name, which win every run."""

    def spoil(runs, name, _, indicator):
        return SIZES[: len(runs)] - 0.5 * INDICATORS[indicator].sign * (algorithm in name)

    return spoil


def last(algorithm):
    return lambda runs, name, case, indicator: 3 - first(algorithm)(runs, name, case, indicator)


def never_failing(monkeypatch, module, spoilers):
    found = [judged(monkeypatch, module, spoil) for spoil in spoilers]
    return [phrase for phrase in found[0] if all(holds[phrase] for holds in found)]


@pytest.mark.slow
def test_each_check_of_the_replication_can_fail(monkeypatch):
    monkeypatch.setitem(worked_example.PRINTED_DENSITIES, "E", 0.4763)

    def as_printed(runs, name, instance, indicator):
        return printed.get((name, instance.name, instance.m, indicator), 1) * np.ones(len(runs))

    def and_is_last(runs, name, instance, indicator):
        return runs * 100.0 ** INDICATORS[indicator].sign if name in ("AnD", "C-AnD") else runs

    printed = {
        (c.algorithm, c.problem, c.m, c.indicator.lower()): c.mean for c in published.cells()
    }
    spoilers = [as_printed, and_is_last]
    assert never_failing(monkeypatch, of_replication, spoilers) == []


@pytest.mark.parametrize("module", [of_explanation, of_advice])
def test_each_check_of_the_further_studies_can_fail(module, monkeypatch):
    spoilers = [noise, first("AnD"), first("SPEA2+SDE normalised"), last("no angles")]
    assert never_failing(monkeypatch, module, spoilers) == []


def test_one_bad_score_out_of_nine_refutes_a_claim_about_all(monkeypatch):
    def spoil(runs, name, _, indicator):
        return 10 * runs if (name, indicator) == ("AnD", "igd_plus_faces") else runs

    holds = judged(monkeypatch, of_explanation, spoil)
    assert [phrase for phrase in holds if not holds[phrase]] == [
        "It stays among the best three by every score",
        "It is so against three of the four reference sets",
    ]
