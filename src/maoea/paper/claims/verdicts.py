"""A verdict on each statement of the paper, computed from the scores by one rule."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from maoea.paper.claims import worked_example
from maoea.paper.claims.evidence import RESAMPLES, Evidence, Variants
from maoea.paper.claims.statement_kinds import Statement
from maoea.paper.claims.statements import STATEMENTS
from maoea.report.scores import Scores
from maoea.support.arrays import Flags, Integers

REPRODUCED, PARTLY, NOT_REPRODUCED = VERDICTS = ("reproduced", "partly", "not reproduced")
RULE = (
    "A count of instances is reproduced if ours is within 1 of the paper's, unless ours is 0 and"
    " the paper's is not. A place, or a count of rivals, is reproduced only if it is the paper's."
    " A tie is no win, and scores that all tie reproduce nothing. A statement is partly reproduced"
    " if the paper's figure is inside our interval, or if a place is one off, or a count is within"
    f" 15% of the cases counted. Intervals hold 95% of {RESAMPLES} bootstrap resamples of the"
    " seeds. Resampling adds noise, so for Wilcoxon counts they lean towards significance."
)
_TABLE_OF_SECTION = {"V-A": "II", "V-B1": "IV", "V-B2": "VI", "V-B3": "IV", "V-C": "VIII"}


def evidence_by_section(scores: Scores) -> dict[str, Variants]:
    """For each section of the paper, the experiment that it reports."""
    tables = scores.study.tables
    experiment_of = {table.name: table.experiment for table in tables}
    variants = {
        experiment.name: Variants(scores, experiment) for experiment in experiment_of.values()
    }
    return {section: variants[experiment_of[t].name] for section, t in _TABLE_OF_SECTION.items()}


def judge(scores: Scores) -> pd.DataFrame:
    """A row a statement, the worked example's first."""
    evidence = evidence_by_section(scores)
    rows = [_row(statement, evidence[statement.section]) for statement in STATEMENTS]
    empty = dict.fromkeys(rows[0], "")
    return pd.DataFrame([*(empty | row for row in _worked_example()), *rows])


def misses(statement: Statement, evidence: Evidence) -> Integers:
    """In each sample, how far the quantity is from what the paper says."""
    low, high = statement.claimed
    values = statement.measure(evidence)
    return np.maximum(0, np.maximum(low - values, values - high))


def is_reproduced(statement: Statement, evidence: Evidence) -> Flags:
    """The first half of the `RULE`, for each sample."""
    miss = misses(statement, evidence)
    near_enough = miss == 0
    if statement.is_count:
        near_enough |= (miss == 1) & (statement.measure(evidence) > 0)
    return near_enough & _not_all_tied(statement, evidence)


def verdict(statement: Statement, observed: Evidence, interval: tuple[int, int]) -> str:
    """The `RULE`."""
    if is_reproduced(statement, observed)[0]:
        return REPRODUCED
    low, high = statement.claimed
    cases = statement.means(observed).shape[1]
    is_inside = interval[0] <= high and low <= interval[1]
    allowance = max(1, 0.15 * cases) if statement.is_count else 1
    is_near = misses(statement, observed)[0] <= allowance
    if (is_inside or is_near) and _not_all_tied(statement, observed)[0]:
        return PARTLY
    return NOT_REPRODUCED


def on_experiments(frame: pd.DataFrame) -> pd.DataFrame:
    """The statements about runs. Those on the worked example are counted apart."""
    return frame[frame["section"] != worked_example.SECTION]


def _not_all_tied(statement: Statement, evidence: Evidence) -> Flags:
    means = statement.means(evidence)
    return np.asarray((means != means[:, :, :1]).any(axis=(1, 2)))


def _row(statement: Statement, variants: Variants) -> dict[str, object]:
    low, high = np.quantile(statement.measure(variants.resampled), [0.025, 0.975], method="nearest")
    in_tables = holm = ""
    if statement.needs_runs:
        holm = statement.shown(variants.with_holm)
    else:
        in_tables = statement.shown(variants.printed)
        if misses(statement, variants.printed)[0]:
            in_tables += " (differs)"
    least, most = statement.claimed
    return {
        "section": statement.section,
        "claim": statement.sentence,
        "paper": str(least) if least == most else f"{least} to {most}",
        "printed_tables": in_tables,
        "ours": statement.shown(variants.observed),
        "interval": f"{low} to {high}",
        "holm": holm,
        "verdict": verdict(statement, variants.observed, (low, high)),
        "reproduced_if_exchanged": round(is_reproduced(statement, variants.exchanged).mean(), 3),
        "reproduced_if_shuffled": round(is_reproduced(statement, variants.shuffled).mean(), 3),
    }


def _worked_example() -> Iterator[dict[str, object]]:
    """These must match to the printed digit."""
    found = {}
    for name, kept in worked_example.survivors().items():
        stated = worked_example.PRINTED_SURVIVORS[name]
        found[f"Of the six points, {name} keeps {', '.join(stated)}."] = stated, kept
    densities = worked_example.densities()
    for name, printed in worked_example.PRINTED_DENSITIES.items():
        stated = f"{printed:.4f}"
        found[f"The density of {name} is {stated}."] = stated, f"{densities[name]:.4f}"
    for claim, (paper, measured) in found.items():
        yield {
            "section": worked_example.SECTION,
            "claim": claim,
            "paper": paper,
            "ours": measured,
            "verdict": REPRODUCED if paper == measured else NOT_REPRODUCED,
        }
