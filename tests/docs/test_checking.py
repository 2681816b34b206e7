"""The recipe in docs/checking.md changes one setting, and keeps all the others."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from maoea.study.file.loading import load_study
from maoea.study.runs.identity import setting_of
from maoea.workflow import drawing

from conftest import ROOT
from made_up import as_printed, made_up

PAGE = (ROOT / "docs/checking.md").read_text("utf-8")


@pytest.mark.skipif(not shutil.which("sed"), reason="sed is not installed")
def test_a_table_with_one_setting_changed(here):
    copying, building = re.search(r"```sh\n(sed .*)\n(snakemake .*)\n```", PAGE).groups()
    Path("config").mkdir()
    shutil.copy(ROOT / "config/paper.yaml", "config")
    subprocess.run(copying, shell=True, check=True)
    target, file = re.fullmatch(r".* (\S+) --config study=(\S+)", building).groups()
    study, paper = load_study(file), load_study("paper")

    def settings(of):
        found = (setting_of(of, *pair) for pair in of.pairs)
        return [(s.algorithm, s.problem.kernel, s.evaluations, s.population) for s in found]

    both = zip(study.pairs, settings(study), settings(paper), strict=True)
    assert {entry.name for (entry, _), ours, papers in both if ours != papers} == {"C-AnD"}

    table = study.tables[-1]
    assert f"the {len(table.instances) * 2 * study.seeds} runs behind Table {table.name}" in PAGE
    drawing.table(made_up(study, here, as_printed), table)
    written = Path(target).read_text("utf-8")
    assert re.findall(r"\*\*Remark.\*\* (.*)", written) == re.findall(r"^> (.*)", PAGE, re.M)
    assert written.count("*published*") == 2 * len(table.instances)
