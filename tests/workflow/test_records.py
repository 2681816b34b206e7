"""No old or edited table looks current, and no file of a person's or another study's is lost."""

import os
import shutil
import warnings
from pathlib import Path

import pytest

from maoea.study.file.loading import load_study
from maoea.support.files import write_whole
from maoea.workflow import checks, drawing, outputs, ownership, records, redrawing

from conftest import edit, write_study
from scheduler import begin, bring_up_to_date, do_job


def prepared(file, overrides=None):
    study = begin(load_study(file, overrides))
    assert do_job(study, "prepare") == 0
    return study


def pretend_to_write(study):
    files = [file for file in outputs.all_files(study) if not file.exists()]
    for file in files:
        write_whole(file, file.name)
    records.record(study.folder, files)
    return set(files)


def existing(files):
    return {file for file in files if file.exists()}


def copies(study):
    return sorted(file.read_text() for file in study.folder.glob("edited/*"))


def test_what_a_study_no_longer_has_is_removed(here, capsys):
    before = pretend_to_write(prepared(write_study(here, checkpoints=2)))
    study = prepared(write_study(here, experiments=[{"name": "renamed"}]))
    assert existing(before) == before & set(outputs.all_files(study))
    names = {file.name for file in before - existing(before)}
    assert {"table_comparison_hv.md", "comparison_friedman.png", "convergence.csv"} <= names
    assert "Warning" not in capsys.readouterr().out


def test_an_edited_or_unknown_file_stays_and_is_named(here, capsys):
    study = prepared(write_study(here))
    pretend_to_write(study)
    edited, unknown = study.table_file("comparison_hv", ".tex"), study.table_file("mine", ".md")
    silent = study.tables_folder / "notes.txt", study.figures_folder / "fair" / "ranks.png"
    for file in (edited, unknown, *silent):
        write_whole(file, "by hand")
    prepared(write_study(here, tables=[{"name": "all"}]))
    assert capsys.readouterr().out.endswith(f"{edited}, {unknown}\n")
    assert all(file.read_text() == "by hand" for file in (edited, unknown, *silent))


@pytest.mark.parametrize("has_records", [True, False])
def test_an_edit_is_copied_before_it_is_overwritten(has_records, here, capsys):
    study = prepared(write_study(here))
    pretend_to_write(study)
    assert checks.report_is_up_to_date(study)
    if not has_records:
        shutil.rmtree(study.folder / "digests")
    table = study.table_file("comparison_hv", ".tex")
    for text in ("by hand", "by hand, once more"):
        edit(table, table.read_text(), text)
        assert not checks.report_is_up_to_date(study)
        assert do_job(study, "prepare") == 0 and checks.report_is_up_to_date(study)
        assert str(study.folder / "edited") in capsys.readouterr().out
        assert text in copies(study)
    assert len(copies(study)) == 2 or not has_records


def test_a_changed_study_file_outdates_the_report(here):
    prepared(write_study(here, control="AnD"))
    assert checks.report_is_up_to_date(load_study(write_study(here, control="AnD")))
    assert not checks.report_is_up_to_date(load_study(write_study(here, control="RVEA")))


def test_publishing_keeps_an_edit_of_a_file_in_git(here, capsys):
    study, name = prepared("paper"), "tables/table_IV.md"
    write_whole(Path(name), "edited in a fresh clone")
    assert not checks.copy_is_up_to_date(study, Path(name))
    for text in ("built", "built anew"):
        write_whole(study.folder / name, text)
        assert do_job(study, "publish", name) == 0 and Path(name).read_text() == text
        assert checks.copy_is_up_to_date(study, Path(name))
    assert copies(study) == ["edited in a fresh clone"] and not capsys.readouterr().out
    edit(Path(name), "built anew", "by hand")
    assert not checks.copy_is_up_to_date(study, Path(name))
    assert do_job(study, "publish", name) == 0 and name in capsys.readouterr().out
    assert "by hand" in copies(study) and Path(name).read_text() == "built anew"


def test_redraw_keeps_an_edit_too_and_its_own_files_are_none(here, monkeypatch):
    study = bring_up_to_date(write_study(here, seeds=1, algorithms=["AnD"]))
    pretend_to_write(study)
    monkeypatch.setattr(drawing, "figure", lambda scores, figure: None)
    study.table_file("comparison_hv", ".md").write_text("by hand")
    with pytest.warns(UserWarning, match="table_comparison_hv.md$"):
        list(redrawing.redraw(study, here))
    assert copies(study) == ["by hand"]
    assert not records.edited(study.folder, outputs.all_files(study))
    assert not checks.report_is_up_to_date(study)  # the study file may have been another meanwhile
    with warnings.catch_warnings(action="error"):
        list(redrawing.redraw(study, here))


@pytest.mark.parametrize("is_paper", [False, True])
def test_what_a_killed_job_left_half_written_is_removed(is_paper, here):
    study = prepared("paper" if is_paper else write_study(here))
    shown = outputs.as_delivered(study)
    folders = shown.tables_folder, shown.report_folder, study.folder / "runs/AnD/key"
    left = [folder / ".file.md.4321.partial" for folder in folders]
    mine, in_use = study.tables_folder / "notes.partial", folders[-1] / ".seed-1.npz.1.partial"
    for file in (*left, mine):
        write_whole(file, "half")
        os.utime(file, (0, 0))
    write_whole(in_use, "half")
    assert not checks.report_is_up_to_date(study) and do_job(study, "prepare") == 0
    assert existing([*left, mine, in_use]) == {mine, in_use}


def test_a_job_uses_the_study_that_was_planned(here):
    study = bring_up_to_date(write_study(here, control="AnD"))
    begin(load_study(write_study(here, control="RVEA")))  # as a dry run would, meanwhile
    assert do_job(study, "table", "comparison_hv") == 0
    assert "worse than AnD" in study.table_file("comparison_hv", ".md").read_text("utf-8")


def in_folder(folder, **keys):
    Path(folder).mkdir(exist_ok=True)
    return write_study(Path(folder), **keys)


@pytest.mark.parametrize("keys", [{}, {"seeds": 2}])
def test_a_second_study_file_of_the_same_name_is_refused(keys, here, command):
    prepared(in_folder("failed"))  # it has no tables to lose
    beams = prepared(in_folder("beams"))
    written = pretend_to_write(beams)
    pumps = in_folder("pumps", **keys)
    status, output = command("study", pumps)
    assert status == 2 and "beams/small.yaml" in output and "'name'" in output
    with pytest.raises(ValueError, match=r"beams/small\.yaml"):
        list(redrawing.redraw(load_study(pumps), here))
    prepared(in_folder("pumps", name="pumps"))
    prepared(in_folder("beams", seeds=4))
    assert existing(written) == written
    ownership.claim_file(beams.folder).unlink()
    prepared(in_folder("pumps"))


def test_a_study_file_can_move_but_no_other_inherits_its_folder(here):
    pretend_to_write(prepared(in_folder("old")))
    shutil.rmtree("old")
    with pytest.raises(ValueError, match=r"old/small\.yaml"):
        prepared(in_folder("new", seeds=2))
    prepared(in_folder("new"))


def test_a_users_file_called_paper_is_a_study_like_any_other(here):
    mine = str(Path(write_study(here)).rename("paper.yaml"))
    study = load_study(mine)
    assert (study.note, study.is_paper, study.scoring) == ("", False, "independent")
    assert outputs.as_delivered(study).tables_folder == Path("results/paper/tables")
    pretend_to_write(prepared("paper"))
    with pytest.raises(ValueError, match=r"config/paper\.yaml"):
        prepared(mine)


@pytest.mark.parametrize(
    ("text", "scoring"),
    [
        ("extends: paper", "paper"),
        ("extends: quick", "paper"),
        ("extends: quick\npublished: none", "independent"),
        ("extends: paper\npublished: null", "independent"),
        ("extends: quick\npublished: none\nscoring: paper", "paper"),
        ("extends: fair", "independent"),
        ("extends: fair\npublished: cells", "paper"),
    ],
)
def test_the_papers_scoring_goes_with_its_cells(text, scoring, here):
    Path("mine.yaml").write_text(text)
    assert load_study("mine.yaml").scoring == scoring
