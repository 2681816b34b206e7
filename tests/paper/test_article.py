"""Only the paper's own study gets the article's findings.

The real typesetter makes the whole article in test_committed_results.py, and one without findings
in tests/workflow.
"""

import json

import pandas as pd
import pytest

from maoea.paper.article import typesetting
from maoea.report.scores import Scores
from maoea.study.file.loading import load_study
from maoea.study.scores.collecting import committed_table


@pytest.fixture
def typeset(monkeypatch):
    """Write the article, and return the data that the typesetter was given."""
    given = {}

    def watched(*arguments, sys_inputs, **options):
        given.update(json.loads(sys_inputs["data"]))
        return b""

    monkeypatch.setattr(typesetting.typst, "compile", watched)
    return lambda scores: typesetting.write(scores) or given


def test_scores_that_contradict_a_sentence_do_not_withhold_the_findings(here, typeset, monkeypatch):
    monkeypatch.setattr(typesetting, "_findings", lambda results: results.paper.place("AnD", "hv"))
    monkeypatch.setattr(typesetting.findings_figures, "OF_THE_ARTICLE", {})
    runs = pd.read_csv(committed_table("paper"))
    runs["algorithm"] = runs["algorithm"].replace({"AnD": "MOEA/D", "MOEA/D": "AnD"})
    runs.to_csv("runs.csv", index=False)
    assert typeset(Scores(load_study("paper"), here / "runs.csv"))["findings"] == 8


def test_another_study_draws_no_conclusion_even_from_the_papers_scores(here, typeset):
    (here / "mine.yaml").write_text("extends: paper\nnote: Mine.\n")
    assert typeset(Scores(load_study("mine.yaml"), committed_table("paper")))["findings"] is None
