"""What several test files use."""

import gc
import os
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import matplotlib
import numpy as np
import pytest
import yaml

from maoea.cli import main
from maoea.operators.scaling import directions

matplotlib.use("Agg")
gc.set_threshold(100_000)  # most objects are those of imports, and no garbage

ROOT = Path(__file__).parents[1]
SMALL = {
    "seeds": 3,
    "evaluations": 120,
    "population": 12,
    "objectives": 3,
    "problems": ["DTLZ2"],
    "algorithms": ["RVEA", "AnD"],
}


def pytest_collection_modifyitems(items):
    """Files with slow tests go first, so that no worker is left with a long one at the end."""
    slow = {item.path for item in items if item.get_closest_marker("slow")}
    items.sort(key=lambda item: item.path not in slow)


def write_study(folder, **changes):
    file = folder / "small.yaml"
    file.write_text(yaml.safe_dump(SMALL | changes, allow_unicode=True), encoding="utf-8")
    return str(file)


def python(*words, **options):
    """All that a new interpreter prints. It must succeed."""
    done = subprocess.run([sys.executable, *words], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


def planned(dry_run):
    """How many batches of each algorithm a dry run of Snakemake lists."""
    return Counter(re.findall(r"output: results/[\w-]+/runs/([\w-]+)/", dry_run))


def edit(file, old, new):
    """Change a file, and leave its time as it was."""
    text, before = file.read_text("utf-8"), file.stat()
    assert old in text
    file.write_text(text.replace(old, new), "utf-8")
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))


@pytest.fixture
def here(tmp_path, monkeypatch):
    """An empty working folder."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def command(capsys):
    """Run ``maoea`` in this process: its exit status, and all that it printed."""

    def run(*words):
        status = main([str(word) for word in words])
        return status, "".join(capsys.readouterr())

    return run


@pytest.fixture(params=[(m, noise) for m in (2, 3, 5, 7, 15) for noise in (0.02, 2)], ids=str)
def F(request):
    """Sixty points near a scaled sphere or far from it: one level, or many."""
    m, noise = request.param
    rng = np.random.default_rng([m, int(noise)])
    return directions(rng.random((60, m))) * (1 + noise * rng.random((60, 1))) * np.arange(1, m + 1)
