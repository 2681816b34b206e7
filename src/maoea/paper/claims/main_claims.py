"""The six claims that the paper's conclusions rest on, and what must be true for each to hold."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from maoea.paper.claims.evidence import Evidence
from maoea.paper.claims.statement_kinds import AnDWinsMoreOften, Best, Place, Statement
from maoea.paper.claims.statements import LOSE_EFFECTIVENESS
from maoea.paper.claims.verdicts import evidence_by_section, is_reproduced
from maoea.report.scores import Scores
from maoea.report.text import PlainTable, listed, ordinal
from maoea.support.arrays import Flags

HOLDS, IN_PART, FAILS = "holds", "holds in part", "does not hold"
RULE = (
    "A main claim is checked by the paper's own counts and places. A check passes if ours is the"
    " paper's, or favours the claim even more. A count of instances may be one short. The claim"
    " holds if all its checks pass, and holds in part if some do."
)


@dataclass(frozen=True, kw_only=True)
class MainClaim:
    says: str
    checks: list[Statement]
    finding: Callable[[list[Statement], list[int]], str]  # from the checks and what was measured


class Judged(NamedTuple):
    section: str
    says: str
    finding: str
    verdict: str


def _places(checks: list[Statement], places: list[int]) -> str:
    parts = [f"{ordinal(place)} by {check.by}" for check, place in zip(checks, places, strict=True)]
    return f"AnD ranks {listed(parts)}."


def _places_with_vectors(checks: list[Statement], places: list[int]) -> str:
    names = [check.algorithm for check in LOSE_EFFECTIVENESS]
    parts = [f"{name} {ordinal(place)}" for place, name in sorted(zip(places, names, strict=True))]
    return f"By IGD, of eight: {listed(parts)}."


MAIN_CLAIMS = [
    MainClaim(
        says="AnD needs both of its ideas: it beats its two reduced forms on 30 of 39 instances by"
        " IGD, and 36 by HV.",
        checks=[
            Best(section="V-A", by="IGD", algorithm="AnD", times=30, up_to=39),
            Best(section="V-A", by="HV", algorithm="AnD", times=36, up_to=39),
        ],
        finding=lambda _, n: f"AnD is best on {n[0]} of 39 instances by IGD, and {n[1]} by HV.",
    ),
    MainClaim(
        says="AnD ranks first of the eight algorithms overall.",
        checks=[
            Place(section="V-B3", by="IGD", algorithm="AnD", place=1),
            Place(section="V-B3", by="HV", algorithm="AnD", place=1),
        ],
        finding=_places,
    ),
    MainClaim(
        says="AnD beats each of its seven rivals more often than it loses to it.",
        checks=[
            AnDWinsMoreOften(section="V-B3", by="IGD", rivals=7),
            AnDWinsMoreOften(section="V-B3", by="HV", rivals=7),
        ],
        finding=lambda _, n: f"That is so for {n[0]} of the 7 by IGD, and {n[1]} by HV.",
    ),
    MainClaim(
        says="AnD ranks first on the WFG problems.",
        checks=[
            Place(section="V-B2", on="WFG", by="IGD", algorithm="AnD", place=1),
            Place(section="V-B2", on="WFG", by="HV", algorithm="AnD", place=1),
        ],
        finding=_places,
    ),
    MainClaim(
        says="Four methods with reference vectors lose their effectiveness on WFG.",
        checks=list(LOSE_EFFECTIVENESS),
        finding=_places_with_vectors,
    ),
    MainClaim(
        says="With constraints, C-AnD beats C-NSGA-III in all cases but one.",
        checks=[
            Best(section="V-C", by="IGD and HV", algorithm="C-AnD", times=17, up_to=18),
        ],
        finding=lambda _, n: f"C-AnD has the better mean in {n[0]} of 18 cases.",
    ),
]


def judge(scores: Scores) -> list[Judged]:
    """The verdict on each."""
    by_section = evidence_by_section(scores)
    judged = []
    for claim in MAIN_CLAIMS:
        section = claim.checks[0].section
        observed = by_section[section].observed
        measured = [int(check.measure(observed)[0]) for check in claim.checks]
        judged.append(
            Judged(
                section=section,
                says=claim.says,
                finding=claim.finding(claim.checks, measured),
                verdict=_verdict(checks_passed(claim, observed)),
            )
        )
    return judged


def checks_passed(claim: MainClaim, evidence: Evidence) -> Flags:
    """By check and sample."""
    return np.array([is_reproduced(check, evidence) for check in claim.checks])


def table(judged: list[Judged]) -> PlainTable:
    return PlainTable(
        header=["Section", "The paper says", "We find", "Verdict"],
        rows=[[claim.section, claim.says, claim.finding, claim.verdict] for claim in judged],
    )


def _verdict(passed: Flags) -> str:
    if passed.all():
        return HOLDS
    return IN_PART if passed.any() else FAILS
