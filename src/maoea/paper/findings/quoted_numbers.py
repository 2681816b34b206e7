"""The single numbers that stand in the sentences of the article and the docs."""

from collections import Counter

from maoea.paper.cells import agreement, causes, leftovers, second_look
from maoea.paper.claims import verdicts, worked_example
from maoea.paper.findings import true_front
from maoea.paper.findings.mixtures import mixture, share_of_gap
from maoea.paper.findings.predictions import NORMALISED, TWO_CHANGES
from maoea.paper.findings.results import Results


def quoted_numbers(results: Results) -> dict[str, str]:
    """Each by its name, as it is printed."""
    counts = _replication(results) | _second_look(results) | _maf(results)
    numbers = {name: f"{count:,.0f}" for name, count in counts.items()}
    numbers |= {f"density_{name}": f"{d:.4f}" for name, d in worked_example.densities().items()}
    numbers["median_gap"] = f"{agreement.tally(results.cells).median_gap:.2%}"
    worst_case = results.maf.only("MaF6", m=10)
    numbers["worst_case"] = f"{worst_case.mean(NORMALISED, 'igd_plus'):.2f}"
    numbers["worst_case_rvea"] = f"{worst_case.mean('RVEA', 'igd_plus'):.3f}"
    return numbers | _other_bound(results) | _leads(results) | _shares(results)


def _replication(results: Results) -> dict[str, float]:
    study, cells = results.scores.study, results.cells
    count = agreement.tally(cells)
    statements = Counter(verdicts.on_experiments(results.statements)["verdict"])
    constrained = (results.constrained.lead("C-AnD", "C-NSGA-III", i) for i in ("igd", "hv"))
    return {
        "runs": len(study.pairs) * study.seeds,
        "cells": count.cells,
        "close": count.close,
        "noisy": count.within_noise,
        "differ": count.differ,
        "close_if_wrong": count.close_if_wrong,
        "close_if_perfect": agreement.close_if_perfect(results.scores),
        "close_by_default": results.close_by_default,
        "statements": statements.total(),
        "reproduced": statements[verdicts.REPRODUCED],
        "partly": statements[verdicts.PARTLY],
        "not_reproduced": statements[verdicts.NOT_REPRODUCED],
        "constrained_wins": sum(lead.wins for lead in constrained),
        "c_and_close": agreement.tally(cells[cells["algorithm"] == "C-AnD"]).close,
        "c_nsga3_differ": agreement.tally(cells[cells["algorithm"] == "C-NSGA-III"]).differ,
    }


def _second_look(results: Results) -> dict[str, float]:
    cells = results.cells
    by_cause = Counter(cells["cause"])
    unexplained = cells[cells["cause"] == causes.UNEXPLAINED]
    with_160 = leftovers.with_smaller_population(unexplained)
    return {
        "rechecked": len(leftovers.rechecked(cells)),
        "few_seeds": by_cause[causes.FEW_SEEDS],
        "printed_spread": by_cause[causes.PRINTED_SPREAD],
        "explained_in_part": (cells["certainty"] == causes.IN_PART).sum(),
        "unexplained": len(unexplained),
        "unexplained_better": leftovers.is_better(unexplained).sum(),
        "control_differ": results.control_cells["still_differs"].sum(),
        "by_chance": results.left_by_chance,
        "population_fits": (~with_160["smaller_differs"]).sum(),
    }


def _other_bound(results: Results) -> dict[str, str]:
    """RVEA's HV on WFG3 with m = 5: as printed, ours, and with the bound of WFG3's line."""
    row = results.cells.query("indicator == 'HV' and problem == 'WFG3' and m == 5")
    cell = row[row["algorithm"] == "RVEA"].iloc[0]
    with_line = second_look.all_runs(cell, "line")
    assert with_line is not None
    return {
        "bound_printed": f"{cell.published:.3f}",
        "bound_ours": f"{cell.ours:.2f}",
        "bound_line": f"{with_line.mean():.3f}",
    }


def _maf(results: Results) -> dict[str, float]:
    return {
        "maf_and_zero": (results.maf.means("AnD", "hv") == 0).sum(),
        "maf_and_half": (true_front.shares_reached(results.maf, "AnD") >= 0.5).sum(),
        "maf_rival_half": (true_front.shares_reached(results.maf, NORMALISED) >= 0.5).sum(),
    }


def _leads(results: Results) -> dict[str, str]:
    """Of each lead: the instances won, the median gap, and the weaker test's p."""
    near_the_front = results.maf.where(true_front.shares_reached(results.maf, "AnD") >= 0.5)
    leads = {
        "normalising": results.parts.lead("AnD", "AnD not normalised", "hv"),
        "and_igd": results.parts.lead("AnD", NORMALISED, "igd"),
        "maf_near": near_the_front.lead(NORMALISED, "AnD", "hv"),
    }
    rivalries = {"rival": results.parts, "maf": results.maf, "long": results.budgets[300_000]}
    for name, contest in rivalries.items():
        for score in ("hv", "igd_plus"):
            leads[f"{name}_{score}"] = contest.lead(NORMALISED, "AnD", score)
    numbers = {}
    for name, lead in leads.items():
        numbers[f"{name}_wins"] = str(lead.wins)
        numbers[f"{name}_gain"] = f"{lead.gain:.1%}" if lead.gain < 0.1 else f"{lead.gain:.0%}"
        numbers[f"{name}_p"] = f"{lead.p:.2f}" if lead.p >= 0.01 else f"{lead.p:.3f}"
    return numbers


def _shares(results: Results) -> dict[str, str]:
    """The share of the gap by IGD+ that a mixture closes, with its interval."""
    mixtures = {
        "fine": mixture("nearest"),
        "with_tournament": TWO_CHANGES,
        "without_angles": mixture("nearest", "no angles"),
    }
    suites = {"": results.mixtures, "maf_": results.maf_mixtures}
    return {
        f"{prefix}{label}": str(share_of_gap(contest, name, "igd_plus"))
        for label, name in mixtures.items()
        for prefix, contest in suites.items()
    }
