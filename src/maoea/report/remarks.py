"""Why a comparison may not be fair, or may say little.

A table prints the facts that its reader needs. The summary and the terminal add the advice.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, compress
from statistics import median
from typing import NamedTuple

import numpy as np

from maoea.report.scores import Scores
from maoea.report.set_up import built_in
from maoea.report.statistics import FEWEST_SEEDS, LEVEL
from maoea.report.text import counted, listed
from maoea.study.file.presentation import may_have_unlike_units, trusted
from maoea.study.measures import doubts
from maoea.study.measures.indicators import INDICATORS
from maoea.study.measures.references import needs_pool
from maoea.study.model import AlgorithmEntry, Experiment, Instance, Study

_MOST_OVER_BUDGET = 1.25
_MOST_NAMED = 3
_MOST_QUOTED = 5  # kinds of warning, for one algorithm
_NO_RANGE = "the front has no range"  # marks a warning that is about the front, not about a run


class _Remark(NamedTuple):
    fact: str  # for whoever reads a table
    advice: str = ""  # for the study's author alone


_Rows = Sequence[Instance]
_Remarks = Iterator[_Remark]


def remarks(
    scores: Scores,
    experiment: Experiment,
    instances: _Rows | None = None,
    indicators: Sequence[str] | None = None,
    for_readers: bool = False,
) -> list[str]:
    """Sentences about an experiment, or about some of its instances and indicators.

    Readers get no advice, and by default hear only of the indicators that they are shown.
    """
    rows = instances or experiment.instances
    if for_readers:
        found = _found(scores, experiment, rows, indicators or scores.shown(rows))
        return [remark.fact for remark in found if remark.fact]
    found = _found(scores, experiment, rows, indicators or scores.indicators)
    return [f"{fact} {advice}".strip() for fact, advice in found]


def all_remarks(scores: Scores, for_readers: bool = False) -> list[str]:
    """Those of every experiment, each once."""
    found = (remarks(scores, each, for_readers=for_readers) for each in scores.study.experiments)
    return list(dict.fromkeys(chain(*found)))


def about_scaling(study: Study) -> list[str]:
    """A caution that holds for a whole study, so the summary gives it once."""
    scaled = [e for e in study.algorithms if (study.scale if e.scale is None else e.scale) is True]
    if not (names := [entry.name for entry in scaled if _depends_on_units(entry)]):
        return []
    return [
        "With 'scale: true', each objective is divided by its range in the first population. With"
        f" many objectives that can make like units unlike, which would hold back {listed(names)}."
    ]


def _found(scores: Scores, experiment: Experiment, rows: _Rows, shown: Sequence[str]) -> _Remarks:
    seeds = scores.study.seeds
    if seeds < FEWEST_SEEDS and len(experiment.algorithms) > 1:
        yield _Remark(
            f"With {counted(seeds, 'seed')}, no test could be significant at {LEVEL}, so similar"
            " says nothing.",
            f"Use at least {FEWEST_SEEDS}.",
        )
    for entry in experiment.algorithms:
        yield from _about_budget(scores, entry, rows)
        yield from _about_runs(scores, entry, rows)
        yield from _about_doubts(scores, entry, rows)
    yield from _about_points(scores, experiment, rows)
    yield from _about_fronts(scores, experiment, rows)
    yield from _about_units(scores, experiment, rows, shown)
    empty = [row for row in rows if not scores.cube(experiment, "hv", [row]).any()]
    if empty and "hv" in shown:
        yield _Remark(f"Every run has an HV of 0 on {_named(empty)}, so HV says nothing there.")


def _depends_on_units(entry: AlgorithmEntry) -> bool:
    return (ours := built_in(entry)) is not None and ours.depends_on_units


def _about_units(
    scores: Scores, experiment: Experiment, rows: _Rows, shown: Sequence[str]
) -> _Remarks:
    unlike = [row for row in rows if may_have_unlike_units(row)]
    if not unlike:
        return
    opening = f"The objectives of {_named(unlike)} may have unlike units"
    unscaled = [
        e for e in experiment.algorithms if not all(scores.study.scale_of(e, row) for row in unlike)
    ]
    if misled := [entry for entry in unscaled if _depends_on_units(entry)]:
        advice = "In the problem's function, divide each objective by a range that you know."
        if any(entry.family == "SPEA2+SDE" for entry in misled):
            advice += " SPEA2+SDE needs only the option 'objectives: normalised'."
        names = listed(entry.name for entry in misled)
        yield _Remark(f"{opening}, which would hold back {names}.", advice)
    if raw := [INDICATORS[name].title for name in shown if not trusted([name], unlike)]:
        yield _Remark(
            f"{opening}. In {listed(raw)}, the widest of them then outweighs the rest.",
            "So the result here rests on the indicators that are scaled, such as HV and IGD+.",
        )


def _about_budget(scores: Scores, entry: AlgorithmEntry, rows: _Rows) -> _Remarks:
    """A run ends with a whole generation, which may be twice the population."""
    unknown = [row for row in rows if np.isnan(scores.of(entry, row, "evaluations")).any()]
    if unknown:
        where = "" if len(unknown) == len(rows) else f" on {_named(unknown)}"
        yield _Remark(
            f"The runs of {entry.name} come from files, so their budget is not known{where}.",
            "State it with the key 'evaluations' beside 'files'.",
        )
    odd = []
    for instance in (row for row in rows if row not in unknown):
        budget = instance.evaluations
        most = min(budget + 2 * instance.population, _MOST_OVER_BUDGET * budget)
        used = scores.of(entry, instance, "evaluations")
        odd += [(int(count), budget) for count in used if not budget <= count <= most]
    if odd:
        count, budget = max(odd, key=lambda pair: abs(np.log(max(pair[0], 1) / pair[1])))
        yield _Remark(
            f"Unequal budgets: {entry.name} missed the budget in {counted(len(odd), 'run')},"
            f" and used {count:,} evaluations of {budget:,} in the worst case."
        )


def _about_runs(scores: Scores, entry: AlgorithmEntry, rows: _Rows) -> _Remarks:
    name, distance = entry.name, scores.indicators[0]  # infinite for an empty set
    values = {instance: scores.of(entry, instance, distance) for instance in rows}
    if empty := [instance for instance in rows if np.isinf(values[instance]).any()]:
        runs = sum(int(np.isinf(values[instance]).sum()) for instance in empty)
        yield _Remark(
            f"{name} found nothing feasible in {counted(runs, 'run')}, on {_named(empty)}. Such a"
            " run has an HV of 0, and is infinitely far from the front."
        )
    same = [i for i in rows if np.isfinite(values[i]).all() and np.ptp(values[i]) == 0]
    if same and scores.study.seeds > 1:
        yield _Remark(
            f"Every seed of {name} has the same score on {_named(same)}. If those runs are copies"
            " of one, the tests overstate the evidence."
        )


def _about_points(scores: Scores, experiment: Experiment, rows: _Rows) -> _Remarks:
    """More points tend to score better. Named is whoever is far from the population's size too."""
    odd: dict[tuple[AlgorithmEntry, str], dict[Instance, float]] = {}
    for row in rows:
        counts = {entry: _median_points(scores, entry, row) for entry in experiment.algorithms}
        scored = {entry: count for entry, count in counts.items() if count}
        for entry, count in scored.items():
            if 2 * count < min(row.population, max(scored.values())):
                odd.setdefault((entry, "fewer"), {})[row] = count
            elif count > 2 * max(row.population, min(scored.values())):
                odd.setdefault((entry, "more"), {})[row] = count
    for (entry, direction), points in odd.items():
        row = max(points, key=lambda row: abs(np.log(points[row] / row.population)))
        yield _Remark(
            f"{entry.name} is scored on far {direction} points than another algorithm on"
            f" {_named(list(points))}: {'down' if direction == 'fewer' else 'up'} to a median of"
            f" {points[row]:,.0f}, for a population of {row.population:,}."
        )


def _median_points(scores: Scores, entry: AlgorithmEntry, instance: Instance) -> float:
    """Of the runs that have any. Scoring notes the number only if it is far from the population."""
    has_any = np.isfinite(scores.of(entry, instance, scores.indicators[0]))
    runs = compress(scores.doubts_on(entry, instance), has_any)
    counts = [_number(noted, doubts.POINTS) or instance.population for noted in runs]
    return median(counts) if counts else 0


def _number(noted: list[str], opening: str) -> int:
    """The number that follows this opening in a run's notes, or else 0."""
    return next((int(note.removeprefix(opening)) for note in noted if note.startswith(opening)), 0)


def _about_doubts(scores: Scores, entry: AlgorithmEntry, rows: _Rows) -> _Remarks:
    """What reading and scoring have noted in runs.csv."""
    name = entry.name
    noted: dict[str, list[Instance]] = {}
    for instance in rows:
        for doubt in dict.fromkeys(d for run in scores.doubts_on(entry, instance) for d in run):
            noted.setdefault(doubt, []).append(instance)
    for doubt, instances in noted.items():
        if doubt == doubts.DOES_NOT_REPEAT:
            yield _Remark(
                f"The runs of {name} do not repeat on {_named(instances)}: the same seed gives"
                " other results, so they cannot be checked."
            )
        elif doubt == doubts.BEYOND_THE_FRONT:
            yield _Remark(
                f"Points of {name} lie beyond the true front of {_named(instances)}.",
                "Check the problem, the signs and the columns.",
            )
        elif doubt.startswith(doubts.SIGN):
            yield _Remark(
                f"{doubt.removeprefix(doubts.SIGN)} is maximised in {_named(instances)}, and the"
                f" files of {name} may hold it with the wrong sign.",
                "Beside 'files', put 'negated: true' if they hold it negated, as pymoo and jMetal"
                " do, and else 'negated: false'.",
            )
    warnings = [d.removeprefix(doubts.WARNING) for d in noted if d.startswith(doubts.WARNING)]
    yield from _quoted(name, [text for text in warnings if _NO_RANGE not in text])


def _quoted(name: str, warnings: list[str]) -> _Remarks:
    """One of each kind. Those of a kind differ only in their file and their numbers."""
    by_kind: dict[str, list[str]] = {}
    for text in warnings:
        by_kind.setdefault(re.sub(r"\d+", "", text.split(": ", 1)[-1]), []).append(text)
    for first, *others in list(by_kind.values())[:_MOST_QUOTED]:
        more = f", one of {len(others) + 1} like it" if others else ""
        fact, advice = _split(first)
        yield _Remark(f"A warning about the runs of {name}{more}: {fact}", advice)
    if len(by_kind) > _MOST_QUOTED:
        yield _Remark("", f"runs.csv has more warnings about the runs of {name}.")


def _split(warning: str) -> _Remark:
    """A warning of several sentences ends with one of advice."""
    *facts, last = re.split(r"(?<=\.) (?=[A-Z])", warning.rstrip(".") + ".")
    return _Remark(" ".join(facts), last) if facts else _Remark(last)


def _about_fronts(scores: Scores, experiment: Experiment, rows: _Rows) -> _Remarks:
    """Every run notes the doubts about its front, so any one tells them."""
    noted = {row: scores.doubts_on(experiment.control, row)[0] for row in rows}
    for text in dict.fromkeys(note for row in rows for note in noted[row] if _NO_RANGE in note):
        yield _split(text.removeprefix(doubts.WARNING))
    if trimmed := [row for row in rows if _number(noted[row], doubts.OUTLIERS)]:
        count = counted(sum(_number(noted[row], doubts.OUTLIERS) for row in trimmed), "outlier")
        yield _Remark(f"On {_named(trimmed)}, the reference set leaves out {count}.")
    # A pooled front also holds the runs of other experiments, and so shares their doubts.
    pooled = [row for row in rows if needs_pool(row.problem)]
    for entry in scores.study.algorithms:
        if entry not in experiment.algorithms:
            shared = [row for row in pooled if row in scores.study.instances(entry)]
            for fact, advice in _about_doubts(scores, entry, shared):
                part = "Those runs are part of the pooled front that is used here."
                yield _Remark(fact and f"{fact} {part}", advice)


def _named(instances: _Rows) -> str:
    names = [f"{instance.name} (m = {instance.m})" for instance in instances[:_MOST_NAMED]]
    if len(instances) > _MOST_NAMED:
        names.append(f"{len(instances) - _MOST_NAMED} more")
    return listed(names)
