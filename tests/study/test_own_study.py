"""A user's study, with the workflow's jobs called directly: reuse, other tools' files, names."""

import re
import shutil
from contextlib import chdir
from pathlib import Path

import moocore
import numpy as np
import pandas as pd
import pytest

import maoea
from maoea.report import summary
from maoea.report.scores import Scores
from maoea.study.file.loading import load_study
from maoea.workflow import drawing, wildcards

from conftest import ROOT, write_study
from scheduler import begin, bring_up_to_date, do_job, due_jobs, report_all

OWN_PROBLEM = """
import numpy as np, maoea
def make(n_obj, gain):
    signs = np.r_[-gain, np.ones(n_obj - 1)]
    base = maoea.get_problem("DTLZ2", n_obj)
    front = base.reference_front("paper") * signs
    function = lambda X: base.evaluate(X)[0] * signs
    return maoea.Problem(function, base.lower, base.upper, maximize=0, front=front)
"""


def table_pages(study):
    """Every form of the first table, the summary, and the files of tests."""
    drawing.table(Scores(study), study.tables[0])
    summary.write(Scores(study))
    endings = ".md", ".csv", ".tex", "_fragment.tex"
    files = [study.table_file(study.tables[0].name, ending) for ending in endings]
    files += [study.tables_folder / name for name in ("summary.md", "tests.csv", "pairwise.csv")]
    return [file.read_text("utf-8") for file in files]


@pytest.mark.slow
def test_the_worked_example(here):
    study = bring_up_to_date(str(ROOT / "examples/own_algorithm/study.yaml"))
    summary.write(Scores(study))
    runs = pd.read_csv(study.tables_folder / "runs.csv")
    assert (
        len(runs) == 60
        and runs.query("algorithm == 'Mine' and problem == 'DTLZ2'")["hv"].min() > 0.4
    )
    assert "against Mine" in (study.tables_folder / "summary.md").read_text("utf-8")


def test_runs_are_reused_across_studies_names_and_seeds(here, capsys):
    bring_up_to_date(write_study(here))
    renamed = {"name": "Ours", "use": "AnD"}
    changed = {"name": "RVEA", "options": {"inner_layer": "unshrunk"}}
    capsys.readouterr()
    bring_up_to_date(write_study(here, name="second", seeds=4, algorithms=[renamed, changed]))
    assert re.findall(r"\d run, \d reused", capsys.readouterr().out) == [
        "1 run, 3 reused",
        "4 run, 0 reused",
    ]


def test_own_problem_and_other_tools_files_score_like_built_in_ones(here):
    (here / "own_problem.py").write_text(OWN_PROBLEM)
    for name, folder in {"DTLZ2": "dtlz2-M3", "Own": "Own_m3", "C2-DTLZ2": "C2-DTLZ2_m3"}.items():
        (here / "theirs" / folder).mkdir(parents=True)
        for seed in (1, 2, 3):
            problem = maoea.get_problem("DTLZ2" if name == "Own" else name)
            F = maoea.minimize(problem, "AnD", evaluations=120, population=12, seed=seed).F
            np.savetxt(
                f"theirs/{folder}/FUN.{seed + 8}.tsv", F * [-1 if name == "Own" else 1, 1, 1]
            )
    own = {"name": "Own", "use": "own_problem:make", "options": {"gain": 1}}
    settings = {
        "algorithms": ["AnD", {"name": "Theirs", "files": "theirs"}],
        "indicators": "igd_plus",
        "scoring": "paper",
    }
    study = bring_up_to_date(write_study(here, problems=["DTLZ2", own, "C2-DTLZ2"], **settings))
    for indicator in ("igd", "hv"):
        cube = Scores(study).cube(study.experiments[0], indicator)
        assert (cube[:, 0] == cube[:, 1]).all() and cube[0] == pytest.approx(cube[1])

    study = load_study(write_study(here, seeds=4, **settings))
    with pytest.raises(ValueError, match=r"3 runs of Theirs on DTLZ2 .* asks for 4"):
        begin(study)


@pytest.mark.slow
@pytest.mark.parametrize("algorithms", [["AnD"], ["RVEA", "AnD"]])
def test_one_seed_and_one_instance_are_enough(algorithms, here):
    study = bring_up_to_date(write_study(here, seeds=1, algorithms=algorithms))
    report_all(study)
    assert "nan" not in (study.tables_folder / "summary.md").read_text("utf-8")


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:Glyph")  # where no font has Chinese
def test_names_stay_text(here):
    names = ["My_Alg #2 (50%)", "=A1", r"$\x$ & {a}|<b>*", "θ-DEA 中", "../`up`; $(x)", "NA"]
    algorithms = [{"name": name, "use": "AnD"} for name in names]
    problems = [{"name": "[@p] ~^", "use": "DTLZ2"}]
    study = bring_up_to_date(
        write_study(here, algorithms=algorithms, problems=problems, note="100% $a$ {{ 6 * 7 }}")
    )
    report_all(study)
    assert {path.name for path in here.iterdir()} == {"results", "small.yaml"}
    assert len(list(Path("results/small/runs").iterdir())) == len(names)
    for file in study.tables_folder.glob("*.csv"):
        assert ",=" not in file.read_text("utf-8") and "\n=" not in file.read_text("utf-8")
        assert "'=A1" in file.read_text("utf-8")
    table = study.tables_folder / "table_comparison_igd"
    assert r"| \$\\x\$ \& {a}\|\<b\>\* |" in table.with_suffix(".md").read_text("utf-8")
    assert r"My\_Alg \#2 (50\%)" in table.with_suffix(".tex").read_text("utf-8")
    overview = (study.folder / "report/overview.rst").read_text()
    assert "{" not in overview and "6 * 7" in overview
    assert "&lt;b&gt;" in (study.folder / "report/table_comparison_igd.html").read_text("utf-8")


def test_no_table_from_fewer_runs(here):
    study = bring_up_to_date(write_study(here))
    file = study.tables_folder / "runs.csv"
    file.write_text("".join(file.read_text().splitlines(keepends=True)[:-1]))
    with pytest.raises(ValueError, match=r"5 runs where the study asks for 6.*AnD, DTLZ2, 3, 3"):
        summary.write(Scores(study))


def test_a_truncated_run_is_never_scored(here, capsys):
    study = bring_up_to_date(write_study(here))
    raw = next(Path("results").glob("*/runs/AnD/*/seed-2.npz"))
    raw.write_bytes(raw.read_bytes()[:-40])
    ((wildcard, group),) = wildcards.groups(study).items()
    group.file.unlink()
    assert do_job(study, "score", wildcard) == 1 and not group.file.exists()
    assert f"{raw} is damaged" in capsys.readouterr().out


def test_a_full_disk_leaves_no_run_and_names_the_file(here, capsys, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    study = begin(load_study(write_study(here)))
    monkeypatch.setattr("os.fsync", full)
    assert do_job(study, *due_jobs(study)[0]) == 1
    message = capsys.readouterr().out
    assert "No space left" in message and "seed-1.npz" in message
    assert not [path for path in Path("results/small/runs").rglob("*") if path.is_file()]


ODD_ALGORITHMS = """
from dataclasses import dataclass
import numpy as np, maoea

@dataclass(frozen=True)
class Sampler(maoea.Algorithm):
    each: int = 12
    generations: int = 1000
    def evolve(self, search):
        population = search.start(search.size)
        for _ in range(self.generations):
            yield population
            population = search.evaluate(search.rng.random((self.each, search.problem.n_var)))

def global_numbers(objectives, n, rng):
    return np.random.permutation(len(objectives))[:n]

def by_the_clock(objectives, n, rng):
    return np.random.default_rng().permutation(len(objectives))[:n]
"""


@pytest.mark.parametrize(
    ("use", "options", "remark"),
    [
        ("Sampler", {"each": 300}, "used 312 evaluations of 120"),
        ("Sampler", {"generations": 2}, "evaluations of 120"),
        ("by_the_clock", {}, "do not repeat on DTLZ2"),
    ],
)
def test_an_unfair_comparison_says_so_on_every_table(use, options, remark, here):
    (here / "odd_algorithms.py").write_text(ODD_ALGORITHMS)
    mine = {"name": "Mine", "use": f"odd_algorithms:{use}", "options": options}
    study = bring_up_to_date(write_study(here, seeds=4, algorithms=[mine, "AnD"]))
    assert all(remark in page for page in table_pages(study))


def test_numpys_global_generator_is_seeded_and_a_fair_table_has_no_remark(here):
    (here / "odd_algorithms.py").write_text(ODD_ALGORITHMS)
    mine = {"name": "Mine", "use": "odd_algorithms:global_numbers"}
    file = write_study(here, seeds=4, algorithms=[mine, "AnD"])
    study = bring_up_to_date(file)
    assert not any("emark" in page for page in table_pages(study))
    first = (study.tables_folder / "runs.csv").read_text()
    shutil.rmtree("results")
    assert (bring_up_to_date(file).tables_folder / "runs.csv").read_text() == first


def test_too_few_seeds_and_nothing_feasible_are_said(here):
    file = write_study(here, algorithms=["NSGA-III", "AnD"], problems=["C1-DTLZ1"])
    for page in table_pages(bring_up_to_date(file)):
        assert "no test could be significant" in page and "found nothing feasible in 3 runs" in page


def test_a_table_has_totals_and_the_times_stand_apart(here):
    study = bring_up_to_date(write_study(here, seeds=5, problems=["DTLZ2", "WFG4"]))
    markdown, _, latex, *_ = table_pages(study)
    tests = pd.read_csv(study.tables_folder / "tests.csv").query("indicator == 'igd'")
    totals = "/".join(str(sum(tests["outcome"] == o)) for o in ("better", "similar", "worse"))
    assert f"| +/≈/− |  | {totals} |" in markdown and f"& {totals} &" in latex
    times = pd.read_csv(study.tables_folder / "times.csv")
    assert len(times) == 4 and (times["least"] > 0).all()


def test_without_a_front_a_new_algorithm_rescores_all_and_reruns_none(here, capsys):
    settings = {"problems": ["RE41"], "scale": True}
    study = bring_up_to_date(write_study(here, algorithms=["RVEA"], **settings))
    before = pd.read_csv(study.tables_folder / "runs.csv")
    capsys.readouterr()
    study = bring_up_to_date(write_study(here, **settings))
    assert "RVEA" not in capsys.readouterr().out
    after = pd.read_csv(study.tables_folder / "runs.csv")
    assert (after["igd_plus"][:3] != before["igd_plus"]).all()

    runs = [maoea.Result.load(file).F for file in sorted(study.folder.glob("runs/*/*/*.npz"))]
    front = np.unique(moocore.filter_dominated(np.vstack(runs)), axis=0)
    span = np.ptp(front, axis=0)
    expected = [moocore.igd_plus(F / span, front / span) for F in runs]
    assert sorted(after["igd_plus"]) == pytest.approx(sorted(expected))
    assert "non-dominated points of all runs" in table_pages(study)[0]


def test_a_checkpoint_scores_as_a_shorter_run_and_changes_nothing(here):
    def table(name="runs.csv", **settings):
        study = bring_up_to_date(write_study(here, algorithms=["AnD"], **settings))
        return pd.read_csv(study.tables_folder / name)

    at_checkpoint = table("convergence.csv", checkpoints=[60])
    assert table(checkpoints=[60]).equals(table())
    assert at_checkpoint["igd"].tolist() == pytest.approx(table(evaluations=60)["igd"], rel=1e-5)


def test_pymoos_entries_are_seeded_and_held_to_the_budget(here):
    file = write_study(
        here,
        algorithms=[{"name": "Theirs", "use": "pymoo.algorithms.moo.nsga3:NSGA3"}, "AnD"],
        problems=["DTLZ2", {"name": "ZDT1", "use": "pymoo:zdt1"}],
    )
    runs = pd.read_csv(bring_up_to_date(file).tables_folder / "runs.csv")
    assert runs["evaluations"].between(120, 131).all() and runs["igd"].nunique() == 12
    shutil.rmtree("results")
    assert pd.read_csv(bring_up_to_date(file).tables_folder / "runs.csv").equals(runs)


def test_a_pattern_and_columns_say_what_counts(here):
    Path("theirs/DTLZ2_m3").mkdir(parents=True)
    Path("theirs/DTLZ2_m3/VAR.csv").write_text("0.5,0.5,0.5\n")
    Path("theirs/DTLZ2_m3/FUN.csv").write_text("trial,a,b,c,d\n1,9,1,0,0\n2,9,0,1,0\n3,9,0,0,1\n")
    theirs = {"name": "Theirs", "files": "theirs"}
    with pytest.raises(ValueError, match=r"pattern: 'FUN\*'"):
        bring_up_to_date(write_study(here, algorithms=[theirs]))
    theirs |= {"pattern": "FUN*", "columns": ["b", "c", "d"], "run_column": "trial"}
    runs = pd.read_csv(
        bring_up_to_date(write_study(here, algorithms=[theirs])).tables_folder / "runs.csv"
    )
    assert runs["hv"].tolist() == pytest.approx([1 / 11] * 3)


@pytest.mark.slow
def test_verify_and_redraw_find_a_study_in_another_folder(here, command):
    file = write_study(here, figures=[{"name": "ranks", "kind": "friedman"}])
    Path("trial").mkdir()
    with chdir("trial"):
        bring_up_to_date(file)
    for flags in ((), ("--out", "trial")):
        status, output = command("verify", "--study", file, *flags)
        assert status == 0 and output.count("ok  ") == 5
    header, first, *_ = Path("trial/results/small/tables/runs.csv").read_text().splitlines()
    Path("wrong.csv").write_text(f"{header}\n{first.rpartition(',')[0]},0.123\n")
    status, output = command("verify", "--study", file, "--table", "wrong.csv", "--seed", 1)
    assert status == 1 and "MISMATCH" in output
    assert command("redraw", "--study", file)[0] == 0
    assert Path("trial/results/small/figures/ranks.png").exists()
    status, output = command("redraw", "--study", write_study(here, evaluations=240))
    assert status == 2 and "run the study again" in output
