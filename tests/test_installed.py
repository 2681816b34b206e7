"""The package as a wheel, outside the checkout, and the command's first steps."""

import os
import subprocess
import sys
from importlib.metadata import distributions

from conftest import ROOT, write_study


def python(*words, **options):
    done = subprocess.run([sys.executable, *words], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_a_wheel_runs_studies_and_spot_checks(here):
    site = here / "site-packages"
    python(
        "-m", "pip", "install", "--no-deps", "--no-build-isolation", "--no-index", "-t", site, ROOT
    )
    (installed,) = distributions(path=[str(site)])
    core = " ".join(need for need in installed.requires if "extra" not in need)
    assert "numba" in core and not any(name in core for name in ("snakemake", "ipykernel", "pymoo"))

    env = os.environ | {"PYTHONPATH": str(site)}
    assert str(site) in python("-c", "import maoea; print(maoea.__file__)", env=env)
    assert python("-m", "maoea", "verify", "-n", "1", "--algorithm", "RVEA", env=env).startswith(
        "ok"
    )
    file = write_study(here, algorithms=["AnD"])
    assert "summary.md" in python("-m", "maoea", "study", file, "--out", "my results", env=env)
    assert (here / "my results/results/small/figures/comparison_DTLZ2.png").exists()


def test_help_imports_nothing_heavy():
    code = "import sys, maoea.cli; maoea.cli._parser(); print('numpy' in sys.modules)"
    assert python("-c", code).strip() == "False"


def test_list_and_errors(command):
    status, output = command("list")
    assert status == 0 and "Two_Arch2" in output and "C3-DTLZ4" in output
    status, output = command("run", "RVEA", "C1-DTLZ1")
    assert status == 2 and "no constrained form" in output
