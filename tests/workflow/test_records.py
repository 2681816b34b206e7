"""No old or edited table looks current, and no file of a person's is lost."""

import json
import shutil
import warnings
from pathlib import Path

import pytest

from maoea.study.file.loading import load_study
from maoea.study.runs.inputs import file_digest
from maoea.support.files import write_whole
from maoea.workflow import audit, plan, records, redrawing
from maoea.workflow.outputs import report_outputs

from conftest import edit, write_study
from scheduler import bring_up_to_date, do_job


def pretend_to_run(study, but=()):
    for job, files in report_outputs(study).items():
        if job not in but:
            with records.recording(study, job):
                for file in files:
                    write_whole(file, file.name)
    return {file for files in report_outputs(study).values() for file in files}


def renewed_by_the_audit(study, **options):
    jobs = [job for job, files in report_outputs(study).items() if files]
    before = {job: audit.stamp(study, job).read_text() for job in jobs}
    audit.audit(study, **options)
    return {job for job in jobs if audit.stamp(study, job).read_text() != before[job]}


def existing(files):
    return {file for file in files if file.exists()}


def test_what_a_study_no_longer_has_is_removed(here):
    before = pretend_to_run(load_study(write_study(here, checkpoints=2)))
    study = load_study(write_study(here, experiments=[{"name": "renamed"}]))
    assert records.remove_outdated(study) == []
    kept = existing(before)
    assert kept == before & pretend_to_run(study)
    names = {file.name for file in before - kept}
    assert {"table_comparison_hv.md", "comparison_friedman.png", "convergence.csv"} <= names


def test_an_edited_or_unknown_file_stays_and_is_named(here):
    study = load_study(write_study(here))
    pretend_to_run(study)
    edited, unknown = study.table_file("comparison_hv", ".tex"), study.table_file("mine", ".md")
    silent = study.tables_folder / "notes.txt", study.figures_folder / "fair" / "ranks.png"
    for file in (edited, unknown, *silent):
        write_whole(file, "by hand")
    (warning,) = records.remove_outdated(load_study(write_study(here, tables=[{"name": "all"}])))
    assert warning.endswith(f"{edited}, {unknown}")
    assert all(file.read_text() == "by hand" for file in (edited, unknown, *silent))


def test_a_study_that_shares_the_papers_folder_leaves_its_tables(here):
    written = pretend_to_run(load_study("paper"))
    records.remove_outdated(load_study(write_study(here, name="other"), {"name": "paper"}))
    assert existing(written) >= {file for file in written if Path("results") not in file.parents}


def test_the_records_of_release_1_2_still_vouch_for_their_files(here):
    study = load_study(write_study(here))
    old = study.table_file("renamed", ".md")
    write_whole(old, "A table.")
    write_whole(study.folder / "written/tables.json", json.dumps({str(old): file_digest(old)}))
    assert not records.is_current(study, "tables")
    assert records.remove_outdated(study) == [] and not old.exists()


@pytest.mark.parametrize("release", ["1.1", "1.2", "now"])
def test_an_edit_is_copied_before_it_is_overwritten(release, here):
    study = load_study(write_study(here))
    files = pretend_to_run(study)
    if release != "now":
        shutil.rmtree(study.folder / "written")
    if release == "1.2":
        digests = {str(file): file_digest(file) for file in files}
        write_whole(study.folder / "written/tables.json", json.dumps(digests))
    table = study.table_file("comparison_hv", ".tex")
    for text in ("by hand", "once more"):
        table.write_text(text)
        with pytest.warns(UserWarning, match="have changed .* copied them to .*edited"):
            audit.audit(study)
    copies = {file.read_text() for file in (study.folder / "edited").iterdir()}
    assert {"by hand", "once more"} <= copies and (len(copies) == 2 or release == "1.1")
    pretend_to_run(study)
    with warnings.catch_warnings(action="error"):
        records.keep_edits(study)


def test_redraw_keeps_an_edit_too_and_its_own_files_are_none(here, monkeypatch):
    study = bring_up_to_date(write_study(here, seeds=1, algorithms=["AnD"]))
    pretend_to_run(study, but=["collect", "manifest"])
    monkeypatch.setattr(redrawing, "_figures", lambda study: [])
    study.table_file("comparison_hv", ".md").write_text("by hand")
    with pytest.warns(UserWarning, match="table_comparison_hv.md$"):
        list(redrawing.redraw(study, here))
    assert [file.read_text() for file in (study.folder / "edited").iterdir()] == ["by hand"]
    with warnings.catch_warnings(action="error"):
        records.keep_edits(study)


@pytest.mark.parametrize("is_paper", [False, True])
def test_what_a_killed_job_left_half_written_is_removed(is_paper, here):
    study = load_study("paper" if is_paper else write_study(here))
    folders = study.tables_folder, study.figures_folder, study.folder / "runs/AnD/key"
    left = [folder / ".file.md.4321.partial" for folder in (*folders, study.tables_folder.parent)]
    mine = study.tables_folder / "notes.partial"
    for file in (*left, mine):
        write_whole(file, "half")
    audit.audit(study)
    assert existing([*left, mine]) == {mine}


def test_just_what_was_edited_emptied_or_forced_is_made_again(here):
    study = bring_up_to_date(write_study(here))
    pretend_to_run(study, but=["collect"])
    assert renewed_by_the_audit(study) == set()
    assert renewed_by_the_audit(study, forced={"parallel"}) == {"figure/comparison_DTLZ2"}
    table = study.table_file("comparison_hv", ".md")
    figure = study.figure_file("comparison_friedman", ".png")
    edit(table, "hv", "HV")
    figure.write_bytes(b"")
    with pytest.warns(UserWarning, match=f"have changed .*: {table}, {figure}$"):
        assert renewed_by_the_audit(study) == {"table/comparison_hv", "figure/comparison_friedman"}


def test_a_job_uses_the_study_that_was_planned(here):
    study = bring_up_to_date(write_study(here, control="AnD"))
    write_study(here, control="RVEA")
    assert do_job(study, "table", "comparison_hv") == 0
    assert "worse than AnD" in study.table_file("comparison_hv", ".md").read_text("utf-8")
    assert records.is_current(study, "table/comparison_hv")
    assert not records.is_current(load_study(str(study.file)), "table/comparison_hv")


def test_a_second_study_file_of_the_same_name_is_announced(here):
    studies = []
    for folder in (here / "beams", here / "pumps"):
        folder.mkdir()
        studies.append(load_study(write_study(folder)))
    beams, pumps = studies
    with warnings.catch_warnings(action="error"):
        plan.warn_if_folder_is_taken(beams)
        plan.write(beams)
        plan.warn_if_folder_is_taken(beams)
    with pytest.warns(UserWarning, match=r"last used for .*beams.*its own 'name'"):
        plan.warn_if_folder_is_taken(pumps)
