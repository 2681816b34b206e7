"""Each ingredient of a key changes it, and nothing else does. No run is made here.

A test changes one thing in a study, and names the keys that must then differ. All others must stay.
"""

import hashlib
import importlib
import json
import sys
from contextlib import chdir
from itertools import count
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from maoea import algorithms, problems
from maoea.study.file.loading import load_study
from maoea.study.runs import execution, identity, provenance
from maoea.support import sources

from conftest import edit, write_study

RUN = {"run", "score", "settings"}  # the keys that differ when the runs are asked for otherwise
CODE = {"run", "score"}  # and when the code that makes them differs
THEIRS = {"name": "Theirs", "files": "theirs"}
OWN = """
import os
from pathlib import Path
import numpy as np, maoea

def select(objectives, n, rng, pressure=1):
    return np.arange(n)
other = select

def late(objectives, n, rng):
    calls.append(n)  # the tenth generation of a replay follows the environment
    return np.arange(n) + (len(calls) % 10 == 0) * int(os.environ.get("SHIFT", 0))

def reading(objectives, n, rng):
    Path(__file__).with_name("data.txt").read_text()
    return np.arange(n)

GIVEN = {}  # stands for what a problem reads from a file or the environment
calls = []

def make(gain=1):
    given = {"lower": [0, 0], "upper": [2, 2], "front": [[0, 1]]} | GIVEN
    m, constraints = given.pop("m", 2), given.pop("constraints", 0)
    def function(X):
        calls.append(len(X))
        return X[:, [0] * m] + int(os.environ.get("SHIFT", 0)), X[:, [0] * constraints]
    return maoea.Problem(function, **given)
remake = make

def reader():
    Path(__file__).with_name("data.txt").read_text()
    return make()
"""
RAISING = """
def check(n):
    if n < 2:
        raise ValueError(f"too {n}")

@jit
def loop():
    raise ValueError("compiled")
"""
LABELLING = {"completed", "_numbered", "<listcomp>"}
_module_names = (f"own_{number}" for number in count())


def shown(value):
    """A test's name must be the same in every process, and the order of a set is not."""
    return str(sorted(value) if isinstance(value, set) else value)


def load(**changes):
    return load_study(write_study(Path(), **{"algorithms": ["AnD"]} | changes))


def keys(**changes):
    """Those of the first algorithm, on the first instance."""
    study = load(**changes)
    entry, instance = study.pairs[0]
    return {
        "run": identity.run_key(study, entry, instance),
        "score": identity.score_key(study, entry, instance),
        "settings": identity.settings_key(study),
    }


def differing(before, after):
    return {name for name in before if before[name] != after[name]}


def own_module(text=OWN):
    """A process imports a module only once, so an edit gets another name."""
    name = next(_module_names)
    Path(f"{name}.py").write_text(text)
    importlib.invalidate_caches()
    return name


def mine(module, attribute="select", **options):
    return {"algorithms": [{"name": "Mine", "use": f"{module}:{attribute}", "options": options}]}


def my_problem(module, attribute="make", **options):
    return {"problems": [{"name": "Own", "use": f"{module}:{attribute}", "options": options}]}


def forget_the_code():
    of_code = "_code", "_module_code", "_run_code", "_library_code", "_package_contents"
    for name in (*of_code, "_versions"):
        getattr(identity, name).cache_clear()


@pytest.fixture(autouse=True)
def theirs(here):
    Path("theirs").mkdir()
    for name in ("DTLZ2_m3", "Own_m2", "RE41_m4"):
        Path(f"theirs/{name}.csv").write_text("1,0,0\n")


@pytest.fixture
def pretend(monkeypatch):
    """That a file of the package was edited, or that another package has another version."""

    code, version, changed = sources._package_hash, identity.version, set()
    monkeypatch.setattr(sources, "_package_hash", lambda file: code(file) + "!" * (file in changed))
    monkeypatch.setattr(identity, "version", lambda name: version(name) + "!" * (name in changed))

    def change(name):
        assert name.isidentifier() or (sources.PACKAGE / name).is_file()
        changed.add(name if name.isidentifier() else sources.PACKAGE / name)
        forget_the_code()

    yield change
    forget_the_code()


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"evaluations": 121}, RUN),
        ({"population": 13}, RUN),
        ({"scale": True}, RUN),
        ({"checkpoints": [60]}, RUN),
        ({"objectives": 4, "problems": [{"name": "DTLZ2", "options": {"n_var": 12}}]}, RUN),
        ({"problems": [{"name": "DTLZ2", "options": {"n_var": 13}}]}, RUN),
        ({"problems": [{"name": "DTLZ2", "use": "DTLZ3"}]}, RUN),
        ({"problems": [{"name": "DTLZ2", "use": "Minus-DTLZ2"}]}, RUN),
        ({"algorithms": [{"name": "AnD", "use": "AnD-WoD"}]}, RUN),
        ({"algorithms": [{"name": "AnD", "options": {"parents": "older"}}]}, RUN),
        ({"algorithms": [{"name": "Ours", "use": "AnD"}]}, {"score", "settings"}),
        ({"scoring": "paper"}, {"score", "settings"}),
        ({"problems": ["DTLZ2", "DTLZ4"]}, {"settings"}),
        ({"problems": [{"name": "Sphere", "use": "DTLZ2"}]}, {"score"}),
        ({"seeds": 4}, {"score"}),
        ({"indicators": "igd_plus"}, {"score"}),
        ({"algorithms": ["AnD", "RVEA"]}, {"settings"}),
        ({"algorithms": [{"name": "AnD", "options": {"mutation_index": 20.0}}]}, set()),
        ({"problems": [{"name": "DTLZ2", "options": {"n_var": 12}}]}, set()),
        ({"name": "other", "note": "A note.", "runs_per_job": 1, "tables": {"name": "t"}}, set()),
    ],
    ids=shown,
)
def test_the_keys_of_a_study_file(change, expected):
    assert differing(keys(), keys(**change)) == expected


def test_problems_that_differ_only_in_their_kernel():
    rounded = {"name": "WFG1", "options": {"rounded": True}}
    assert differing(keys(problems="WFG1"), keys(problems=rounded)) == RUN


def test_no_two_built_in_algorithms_or_problems_share_a_key():
    names = [name for name in algorithms.NAMES if not name.startswith("C-")]  # other names only
    for study in (load(algorithms=names), load(problems=list(problems.NAMES))):
        assert len({identity.run_key(study, *pair) for pair in study.pairs}) == len(study.pairs)


def test_the_order_of_the_algorithms_does_not_count():
    one, other = load(algorithms=["AnD", "RVEA"]), load(algorithms=["RVEA", "AnD"])
    assert identity.settings_key(one) == identity.settings_key(other)
    pools = [identity.pool_key(study, study.all_instances[0]) for study in (one, other)]
    assert pools[0] == pools[1]


@pytest.mark.parametrize(
    ("changed", "expected"),
    [
        *[(name, CODE) for name in ("algorithms/and_.py", "operators/variation.py", "numba")],
        *[(name, CODE) for name in ("problems/dtlz.py", "problems/benchmark.py", "numpy")],
        *[(name, CODE) for name in ("study/runs/execution.py", "algorithms/run.py")],
        *[(name, CODE) for name in ("running/outcome.py", "support/compiler.py")],
        *[(f"study/scores/{name}.py", {"score"}) for name in ("scoring", "pooling")],
        *[(f"study/measures/{name}.py", {"score"}) for name in ("indicators", "references")],
        *[(name, {"score"}) for name in ("study/measures/run_notes.py", "study/runs/store.py")],
        *[(name, set()) for name in ("result.py", "formats/run_file.py", "running/penalties.py")],
        *[(f"problems/{name}.py", {"score"}) for name in ("fronts", "irregular_fronts")],
        *[(name, {"score"}) for name in ("indicators/volume.py", "scipy", "moocore")],
        *[(name, set()) for name in ("algorithms/rvea.py", "report/tables.py", "__init__.py")],
        *[(name, set()) for name in ("study/readers/runs.py", "matplotlib")],
    ],
    ids=shown,
)
def test_the_code_and_the_versions(changed, expected, pretend):
    before = keys()
    pretend(changed)
    assert differing(before, keys()) == expected


def test_an_algorithm_of_the_users():
    module = own_module()
    before = keys(**mine(module))
    assert differing(before, keys(**mine(module, "other"))) == RUN
    assert differing(before, keys(**mine(module, pressure=2))) == RUN
    assert differing(before, keys(**mine(own_module(OWN + "edited = True")))) == CODE
    assert differing(before, keys(**mine(own_module(OWN + "# only renamed")))) == set()


def test_a_problem_of_the_users():
    module = own_module()
    before = keys(**my_problem(module))
    assert differing(before, keys(**my_problem(module, "remake"))) == RUN
    assert differing(before, keys(**my_problem(module, gain=2))) == RUN
    assert differing(before, keys(**my_problem(own_module(OWN + "edited = True")))) == CODE


def test_a_built_in_problem_that_the_users_code_makes():
    text = "import maoea\nproblem = maoea.get_problem('DTLZ2', 3)\n"
    before = keys(**my_problem(own_module(text), "problem"))
    assert differing(before, keys(**my_problem(own_module(text + "a = 1"), "problem"))) == CODE


def test_two_modules_of_one_installed_package():
    """A package has one digest, so the module's name must tell them apart."""
    modules = "pymoo.algorithms.moo.nsga2", "pymoo.algorithms.moo.rnsga2"
    assert differing(*(keys(**mine(module, "NSGA2")) for module in modules)) == CODE


@pytest.mark.parametrize(
    ("changed", "counts"),
    [
        *[(name, True) for name in ("algorithms/rvea.py", "problems/wfg.py", "optimize.py")],
        *[(name, True) for name in ("indicators/volume.py", "running/tasks.py", "result.py")],
        *[(name, False) for name in ("running/penalties.py", "running/logged_evaluator.py")],
        *[(name, False) for name in ("formats/evaluation_log.py", "plots/solutions.py")],
    ],
)
def test_the_users_code_may_call_whatever_computes(changed, counts, pretend):
    def run_keys():
        return [identity.run_key.__wrapped__(study, *study.pairs[0]) for study in studies]

    studies = load(**mine(own_module())), load(**my_problem(own_module()))
    before = run_keys()
    pretend(changed)
    assert [old != new for old, new in zip(before, run_keys(), strict=True)] == [counts, counts]


def test_all_that_a_run_calls_is_in_its_key(pretend):
    """But for what labels its result."""
    study = load(problems="C2-DTLZ2", scale=True, checkpoints=[60])
    setting, called = identity.setting_of(study, *study.pairs[0]), set()
    execution.execute(setting, 1)  # so that nothing is compiled or loaded below
    sys.setprofile(lambda frame, event, argument: called.add(frame.f_code))
    try:
        execution.execute(setting, 1)
    finally:
        sys.setprofile(None)
    files = {Path(code.co_filename) for code in called if code.co_name not in LABELLING}
    files = {file for file in files if file.is_relative_to(sources.PACKAGE)}
    assert len(files) > 8
    for file in files:
        before = identity.run_key.__wrapped__(study, *study.pairs[0])
        pretend(str(file.relative_to(sources.PACKAGE)))
        assert identity.run_key.__wrapped__(study, *study.pairs[0]) != before, file


@pytest.mark.parametrize(
    ("old", "new", "counts"),
    [("too {n}", "only {n}", False), ("n < 2", "n < 3", True), ("compiled", "other", True)],
)
def test_the_words_of_an_error_count_only_in_compiled_code(old, new, counts, here, monkeypatch):
    monkeypatch.setattr(sources, "PACKAGE", here)
    (here / "before.py").write_text(RAISING)
    (here / "after.py").write_text(RAISING.replace(old, new))
    assert (sources.digest([here / "before.py"]) != sources.digest([here / "after.py"])) == counts


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"lower": [0, 1]}, RUN),
        ({"upper": [2, 3]}, RUN),
        ({"integrality": [True, False]}, RUN),
        ({"maximize": 1}, RUN),
        ({"constraints": 1}, RUN),
        ({"m": 3, "front": [[0, 1, 2]]}, RUN),
        ({"front": [[0, 2]]}, {"score", "settings"}),
        ({"front": None}, {"score", "settings"}),
        ({"objective_names": ["a", "b"], "name": "other"}, set()),
    ],
    ids=shown,
)
def test_a_problem_as_it_was_made_by_the_same_code(given, expected):
    study = my_problem(module := own_module())
    before = keys(**study)
    sys.modules[module].GIVEN.update(given)
    assert differing(before, keys(**study)) == expected


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"columns": [2, 1]}, RUN),
        ({"run_column": "trial"}, RUN),
        ({"encoding": "cp932"}, RUN),
        ({"negated": True}, RUN),
        ({"negated": False}, RUN),
        ({"evaluations": 120}, {"score", "settings"}),
        ({"pattern": "*.csv"}, set()),
    ],
    ids=shown,
)
def test_the_keys_beside_files(change, expected):
    problem = my_problem(own_module(OWN + "GIVEN['maximize'] = 1"))
    before = keys(algorithms=[THEIRS], **problem)
    assert differing(before, keys(algorithms=[THEIRS | change], **problem)) == expected


@pytest.mark.parametrize("given", [{"objective_names": ["a", "b"]}, {"maximize": 1}], ids=shown)
def test_files_are_read_by_the_problems_names_and_signs(given):
    study = my_problem(module := own_module()) | {"algorithms": [THEIRS]}
    before = keys(**study)
    sys.modules[module].GIVEN.update(given)
    assert differing(before, keys(**study)) == RUN


def test_files_count_by_their_contents():
    before = keys(algorithms=[THEIRS])
    Path("theirs").rename("moved")
    moved = [THEIRS | {"files": "moved"}]
    edit(Path("moved/RE41_m4.csv"), "1", "2")
    assert differing(before, keys(algorithms=moved)) == set()
    file = Path("moved/DTLZ2_m3.csv").rename("moved/DTLZ2_m3_1.csv")  # a remark would name it
    assert differing(before, keys(algorithms=moved)) == {"score", "settings"}
    edit(file, "1", "2")
    assert differing(before, keys(algorithms=moved)) == RUN


@pytest.mark.parametrize(
    ("changed", "expected"),
    [("study/readers/formats.py", RUN), ("study/runs/imported_runs.py", RUN), ("numpy", {"score"})],
    ids=shown,
)
def test_the_code_that_reads_and_scores_files(changed, expected, pretend):
    before = keys(algorithms=[THEIRS])
    pretend(changed)
    assert differing(before, keys(algorithms=[THEIRS])) == expected


def test_a_pooled_front_rests_on_all_runs_on_its_instance(pretend):
    def pool(**changes):
        study = load(**{"problems": ["RE41", "DTLZ2"], "algorithms": ["AnD", THEIRS]} | changes)
        entry, instance = study.pairs[0]
        return identity.pool_key(study, instance), identity.score_key(study, entry, instance)

    def differs(**changes):
        return [old != new for old, new in zip(before, pool(**changes), strict=True)]

    before = pool()
    assert differs(algorithms=["AnD"]) == differs(seeds=4) == [True, True]
    assert differs(algorithms=["AnD", THEIRS | {"name": "Renamed"}]) == [False, False]
    assert differs(indicators="igd_faces") == [False, True]
    assert differs(problems="RE41") == [False, False]
    edit(Path("theirs/DTLZ2_m3.csv"), "1", "2")
    assert differs() == [False, False]
    edit(Path("theirs/RE41_m4.csv"), "1", "2")
    assert differs() == [True, True]
    before = pool()
    pretend("study/scores/pooling.py")
    assert differs() == [True, True]


def test_the_report_rests_on_its_code_labels_and_data(pretend, monkeypatch, here):
    def report(**changes):
        forget_the_code()
        return identity.report_key(load(**problem | changes), [here / "published.csv"])

    package = here / "package"
    (package / "__pycache__").mkdir(parents=True)
    monkeypatch.setattr(identity, "PACKAGE", package)
    problem = my_problem(module := own_module())
    seen = [report()]
    (package / "__pycache__/tables.pyc").write_text("compiled")
    assert report() == seen[0]
    seen.append(report(note="A note."))
    for file in (package / "article.typ", here / "published.csv"):
        file.write_text("new")
        seen.append(report())
    sys.modules[module].GIVEN["objective_names"] = ["a", "b"]
    seen.append(report())
    for library in ("matplotlib", "pandas", "scipy"):
        pretend(library)
        seen.append(report())
    assert len(set(seen)) == len(seen)


def test_a_key_tells_arrays_apart_and_ignores_the_order_of_a_mapping():
    long = np.zeros(2000)  # whose repr leaves out the middle
    arrays = [long, long.reshape(2, -1), np.where(np.arange(2000) == 999, 1.0, 0.0)]
    assert len({identity.key(array) for array in arrays}) == 3
    assert identity.key({"a": 1, "b": 2}) == identity.key({"b": 2, "a": 1})
    assert identity.key("a", 1) == hashlib.sha256(b'["a", 1]').hexdigest()[:16]


def stored_provenance(study, pair):
    """The fields of a run with no final designs to check, as far as they matter here."""
    found = provenance.Provenance(
        first_generations=provenance.repeatable_digest(study, *pair),
        inputs=provenance.recorded_inputs(study, *pair),
        final_designs=None,
    )
    return {provenance.FIELD: json.dumps(found)}


def provenance_of(**changes):
    study = load(**changes)
    return stored_provenance(study, study.pairs[0])


def holds(run, **changes):
    study = load(**changes)
    return provenance.is_up_to_date(study, *study.pairs[0], run)


def test_only_runs_of_the_users_code_need_a_provenance():
    module = own_module()
    studies = {}, mine(module), my_problem(module), my_problem(module) | {"algorithms": [THEIRS]}
    needed = [provenance.has_own_code(*load(**study).pairs[0]) for study in studies]
    assert needed == [False, True, True, False]


@pytest.mark.parametrize(("entry", "attribute"), [(my_problem, "reader"), (mine, "reading")])
def test_a_provenance_lists_inputs_and_holds_while_they_are_the_same(entry, attribute, here):
    data = here / "data.txt"
    data.write_text("1")
    file = write_study(here, **entry(own_module("import yaml\n" + OWN), attribute))
    with chdir("theirs"):  # places count from the study file, wherever it is run
        study = load_study(file)
        run = stored_provenance(study, study.pairs[-1])
        found = provenance.stored_in(run)
        assert [row[:2] for row in found["inputs"]] == [["data", "data.txt"], ["package", "yaml"]]
        for content in "012":
            data.write_text(content)
            study = load_study(file)
            assert provenance.is_up_to_date(study, *study.pairs[-1], run) == (content == "1")


def test_an_input_on_another_drive_keeps_its_whole_path(here, monkeypatch):
    def as_on_windows(path, start):
        raise ValueError("path is on mount 'D:', start on mount 'C:'")

    Path("data.txt").write_text("1")
    monkeypatch.setattr(
        provenance, "os", SimpleNamespace(path=SimpleNamespace(relpath=as_on_windows))
    )
    found = provenance.stored_in(provenance_of(**my_problem(own_module(), "reader")))
    assert [place for _, place, _ in found["inputs"]] == [str(here / "data.txt")]


def test_a_replay_of_one_generation_sees_what_no_record_can(monkeypatch):
    study = my_problem(module := own_module())
    found, calls = provenance_of(**study), sys.modules[module].calls
    calls.clear()
    assert holds(found, **study) and sum(calls) == 1 + 12 + 12  # its shape, and two populations
    monkeypatch.setenv("SHIFT", "1")
    assert not holds(found, **study)


def test_on_a_built_in_problem_ten_generations_are_replayed(monkeypatch):
    study = mine(module := own_module(), "late") | {"evaluations": 1200}
    found, calls = provenance_of(**study), sys.modules[module].calls
    calls.clear()
    assert holds(found, **study) and len(calls) == 10
    monkeypatch.setenv("SHIFT", "1")
    assert not holds(found, **study)


def test_a_run_that_does_not_repeat_is_kept_but_known(monkeypatch):
    digests = iter("ab")
    monkeypatch.setattr(execution, "first_generations_digest", lambda *arguments: next(digests))
    study = load(**mine(own_module()))
    pair = study.pairs[0]
    run = stored_provenance(study, pair)
    found = provenance.stored_in(run)
    assert provenance.is_up_to_date(study, *pair, run)
    assert not provenance.repeats(found, study, *pair)
    assert provenance.repeats(found | {"first_generations": "a"}, study, *pair)
    assert not provenance.repeats(found | {"first_generations": "b"}, study, *pair)
