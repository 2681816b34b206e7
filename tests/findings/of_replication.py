"""Do the numbers come back? Each claim of our text, and the condition that makes it true."""

from collections import Counter
from collections.abc import Iterator

from maoea.paper.cells import agreement, causes, leftovers, original_code, second_look
from maoea.paper.claims import main_claims, worked_example
from maoea.paper.findings.results import Results

from findings.words import holds_if_exchanged, outcomes, places


def checks(results: Results) -> Iterator[tuple[str, bool]]:
    yield from _claims(results)
    yield from _cells(results)


def _claims(results: Results) -> Iterator[tuple[str, bool]]:
    paper, judged = results.paper, results.main_claims
    verdicts = Counter(claim.verdict for claim in judged)
    yield (
        "four hold, one holds in part and one does not",
        verdicts == {main_claims.HOLDS: 4, main_claims.IN_PART: 1, main_claims.FAILS: 1},
    )
    yield (
        "The claim about constraints is the one that fails",
        [claim.section for claim in judged if claim.verdict == main_claims.FAILS] == ["V-C"],
    )
    yield (
        "None of them holds if a rival's results are put in AnD's place",
        not any(holds_if_exchanged(results.scores)),
    )
    yield "AnD again has the best mean rank", places(paper, "AnD", "igd", "hv") == {1}

    on_wfg = paper.only("WFG")
    yield (
        "fails for NSGA-III alone, which ranks second on WFG by IGD",
        on_wfg.place("NSGA-III", "igd") == 2
        and all(on_wfg.place(name, "igd") > 4 for name in ("MOEA/D", "MOEA/DD", "MOMBI-II")),
    )
    by_igd = {name: paper.lead("AnD", name, "igd") for name in paper.names[:-1]}
    yield (
        "AnD beats all seven rivals in the test by problem, and only MOMBI-II in the test by front",
        all(lead.by_problem.chance > 0.5 and lead.by_problem.p < 0.05 for lead in by_igd.values())
        and [name for name in by_igd if by_igd[name].outcome == "ahead"] == ["MOMBI-II"],
    )
    yield (
        "By HV, no lead is significant",
        all(outcomes(paper, "AnD", name, "hv") == {"not shown"} for name in paper.names[:-1]),
    )
    yield (
        "its ranks are near the published ones",
        all(
            abs(paper.ranks(i)["AnD"] - results.published.ranks(i)["AnD"]) < 0.2
            for i in ("hv", "igd")
        ),
    )

    densities = {name: round(density, 4) for name, density in worked_example.densities().items()}
    yield (
        "gives the paper's four densities, and its survivors for all six algorithms",
        worked_example.PRINTED_DENSITIES.items() <= densities.items()
        and worked_example.survivors() == worked_example.PRINTED_SURVIVORS,
    )


def _cells(results: Results) -> Iterator[tuple[str, bool]]:
    cells, count = results.cells, agreement.tally(results.cells)
    yield "The numbers largely come back", count.close > 2 / 3 * count.cells

    rival = cells[(cells["algorithm"] == "C-NSGA-III") & (cells["agreement"] == agreement.DIFFERS)]
    own = agreement.tally(cells[cells["algorithm"] == "C-AnD"])
    yield "C-AnD itself came back", own.cells == 18 and own.close > 2 / 3 * own.cells
    yield (
        "cells of C-NSGA-III differ, all of them better than published",
        len(rival) > 3
        and leftovers.is_better(rival).all()
        and (rival["cause"] == causes.UNEXPLAINED).mean() > 0.5,
    )

    def where(cause: str, *columns: str) -> set[tuple[object, ...]]:
        return set(cells.loc[cells["cause"] == cause, list(columns)].itertuples(index=False))

    yield (
        "moves these cells to the published value, or past it",
        where(causes.SOLVER, "algorithm") == {("NSGA-III",)},
    )
    yield (
        "match the pattern of the row printed for",
        where(causes.SWAPPED, "indicator", "problem", "m", "certainty")
        == {("HV", "WFG3", 10, causes.IN_PART), ("HV", "WFG3", 15, causes.IN_PART)},
    )
    yield (
        "match runs of 10,000 evaluations",
        where(causes.SHORT_RUNS, "algorithm", "problem", "m")
        == {("AnD-WoA", "WFG1", 15), ("AnD-WoD", "WFG1", 15)},
    )
    yield (
        "The degenerate front's bound comes near to one HV, which still differs",
        where(causes.OTHER_BOUND, "indicator", "algorithm", "problem", "m", "certainty")
        == {("HV", "RVEA", "WFG3", 5, causes.IN_PART)},
    )

    unexplained = cells[cells["cause"] == causes.UNEXPLAINED]
    yield "More cells remain than chance would leave", len(unexplained) > 2 * results.left_by_chance
    yield (
        "In nearly all remaining cells, our score is the better one",
        leftovers.is_better(unexplained).mean() > 0.8,
    )
    cleared = leftovers.with_second_look(cells[cells["cause"] == causes.FEW_SEEDS])
    yield (
        "Three cells are cleared only because they now lie just within 2%",
        (cleared["reach"] < second_look.RARE).sum() == 3,
    )
    smaller = leftovers.with_smaller_population(cells)
    spoilt = smaller[(smaller["verdict"] == "agrees") & smaller["smaller_differs"]]
    yield "A population of 160 spoils two other cells", len(spoilt) == 2
    yield (
        "More seeds would also find differences that our counts miss",
        results.control_cells["still_differs"].sum() >= 2,
    )

    rerun = original_code.beside_ours(cells).query("m == 5")
    yield (
        "They land on our values, and not on the published ones",
        rerun["cause"].tolist() == [causes.UNEXPLAINED] * 4
        and (abs(rerun["original"] / rerun["ours"] - 1) < 0.01).all()
        and (rerun["most"] < rerun["published"]).all(),
    )
