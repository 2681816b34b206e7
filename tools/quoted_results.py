"""What the docs quote from the committed scores: a function for each table, and the numbers."""

from functools import cache

from maoea.paper.cells import departures
from maoea.paper.findings.mixtures import mixture, share_of_gap
from maoea.paper.findings.quoted_numbers import quoted_numbers
from maoea.paper.findings.results import Results
from maoea.report.scores import committed_scores
from maoea.report.text import PlainTable


def numbers() -> dict[str, str]:
    return quoted_numbers(_results())


def main_claims_table() -> PlainTable:
    rows = [[claim.says, claim.finding, claim.verdict] for claim in _results().main_claims]
    return PlainTable(header=["The paper says", "We find", "Verdict"], rows=rows)


def shares_of_the_gap() -> PlainTable:
    mixtures = {
        "fine measure of crowding": mixture("nearest"),
        "fine measure, fitter parents": mixture("nearest", "tournament"),
        "fine measure, no angles": mixture("nearest", "no angles"),
        "fine measure, fitter parents, no angles": mixture("nearest", "tournament", "no angles"),
    }
    suites = _results().mixtures, _results().maf_mixtures
    rows = [
        [label, *(str(share_of_gap(contest, name, "igd_plus")) for contest in suites)]
        for label, name in mixtures.items()
    ]
    return PlainTable(header=["AnD with", "the paper's problems", "MaF"], rows=rows)


def with_constraints() -> PlainTable:
    contests = {
        "3 artificial problems": _results().artificial_constraints,
        "8 engineering problems": _results().real_constraints,
    }
    columns = {
        f"{label}, {title}": contest.ranks(score)
        for label, contest in contests.items()
        for score, title in (("hv", "HV"), ("igd_plus", "IGD+"))
    }
    order = _results().real_constraints.ranks("hv")
    rows = [
        [name, *(f"{ranks[name]:.1f}" for ranks in columns.values())]
        for name in sorted(order, key=order.get)
    ]
    return PlainTable(header=["algorithm", *columns], rows=rows)


def departures_table() -> PlainTable:
    """As in the article, and with the options that select each."""
    table = departures.table()
    options = [", ".join(departure.options) for departure in departures.DEPARTURES]
    rows = [[names, *row] for names, row in zip(options, table.rows, strict=True)]
    return PlainTable(header=["Option", *table.header], rows=rows)


@cache
def _results() -> Results:
    return Results(committed_scores("paper"))
