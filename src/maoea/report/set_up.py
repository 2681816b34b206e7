"""The account of a study's set-up that a paper needs. It says only what is known of each entry."""

from collections.abc import Iterator, Mapping, Sequence

from maoea.algorithms.base import BuiltIn, is_users_class, options_of
from maoea.algorithms.selection import Selection
from maoea.problems import fronts
from maoea.report.scores import Scores
from maoea.report.statistics import LEVEL
from maoea.report.text import counted, listed
from maoea.study.measures.indicators import INDICATORS
from maoea.study.measures.references import origin_of
from maoea.study.model import AlgorithmEntry, Instance, Study

_RESCALINGS: dict[bool | str, str] = {
    True: "the objectives are rescaled by their ranges in the first population",
    "front": "the objectives are rescaled by their ranges on the true front",
    "shift": "angles are taken from the ideal point instead of the origin",
    "archive": "diversity is measured on objectives that are rescaled by the archive's ranges",
}
_SETS = {
    "paper": "a lattice on the true front",
    "shrunk": "a lattice on the true front whose second layer is shrunk",
    "random": f"{fronts.RANDOM_POINTS:,} random points of the true front",
    "faces": f"{fronts.RANDOM_POINTS:,} random points of the true front and its boundary",
    "true": f"{fronts.RANDOM_POINTS:,} points of the true front",
    "given": "the points that are given as the front",
    "pooled": "the non-dominated points of all runs, without any far outliers",
}


def set_up(scores: Scores) -> list[list[str]]:
    """The sentences of three paragraphs: the algorithms, the problems, and the scores."""
    problems: dict[str, list[Instance]] = {}
    for instance in scores.study.all_instances:
        problems.setdefault(instance.name, []).append(instance)
    sizes = _for_each({name: _sizes(instances) for name, instances in problems.items()})
    return [list(_algorithms(scores.study)), list(sizes), list(_scoring(scores, problems))]


def built_in(entry: AlgorithmEntry) -> BuiltIn | None:
    """Its algorithm, if that is of our own class. A user's subclass may have changed anything."""
    if isinstance(entry.algorithm, BuiltIn) and not is_users_class(entry.algorithm):
        return entry.algorithm
    return None


def _for_each(clauses: Mapping[str, str], everyone: str = "") -> Iterator[str]:
    """A sentence for each clause that is not empty, with all the names that share it."""
    for clause in filter(None, dict.fromkeys(clauses.values())):
        names = [name for name in clauses if clauses[name] == clause]
        if everyone and len(names) == len(clauses) > 1:
            yield f"For {everyone}, {clause}."
        else:
            yield f"For {listed(names)}, {clause}."


def _algorithms(study: Study) -> Iterator[str]:
    entries = study.algorithms
    yield f"The study compares {listed(map(_described, entries))}."
    yield f"Each has {counted(study.seeds, 'run')} on an instance."
    yield from _for_each({entry.name: _operators(entry) for entry in entries}, "all of them")
    rescalings = {entry.name: _rescaling(study, entry) for entry in entries}
    yield from _for_each(rescalings, "all of them")


def _rescaling(study: Study, entry: AlgorithmEntry) -> str:
    """How an algorithm's objectives are rescaled, and on which problems, unless on all of its."""
    if entry.algorithm is None:
        return ""
    instances = study.instances(entry)
    by_scale: dict[bool | str, list[Instance]] = {}
    for instance in instances:
        by_scale.setdefault(study.scale_of(entry, instance), []).append(instance)
    clauses = []
    for scale, some in by_scale.items():
        if scale:
            where = "" if some == instances else f" (only on {_problem_names(some, instances)})"
            clauses.append(_RESCALINGS[scale] + where)
    return ", and ".join(clauses)


def _problem_names(some: Sequence[Instance], out_of: Sequence[Instance]) -> str:
    """Each problem once. It gets its m only if it also has an instance that is left out."""
    left_out = {instance.name for instance in out_of if instance not in some}
    names = [f"{i.name} (m = {i.m})" if i.name in left_out else i.name for i in some]
    return listed(dict.fromkeys(names))


def _described(entry: AlgorithmEntry) -> str:
    """Its name, what it is if the name does not say, and the options that are not defaults."""
    details = [] if entry.name.removeprefix("C-") == entry.family else [entry.family]
    options = entry.own_code.options if entry.own_code else {}
    ours = built_in(entry)
    if isinstance(ours, Selection):
        details = [f"AnD's framework with the selection {ours.name}"]
        options = options_of(ours)
    elif ours:
        defaults = options_of(type(ours)())
        options = {key: value for key, value in options_of(ours).items() if value != defaults[key]}
    details += [f"{key} = {getattr(value, '__name__', value)}" for key, value in options.items()]
    return f"{entry.name} ({', '.join(details)})" if details else entry.name


def _operators(entry: AlgorithmEntry) -> str:
    ours = built_in(entry)
    if ours:
        return (
            "children are made by simulated binary crossover with the distribution index"
            f" {ours.indices.crossover:g}, and by polynomial mutation with the index"
            f" {ours.indices.mutation:g} and a rate of one over the number of variables"
        )
    if entry.own_code is None:
        return "the runs are read from files, so the population and budget below need not hold"
    if entry.own_code.module.startswith("pymoo."):
        return "the operators are pymoo's defaults"
    return "its own code sets the operators, and may set the population"


def _sizes(instances: Sequence[Instance]) -> str:
    def each(numbers: list[int]) -> str:
        if len(set(numbers)) == 1:
            return f"{numbers[0]:,}"
        return listed(f"{number:,}" for number in numbers)

    return (
        f"there are {each([i.m for i in instances])} objectives and"
        f" {each([i.problem.n_var for i in instances])} variables, the nominal population is"
        f" {each([i.population for i in instances])}, and the budget is"
        f" {each([i.evaluations for i in instances])} evaluations"
    )


def _scoring(scores: Scores, problems: Mapping[str, list[Instance]]) -> Iterator[str]:
    yield "A run is scored by the feasible solutions that it ends with."
    references: dict[str, str] = {}
    for name, instances in problems.items():
        by_m = {f"{name} (m = {i.m})": _reference(scores, i) for i in instances}
        if len(set(by_m.values())) > 1:
            references |= by_m
        else:
            references[name] = _reference(scores, instances[0])
    yield from _for_each(references, "all problems")
    yield "On that scale, HV is the share dominated from 0 up to a reference point of 1.1."
    if any(instance.m > 5 for instance in scores.study.all_instances):
        yield "With more than five objectives, it is estimated by sampling."
    if scores.study.scoring == "paper" and not scores.study.is_paper:  # whose article says so
        yield "The scoring of DTLZ and WFG was fitted to the values that the paper on AnD reports."
    controls = [e.control.name for e in scores.study.experiments if len(e.algorithms) > 1]
    if controls:
        yield (
            f"Rivals are tested against {listed(dict.fromkeys(controls), 'or')} at the level"
            f" {LEVEL}: on each instance by the two-sided Wilcoxon rank-sum test, and across"
            " problems by a sign-flip test with Holm's correction."
        )


def _reference(scores: Scores, instance: Instance) -> str:
    scoring = scores.study.scoring
    origin = origin_of(instance.problem)
    measures = [INDICATORS[name] for name in scores.shown([instance])]
    scaled = [measure.title for measure in measures if measure.uses_range]
    scales = f"scales the objectives for {listed(scaled)}"
    if origin != "true" or instance.problem.name not in fronts.NAMES:
        return f"the reference set is {_SETS[origin]}, and its range {scales}"
    titles: dict[str, list[str]] = {}
    for measure in measures:
        kind = measure.front_under(scoring)
        if kind:
            titles.setdefault(kind, []).append(measure.title)
    sets = listed(f"{_SETS[kind]} for {listed(titles[kind])}" for kind in titles)
    fitted = " plus 1" if instance.problem.name == "WFG3" and scoring == "paper" else ""
    return f"the reference set is {sets}. The front's upper bound{fitted} {scales}"
