"""Any change that would alter a committed score changes a digest here.

The cases come from the study files: each distinct algorithm runs for a few generations, and each
distinct problem is evaluated and scored. A digest shows change, and not correctness.
`make fingerprints` renews them, once the studies that a failure names are rebuilt.
"""

import hashlib
import json
import re
from collections import defaultdict
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

import numpy as np

import maoea
from maoea.algorithms.base import options_of
from maoea.problems.problem import signs
from maoea.study.file.loading import load_study
from maoea.study.measures.indicators import score
from maoea.study.measures.references import needs_pool, reference_for
from maoea.study.model import Instance
from maoea.study.runs.execution import execute
from maoea.study.runs.identity import setting_of
from maoea.study.scores.pooling import outliers

ROOT = Path(__file__).parents[2]
FILE = ROOT / "tests/data/fingerprints.json"
STUDIES = sorted(file.stem for file in ROOT.glob("config/*.yaml") if file.stem != "quick")

# A problem, its objectives, the population and the generations. Between them they have unlike
# units, many levels and one, one layer of vectors and two, and extremes and vectors that coincide.
PROBES = [
    ("WFG4", 2, 20, 30),
    ("WFG1", 5, 36, 20),
    ("WFG4", 10, 68, 15),
    ("DTLZ4", 10, 68, 15),
    ("DTLZ1", 15, 136, 8),
]
CONSTRAINED_PROBES = [("C2-DTLZ2", 3, 20, 30), ("C3-DTLZ4", 10, 68, 10)]


def digest(*arrays):
    return hashlib.sha256(b"".join(np.asarray(a, float).tobytes() for a in arrays)).hexdigest()[:12]


@cache
def probe(name, m, size, generations):
    return Instance(name, m, maoea.get_problem(name, m), size * generations, size, (3 * size,))


def of_runs(study, entry, scale, probes):
    entry = replace(entry, scale=scale)  # as on the study's problems, which the probes are not
    runs = [execute(setting_of(study, entry, probe(*sizes)), seed=1) for sizes in probes]
    return digest(
        *(part for run in runs for part in (run.result.X, run.result.F, *run.checkpoints))
    )


def designs(problem):
    """Anywhere in the box, ever nearer to its centre, and on its corners."""
    shares = np.random.default_rng(0).random((120, problem.n_var))
    shares[40:80] = 0.5 + (shares[40:80] - 0.5) / 2 ** (np.arange(40)[:, None] // 2)
    shares[110:] = shares[110:].round()
    return problem.lower + shares * (problem.upper - problem.lower)


def of_values(problem):
    return digest(problem.lower, problem.upper, *problem.evaluate(designs(problem)))


def of_scores(problem, scoring, indicators):
    """Fronts use numpy, whose last digits depend on the processor. So scores keep seven."""
    pool = None
    if needs_pool(problem):
        pool = problem.evaluate(designs(problem))[0]
        pool[:6, 0] += np.ptp(pool[:, 0]) * np.array([1, 2, 3, 5, 10, 100])
        pool = pool[~outliers(pool * signs(problem))]
    reference = reference_for(problem, scoring, pool)
    front = reference.front("random")
    points = front[:: len(front) // 15] + 0.02 * reference.span
    scores = [score(points, reference, name) for name in indicators]
    # A score in the front's own units would not notice if the whole front grew.
    return digest([float(f"{value:.6e}") for value in (*scores, *reference.span)])


def described(code, built_in, options):
    name = f"{code.module}:{code.attribute}" if code else built_in
    return " ".join([name, *(f"{key}={value}" for key, value in sorted(options.items()))])


def cases_of(study):
    """The name of each case, and the function that gives its digest."""
    for entry, instance in study.pairs:
        scale = study.scale_of(entry, instance)
        options = options_of(entry.algorithm) | {"scale": scale}
        name = described(entry.own_code, type(entry.algorithm).__name__, options)
        yield name, partial(of_runs, study, entry, scale, PROBES)
        if instance.problem.n_constraints:
            name = f"{name}, with constraints"
            yield name, partial(of_runs, study, entry, scale, CONSTRAINED_PROBES)
    for instance in study.all_instances:
        problem = instance.problem
        sizes = {"m": instance.m, "n_var": problem.n_var}
        sizes |= {"kernel": problem.kernel.__name__} if hasattr(problem, "kernel") else {}
        name = described(instance.own_code, problem.name, sizes)
        yield name, partial(of_values, problem)
        scores = f"{name}, {study.scoring} scoring by {' '.join(sorted(study.indicators))}"
        yield scores, partial(of_scores, problem, study.scoring, sorted(study.indicators))


def fingerprints():
    """The digest of each case, and the studies that have it."""
    cases, studies = {}, defaultdict(set)
    for study in STUDIES:
        for name, compute in cases_of(load_study(str(ROOT / f"config/{study}.yaml"))):
            cases.setdefault(name, compute)
            studies[name].add(study)
    # Cases of one size share their fronts and HV's samples, of which only the last are kept.
    by_size = sorted(cases, key=lambda name: (re.findall(r" m=\d+", name), name))
    return {name: cases[name]() for name in by_size}, studies


def test_no_committed_score_would_change():
    (digests, studies), committed = fingerprints(), json.loads(FILE.read_text())
    changed = [name for name in digests if digests[name] != committed.get(name)]
    to_rebuild = sorted({study for name in changed for study in studies[name]})
    assert not changed, (
        f"{len(changed)} cases are new or have changed, such as {changed[:3]}. If that is meant,"
        f" run: make {' '.join(to_rebuild)} fingerprints"
    )
    assert digests.keys() == committed.keys(), "some cases have gone. Run: make fingerprints"


if __name__ == "__main__":
    FILE.write_text(json.dumps(fingerprints()[0], indent=0, sort_keys=True) + "\n")
