"""The package as a wheel, outside the checkout, and the command's first steps."""

import os
import shutil
from importlib.metadata import distributions

import pytest

from conftest import ROOT, edit, planned, python, write_study


@pytest.mark.slow
def test_a_wheel_runs_a_study_and_edits_rerun_only_what_they_touch(here):
    """One test, because each copy of the package has to be compiled anew."""
    site = here / "site-packages"
    flags = "--no-deps", "--no-build-isolation", "--no-index", "--no-compile"
    python("-m", "pip", "install", *flags, "--target", site, ROOT)
    (installed,) = distributions(path=[str(site)])
    core = " ".join(need for need in installed.requires if "extra" not in need)
    assert "numba" in core and not any(name in core for name in ("snakemake", "pymoo", "mat-io"))

    env = os.environ | {"PYTHONPATH": str(site)}
    assert str(site) in python("-c", "import maoea; print(maoea.__file__)", env=env)
    row = "-n", "1", "--algorithm", "RVEA", "--problem", "DTLZ2", "-m", "5"
    assert python("-m", "maoea", "verify", "--study", "fair", *row, env=env).startswith("ok")
    env["NUMBA_DISABLE_JIT"] = "1"  # the runs below take less time than their compiling would
    small = {"seeds": 1, "evaluations": 18, "population": 6}
    small["tables"] = [{"name": "both"}]
    small["figures"] = [{"name": "last", "kind": "parallel", "problem": "DTLZ2"}]
    file = write_study(here, algorithms=["RVEA", "AnD-WoA", "AnD"], **small)
    study = "-m", "maoea", "study", file, "--out", "my results"
    output = python(*study, env=env)
    assert "3 of 3 runs done" in output and "has the best mean rank" in output
    assert "Start with my results/results/small/tables/summary.md" in output
    assert "rule run" not in output
    assert "rule run" in (here / "my results/results/small/logs/snakemake.log").read_text()
    assert (here / "my results/results/small/figures/last.png").exists()

    edit(site / "maoea/report/style.py", "7.2", "7.0")
    edit(site / "maoea/plots/parallel_coordinates.py", "0.45", "0.5")
    dry_run = python(*study, "--", "-n", env=env)
    assert not planned(dry_run) and "rule summary:" in dry_run
    edit(site / "maoea/algorithms/and_woa.py", "-isolations", "0 - isolations")
    edit(here / "small.yaml", "- RVEA", "- {name: RVEA, options: {inner_layer: unshrunk}}")
    assert planned(python(*study, "--", "-n", env=env)) == {"AnD-WoA": 1, "RVEA": 1}
    edit(
        site / "maoea/problems/__init__.py",
        "return DTLZ(name, n_obj, n_var)",
        "return DTLZ(name, n_obj, 30)",
    )
    assert len(planned(python(*study, "--", "-n", env=env))) == 3


@pytest.mark.slow
def test_in_a_checkout_its_own_code_and_config_run(here):
    for part in ("src", "config", "data", "profiles", "rules"):
        shutil.copytree(ROOT / part, part, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "Snakefile", here)
    edit(here / "src/maoea/__init__.py", '__version__ = "', '__version__ = "edited ')
    assert python("-m", "maoea", "--version").startswith("edited")
    edit(here / "src/maoea/study/model.py", 'Path("results"', 'Path("edited"')
    edit(here / "config/paper.yaml", "name: fig9", "name: ninth")
    output = python("-m", "snakemake", "--dry-run", "--config", "study=quick")
    assert "edited/quick/figures/ninth.png" in output


def test_help_imports_nothing_heavy():
    code = "import sys, maoea.cli; maoea.cli.parse(['list']); print('numpy' in sys.modules)"
    assert python("-c", code).strip() == "False"


def test_list_and_errors(command):
    status, output = command("list")
    assert status == 0 and {"Two_Arch2", "normalised", "C3-DTLZ4"} <= set(output.split())
    status, output = command("run", "AnD-WoD", "C1-DTLZ1")
    assert status == 2 and "no constrained form" in output
