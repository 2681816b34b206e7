"""The article's tables of the further studies."""

from dataclasses import dataclass, field, replace

from maoea.paper.findings import predictions
from maoea.paper.findings.contest import Contest
from maoea.paper.findings.mixtures import AND, RIVAL, share_of_gap
from maoea.paper.findings.predictions import NORMALISED
from maoea.paper.findings.results import Results
from maoea.report.text import PlainTable, ordinal
from maoea.study.measures.indicators import INDICATORS

SCORES = ("hv", "igd_plus", "igd")
_LETTERS = {
    "tournament": "T",
    "dominance": "D",
    "no angles": "X",
    "nearest": "N R",
    "nearest once": "N",
    "k-th again": "R",
}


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
    last_rows: list[list[str]] = field(default_factory=list)


def by_settings(results: Results) -> RankTable:
    """From the published means to like units, one step at a time. Two last rows place AnD."""
    columns = {}
    for title, theirs, ours in (("HV", "hv", "hv"), ("IGD", "igd", "igd_paper")):
        columns[title, "published"] = results.published, theirs
        columns[title, "ours"] = results.paper, theirs
        columns[title, "defaults"] = results.given_units, ours
        columns[title, "like units"] = results.like_units, ours
    table = _rank_table({key: contest.ranks(score) for key, (contest, score) in columns.items()})
    places = {
        label: [ordinal(each.place("AnD", score, by_front)) for each, score in columns.values()]
        for label, by_front in (("AnD's place", False), ("if fronts weigh alike", True))
    }
    return replace(table, last_rows=[[label, *row] for label, row in places.items()])


def by_budget(results: Results) -> RankTable:
    """At each budget, and at the longest again with the six fronts weighing alike."""
    columns = {}
    for score in SCORES:
        title = INDICATORS[score].title
        for evaluations, contest in results.budgets.items():
            columns[title, f"{evaluations // 1000}"] = contest.ranks(score)
        columns[title, "300*"] = results.budgets[300_000].ranks(score, by_front=True)
    return _rank_table(columns)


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


def rival_against_and(results: Results) -> PlainTable:
    """Normalised SPEA2+SDE's lead over AnD, by every score."""
    contests = {
        "The paper's": results.parts,
        "The same, 300,000 evaluations": results.budgets[300_000],
        "MaF": results.maf,
    }
    rows = [
        [label if score == "hv" else "", INDICATORS[score].title, *_lead(contest, score)]
        for label, contest in contests.items()
        for score in SCORES
    ]
    header = ["Problems", "Score", "Better mean on", "Median gap", "Chance", "p"]
    return PlainTable(header=header, rows=rows)


def mixtures(results: Results) -> PlainTable:
    """How much of the gap each mixture closes, and its gain over AnD by IGD, which has no gap."""
    rows = []
    between = [name for name in results.mixtures.names if name not in (AND, RIVAL)]
    for name in sorted(between, key=lambda name: len(_in_letters(name))):
        row = [_in_letters(name)]
        for contest in (results.mixtures, results.maf_mixtures):
            for score in ("hv", "igd_plus"):
                row.append(str(share_of_gap(contest, name, score)).replace("%", ""))
            row.append(_signed(100 * contest.lead(name, AND, "igd").gain, "+.1f"))
        rows.append(row)
    header = ["Changes", "Paper: HV", "IGD+", "IGD", "MaF: HV", "IGD+", "IGD"]
    return PlainTable(header=header, rows=rows)


def predicted(results: Results) -> PlainTable:
    found = predictions.judged(results.maf, results.maf_units, results.maf_mixtures)
    rows = [[str(number), *prediction] for number, prediction in enumerate(found, 1)]
    return PlainTable(header=["", "We predicted", "We found", "Outcome"], rows=rows)


TABLES = {
    "by_settings": by_settings,
    "by_budget": by_budget,
    "by_kind_of_problem": by_kind_of_problem,
    "rival_against_and": rival_against_and,
    "mixtures": mixtures,
    "predictions": predicted,
}


def _lead(contest: Contest, score: str) -> list[str]:
    """An HV of 0 makes a gap of 100% against any rival, so many zeros leave no gap to quote."""
    lead = contest.lead(NORMALISED, "AnD", score)
    has_many_zeros = (contest.means("AnD", score) == 0).mean() > 0.1
    return [
        f"{lead.wins} of {len(contest.cases)}",
        "–" if has_many_zeros else _signed(lead.gain, "+.1%"),
        f"{lead.by_problem.chance:.2f}",
        "<0.001" if lead.p < 0.001 else f"{lead.p:.3f}",
    ]


def _in_letters(mixture: str) -> str:
    return " ".join(_LETTERS[switch] for switch in mixture.split(" + ")[1:])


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
