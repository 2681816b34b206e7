"""From a study file to a checked `Study`."""

import hashlib
from pathlib import Path
from typing import Any

from maoea.algorithms.run import check_constraints
from maoea.problems.benchmark import Benchmark
from maoea.problems.fronts import check_front
from maoea.study.file import entries, presentation, shapes
from maoea.study.file.key_checks import distinct, each, label, listing, mapping, pick, within
from maoea.study.file.yaml_input import read_yaml
from maoea.study.measures.indicators import INDICATORS, Indicator
from maoea.study.measures.references import SCORINGS, given_front, origin_of
from maoea.study.model import AlgorithmEntry, Experiment, Instance, Study, results_folder
from maoea.support.checks import one_of, point_table, true_or_false, whole_number
from maoea.support.files import bundled, slug

_MAX_ALGORITHMS = 100
_MAX_SEEDS = 10_000
_MAX_RUNS = 1_000_000
_MAX_JOBS = 20_000
_REQUIRED = ("seeds", "algorithms", "problems")
_OPTIONAL = (
    *entries.SHARED_KEYS,
    *("name", "note", "extends", "scale", "scoring", "indicators", "control"),
    *("experiments", "tables", "figures", "published", "runs_per_job"),
)
_PUBLISHED = ("none", "cells", "claims")
_BASES = {  # what `extends` can name, and its file under config/
    "paper": "paper.yaml",
    "quick": "quick.yaml",
    "fair": "bases/fair.yaml",
    "beyond": "bases/beyond.yaml",
    "maf": "bases/maf.yaml",
}


def find_study(name: str) -> Path:
    """The file at this path, or else of this name under config/, here or in the package."""
    for file in (Path(name), Path("config", f"{name}.yaml"), bundled(f"config/{name}.yaml")):
        if file.is_file():
            return file.resolve()
    known = ", ".join(sorted(file.stem for file in bundled("config").glob("*.yaml")))
    raise ValueError(f"no study {name!r}: give the path of a study file, or one of {known}")


def load_study(
    name: str,
    overrides: dict[str, Any] | None = None,
    dry_run: bool = False,
    planned: dict[str, Any] | None = None,
) -> Study:
    """Read and check a study. Every fault is a ValueError that names the file and the place.

    `overrides` replace keys of the file, and give the study a folder of its own. A user's problem
    is evaluated once, to learn its shape, unless this is a `dry_run`. `planned` is the `keys` of
    an earlier reading, which then stand in for the file's.
    """
    file = find_study(name)
    overrides = overrides or {}
    with within("--config"):
        mapping(overrides, (), (*_REQUIRED, *_OPTIONAL))
    with within(file):
        keys = planned or _keys_in(file, overrides)
        published = one_of("value of published", keys.get("published", "none"), _PUBLISHED)
        usual_scoring = "independent" if published == "none" else "paper"
        scoring = one_of("value of scoring", keys.get("scoring", usual_scoring), SCORINGS)
        scale = true_or_false("scale", keys["scale"]) if "scale" in keys else None
        seeds = whole_number("seeds", keys["seeds"], 1, _MAX_SEEDS)
        is_paper = file.stem == "paper" and digest_of(keys) == _papers_digest()
        is_changed_paper = not is_paper and _is_form_of_the_paper(keys, file)
        study_name = "paper" if is_paper else _name(keys, file, overrides, is_changed_paper)
        known = shapes.remembered(results_folder(study_name)) if dry_run else None
        experiments = _experiments(keys, file.parent, known)
        instances = [instance for experiment in experiments for instance in experiment.instances]
        indicators = presentation.computed_indicators(keys, instances)
        study = Study(
            name=study_name,
            file=file,
            overrides=overrides,
            keys=keys,
            is_paper=is_paper,
            report_folder=results_folder(study_name),
            note=_note(keys, is_changed_paper),
            seeds=seeds,
            runs_per_job=whole_number("runs_per_job", keys.get("runs_per_job", 130), 1),
            scale=scale,
            scoring=scoring,
            indicators=indicators,
            published=published,
            experiments=experiments,
            tables=presentation.tables(keys, experiments, indicators),
            figures=presentation.figures(keys.get("figures"), experiments),
        )
        _check_whole(study)
    return study


def check_keys(file: Path) -> None:
    """Refuse a file that cannot be read or has an unknown key. None of the user's code is run."""
    with within(file):
        mapping(_with_base(read_yaml(file)), (), (*_REQUIRED, *_OPTIONAL))


def digest_of(keys: dict[str, Any]) -> str:
    """A digest of a study's keys. How its runs are cut into jobs changes no result."""
    kept = sorted((key, repr(value)) for key, value in keys.items() if key != "runs_per_job")
    return hashlib.sha256(ascii(kept).encode()).hexdigest()


def _papers_digest() -> str:
    return bundled("config/paper.digest").read_text().strip()


def _keys_in(file: Path, overrides: dict[str, Any]) -> dict[str, Any]:
    written = read_yaml(file)
    if isinstance(written, dict):
        written |= overrides
    return mapping(_with_base(written), _REQUIRED, _OPTIONAL)


def _is_form_of_the_paper(keys: dict[str, Any], file: Path) -> bool:
    """Anyone may call a study file paper.yaml, so the name alone does not tell."""
    if file == bundled("config/paper.yaml"):
        return True
    is_built_on_it = keys.get("extends") == "paper" or keys.get("published") == "claims"
    return file.stem == "paper" and is_built_on_it


def _name(
    keys: dict[str, Any], file: Path, overrides: dict[str, Any], is_changed_paper: bool
) -> str:
    name = label(keys.get("name", file.stem))
    changes = [f"{key}={value}" for key, value in overrides.items() if key != "runs_per_job"]
    if "name" in overrides:
        return slug(name)
    if is_changed_paper and name == "paper" and not changes:
        return "paper-changed"
    return slug(" ".join([name, *changes]))


def _note(keys: dict[str, Any], is_changed_paper: bool) -> str:
    usual = "A changed form of the paper's study." if is_changed_paper else ""
    return " ".join(str(keys.get("note", usual)).split())


def _with_base(keys: Any) -> Any:
    """Under ``extends``, the keys of one of the package's own studies that the file leaves out."""
    if not isinstance(keys, dict) or keys.get("extends") is None:
        return keys
    base = one_of("study to extend", keys["extends"], _BASES)
    inherited = _with_base(read_yaml(bundled(f"config/{_BASES[base]}")))
    if keys.get("published") not in (None, "none"):  # those cells need the paper's scoring
        inherited.pop("scoring", None)
    return inherited | keys


def _experiments(
    keys: dict[str, Any], folder: Path, known: shapes.Shapes | None
) -> tuple[Experiment, ...]:
    shared = {key: keys[key] for key in entries.SHARED_KEYS if key in keys}
    listed = listing("algorithms", keys["algorithms"], _MAX_ALGORITHMS)
    algorithms = [entries.algorithm(entry, folder) for entry in listed]
    instances: list[Instance] = []
    for entry in listing("problems", keys["problems"]):
        instances += entries.instances(entry, shared, folder, known)
        whole_number("the number of instances", len(instances), 1, 5_000)
    distinct("algorithms", [entry.name for entry in algorithms])
    distinct("problems", [f"{i.name} with {i.m} objectives" for i in instances])
    for instance in instances:
        if origin_of(instance.problem) == "given":
            front = point_table("the front", instance.problem.reference_front(), instance.m)
            whole_number(f"the number of points in the front of {instance.name}", len(front), 1)
            given_front(instance.problem)  # it refuses a front that runs the wrong way
    if "control" in keys:
        pick("control", label(keys["control"]), algorithms)

    def experiment(entry: Any) -> Experiment:
        written = mapping(entry, ["name"], ("algorithms", "problems", "control"))
        members = pick("algorithm", written.get("algorithms"), algorithms)
        control = label(written.get("control", keys.get("control", members[-1].name)))
        chosen = pick("problem", written.get("problems"), instances)
        (against,) = pick("control", control, members)
        return Experiment(label(written["name"]), members, chosen, against)

    made = each("experiments", keys.get("experiments", {"name": "comparison"}), experiment)
    used = {member for e in made for member in (*e.algorithms, *e.instances)}
    listed_members: list[AlgorithmEntry | Instance] = [*algorithms, *instances]
    for member in listed_members:
        if member not in used:
            raise ValueError(f"{member.name} is in no experiment")
    return made


def _check_whole(study: Study) -> None:
    runs = whole_number("the number of runs", len(study.pairs) * study.seeds, 1, _MAX_RUNS)
    whole_number("the number of jobs (see runs_per_job)", runs // study.runs_per_job, 0, _MAX_JOBS)
    for entry, instance in study.pairs:
        if entry.algorithm:
            check_constraints(entry.algorithm, instance.problem)
            entries.check_scale(entry, instance)
    for entry in study.algorithms:
        with within(f"algorithm {entry.name}"):
            _check_files(entry, study.instances(entry))
    for instance in study.all_instances:
        for name in study.indicators:
            _check_indicator(INDICATORS[name], instance, study.scoring)


def _check_indicator(indicator: Indicator, instance: Instance, scoring: str) -> None:
    """Refuse now, and not after all the runs, an indicator that cannot score this instance."""
    if reason := indicator.refusal(instance.problem):
        raise ValueError(reason)
    kind = indicator.front_under(scoring)
    if kind and isinstance(instance.problem, Benchmark):
        check_front(instance.problem.name, instance.m, kind)


def _check_files(entry: AlgorithmEntry, instances: list[Instance]) -> None:
    if entry.files is None:
        return
    if entry.files.negated and not any(instance.problem.maximize for instance in instances):
        raise ValueError("'negated' is for maximised objectives, and its problems have none")
    if isinstance(entry.files.evaluations, dict):
        names = list(dict.fromkeys(instance.name for instance in instances))
        for name in entry.files.evaluations:
            one_of("problem under evaluations", name, names)
