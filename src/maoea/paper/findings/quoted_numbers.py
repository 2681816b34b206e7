"""The single numbers that stand in the sentences of the article and the docs."""

from collections import Counter

import numpy as np

from maoea.paper.cells import agreement, causes
from maoea.paper.claims import verdicts, worked_example
from maoea.paper.findings.mixtures import AND, effect, gap_closed
from maoea.paper.findings.predictions import NORMALISED, TWO_CHANGES
from maoea.paper.findings.results import Results


def quoted_numbers(results: Results) -> dict[str, str]:
    """Each by its name, as it is printed."""
    dtlz3 = results.mixtures.only("DTLZ3", m=15)
    numbers = {name: f"{count:,.0f}" for name, count in _counts(results).items()}
    numbers |= {f"density_{name}": f"{d:.4f}" for name, d in worked_example.densities().items()}
    for name, contest in {"closed": results.mixtures, "maf_closed": results.maf_mixtures}.items():
        for score in ("hv", "igd_plus"):
            numbers[f"{name}_{score}"] = f"{gap_closed(contest, TWO_CHANGES, score):.0%}"
    return (numbers | _leads(results)) | {
        "median_gap": f"{agreement.tally(results.cells).median_gap:.2%}",
        "dtlz3_and": f"{dtlz3.mean(AND, 'hv'):.2f}",
        "dtlz3_two_changes": f"{dtlz3.mean(TWO_CHANGES, 'hv'):.2f}",
    }


def _counts(results: Results) -> dict[str, float]:
    study, cells, perfect = results.scores.study, results.cells, results.perfect_replication
    count, of_c_and = agreement.tally(cells), agreement.tally(cells[cells["algorithm"] == "C-AnD"])
    statements = Counter(verdicts.on_experiments(results.statements)["verdict"])
    constrained = (results.constrained.lead("C-AnD", "C-NSGA-III", i) for i in ("igd", "hv"))
    on_maf = [results.maf.means(name, "hv") for name in (*results.maf.names, NORMALISED)]
    return {
        "runs": len(study.pairs) * study.seeds,
        "cells": count.cells,
        "close": count.close,
        "noisy": count.within_noise,
        "differ": count.differ,
        "close_if_wrong": count.close_if_wrong,
        "close_if_perfect": perfect.close.mean(),
        "close_by_default": results.close_by_default,
        "unexplained": (cells["cause"] == causes.UNEXPLAINED).sum(),
        "by_chance": perfect.differ.mean(),
        "statements": statements.total(),
        "reproduced": statements[verdicts.REPRODUCED],
        "partly": statements[verdicts.PARTLY],
        "not_reproduced": statements[verdicts.NOT_REPRODUCED],
        "constrained_wins": sum(lead.wins for lead in constrained),
        "c_and_close": of_c_and.close,
        "c_nsga3_differ": agreement.tally(cells[cells["algorithm"] == "C-NSGA-III"]).differ,
        "maf_and_near_zero": (results.maf.means("AnD", "hv") < 0.001).sum(),
        "maf_all_near_zero": (np.max(on_maf, axis=0) < 0.001).sum(),
    }


def _leads(results: Results) -> dict[str, str]:
    """Of each lead: the instances won, the median gap, and the weaker test's p."""
    leads = {
        "normalising": results.parts.lead("AnD", "AnD not normalised", "hv"),
        "like_units": results.like_units.lead("SPEA2+SDE", "AnD", "igd_plus"),
        "tournament": effect(results.mixtures, "tournament", "hv"),
        "maf_normalising": results.maf.lead(NORMALISED, "SPEA2+SDE", "hv"),
        "cre": results.real_constraints.lead("Two_Arch2", NORMALISED, "hv"),
    }
    rivalries = {"rival": results.parts, "maf": results.maf, "long": results.budgets[300_000]}
    for name, contest in rivalries.items():
        for score in ("hv", "igd_plus"):
            leads[f"{name}_{score}"] = contest.lead(NORMALISED, "AnD", score)
    leads["and_igd"] = results.parts.lead("AnD", NORMALISED, "igd")
    numbers = {}
    for name, lead in leads.items():
        numbers[f"{name}_wins"] = str(lead.wins)
        numbers[f"{name}_gain"] = f"{lead.gain:.1%}" if lead.gain < 0.1 else f"{lead.gain:.0%}"
        numbers[f"{name}_p"] = f"{lead.p:.2f}" if lead.p >= 0.01 else f"{lead.p:.3f}"
    return numbers
