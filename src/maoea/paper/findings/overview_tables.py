"""The article's tables of the further studies."""

from dataclasses import dataclass

from maoea.paper.findings import predictions
from maoea.paper.findings.contest import Contest
from maoea.paper.findings.mixtures import gap_closed
from maoea.paper.findings.predictions import NORMALISED
from maoea.paper.findings.results import Results
from maoea.report.text import PlainTable
from maoea.study.measures.indicators import INDICATORS

SCORES = ("hv", "igd_plus", "igd")
_REFERENCE_SETS = {"random": "", "paper": "_paper", "shrunk": "_shrunk", "faces": "_faces"}


@dataclass(frozen=True, kw_only=True)
class RankColumn:
    indicator: str
    label: str
    ranks: list[str]
    is_best: list[bool]


@dataclass(frozen=True, kw_only=True)
class RankTable:
    """Mean ranks, with a row for each algorithm."""

    names: list[str]
    columns: list[RankColumn]


def by_settings(results: Results) -> RankTable:
    """From the published means to like units, one step at a time."""
    columns = {}
    for title, theirs, ours in (("HV", "hv", "hv"), ("IGD", "igd", "igd_paper")):
        columns[title, "published"] = results.published.ranks(theirs)
        columns[title, "ours"] = results.paper.ranks(theirs)
        columns[title, "defaults"] = results.given_units.ranks(ours)
        columns[title, "like units"] = results.like_units.ranks(ours)
    return _rank_table(columns)


def by_budget(results: Results) -> RankTable:
    return _ranks({f"{n:,}": contest for n, contest in results.budgets.items()}, *SCORES)


def by_kind_of_problem(results: Results) -> RankTable:
    """The problems that the paper did not try, and those with constraints."""
    kinds = {
        "MaF": results.maf,
        "Minus": results.beyond.only("Minus"),
        "DTLZ5–7": results.beyond.only("DTLZ"),
        "RE": results.beyond.only("RE"),
        "C-DTLZ": results.artificial_constraints,
        "CRE": results.real_constraints,
    }
    nine = *results.maf.names, NORMALISED
    return _ranks({kind: each.between(*nine) for kind, each in kinds.items()}, "hv", "igd_plus")


def by_reference_set(results: Results) -> RankTable:
    """The fair contest, scored by HV and against each of four reference sets."""
    contest = results.fair
    columns = {("HV", ""): contest.ranks("hv")}
    for indicator in ("igd_plus", "igd"):
        for label, ending in _REFERENCE_SETS.items():
            columns[INDICATORS[indicator].title, label] = contest.ranks(indicator + ending)
    return _rank_table(columns)


def rival_against_and(results: Results) -> PlainTable:
    """Normalised SPEA2+SDE's lead over AnD, by every score and at each budget."""
    apart = "distance", "igd_projected", "igd_plus_projected"
    contests = [
        ("The paper's", results.parts, (*SCORES, *apart)),
        ("30,000 evaluations", results.budgets[30_000], SCORES),
        ("300,000 evaluations", results.budgets[300_000], SCORES),
        ("MaF", results.maf, SCORES),
        ("Minus, DTLZ5–7, RE", results.beyond, SCORES[:2]),
    ]
    rows = [
        [label if score == "hv" else "", INDICATORS[score].title, *_cells(contest, score)]
        for label, contest, scores in contests
        for score in scores
    ]
    tests = ["Chance by problem", "p", "Chance by front", "p"]
    return PlainTable(header=["Problems", "Score", "Better on", "Median gap", *tests], rows=rows)


def mixtures(results: Results) -> PlainTable:
    """Each mixture's mean rank among the sixteen, and how much of the gap it closes."""
    columns, header = [], ["Mixture"]
    for label, contest in {"Paper": results.mixtures, "MaF": results.maf_mixtures}.items():
        for score in SCORES:
            header.append(f"{label} {INDICATORS[score].title}")
            columns.append([f"{rank:.1f}" for rank in contest.ranks(score).values()])
        for score in SCORES[:2]:
            header.append(f"{label} gap {INDICATORS[score].title}")
            columns.append(
                [_signed(gap_closed(contest, name, score), ".0%") for name in contest.names]
            )
    rows = [list(row) for row in zip(results.mixtures.names, *columns, strict=True)]
    return PlainTable(header=header, rows=rows)


def predicted(results: Results) -> PlainTable:
    found = predictions.judged(results.maf, results.maf_units, results.maf_mixtures)
    rows = [[str(number), *prediction] for number, prediction in enumerate(found, 1)]
    return PlainTable(header=["", "We predicted", "We found", "Outcome"], rows=rows)


TABLES = {
    "by_settings": by_settings,
    "by_budget": by_budget,
    "by_kind_of_problem": by_kind_of_problem,
    "fair": by_reference_set,
    "rival_against_and": rival_against_and,
    "mixtures": mixtures,
    "predictions": predicted,
}


def _cells(contest: Contest, score: str) -> list[str]:
    lead = contest.lead(NORMALISED, "AnD", score)
    cells = [f"{lead.wins} of {len(contest.cases)}", _signed(lead.gain, "+.1%")]
    for test in (lead.by_problem, lead.by_front):
        cells += [f"{test.chance:.2f}", "<0.001" if test.p < 0.001 else f"{test.p:.3f}"]
    return cells


def _signed(number: float, form: str) -> str:
    return f"{number + 0.0:{form}}".replace("-", "−")


def _ranks(contests: dict[str, Contest], *scores: str) -> RankTable:
    return _rank_table(
        {
            (INDICATORS[score].title, label): contest.ranks(score)
            for score in scores
            for label, contest in contests.items()
        }
    )


def _rank_table(columns: dict[tuple[str, str], dict[str, float]]) -> RankTable:
    """The rows are in the order of the first column."""
    first = next(iter(columns.values()))
    names = sorted(first, key=lambda name: first[name])
    return RankTable(
        names=names,
        columns=[
            RankColumn(
                indicator=indicator,
                label=label,
                ranks=[f"{ranks[name]:.2f}" for name in names],
                is_best=[ranks[name] == min(ranks.values()) for name in names],
            )
            for (indicator, label), ranks in columns.items()
        ],
    )
