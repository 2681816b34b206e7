"""The results that the article, the README and the verdict rest on, each worked out once."""

from collections import Counter
from dataclasses import replace
from functools import cached_property

import numpy as np
import pandas as pd

from maoea.paper.cells import agreement, causes, leftovers, published
from maoea.paper.claims import main_claims, verdicts
from maoea.paper.findings.contest import Contest
from maoea.paper.findings.predictions import NORMALISED
from maoea.report.scores import Scores, committed_scores


class Results:
    """The paper's study from these scores, and the further studies from their committed ones."""

    def __init__(self, scores: Scores) -> None:
        self.scores = scores
        self.paper = Contest.of(scores, "comparison")
        self.constrained = Contest.of(scores, "constrained")
        printed = {
            (c.algorithm, (c.problem, c.m), c.indicator.lower()): c for c in published.cells()
        }
        self.published = replace(self.paper, runs=lambda *cell: np.array([printed[cell].mean]))

        self.fair = _committed("fair", "comparison")
        self.parts = _committed("why", "parts")
        self.given_units = self.fair.with_seeds(10).joined(self.parts)
        self.like_units = self.given_units.with_like_units(_committed("why", "units"))
        self.mixtures = _all_mixtures("paper")
        self.budgets = {
            30_000: _committed("budget", "short"),
            90_000: self.given_units.between(*self.fair.names, NORMALISED).with_seeds(5),
            300_000: _committed("budget", "long"),
        }

        self.maf = _committed("maf", "comparison")
        self.maf_units = _committed("maf", "units")
        self.maf_mixtures = _all_mixtures("maf")
        self.beyond = _committed("beyond", "comparison")
        self.artificial_constraints = _committed("advice", "constraints")
        self.real_constraints = _committed("advice", "constrained_engineering")

    @cached_property
    def cells(self) -> pd.DataFrame:
        """Each distinct published cell, with a cause where it differs."""
        found = causes.with_causes(agreement.cells(self.scores))
        return found[found["counted"]]

    @cached_property
    def control_cells(self) -> pd.DataFrame:
        """The cells that agree and got a second look all the same, with its outcome."""
        return leftovers.with_second_look(leftovers.control(self.cells))

    @cached_property
    def left_by_chance(self) -> float:
        return leftovers.left_by_chance(self.cells)

    @cached_property
    def close_by_default(self) -> int:
        """How many published cells are close to the fair contest's, by its shrunk reference set."""
        cells = agreement.cells(committed_scores("fair"))
        is_unchanged = cells["algorithm"].isin(self.cells["algorithm"])
        return agreement.tally(cells[is_unchanged & (cells["indicator"] != "IGD")]).close

    @cached_property
    def main_claims(self) -> list[main_claims.Judged]:
        return main_claims.judge(self.scores)

    @cached_property
    def statements(self) -> pd.DataFrame:
        return verdicts.judge(self.scores)


def headline(scores: Scores) -> list[str]:
    """The lines that end a run of the paper's study."""
    judged = Counter(claim.verdict for claim in main_claims.judge(scores))
    cells = agreement.cells(scores)
    count = agreement.tally(cells[cells["counted"]])
    return [
        f"Main claims that hold: {judged[main_claims.HOLDS]}. That hold in part:"
        f" {judged[main_claims.IN_PART]}. That do not hold: {judged[main_claims.FAILS]}.",
        f"Published means within 2% of ours: {count.close} of {count.cells}.",
    ]


def _all_mixtures(experiment: str) -> Contest:
    whole, halves = _committed("mixtures", experiment), _committed("density", experiment)
    return whole.joined(halves).between(*whole.names, *halves.names)


def _committed(study: str, experiment: str) -> Contest:
    return Contest.of(committed_scores(study), experiment)
