"""What several test files use."""

from pathlib import Path

import matplotlib
import pytest
import yaml

from maoea.cli import main

matplotlib.use("Agg")

ROOT = Path(__file__).parents[1]
SMALL = {
    "seeds": 3,
    "evaluations": 120,
    "population": 12,
    "objectives": 3,
    "problems": ["DTLZ2"],
    "algorithms": ["RVEA", "AnD"],
}


def write_study(folder, **changes):
    file = folder / "small.yaml"
    file.write_text(yaml.safe_dump(SMALL | changes, allow_unicode=True), encoding="utf-8")
    return str(file)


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
