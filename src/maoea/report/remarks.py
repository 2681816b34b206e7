"""Why a comparison may not be fair, or may say little.

A table prints the facts that its reader needs. The summary and the terminal add the advice.
"""

from collections.abc import Iterator, Sequence
from statistics import median
from typing import NamedTuple

import numpy as np

from maoea.report.scores import Scores
from maoea.report.set_up import built_in
from maoea.report.statistics import FEWEST_SEEDS, LEVEL
from maoea.report.text import counted, listed
from maoea.study.measures.indicators import INDICATORS
from maoea.study.measures.ranges import may_have_unequal_ranges, may_have_unlike_units
from maoea.study.measures.references import needs_pool
from maoea.study.model import AlgorithmEntry, Experiment, Instance, Study
from maoea.support.arrays import Floats

_MOST_OVER_BUDGET = 1.25
_MOST_NAMED = 3  # instances in one sentence


class Remark(NamedTuple):
    fact: str  # for whoever reads a table
    advice: str = ""  # for the study's author alone


def remarks(
    scores: Scores,
    experiment: Experiment,
    instances: Sequence[Instance] | None = None,
    indicators: Sequence[str] | None = None,
    for_readers: bool = False,
) -> list[str]:
    """Sentences about an experiment, or about some of its instances and indicators.

    Readers get no advice, and by default hear only of the indicators that they are shown.
    """
    study = scores.study
    instances = instances or experiment.instances
    indicators = indicators or (scores.shown(instances) if for_readers else scores.indicators)
    # The reader of a table on WFG expects its ranges, and the paper's article is about them.
    expects_ranges = for_readers or study.is_paper
    has_odd_ranges = may_have_unlike_units if expects_ranges else may_have_unequal_ranges

    found = list(_about_seeds(study, experiment))
    for entry in experiment.algorithms:
        found += _about_budget(scores, entry, instances)
        found += _about_scores(scores, entry, instances)
        found += _about_notes(scores, entry, instances)
    found += _about_numbers_of_points(scores, experiment, instances)
    found += _about_fronts(scores, experiment, instances)
    found += _about_other_runs_in_the_pool(scores, experiment, instances)
    found += _about_ranges(study, experiment, [i for i in instances if has_odd_ranges(i)])
    found += _about_indicators(scores, experiment, instances, indicators)
    if for_readers:
        return [remark.fact for remark in found]
    return [f"{remark.fact} {remark.advice}".strip() for remark in found]


def all_remarks(scores: Scores, for_readers: bool = False) -> list[str]:
    """Those of every experiment, each once."""
    found = []
    for experiment in scores.study.experiments:
        found += remarks(scores, experiment, for_readers=for_readers)
    return list(dict.fromkeys(found))


def about_scaling(study: Study) -> list[str]:
    """The harm that ``scale: true`` can do on test problems. The summary says it once."""
    names = dict.fromkeys(
        entry.name
        for entry, instance in study.pairs
        if _depends_on_units(entry)
        and study.scale_of(entry, instance) is True
        and instance.problem.is_test_problem
        and instance.m > 3
    )
    if not names:
        return []
    return [
        "With 'scale: true', each objective is divided by its range in the first population. On a"
        " test problem with many objectives, those ranges say little about the front. That can"
        f" hold back {listed(names)}."
    ]


def _about_seeds(study: Study, experiment: Experiment) -> Iterator[Remark]:
    if study.seeds < FEWEST_SEEDS and len(experiment.algorithms) > 1:
        yield Remark(
            f"With {counted(study.seeds, 'seed')}, no test could be significant at {LEVEL}, so"
            " similar says nothing.",
            f"Use at least {FEWEST_SEEDS}.",
        )


def _about_budget(
    scores: Scores, entry: AlgorithmEntry, instances: Sequence[Instance]
) -> Iterator[Remark]:
    """A run ends with a whole generation, which may be twice the population."""
    unknown = []
    missed = []  # the evaluations and the budget of each such run
    for instance in instances:
        used = scores.of(entry, instance, "evaluations")
        budget = instance.evaluations
        most = min(budget + 2 * instance.population, _MOST_OVER_BUDGET * budget)
        if np.isnan(used).any():
            unknown.append(instance)
        else:
            missed += [(int(count), budget) for count in used if not budget <= count <= most]
    if unknown:
        where = "" if len(unknown) == len(instances) else f" on {_named(unknown)}"
        yield Remark(
            f"The runs of {entry.name} come from files, so their budget is not known{where}.",
            "State it with the key 'evaluations' beside 'files'.",
        )
    if missed:
        count, budget = max(missed, key=lambda run: _factor_between(*run))
        yield Remark(
            f"Unequal budgets: {entry.name} missed the budget in {counted(len(missed), 'run')},"
            f" and used {count:,} evaluations of {budget:,} in the worst case."
        )


def _about_scores(
    scores: Scores, entry: AlgorithmEntry, instances: Sequence[Instance]
) -> Iterator[Remark]:
    infeasible = [i for i in instances if np.isinf(_distances(scores, entry, i)).any()]
    if infeasible:
        runs = sum(int(np.isinf(_distances(scores, entry, i)).sum()) for i in infeasible)
        yield Remark(
            f"{entry.name} found nothing feasible in {counted(runs, 'run')}, on"
            f" {_named(infeasible)}. Such a run has an HV of 0, and is infinitely far from the"
            " front."
        )
    feasible = [i for i in instances if i not in infeasible]
    all_equal = [i for i in feasible if np.ptp(_distances(scores, entry, i)) == 0]
    if all_equal and scores.study.seeds > 1:
        yield Remark(
            f"Every seed of {entry.name} has the same score on {_named(all_equal)}. If those runs"
            " are copies of one, the tests overstate the evidence."
        )


def _about_notes(
    scores: Scores, entry: AlgorithmEntry, instances: Sequence[Instance]
) -> Iterator[Remark]:
    """What reading and scoring have noted about an algorithm's runs."""
    runs = [(i, notes) for i in instances for notes in scores.notes_on(entry, i)]
    unrepeatable = [i for i, notes in runs if not notes.repeats]
    if unrepeatable:
        yield Remark(
            f"The runs of {entry.name} do not repeat on {_named(unrepeatable)}: the same seed"
            " gives other results, so they cannot be checked."
        )
    stated = {i: notes.n_var for i, notes in runs if notes.n_var is not None}
    if stated:
        first = next(iter(stated))
        yield Remark(
            f"The files of {entry.name} state another number of variables on"
            f" {_named(list(stated))}, such as {stated[first]} for {first.problem.n_var}. Those"
            " runs solved another problem, so their scores cannot be compared.",
            "The problem's option 'n_var' sets the number here.",
        )
    noted = [i for i, notes in runs if notes.others]
    if noted:
        first_note = next(notes.others[0] for _, notes in runs if notes.others)
        yield Remark(
            f"The scores of {entry.name} on {_named(noted)} are in doubt: see the column remark of"
            " runs.csv.",
            f'Its first such note is "{first_note}". Run the study again.',
        )


def _about_numbers_of_points(
    scores: Scores, experiment: Experiment, instances: Sequence[Instance]
) -> Iterator[Remark]:
    """More points tend to score better. Named is whoever is far from the population's size too."""
    odd: dict[tuple[AlgorithmEntry, str], dict[Instance, float]] = {}
    for instance in instances:
        counts = {entry: _median_points(scores, entry, instance) for entry in experiment.algorithms}
        scored = {entry: count for entry, count in counts.items() if count}
        for entry, count in scored.items():
            if 2 * count < min(instance.population, max(scored.values())):
                odd.setdefault((entry, "fewer"), {})[instance] = count
            elif count > 2 * max(instance.population, min(scored.values())):
                odd.setdefault((entry, "more"), {})[instance] = count
    for (entry, comparison), points in odd.items():
        worst = max(points, key=lambda i: _factor_between(points[i], i.population))
        direction = "down" if comparison == "fewer" else "up"
        yield Remark(
            f"{entry.name} is scored on far {comparison} points than another algorithm on"
            f" {_named(list(points))}: {direction} to a median of {points[worst]:,.0f}, for a"
            f" population of {worst.population:,}."
        )


def _median_points(scores: Scores, entry: AlgorithmEntry, instance: Instance) -> float:
    """Of the runs that have any. Scoring notes the number only if it is far from the population."""
    runs = zip(scores.notes_on(entry, instance), _distances(scores, entry, instance), strict=True)
    counts = [notes.points or instance.population for notes, igd in runs if np.isfinite(igd)]
    return median(counts) if counts else 0


def _about_fronts(
    scores: Scores, experiment: Experiment, instances: Sequence[Instance]
) -> Iterator[Remark]:
    """Every run has the notes about its front, so any one tells them."""
    notes = {instance: scores.notes_on(experiment.control, instance)[0] for instance in instances}
    for instance in instances:
        if notes[instance].flat_objectives:
            yield Remark(
                f"The front of {_named([instance])} has no range in"
                f" {listed(notes[instance].flat_objectives)}. A range of 1 stands in, so HV"
                " depends on the units and can be far above 1.",
                "Give a front with both ends of every objective.",
            )
    trimmed = [instance for instance in instances if notes[instance].outliers]
    if trimmed:
        count = counted(sum(notes[instance].outliers for instance in trimmed), "outlier")
        yield Remark(f"On {_named(trimmed)}, the reference set leaves out {count}.")


def _about_other_runs_in_the_pool(
    scores: Scores, experiment: Experiment, instances: Sequence[Instance]
) -> Iterator[Remark]:
    """A pooled front also holds the runs of other experiments, and so shares their doubts."""
    pooled = [instance for instance in instances if needs_pool(instance.problem)]
    others = [entry for entry in scores.study.algorithms if entry not in experiment.algorithms]
    for entry in others:
        shared = [instance for instance in pooled if instance in scores.study.instances(entry)]
        for fact, advice in _about_notes(scores, entry, shared):
            yield Remark(
                f"{fact} Those runs are part of the pooled front that is used here.", advice
            )


def _about_ranges(
    study: Study, experiment: Experiment, unequal: Sequence[Instance]
) -> Iterator[Remark]:
    """The algorithms that depend on the objectives' ranges, and that see them as they are."""
    sensitive = [entry for entry in experiment.algorithms if _depends_on_units(entry)]
    groups: dict[tuple[str, bool], list[Instance]] = {}
    for instance in unequal:
        names = [entry.name for entry in sensitive if not _is_rescaled(study, entry, instance)]
        if names:
            groups.setdefault((listed(names), needs_pool(instance.problem)), []).append(instance)
    for (held_back, is_pooled), instances in groups.items():
        verb = "may have" if is_pooled else "have"
        scale = "true" if is_pooled else "front"
        yield Remark(
            f"The objectives of {_named(instances)} {verb} unequal ranges, which can hold back"
            f" {held_back}.",
            "To see how much of a difference is due to that, list such an algorithm again under"
            f" another name, with 'scale: {scale}'.",
        )


def _about_indicators(
    scores: Scores, experiment: Experiment, instances: Sequence[Instance], shown: Sequence[str]
) -> Iterator[Remark]:
    unlike = [instance for instance in instances if may_have_unlike_units(instance)]
    unscaled = [INDICATORS[name].title for name in shown if INDICATORS[name].depends_on_units]
    if unlike and unscaled:
        yield Remark(
            f"The objectives of {_named(unlike)} may have unlike units. In {listed(unscaled)}, the"
            " widest of them then outweighs the rest.",
            "So the result here rests on the indicators that are scaled, such as HV and IGD+.",
        )
    all_zero = [i for i in instances if not scores.cube(experiment, "hv", [i]).any()]
    if all_zero and "hv" in shown:
        yield Remark(f"Every run has an HV of 0 on {_named(all_zero)}, so HV says nothing there.")


def _depends_on_units(entry: AlgorithmEntry) -> bool:
    algorithm = built_in(entry)
    return algorithm is not None and algorithm.depends_on_units


def _is_rescaled(study: Study, entry: AlgorithmEntry, instance: Instance) -> bool:
    """A shift of the origin leaves the ranges as they are."""
    return study.scale_of(entry, instance) not in (False, "shift")


def _distances(scores: Scores, entry: AlgorithmEntry, instance: Instance) -> Floats:
    """Each run's IGD or IGD+. It is infinite if the run has found nothing feasible."""
    return scores.of(entry, instance, scores.indicators[0])


def _factor_between(count: float, expected: float) -> float:
    count = max(count, 1)
    return max(count / expected, expected / count)


def _named(instances: Sequence[Instance]) -> str:
    """The first few, each once, and how many more there are."""
    names = [f"{instance.name} (m = {instance.m})" for instance in dict.fromkeys(instances)]
    if len(names) > _MOST_NAMED:
        return listed([*names[:_MOST_NAMED], f"{len(names) - _MOST_NAMED} more"])
    return listed(names)
