"""What the command does differently on Windows. Here only the platform's name is changed."""

import os
import signal
import subprocess
import sys
import tomllib
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
from packaging.requirements import Requirement

from maoea.cli import checkout, launcher

from conftest import ROOT

WINDOWS = SimpleNamespace(platform="win32", exit=sys.exit)


@pytest.mark.slow
def test_the_checkouts_code_is_waited_for_and_its_status_is_kept(monkeypatch):
    monkeypatch.setattr(checkout, "sys", WINDOWS)
    monkeypatch.setattr(signal, "signal", Mock())
    monkeypatch.setattr(os, "execve", Mock(side_effect=AssertionError("it would not wait")))
    code = "import os; raise SystemExit(int(os.environ['STATUS']))"
    with pytest.raises(SystemExit, match="7"):
        checkout._hand_over([sys.executable, "-c", code], os.environ | {"STATUS": "7"})


@pytest.mark.slow
def test_stopping_ends_the_jobs_and_sends_snakemake_no_signal(monkeypatch):
    monkeypatch.setattr(launcher, "sys", WINDOWS)
    monkeypatch.setattr(launcher, "_SECONDS_TO_WIND_UP", 0)
    job = [sys.executable, "-c", "import time; time.sleep(600)", "maoea.workflow"]
    code = f"import subprocess; raise SystemExit(3 if subprocess.call({job}) else 0)"
    with subprocess.Popen([sys.executable, "-"], stdin=subprocess.PIPE) as workflow:
        workflow.stdin.write(code.encode())
        workflow.stdin.close()
        monkeypatch.setattr(workflow, "send_signal", Mock(side_effect=ValueError("unsupported")))
        launcher._stop(workflow)
    assert workflow.returncode == 3  # it lived to see its job fail


def test_on_arm_only_the_workflow_needs_typst_which_has_no_wheel_there():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]

    def has_typst(needs, **machine):
        (marker,) = (need.marker for need in map(Requirement, needs) if need.name == "typst")
        return marker is None or marker.evaluate({"sys_platform": "win32"} | machine)

    assert not has_typst(project["dependencies"], platform_machine="ARM64")
    assert has_typst(project["dependencies"], platform_machine="AMD64")
    assert has_typst(project["optional-dependencies"]["workflow"], platform_machine="ARM64")
