"""One table or figure needs only its own runs, and comes out as from all of them."""

from pathlib import Path

import pytest

from maoea.report.scores import Scores
from maoea.study.file.loading import load_study
from maoea.study.scores import collecting, scoring
from maoea.workflow import drawing, outputs, records, redrawing, wildcards

from conftest import write_study
from scheduler import bring_up_to_date, do_job

# Algorithms, times instances, times 20 seeds, as the paper has them.
RUNS = {"II": 3 * 39, "III": 3 * 39, "IV": 8 * 12, "V": 8 * 12, "VI": 8 * 27, "VII": 8 * 27}
RUNS |= {"VIII": 2 * 9, "fig4": 8, "fig5": 8, "fig6": 8, "fig7": 8, "fig8": 8 * 39, "fig9": 8 * 39}
POOLED = {
    "seeds": 2,
    "problems": ["DTLZ2", "RE41"],
    "algorithms": ["RVEA", "NSGA-III", "AnD"],
    "checkpoints": 2,
    "experiments": [
        {"name": "one", "algorithms": ["RVEA", "AnD"]},
        {"name": "other", "algorithms": ["NSGA-III", "AnD"]},
    ],
    "tables": [{"name": name, "problems": name} for name in ("DTLZ2", "RE41")],
    "figures": [{"name": "curves", "kind": "convergence", "problem": "RE41"}],
}


def runs_for(study, item):
    """How many runs Snakemake would make, by the inputs that the Snakefile gives each rule."""
    scores = wildcards.scores_of(study, item)
    groups = [group for group in scoring.groups(study) if group.file in scores]
    flag_files = {file for group in groups for file in wildcards.runs_of(study, group.pairs)}
    for wildcard, instance in wildcards.pooled(study).items():
        if any(front.stem == wildcard for group in groups for front in group.fronts):
            flag_files |= set(wildcards.runs_on(study, instance))
    batches = wildcards.batches(study).values()
    return sum(len(batch.runs) for batch in batches if batch.flag_file in flag_files)


def test_each_of_the_papers_tables_and_figures_needs_just_its_runs():
    study = load_study("paper")
    items = wildcards.tables(study) | wildcards.figures(study)
    assert {name: runs_for(study, items[name]) / 20 for name in RUNS} == RUNS
    batches = wildcards.batches(study).values()
    runs = [run for batch in batches for run in batch.runs]
    assert len(runs) == len(set(runs)) == 8160 and max(len(b.runs) for b in batches) <= 130


def test_a_pooled_front_also_needs_the_runs_of_other_experiments(here):
    study = load_study(write_study(here, **POOLED))
    assert [runs_for(study, table) for table in study.tables] == [2 * 2, 3 * 2]


@pytest.mark.slow
def test_a_part_gives_the_same_bytes_as_the_whole(here):
    study = bring_up_to_date(write_study(here, **POOLED))
    table, figure, scores = study.tables[1], study.figures[0], Scores(study)
    files = outputs.table_files(study, table.name) + outputs.figure_files(study, figure.name)
    drawing.table(scores, table)
    drawing.figure(scores, figure)
    whole = [file.read_bytes() for file in files]
    others = set(study.folder.glob("scores/*")) - set(wildcards.scores_of(study, table))
    for file in (*files, *others, *collecting.collected_files(study)):
        file.unlink()
    assert do_job(study, "table", table.name) == do_job(study, "figure", figure.name) == 0
    assert others and [file.read_bytes() for file in files] == whole


def test_redraw_says_why_there_is_no_article(here, monkeypatch):
    monkeypatch.setattr(records, "record", lambda folder, files: None)
    for writer in ("_tables", "_figures", "agreement_page.write", "drawing.claims"):
        monkeypatch.setattr(f"maoea.workflow.redrawing.{writer}", lambda scores: None)
    study = outputs.as_delivered(load_study("paper"))
    *_, last = redrawing.redraw(study, Path("out"))
    assert "replication.pdf is not written" in last and "fig4.pdf" in last and "out/figures" in last
    study.figures_folder.mkdir()
    for number in range(4, 8):
        study.figure_file(f"fig{number}", ".pdf").touch()
    monkeypatch.setattr(redrawing, "find_spec", lambda name: None)
    assert list(redrawing.redraw(study, Path("out")))[-1].endswith("pip install typst")
