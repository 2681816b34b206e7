"""The paper's statements about its experiments, in its order. Sections are the preprint's.

Where the paper says best overall, we read the best mean rank. `statement_kinds` says how each
entry is measured, and tables/claims.md shows each as a sentence.
"""

from maoea.paper.cells.published import RECORD_OF_AND
from maoea.paper.claims.statement_kinds import (
    AnDBeats,
    AnDLosesTo,
    AnDWinsMoreOften,
    Best,
    Place,
    RanksAbove,
    Statement,
)

SECTIONS = {
    "III-C": "The worked example",
    "V-A": "The ablation",
    "V-B1": "DTLZ",
    "V-B2": "WFG",
    "V-B3": "Wilcoxon and Friedman tests",
    "V-C": "Constrained problems",
}
_BOTH = "IGD and HV"
_WITH_VECTORS = ("MOEA/D", "MOEA/DD", "NSGA-III", "MOMBI-II")
_FAR = "our reading of: distant from the front"
_MEDIUM = "our reading of: medium performance"
_INEFFECTIVE = "our reading of: loses its effectiveness"

LOSE_EFFECTIVENESS = [
    Place(
        section="V-B2", on="WFG", by="IGD", algorithm=name, place=5, down_to=8, reading=_INEFFECTIVE
    )
    for name in _WITH_VECTORS
]


def _record_against_each_rival(by: str) -> list[Statement]:
    found: list[Statement] = []
    for rival, record in RECORD_OF_AND[by].items():
        found.append(AnDBeats(section="V-B3", by=by, rival=rival, times=record.wins))
        found.append(AnDLosesTo(section="V-B3", by=by, rival=rival, times=record.losses))
    return [*found, AnDWinsMoreOften(section="V-B3", by=by, rivals=7)]


STATEMENTS: list[Statement] = [
    # The ablation: Tables II and III.
    Best(section="V-A", by="IGD", algorithm="AnD", times=30),
    Best(section="V-A", by="IGD", algorithm="AnD-WoA", times=5),
    Best(section="V-A", by="IGD", algorithm="AnD-WoD", times=4),
    Best(section="V-A", by="HV", algorithm="AnD", times=36),
    Best(section="V-A", by="HV", algorithm="AnD-WoA", times=0, up_to=2),
    Best(section="V-A", by="HV", algorithm="AnD-WoD", times=0, up_to=2),
    # DTLZ as a whole: Tables IV and V.
    Place(section="V-B1", on="DTLZ", by=_BOTH, algorithm="RVEA", place=1, down_to=3),
    Place(section="V-B1", on="DTLZ", by=_BOTH, algorithm="SPEA2+SDE", place=1, down_to=3),
    Place(section="V-B1", on="DTLZ", by=_BOTH, algorithm="MOEA/DD", place=1, down_to=3),
    Place(section="V-B1", on="DTLZ", by="IGD", algorithm="SPEA2+SDE", place=1),
    Place(section="V-B1", on="DTLZ", by="IGD", algorithm="MOEA/DD", place=2),
    Place(section="V-B1", on="DTLZ", by="IGD", algorithm="AnD", place=3),
    Place(section="V-B1", on="DTLZ", by="HV", algorithm="MOEA/DD", place=1),
    Place(section="V-B1", on="DTLZ", by="HV", algorithm="RVEA", place=2),
    # Each DTLZ problem.
    Place(section="V-B1", on="DTLZ1", m=(5,), by="IGD", algorithm="SPEA2+SDE", place=1),
    Place(section="V-B1", on="DTLZ1", m=(10,), by="IGD", algorithm="SPEA2+SDE", place=1),
    Place(section="V-B1", on="DTLZ1", m=(15,), by="IGD", algorithm="MOEA/D", place=1),
    Place(section="V-B1", on="DTLZ1", m=(5,), by="HV", algorithm="MOEA/DD", place=1),
    Place(section="V-B1", on="DTLZ1", m=(10,), by="HV", algorithm="MOEA/DD", place=1),
    Place(section="V-B1", on="DTLZ1", m=(15,), by="HV", algorithm="RVEA", place=1),
    Place(section="V-B1", on="DTLZ2", by="IGD", algorithm="AnD", place=1),
    Place(section="V-B1", on="DTLZ2", by="HV", algorithm="MOEA/DD", place=1),
    Place(section="V-B1", on="DTLZ3", by="IGD", algorithm="SPEA2+SDE", place=1),
    Place(section="V-B1", on="DTLZ3", by="HV", algorithm="SPEA2+SDE", place=1),
    Place(section="V-B1", on="DTLZ4", by="IGD", algorithm="AnD", place=1),
    Place(section="V-B1", on="DTLZ4", by="HV", algorithm="MOEA/DD", place=1),
    Place(
        section="V-B1",
        on="DTLZ3",
        m=(10, 15),
        by="HV",
        algorithm="NSGA-III",
        place=7,
        down_to=8,
        reading=_FAR,
    ),
    Place(
        section="V-B1",
        on="DTLZ3",
        m=(10, 15),
        by="HV",
        algorithm="Two_Arch2",
        place=7,
        down_to=8,
        reading=_FAR,
    ),
    Place(
        section="V-B1", on="DTLZ3", by="IGD", algorithm="AnD", place=3, down_to=6, reading=_MEDIUM
    ),
    Place(
        section="V-B1", on="DTLZ3", by="HV", algorithm="AnD", place=3, down_to=6, reading=_MEDIUM
    ),
    # WFG as a whole: Tables VI and VII.
    Place(section="V-B2", on="WFG", by="IGD", algorithm="AnD", place=1),
    Place(section="V-B2", on="WFG", by="IGD", algorithm="RVEA", place=2),
    Place(section="V-B2", on="WFG", by="HV", algorithm="AnD", place=1),
    Place(section="V-B2", on="WFG", by="HV", algorithm="SPEA2+SDE", place=2),
    Best(section="V-B2", on="WFG", by="IGD", algorithm="AnD", times=12),
    Best(section="V-B2", on="WFG", by="IGD", algorithm="RVEA", times=6),
    Best(section="V-B2", on="WFG", by="IGD", algorithm="SPEA2+SDE", times=3),
    Best(section="V-B2", on="WFG", by="IGD", algorithm="Two_Arch2", times=5),
    Best(section="V-B2", on="WFG", by="IGD", algorithm="NSGA-III", times=1),
    Best(section="V-B2", on="WFG", by="IGD", algorithm="AnD", place=2, times=6),
    Best(section="V-B2", on="WFG", by="IGD", algorithm="RVEA", place=2, times=9),
    Best(section="V-B2", on="WFG", by="IGD", algorithm="SPEA2+SDE", place=2, times=2),
    Best(section="V-B2", on="WFG", by="IGD", algorithm="NSGA-III", place=2, times=7),
    Best(section="V-B2", on="WFG", by="IGD", algorithm="MOEA/DD", place=2, times=1),
    Best(section="V-B2", on="WFG", by="IGD", algorithm="MOMBI-II", place=2, times=1),
    Best(section="V-B2", on="WFG", by="HV", algorithm="AnD", times=14),
    Best(section="V-B2", on="WFG", by="HV", algorithm="SPEA2+SDE", times=3),
    Best(section="V-B2", on="WFG", by="HV", algorithm="AnD", place=2, times=3),
    Best(section="V-B2", on="WFG", by="HV", algorithm="SPEA2+SDE", place=2, times=8),
    # The methods with vectors lose their effectiveness on WFG, and RVEA does better than they do.
    *LOSE_EFFECTIVENESS,
    RanksAbove(section="V-B2", on="WFG", by="IGD", algorithm="RVEA", others=_WITH_VECTORS),
    # Each WFG problem.
    Place(section="V-B2", on="WFG1", by="HV", algorithm="MOMBI-II", place=1),
    Place(section="V-B2", on="WFG2", by="HV", algorithm="AnD", place=1),
    Place(section="V-B2", on="WFG3", by="HV", algorithm="Two_Arch2", place=1),
    Place(section="V-B2", on="WFG4", by="HV", algorithm="AnD", place=1),
    Place(section="V-B2", on="WFG5", by="HV", algorithm="RVEA", place=1),
    Place(section="V-B2", on="WFG6", by="HV", algorithm="AnD", place=1),
    Place(section="V-B2", on="WFG7", by="HV", algorithm="AnD", place=1),
    Place(section="V-B2", on="WFG8", by="HV", algorithm="SPEA2+SDE", place=1),
    Place(section="V-B2", on="WFG9", by="HV", algorithm="AnD", place=1, down_to=2),
    Place(section="V-B2", on="WFG9", by="HV", algorithm="SPEA2+SDE", place=1, down_to=2),
    # Wilcoxon's test: Fig. 8.
    *_record_against_each_rival("IGD"),
    *_record_against_each_rival("HV"),
    # Friedman's test: Fig. 9.
    Place(section="V-B3", by="IGD", algorithm="AnD", place=1),
    Place(section="V-B3", by="IGD", algorithm="SPEA2+SDE", place=2),
    Place(section="V-B3", by="IGD", algorithm="RVEA", place=3),
    Place(section="V-B3", by="HV", algorithm="AnD", place=1),
    Place(section="V-B3", by="HV", algorithm="RVEA", place=2),
    Place(section="V-B3", by="HV", algorithm="SPEA2+SDE", place=3),
    # Constraints: Table VIII.
    Best(section="V-C", by=_BOTH, algorithm="C-AnD", times=17),
    Place(section="V-C", on="C3-DTLZ4", m=(5,), by="IGD", algorithm="C-NSGA-III", place=1),
]
