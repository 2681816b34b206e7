"""The entries of a study file: an algorithm's own units, and the sizes of pymoo's problems."""

import numpy as np
import pytest

import maoea
from maoea.study.file.loading import load_study
from maoea.study.readers.layout import Layout
from maoea.study.runs.execution import execute
from maoea.study.runs.identity import run_key, setting_of

from conftest import write_study
from toys import minimize

pytestmark = pytest.mark.filterwarnings("ignore:.*units")
WFG4 = maoea.get_problem("WFG4", 3)


def study_of(folder, *entries, problems=("WFG4",), **keys):
    sizes = {"evaluations": 600, "population": 21, "problems": list(problems)}
    return load_study(write_study(folder, algorithms=list(entries), **sizes, **keys))


def runs(study):
    return [execute(setting_of(study, *pair), 1).result for pair in study.pairs]


@pytest.mark.parametrize("name", ["SPEA2+SDE", "MOEA/D", "MOEA/DD", "RVEA", "AnD"])
def test_the_fronts_units_are_what_a_user_gets_by_dividing(tmp_path, name):
    divided = maoea.Problem(lambda X: WFG4.evaluate(X)[0] / [2, 4, 6], WFG4.lower, WFG4.upper)
    (like,) = runs(study_of(tmp_path, {"name": name, "scale": "front"}))
    assert np.array_equal(like.X, minimize(divided, name, scale=False).X)
    assert np.array_equal(like.F, WFG4.evaluate(like.X)[0])


def test_a_given_front_serves_and_maximised_objectives_keep_their_sign(tmp_path):
    (tmp_path / "turned_wfg.py").write_text(
        "import maoea\nwfg = maoea.get_problem('WFG4', 3)\n"
        "problem = maoea.Problem(lambda X: wfg.evaluate(X)[0] * [1, -1, 1], wfg.lower, wfg.upper,"
        " maximize=[1], front=[[2, 0, 0], [0, -4, 0], [0, 0, 6]])\n"
    )
    problems = ["WFG4", {"name": "Turned", "use": "turned_wfg:problem"}]
    plain, turned = runs(study_of(tmp_path, {"name": "RVEA", "scale": "front"}, problems=problems))
    assert np.array_equal(plain.F, turned.F * [1, -1, 1])


@pytest.mark.parametrize("of_the_study", [False, True])
def test_an_entrys_scale_replaces_the_studys(tmp_path, of_the_study):
    other = {"name": "Other", "use": "RVEA", "scale": not of_the_study}
    study = study_of(tmp_path, "RVEA", other, scale=of_the_study)
    for run, scale in zip(runs(study), (of_the_study, not of_the_study), strict=True):
        assert np.array_equal(run.F, minimize(WFG4, "RVEA", scale=scale).F)
    assert len({run_key(study, *pair) for pair in study.pairs}) == 2


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ({"scale": "front"}, "the front of RE41, m = 4 is not known"),
        ({"scale": "true"}, "scale must be true, false or front"),
        ({"scale": 2}, "scale must be true, false or front"),
        ({"scale": True, "files": "."}, "nor 'scale'"),
    ],
)
def test_a_scale_that_cannot_be_honoured_is_refused(tmp_path, entry, message):
    with pytest.raises(ValueError, match=message):
        study_of(tmp_path, {"name": "RVEA"} | entry, problems=["RE41"])


def test_normalised_spea2_sde_has_a_name(tmp_path, here, command):
    name = "SPEA2+SDE normalised"
    expected = minimize(WFG4, maoea.get_algorithm("SPEA2+SDE", objectives="normalised"))
    for run in (minimize(WFG4, name), *runs(study_of(tmp_path, name))):
        assert np.array_equal(run.F, expected.F) and run.settings["algorithm"] == name
    sizes = "--evaluations", 600, "--population", 21, "--seed", 1
    status, output = command("run", name, "WFG4", "-m", 3, *sizes, "--save", "run.npz")
    assert status == 0 and np.array_equal(maoea.Result.load("run.npz").F, expected.F), output
    with pytest.raises(ValueError, match="objectives 'raw'"):
        maoea.get_algorithm(name, objectives="raw")


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize(
    "entry",
    [
        *({"use": f"pymoo:{name}"} for name in ("zcat1", "ZCAT20", "mw4", "mw8", "mw14", "sdtlz1")),
        {"use": "pymoo.problems.many.zcat:ZCAT3"},
        {"use": "pymoo.problems.multi.mw:MW4"},
        {"use": "pymoo.problems:get_problem", "options": {"name": "zcat1"}},
    ],
    ids=lambda entry: entry["use"],
)
def test_pymoos_scalable_problems_have_the_objectives_that_are_asked_for(entry, tmp_path):
    problems = [{"name": "Shared"} | entry, {"name": "Own", "objectives": [4, 6]} | entry]
    study = study_of(tmp_path, "AnD", problems=problems, objectives=5)
    widths = [i.problem.evaluate([i.problem.upper / 2])[0].shape[1] for i in study.all_instances]
    assert widths == [5, 4, 6]


def test_pymoos_own_size_stays_if_it_is_fixed_or_no_other_is_asked_for(tmp_path):
    zcat = {"name": "Z", "use": "pymoo:zcat1"}
    assert study_of(tmp_path, "AnD", problems=[zcat], objectives=None).all_instances[0].m == 2
    fixed = {"name": "M", "use": "pymoo:mw1", "objectives": 5}
    with pytest.warns(UserWarning, match="objectives"):
        assert study_of(tmp_path, "AnD", problems=[fixed]).all_instances[0].m == 2


def test_the_keys_beside_files_say_how_to_read_them(tmp_path):
    keys = {"columns": "a, b, c", "run_column": [], "keep": "all", "decimal": ","}
    (entry,) = study_of(tmp_path, {"name": "Theirs", "files": "."} | keys).algorithms
    assert entry.files.layout == Layout(columns=("a", "b", "c"), keep=("all",), decimal=",")
