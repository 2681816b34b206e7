"""Study files: what is accepted, and what is refused with which words."""

from pathlib import Path

import pandas as pd
import pytest
import yaml

import maoea
from maoea.report.scores import Scores
from maoea.report.table_content import content_of
from maoea.study.file.loading import load_study
from maoea.study.file.yaml_input import parse_yaml, read_yaml
from maoea.study.measures.references import reference_for
from maoea.workflow.outputs import as_delivered
from maoea.workflow.plan import open_study, requested_study

from conftest import ROOT, write_study
from scheduler import bring_up_to_date

LARGE_WFG2 = {"problems": ["WFG2"], "objectives": 20, "population": 40}
MERGES = "k0: &k0 {a: 1}\n" + "".join(
    f"k{n + 1}: &k{n + 1} {{<<: [*k{n}, *k{n}]}}\n" for n in range(40)
)


def runs(study):
    return len(study.pairs) * study.seeds


def test_the_shipped_studies():
    paper, fair, beyond = map(load_study, ("paper", "fair", "beyond"))
    assert runs(paper) == 8160 and paper.is_paper and not fair.is_paper
    assert runs(fair) == 8160 + 39 * 20  # and one more algorithm, on the unconstrained instances
    assert runs(beyond) == 10 * 35 * 20 and beyond.scale
    assert {a.name for a in load_study("quick").algorithms} == {a.name for a in paper.algorithms}


@pytest.mark.parametrize("name", ["fair", "beyond"])
def test_nothing_fitted_enters_the_further_contests(name):
    study = load_study(name)
    with_options = [a for a in study.algorithms if a.algorithm != type(a.algorithm)()]
    assert [entry.name for entry in with_options] == ["AnD dominance first"]
    assert not any(entry in study.experiment("comparison").algorithms for entry in with_options)
    wfg3 = maoea.get_problem("WFG3", 5)
    reference = reference_for(wfg3, study.scoring)
    assert reference.span.tolist() == [2, 4, 6, 8, 10]
    assert (reference.front(reference.kind_for_igd) == wfg3.reference_front("random")).all()


def test_a_large_wfg2_runs_where_no_indicator_asks_for_its_grid(here):
    file = write_study(here, seeds=1, algorithms="AnD", scale=True, **LARGE_WFG2)
    assert 0 < pd.read_csv(bring_up_to_date(file).tables_folder / "runs.csv")["igd_plus"][0] < 1


def test_study_files_of_the_first_version_open():
    assert runs(load_study(str(ROOT / "tests/data/study-version-1-paper.yaml"))) == 8160
    study = open_study(str(ROOT / "tests/data/study-version-1.yaml"))
    assert (study.name, study.seeds, study.scoring) == ("first-version", 2, "paper")
    assert [c.name for c in study.algorithms] == ["AnD", "Narrow", "Theirs"]
    assert [(i.m, i.evaluations, i.population) for i in study.all_instances] == [
        (3, 300, 12),
        (5, 300, 20),
        (5, 400, 30),
    ]


@pytest.mark.parametrize(("base", "instances"), [("fair", 48), ("beyond", 35)])
def test_a_further_study_is_extended_without_our_own_experiments(base, instances, tmp_path):
    """Such a file of release 1.1 lists the algorithms that the contest had then."""
    contest = yaml.safe_load((ROOT / f"config/bases/{base}.yaml").read_text())
    keys = {"extends": base, "algorithms": contest["algorithms"], "seeds": 2}
    (tmp_path / "own.yaml").write_text(yaml.safe_dump(keys))
    study = load_study(str(tmp_path / "own.yaml"))
    assert len(study.all_instances) == instances and study.scoring == "independent"


def test_only_the_unchanged_paper_writes_to_the_top(tmp_path):
    def writes_to_the_top(*arguments):
        return as_delivered(load_study(*arguments)).tables_folder == Path("tables")

    text = (ROOT / "config/paper.yaml").read_text()
    file = tmp_path / "paper.yaml"
    file.write_text(text + "# a comment\n")
    assert writes_to_the_top(str(file))
    file.write_text(text.replace("seeds: 20", "seeds: 2"))
    assert not writes_to_the_top(str(file))
    assert load_study(str(file)).folder != load_study("paper").folder
    assert not writes_to_the_top("paper", {"seeds": 2})
    assert not writes_to_the_top("paper", {"name": "paper", "seeds": 2})


def test_snakemakes_config_is_honoured_or_refused(tmp_path):
    quick = ROOT / "config/quick.yaml"
    merged = yaml.safe_load(quick.read_text())
    assert requested_study(merged, [quick]).name == "quick"
    assert requested_study(merged | {"seeds": 2}, [quick]).seeds == 2
    (tmp_path / "few.yaml").write_text("evaluations: 1e4\n")
    study = requested_study({"evaluations": "1e4"}, [tmp_path / "few.yaml"])
    assert study.all_instances[0].evaluations == 10_000 and not study.is_paper
    with pytest.raises(ValueError, match=r"--config: unknown key 'seads'\. Did you mean 'seeds'"):
        requested_study({"seads": 2}, [])
    with pytest.raises(ValueError, match="another is named too"):
        requested_study(merged | {"study": "fair"}, [quick])


def test_a_figure_and_indicators_are_asked_for_as_the_manual_shows(tmp_path):
    figure = {"name": "wins", "kind": "wilcoxon", "experiment": "comparison"}
    keys = {
        "problems": ["C2-DTLZ2"],
        "checkpoints": 2,
        "indicators": ["igd_faces", "igd_plus_faces"],
    }
    study = load_study(write_study(tmp_path, figures=[figure], **keys))
    assert study.indicators == ("igd", "hv", "igd_faces", "igd_plus_faces")
    assert [(f.name, f.kind) for f in study.figures] == [("wins", "wilcoxon")]
    assert study.all_instances[0].checkpoints == (40, 80)


def test_numbers_and_indicators_are_read_as_meant(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "seeds: 010\nevaluations: 1e4\nobjectives: 3\nproblems: DTLZ2\nindicators: [IGD+]\n"
        "algorithms: [{name: RVEA, options: {alpha: 1e-3, crossover_index: 30}}]\n"
    )
    study = load_study(str(tmp_path / "own.yaml"))
    assert (study.seeds, study.all_instances[0].evaluations) == (10, 10_000)
    assert study.indicators == ("igd", "hv", "igd_plus")
    assert study.algorithms[0].algorithm.alpha == 0.001


def test_yes_and_no_are_booleans_unless_in_quotes():
    assert parse_yaml("[yes, No, on, OFF, 'no', n]") == [True, False, True, False, "no", "n"]


@pytest.mark.filterwarnings("ignore:.*was read as Windows-1252")
@pytest.mark.parametrize("note", ["Größe", "Año", "Coût – 5 €"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_saved_on_windows(encoding, note, tmp_path):
    text = f"seeds: 2\r\nalgorithms:\r\n\xa0\xa0- AnD\r\nnote: {note}\r\n"
    (tmp_path / "own.yaml").write_bytes(text.encode(encoding))
    assert read_yaml(tmp_path / "own.yaml") == {"seeds": 2, "algorithms": ["AnD"], "note": note}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("encoding", ["cp932", "gbk", "cp1251"])
def test_another_code_page_does_no_harm_in_a_comment_and_never_passes_in_silence(
    encoding, tmp_path
):
    file = tmp_path / "own.yaml"
    file.write_bytes("seeds: 2  # Опыт…\n".encode(encoding))
    assert read_yaml(file) == {"seeds": 2}
    file.write_bytes("note: Опыт\n".encode(encoding))
    with pytest.raises((UserWarning, ValueError), match="UTF-8"):
        read_yaml(file)


def test_a_list_that_is_empty_asks_for_none(tmp_path):
    keys = {"figures": [], "tables": [], "indicators": [], "checkpoints": []}
    study = load_study(write_study(tmp_path, **keys))
    assert (study.figures, study.tables, study.indicators) == ((), (), ("igd", "hv"))
    assert not study.has_checkpoints


@pytest.mark.slow
def test_a_study_without_keys_for_scoring_is_not_scored_by_the_sets_fitted_to_the_paper(here):
    """With 10 objectives, the fitted set lies on the front's boundary, and reverses this result."""
    keys = {"seeds": 5, "evaluations": 30_000, "objectives": 10, "population": None}
    file = write_study(here, algorithms=["Two_Arch2", "AnD"], **keys)
    study = bring_up_to_date(file)
    two_arch2, and_ = content_of(Scores(study), study.tables[0]).blocks[0].rows[0].cells
    assert float(two_arch2.mean) == pytest.approx(0.407, abs=0.002)
    assert float(and_.mean) == pytest.approx(0.444, abs=0.002)
    assert two_arch2.outcome == "better"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"seads": 3}, "unknown key 'seads'. Did you mean 'seeds'"),
        ({"algorithms": [{"name": "AnD", "option": {}}]}, "'option'. Did you mean 'options'"),
        ({"algorithms": [{"name": "AnD", "options": {"density": 1}}]}, "algorithm AnD: .*density"),
        ({"algorithms": ["NSGA-IV"]}, "Did you mean 'NSGA-III'"),
        ({"algorithms": ["AnD", "and"]}, "has 'and' twice"),
        ({"algorithms": ["NSGA-III", "nsga3"]}, "has NSGA-III twice"),
        ({"algorithms": [{"name": "X", "use": "absent:f"}]}, "cannot import absent:f"),
        ({"algorithms": [{"name": "X", "use": "math:pi"}]}, "cannot be called"),
        ({"experiments": []}, "experiments must list"),
        ({"algorithms": []}, "from 1 to 100 items"),
        ({"problems": ["C1-DTLZ1"], "algorithms": ["AnD-WoD"]}, "AnD-WoD has no constrained form"),
        (LARGE_WFG2 | {"scoring": "paper"}, "WFG2's grid"),
        (LARGE_WFG2 | {"scoring": "independent", "indicators": "igd_plus_shrunk"}, "WFG2's grid"),
        (LARGE_WFG2 | {"scoring": "paper", "scale": True, "indicators": "igd"}, "WFG2's grid"),
        ({"problems": ["DTLZ7"], "indicators": "distance"}, "Distance is defined only on"),
        ({"control": "MOEA/D"}, "unknown control 'MOEA/D'"),
        ({"seeds": None}, "'seeds' is missing"),
        ({"seeds": 0}, "seeds must be a whole number from 1 to 10,000"),
        ({"seeds": True}, "seeds must be"),
        ({"seeds": "5"}, "not '5', which is text. Write it without quotes"),
        ({"population": {"3": 12}}, "a key of population .* without quotes"),
        ({"scale": "true"}, "scale must be .* without quotes"),
        ({"algorithms": [{"name": "RVEA", "options": {"alpha": "2.5"}}]}, "without quotes"),
        ({"evaluations": 5}, "for a population of 12"),
        ({"objectives": None}, "objectives must be"),
        ({"population": 10**6}, "to 5,000"),
        ({"seeds": 10_000, "objectives": list(range(2, 60)), "population": 99}, "number of runs"),
        ({"indicators": ["gd"]}, "unknown indicator 'gd'"),
        ({"published": "claims", "objectives": 5}, "needs the paper's tables"),
        ({"published": "cells", "scoring": "independent"}, "need 'scoring: paper'"),
        ({"checkpoints": [60, 120]}, "a checkpoint must be"),
        ({"figures": [{"name": "a", "kind": "convergence"}]}, "needs the key 'checkpoints'"),
        ({"algorithms": [{"name": "AnD", "pattern": "*"}]}, "'pattern' goes only with 'files'"),
        ({"published": "cells"}, "none of this study's cells"),
        ({"experiments": [{"name": "a", "algorithms": "AnD"}]}, "RVEA is in no experiment"),
        ({"figures": [{"name": "a", "kind": "parallel", "problem": "DTLZ2", "m": 9}]}, "m '9'"),
    ],
)
def test_bad_values(changes, message, tmp_path):
    with pytest.raises(ValueError, match=rf"small\.yaml: .*{message}"):
        open_study(write_study(tmp_path, **changes))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "expected keys such as seeds"),
        ("seeds: 1\nseeds: 2\n", "line 2: .*seeds"),
        ("algorithms:\n\t- AnD\n", "line 2: .*Indent with spaces"),
        ("a: &a [*a, *a]\n", "more than the limit of 200,000 values"),
        (MERGES, "more than the limit of 200,000 values"),
        ("#" * 1_000_001, "larger than the limit"),
    ],
    ids=range(6),
)
def test_bad_text(text, message, tmp_path):
    (tmp_path / "bad.yaml").write_text(text)
    with pytest.raises(ValueError, match=message):
        load_study(str(tmp_path / "bad.yaml"))
