"""What a study shows: its indicators, tables and figures, as its file lists them or by default."""

from collections.abc import Sequence
from typing import Any

from maoea.study.file.key_checks import each, has_no_effect, label, listing, mapping, pick
from maoea.study.measures.indicators import INDICATORS
from maoea.study.measures.ranges import may_have_unlike_units, trusted
from maoea.study.model import Experiment, Figure, Instance, Study, Table
from maoea.support.checks import one_of
from maoea.support.files import slug

_STATISTICAL = ("wilcoxon", "friedman", "critical_difference")
_PROBLEMS_DRAWN = 4
_CAPTIONS = {
    "wilcoxon": "On how many instances each rival is significantly better or worse than {control}.",
    "friedman": "Each algorithm's rank by mean score, averaged over the instances.",
    "critical_difference": (
        "Mean ranks. A bar joins those that Nemenyi's test cannot tell apart. This cannot show"
        " whether two algorithms differ: it depends on the other algorithms, and counts each m of a"
        " problem as new evidence. For that, see the pairwise figure."
    ),
    "pairwise": (
        "The chance that a run of {control} beats a run of each rival, with a 95% interval over"
        " whole problems. Significance is by a sign-flip test, with Holm's correction."
    ),
    "parallel": "The final solutions on {instance}, in each algorithm's median run.",
    "convergence": "The median and quartiles of the runs on {instance}, against evaluations.",
}


def computed_indicators(keys: dict[str, Any], instances: Sequence[Instance]) -> tuple[str, ...]:
    """HV, IGD and those listed. IGD depends on the units, so IGD+ replaces or follows it."""
    names = ["igd_plus" if keys.get("scale") else "igd", "hv", *_listed_indicators(keys)]
    if "igd_plus" not in names and any(map(may_have_unlike_units, instances)):
        names.append("igd_plus")
    return tuple(dict.fromkeys(names))


def shown(
    keys: dict[str, Any], indicators: Sequence[str], instances: Sequence[Instance]
) -> list[str]:
    """Those that are trusted on these instances, and any that the study's file asks for."""
    wanted = trusted(indicators, instances) + _listed_indicators(keys)
    return [name for name in indicators if name in wanted]


def _indicator(given: Any, allowed: tuple[str, ...] = tuple(INDICATORS)) -> str:
    """An indicator by its column's name or its printed one, in any case: igd_plus or IGD+."""
    by_title = {indicator.title.lower(): name for name, indicator in INDICATORS.items()}
    text = str(given).lower()
    return one_of("indicator", by_title.get(text, text), allowed)


def _listed_indicators(keys: dict[str, Any]) -> list[str]:
    listed = keys.get("indicators")
    if listed is None or listed == []:
        return []
    return [_indicator(name) for name in listing("indicators", listed)]


def tables(
    study_keys: dict[str, Any], experiments: tuple[Experiment, ...], indicators: tuple[str, ...]
) -> tuple[Table, ...]:
    """Those that the file lists, or else one for each experiment and indicator."""

    def table(entry: Any) -> Table:
        keys = mapping(entry, ["name"], ("experiment", "indicators", "problems"))
        experiment = _experiment(keys, experiments)
        rows = pick("problem", keys.get("problems"), experiment.instances)
        wanted = keys["indicators"] if "indicators" in keys else shown(study_keys, indicators, rows)
        blocks = tuple(_indicator(given, indicators) for given in listing("indicators", wanted))
        return Table(label(keys["name"]), experiment, blocks, rows)

    listed = study_keys.get("tables")
    if listed == []:
        return ()
    if listed is not None:
        return each("tables", listed, table)
    return tuple(
        Table(f"{experiment.name}_{indicator}", experiment, (indicator,), experiment.instances)
        for experiment in experiments
        for indicator in indicators
    )


def figures(listed: Any, experiments: tuple[Experiment, ...]) -> tuple[Figure, ...]:
    """Those that the file lists, or else every kind that applies."""

    def figure(entry: Any) -> Figure:
        keys = mapping(entry, ("name", "kind"), ("experiment", "problem", "m"))
        experiment = _experiment(keys, experiments)
        kind = one_of("kind", keys["kind"], ("parallel", "convergence", *_STATISTICAL))
        instance = None
        if kind == "parallel" or (kind == "convergence" and keys.keys() & {"problem", "m"}):
            instance = _instance(keys, experiment)
        else:
            for key in keys.keys() & {"problem", "m"}:
                has_no_effect(key, f"a {kind} figure shows a whole experiment")
        made = Figure(label(keys["name"]), kind, experiment, instance)
        lacking = _what_is_lacking(made)
        if lacking:
            raise ValueError(f"a {kind} figure needs {lacking}")
        return made

    if listed == []:
        return ()
    if listed is not None:
        return each("figures", listed, figure)
    usual = (figure for experiment in experiments for figure in _usual_figures(experiment))
    return tuple(figure for figure in usual if not _what_is_lacking(figure))


def all_figures(study: Study) -> list[Figure]:
    """The study file's, and a pairwise one for each experiment that has rivals.

    That one is numbered if its name is taken. ``figures: []`` leaves it out too.
    """
    if study.keys.get("figures") == []:
        return []
    figures = list(study.figures)
    taken = {slug(figure.name).casefold() for figure in study.figures}
    for experiment in study.experiments:
        if len(experiment.algorithms) > 1:
            name = f"pairwise_{experiment.name}"
            number = 1
            while slug(name).casefold() in taken:
                number += 1
                name = f"pairwise_{experiment.name}_{number}"
            taken.add(slug(name).casefold())
            figures.append(Figure(name, "pairwise", experiment))
    return figures


def caption(wanted: Figure) -> str:
    """What a figure shows."""
    if wanted.kind == "convergence" and wanted.instance is None:
        return "Each algorithm's mean rank over the instances, at each checkpoint of the same runs."
    instance = wanted.instance.title if wanted.instance else ""
    return _CAPTIONS[wanted.kind].format(control=wanted.experiment.control.name, instance=instance)


def _usual_figures(experiment: Experiment) -> list[Figure]:
    name = experiment.name
    made = [Figure(f"{name}_{kind}", kind, experiment) for kind in (*_STATISTICAL, "convergence")]
    for problem in list(dict.fromkeys(i.name for i in experiment.instances))[:_PROBLEMS_DRAWN]:
        sizes = [instance for instance in experiment.instances if instance.name == problem]
        middle = sizes[len(sizes) // 2]
        made.append(Figure(f"{name}_{problem}", "parallel", experiment, middle))
        made.append(Figure(f"{name}_{problem}_convergence", "convergence", experiment, middle))
    return made


def _what_is_lacking(figure: Figure) -> str | None:
    """What the study lacks for this figure."""
    algorithms = figure.experiment.algorithms
    if figure.kind == "convergence":
        algorithms = tuple(entry for entry in algorithms if entry.algorithm)
        instances = [figure.instance] if figure.instance else figure.experiment.instances
        counts = {len(instance.checkpoints) for instance in instances}
        if not algorithms or 0 in counts or len(counts) > 1:
            return "the key 'checkpoints', with as many for each problem"
    if figure.instance is None and len(algorithms) < 2:
        return "two algorithms or more"
    return None


def _experiment(keys: dict[str, Any], experiments: tuple[Experiment, ...]) -> Experiment:
    first, *others = pick("experiment", keys.get("experiment"), experiments)
    if others and "experiment" in keys:
        has_no_effect("experiment", f"beyond its first name, {first.name}")
    return first


def _instance(keys: dict[str, Any], experiment: Experiment) -> Instance:
    sizes = {str(i.m): i for i in pick("problem", [keys.get("problem")], experiment.instances)}
    return sizes[one_of("m", str(keys.get("m", next(iter(sizes)))), sizes)]
